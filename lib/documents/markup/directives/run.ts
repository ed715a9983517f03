// The table of directives, and what is done for all of them.

import { quote } from "../../../text/wording.ts";
import type { Position, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import {
  type Context,
  type Directive,
  type DirectiveCall,
  type Directives,
  Use,
} from "../model/context.ts";
import { addClasses, type Document } from "../model/document.ts";
import { copyOf } from "../model/lines.ts";
import { classNames, normalizeName, rowOf } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { AUTO_DIRECTIVES } from "./auto.ts";
import { BODY_DIRECTIVES } from "./body.ts";
import { checkParts } from "./check.ts";
import { CODE_DIRECTIVES } from "./code.ts";
import { IMAGE_DIRECTIVES } from "./images.ts";
import { INCLUDE_DIRECTIVES } from "./include.ts";
import { OBJECT_DIRECTIVES, pythonClassOr } from "./objects.ts";
import { SPHINX_DIRECTIVES } from "./sphinx.ts";
import { SETTING_DIRECTIVES } from "./state.ts";
import { define, SUBSTITUTION_DIRECTIVES } from "./substitutions.ts";
import { TABLE_DIRECTIVES } from "./tables.ts";

const DIRECTIVES: Directives = {
  ...BODY_DIRECTIVES,
  ...CODE_DIRECTIVES,
  ...IMAGE_DIRECTIVES,
  ...TABLE_DIRECTIVES,
  ...INCLUDE_DIRECTIVES,
  ...SETTING_DIRECTIVES,
  ...SUBSTITUTION_DIRECTIVES,
  ...SPHINX_DIRECTIVES,
  ...OBJECT_DIRECTIVES,
  ...AUTO_DIRECTIVES,
};

/** Returns the nodes that a directive adds to the text, or reports why it can't. */
export function runDirective(context: Context, call: DirectiveCall): TreeNode[] | undefined {
  const { document } = context;
  const { name, position } = call;
  const directive = findDirective(context, call);
  if (!directive) {
    const names = () => Object.keys({ ...DIRECTIVES, ...context.extensions.directives });
    document.reportUnknown("unknown-directive", position, `there is no directive ${quote(name)}`, {
      name,
      candidates: names,
      hint: context.dialect.name === "rst" ? "for a comment, use one colon" : undefined,
    });
    return undefined;
  }
  const forget = document.checkpoint();
  const made = attempt(context, call, directive);
  if (Array.isArray(made)) return made;
  forget();
  const message = `in the directive ${quote(name)}, ${made.fault}`;
  document.report(made.code ?? "bad-directive", position, message, made.hint);
  return undefined;
}

function findDirective(
  { document, extensions }: Context,
  { name, block }: DirectiveCall,
): Directive | undefined {
  const own = rowOf(extensions.directives, name);
  if (own) return own;
  return name === "class"
    ? pythonClassOr(DIRECTIVES.class, document, block)
    : rowOf(DIRECTIVES, name);
}

function attempt(
  context: Context,
  call: DirectiveCall,
  directive: Directive,
): TreeNode[] | RstFault {
  const parts = context.dialect.splitDirective(directive, call.block);
  if ("fault" in parts) return parts;
  const fault = checkParts(directive, parts);
  if (fault) return fault;
  const use = new Use(context, call, parts);
  const { notes } = use.document;
  const before = { targets: notes.targets.length, links: notes.links.length };
  const made = directive.run(use);
  if ("fault" in made) return made;
  const nodes = Array.isArray(made) ? made : [made];
  for (const node of nodes) complete(use.document, node, call.position);
  if (nodes.length > 0) applyCommonOptions(use, nodes[0]);
  return use.substitution === undefined ? nodes : define(use, use.substitution, nodes, before);
}

/** Gives a position to each node that the directive made itself, and takes note of it. */
function complete(document: Document, node: TreeNode, position: Position): void {
  if (node.position) return;
  node.position = copyOf(position);
  document.noteMadeNode(node);
  for (const child of childrenOf(node)) complete(document, child, position);
}

function applyCommonOptions({ options, document }: Use, node: TreeNode): void {
  const classes = options.get("class"), name = options.get("name");
  if (classes) addClasses(node, classNames(classes));
  if (name) document.notes.targets.push({ kind: "explicit", name: normalizeName(name), node });
}
