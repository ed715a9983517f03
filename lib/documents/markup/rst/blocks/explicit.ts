// Blocks that start with two dots: notes, targets, directives, substitutions and comments.

import { quote } from "../../../../text/wording.ts";
import type { TreeNode } from "../../../tree/nodes.ts";
import { runDirective } from "../../directives/run.ts";
import { readDestination } from "../../model/addresses.ts";
import { isSpace } from "../../model/boundaries.ts";
import {
  afterMarker,
  type Block,
  hangingBlock,
  joinLines,
  skipSpaces,
  textOf,
  trimBlankLines,
} from "../../model/lines.ts";
import {
  isEscaped,
  nameEnd,
  normalizeName,
  noteKind,
  oneLine,
  unescape,
} from "../../model/names.ts";
import { leadsElsewhere, type Target } from "../../model/notes.ts";
import type { Cursor } from "./cursor.ts";

export const EXPLICIT_START = /^(?:\.\.|__)(?: |$)/;

export function readExplicit(cursor: Cursor): void {
  const construct = readConstruct(cursor);
  if (!EXPLICIT_START.test(cursor.flushText(cursor.at))) cursor.expectBlankAfter(construct);
}

/** Reads one construct, and returns what to call it. */
function readConstruct(cursor: Cursor): string {
  const { text } = cursor.line;
  const from = skipSpaces(text, 2);
  if (text[0] === "_" || /^_[^ ]/.test(text.slice(from, from + 2))) {
    readTarget(cursor, from);
    return "a target";
  }
  if (/^\|[^ ]/.test(text.slice(from, from + 2))) {
    readSubstitution(cursor, from);
    return "a substitution";
  }
  if (text[from] === "[" && readNote(cursor, from)) return "a note";
  if (readDirective(cursor, from)) return "a directive";
  readComment(cursor);
  return "a comment";
}

function readComment(cursor: Cursor): void {
  const start = cursor.at;
  let value = "";
  // Two dots alone end what came before, and take no block.
  if (cursor.line.text === ".." && cursor.isBlank(start + 1)) cursor.at++;
  else {
    const { lines, margin } = cursor.takeHanging(2);
    value = textOf({ lines: trimBlankLines(lines), margin });
  }
  cursor.add({ type: "comment", value, position: cursor.spanFrom(start) });
}

function readNote(cursor: Cursor, open: number): boolean {
  const { at: start, line: { text }, document } = cursor;
  const close = text.indexOf("]", open);
  const label = text.slice(open + 1, close);
  const type = close > 0 && (text[close + 1] ?? " ") === " " && noteKind(label);
  if (!type) return false;
  const block = cursor.takeHanging(close + 1);
  const node = { type, label, children: [] as TreeNode[], position: cursor.spanFrom(start) };
  const name = label === "*" || label === "#" ? undefined : normalizeName(label.replace("#", ""));
  document.notes.targets.push({ kind: "explicit", name, node });
  node.children = cursor.blocks(block);
  if (node.children.length === 0) {
    const hint = "put its text after the label, or indented below it";
    cursor.report("missing-content", start, `the ${type} ${quote(label)} has no text`, hint);
  }
  cursor.add(node);
  return true;
}

function readTarget(cursor: Cursor, from: number): void {
  const start = cursor.at;
  const text = joinLines(cursor.takeWrapped());
  const head = text[0] === "_" ? { name: undefined, end: from } : readTargetName(text, from + 1);
  if (!head) {
    const hint = "write '.. _name: address', with a space after the colon";
    cursor.report("bad-target", start, "this target has no name and colon", hint);
    return cursor.addFaulty(start);
  }

  const node: TreeNode = { type: "anchor", position: cursor.spanFrom(start) };
  const { name, end } = head;
  const kind: Target["kind"] = name === undefined ? "anonymous" : "explicit";
  const { url: typedUrl, alias } = readDestination(text.slice(end));
  // A backslash before the line end leaves a space, which Docutils keeps and browsers ignore.
  const url = cursor.document.followsSphinx ? typedUrl?.trim() : typedUrl;
  const target: Target = { kind, name, node, url, alias, typed: text };
  const { document } = cursor;
  const previous = document.notes.targets.at(-1);
  document.notes.targets.push(target);
  // A target with no address names what follows it, so it leaves an anchor for a pass to move.
  // One with an address leaves an anchor only to end a run of those, which then share its address.
  const endsChain = previous?.node.type === "anchor" && !leadsElsewhere(previous);
  if (endsChain || !leadsElsewhere(target)) cursor.add(document.looseAnchor(node));
}

