// The table of directives, and what is done for all of them.

import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { C_DIRECTIVES } from "../domains/c.ts";
import { JAVASCRIPT_DIRECTIVES } from "../domains/javascript.ts";
import { describesPythonClass, PYTHON_DIRECTIVES } from "../domains/python.ts";
import { RST_DIRECTIVES } from "../domains/rst.ts";
import { STANDARD_DIRECTIVES } from "../domains/standard.ts";
import {
  type Context,
  type Directive,
  type DirectiveCall,
  type Directives,
  type Parts,
  Use,
} from "../model/context.ts";
import { addClasses } from "../model/leaves.ts";
import { copyOf, joinLines } from "../model/lines.ts";
import { classNames, normalizeName, rowOf } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { AUTO_DIRECTIVES } from "./auto.ts";
import { BODY_DIRECTIVES } from "./body.ts";
import { CODE_DIRECTIVES } from "./code.ts";
import { IMAGE_DIRECTIVES } from "./images.ts";
import { INCLUDE } from "./include.ts";
import { LITERAL_INCLUDE } from "./literal_include.ts";
import { SPHINX_DIRECTIVES } from "./sphinx.ts";
import { SETTING_DIRECTIVES } from "./state.ts";
import { define, SUBSTITUTION_DIRECTIVES } from "./substitutions.ts";
import { TABLE_DIRECTIVES } from "./tables.ts";
import { UNKNOWN_DIRECTIVE } from "./unknown.ts";

const DIRECTIVES: Directives = {
  ...BODY_DIRECTIVES,
  ...CODE_DIRECTIVES,
  ...IMAGE_DIRECTIVES,
  ...TABLE_DIRECTIVES,
  include: INCLUDE,
  literalinclude: LITERAL_INCLUDE,
  ...SETTING_DIRECTIVES,
  ...SUBSTITUTION_DIRECTIVES,
  ...SPHINX_DIRECTIVES,
  ...STANDARD_DIRECTIVES,
  ...PYTHON_DIRECTIVES,
  ...C_DIRECTIVES,
  ...JAVASCRIPT_DIRECTIVES,
  ...RST_DIRECTIVES,
  ...AUTO_DIRECTIVES,
};

/** Returns the nodes that a directive adds to the text, or reports why it can't. */
export function runDirective(context: Context, call: DirectiveCall): TreeNode[] | undefined {
  const { document } = context;
  const { name, position } = call;
  const directive = findDirective(context, call);
  if (!directive) {
    const names = () =>
      document.namesLike(name, DIRECTIVES, Object.keys(context.extensions.directives ?? {}));
    document.reportUnknown("unknown-directive", position, `there is no directive ${quote(name)}`, {
      name,
      candidates: names,
      hint: context.dialect.name === "rst" ? "for a comment, use one colon" : undefined,
    });
    if (!document.isProject || call.substitution !== undefined) return undefined;
  }
  const forget = document.checkpoint();
  const made = attempt(context, call, directive ?? UNKNOWN_DIRECTIVE);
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
  const setsClasses = name === "class" && document.domain === "py" && !document.isProject &&
    !describesPythonClass(document, block);
  return setsClasses ? DIRECTIVES.class : document.findInDomains(DIRECTIVES, name);
}

function attempt(
  context: Context,
  call: DirectiveCall,
  directive: Directive,
): TreeNode[] | RstFault {
  const parts = context.dialect.splitDirective(directive, call.block);
  if ("fault" in parts) return parts;
  const { document } = context;
  if (document.isProject && !directive.takesAnyOption) {
    // A project's extensions may add options, and one of those must not cost the directive's content.
    for (const option of parts.options.keys()) {
      if (rowOf(directive.options, option)) continue;
      const message = `the directive ${quote(call.name)} has no option ${quote(option)}`;
      document.reportUnknown("unknown-directive", call.position, message, {
        name: `:${option}:`,
        candidates: () => Object.keys(directive.options ?? {}).map((one) => `:${one}:`),
      });
    }
  }
  if (directive.mayBeEmpty && document.isProject && parts.content.lines.length === 0) return [];
  const fault = checkParts(directive, parts, document.isProject);
  if (fault) return fault;
  const use = new Use(context, call, parts);
  const { notes } = use.document;
  const before = { targets: notes.targets.length, links: notes.links.length };
  const made = directive.run(use);
  if ("fault" in made) return made;
  const nodes = Array.isArray(made) ? made : [made];
  for (const node of nodes) if (!node.position) use.document.place(node, copyOf(call.position));
  if (nodes.length > 0 && directive !== UNKNOWN_DIRECTIVE) applyCommonOptions(use, nodes[0]);
  return use.substitution === undefined ? nodes : define(use, use.substitution, nodes, before);
}

/** Whether a node is a figure, a table or code with a caption, to which Sphinx gives an id. */
function hasCaption(node: TreeNode): boolean {
  const wanted = node.type === "table" ? "title" : "caption";
  return childrenOf(node).some(({ type }) => type === wanted);
}

function applyCommonOptions({ options, document }: Use, node: TreeNode): void {
  const classes = options.get("class"), name = options.get("name");
  if (classes) addClasses(node, classNames(classes));
  if (name) document.notes.targets.push({ kind: "explicit", name: normalizeName(name), node });
  else if (document.isProject && hasCaption(node)) {
    document.notes.targets.push({ kind: "captioned", node });
  }
}

function checkParts(
  directive: Directive,
  parts: Parts,
  takesAnyOption: boolean,
): RstFault | undefined {
  const lenient = takesAnyOption ? { ...directive, takesAnyOption } : directive;
  return checkOptions(lenient, parts.options) ?? checkPresence(directive, parts);
}

function checkOptions(directive: Directive, options: Parts["options"]): RstFault | undefined {
  for (const [name, lines] of options) {
    const kind = rowOf(directive.options, name);
    if (!kind) {
      if (directive.takesAnyOption) continue;
      const meant = nearest(name, Object.keys(directive.options ?? {}));
      const hint = meant ? `did you mean ${quote(meant)}?` : "if it is content, add a blank line";
      return { fault: `there is no option ${quote(name)}`, hint };
    }
    if (!kind.test(joinLines(lines).trim())) {
      return { fault: `the option ${quote(name)} must be ${kind.expects}` };
    }
  }
  return undefined;
}

function checkPresence(directive: Directive, { argument, content }: Parts): RstFault | undefined {
  if (directive.argument === "required" && argument.length === 0) {
    return { fault: "it needs an argument", hint: "put one after the '::'" };
  }
  if (directive.content === "required" && content.lines.length === 0) {
    return { fault: "it needs content", hint: "add a blank line, and then indented text" };
  }
  if (!directive.content && content.lines.length > 0) {
    return { fault: "it takes no content", hint: "to start a block quote, put '..' before it" };
  }
  return undefined;
}
