import { TextBuffer } from "../../../text/text_buffer.ts";
import type { TreeNode } from "../nodes.ts";
import { walk } from "../walk.ts";

const UNSHOWN_FIELDS = ["type", "children", "position", "plain"];

// Once both of these are passed, the depth is written as a number. Indentation would be most of the output.
const ALWAYS_INDENTED_DEPTH = 20;
const ALWAYS_INDENTED_LENGTH = 10_000_000;

/** Writes a line for each node, with its type, its fields and the line and column where it starts. */
export function writeOutline(tree: TreeNode): string {
  if (tree.type === "root" && tree.children.length === 0) return "";
  const written = new TextBuffer();
  let depth = 0;
  walk(tree, {
    enter(node: TreeNode): void {
      const isCostly = depth > ALWAYS_INDENTED_DEPTH && written.length > ALWAYS_INDENTED_LENGTH;
      written.add(`${isCostly ? `[${depth}] ` : "  ".repeat(depth)}${describe(node)}\n`);
      depth++;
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
