// Puts footnotes in order, and hands them and their references to the shared pass that joins them.

import { quote } from "../../../text/wording.ts";
import type { NodeOf, Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { placedText } from "../model/leaves.ts";
import { copyOf } from "../model/lines.ts";
import { normalizeName } from "../model/names.ts";
import type { Reading } from "./reading.ts";

type Footnote = NodeOf<"footnote">;

/** Takes note of a footnote, and returns what stands where it was typed. */
export function defineFootnote(
  reading: Reading,
  { document }: Context,
  note: Footnote,
): TreeNode[] {
  const name = normalizeName(note.label);
  if (reading.footnotes.has(name)) {
    const message = `the label ${quote(`[^${note.label}]`)} is given to another footnote too`;
    document.report("repeated-target", note.position!, message, "rename one of them");
    return [note];
  }
  reading.footnotes.set(name, note);
  return reading.env.myst?.footnote_sort === false ? [note] : [];
}

/** Makes a reference, which `finishFootnotes` will complete. */
export function referToFootnote(
  reading: Reading,
  { document }: Context,
  label: string,
  position: Position,
): TreeNode {
  const node: TreeNode = { type: "footnoteReference", label, position };
  const { footnoteReferences, footnoteNumbers: numbers } = reading, name = normalizeName(label);
  footnoteReferences.push({ node, rank: document.notes.targets.length });
  if (!numbers.has(name)) numbers.set(name, numbers.size + 1);
  return node;
}

/** Numbers the footnotes in the order of their first references, and adds them to `end`. */
export function finishFootnotes(reading: Reading, { document }: Context, end: TreeNode[]): void {
  const { footnotes, footnoteReferences, env: { myst } } = reading;
  const ordered = new Set<Footnote>();
  for (const { node, rank } of footnoteReferences) {
    const typed = `[^${node.label}]`, note = footnotes.get(normalizeName(node.label));
    if (note) {
      ordered.add(note);
      node.label = labelOf(note.label, myst !== undefined);
      document.notes.noteReferences.push({ node, typed, rank });
      continue;
    }
    document.replacements.set(node, [placedText(typed, node.position!)]);
    // The pass that replaces nodes runs only if something is noted.
    document.hasLooseAnchors = true;
    // Without any footnotes, it is more likely part of a regular expression.
    if (myst || footnotes.size > 0) {
      const hint = `add ${quote(`${typed}: text`)}`;
      document.report(
        "missing-target",
        node.position!,
        `there is no footnote ${quote(typed)}`,
        hint,
      );
    }
  }
  for (const note of footnotes.values()) ordered.add(note);
  const isMoved = myst?.footnote_sort !== false;
  const [first] = ordered;
  if (first && isMoved && myst && myst.footnote_transition !== false) {
    end.push({ type: "thematicBreak", classes: ["footnotes"], position: copyOf(first.position!) });
  }
  for (const node of isMoved ? ordered : footnotes.values()) {
    node.label = labelOf(node.label, myst !== undefined);
    document.notes.targets.push({ kind: "explicit", name: node.label.replace("#", ""), node });
  }
  for (const node of isMoved ? byNumber([...ordered]) : []) end.push(node);
}

/** Under MyST a number stays as typed, and the other notes get the free numbers in turn. */
function byNumber(notes: Footnote[]): Footnote[] {
  const typed = new Set(notes.map(({ label }) => label));
  let last = 0;
  function numberOf({ label }: Footnote): number {
    if (label[0] !== "#") return Number(label);
    while (typed.has(String(++last)));
    return last;
  }
  const numbers = new Map(notes.map((note) => [note, numberOf(note)]));
  return notes.sort((one, other) => numbers.get(one)! - numbers.get(other)!);
}

/** The label by which the pass knows a note. It numbers those that start with `#`. */
function labelOf(typed: string, isMyst: boolean): string {
  const name = normalizeName(typed);
  return !isMyst ? `#fn-${name}` : /^\d+$/.test(name) ? name : `#${name}`;
}
