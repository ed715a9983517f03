import { isDottedName } from "../read/expressions.ts";
import type { Guard, Member, PythonFunction } from "../read/model.ts";
import type { Written } from "./units.ts";
import { leadingName, shortName } from "./values.ts";

const PROPERTY_DECORATOR = /property$|^(?:reify|getter|setter|deleter|DynamicClassAttribute)$/i;
/** Those of functools, multipledispatch, plum, multimethod and their kin. */
const DISPATCH_DECORATOR =
  /(?:^|\.)_?(?:(?:single|multi|type)?dispatch(?:method|er)?(?:\.\w+)?|multimethod|ovld)$/;
const REGISTRATION = /^([^.]+)\.(?:register|dispatch)$/;

/** Whether a definition has one of these decorators, by the last part of its name. */
export function hasDecorator(member: Member, ...names: string[]): boolean {
  return member.kind !== "attribute" &&
    (member.decorators?.some((text) => names.includes(shortName(text))) ?? false);
}

export function isOverload(member: Member): boolean {
  return hasDecorator(member, "overload");
}

/** Whether a function is one of several that share a name and are chosen by their arguments' types. */
export function isVariant(member: Member): boolean {
  return member.kind === "function" &&
    (registeredWith(member) === member.name ||
      (member.decorators?.some((text) => DISPATCH_DECORATOR.test(leadingName(text))) ?? false));
}

/** The name of the function to which `@name.register` or `@name.dispatch` adds a variant. */
export function registeredWith(member: Member): string | undefined {
  const decorators = member.kind === "function" ? member.decorators ?? [] : [];
  return decorators.map((text) => REGISTRATION.exec(leadingName(text))?.[1]).find(Boolean);
}

/** Whether a function is the setter or deleter of a property. */
export function isAccessor(member: Member): boolean {
  return hasDecorator(member, "setter", "deleter");
}

/** Whether a value is a call of `property` or its kin. `StringProperty()` is just an object. */
export function makesProperty(value: string | undefined): boolean {
  return value !== undefined && value.endsWith(")") && shortName(value).endsWith("property");
}

export function isProperty(member: PythonFunction): boolean {
  return member.decorators?.some((text) => PROPERTY_DECORATOR.test(shortName(text))) ?? false;
}

/** Whether an attribute is one that `__init__` sets, such as `self.x`. */
export function isInstanceAttribute(member: Member): boolean {
  return member.name.includes(".");
}

/**
 * Of the definitions of one name, the one to show. A stub's counts only where the source has none,
 * or makes its function or class by a call.
 */
export function principal(written: readonly Written[]): Written {
  return written.reduce((chosen, next) => {
    const onlyDeclared = next.isStub && !chosen.isStub;
    if (!onlyDeclared) return replaces(next.member, chosen.member) ? next : chosen;
    const isMade = chosen.member.kind === "attribute" && !isDottedName(chosen.member.value ?? "");
    return isMade && next.member.kind !== "attribute" ? next : chosen;
  });
}

function replaces(later: Member, earlier: Member): boolean {
  if (isInstanceAttribute(later)) return false;
  if (isInstanceAttribute(earlier)) return true;
  if (isVariant(later) && isVariant(earlier)) return false;
  if (isAccessor(later) || isOverload(later)) return earlier.kind === "attribute";
  if (isOverload(earlier)) return later.kind === "function";
  if (later.kind === "attribute" && later.value === undefined) return false;
  if (later.kind === earlier.kind && isUsualBranch(later, earlier)) return true;
  if (later.kind === "attribute") {
    if (earlier.kind === "attribute") return later.guard === undefined || !earlier.value;
    return later.guard === undefined && !wraps(later.value!, later.name);
  }
  if (later.guard === undefined || earlier.kind === "attribute") return true;
  return earlier.docstring === undefined && later.docstring !== undefined;
}

/** Whether an earlier statement is only for Windows or an old Python, and a later one is not. */
export function isUsualBranch(later: { guard?: Guard }, earlier: { guard?: Guard }): boolean {
  return earlier.guard === "niche" && later.guard !== "niche";
}

/** Whether a statement is a fallback, or is only for Windows or an old Python. */
export function isSecondChoice({ guard }: { guard?: Guard }): boolean {
  return guard === "fallback" || guard === "niche";
}

/** Whether a value is like `decorate(name)`, which is how decorators were once written. */
function wraps(value: string, name: string): boolean {
  return leadingName(value) !== value && value.split(/[^\p{ID_Continue}]+/u).includes(name);
}
