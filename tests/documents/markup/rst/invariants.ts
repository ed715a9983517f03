// What must hold for any text at all.
import assert from "node:assert/strict";
import { SaxesParser } from "saxes";
import { isScriptAddress } from "../../../../lib/documents/tree/address.ts";
import { findAll, plainText } from "../../../../lib/documents/tree/walk.ts";
import { writeDocBook } from "../../../../lib/documents/tree/writers/docbook.ts";
import { writeHtml } from "../../../../lib/documents/tree/writers/html.ts";
import { writeMarkdown } from "../../../../lib/documents/tree/writers/markdown.ts";
import { writeText } from "../../../../lib/documents/tree/writers/text.ts";
import { writeXml } from "../../../../lib/documents/tree/writers/xml.ts";
import { parseWith } from "./cases.ts";

/** Markup whose words are instructions, which the tree need not hold. */
const INSTRUCTIONS = [
  // A substitution's definition.
  /\.\. +\|.*(?:\n(?: .*)?(?=\n|$))*/g,
  // A target, or a directive's name, argument and options.
  /(?:\.\. +(?:_|\S+ ?::)|__ )[^]*?(?:\n[ \t]*\n|$)/g,
  // A role's name, and what a role that points elsewhere leaves unshown.
  /:[^\s`]+:(?=`)|(?<=`):[^\s`]+:|:ref:`[^`]*|[`][~][^`]*/gi,
  // The name by which a link or a note finds something.
  /<[^<>]*>`|\[#[^\]]*\]/g,
];
/** In a text that defines none, bars are more likely a table's. */
const SUBSTITUTION_NAME = /(?<=\|)[^|]*(?=\|)/g;

function checkWords(text, tree) {
  const lines = text.replace(/\r\n?|[\x85\u2028\u2029]/g, "\n").replace(/[\t\v\f]/g, " ");
  const substitutes = /\.\. +(?:\||include)/.test(lines);
  const patterns = substitutes ? [...INSTRUCTIONS, SUBSTITUTION_NAME] : INSTRUCTIONS;
  const wordsOf = (part) => part.toLowerCase().match(/[a-z]{2,}/g) ?? [];
  const excused = new Set(
    patterns.flatMap((pattern) => wordsOf(lines.match(pattern)?.join() ?? "")),
  );
  const kept = [...findAll(tree, () => true)]
    .flatMap(({ type, ...fields }) =>
      type === "option" ? plainText({ type, ...fields }) : Object.values(fields)
    )
    .filter((value) => typeof value === "string").join(" ").toLowerCase();
  for (const word of wordsOf(lines)) {
    assert.ok(kept.includes(word) || excused.has(word), `the word '${word}' is lost`);
  }
}

function checkPosition(text, { start, end }) {
  assert.ok(start.offset <= end.offset && end.offset <= text.length, "a position is out of order");
  for (const { line, column, offset } of [start, end]) {
    const lines = text.slice(0, offset).replace(/^\ufeff/, "").split(/\r\n?|\n/);
    assert.deepEqual([line, column], [lines.length, lines.at(-1).length + 1]);
  }
}

function checkNodes(text, tree) {
  const nodes = [...findAll(tree, () => true)];
  assert.equal(new Set(nodes).size, nodes.length, "a node is in two places");
  const ids = nodes.flatMap(({ ids = [] }) => ids);
  assert.equal(new Set(ids).size, ids.length, "an id is in two places");
  for (const { type, position, targetId, url, backlinks = [], children, plain } of nodes) {
    assert.ok(children?.length || plain, `a ${type} is not marked as plain`);
    if (position) checkPosition(text, position);
    for (const id of targetId ? [targetId] : backlinks) {
      assert.ok(ids.includes(id), `nothing has the id '${id}'`);
    }
    if (url !== undefined) assert.ok(!isScriptAddress(url), "an address runs a script");
  }
}

export function checkRst(text) {
  const parsed = parseWith(text);
  checkWords(text, parsed.tree);
  checkTree(text, parsed);
}

/** What must hold for the tree and the problems of any dialect. */
export function checkTree(text, { tree, problems }) {
  assert.deepEqual(JSON.parse(JSON.stringify(tree)), tree);
  checkNodes(text, tree);
  for (const { line, column, endLine } of problems) assert.ok(column >= 1 && line <= endLine);
  assert.doesNotMatch(writeHtml(tree), /<script/i);
  for (const write of [writeMarkdown, writeDocBook, writeText]) write(tree);
  new SaxesParser().write(writeXml(tree)).close();
}
