// What a project shows for a directive that only its own Python code could run.

import { paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Directive, Use } from "../model/context.ts";

/** The problems that show that some content is not markup. */
const NOT_MARKUP =
  /^(?:unclosed-markup|unexpected-indent|missing-blank-line|missing-content|bad-|misplaced)/;

/** Shows the argument as text, and the content as markup if it reads as such and otherwise as code. */
function run(use: Use): TreeNode {
  const { document, argument } = use;
  const children: TreeNode[] = argument ? [paragraph([textNode(argument)], "argument")] : [];
  const forget = document.checkpoint(), reported = document.problems.length;
  const blocks = use.context.blocksWithSections(use.parts.content);
  const isMarkup = !document.problems.slice(reported).some(({ code }) => NOT_MARKUP.test(code));
  if (!isMarkup) {
    forget();
    document.problems.length = reported;
  }
  const content: TreeNode[] = isMarkup ? blocks : [{ type: "code", value: use.text() }];
  return {
    type: "container",
    kind: "container",
    classes: ["unknown-directive"],
    children: children.concat(content),
  };
}

export const UNKNOWN_DIRECTIVE: Directive = {
  argument: "optional",
  options: {},
  takesAnyOption: true,
  content: "optional",
  run,
};
