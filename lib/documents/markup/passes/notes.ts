// Numbers the footnotes, and joins footnotes and citations to their references.

import { quote } from "../../../text/wording.ts";
import { textNode } from "../../tree/build.ts";
import type { NodeOf } from "../../tree/nodes.ts";
import { findAll } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { copyOf } from "../model/lines.ts";
import { pendingLink } from "../model/links.ts";
import { normalizeName } from "../model/names.ts";
import { leadsElsewhere, type Target } from "../model/notes.ts";
import { crossReference } from "../roles/references.ts";
import type { Names } from "./ids.ts";
import { leaveAsTyped } from "./links.ts";

type Note = NodeOf<"footnote" | "citation">;
type NoteReference = NodeOf<"footnoteReference" | "citationReference">;

const SYMBOLS = "*†‡§¶#♠♥♦♣";
/** Symbols are doubled, then tripled, and so on. Past this many repeats, they are written as `*11`. */
const MAX_REPEATS = 10;

function symbolFor(rank: number): string {
  const symbol = SYMBOLS[rank % SYMBOLS.length];
  const repeats = Math.floor(rank / SYMBOLS.length) + 1;
  return repeats > MAX_REPEATS ? symbol + repeats : symbol.repeat(repeats);
}

/** Hands out the numbers that no target has as its name. */
export function footnoteNumbers(names: Names): () => string {
  let last = 0;
  return () => {
    while (names.targets.has(String(++last)));
    return String(last);
  };
}

/** Gives the automatic footnotes their labels. Returns those with no name, last first. */
function numberFootnotes(targets: readonly Target[], names: Names, nextNumber: () => string) {
  const unnamed: Record<string, Note[]> = { "#": [], "*": [] };
  for (const target of targets) {
    const { node } = target;
    if (node.type !== "footnote") continue;
    const typed = node.label;
    if (typed === "*") node.label = symbolFor(unnamed["*"].length);
    else if (typed[0] === "#") node.label = nextNumber();
    if (typed === "#") names.targets.set(node.label, target);
    if (typed === "#" || typed === "*") unnamed[typed].push(node);
  }
  for (const notes of Object.values(unnamed)) notes.reverse();
  return unnamed;
}

export function resolveNotes(document: Document, names: Names, nextNumber: () => string): void {
  const unnamed = numberFootnotes(document.notes.targets, names, nextNumber);
  for (const mention of document.notes.noteReferences) {
    const { node } = mention;
    const { label } = node;
    const isUnnamed = label === "#" || label === "*";
    const target = isUnnamed ? undefined : names.targets.get(normalizeName(label.replace("#", "")));
    const note = isUnnamed ? unnamed[label].pop() : target?.node;
    // Only a footnote has a number to show for `[#name]_`.
    const takesAny = label[0] !== "#";
    if (note?.type === "footnote" || (takesAny && note?.type === "citation")) {
      joinNote(node, note, names);
    } else if (takesAny && target && (target.next || leadsElsewhere(target))) {
      const link = pendingLink(document, [{ ...node }], target.name, mention.typed);
      link.position = copyOf(node.position!);
      document.replacements.set(node, [link]);
    } else if (takesAny && target?.id && note?.ids) node.targetId = target.id;
    else if (document.followsSphinx && node.type === "citationReference" && target !== null) {
      // The citation may be on another page.
      const reference = crossReference("citation", label, [textNode(`[${label}]`)], true);
      document.replacements.set(node, [document.place(reference, node.position!)]);
    } else {
      const message = target === null
        ? `more than one note has the label ${quote(label)}`
        : `there is no ${isUnnamed ? "further " : ""}note ${quote(`[${label}]`)}`;
      const hint = target === null ? undefined : `add ${quote(`.. [${label}] text`)}`;
      leaveAsTyped(document, mention, message, hint);
    }
  }
}

export function joinNote(reference: NoteReference, note: Note, names: Names): void {
  const id = names.referenceId(reference);
  reference.ids = [id];
  reference.targetId = note.ids![0];
  if (/^[#*]/.test(reference.label)) reference.label = note.label;
  (note.backlinks ??= []).push(id);
}

/** Removes the links back to references in substitutions that nothing uses, which keep their ids. */
export function dropUnusedBacklinks({ definitions, notes }: Document): void {
  if (notes.noteReferences.length === 0) return;
  const children = [...definitions.values()].flatMap(({ nodes }) => nodes);
  const below = [...findAll({ type: "group", children }, () => true)];
  const unused = new Set(below.flatMap(({ ids = [] }) => ids));
  if (unused.size === 0) return;
  for (const { node } of notes.targets) {
    if ("backlinks" in node) node.backlinks = node.backlinks?.filter((id) => !unused.has(id));
  }
}
