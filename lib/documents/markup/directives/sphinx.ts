// The directives that Sphinx adds for manuals.

import type { CrossReferenceNode, LinkNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { plainText } from "../../tree/walk.ts";
import { type Directive, type Directives, fixedTitle, type Use } from "../model/context.ts";
import { textNode } from "../model/leaves.ts";
import {
  afterMarker,
  blockOf,
  cut,
  joinLines,
  type Line,
  spanOf,
  spanOfAll,
  trimBlankLines,
} from "../model/lines.ts";
import { normalizeName, sameFor } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { describe, readTerm } from "../model/terms.ts";
import { crossReference, splitTitle } from "../roles/roles.ts";
import { ANY, COMMON, FLAG, INTEGER, tolerated } from "./option_kinds.ts";

/** A note on a version, whose argument is the version and then perhaps the start of its text. */
function versionNote(kind: string, lead: string): Directive {
  function run(use: Use): TreeNode {
    const [first, ...others] = use.parts.argument;
    const [version] = first.text.split(" ", 1);
    const { lines: content, margin } = use.parts.content;
    const blank = cut(first, 0, 0);
    const lines = [afterMarker(first, version.length, first.indent), ...others, blank, ...content];
    const nodes = [fixedTitle(`${lead} version ${version}`)];
    const children = use.context.blocks({ lines: trimBlankLines(lines), margin }, { nodes });
    return { type: "admonition", kind, children };
  }
  return { argument: "required", content: "optional", run };
}

function toctreeEntry(line: Line): CrossReferenceNode | LinkNode {
  const { title, target } = splitTitle(line.text);
  const label: TreeNode[] = [textNode(title ?? target, spanOf(line))];
  const entry: CrossReferenceNode | LinkNode = /^(?:https?|ftp):\/\/|^mailto:/i.test(target)
    ? { type: "link", url: target, children: label }
    : crossReference("doc", target, label, title !== undefined);
  entry.position = spanOf(line);
  return entry;
}

function toctree(use: Use): TreeNode {
  const { options } = use;
  const children = use.parts.content.lines.filter((line) => line.text !== "").map(toctreeEntry);
  if (options.has("reversed")) children.reverse();
  const node: ToctreeNode = { type: "toctree", children };
  const maxDepth = use.number("maxdepth") ?? 0;
  if (options.get("caption")) node.caption = options.get("caption");
  if (options.has("hidden")) node.hidden = true;
  if (options.has("glob")) node.glob = true;
  if (maxDepth > 0) node.maxDepth = maxDepth;
  return node;
}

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
    const node = children[0];
    use.document.notes.targets.push({ kind: "term", name: key, stem: `term-${key}`, node });
    children.push(describe(use.context, blockOf(own.slice(1)), own[0]));
    if (!sharesNext) entries.push({ key, items: [] });
    entries.at(-1)!.items.push({ type: "definitionItem", children, position: spanOfAll(own) });
    sharesNext = end === start + 1;
  }
  if (use.options.has("sorted")) entries.sort((a, b) => a.key < b.key ? -1 : Number(a.key > b.key));
  const children = entries.flatMap(({ items }) => items);
  return [{ type: "definitionList", classes: ["glossary"], children }, ...comments];
}

/** Content that Sphinx shows for some outputs only. Here it always is, sections and all. */
const conditional: Directive = {
  argument: "required",
  content: "required",
  run({ context, parts }) {
    context.blocks(parts.content, context.flow);
    return [];
  },
};

export const SPHINX_DIRECTIVES: Directives = {
  ...sameFor("versionadded version-added", versionNote("versionadded", "Added in")),
  ...sameFor("versionchanged version-changed", versionNote("versionchanged", "Changed in")),
  ...sameFor("versionremoved version-removed", versionNote("versionremoved", "Removed in")),
  ...sameFor("deprecated version-deprecated", versionNote("deprecated", "Deprecated since")),
  toctree: {
    options: {
      ...COMMON,
      ...sameFor("hidden glob reversed titlesonly includehidden", FLAG),
      caption: ANY,
      numbered: ANY,
      maxdepth: INTEGER,
    },
    content: "optional",
    run: toctree,
  },
  glossary: { options: { sorted: FLAG }, content: "required", run: glossary },
  ...sameFor("only ifconfig", conditional),
  hlist: { options: tolerated("columns"), content: "required", run: (use) => use.blocks() },
  centered: {
    argument: "required",
    run: (use) => ({ type: "paragraph", classes: ["centered"], children: use.inline() }),
  },
};
