// The options of an entry's directive, and the lines that autodoc adds to its docstring.

import { hasMeta } from "../../docstrings/meta.ts";
import { isDottedName } from "../../read/expressions.ts";
import type { ApiClass, ApiObject } from "../../resolve/api.ts";
import { hasDecorator } from "../../resolve/choice.ts";
import { assignedValue } from "../../resolve/scopes.ts";
import { callOf, shortName } from "../../resolve/values.ts";
import { asWritten, shownValue } from "../format/values.ts";
import {
  autoValueOf,
  canonicalNameOf,
  hasBase,
  isDescriptorClass,
  namesOutsideClass,
} from "../objects/classes.ts";
import type { Doc } from "../objects/docs.ts";
import { isMadeBase, NAMED_TUPLE } from "../objects/factories.ts";
import type { VariableValue } from "../objects/inspector.ts";
import { isMadeType } from "../objects/members.ts";
import { type Entry, fullNameOf } from "./names.ts";
import type { Options } from "./options.ts";
import { isClassAlias } from "./text.ts";
import type { Tools } from "./tools.ts";

const FIELD_MAKER = /^(?:[fF]ield|ib|attrib)$/;

/** Options such as `:async:`, `:canonical: a.B` and `:value: 1`. */
export function optionsOf(tools: Tools, entry: Entry, options: Options, docs: Doc[]): string[] {
  const { inspector } = tools, { kind, member: { value } } = entry;
  if (kind === "data" || kind === "attribute") return variableOptions(tools, entry, options, docs);
  if (!("object" in value) || value.kind === "module" || isClassAlias(entry)) return [];
  const written = inspector.tracer.bindingOf(value.object)?.written ?? [];
  const isDecorated = (...names: string[]) =>
    written.some(({ member }) => hasDecorator(member, ...names));
  const isMethod = kind === "method" && value.kind === "function";
  const flags = Object.entries({
    abstractmethod: isMethod && value.object.abstract ||
      kind === "property" && isDecorated("abstractmethod", "abstractproperty"),
    async: value.kind === "function" && value.object.async && kind !== "property",
    classmethod: isMethod && value.role === "classmethod" ||
      kind === "property" && isDecorated("classmethod"),
    staticmethod: isMethod && value.role === "staticmethod",
    final: (isMethod || value.kind === "class" && kind !== "function") && isDecorated("final"),
  }).flatMap(([name, isSet]) => isSet ? [`:${name}:`] : []);
  if (kind === "property") return [...flags, ...typeOption(tools, entry)];
  if (value.kind !== "class" || kind === "function") return flags;
  const canonical = canonicalNameOf(inspector, value.object);
  return canonical === fullNameOf(entry) ? flags : [...flags, `:canonical: ${canonical}`];
}

/** An attribute's annotation may be inherited. A property's is that of its getter's result. */
function typeOption({ inspector, annotations, settings }: Tools, { member }: Entry): string[] {
  const { name, owner, binding, value } = member;
  if (settings.autodoc_typehints === "none") return [];
  const objects: (ApiObject | undefined)[] = ["object" in value ? value.object : undefined];
  if (owner?.kind === "class" && value.kind === "variable") {
    for (const one of inspector.bindingsOf(owner, name)) {
      objects.push(inspector.tracer.objectOf(one));
    }
  } else if (binding?.kind === "definition") {
    const [getter] = callOf(assignedValue(binding))?.positional ?? [];
    const found = getter && isDottedName(getter) ? inspector.evaluate(getter, binding) : undefined;
    if (value.kind === "property" && found?.kind === "function") objects.push(found.object);
  }
  for (const object of objects) {
    if (object?.kind !== "attribute" && object?.kind !== "function") continue;
    const annotation = object.kind === "function" ? object.signature.returns : object.annotation;
    if (!annotation) continue;
    return [`:type: ${annotations.inSignature(annotation, inspector.scopeAround(object))}`];
  }
  return [];
}

