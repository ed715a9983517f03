// The addresses and anchors in HTML that `--raw-html` lets through.
import type { Position, RawNode, TreeNode } from "../../tree/nodes.ts";
import { escapeHtml } from "../html/escape.ts";

/** Comments and scripts are matched too, so that the tags inside them are passed over. */
const TAG = /<!--[^]*?(?:-->|$)|<script\b[^<>]*>[^]*?(?:<\/script|$)|<[a-z][^<>]*>/gi;
const ATTRIBUTE = /(\s)([\w:-]+)(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;

/** An attribute's value, and where its tag stands. */
export interface Attribute {
  name: string;
  value: string;
  position: Position | undefined;
}

export function isRawHtml(node: TreeNode): node is RawNode {
  return node.type === "raw" && node.format.split(" ").includes("html");
}

/** Returns the HTML with each attribute's value as `change` gives it, where it gives one. */
export function changeAttributes(
  node: RawNode,
  change: (attribute: Attribute) => string | undefined,
): string {
  const positionAt = positionFinder(node);
  const changeTag = (tag: string, position: Position | undefined) =>
    tag.replace(ATTRIBUTE, (whole, space, name, equals, double, single, bare) => {
      const value = (double ?? single ?? bare).replaceAll("&amp;", "&");
      const changed = change({ name: name.toLowerCase(), value, position });
      return changed === undefined ? whole : `${space}${name}${equals}"${escapeHtml(changed)}"`;
    });
  return node.value.replace(TAG, (match: string, index: number) => {
    if (match.startsWith("<!--")) return match;
    const end = match.indexOf(">") + 1;
    return changeTag(match.slice(0, end), positionAt(index)) + match.slice(end);
  });
}

export function anchorsIn(node: RawNode): string[] {
  const anchors: string[] = [];
  changeAttributes(node, ({ name, value }) => {
    if (name === "id" || name === "name") anchors.push(value);
    return undefined;
  });
  return anchors;
}

/** Lines are counted back from the node's end, since a directive's own lines come before the HTML. */
function positionFinder({ value, position }: RawNode): (index: number) => Position | undefined {
  if (position === undefined || !value.includes("\n")) return () => position;
  let line = position.end.line - value.trimEnd().split("\n").length + 1;
  let counted = 0;
  return (index) => {
    for (; counted < index; counted++) if (value[counted] === "\n") line++;
    const start = { ...position.start, line: Math.max(line, position.start.line) };
    return { ...position, start };
  };
}
