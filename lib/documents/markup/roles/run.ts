// Runs a role, for any dialect.

import { quote } from "../../../text/wording.ts";
import { isScriptAddress } from "../../tree/address.ts";
import type { Position, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { faultyText } from "../model/leaves.ts";
import { copyOf } from "../model/lines.ts";
import { refusal } from "../model/links.ts";
import type { RstFault } from "../model/options.ts";

/** A role as it was typed. */
export interface RoleCall {
  /** Its name in lower case, or the empty string for the default role. */
  name: string;
  /** Its text, with the dialect's escapes applied. */
  text: string;
  /** Its text as typed. */
  raw: string;
  /** All of its markup, which is shown if it is faulty. */
  typed: string;
  position: Position;
}

/** Returns a role's nodes, with positions. A faulty role is reported and returned as typed. */
export function runRole(document: Document, call: RoleCall): TreeNode[] {
  const { position } = call;
  const name = call.name || document.defaultRole || document.settings.defaultRole || "title";
  const role = document.role(name);
  if (!role) return unknownRole(document, name, call);
  const made = role(call.text, call.raw, { name, document, position });
  if ("fault" in made) return faulty(document, call, made);
  const nodes = Array.isArray(made) ? made : [made];
  for (const node of nodes) {
    if (node.type === "link" && isScriptAddress(node.url)) {
      return faulty(document, call, { code: "refused-address", fault: refusal(node.url) });
    }
  }
  for (const node of nodes) {
    if (node.type === "crossReference" && !call.name) node.implicit = true;
    complete(document, node, node === nodes[0] ? position : copyOf(position));
  }
  return nodes;
}

function complete(document: Document, node: TreeNode, position: Position): void {
  node.position = position;
  document.noteMadeNode(node);
  for (const child of childrenOf(node)) {
    if (!child.position) complete(document, child, copyOf(position));
  }
}

function unknownRole(document: Document, name: string, call: RoleCall): TreeNode[] {
  const { position } = call;
  document.reportUnknown("unknown-role", position, `there is no role ${quote(name)}`, {
    name,
    candidates: () => document.roleNames(),
    hint: `define it first, with ${quote(`.. role:: ${name}`)}`,
  });
  return [faultyText(call.typed, position)];
}

function faulty(document: Document, { position, typed }: RoleCall, why: RstFault): TreeNode[] {
  document.report(why.code ?? "bad-role", position, why.fault, why.hint);
  return [faultyText(typed, position)];
}
