/** Tells exceptions, enums and dataclasses from other classes, and how a class is called. */
import type { Parameter } from "../read/model.ts";
import type { ApiAttribute, ApiClass, Signature } from "./api.ts";
import type { Defined } from "./definitions.ts";
import { searchedFor } from "./outside.ts";
import { lastPart } from "./units.ts";
import { callOf, leadingName, shortName } from "./values.ts";
import { isSpecial } from "./visibility.ts";

/** Gives what a class's body defines, in source order. */
export type OwnMembers = (object: ApiClass) => Defined[];

const EXCEPTION =
  /(?:Error|Exception|ExceptionGroup|Warning|^error|^(?:System|Generator)Exit|Interrupt|^Stop\w*Iteration)$/;
const ENUM = /^(?:Int|Str|Repr)?Enum$|^(?:Int)?Flag$/;
const DATACLASS = /(?:^|\.)dataclass$/;
const ATTRS_CLASS = /^(?:attrs?\.)?(?:define|frozen|mutable|attrs)$|^attr\.(?:s|dataclass)$/;
const FIELD_MAKER = /^(?:[fF]ield|ib|attrib)$/;

export function classRole(object: ApiClass): ApiClass["role"] {
  const names = object.ancestors.map((one) => typeof one === "string" ? lastPart(one) : "");
  if (names.some((name) => EXCEPTION.test(name))) return "exception";
  const isEnum = object.ancestors.some((one) => {
    return typeof one === "string" ? ENUM.test(lastPart(one)) : one.qualifiedName === "enum.Enum";
  });
  if (isEnum) return "enum";
  return dataclassDecorator(object) === undefined ? "class" : "dataclass";
}

/** Marks the attributes of a class that are enum members or fields. */
export function markAttributes(object: ApiClass, members: Defined[]): void {
  const isRecord = hasFields(object) || derivesFrom(object, "TypedDict");
  for (const member of members) {
    if (member.kind !== "attribute" || member.role !== "class") continue;
    if (isRecord && isField(member)) member.role = "field";
    else if (object.role === "enum" && isEnumMember(member)) member.role = "enum-member";
  }
}

function isEnumMember({ name, value }: ApiAttribute): boolean {
  const isReserved = isSpecial(name) || /^_.*_$|^__/.test(name);
  return value !== undefined && !isReserved && shortName(value) !== "nonmember";
}

function isField({ annotation, role, value }: ApiAttribute): boolean {
  if (role !== "class" && role !== "field") return false;
  if (annotation === undefined) return FIELD_MAKER.test(shortName(value ?? ""));
  return shortName(annotation.replace(/^['"]/, "")) !== "ClassVar";
}

function dataclassDecorator(object: ApiClass): string | undefined {
  return object.decorators.find((text) => DATACLASS.test(leadingName(text)) || isOfAttrs(text));
}

function isOfAttrs(decorator: string): boolean {
  return ATTRS_CLASS.test(leadingName(decorator));
}

function derivesFrom(object: ApiClass, name: string): boolean {
  return object.bases.some(({ text }) => shortName(text) === name);
}

/** Whether a class's constructor is made from its annotations. */
function hasFields(object: ApiClass): boolean {
  return dataclassDecorator(object) !== undefined || derivesFrom(object, "NamedTuple");
}

/** A class's signature: that of the first constructor in its resolution order, if that is ours. */
export function classSignature(object: ApiClass, ownMembers: OwnMembers): Signature | undefined {
  if (object.role === "enum") return undefined;
  for (const holder of [object, ...searchedFor("__init__", object.ancestors)]) {
    const members = ownMembers(holder);
    const constructor = members.find(({ name }) => name === "__init__") ??
      members.find(({ name }) => name === "__new__");
    if (constructor?.kind === "function") {
      return signatureWith(withoutSelf(constructor.signature.parameters));
    }
    if (hasFields(holder) && callOf(dataclassDecorator(holder))?.keywords.get("init") !== "False") {
      return signatureWith(fieldParameters(holder, ownMembers));
    }
  }
  return undefined;
}

/** A method's parameters as its caller sees them. */
export function withoutSelf(parameters: readonly Parameter[]): Parameter[] {
  return parameters.slice(parameters[0]?.kind === "var-positional" ? 0 : 1);
}

function signatureWith(parameters: Parameter[]): Signature {
  return { parameters, returns: undefined, typeParameters: [] };
}

/** The fields of the bases come first, and keyword-only fields last. */
function fieldParameters(object: ApiClass, ownMembers: OwnMembers): Parameter[] {
  const fields = new Map<string, Parameter | undefined>();
  for (const holder of [object, ...object.ancestors].reverse()) {
    if (typeof holder === "string" || !hasFields(holder)) continue;
    let byKeyword = callOf(dataclassDecorator(holder))?.keywords.get("kw_only") === "True";
    for (const member of ownMembers(holder)) {
      if (member.kind !== "attribute" || !isField(member)) continue;
      // For a private field, attrs makes a public parameter.
      const name = holder.decorators.some(isOfAttrs) ? member.name.replace(/^_+/, "") : member.name;
      if (shortName(member.annotation ?? "") === "KW_ONLY") byKeyword = true;
      else fields.set(name, fieldParameter({ ...member, name }, byKeyword));
    }
  }
  const parameters = [...fields.values()].flatMap((parameter) => parameter ?? []);
  return ["ordinary", "keyword-only"].flatMap((kind) => parameters.filter((p) => p.kind === kind));
}

function fieldParameter(field: ApiAttribute, byKeyword: boolean): Parameter | undefined {
  const call = callOf(field.value);
  const options = call && FIELD_MAKER.test(call.name) ? call.keywords : undefined;
  if (options?.get("init") === "False") return undefined;
  const factory = options?.get("default_factory") ?? options?.get("factory");
  const made = factory && (leadingName(factory) === factory ? factory + "()" : "...");
  const value = options ? options.get("default") ?? made : field.value;
  const isKeywordOnly = options?.has("kw_only") ? options.get("kw_only") === "True" : byKeyword;
  return {
    name: field.name,
    kind: isKeywordOnly ? "keyword-only" : "ordinary",
    annotation: field.annotation,
    ...value !== undefined && { default: value },
  };
}
