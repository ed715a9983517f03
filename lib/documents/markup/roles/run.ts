// Runs a role, for any dialect.

import { quote } from "../../../text/wording.ts";
import { isScriptAddress } from "../../tree/address.ts";
import type { Position, TreeNode } from "../../tree/nodes.ts";
import type { Document, Role } from "../model/document.ts";
import { faultyText, placedText } from "../model/leaves.ts";
import { copyOf } from "../model/lines.ts";
import { refusal } from "../model/links.ts";
import type { RstFault } from "../model/options.ts";
import { splitTitle } from "./references.ts";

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
  const role = document.role(name) ?? externalRole(document, name);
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
    document.place(node, node === nodes[0] ? position : copyOf(position));
  }
  return nodes;
}

/** `external:ROLE` looks only in other projects' inventories, and `external+NAME:ROLE` only in one. */
function externalRole(document: Document, name: string): Role | undefined {
  const [, inventory = "", inner] = /^external(?:\+([^:]+))?:(.+)$/.exec(name) ?? [];
  const role = inner === undefined ? undefined : document.role(inner);
  return role && ((text, raw, context) => {
    const made = role(text, raw, context);
    for (const node of "fault" in made ? [] : [made].flat()) {
      if (node.type === "crossReference") node.inventory = inventory;
    }
    return made;
  });
}

function unknownRole(document: Document, name: string, call: RoleCall): TreeNode[] {
  const { position } = call;
  document.reportUnknown("unknown-role", position, `there is no role ${quote(name)}`, {
    name,
    candidates: () => document.rolesLike(name),
    hint: `define it first, with ${quote(`.. role:: ${name}`)}`,
  });
  if (!document.isProject) return [faultyText(call.typed, position)];
  return [placedText(splitTitle(call.raw).title ?? call.text, position)];
}

function faulty(document: Document, { position, typed }: RoleCall, why: RstFault): TreeNode[] {
  document.report(why.code ?? "bad-role", position, why.fault, why.hint);
  return [faultyText(typed, position)];
}
