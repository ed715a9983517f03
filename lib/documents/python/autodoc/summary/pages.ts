// The page that autosummary makes for a name, from the project's template or from a standard one.

import { compareText } from "../../../../text/order.ts";
import { hasMeta } from "../../docstrings/meta.ts";
import type { ApiClass, ApiModule } from "../../resolve/api.ts";
import { type Entry, fullNameOf } from "../entries/names.ts";
import type { Tools } from "../entries/tools.ts";
import {
  type EntryKind,
  inheritedNames,
  isDefinedIn,
  kindOf,
  listedNames,
  namesInClass,
  namesInModule,
} from "../objects/members.ts";
import type { Member } from "../objects/inspector.ts";
import type { Data } from "./expressions.ts";
import { fillTemplate } from "./jinja.ts";

/** What a project says about the pages. */
export interface Templates {
  /** The text of a template in `templates_path`, such as `autosummary/class.rst`. */
  read(name: string): string | undefined;
  /** The value of `autosummary_context`. */
  context: Readonly<Record<string, Data>>;
}

const TITLE = "{{ fullname | escape | underline }}\n\n";
const IN_MODULE = `${TITLE}.. currentmodule:: {{ module }}\n\n`;

/** A block that lists the names in the variable of the same name. */
function listing(block: string, title: string, prefix = "", options = "", margin = "   "): string {
  const head = `\n.. rubric:: ${title}\n\n.. autosummary::${options}\n`.replaceAll(
    "\n",
    `\n${margin}`,
  );
  const items = `{% for item in ${block} %}\n${margin}   ${prefix}{{ item }}{% endfor %}`;
  return `{% block ${block} %}{% if ${block} %}\n${head}${items}\n{% endif %}{% endblock %}\n`;
}

/** The blocks have the names that a project's own templates may replace. */
const STANDARD = new Map([
  ["autosummary/base.rst", `${IN_MODULE}.. auto{{ objtype }}:: {{ objname }}\n`],
  [
    "autosummary/class.rst",
    `${IN_MODULE}.. autoclass:: {{ objname }}\n` +
    listing("methods", "Methods", "~{{ name }}.").replace(
      "%}",
      "%}\n   .. automethod:: __init__\n",
    ) +
    listing("attributes", "Attributes", "~{{ name }}."),
  ],
  [
    "autosummary/module.rst",
    `${TITLE}.. automodule:: {{ fullname }}\n` +
    listing("attributes", "Module Attributes") + listing("functions", "Functions") +
    listing("classes", "Classes") + listing("exceptions", "Exceptions") +
    listing("modules", "Modules", "", "\n   :toctree:\n   :recursive:", ""),
  ],
]);

/**
 * The text of an entry's page. `options` are the directive's.
 *
 * @throws {StructuredTextError} If a template uses more of Jinja than is supported.
 */
export function pageText(
  tools: Tools,
  entry: Entry,
  options: ReadonlyMap<string, string>,
  templates: Templates | undefined,
): string {
  // A leading `!` asks for the standard template where the project has one of the same name.
  const read = (name: string) =>
    name.startsWith("!")
      ? STANDARD.get(name.slice(1))
      : templates?.read(name) ?? STANDARD.get(name);
  const own = options.get("template");
  const names = own ? [own, `autosummary/${own}.rst`] : [`autosummary/${entry.kind}.rst`];
  const name = names.find((one) => read(one) !== undefined) ?? "autosummary/base.rst";
  const variables = {
    // A template may change a list in it.
    ...structuredClone(templates?.context),
    ...variablesOf(tools, entry, options.has("recursive")),
  };
  return fillTemplate(name, variables, read);
}

function variablesOf(tools: Tools, entry: Entry, isRecursive: boolean): Record<string, Data> {
  const { kind, module, path, member: { value } } = entry, fullname = fullNameOf(entry);
  const objname = path.join("."), isMember = path.length > 1 && value.kind !== "class";
  return {
    fullname,
    module,
    objname,
    name: isMember ? path.at(-1)! : objname,
    ...isMember && { class: path.slice(0, -1).join(".") },
    objtype: kind,
    underline: "=".repeat(fullname.length),
    ...value.kind === "module" && moduleVariables(tools, value.object, isRecursive),
    ...value.kind === "class" && classVariables(tools, value.object),
  };
}

/** For each variable, such as `functions`, its public names, and all of them as `all_functions`. */
function listsOf(lists: Record<string, string[]>): Record<string, string[]> {
  const isPublic = (name: string) => !name.startsWith("_") || name === "__init__";
  return Object.fromEntries(
    Object.entries(lists).flatMap(([variable, names]) => [
      [variable, names.filter(isPublic)],
      [`all_${variable}`, names],
    ]),
  );
}

function moduleVariables(
  tools: Tools,
  module: ApiModule,
  isRecursive: boolean,
): Record<string, Data> {
  const { inspector, settings, docs } = tools, owner = inspector.valueOf(module);
  const listed = settings.autosummary_ignore_module_all
    ? undefined
    : listedNames(inspector, module);
  const members = (listed ?? namesInModule(inspector, module).sort(compareText))
    .map((name) => inspector.member(owner, name))
    .filter((member) =>
      listed || settings.autosummary_imported_members || isDefinedIn(inspector, module, member)
    )
    .filter((member) => !isMarkedPrivate(tools, member));
  const ofKind = (kind: EntryKind) =>
    members.filter((member) =>
      member.value.kind !== "variable" && kindOf(inspector, member) === kind
    )
      .map(({ name }) => name);
  const documented = new Set(
    members.filter((member) => docs.commentOf(member)).map(({ name }) => name),
  );
  const submodules = isRecursive ? inspector.importer.finder.submodules(module.qualifiedName) : [];
  return {
    members: members.map(({ name }) => name),
    ...listsOf({
      functions: ofKind("function"),
      classes: ofKind("class"),
      exceptions: ofKind("exception"),
      attributes: namesInModule(inspector, module).filter((name) => documented.has(name)),
      modules: submodules.filter((name) => listed?.includes(name) ?? true),
    }),
  };
}

/** A page's lists leave out what has `:meta private:`, or they would publish its summary. */
function isMarkedPrivate({ docs }: Tools, member: Member): boolean {
  const doc = docs.commentOf(member) ?? docs.docstringOf(member);
  return doc !== undefined && hasMeta([doc], "private");
}

function classVariables(tools: Tools, object: ApiClass): Record<string, Data> {
  const { inspector } = tools;
  const inherited = inheritedNames(inspector, object);
  const members = [...new Set([...namesInClass(inspector, object), ...inherited, "__init__"])]
    .filter((name) => !isMarkedPrivate(tools, inspector.classMember(object, name)))
    .sort(compareText);
  const kinds = new Map(
    members.map((
      name,
    ) => [name, kindOf(inspector, inspector.classMember(object, name)) ?? "method"]),
  );
  return {
    members,
    inherited_members: inherited.sort(compareText),
    ...listsOf({
      methods: members.filter((name) => kinds.get(name) === "method"),
      attributes: members.filter((name) => /^(?:attribute|property)$/.test(kinds.get(name)!)),
    }),
  };
}
