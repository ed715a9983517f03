// Filters and sorts a list of records, across all its pages. `archive/lists.ts` writes the rows.
import { PAGE_LENGTH } from "../../archive/lists.ts";
import { RIGHT_TO_LEFT } from "../../html/direction.ts";

export const ARCHIVE: string = String.raw`
// Lists of records

const PAGE_LENGTH = ${PAGE_LENGTH};

onReady(".site-archive", (box) => {
  const json = box.querySelector(":scope > script")?.textContent;
  if (json) return setUpList(box, readList(JSON.parse(json)));
  if (!box.dataset.rows) return;
  globalThis.stDocList = (data) => setUpList(box, readList(data));
  document.head.append(element("script", { charset: "utf-8", src: box.dataset.rows }));
});

/** Names the parts of each row, and makes the year one more field to filter by. */
function readList({ fields, rows: given, columns: fieldColumns, hasDates }) {
  const years = [...new Set(given.map((row) => row[4]))].filter((year) => year !== null);
  const rows = given.map(([address, title, titleRank, date, year, ...values], dateRank) => (
    { address, title, titleRank, date, dateRank, year, values: [...values, year === null ? [] : [years.indexOf(year)]] }
  ));
  const filters = fields.map((field) => ({ ...field, name: "with." + field.key }));
  const hasYearField = fields.some(({ key }) => key === "year");
  if (years.length > 1 && !hasYearField) filters.push({ name: "year", label: "Year", values: years.map(String) });
  const textsOf = (row, at) => row.values[at].map((number) => filters[at].values[number]);
  // A column's "rank" orders its rows, and is undefined for a row that has no value.
  const columns = [
    { key: "title", text: (row) => row.title, rank: (row) => row.titleRank },
    ...fields.slice(0, fieldColumns).map((_, at) => (
      { key: filters[at].name, text: (row) => textsOf(row, at).join(" · "), rank: (row) => row.values[at][0] }
    )),
  ];
  if (hasDates) columns.push({ key: "date", text: (row) => row.date, rank: (row) => row.year === null ? undefined : -row.dateRank });
  const foldedText = (row) => row.folded ??= wordsOf([row.title, row.date, ...fields.flatMap((_, at) => textsOf(row, at))].join(" ")).join(" ");
  return { rows, filters, columns, foldedText, usualSort: hasDates ? "-date" : "title" };
}

/** The rows that pass all the filters in a query, apart from the one numbered "skipped". */
function matchingRows({ rows, filters, foldedText }, query, skipped) {
  const words = wordsOf(query.get("filter") ?? "");
  const wanted = filters.flatMap(({ name, values }, at) =>
    query.has(name) && at !== skipped ? [[at, values.indexOf(query.get(name))]] : []
  );
  return rows.filter((row) =>
    wanted.every(([at, number]) => row.values[at].includes(number)) && words.every((word) => foldedText(row).includes(word))
  );
}

/** "sort" is a column's key, after a minus for descending order. Rows with no value come last. */
function sortedRows({ columns }, rows, sort) {
  const { rank } = columns.find(({ key }) => key === sort.replace(/^-/, "")) ?? columns[0];
  const sign = sort.startsWith("-") ? -1 : 1;
  const ranked = rows.filter((row) => rank(row) !== undefined).sort((one, other) => sign * (rank(one) - rank(other)));
  return ranked.concat(rows.filter((row) => rank(row) === undefined));
}

/** The choices live in the page's address, so that Back, reloading and bookmarks keep them. */
function setUpList(box, list) {
  const { filters, columns } = list;
  const table = box.querySelector("table"), headings = [...table.tHead.rows[0].cells];
  const written = { body: table.tBodies[0], parts: document.querySelectorAll(".list-pager, .list-page") };
  const names = ["filter", "sort", "page", ...filters.map(({ name }) => name)];
  const currentQuery = () => new URLSearchParams(location.search);
  let isTyping = false;

  /** The address with some choices changed. Any change but that of the page leads to the first page. */
  function addressWith(changes) {
    const query = currentQuery();
    for (const [name, value] of Object.entries({ page: "", ...changes })) {
      if (value === "") query.delete(name);
      else query.set(name, value);
    }
    return Object.assign(new URL(location.href), { search: query, hash: "" }).href;
  }

  function go(address, replaces = false) {
    isTyping = false;
    if (address !== location.href) history[replaces ? "replaceState" : "pushState"](null, "", address);
    show();
  }

  const labelled = (text, control) => element("label", {}, element("span", {}, text), control);
  const words = element("input", { type: "search", name: "filter", dir: "auto", spellcheck: false });
  // One step back undoes a whole run of typing. Browsers limit how often the address may change.
  let timer;
  words.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      go(addressWith({ filter: words.value }), isTyping);
      isTyping = true;
    }, 120);
  });
  const menus = filters.map(({ name }) => {
    const menu = element("select", { name });
    menu.addEventListener("change", () => go(addressWith({ [name]: menu.value })));
    return menu;
  });
  const status = element("span");
  status.setAttribute("role", "status");
  const clear = element("button", { type: "button" }, "Show all");
  clear.addEventListener("click", () => {
    words.value = "";
    go(addressWith(Object.fromEntries(names.map((name) => [name, ""]))));
    words.focus();
  });
  const form = element("form", { className: "list-filters", autocomplete: "off" },
    labelled("Filter", words), ...menus.map((menu, at) => labelled(filters[at].label, menu)));
  form.addEventListener("submit", (event) => event.preventDefault());
  const pager = element("nav", { className: "list-pager" });
  pager.setAttribute("aria-label", "Pages of this list");
  pager.addEventListener("click", (event) => {
    const address = event.target.closest("a[href]")?.href;
    if (!address || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(address);
    table.parentElement.focus({ preventScroll: true });
    box.scrollIntoView();
  });
  headings.forEach((heading, at) => {
    const button = element("button", { type: "button" }, heading.textContent), { key } = columns[at];
    button.addEventListener("click", () => {
      const now = currentQuery().get("sort") ?? list.usualSort;
      const sort = now === key || (key === "date" && now !== "-date") ? "-" + key : key;
      go(addressWith({ sort: sort === list.usualSort ? "" : sort }));
    });
    heading.replaceChildren(button);
  });
  box.prepend(form, element("p", { className: "list-status" }, status, clear));
  box.append(pager);

  /** Each choice says how many rows it would leave, and one that would leave none is not offered. */
  function fillMenu(menu, at, query) {
    const { name, values } = filters[at], chosen = query.get(name), counts = values.map(() => 0);
    for (const row of matchingRows(list, query, at)) for (const number of row.values[at]) counts[number]++;
    const option = (value, count = 0) => element("option", { value }, "\u2068" + value + "\u2069 (" + count + ")");
    menu.replaceChildren(element("option", { value: "" }, "Any"));
    values.forEach((value, number) => counts[number] > 0 && menu.append(option(value, counts[number])));
    if (chosen !== null && !counts[values.indexOf(chosen)]) menu.append(option(chosen));
    menu.value = chosen ?? "";
  }

  function tableRow(row) {
    return element("tr", {}, ...columns.map((column, at) => {
      const text = column.text(row), content = at > 0 ? text : element("a", { href: new URL(row.address, SITE_TOP) }, text);
      return element("td", runsFromRight(text) ? { dir: "rtl" } : {}, content);
    }));
  }

  function fillPager(number, count) {
    const step = (word, to) => element("a", to === number ? {} : { href: addressWith({ page: to === 1 ? "" : to }) }, word);
    pager.replaceChildren(step("First", 1), step("Previous", Math.max(number - 1, 1)),
      element("span", {}, "Page " + number + " of " + count), step("Next", Math.min(number + 1, count)), step("Last", count));
  }

  function show() {
    const query = currentQuery(), sort = query.get("sort") ?? list.usualSort;
    // With no choice made, the page shows the rows and the pager that it was written with.
    const isChosen = names.some((name) => query.has(name));
    const rows = sortedRows(list, matchingRows(list, query), sort);
    const count = Math.max(1, Math.ceil(rows.length / PAGE_LENGTH));
    const number = Math.min(Math.max(parseInt(query.get("page")) || 1, 1), count);
    const shown = rows.slice((number - 1) * PAGE_LENGTH, number * PAGE_LENGTH);
    const body = isChosen ? element("tbody", {}, ...shown.map(tableRow)) : written.body;
    if (body !== table.tBodies[0]) table.tBodies[0].replaceWith(body);
    for (const part of written.parts) part.hidden = isChosen;
    pager.hidden = !isChosen || count === 1;
    fillPager(number, count);
    headings.forEach((heading, at) => {
      const order = { [columns[at].key]: "ascending", ["-" + columns[at].key]: "descending" };
      if (Object.hasOwn(order, sort)) heading.setAttribute("aria-sort", order[sort]);
      else heading.removeAttribute("aria-sort");
    });
    menus.forEach((menu, at) => fillMenu(menu, at, query));
    const chosen = ["filter", ...filters.map(({ name }) => name)].flatMap((name) => query.get(name) ?? []);
    status.textContent = chosen.length === 0 ? list.rows.length + " in all"
      : rows.length + " of " + list.rows.length + " match " + chosen.map((text) => "“\u2068" + text + "\u2069”").join(", ");
    clear.hidden = chosen.length === 0;
  }

  function restore() {
    clearTimeout(timer);
    isTyping = false;
    words.value = currentQuery().get("filter") ?? "";
    show();
  }

  addEventListener("popstate", restore);
  restore();
}

/** The browser's half of "directionOf" in html/direction.ts. */
function runsFromRight(text) {
  const words = text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [], isRight = (word) => ${RIGHT_TO_LEFT}.test(word);
  return words.filter(isRight).length > words.length / (isRight(words[0] ?? "") ? 4 : 2);
}
`;
