// Runs MyST's directives through the shared table, and adds the few that only MyST has.

import type { Position, TreeNode } from "../../tree/nodes.ts";
import { ANY, CLASSES, SIDE, WIDTH } from "../directives/option_kinds.ts";
import { runDirective } from "../directives/run.ts";
import { Context, type Directives, type Use } from "../model/context.ts";
import { joinLines, type Line } from "../model/lines.ts";
import type { RstFault } from "../model/options.ts";
import { RST } from "../rst/grammar.ts";
import { readOptions } from "./directive_parts.ts";
import { asRstLine } from "./lines.ts";
import type { Inclusion, Reading } from "./reading.ts";
import { addLabel } from "./targets.ts";

function evalRst({ context, parts: { content } }: Use): TreeNode[] {
  const block = { lines: content.lines.map(asRstLine), margin: content.margin };
  // Its titles have styles of their own, and its sections end with it.
  if (context.flow.outline) context.blocksWithSections(block, context.flow.nodes, RST);
  else context.blocks(block, context.flow, RST);
  return [];
}

/** A figure whose image and caption are both Markdown. */
function figure(use: Use): TreeNode | RstFault {
  const [first, caption, ...others] = use.blocks();
  const image = first?.type === "paragraph" && first.children.length === 1
    ? first.children[0]
    : first;
  if (image?.type !== "image" || caption?.type !== "paragraph" || others.length > 0) {
    return { fault: "it must hold an image and then one paragraph" };
  }
  const node: TreeNode = { type: "figure", children: [image, { ...caption, type: "caption" }] };
  for (const name of ["width", "align"] as const) {
    if (use.options.has(name)) node[name] = use.options.get(name);
  }
  if (use.argument) addLabel(use.context, node, use.argument);
  return node;
}

const OWN_DIRECTIVES: Directives = {
  "eval-rst": { content: "optional", run: evalRst },
  // A cell of a notebook. Only a run could give its output.
  "code-cell": {
    argument: "optional",
    options: { tags: ANY },
    takesAnyOption: true,
    content: "optional",
    run: (use) =>
      /\bremove[-_](?:cell|input)\b/.test(use.options.get("tags") ?? "")
        ? { type: "comment", value: use.text() }
        : {
          type: "code",
          value: use.text(),
          lang: /^(?:ipython3?)?$/.test(use.argument) ? "python" : use.argument,
        },
  },
  "figure-md": {
    argument: "optional",
    options: { width: WIDTH, align: SIDE, class: CLASSES, name: ANY },
    content: "required",
    run: figure,
  },
};

/** The options of `{include}` that concern only how Markdown is read. */
const INCLUSION_OPTION = /^:?(?:heading-offset|relative-images|relative-docs):/;

/** Runs a directive. The first line is what follows its name. The result is undefined if it is faulty. */
export function runFence(
  reading: Reading,
  context: Context,
  name: string,
  lines: readonly Line[],
  position: Position,
): TreeNode[] | undefined {
  if (Object.hasOwn(OWN_DIRECTIVES, name)) {
    const { document, extensions, dialect, flow, depth } = context;
    const directives = { ...OWN_DIRECTIVES, ...extensions.directives };
    context = new Context(document, { ...extensions, directives }, dialect, flow, depth);
  }
  const outer = reading.inclusion;
  if (name === "include") {
    reading.inclusion = inclusionOf(lines, outer);
    lines = lines.filter(({ text }, rank) => rank === 0 || !INCLUSION_OPTION.test(text));
  }
  const nodes = runDirective(context, { name, block: { lines, margin: 0 }, position });
  reading.inclusion = outer;
  return nodes;
}

function inclusionOf(lines: readonly Line[], outer: Inclusion | undefined): Inclusion {
  const found = readOptions(lines);
  const valueOf = (name: string): string | undefined => {
    const value = "fault" in found ? undefined : found.options.get(name);
    return value && joinLines(value);
  };
  return {
    headingOffset: (outer?.headingOffset ?? 0) +
      (Math.max(0, parseInt(valueOf("heading-offset") ?? "")) || 0),
    folder: (outer?.folder ?? "") + lines[0].text.slice(0, lines[0].text.lastIndexOf("/") + 1),
    movesImages: valueOf("relative-images") !== undefined,
    movedLinks: valueOf("relative-docs"),
  };
}
