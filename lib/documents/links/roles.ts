// Which types of target each role can lead to, and the names that a reference may stand for.
import type { CrossReferenceNode } from "../tree/nodes.ts";

/** A role that is not here leads to the `std` type of its own name, or to anything in its domain. */
const TYPES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "ref": "std:label",
    "numref": "std:label",
    "std:keyword": "std:label",
    "doc": "std:doc",
    "term": "std:term",
    "citation": "std:citation",
    "eq": "math:equation",
    "std:option": "std:cmdoption",
    "py:mod": "py:module",
    "py:func": "py:function",
    "py:deco": "py:function py:method py:class",
    "py:data": "py:data",
    "py:const": "py:data py:attribute",
    "py:class": "py:class py:exception py:type",
    "py:exc": "py:exception py:class",
    "py:meth": "py:method py:classmethod py:staticmethod py:property",
    "py:attr": "py:attribute py:property py:method",
    "py:type": "py:type",
    "rst:dir": "rst:directive rst:directive:option",
    "rst:role": "rst:role",
  }).map(([role, types]) => [role, types.split(" ")]),
);

/** The part of a role or type before its colon. A role that has none is in `std`. */
export function domainOf(roleOrType: string): string {
  const colon = roleOrType.indexOf(":");
  return colon < 0 ? "std" : roleOrType.slice(0, colon);
}

/** The types that a role leads to, the likeliest first. Undefined means all of its domain. */
export function typesOf(role: string): readonly string[] | undefined {
  return TYPES.get(role) ?? (role.startsWith("std:") ? [role] : undefined);
}

/** A reference's target, without a leading dot or the brackets of a call. */
export function bareName({ target }: CrossReferenceNode): string {
  return target.replace(/^\.+|\(\)$/g, "");
}

/** The full names that a name may have within a scope such as `a.b`, innermost first. */
export function namesInScope(name: string, scope = "", separator = "."): string[] {
  const names: string[] = [];
  for (let end = scope.length; end > 0; end = scope.lastIndexOf(separator, end - 1)) {
    names.push(scope.slice(0, end) + separator + name);
  }
  return [...names, name];
}

/**
 * The full names that Sphinx tries for a Python name: as it is, in the current class, in the
 * current module, and in both. A leading dot reverses the order.
 */
export function pythonNames(reference: CrossReferenceNode): string[] {
  const { role, target, scope = "", module } = reference, name = bareName(reference);
  const isRelative = target.startsWith(".") || role === "any";
  if (scope === "" || (role === "py:mod" && !isRelative)) return [name];
  if (module === undefined) {
    return isRelative ? namesInScope(name, scope) : namesInScope(name, scope).reverse();
  }
  const inClass = scope.slice(module === "" ? 0 : module.length + 1);
  const scopes = isRelative ? [scope, module, ""] : ["", inClass, module, scope];
  return [...new Set(scopes)].map((one) => one === "" ? name : `${one}.${name}`);
}

/**
 * The names under which a command-line option may be declared. The target may give a value, as
 * `--level=3` does, and may start with its program, as `git commit -a` does.
 */
export function optionNames({ target, scope }: CrossReferenceNode): string[] {
  const words = target.trim().split(/\s+/, 16);
  const inProgram = (program: string | undefined, rest: readonly string[]) => {
    const typed = rest.join(" ");
    const options = new Set([typed, typed.replace(/(?:\[?=| ).*/s, "")]);
    return [...options].map((option) => program ? `${program}.${option}` : option);
  };
  return [
    ...inProgram(scope?.replace(/\s+/g, "-"), words),
    ...words.slice(1).flatMap((_, at) =>
      inProgram(words.slice(0, at + 1).join("-"), words.slice(at + 1))
    ),
    ...scope ? inProgram(undefined, words) : [],
  ];
}

/** The full names that a reference of any domain may stand for, in the order to try them. */
export function namesOf(reference: CrossReferenceNode, role: string): string[] {
  const { target, scope } = reference;
  switch (domainOf(role)) {
    case "py":
      return pythonNames(reference);
    case "c":
    case "js":
      return namesInScope(bareName(reference), scope);
    case "cpp":
      return namesInScope(bareName(reference), scope, "::");
    default:
      return role === "std:option" ? optionNames(reference) : [target];
  }
}
