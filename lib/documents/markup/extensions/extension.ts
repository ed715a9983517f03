// What a Sphinx extension is here: the roles and directives that it adds.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Directives } from "../model/context.ts";
import type { Roles } from "../model/document.ts";

export interface Extension {
  roles?: Roles;
  directives?: Directives;
}

/** A container whose class says what it is, such as `tabs` or `details`. */
export function box(className: string, children: TreeNode[]): TreeNode & { children: TreeNode[] } {
  return { type: "container", kind: "container", classes: [className], children };
}
