// Lists what a module or a class holds, and tells which directive describes each member.

import type { ApiClass, ApiModule } from "../../resolve/api.ts";
import { isInstanceAttribute } from "../../resolve/choice.ts";
import { outsideBaseDefines } from "../../resolve/outside.ts";
import type { Binding, DefinitionBinding } from "../../resolve/units.ts";
import { leadingName, shortName } from "../../resolve/values.ts";
import {
  hasOutsideAncestor,
  isDescriptorClass,
  isPropertyClass,
  moduleNameOf,
  namesOutsideClass,
  OBJECT_METHODS,
  roleOfClass,
} from "./classes.ts";
import { isMadeBase, slotsOf } from "./factories.ts";
import { commentOn } from "./docs.ts";
import { type Inspector, isBareInstanceAttribute, type Member, type Value } from "./inspector.ts";

/** The Python domain's directives that autodoc writes. */
export type EntryKind =
  | "module"
  | "exception"
  | "class"
  | "function"
  | "decorator"
  | "data"
  | "method"
  | "property"
  | "attribute";

/** The names that a module has once it is imported, in the order of its source. */
export function namesInModule(inspector: Inspector, module: ApiModule): string[] {
  const { bindings, files } = inspector.tracer.scopeOf(module).unit;
  const deletedAt = new Map(files[0]?.deletions?.map(({ name, line }) => [name, line]));
  return [...bindings].flatMap(([name, binding]) => {
    const line = binding.kind === "import" ? binding.line : binding.written.at(-1)!.member.line;
    const isThere = line > (deletedAt.get(name) ?? 0) && existsAtRunTime(binding) &&
      !isMadeBase(name);
    return isThere ? [name] : [];
  });
}

/** The names in a module's `__all__`, if it has one. */
export function listedNames(inspector: Inspector, module: ApiModule): string[] | undefined {
  const { all, offered } = inspector.tracer.scopeOf(module).unit;
  return all && [...offered];
}

/** A documented attribute counts even under `if TYPE_CHECKING:`, since Sphinx reads it from source. */
function existsAtRunTime(binding: Binding): boolean {
  if (binding.kind === "import") return binding.guard !== "typing";
  return binding.written.some(({ member }) => member.guard !== "typing") ||
    commentOn(binding) !== undefined;
}

/** Whether a module's member was written in that module, as its `__module__` would say. */
export function isDefinedIn(inspector: Inspector, module: ApiModule, member: Member): boolean {
  const { value, binding } = member;
  if (value.kind === "class") return moduleNameOf(inspector, value.object) === module.qualifiedName;
  if (value.kind === "function") return value.object.module === module;
  return binding?.kind === "definition";
}

/** The names that a class itself defines. An instance attribute counts only if it is documented. */
export function namesInClass(inspector: Inspector, object: ApiClass): string[] {
  return [...inspector.tracer.scopeOf(object).bindings].flatMap(([name, binding]) => {
    const isThere = binding.kind === "definition" && existsAtRunTime(binding) &&
      !isBareInstanceAttribute(binding) && !isRemovedField(binding) && !isMadeBase(name);
    return isThere ? [name] : [];
  });
}

/**
 * The names that count as a class's own though its body lacks them: a dataclass's `__init__`, the
 * inherited keys of a `TypedDict`, and the slots of the nearest class that has `__slots__`.
 */
export function adoptedNames(inspector: Inspector, object: ApiClass): string[] {
  if (hasOutsideAncestor(inspector, object, /^TypedDict$/)) {
    return inheritedNames(inspector, object);
  }
  const list = inspector.bindingsOf(object, "__slots__")[0]?.written.at(-1)?.member;
  const slots = list?.kind === "attribute" ? slotsOf(list).map(({ name }) => name) : [];
  return roleOfClass(inspector, object) === "dataclass" ? [...slots, "__init__"] : slots;
}

