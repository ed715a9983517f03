// What a project shows for a directive that only its own Python code could run.

import { paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Directive, Use } from "../model/context.ts";
import type { Document } from "../model/document.ts";

/** The problems that show that some content is not markup. */
const NOT_MARKUP =
  /^(?:unclosed-markup|unexpected-indent|missing-blank-line|missing-content|bad-|misplaced)/;

/** Returns what `parse` makes, unless that meets faulty markup. Then all that it noted is forgotten. */
function tryParsing(document: Document, parse: () => TreeNode[]): TreeNode[] | undefined {
  const forget = document.checkpoint(), reported = document.problems.length;
  const nodes = parse();
  if (!document.problems.slice(reported).some(({ code }) => NOT_MARKUP.test(code))) return nodes;
  forget();
  document.problems.length = reported;
  return undefined;
}

/** Shows the argument and the content as markup if they read as such, and otherwise as typed. */
function run(use: Use): TreeNode {
  const { context, document, argument, parts } = use;
  // Most arguments are names or paths. One with backquotes is prose.
  const prose = argument.includes("`") ? tryParsing(document, () => use.inline()) : undefined;
  const lead: TreeNode[] = argument ? [paragraph(prose ?? [textNode(argument)], "argument")] : [];
  const content = tryParsing(document, () => context.blocksWithSections(parts.content));
  const children = lead.concat(content ?? { type: "code", value: use.text() });
  return { type: "container", kind: "container", classes: ["unknown-directive"], children };
}

export const UNKNOWN_DIRECTIVE: Directive = {
  argument: "optional",
  options: {},
  takesAnyOption: true,
  content: "optional",
  run,
};
