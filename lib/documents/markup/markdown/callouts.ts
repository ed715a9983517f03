// Block quotes, and the boxes of other tools: GitHub's alerts, Obsidian's callouts, and MkDocs'
// admonitions and tabs.

import type { AdmonitionNode, Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { placedText } from "../model/leaves.ts";
import { copyOf } from "../model/lines.ts";
import { rowOf, sameFor } from "../model/names.ts";
import type { Attributes } from "./attributes.ts";
import type { BlockTokens } from "./block_tokens.ts";
import { spanOfNodes } from "./html/shapes.ts";
import { madeLines, partOf, restOf } from "./lines.ts";
import type { Token } from "./scan/tokens.ts";

/** The first line of a block quote that is a callout: its type, whether it folds, and then a title. */
const CALLOUT = /^\[!([\w-]{1,40})(?:\|[^\]\n]{0,100})?\]([+-]?)(?![([])/;

const OWN_KINDS =
  /^(?:attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning)$/;
/** The kind that looks most like each other type. The rest look like notes. */
const NEAREST_KINDS = {
  ...sameFor("success check done", "tip"),
  ...sameFor("question help faq", "important"),
  ...sameFor("failure fail missing bug", "error"),
};

/** A callout with no content yet. With no title of its own, its type is its title. */
export function makeCallout(
  type: string,
  title: TreeNode[],
  folding: "open" | "closed" | undefined,
  position: Position,
): AdmonitionNode {
  const name = type.toLowerCase(), isKnown = OWN_KINDS.test(name);
  const kind = isKnown ? name : rowOf(NEAREST_KINDS, name) ?? "note";
  const node: AdmonitionNode = { type: "admonition", kind, children: [], position };
  const classes = [...isKnown ? [] : [`callout-${name}`], ...folding ? ["details"] : []];
  if (folding === "open") classes.push("open");
  if (classes.length > 0) node.classes = classes;
  if (title.length === 0 && !isKnown) {
    title = [placedText(name[0].toUpperCase() + name.slice(1), copyOf(position))];
  }
  if (title.length > 0) {
    node.children.push({ type: "title", children: title, position: copyOf(position) });
  }
  return node;
}

export function readQuote(
  tokens: BlockTokens,
  context: Context,
  attributes?: Attributes,
): TreeNode {
  const opening = tokens.take(), position = tokens.position(opening);
  const callout = tokens.reading.has("alert") && tokens.matchParagraph(CALLOUT);
  if (callout) {
    const [first] = tokens.linesOf(callout.input, tokens.all[tokens.at]);
    const rest = restOf(first, callout[0].length);
    const title = context.inline([partOf(rest, rest.text.trimEnd(), 0)]);
    const folding = callout[2] === "" ? undefined : callout[2] === "+" ? "open" : "closed";
    const node = makeCallout(callout[1], title, folding, position);
    tokens.cutParagraph(first.text.length);
    tokens.children(context, node.children);
    return node;
  }
  const children = tokens.children(context), author = attributes?.values.get("attribution");
  if (author) {
    const lines = madeLines(author, tokens.lines[opening.map![0]], 0);
    children.push({
      type: "attribution",
      children: context.inline(lines),
      position: copyOf(position),
    });
  }
  return { type: "blockquote", children, position };
}

export function readAdmonition(tokens: BlockTokens, context: Context): TreeNode {
  const token = tokens.take(), { markup, info } = token;
  const folding = markup === "!!!" ? undefined : markup === "???" ? "closed" : "open";
  const node = makeCallout(
    info,
    quotedTitle(tokens, context, token),
    folding,
    tokens.position(token),
  );
  tokens.children(context, node.children);
  return node;
}

export function readTabs(tokens: BlockTokens, context: Context): TreeNode {
  const tabs = tokens.each("tab", (token) => {
    const position = tokens.position(token);
    const title: TreeNode = {
      type: "title",
      children: quotedTitle(tokens, context, token),
      position: copyOf(position),
    };
    return {
      type: "container",
      kind: "container",
      classes: ["tab"],
      children: tokens.children(context, [title]),
      position,
    };
  });
  return {
    type: "container",
    kind: "container",
    classes: ["tabs"],
    children: tabs,
    position: spanOfNodes(tabs),
  };
}

/** The title in quotes that ends the first line of one of MkDocs' blocks. */
function quotedTitle(tokens: BlockTokens, context: Context, token: Token): TreeNode[] {
  const line = tokens.firstLine(token), { content } = token;
  return context.inline([
    partOf(line, content.slice(1, -1), line.text.length - content.length + 1),
  ]);
}
