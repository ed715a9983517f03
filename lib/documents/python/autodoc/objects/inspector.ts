// Works out what a dotted name would hold once its module had run.

import { isDottedName, readExpression } from "../../read/expressions.ts";
import type { ApiAttribute, ApiClass, ApiFunction, ApiModule } from "../../resolve/api.ts";
import { isInstanceAttribute, principal } from "../../resolve/choice.ts";
import { classRole } from "../../resolve/roles.ts";
import { type Target, Tracer } from "../../resolve/tracer.ts";
import type { Binding, DefinitionBinding, Scope } from "../../resolve/units.ts";
import { type Call, callOf, leadingName } from "../../resolve/values.ts";
import { Importer, type ModuleFinder } from "./importer.ts";

/** A function, as some name offers it. */
export interface FunctionValue {
  kind: "function";
  object: ApiFunction;
  /** What it is where it was found. A `bound` method has been given its `self` already. */
  role: ApiFunction["role"] | "bound";
  /** The call of `functools.partial` that fills in some of its parameters. */
  partial?: Call;
}

/** Anything else that is assigned, with its class if that can be read. */
export interface VariableValue {
  kind: "variable";
  object: ApiAttribute;
  instanceOf?: ApiClass;
}

/** What a name holds. It is `missing` if it is surely nowhere, and `unknown` if only a run can tell. */
export type Value =
  | { kind: "module"; object: ApiModule }
  | { kind: "class"; object: ApiClass }
  | { kind: "property"; object: ApiAttribute }
  | FunctionValue
  | VariableValue
  | { kind: "external"; name: string }
  | { kind: "missing" }
  | { kind: "unknown" };

/** A name in a module or a class. */
export interface Member {
  name: string;
  /** The module or class in which the name was asked for. A module itself has none. */
  owner?: ApiModule | ApiClass;
  /** The statements that bind it, in the owner or in the base that it is inherited from. */
  binding?: Binding;
  value: Value;
}

const UNKNOWN: Value = { kind: "unknown" };
/** How many assignments such as `a = b` are followed in a row. */
const MAX_DEPTH = 200;

/** Follows names as the tracer does, and also through instances and the usual wrappers. */
export class Inspector {
  readonly importer: Importer;
  readonly tracer: Tracer;
  readonly #values = new Map<ApiAttribute, Value>();
  #depth = 0;

  constructor(finder: ModuleFinder) {
    this.importer = new Importer(finder);
    this.tracer = new Tracer(this.importer, this.importer.counter);
  }

  /** Imports the longest start of a dotted name that is a module, and follows the rest from there. */
  find(name: string): Member {
    const parts = name.split(".");
    let length = 0;
    while (length < parts.length - 1 && this.importer.has(parts.slice(0, length + 1).join("."))) {
      length++;
    }
    if (length === 0) return this.findModule(name);
    // A package may bind a class under the name of one of its modules, which then is tried too.
    const first = this.findIn(parts.slice(0, length).join("."), parts.slice(length));
    if (first.value.kind !== "missing" || length === 1) return first;
    const second = this.findIn(parts.slice(0, length - 1).join("."), parts.slice(length - 1));
    return second.value.kind === "unknown" ? first : second;
  }

  findModule(name: string): Member {
    const object = this.importer.get(name)?.object;
    if (object !== undefined) return { name, value: { kind: "module", object } };
    if (!this.importer.has(name.split(".")[0])) return { name, value: { kind: "external", name } };
    // A package may offer a module under a name that no file has.
    return name.includes(".") ? this.find(name) : { name, value: { kind: "missing" } };
  }

  findIn(module: string, path: readonly string[]): Member {
    return path.reduce(({ value }, name) => this.member(value, name), this.findModule(module));
  }

  /** What `owner.name` is. */
  member(owner: Value, name: string): Member {
    if (owner.kind === "module") return this.#moduleMember(owner.object, name);
    if (owner.kind === "class") return this.classMember(owner.object, name);
    if (owner.kind === "variable" && owner.instanceOf !== undefined) {
      const found = this.classMember(owner.instanceOf, name), { value } = found;
      // Any code may give an instance more attributes.
      if (value.kind === "missing") return { name, value: UNKNOWN };
      const isMethod = value.kind === "function" && value.role === "method";
      return isMethod ? { ...found, value: { ...value, role: "bound" } } : found;
    }
    if (owner.kind === "external") {
      return { name, value: { kind: "external", name: `${owner.name}.${name}` } };
    }
    if (owner.kind !== "function") {
      return { name, value: owner.kind === "missing" ? owner : UNKNOWN };
    }
    return { name, value: this.valueOf(this.tracer.member(owner.object, name)) };
  }

