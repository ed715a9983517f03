// Random neutral trees, with every type of node in every place where a parser could put it.
import * as fc from "fast-check";

const MARKS = [
  ..."*_`[]<>&|\\#!()-+=:$~^\"' ",
  "&copy;",
  "<b>",
  "]]>",
  "-->",
  "1. ",
  "\n",
  "\u0001",
];
const IDS = ["a", "b", "1 x", "é", "a.b"];

const pick = (...values) => fc.constantFrom(...values);
const some = (part, minLength = 0, maxLength = 3) => fc.array(part, { minLength, maxLength });
const maybe = (part) => fc.oneof(fc.constant(undefined), fc.constant(undefined), part);
const joined = (...parts) => fc.tuple(...parts).map((values) => values.flat().filter(Boolean));

/** Each has one word that starts `zq`, so that a test can count them in the output. */
const text = fc.tuple(some(pick(...MARKS)), fc.nat(999), some(pick(...MARKS)))
  .map(([before, number, after]) => `${before.join("")}zq${number}z${after.join("")}`);
const url = pick("http://x.org/a_(b)", "#a", "#1 x", "#gone", "javascript:go()", "a b.html");

function node(type, fields = {}) {
  const ids = fc.oneof(maybe(maybe(some(pick(...IDS), 1, 2))));
  return fc.record({ type: typeof type === "string" ? fc.constant(type) : type, ids, ...fields });
}

const image = node("image", { url, alt: maybe(pick("<a>", "")), width: maybe(pick("9", '5";x')) });

function inline(depth) {
  const leaves = [
    node("text", { value: text }),
    node(pick("text", "inlineCode", "inlineMath", "problematic"), { value: text }),
    node("raw", { value: text, format: pick("html", "latex") }),
    node(pick("footnoteReference", "citationReference"), {
      label: pick("1", "*", "Key 2"),
      targetId: maybe(pick(...IDS)),
    }),
    node(pick("anchor", "break")),
    image,
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const children = some(inline(depth - 1), 1);
  const wrappers =
    "emphasis strong underline subscript superscript cite abbreviation acronym span " +
    "delete mark keyboard";
  return fc.oneof(
    ...leaves,
    node(pick(...wrappers.split(" ")), { children }),
    node("link", { url, children, title: maybe(pick('"a" <b>\n\n&amp;')) }),
    node("crossReference", { role: pick("ref"), target: pick("t"), children }),
  );
}

const run = some(inline(2), 1);
const holding = (type, fields = {}) => node(type, { children: run, ...fields });
const line = holding("line");

function block(depth) {
  const leaves = [
    holding("paragraph"),
    holding(pick("paragraph", "rubric", "preformatted", "subtitle")),
    node("code", { value: text, lang: maybe(pick("py", '"`')), firstLine: maybe(pick(3)) }),
    node("math", { value: text }),
    node("comment", { value: pick("--> <b>", "a\n\nb --", "") }),
    node(pick("thematicBreak", "anchor")),
    node("raw", { value: text, format: pick("html") }),
    node("lineBlock", {
      children: some(fc.oneof(line, node("lineBlock", { children: some(line) }))),
    }),
    node("toctree", { children: some(holding("link", { url })), caption: maybe(text) }),
    image,
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const children = some(block(depth - 1), 0, 2);
  const titled = joined(maybe(holding("title")), children);
  const description = node("description", { children });
  const list = (type, item, ...parts) =>
    node(type, { children: some(node(item, { children: joined(...parts, description) }), 0, 2) });
  const option = node("option", { value: pick("-a"), argument: maybe(text) });
  const span = maybe(pick(1, 2));
  const cell = node("tableCell", { children, colspan: span, rowspan: span, header: fc.boolean() });
  const row = node("tableRow", { header: fc.boolean(), children: some(cell, 0, 2) });
  return fc.oneof(
    fc.oneof(...leaves),
    fc.oneof(...leaves),
    node("section", { children: joined(holding("heading", { depth: pick(1, 9) }), children) }),
    node("group", { children }),
    node("list", {
      ordered: fc.boolean(),
      spread: maybe(fc.boolean()),
      start: maybe(pick(3)),
      numbering: maybe(pick("lowerroman")),
      children: some(node("listItem", { children, checked: maybe(fc.boolean()) }), 0, 2),
    }),
    list("definitionList", "definitionItem", holding("term"), maybe(holding("classifier"))),
    list("fieldList", "field", holding("fieldName")),
    list("optionList", "optionItem", node("optionGroup", { children: some(option, 1, 2) })),
    node("blockquote", { children: joined(children, maybe(holding("attribution"))) }),
    node("admonition", { kind: pick("note", "danger", "seealso", "<x>"), children: titled }),
    node("container", { kind: pick("topic", "sidebar"), children: titled }),
    node(pick("container", "admonition"), {
      kind: pick("topic"),
      classes: pick(["details"]),
      children: titled,
    }),
    node("figure", { children: joined(image, maybe(holding("caption")), children) }),
    node("table", { children: joined(maybe(holding("title")), some(row)) }),
    node(pick("footnote", "citation"), {
      label: pick("1", "*"),
      children,
      ids: some(pick(...IDS), 1, 1),
    }),
    node("apiEntry", {
      kind: pick("class"),
      name: pick("a"),
      children: joined(holding("signature"), children),
    }),
  );
}

export const trees = some(block(3), 1, 4)
  .map((children) => JSON.parse(JSON.stringify({ type: "root", dialect: "test", children })));

/** A fixed selection of generated values. */
export async function sample(arbitrary, numRuns, seed = 2002) {
  const values = [];
  await fc.assert(fc.property(arbitrary, (value) => void values.push(value)), { seed, numRuns });
  return values;
}
