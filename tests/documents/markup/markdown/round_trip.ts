// Compares a tree with what is read back from the Markdown that we write for it.
import { findAll, verbatimText } from "../../../../lib/documents/tree/walk.ts";
import { writeMarkdown } from "../../../../lib/documents/tree/writers/markdown.ts";
import { isInline } from "../../../../lib/documents/tree/writers/shapes.ts";
import { parseWith } from "./invariants.ts";

/** The text of a tree, with spaces round its blocks. Notes are numbered anew, so their marks go. */
function textOf(node, parent) {
  if (node.type === "comment" || /(?:note|tion)Reference$/.test(node.type)) return " ";
  const text = node.children?.map((child) => textOf(child, node)).join("") ?? verbatimText(node);
  const isApart = !isInline(node) || node.type === "image" || parent?.type === "toctree";
  return isApart ? ` ${text} ` : text;
}

const wordsOf = (tree) => textOf(tree).match(/[\p{L}\p{N}]+/gu) ?? [];
const addressesOf = (tree) =>
  [...findAll(tree, ({ url }) => url !== undefined && url[0] !== "#")]
    .map(({ url }) => url.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent));

/** The items of one list that the other lacks, counting repeats. */
function lacking(items, others) {
  const counts = new Map();
  for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
  return items.filter((item) => counts.set(item, (counts.get(item) ?? 0) - 1).get(item) < 0);
}

export function roundTrip(tree) {
  const { tree: read, problems } = parseWith(writeMarkdown(tree));
  const ids = new Set([...findAll(read, () => true)].flatMap(({ ids = [] }) => ids));
  const inner = (one) => [...findAll(one, "link")].filter(({ url }) => url[0] === "#");
  return {
    lostWords: lacking(wordsOf(tree), wordsOf(read)),
    newWords: lacking(wordsOf(read), wordsOf(tree)),
    lostLinks: lacking(addressesOf(tree), addressesOf(read)),
    newLinks: lacking(addressesOf(read), addressesOf(tree)),
    deadAnchors: inner(read).map(({ url }) => decodeURIComponent(url.slice(1))).filter((id) =>
      !ids.has(id)
    ),
    lostAnchors: Math.max(0, inner(tree).length - inner(read).length),
    problems: problems.map(({ message }) => message),
  };
}
