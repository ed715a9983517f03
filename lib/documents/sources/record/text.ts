// Lays out plain text: as paragraphs, lines that stay apart, or aligned columns, with its addresses as links.
import { bareAddresses } from "../../tree/address.ts";
import { link, paragraph, textNode, textNodes } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { measure, type TextLine, unwrap, widthOf } from "./wrapping.ts";

/** Tabs, or two spaces or more, between words. Typists also put two after a sentence. */
const GAP = /(?<=\S)(?:[ \u3000]*\t[ \t]*|[ \u3000]{3,}|(?<![.?!:]["')]?)[ \u3000]{2})(?=\S)/g;
const RULE = /^[-=_+|: ]+$/;
/** Wider columns would have to be scrolled to be read, so they are shown as lines that can wrap. */
const MAX_TABLE_WIDTH = 120;
/** How much longer than the other rows a heading may be. */
const OVERHANG = 12;
const MAX_INDENT_LEVELS = 6;

/** The blocks for a text, in which a blank line ends a paragraph. */
export function textBlocks(text: string): TreeNode[] {
  const runs: string[][] = [[]];
  for (const line of text.split("\n")) {
    if (line.trim() === "") runs.push([]);
    else runs.at(-1)!.push(line);
  }
  return runs.flatMap((lines) => {
    const [start, end] = alignedRange(lines) ?? [0, 0];
    const table = end > 0 ? [columns(lines.slice(start, end))] : [];
    return [...prose(lines.slice(0, start)), ...table, ...prose(lines.slice(end))];
  });
}

/** A text as inline nodes, in which web and mail addresses are links. */
export function withLinks(text: string): TreeNode[] {
  // Nothing round a lone address can be punctuation, so all of it counts.
  if (/^https?:\/\/[^\s<>"]+$/i.test(text)) return [link(text, [textNode(text)])];
  const nodes: TreeNode[] = [];
  let done = 0;
  for (const { start, end, url } of bareAddresses(text)) {
    nodes.push(
      ...textNodes(text.slice(done, start)),
      link(url, [textNode(text.slice(start, end))]),
    );
    done = end;
  }
  return done === 0 ? [textNode(text)] : nodes.concat(textNodes(text.slice(done)));
}

function prose(lines: readonly string[]): TreeNode[] {
  if (lines.length === 0) return [];
  const kept = unwrap(lines.map(measure));
  return [kept.length === 1 ? paragraph(withLinks(kept[0].text)) : lineBlock(kept)];
}

/** Each deeper indent is a block within the last. */
function lineBlock(lines: readonly TextLine[]): TreeNode {
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  const open = [{ indent: margin, children: [] as TreeNode[] }];
  for (const { text, indent } of lines) {
    while (open.at(-1)!.indent > indent) open.pop();
    if (open.at(-1)!.indent < indent && open.length < MAX_INDENT_LEVELS) {
      const children: TreeNode[] = [];
      open.at(-1)!.children.push({ type: "lineBlock", children });
      open.push({ indent, children });
    }
    open.at(-1)!.children.push({ type: "line", children: withLinks(text) });
  }
  return { type: "lineBlock", children: open[0].children };
}

function columns(rows: readonly string[]): TreeNode {
  const lines = rows.map(measure);
  if (lines.some(({ width }) => width > MAX_TABLE_WIDTH)) return lineBlock(lines);
  return { type: "preformatted", children: withLinks(rows.map((row) => row.trimEnd()).join("\n")) };
}

/** The lines that are set in columns, if there are any: at least half have a gap in the same place. */
function alignedRange(lines: readonly string[]): [start: number, end: number] | undefined {
  const rowsAt = new Map<string, number[]>();
  lines.forEach((line, row) => {
    if (line.length > MAX_TABLE_WIDTH * 2 || !/\S(?:\s\s|\t)/.test(line)) return;
    for (const place of gapsIn(line)) {
      if (!rowsAt.has(place)) rowsAt.set(place, []);
      rowsAt.get(place)!.push(row);
    }
  });
  const rows = [...rowsAt.values()].reduce(
    (most, one) => one.length > most.length ? one : most,
    [],
  );
  let start = rows[0], end = rows.at(-1)! + 1;
  if (rows.length < 2 || rows.length * 2 < end - start) return undefined;
  // A heading or the longest row may have no gap, but still has a cell in the same column.
  const places = new Set(lines.slice(start, end).flatMap((line) => [...gapsIn(line)]));
  const longest = rows.reduce((most, row) => Math.max(most, lines[row].length), 0);
  const belongs = (line: string | undefined) =>
    line !== undefined && line.length <= longest + OVERHANG &&
    (RULE.test(line) || line.search(GAP) >= 0 ||
      [...line.matchAll(/ \S/g)].some(({ index }) =>
        places.has(`start ${widthOf(line.slice(0, index + 1))}`)
      ));
  while (belongs(lines[start - 1])) start--;
  while (belongs(lines[end])) end++;
  return [start, end];
}

/** Names the columns in which the cells after a line's gaps start and end. Numbers align at their ends. */
function gapsIn(line: string): Set<string> {
  const places = new Set<string>();
  for (const { 0: gap, index } of line.matchAll(GAP)) {
    const start = index + gap.length, column = widthOf(line.slice(0, start));
    const number = /^\S*\d\S*/.exec(line.slice(start))?.[0];
    places.add(gap.includes("\t") ? "tab" : `start ${column}`);
    if (number !== undefined) places.add(`end ${column + widthOf(number)}`);
  }
  return places;
}