  #moduleMember(owner: ApiModule, name: string): Member {
    const binding = this.tracer.scopeOf(owner).bindings.get(name);
    const value = binding?.kind === "definition"
      ? this.valueOf(this.tracer.objectOf(binding))
      : this.valueOf(this.tracer.member(owner, name));
    return { name, owner, binding, value: (!binding && this.#lateMember(owner, name)) || value };
  }

  /** A package's `__getattr__` mostly imports the names of `__all__` late, from its own modules. */
  #lateMember(owner: ApiModule, name: string): Value | undefined {
    const { all, bindings, children } = this.tracer.scopeOf(owner).unit;
    if (!all?.has(name) || !bindings.has("__getattr__") || children.has(name)) return undefined;
    for (const child of this.importer.finder.submodules(owner.qualifiedName)) {
      const binding = children.get(child)?.bindings.get(name);
      if (binding?.kind === "definition") return this.valueOf(this.tracer.objectOf(binding));
    }
    return undefined;
  }

  classMember(owner: ApiClass, name: string): Member {
    const bindings = this.bindingsOf(owner, name);
    // `self.x = ...` with nothing said of it does not hide a base's attribute or property.
    const binding = bindings.find((one) => !isBareInstanceAttribute(one)) ?? bindings[0];
    if (binding === undefined) {
      return { name, owner, value: this.valueOf(this.tracer.member(owner, name)) };
    }
    const value = this.valueOf(this.tracer.objectOf(binding));
    const becomesMethod = value.kind === "function" && value.role === "function";
    return { name, owner, binding, value: becomesMethod ? { ...value, role: "method" } : value };
  }

  /** A class and those of its ancestors that can be read, in Python's order. */
  lineageOf(object: ApiClass): ApiClass[] {
    const ancestors = this.tracer.ancestorsOf(object);
    return [object, ...ancestors.filter((one): one is ApiClass => typeof one !== "string")];
  }

  /** The definitions of a name in a class and in each of its ancestors, nearest first. */
  bindingsOf(object: ApiClass, name: string): DefinitionBinding[] {
    return this.lineageOf(object).flatMap((holder) => {
      const binding = this.tracer.scopeOf(holder).bindings.get(name);
      return binding?.kind === "definition" ? [binding] : [];
    });
  }

  /** What a dotted name means in the statements of a definition. */
  evaluate(name: string, within: DefinitionBinding): Value {
    const found = this.tracer.evaluate(name, within);
    if (found.kind !== "unknown" || !name.includes(".")) return this.valueOf(found);
    const dot = name.lastIndexOf(".");
    return this.member(this.evaluate(name.slice(0, dot), within), name.slice(dot + 1)).value;
  }

  /** What a dotted name means in an annotation, where a module's names come before a class's. */
  evaluateType(name: string, scope: Scope): Target {
    const [first, ...rest] = name.split(".");
    let binding = scope.unit.bindings.get(first);
    for (let inner: Scope | undefined = scope; inner && !binding; inner = inner.outer) {
      const found = inner.bindings.get(first);
      if (found?.kind === "definition" && found.written[0].member.kind === "class") binding = found;
    }
    if (binding === undefined) return { kind: "external", name };
    // A dependency's manual knows its types by the names that import them, so it need not be read.
    if (binding.kind === "import" && this.importer.finder.find(binding.module)?.isDependency) {
      return {
        kind: "external",
        name: [binding.module, binding.name ?? [], rest].flat().join("."),
      };
    }
    return this.tracer.path(this.tracer.follow(binding), rest);
  }

