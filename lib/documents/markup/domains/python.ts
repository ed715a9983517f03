// Sphinx's Python domain.

import { paragraph, textNode } from "../../tree/build.ts";
import type { Declaration, IndexEntry, TreeNode } from "../../tree/nodes.ts";
import { either, FLAG, SHORT_TEXT, TEXT, tolerated } from "../directives/option_kinds.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import type { Document, Roles } from "../model/document.ts";
import type { Block } from "../model/lines.ts";
import { sphinxId } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { codeReference, domainRoles } from "../roles/references.ts";
import { pairOf } from "./index_entries.ts";
import { pythonFields } from "./info_fields.ts";
import {
  declare,
  dotted,
  joinTexts,
  objectDirective,
  optionAsText,
  ownName,
  readContent,
  type Signature,
  UNLISTED,
} from "./objects.ts";
import { linkAnnotation, linkFieldType, linkParameters } from "./python_types.ts";

export const dottedName = (): RegExp => /^[\p{L}_][\p{L}\p{N}_.]{0,200}/u;
/** The dotted names that a signature starts with: all but the last, and the last. */
const nameStart = (): RegExp =>
  /^((?:[\p{L}\p{M}\p{N}_.]{0,200}\.)?)([\p{L}\p{M}\p{N}_]{1,200}) */u;
const MODIFIERS = ["final", "abstractmethod", "abstract", "async", "classmethod", "staticmethod"];
const OPTIONS = {
  ...tolerated(`${MODIFIERS.join(" ")} property`),
  module: either(FLAG, SHORT_TEXT),
  // This one is ours. autodoc sets it where Sphinx's viewcode would add a link.
  "source-url": TEXT,
};

const linkType = (text: string) => joinTexts(linkFieldType(text));
const FIELDS = pythonFields(linkType, false), NAPOLEON_FIELDS = pythonFields(linkType, true);

/** A signature in its parts. Those in brackets are given without them. */
interface Parsed {
  /** The dotted names before the object's own, with their last dot. */
  prefix: string;
  name: string;
  typeParameters?: string;
  parameters?: string;
  returns?: string;
}

function parseSignature(text: string): Parsed | undefined {
  const [start, prefix, name] = nameStart().exec(text) ?? [];
  if (start === undefined) return undefined;
  const parsed: Parsed = { prefix, name };
  let rest = text.slice(start.length);
  if (rest[0] === "[") {
    const end = rest.endsWith("]") && !rest.includes("](") ? rest.length - 1 : rest.indexOf("](");
    if (end < 0) return undefined;
    parsed.typeParameters = rest.slice(1, end);
    rest = rest.slice(end + 1);
  }
  if (rest === "") return parsed;
  if (rest[0] !== "(") return undefined;
  const arrow = [...rest.matchAll(/\) *-> */g)].at(-1);
  if (arrow) {
    return {
      ...parsed,
      parameters: rest.slice(1, arrow.index),
      returns: rest.slice(arrow.index! + arrow[0].length),
    };
  }
  return rest.endsWith(")") ? { ...parsed, parameters: rest.slice(1, -1) } : undefined;
}

/** The words before a signature. `lead` is the directive's own, such as `class `. */
function leadOf({ options, document }: Use, kind: string, lead: string): string {
  if (options.size === 0) return lead;
  const words = MODIFIERS.filter((word) => options.has(word)).map((word) => {
    if (!document.isProject) return word;
    if (word === "staticmethod") return "static";
    if (kind === "property") return word.replace("method", "");
    return word === "abstract" ? "abstractmethod" : word;
  });
  return words.map((word) => `${word} `).join("") + lead;
}

/** What the options add after a signature: a type, a value or an annotation. */
function tailOf({ options, document }: Use, kind: string): (TreeNode | string)[] {
  if (options.size === 0) return [];
  const { type, value, annotation, canonical } = Object.fromEntries(options);
  const aliased = kind === "type" && document.followsSphinx && canonical;
  return [
    ...type ? [": ", ...linkAnnotation(type, document)] : [],
    ...aliased ? [" = ", ...linkAnnotation(aliased, document)] : [],
    value ? ` = ${value}` : "",
    annotation ? ` ${annotation}` : "",
  ];
}

