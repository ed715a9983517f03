// The two kinds of node that only an API reference has.
import { rubric } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";

/** A title within an entry, such as `Parameters`. */
export function label(children: TreeNode[]): TreeNode {
  return rubric(children, "api-label");
}

/** A reference to a full dotted name. It is no problem if it leads nowhere. */
export function reference(target: string, shown: TreeNode): TreeNode {
  return { type: "crossReference", role: "py:obj", target, implicit: true, children: [shown] };
}