/** Reads `name:` or `` `name`: ``, or the `_:` of an anonymous target. */
function readTargetName(text: string, from: number): { name?: string; end: number } | undefined {
  const isQuoted = text[from] === "`";
  for (let end = text.indexOf(":") + 1; end > 0; end = text.indexOf(":", end) + 1) {
    if (!isSpace(text, end)) continue;
    let close = text[end - 2] === " " ? end - 2 : end - 1;
    if ((isQuoted && text[--close] !== "`") || isEscaped(text, close)) continue;
    const name = text.slice(isQuoted ? from + 1 : from, close);
    if (!isQuoted && name[0] === "_") return name === "_" ? { end } : undefined;
    if (name === "" || isSpace(name, 0) || isSpace(name, name.length - 1)) continue;
    if (!isQuoted && name.endsWith(":") && !isEscaped(name, name.length - 1)) continue;
    return { name: normalizeName(unescape(name)), end };
  }
  return undefined;
}

/** The name of the directive whose `name::` is at an index, and the index after that. */
function directiveMarker(text: string, from: number): [name: string, end: number] | undefined {
  const end = nameEnd(text, from);
  const colons = end > from && /^ ?::(?= |$)/.exec(text.slice(end, end + 4));
  return colons ? [text.slice(from, end).toLowerCase(), end + colons[0].length] : undefined;
}

function readDirective(cursor: Cursor, from: number): boolean {
  const start = cursor.at;
  const marker = directiveMarker(cursor.line.text, from);
  if (!marker) return false;
  const block = cursor.takeHanging(marker[1]);
  const position = cursor.spanFrom(start);
  const nodes = runDirective(cursor, { name: marker[0], block, position });
  if (!nodes) cursor.addFaulty(start);
  else for (const node of nodes) cursor.add(node);
  return true;
}

function readSubstitution(cursor: Cursor, open: number): void {
  const start = cursor.at;
  const parts = splitSubstitution(cursor.takeHanging(open));
  if (!parts) {
    const hint = "write '.. |name| replace:: text'";
    cursor.report("bad-substitution", start, "this substitution has no name or directive", hint);
    return cursor.addFaulty(start);
  }
  const position = cursor.spanFrom(start);
  if (!runDirective(cursor, { ...parts, position })) cursor.addFaulty(start);
}

/** Takes `|substitution| name::` off a block. Either part may be wrapped onto a later line. */
function splitSubstitution({ lines, margin }: Block) {
  for (let at = 0; lines[at]?.text; at++) {
    const line = lines[at];
    const close = line.text.search(at === 0 ? /(?<=.[^ \\])\|(?= |$)/ : /(?<=[^ \\])\|(?= |$)/);
    if (close < 0) continue;
    const typed = `${joinLines(lines.slice(0, at))} ${line.text.slice(0, close)}`;
    const substitution = oneLine(unescape(typed.trimStart().slice(1)));
    const rest = afterMarker(line, close + 1, margin);
    const [first, ...below] = [...rest.text ? [rest] : [], ...lines.slice(at + 1)];
    const marker = first && directiveMarker(first.text, 0);
    if (!marker) return undefined;
    const block = hangingBlock(first, marker[1], below);
    return { substitution, name: marker[0], block };
  }
  return undefined;
}
