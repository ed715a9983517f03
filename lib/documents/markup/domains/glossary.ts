// A list of terms that `:term:` can link to.

import { compareText } from "../../../text/order.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { plainText } from "../../tree/walk.ts";
import { FLAG } from "../directives/option_kinds.ts";
import type { Directive, Use } from "../model/context.ts";
import type { Document } from "../model/document.ts";
import { blockOf, joinLines, type Line, spanOfAll, trimBlankLines } from "../model/lines.ts";
import { normalizeName, oneLine, sphinxId } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { describe, readTerm } from "../model/structures.ts";

/** The items for terms that share the last one's definition, and the first term, to sort by. */
interface Entry {
  key: string;
  items: TreeNode[];
}

/** Unlike a definition list, a glossary may have several terms above one definition. */
function glossary(use: Use): TreeNode[] | RstFault {
  const { lines, margin } = use.parts.content;
  const isBody = (line: Line) => line.text === "" || line.indent > margin;
  if (isBody(lines[0])) return { fault: "a definition comes before any term" };
  const entries: Entry[] = [];
  const comments: TreeNode[] = [];
  let sharesNext = false;
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (end < lines.length && isBody(lines[end])) end++;
    const own = trimBlankLines(lines.slice(start, end));
    if (/^\.\.(?: |$)/.test(own[0].text)) {
      comments.push({ type: "comment", value: joinLines(own).slice(2).trim() });
      continue;
    }
    const children = readTerm(use.context, own[0]);
    const key = normalizeName(plainText(children[0]));
    declareTerm(use.document, children[0]);
    // Sphinx takes a classifier for the heading to list the term under in its index.
    if (use.document.isProject) children.length = 1;
    children.push(describe(use.context, blockOf(own.slice(1)), own[0]));
    if (!sharesNext) entries.push({ key, items: [] });
    entries.at(-1)!.items.push({ type: "definitionItem", children, position: spanOfAll(own) });
    sharesNext = end === start + 1;
  }
  if (use.options.has("sorted")) entries.sort((a, b) => compareText(a.key, b.key));
  const children = entries.flatMap(({ items }) => items);
  return [{ type: "definitionList", classes: ["glossary"], children }, ...comments];
}

/** Makes a `term` node one that `:term:` finds. */
export function declareTerm(document: Document, node: TreeNode): void {
  const name = oneLine(plainText(node)), key = normalizeName(name);
  const declarations = node.declarations = [{ type: "std:term", name }];
  if (document.followsSphinx) node.indexEntries = [{ term: name, main: true }];
  const id = sphinxId("term", name);
  document.notes.targets.push({
    kind: "term",
    name: key,
    stem: `term-${key}`,
    sphinxId: id,
    declarations,
    node,
  });
}

export const GLOSSARY: Directive = {
  options: { sorted: FLAG },
  content: "required",
  mayBeEmpty: true,
  run: glossary,
};
