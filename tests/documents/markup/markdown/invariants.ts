// What must hold for any Markdown at all.
import assert from "node:assert/strict";
import { parseFragment } from "parse5";
import { findAll } from "../../../../lib/documents/tree/walk.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { parseMarkdown } from "../../../../lib/markdown.ts";
import { parseWith as parseWithAny } from "../rst/cases.ts";
import { checkTree } from "../rst/invariants.ts";

export const ALL_OF_MYST = {
  enable_extensions: `amsmath attrs_block attrs_inline colon_fence deflist dollarmath fieldlist
    html_admonition html_image linkify replacements smartquotes strikethrough substitution tasklist`
    .split(/\s+/),
};

export const parseWith = (input, files, options) =>
  parseWithAny(input, files, options, parseMarkdown);

/** Markup whose words are instructions, which the tree need not hold. */
const INSTRUCTIONS = [
  // Front matter, and the first line and options of a fence.
  /^\s*(?:---[^]*?\n(?:---|\.\.\.)|\+\+\+[^]*?\n\+\+\+)[ \t]*(?:\n|$)|inv:\S*|(?:```|~~~|:::).*(?:\n[ \t>]*(?::.*|---[^]*?(?:---|$)))*/g,
  // Tags, character references, attributes, the names of roles, and substitutions.
  /<[^<>]*(?:(?:"[^"]*"|'[^']*')[^<>]*)*>|&#?\w+;|\{[^}]*\}(?:`[^`]*)?/g,
  // A tag that has `>` within a quoted value.
  /<\w[^<>"]*(?:"[^"]*"[^<>"]*)+>/g,
  // Labels, and the definitions of links, which may go unused.
  /\][[(][^\])]*|\[[!^][^\]]*|\[[^\]]*\]:[^]*?(?:\n\s*\n|$)|\(.*\)=|\$\$ *\(.*|(?:!!!|\?\?\?).*/g,
  /^.*\]:.*/gm,
  // As on GitHub, a row loses the cells that its table has no column for.
  /\|.*/g,
];

function checkWords(text, tree) {
  if (/\{(?:eval-rst|include|raw|meta|index)|(?:```|~~~|:::)\s*\{[^]*\{/.test(text)) return;
  const lines = text.replace(/\r\n?/g, "\n");
  const wordsOf = (part) => part.toLowerCase().match(/[a-z]{2,}/g) ?? [];
  const excused = new Set(
    INSTRUCTIONS.flatMap((pattern) => wordsOf(lines.match(pattern)?.join() ?? "")),
  );
  const kept = [...findAll(tree, () => true)].flatMap((node) => Object.values(node).flat())
    .filter((value) => typeof value === "string").join(" ").toLowerCase();
  for (const word of wordsOf(lines)) {
    assert.ok(kept.includes(word) || excused.has(word), `the word '${word}' is lost`);
  }
}

/** Nothing that a browser finds in the HTML can run, or load a page. */
function checkIsSafe({ nodeName, attrs = [], childNodes = [] }) {
  assert.doesNotMatch(nodeName, /^(?:script|style|iframe|object|embed|form|link|meta|base|svg)$/);
  for (const { name, value } of attrs) {
    assert.doesNotMatch(name, /^on|^src(?:set|doc)$/);
    if (name === "href" || name === "src") {
      assert.doesNotMatch(value, /^\s*(?:javascript|vbscript|data):/i);
    }
  }
  childNodes.forEach(checkIsSafe);
}

export function checkMarkdown(text) {
  for (const myst of [undefined, ALL_OF_MYST]) {
    const parsed = parseWith(text, undefined, { myst });
    checkTree(text, parsed);
    checkWords(text, parsed.tree);
    checkIsSafe(parseFragment(writeHtml(parsed.tree)));
  }
}
