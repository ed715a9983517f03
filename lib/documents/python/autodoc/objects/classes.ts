// Questions about a class that Python would answer from the class object.

import { isDottedName } from "../../read/expressions.ts";
import type { PythonAttribute } from "../../read/model.ts";
import type { ApiAttribute, ApiClass, ApiModule } from "../../resolve/api.ts";
import { BUILTINS } from "../../resolve/builtins.ts";
import { classRole } from "../../resolve/roles.ts";
import { assignedValue } from "../../resolve/scopes.ts";
import { lastPart } from "../../resolve/units.ts";
import { shortName, stringValue } from "../../resolve/values.ts";
import type { Inspector } from "./inspector.ts";

/** The special methods that every class inherits, with a docstring, from `object`. */
export const OBJECT_METHODS: ReadonlySet<string> = new Set(
  ("delattr dir eq format ge getattribute getstate gt hash init init_subclass le lt ne new " +
    "reduce reduce_ex repr setattr sizeof str subclasshook").split(" ").map((one) => `__${one}__`),
);

const BUILTIN_TYPE = new RegExp(
  "^(?:bool|bytearray|bytes|complex|dict|float|frozenset|int|list|memoryview|object|range|set|" +
    "slice|str|tuple|type|[A-Za-z]*(?:Error|Exception|Warning))$",
);

export function isBuiltinType(name: string): boolean {
  return BUILTINS.has(name) && BUILTIN_TYPE.test(name);
}

/** Whether a variable holds a built-in type, or a name from outside that is spelled as classes are. */
export function namesOutsideClass(inspector: Inspector, object: ApiAttribute): boolean {
  const { value = "" } = object, binding = inspector.tracer.bindingOf(object);
  const named = binding && isDottedName(value) ? inspector.evaluate(value, binding) : undefined;
  return named?.kind === "external" &&
    (isBuiltinType(named.name) || /^(?!typing).*\.[A-Z]+[a-z]\w*$/.test(named.name));
}

export function roleOfClass(inspector: Inspector, object: ApiClass): ApiClass["role"] {
  inspector.tracer.ancestorsOf(object);
  return classRole(object);
}

/** Whether a class itself is declared with such a base, by the last part of the base's name. */
export function hasBase(inspector: Inspector, object: ApiClass, name: string): boolean {
  inspector.tracer.ancestorsOf(object);
  return object.bases.some(({ text }) => shortName(text) === name);
}

/** Whether a class has an ancestor from outside whose name ends as the pattern says. */
export function hasOutsideAncestor(inspector: Inspector, object: ApiClass, name: RegExp): boolean {
  return inspector.tracer.ancestorsOf(object)
    .some((one) => typeof one === "string" && name.test(lastPart(one)));
}

/** A class's `__module__`. It may be assigned, and so may the `__name__` that it comes from. */
export function moduleNameOf({ tracer }: Inspector, object: ApiClass): string {
  const assigned = (owner: ApiClass | ApiModule, name: string): string | undefined => {
    const binding = tracer.scopeOf(owner).bindings.get(name);
    return stringValue(binding?.kind === "definition" ? assignedValue(binding) : undefined);
  };
  return assigned(object, "__module__") ?? assigned(object.module, "__name__") ??
    object.module.qualifiedName;
}

/** A class's `__module__` and `__qualname__`, with a dot between. */
export function canonicalNameOf(inspector: Inspector, object: ApiClass): string {
  const inModule = object.qualifiedName.slice(object.module.qualifiedName.length);
  return moduleNameOf(inspector, object) + inModule;
}

/** Whether a class's instances act on being read from another class, as a property does. */
export function isDescriptorClass(inspector: Inspector, object: ApiClass): boolean {
  return inspector.bindingsOf(object, "__get__").length > 0 || isPropertyClass(inspector, object);
}

export function isPropertyClass(inspector: Inspector, object: ApiClass): boolean {
  return hasOutsideAncestor(inspector, object, /^(?:cached_)?property$/);
}

const numberings = new WeakMap<ApiClass, Map<string, number>>();

/** Numbers from 0 the attributes of a class's body that pass a test. Each class gets one numbering. */
function numbered(
  { tracer }: Inspector,
  object: ApiClass,
  counts: (attribute: PythonAttribute) => boolean,
): ReadonlyMap<string, number> {
  let numbers = numberings.get(object);
  if (numbers === undefined) {
    numberings.set(object, numbers = new Map());
    for (const [name, binding] of tracer.scopeOf(object).bindings) {
      const member = binding.kind === "definition" ? binding.written[0].member : undefined;
      if (member?.kind === "attribute" && counts(member)) numbers.set(name, numbers.size);
    }
  }
  return numbers;
}

/** The number of each field of a named tuple, or undefined if the class is not declared as one. */
export function tupleFieldsOf(
  inspector: Inspector,
  object: ApiClass,
): ReadonlyMap<string, number> | undefined {
  if (!hasBase(inspector, object, "NamedTuple")) return undefined;
  return numbered(inspector, object, ({ annotation }) => annotation !== undefined);
}

/** The value of `auto()` for a member of a plain enum, if all the members above it are `auto()` too. */
export function autoValueOf(
  inspector: Inspector,
  object: ApiClass,
  name: string,
): number | undefined {
  const isPlain = hasOutsideAncestor(inspector, object, /^(?:Int)?Enum$/) &&
    inspector.bindingsOf(object, "_generate_next_value_").length === 0;
  if (!isPlain) return undefined;
  let isCounting = true;
  const isAuto = ({ value = "" }: PythonAttribute) => isCounting &&= shortName(value) === "auto";
  const number = numbered(inspector, object, isAuto).get(name);
  return number === undefined ? undefined : number + 1;
}
