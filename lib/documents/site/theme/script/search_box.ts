// The search box of every page, and the form of `search.html`.

export const SEARCH_BOX_SCRIPT: string = String.raw`
// The search box

/** How many results are shown at first, and how many more on request. Each may load a file. */
const BATCH = { first: 10, next: 40 };
/** The pause in typing after which a search starts, in milliseconds. */
const TYPING_PAUSE = 200;

/** The files of the index are scripts that call this. */
globalThis.stDocSearch = (data, version) => document.currentScript.file = { version, data };

function loadSearchFile(address) {
  return new Promise((resolve, reject) => {
    const script = element("script", { charset: "utf-8", src: new URL("st-doc/search/" + address, SITE_TOP) });
    script.onload = script.onerror = () => {
      script.remove();
      if (script.file) resolve(script.file);
      else reject(new Error("can't load " + script.src));
    };
    document.head.append(script);
  });
}

/** The index, from the first search on. It is dropped after a failure, to be opened afresh. */
let openedIndex;

/** Resolves to the number of hits, and to the descriptions of the first "count". */
async function resultsFor(query, count, mayRetry = true) {
  try {
    const index = await (openedIndex ??= openIndex(loadSearchFile));
    const hits = await search(index, query);
    const shown = await Promise.all(hits.slice(0, count).map((hit) => describe(index, hit, query)));
    return { total: hits.length, shown };
  } catch (error) {
    openedIndex = undefined;
    // The site may have been built again while this page was open.
    if (mayRetry) return resultsFor(query, count, false);
    throw error;
  }
}

/** A text as strings and "mark" elements. */
function withMarks(text, terms) {
  let done = 0;
  const parts = matchesIn(tokensOf(text), terms).flatMap(({ start, end }) =>
    [text.slice(done, start), element("mark", {}, text.slice(start, done = end))]
  );
  return [...parts, text.slice(done)];
}

function resultItem({ address, title, page, passage }, terms) {
  const link = element("a", { href: new URL(address, SITE_TOP) },
    element("strong", { dir: "auto" }, ...withMarks(title, terms)), " ",
    element("small", { dir: "auto" }, page), " ",
    element("span", { dir: "auto" }, ...withMarks(passage, terms)));
  return element("li", {}, link);
}

/** Makes a form show the results for its text. Returns a function that shows them at once. */
function setUpResults(form) {
  const [input, panel, status, list] = ["input", ".search-results", "[role=status]", "ul"]
    .map((selector) => form.querySelector(selector));
  const more = element("button", { type: "button", hidden: true }, "More results");
  let timer, latest;

  async function update(count = BATCH.first) {
    clearTimeout(timer);
    const query = input.value.trim(), terms = termsOf(query), request = latest = {};
    const results = query && await resultsFor(query, count).catch(() => undefined);
    if (request !== latest) return;
    const { total = 0, shown = [] } = results || {};
    const counted = total === 1 ? "1 result" : (total || "No") + " results";
    status.textContent = results ? counted : query && "The search index could not be loaded";
    list.replaceChildren(...shown.map((result) => resultItem(result, terms)));
    more.hidden = shown.length === total;
    panel.hidden = query === "";
    if (count === BATCH.first) panel.scrollTop = 0;
    form.dispatchEvent(new Event("results"));
  }

  panel.append(more);
  more.addEventListener("click", async () => {
    const count = list.children.length;
    await update(count + BATCH.next);
    list.children[count]?.firstChild.focus();
  });
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(update, TYPING_PAUSE);
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined || event.isComposing) return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll("a"), ...more.hidden ? [] : [more]];
    stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
  });
  form.hidden = false;
  return update;
}

/** The box in the header, whose results drop down while it is open. */
onReady("form.site-search", (form) => {
  const input = form.querySelector("input"), update = setUpResults(form);
  const setOpen = (isOpen) => form.classList.toggle("is-open", isOpen);
  /** What had the focus before the box took it. */
  let earlier;

  // Back brings the query back, so that the next result is one key away.
  input.value = history.state?.stDocQuery ?? "";
  form.addEventListener("focusin", ({ relatedTarget }) => {
    if (form.classList.contains("is-open")) return;
    earlier = relatedTarget;
    setOpen(true);
    if (input.value !== "") update();
  });
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, ({ target }) => form.contains(target) || setOpen(false));
  }
  input.addEventListener("input", () => setOpen(true));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await update();
    form.querySelector("li a")?.click();
  });
  form.querySelector("ul").addEventListener("click", (event) => {
    history.replaceState({ ...history.state, stDocQuery: input.value }, "");
    if (!event.ctrlKey && !event.metaKey) setOpen(false);
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.isComposing) return;
    event.preventDefault();
    input.value = "";
    update();
    document.activeElement.blur();
    setOpen(false);
    earlier?.focus({ preventScroll: true });
  });
});

/** The form of the search page, which keeps its query in the address as "?q=". */
onReady("form.page-search", (form) => {
  const input = form.querySelector("input"), update = setUpResults(form);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    update();
  });
  form.addEventListener("results", () => {
    const count = Math.max(BATCH.first, form.querySelectorAll("li").length);
    history.replaceState({ count }, "", "?" + new URLSearchParams({ q: input.value }));
  });
  input.value = new URLSearchParams(location.search).get("q") ?? "";
  if (input.value === "") input.focus();
  else update(history.state?.count);
});

document.addEventListener("keydown", (event) => {
  const input = document.querySelector("form[role=search] input[name=q]");
  const isTyping = event.target.isContentEditable || event.target.matches?.("input, textarea, select");
  if (event.key !== "/" || !input || isTyping || event.metaKey || event.ctrlKey) return;
  event.preventDefault();
  input.focus({ preventScroll: true });
  input.select();
});
`;