/** attrs takes `x = attr.ib()` out of its class, so only a comment or an annotation leaves a trace. */
function isRemovedField(binding: DefinitionBinding): boolean {
  const [{ member }] = binding.written;
  return member.kind === "attribute" && member.annotation === undefined &&
    /^attr\.(?:ib|attrib)$/.test(leadingName(member.value ?? "")) && !commentOn(binding);
}

/**
 * The names that a class inherits and does not override. Those in the body of a base named in
 * `excluded` are left out. As in Sphinx, what that base inherits or sets on `self` is kept.
 */
export function inheritedNames(
  inspector: Inspector,
  object: ApiClass,
  excluded?: ReadonlySet<string>,
): string[] {
  const seen = new Set(namesInClass(inspector, object)),
    names: string[] = [],
    outside: string[] = [];
  for (const base of inspector.tracer.ancestorsOf(object)) {
    if (typeof base === "string") {
      outside.push(base);
      continue;
    }
    const { bindings } = inspector.tracer.scopeOf(base);
    for (const name of namesInClass(inspector, base)) {
      const isHidden = seen.has(name) || outside.some((one) => outsideBaseDefines(one, name));
      const isExcluded = excluded?.has(base.name) && isInBody(bindings.get(name)!);
      if (!isHidden && !isExcluded) names.push(name);
      seen.add(name);
    }
  }
  return names;
}

function isInBody(binding: Binding): boolean {
  return binding.kind === "import" ||
    binding.written.some(({ member }) => !isInstanceAttribute(member));
}

/** Whether a value is made by `TypeVar` or `NewType`, which Sphinx describes as a class. */
export function isMadeType(value: Value): boolean {
  return value.kind === "variable" &&
    /^(?:TypeVar|NewType)$/.test(shortName(value.object.value ?? ""));
}

/** Whether a variable is declared with a type, and is given no value. */
export function isOnlyAnnotated({ binding }: Member): boolean {
  return binding?.kind === "definition" &&
    binding.written.every(({ member }) =>
      member.kind === "attribute" && member.annotation !== undefined &&
      (member.value === undefined || isInstanceAttribute(member))
    );
}

/** The directive that describes a member, or undefined if what it holds can't be read. */
export function kindOf(
  inspector: Inspector,
  { name, owner, value }: Member,
): EntryKind | undefined {
  const inClass = owner?.kind === "class";
  switch (value.kind) {
    case "module":
      return inClass ? "attribute" : "module";
    case "class":
      return roleOfClass(inspector, value.object) === "exception" ? "exception" : "class";
    case "function":
      return !inClass ? "function" : kindByDecorator(inspector, value) ?? "method";
    case "property":
      return !inClass ? "data" : kindByDecorator(inspector, value) ?? "property";
    case "variable":
      if (!inClass) {
        return isMadeType(value) || namesOutsideClass(inspector, value.object) ? "class" : "data";
      }
      return value.instanceOf && isPropertyClass(inspector, value.instanceOf)
        ? "property"
        : "attribute";
  }
  return inClass && OBJECT_METHODS.has(name) ? "method" : undefined;
}

/** A decorator that is a descriptor class makes a property or an attribute of a method. */
function kindByDecorator(
  inspector: Inspector,
  value: Value & { kind: "function" | "property" },
): EntryKind | undefined {
  const binding = inspector.tracer.bindingOf(value.object);
  const member = binding?.written.find(({ member }) => member.kind === "function")?.member;
  const [outermost] = member?.kind === "function" ? member.decorators ?? [] : [];
  // With arguments, the class makes a decorator, and what that returns is not known.
  if (outermost === undefined || outermost !== leadingName(outermost)) return undefined;
  const decorator = inspector.evaluate(outermost, binding!);
  if (decorator.kind !== "class") return undefined;
  const { object } = decorator;
  if (isPropertyClass(inspector, object) || object.name === "cached_property") return "property";
  const isCallable = inspector.bindingsOf(object, "__call__").length > 0;
  return isDescriptorClass(inspector, object) && !isCallable ? "attribute" : undefined;
}