  valueOf(target: Target): Value {
    if (target.kind === "module") return { kind: "module", object: target };
    if (target.kind === "class") return { kind: "class", object: target };
    if (target.kind === "function") return { kind: "function", object: target, role: target.role };
    if (target.kind !== "attribute") return target;
    const known = this.#values.get(target);
    if (known !== undefined) return known;
    const isProperty = target.role === "property";
    const plain: Value = isProperty
      ? { kind: "property", object: target }
      : { kind: "variable", object: target };
    // A cycle of assignments that comes back here finds this answer, and ends.
    this.#values.set(target, plain);
    if (this.#depth >= MAX_DEPTH) return plain;
    this.#depth++;
    try {
      const value = (isProperty ? this.#descriptorOf(target) : this.#assignedTo(target)) ?? plain;
      this.#values.set(target, value);
      return value;
    } finally {
      this.#depth--;
    }
  }

  #assignedTo(object: ApiAttribute): Value | undefined {
    const binding = this.tracer.bindingOf(object), { value: expression } = object;
    if (binding === undefined || expression === undefined) return undefined;
    if (isDottedName(expression)) {
      const named = this.evaluate(expression, binding);
      if (named.kind === "variable") {
        return { ...named, object, instanceOf: named.instanceOf ?? this.#enumOf(named.object) };
      }
      return "object" in named ? named : undefined;
    }
    const call = constructorCall(expression);
    if (call === undefined) return undefined;
    const wrapped = this.#wrappedBy(call, binding);
    if (wrapped !== undefined) return wrapped;
    const instanceOf = this.#classMadeBy(this.evaluate(leadingName(expression), binding));
    return instanceOf && { kind: "variable", object, instanceOf };
  }

  /** A call such as `header_property(...)` only looks like `property(...)` if it is of a class of ours. */
  #descriptorOf(object: ApiAttribute): Value | undefined {
    const binding = this.tracer.bindingOf(object)!, { member } = principal(binding.written);
    if (member.kind !== "attribute") return undefined;
    const called = this.evaluate(leadingName(member.value ?? ""), binding);
    return called.kind === "class"
      ? { kind: "variable", object, instanceOf: called.object }
      : undefined;
  }

  #enumOf({ parent }: ApiAttribute): ApiClass | undefined {
    if (parent?.kind !== "class") return undefined;
    this.tracer.ancestorsOf(parent);
    return classRole(parent) === "enum" ? parent : undefined;
  }

  /** The function in a call of `staticmethod`, `classmethod`, `partial` or `partialmethod`. */
  #wrappedBy(call: Call, within: DefinitionBinding): Value | undefined {
    const { name, positional: [first = ""] } = call;
    if (!/^(?:(?:static|class|partial)method|partial)$/.test(name)) return undefined;
    const inner = isDottedName(first) ? this.evaluate(first, within) : UNKNOWN;
    if (inner.kind !== "function") return undefined;
    if (name === "staticmethod" || name === "classmethod") return { ...inner, role: name };
    return { ...inner, partial: call };
  }

  /** A class makes its own instances, and a function those of the class that it is annotated with. */
  #classMadeBy(called: Value): ApiClass | undefined {
    if (called.kind === "class") return called.object;
    if (called.kind !== "function") return undefined;
    const returns = called.object.signature.returns?.replace(/^["']|["']$/g, "") ?? "";
    const made = isDottedName(returns)
      ? this.evaluateType(returns, this.scopeAround(called.object))
      : undefined;
    return made?.kind === "class" ? made : undefined;
  }

  /** The scope that a definition is written in. */
  scopeAround(object: ApiClass | ApiFunction | ApiAttribute): Scope {
    return this.tracer.bindingOf(object)?.scope ?? this.tracer.scopeOf(object.module);
  }
}

/** The parts of a call, whose callee may have type arguments, as in `Setting[int]("port")`. */
export function constructorCall(expression = ""): Call | undefined {
  const callee = leadingName(expression);
  if (expression[callee.length] !== "[") return callOf(expression);
  const [subscript] = readExpression(expression.slice(callee.length)).tokens;
  return callOf(callee + expression.slice(callee.length + subscript.end));
}

/** Whether only `__init__` sets an attribute, and with no comment or docstring. */
export function isBareInstanceAttribute({ written }: DefinitionBinding): boolean {
  return written.every(({ member }) =>
    member.kind === "attribute" && isInstanceAttribute(member) && !member.comment &&
    !member.docstring
  );
}
