// The directives that Sphinx adds for manuals.

import { paragraph, textNode } from "../../tree/build.ts";
import type { CrossReferenceNode, LinkNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { INDEX_DIRECTIVE } from "../domains/index_entries.ts";
import { type Directive, type Directives, fixedTitle, type Use } from "../model/context.ts";
import { placedText } from "../model/leaves.ts";
import { afterMarker, cut, type Line, spanOf, trimBlankLines } from "../model/lines.ts";
import { sameFor } from "../model/names.ts";
import { crossReference, splitTitle } from "../roles/references.ts";
import { CONDITIONAL } from "./conditions.ts";
import { ANY, COMMON, COUNT, either, FLAG, INTEGER, tolerated } from "./option_kinds.ts";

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
  const label: TreeNode[] = [placedText(title ?? target, spanOf(line))];
  const entry: CrossReferenceNode | LinkNode = /^(?:https?|ftp):\/\/|^mailto:/i.test(target)
    ? { type: "link", url: target, children: label }
    : crossReference("doc", target, label, title !== undefined);
  entry.position = spanOf(line);
  return entry;
}

/** What `:numbered:` means if it gives no depth. */
const ALL_LEVELS = 999;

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
  if (options.has("titlesonly")) node.titlesOnly = true;
  if (options.has("includehidden")) node.includeHidden = true;
  if (options.has("reversed")) node.reversed = true;
  if (options.has("numbered")) node.numbered = use.number("numbered") ?? ALL_LEVELS;
  return node;
}

/** Such as `Section author: Ann`. Sphinx shows it only if a setting asks. */
function author(use: Use): TreeNode {
  const { name, context, document, parts } = use;
  if (!document.settings.showAuthors) {
    return { type: "comment", value: use.text(), classes: [name] };
  }
  const label = textNode(`${name[0].toUpperCase()}${name.slice(1).replace("author", " author")}: `);
  return paragraph([{
    type: "emphasis",
    children: [label, ...context.inline(parts.content.lines)],
  }]);
}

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
      numbered: either(FLAG, COUNT),
      maxdepth: INTEGER,
    },
    content: "optional",
    run: toctree,
  },
  index: INDEX_DIRECTIVE,
  ...sameFor<Directive>("sectionauthor moduleauthor codeauthor", {
    content: "required",
    run: author,
  }),
  acks: { content: "required", run: (use) => use.blocks() },
  ...sameFor("only ifconfig", CONDITIONAL),
  hlist: {
    options: tolerated("columns"),
    content: "required",
    run: (use) =>
      use.document.isProject
        ? { type: "container", kind: "container", classes: ["hlist"], children: use.blocks() }
        : use.blocks(),
  },
  centered: {
    argument: "required",
    run: (use) => ({ type: "paragraph", classes: ["centered"], children: use.inline() }),
  },
};
