// Puts footnotes in order, and hands them and their references to the shared pass that joins them.

import { quote } from "../../../text/wording.ts";
import type { NodeOf, TreeNode } from "../../tree/nodes.ts";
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
    if (isMoved) end.push(node);
  }
}

/** The label by which the pass knows a note. It numbers those that start with `#`. */
function labelOf(typed: string, isMyst: boolean): string {
  const name = normalizeName(typed);
  return !isMyst ? `#fn-${name}` : /^\d+$/.test(name) ? name : `#${name}`;
}
