import { TextBuffer } from "../../text/text_buffer.ts";
import type { TreeNode } from "../nodes.ts";
import { walk } from "../walk.ts";

const UNSHOWN_FIELDS = ["type", "children", "position", "plain"];

/** Writes a line for each node, with its type, its fields and the line and column where it starts. */
export function writeOutline(tree: TreeNode): string {
  if (tree.type === "root" && tree.children.length === 0) return "";
  const written = new TextBuffer();
  let depth = 0;
  walk(tree, {
    enter(node: TreeNode): void {
      written.add(`${"  ".repeat(depth++)}${describe(node)}\n`);
    },
    leave(): void {
      depth--;
    },
  });
  return written.toString();
}

function describe(node: TreeNode): string {
  let line: string = node.type;
  for (const [key, value] of Object.entries(node)) {
    if (value === undefined || UNSHOWN_FIELDS.includes(key)) continue;
    line += ` ${key === "value" ? "" : `${key}=`}${JSON.stringify(value)}`;
  }
  const start = node.position?.start;
  return start ? `${line} ${start.line}:${start.column}` : line;
}
