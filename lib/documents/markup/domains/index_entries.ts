// The entries of the general index that an author writes.

import { textNode } from "../../tree/build.ts";
import type { IndexEntry, TreeNode } from "../../tree/nodes.ts";
import { ANY } from "../directives/option_kinds.ts";
import type { Directive } from "../model/context.ts";
import type { Document, Role } from "../model/document.ts";
import { rowOf } from "../model/names.ts";
import { splitTitle } from "../roles/references.ts";

/** The kinds that older manuals use for a pair, and the word that each stands for. */
const OLD_PAIRS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    "module keyword operator object exception statement".split(" ").map((word) => [word, word]),
  ),
  builtin: "built-in function",
};

/** The two entries that list each of two words under the other. */
export function pairOf(first: string, second: string): IndexEntry[] {
  return [{ term: first, subterm: second }, { term: second, subterm: first }];
}

/** The entries for a line such as `pair: loop; statement`, or for plain terms between commas. */
export function parseIndexLine(line: string): IndexEntry[] {
  const isMain = line.startsWith("!");
  const [, kind = "", value = ""] = /^!? *([a-z]+):(.*)$/s.exec(line) ?? [];
  const entries = entriesOfKind(kind, value);
  if (!entries) return line.split(",").flatMap(singleEntry);
  return isMain ? entries.map((entry) => ({ ...entry, main: true })) : entries;
}

function singleEntry(text: string): IndexEntry[] {
  const [term, ...below] = text.replace(/^\s*!/, "").split(";").map((part) => part.trim());
  if (term === "") return [];
  const subterm = below.filter(Boolean).join("; ");
  return [{ term, ...subterm && { subterm }, ...text.trimStart()[0] === "!" && { main: true } }];
}

function entriesOfKind(kind: string, value: string): IndexEntry[] | undefined {
  const [first, second, third] = value.split(";").map((part) => part.trim());
  const old = rowOf(OLD_PAIRS, kind);
  if (old) return pairOf(old, value.trim());
  if (!/^(?:single|pair|triple|see|seealso)$/.test(kind)) return undefined;
  if (kind === "single" || !first || !second) {
    return singleEntry(value).map(({ main, ...entry }) =>
      main ? { ...entry, term: `!${entry.term}` } : entry
    );
  }
  if (kind === "see" || kind === "seealso") {
    return [{ term: first, subterm: `${kind === "see" ? "see" : "see also"} ${second}` }];
  }
  if (kind === "pair" || !third) return pairOf(first, second);
  return [
    { term: first, subterm: `${second} ${third}` },
    { term: second, subterm: `${third}, ${first}` },
    { term: third, subterm: `${first} ${second}` },
  ];
}

/** The anchor that some entries lead to, as `[node]`. Only a project has an index, so else `[]`. */
export function indexAnchor(document: Document, index: IndexEntry[]): TreeNode[] {
  if (!document.isProject) return [];
  const node: TreeNode = { type: "anchor", indexEntries: index };
  const sphinxId = { wanted: "", fallback: "index-" };
  document.notes.targets.push({ kind: "object", sphinxId, node });
  return [node];
}

export const INDEX_DIRECTIVE: Directive = {
  options: { name: ANY },
  content: "required",
  run(use) {
    const { document } = use;
    const entries = use.parts.content.lines.flatMap(({ text }) => parseIndexLine(text));
    // With `:name:`, the anchor has that name for its id and needs no number.
    const anchors: TreeNode[] = document.isProject && use.options.has("name")
      ? [{ type: "anchor", indexEntries: entries }]
      : indexAnchor(document, entries);
    for (const anchor of anchors) document.looseAnchor(anchor);
    return [...anchors, { type: "comment", value: use.text(), classes: ["index"] }];
  },
};

export const INDEX_ROLE: Role = (text, raw, { document }) => {
  const { title, target } = splitTitle(raw);
  const entries = title === undefined ? singleEntry(target) : parseIndexLine(target);
  return [...indexAnchor(document, entries), textNode(title ?? text.replace(/^!/, ""))];
};