/** All that follows the name in a signature. */
function afterName(
  parsed: Parsed,
  needsParentheses: boolean,
  document: Document,
): (TreeNode | string)[] {
  const { typeParameters, parameters = needsParentheses ? "" : undefined, returns } = parsed;
  return [
    ...typeParameters === undefined ? [] : ["[", ...linkParameters(typeParameters, document), "]"],
    ...parameters === undefined ? [] : ["(", ...linkParameters(parameters, document), ")"],
    ...returns === undefined
      ? []
      : [document.isProject ? " → " : " -> ", ...linkAnnotation(returns, document)],
  ];
}

/** The line of the general index, in Sphinx's words. `path` is the name within its module. */
function indexEntries(kind: string, lead: string, module: string, path: string): IndexEntry[] {
  const dot = path.lastIndexOf(".");
  const own = path.slice(dot + 1), owner = dot < 0 ? "" : dotted(module, path.slice(0, dot));
  const call = kind === "function" || kind === "method" ? "()" : "";
  if (kind === "exception") return [{ term: path }];
  if (kind === "class") {
    return [{ term: `${path} (${module ? `class in ${module}` : "built-in class"})` }];
  }
  if (owner && kind !== "function" && kind !== "data") {
    const variety = kind !== "method"
      ? ""
      : /\bstatic/.test(lead)
      ? "static "
      : /\bclassmethod/.test(lead)
      ? "class "
      : "";
    const what = kind === "type" ? `type alias in ${owner}` : `${owner} ${variety}${kind}`;
    return [{ term: `${own}${call} (${what})` }];
  }
  if (module) return [{ term: `${path}${call} (in module ${module})` }];
  if (kind === "function") return pairOf("built-in function", `${path}()`);
  return [{ term: kind === "data" ? `${path} (built-in variable)` : path + call }];
}

function readSignature(
  kind: string,
  ownLead: string,
  text: string,
  use: Use,
  index: number,
): Signature {
  const { document, options } = use;
  const { pythonClass, isProject, settings } = document;
  const module = options.get("module") ?? document.pythonModule;
  const lead = leadOf(use, kind, ownLead);
  const tail = index === 0 || isProject ? tailOf(use, kind) : [];
  const parsed = parseSignature(text);
  // Outside a project, a faulty signature is still named by the word that it starts with.
  const typed = parsed
    ? parsed.prefix + parsed.name
    : isProject
    ? undefined
    : dottedName().exec(text)?.[0];
  if (typed === undefined) return { nodes: joinTexts([lead + text, ...tail]), names: [] };

  const repeatsClass = pythonClass !== "" && typed.startsWith(`${pythonClass}.`);
  const path = repeatsClass ? typed : dotted(pythonClass, typed);
  let shown: (TreeNode | string)[] = [text];
  if (parsed && document.followsSphinx) {
    const showsModule = module && !pythonClass && (settings.addModuleNames ?? isProject);
    const prefix = repeatsClass && isProject
      ? parsed.prefix.slice(pythonClass.length + 1)
      : parsed.prefix || (showsModule ? `${module}.` : "");
    const isCalled = isProject && (kind === "function" || kind === "method") && ownLead !== "@";
    shown = [prefix, ownName(document, parsed.name), ...afterName(parsed, isCalled, document)];
  }

  const type = `py:${kind}`, name = dotted(module, path), canonical = options.get("canonical");
  const declarations: Declaration[] = [{ type, name }];
  if (canonical && kind !== "type") declarations.push({ type, name: canonical, alias: true });
  const holdsMembers = kind === "class" || kind === "exception";
  return {
    nodes: joinTexts([lead, ...shown, ...tail]),
    names: [{
      declarations,
      id: sphinxId("", name),
      index: document.followsSphinx ? indexEntries(kind, lead, module, path) : [],
      stem: index === 0 ? name : undefined,
    }],
    scope: holdsMembers ? path : path.slice(0, Math.max(0, path.lastIndexOf("."))),
  };
}

