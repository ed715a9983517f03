// Inline markup that points elsewhere. Each is noted, for a pass to resolve.

import { isScriptAddress } from "../../../tree/address.ts";
import { textNode } from "../../../tree/build.ts";
import type { LinkNode, NodeOf, TreeNode } from "../../../tree/nodes.ts";
import { splitEmbedded } from "../../model/addresses.ts";
import { mayEnd, mayStart } from "../../model/boundaries.ts";
import { pendingLink, refusal } from "../../model/links.ts";
import { nameStart, normalizeName, noteKind, oneLine, unescape } from "../../model/names.ts";
import type { Destination } from "../../model/notes.ts";
import type { Run } from "./run.ts";

/** Reads `name_`, `name__` or `[label]_`, given the index of an underscore. */
export function readTrailingUnderscore(run: Run, at: number): void {
  const { text, done } = run;
  if (text[at - 1] === "]") return readNoteReference(run, at);
  const end = text[at + 1] === "_" ? at + 2 : at + 1;
  if (!mayEnd(text, end)) return;
  let start = nameStart(text, at, done);
  while (start < at && !mayStart(text, start, done)) start++;
  if (start === at) return;
  const name = end === at + 1 ? normalizeName(text.slice(start, at)) : undefined;
  const children = [run.textNode(start, at)];
  run.add(pendingLink(run.document, children, name, text.slice(start, end)), start, end);
}

function readNoteReference(run: Run, at: number): void {
  const { text, done } = run;
  let labelStart = nameStart(text, at - 1, done);
  if (text[labelStart - 1] === "#" || text[labelStart - 1] === "*") labelStart--;
  const start = labelStart - 1;
  if (start < done || text[start] !== "[") return;
  const label = text.slice(labelStart, at - 1);
  const kind = noteKind(label);
  if (!kind || !mayStart(text, start, done) || !mayEnd(text, at + 1)) return;
  const node: NodeOf<"footnoteReference" | "citationReference"> = {
    type: kind === "footnote" ? "footnoteReference" : "citationReference",
    label,
  };
  run.add(node, start, at + 1);
  const { noteReferences, targets } = run.document.notes;
  noteReferences.push({ node, typed: text.slice(start, at + 1), rank: targets.length });
}

/** Adds `` `phrase`_ `` or `` `phrase`__ ``, given the indexes of its backquotes and its end. */
export function addPhraseReference(run: Run, start: number, close: number, end: number): void {
  const { document, text } = run;
  const phrase = text.slice(start + 1, close);
  const typed = text.slice(start, end);
  const [label, destination]: [string, Destination?] = splitEmbedded(phrase) ?? [unescape(phrase)];
  const name = end === close + 2 ? normalizeName(label) : undefined;
  const url = destination?.url;
  if (url !== undefined && isScriptAddress(url)) {
    return run.addFaulty(start, end, "refused-address", refusal(url));
  }
  const children = [run.textNode(start + 1, close, label)];
  const link: LinkNode = url === undefined
    ? pendingLink(document, children, destination?.alias ?? name, typed)
    : { type: "link", url, children, position: undefined };
  run.add(link, start, end);
  if (destination && name !== undefined) {
    const node: TreeNode = { type: "anchor", position: link.position };
    document.notes.targets.push({ kind: "implicit", name, node, url, alias: destination.alias });
  }
}

/** Adds `` _`name` ``, given the indexes of its underscore and its last backquote. */
export function addInlineTarget(run: Run, start: number, close: number): void {
  const name = normalizeName(unescape(run.text.slice(start + 2, close)));
  const node: TreeNode = { type: "span", children: [run.textNode(start + 2, close)] };
  run.add(node, start, close + 1);
  run.document.notes.targets.push({ kind: "explicit", name, node });
}

/** Adds `|name|`, `|name|_` or `|name|__`, given the indexes of its bars and its end. */
export function addSubstitution(run: Run, start: number, close: number, end: number): void {
  const { document, text } = run;
  const name = oneLine(unescape(text.slice(start + 1, close)));
  const node: TreeNode = {
    type: "span",
    children: [textNode(name)],
    position: run.span(start, close + 1),
  };
  document.notes.substitutions.push({ node, name, typed: text.slice(start, close + 1) });
  if (end === close + 1) return run.add(node, start, end);
  const target = end === close + 2 ? normalizeName(name) : undefined;
  run.add(pendingLink(document, [node], target, text.slice(start, end)), start, end);
}
