// The script of every site. It is a string so that it ships wherever the modules do.

/** A classic script, because browsers refuse modules and `fetch` on `file://`. */
export const SCRIPT: string = String
  .raw`// The colour switch, the search box and the sidebars. The pages work without them.
"use strict";
(() => {
  const MAX_RESULTS = 40;
  const html = document.documentElement;
  const folder = new URL(".", document.currentScript.src);

  // Storage throws where the reader has turned it off. The choice then lasts for one page.
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }

  function setUpColours(button) {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const isDark = () => html.dataset.theme ? html.dataset.theme === "dark" : system.matches;
    button.setAttribute("aria-pressed", isDark());
    button.addEventListener("click", () => {
      html.dataset.theme = isDark() ? "light" : "dark";
      button.setAttribute("aria-pressed", isDark());
      withStorage((storage) => storage.setItem("st-doc-theme", html.dataset.theme));
    });
  }

  /** Lower case and without accents. */
  function fold(text) {
    return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  }

  function loadIndex() {
    return new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = new URL("search.js", folder);
      script.onload = () => resolve(globalThis.stDocSearch.flatMap(entriesOf));
      script.onerror = reject;
      document.head.append(script);
    });
  }

  function entriesOf([address, title, metadata, places]) {
    const entry = (url, label, note, words, rank) => {
      const key = fold(label);
      return { url, label, note, rank, key, words: key + " " + fold(words) };
    };
    return [
      entry(address, title, metadata, metadata, 0),
      ...places.map(([fragment, label, note]) =>
        entry(address + fragment, label, note ?? title, "", note === undefined ? 2 : 1)
      ),
    ];
  }

  /** Lower is better: the whole name or its last part, its start, any part, then the metadata. */
  function closeness({ key }, query) {
    if (key === query || key.endsWith("." + query)) return 0;
    if (key.startsWith(query) || key.startsWith(query, key.lastIndexOf(".") + 1)) return 1;
    return key.includes(query) ? 2 : 3;
  }

  function search(entries, query) {
    const words = query.split(/\s+/);
    return entries
      .filter((entry) => words.every((word) => entry.words.includes(word)))
      .map((entry) => ({ entry, score: closeness(entry, query) * 3 + entry.rank }))
      .sort((one, other) => one.score - other.score || one.entry.key.length - other.entry.key.length)
      .map(({ entry }) => entry);
  }

  // Strings are appended as text, so nothing in the index is ever read as HTML.
  function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  }

  function resultItem({ url, label, note }) {
    const link = element("a", element("strong", label), " ", element("small", note));
    link.href = new URL("../" + url, folder);
    return element("li", link);
  }

  function countOf(results) {
    if (results.length > MAX_RESULTS) return "The first " + MAX_RESULTS + " of " + results.length;
    return results.length === 1 ? "1 result" : (results.length || "No") + " results";
  }

  function setUpSearch(form) {
    const [input, panel, status, list] = ["input", ".search-results", "[role=status]", "ul"]
      .map((selector) => form.querySelector(selector));
    let index;

    async function update() {
      index ??= loadIndex();
      const entries = await index.catch(() => undefined);
      const query = fold(input.value.trim());
      const results = query === "" ? [] : search(entries ?? [], query);
      panel.hidden = query === "" || !form.contains(document.activeElement);
      status.textContent = entries ? countOf(results) : "The search index could not be loaded";
      list.replaceChildren(...results.slice(0, MAX_RESULTS).map(resultItem));
    }

    function moveFocus(step) {
      const stops = [input, ...list.querySelectorAll("a")];
      stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
    }

    form.hidden = false;
    input.addEventListener("focus", update);
    input.addEventListener("input", update);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      update().then(() => list.querySelector("a")?.click());
    });
    form.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.isComposing || (step === undefined && event.key !== "Escape")) return;
      event.preventDefault();
      if (step !== undefined) return moveFocus(step);
      input.value = "";
      input.focus();
      update();
    });
    list.addEventListener("click", () => panel.hidden = true);
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, ({ target }) => {
        if (!form.contains(target)) panel.hidden = true;
      });
    }
    document.addEventListener("keydown", (event) => {
      const isTyping = event.target.isContentEditable || event.target.matches("input, textarea");
      if (event.key !== "/" || isTyping || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      input.select();
      input.focus();
    });
  }

  /** Only what scrolls needs to be a stop for the keyboard. Without a script, all of them are. */
  function markScrollers() {
    for (const box of document.querySelectorAll("pre[tabindex], .table-box")) {
      box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1;
    }
  }

  function reveal(sidebar) {
    const top = sidebar.querySelector("[aria-current]")?.offsetTop ?? 0;
    const isInSight = top >= sidebar.scrollTop && top <= sidebar.scrollTop + sidebar.clientHeight * 0.8;
    if (!isInSight) sidebar.scrollTop = top - sidebar.clientHeight / 2;
  }

  function setUpSidebars() {
    for (const sidebar of document.querySelectorAll(".sidebar-pages, .sidebar-contents")) {
      reveal(sidebar);
      sidebar.addEventListener("toggle", () => reveal(sidebar));
      sidebar.addEventListener("click", ({ target }) => {
        if (target.closest("a") && sidebar.hidePopover) sidebar.togglePopover(false);
      });
    }
  }

  /** Marks the part that is being read in the page's contents, and keeps that mark in sight. */
  function followReader(sidebar) {
    const parts = [...sidebar.querySelectorAll("a")]
      .map((link) => ({ link, start: document.getElementById(decodeURIComponent(link.hash.slice(1))) }))
      .filter(({ start }) => start);
    let marked;

    function update() {
      const edge = parseFloat(getComputedStyle(html).scrollPaddingTop) + 24;
      // The parts are in order, and a page may have thousands.
      let low = 0, high = parts.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (parts[middle].start.getBoundingClientRect().top <= edge) low = middle + 1;
        else high = middle;
      }
      const link = parts[low - 1]?.link;
      if (link === marked) return;
      marked?.removeAttribute("aria-current");
      marked = link;
      link?.setAttribute("aria-current", "location");
      reveal(sidebar);
    }

    addEventListener("scroll", update, { passive: true });
    update();
  }

  // Before the first paint, so that a dark page does not flash white.
  const theme = withStorage((storage) => storage.getItem("st-doc-theme"));
  if (theme) html.dataset.theme = theme;
  html.classList.add("has-script");

  addEventListener("resize", markScrollers);
  document.addEventListener("DOMContentLoaded", () => {
    document.querySelectorAll(".colour-switch").forEach(setUpColours);
    document.querySelectorAll("form.site-search").forEach(setUpSearch);
    setUpSidebars();
    document.querySelectorAll(".sidebar-contents").forEach(followReader);
    markScrollers();
  });
})();
`;