function enter({ document, options }: Use, { scope }: Signature): () => void {
  const { pythonClass, pythonModule } = document;
  document.pythonClass = scope ?? pythonClass;
  if (options.has("module")) document.pythonModule = options.get("module")!;
  return () => {
    document.pythonClass = pythonClass;
    if (options.has("module")) document.pythonModule = pythonModule;
  };
}

function sourceLink({ options }: Use): TreeNode[] {
  const url = options.get("source-url");
  return url
    ? [paragraph([{ type: "link", url, children: [textNode("Source")] }], "api-source")]
    : [];
}

/** A Python object. `lead` goes before each signature, as `class ` does. */
function pythonObject(kind: string, lead = ""): Directive {
  return objectDirective({
    kind,
    options: OPTIONS,
    fields: ({ settings }) => settings.listsKeywordsApart ? NAPOLEON_FIELDS : FIELDS,
    read: (text, use, index) => readSignature(kind, lead, text, use, index),
    enter,
    lead: sourceLink,
  });
}

export function setModule({ document, argument }: Use): RstFault | undefined {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,200}$/u.test(argument)) {
    return { fault: "it needs a module's name" };
  }
  document.pythonModule = argument === "None" ? "" : argument;
  return undefined;
}

function module(use: Use): TreeNode[] | RstFault {
  const fault = setModule(use);
  if (fault) return fault;
  const { argument: name, document } = use;
  const anchor = document.looseAnchor({ type: "anchor" });
  const value = use.options.get("synopsis") ?? "";
  declare(use, anchor, {
    declarations: [{ type: "py:module", name, ...value && { title: value } }],
    id: sphinxId("module", name),
    index: pairOf("module", name),
    stem: `module-${name}`,
  });
  // Sphinx shows the synopsis only in its index of modules.
  const synopsis: TreeNode = { type: "comment", value, classes: ["synopsis"] };
  return readContent(use, [anchor, synopsis, ...optionAsText(use, "platform")]);
}

/** `class` sets classes in Docutils, and describes one in Sphinx. Its argument tells which. */
export function describesPythonClass(document: Document, { lines }: Block): boolean {
  const { text } = lines[0];
  return /^[\w.]+[([]/.test(text) || (/^[\w.]+$/.test(text) &&
    (document.pythonModule !== "" || (/^\w+\.|^_*[A-Z]/.test(text) && lines.length > 1)));
}

export const PYTHON_DIRECTIVES: Directives = {
  "py:module": {
    argument: "required",
    options: tolerated(
      `${UNLISTED} synopsis platform deprecated no-index-entry noindexentry no-contents-entry nocontentsentry no-typesetting`,
    ),
    content: "optional",
    run: module,
  },
  "py:currentmodule": { argument: "required", run: (use) => setModule(use) ?? [] },
  "py:function": pythonObject("function"),
  "py:decorator": pythonObject("function", "@"),
  "py:data": pythonObject("data"),
  "py:type": pythonObject("type", "type "),
  "py:class": pythonObject("class", "class "),
  "py:exception": pythonObject("exception", "exception "),
  "py:method": pythonObject("method"),
  "py:classmethod": pythonObject("method", "classmethod "),
  "py:staticmethod": pythonObject("method", "static "),
  "py:decoratormethod": pythonObject("method", "@"),
  "py:attribute": pythonObject("attribute"),
  "py:property": pythonObject("property", "property "),
};

export const PYTHON_ROLES: Roles = {
  ...domainRoles("py", "mod func data const class meth attr type exc obj"),
  "py:deco": codeReference("py:deco", { prefix: "@" }),
};