function variableOptions(tools: Tools, entry: Entry, options: Options, docs: Doc[]): string[] {
  const annotation = options.get("annotation"), { value } = entry.member;
  if (annotation !== undefined) return annotation ? [`:annotation: ${annotation}`] : [];
  if (value.kind === "function" || isClassAlias(entry)) return [];
  const isHidden = options.has("no-value") || hasMeta(docs, "hide-value");
  const shown = value.kind === "variable" && !isHidden && !isTypeAlias(tools, entry, value)
    ? valueOf(tools, value)
    : undefined;
  return [...typeOption(tools, entry), ...shown ? [`:value: ${shown}`] : []];
}

function valueOf(tools: Tools, { object, instanceOf }: VariableValue): string | undefined {
  const { inspector } = tools, { parent } = object;
  const binding = inspector.tracer.bindingOf(object);
  if (binding === undefined) return object.value && asWritten(object.value);
  let expression = object.value;
  if (parent?.kind === "class" && expression !== undefined) {
    if (instanceOf && isDescriptorClass(inspector, instanceOf) || keepsNoDefaults(tools, parent)) {
      return undefined;
    }
    if (shortName(expression) === "auto") {
      expression = autoValueOf(inspector, parent, object.name)?.toString() ?? expression;
    } else if (FIELD_MAKER.test(shortName(expression)) && parent.decorators.length > 0) {
      expression = callOf(expression)?.keywords.get("default");
    }
  }
  // A stub writes `...` for a value that it does not tell.
  return expression === undefined || expression === "..." && binding.written[0].isStub
    ? undefined
    : shownValue(inspector, expression, binding);
}

/** In a named tuple or a class with slots, the field's name holds a descriptor and not its default. */
function keepsNoDefaults({ inspector }: Tools, owner: ApiClass): boolean {
  return hasBase(inspector, owner, "NamedTuple") ||
    owner.decorators.some((text) =>
      /^(?:attrs?\.)?(?:define|frozen|mutable)\b|slots=True/.test(text)
    );
}

function isTypeAlias(
  { annotations, inspector }: Tools,
  entry: Entry,
  value: VariableValue,
): boolean {
  const { object } = value;
  return isClassAlias(entry) && object.value !== undefined ||
    namesOutsideClass(inspector, object) ||
    annotations.isAlias(object, inspector.scopeAround(object));
}

/** The line that ends the description of an alias. */
export function aliasLine(tools: Tools, entry: Entry, docs: Doc[]): string | undefined {
  const { annotations, inspector } = tools, { owner, value } = entry.member;
  if (value.kind === "class" && (isClassAlias(entry) || entry.kind === "attribute")) {
    const isExplained = owner?.kind === "module" && docs.length > 0;
    const role = annotations.role(canonicalNameOf(inspector, value.object));
    return isExplained ? undefined : `alias of ${role}`;
  }
  if (value.kind !== "variable" || value.object.value === undefined) return undefined;
  const scope = inspector.scopeAround(value.object);
  if (isTypeAlias(tools, entry, value)) {
    return `alias of ${annotations.inText(value.object.value, scope)}`;
  }
  const call = isMadeType(value) ? callOf(value.object.value) : undefined;
  if (call === undefined || call.positional.length === 0) return undefined;
  const [name, ...types] = call.positional;
  const parts = types.map((type) => annotations.inText(type, scope));
  if (call.name === "NewType") return `alias of ${parts.join(", ")}`;
  for (const [keyword, text] of call.keywords) {
    const isFlag = text === "True" || text === "False";
    parts.push(`${keyword}=${isFlag ? text : `\\ ${annotations.inText(text, scope)}`}`);
  }
  return `alias of TypeVar(${[asWritten(name), ...parts].join(", ")})`;
}

/** The line that `:show-inheritance:` adds. */
export function basesLine({ annotations, inspector }: Tools, object: ApiClass): string {
  inspector.tracer.ancestorsOf(object);
  const scope = inspector.scopeAround(object);
  const bases = object.bases.map(({ text, target }) => {
    if (text === NAMED_TUPLE) return annotations.role("tuple");
    if (typeof target === "string" || !isDottedName(text)) return annotations.inText(text, scope);
    return annotations.role(isMadeBase(target.name) ? "tuple" : canonicalNameOf(inspector, target));
  });
  return `Bases: ${bases.join(", ") || annotations.role("object")}`;
}
