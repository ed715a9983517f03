// Sphinx's directives that describe the parts of a program.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import type { Document } from "../model/document.ts";
import { textNode } from "../model/leaves.ts";
import { type Block, type Line, spanOf } from "../model/lines.ts";
import { sameFor } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { either, FLAG, SHORT_TEXT, tolerated } from "./option_kinds.ts";

export const DOTTED_NAME = /^[\p{L}_][\p{L}\p{N}_.]{0,200}/u;
export const UNLISTED = "noindex no-index";
const MODIFIERS = ["final", "abstractmethod", "abstract", "async", "classmethod", "staticmethod"];
const OPTIONS = {
  ...tolerated(`${UNLISTED} ${MODIFIERS.join(" ")} type value annotation canonical property`),
  ...tolerated("noindexentry no-index-entry nocontentsentry no-contents-entry no-typesetting"),
  ...tolerated("single-line-parameter-list single-line-type-parameter-list"),
  module: either(FLAG, SHORT_TEXT),
};

function dotted(...names: string[]): string {
  return names.filter(Boolean).join(".");
}

function signature(line: Line, value: string): TreeNode {
  return { type: "signature", children: [textNode(value, spanOf(line))], position: spanOf(line) };
}

function declare({ document, options }: Use, name: string, stem: string, node: TreeNode): void {
  if (UNLISTED.split(" ").some((option) => options.has(option))) return;
  document.notes.targets.push({ kind: "object", name, stem, node });
}

/** A Python object. `lead` goes before each signature, as `class ` does. */
function pythonObject(kind: string, lead = ""): Directive {
  function run(use: Use): TreeNode {
    const { document, options, parts } = use;
    const { pythonClass } = document;
    const own = DOTTED_NAME.exec(use.argument)?.[0] ?? "";
    const inModule = own.startsWith(`${pythonClass}.`) ? own : dotted(pythonClass, own);
    const name = dotted(options.get("module") ?? document.pythonModule, inModule);
    const { type, value, annotation } = Object.fromEntries(options);
    const before = MODIFIERS.filter((word) => options.has(word)).map((word) => `${word} `).join("");
    const after = (type ? `: ${type}` : "") + (value ? ` = ${value}` : "") +
      (annotation ? ` ${annotation}` : "");
    const children = parts.argument.map((line, at) =>
      signature(line, before + lead + line.text + (at === 0 ? after : ""))
    );
    const node: TreeNode = { type: "apiEntry", kind, name, children };
    if (own) declare(use, name, name, node);

    const holdsMembers = kind === "class" || kind === "exception";
    document.pythonClass = holdsMembers ? inModule : inModule.replace(/\.?[^.]*$/, "");
    use.context.blocks(parts.content, { nodes: children });
    document.pythonClass = pythonClass;
    return node;
  }
  return { argument: "required", options: OPTIONS, content: "optional", run };
}

/** Anything else that has a signature, such as a C function or an environment variable. */
const otherObject: Directive = {
  argument: "required",
  options: { ...OPTIONS, ...tolerated("default") },
  content: "optional",
  run(use) {
    const signatures = use.parts.argument.map((line) => signature(line, line.text));
    const details = ["type", "default"].flatMap((option) => detail(use, option));
    const children = signatures.concat(details, use.blocks());
    return { type: "apiEntry", kind: use.name, name: use.parts.argument[0].text, children };
  },
};

/** An option that is for the reader, as a paragraph. */
function detail(use: Use, option: string): TreeNode[] {
  if (!use.options.get(option)) return [];
  const label: TreeNode = { type: "text", value: `${option[0].toUpperCase()}${option.slice(1)}: ` };
  return [{ type: "paragraph", children: [label, ...use.inline(option)] }];
}

export function setModule({ document, argument }: Use): RstFault | undefined {
  if (DOTTED_NAME.exec(argument)?.[0] !== argument) return { fault: "it needs a module's name" };
  document.pythonModule = argument === "None" ? "" : argument;
  return undefined;
}

function module(use: Use): TreeNode[] | RstFault {
  const fault = setModule(use);
  if (fault) return fault;
  const node = use.document.looseAnchor({ type: "anchor" });
  declare(use, use.argument, `module-${use.argument}`, node);
  // Sphinx shows the synopsis only in its index of modules.
  const value = use.options.get("synopsis") ?? "";
  const synopsis: TreeNode = { type: "comment", value, classes: ["synopsis"] };
  return [node, synopsis, ...detail(use, "platform"), ...use.blocks()];
}

const PYTHON: Directives = {
  module: {
    argument: "required",
    options: tolerated(`${UNLISTED} synopsis platform deprecated no-index-entry`),
    content: "optional",
    run: module,
  },
  currentmodule: { argument: "required", run: (use) => setModule(use) ?? [] },
  function: pythonObject("function"),
  decorator: pythonObject("function", "@"),
  data: pythonObject("data"),
  type: pythonObject("type", "type "),
  exception: pythonObject("exception", "exception "),
  method: pythonObject("method"),
  classmethod: pythonObject("method", "classmethod "),
  staticmethod: pythonObject("method", "static "),
  decoratormethod: pythonObject("method", "@"),
  attribute: pythonObject("attribute"),
  property: pythonObject("property", "property "),
};
const PYTHON_CLASS = pythonObject("class", "class ");

/** `class` sets classes in Docutils, and describes one in Sphinx. Its argument tells which. */
export function pythonClassOr(standard: Directive, document: Document, block: Block): Directive {
  const { text } = block.lines[0];
  const looksPython = /^[\w.]+[([]/.test(text) || (/^[\w.]+$/.test(text) &&
    (document.pythonModule !== "" || (/^\w+\.|^_*[A-Z]/.test(text) && block.lines.length > 1)));
  return looksPython ? PYTHON_CLASS : standard;
}

export const OBJECT_DIRECTIVES: Directives = {
  ...PYTHON,
  ...Object.fromEntries(Object.entries(PYTHON).map(([name, row]) => [`py:${name}`, row])),
  "py:class": PYTHON_CLASS,
  ...sameFor("describe object option cmdoption envvar confval", otherObject),
  ...sameFor("c:function c:macro c:type c:var c:member c:struct c:enum", otherObject),
  ...sameFor("cpp:class cpp:function cpp:type cpp:member", otherObject),
  ...sameFor("js:function js:class js:method js:data js:attribute", otherObject),
};
