import { isDottedName, oneLine } from "../read/expressions.ts";
import type { ApiAttribute, ApiClass, ApiModule, ApiObject } from "./api.ts";
import { principal } from "./choice.ts";
import { type Defined, defineObject, ofKind } from "./definitions.ts";
import { linearize } from "./linearize.ts";
import { mayHaveMembers, outsideBaseDefines } from "./outside.ts";
import { bindClassBody, bindDefinition, ownName } from "./scopes.ts";
import { documentByAssignment } from "./texts.ts";
import type { Binding, DefinitionBinding, NameCounter, Scope, Unit } from "./units.ts";
import { callOf, leadingName } from "./values.ts";

/** Where a name leads. `missing` is surely nowhere, while `unknown` can't be told. */
export type Target =
  | ApiModule
  | Defined
  | { kind: "external"; name: string }
  | { kind: "missing" }
  | { kind: "unknown" };

const MISSING: Target = { kind: "missing" };
const UNKNOWN: Target = { kind: "unknown" };
/** How many imports, aliases and bases are followed in a row. */
const MAX_DEPTH = 200;
/** The most ancestors, and the most bases, that a class is given. */
const MAX_ANCESTORS = 200;

/** Follows names through imports, aliases and base classes. Each answer is worked out once. */
export class Tracer {
  readonly units: Map<string, Unit>;
  readonly #counter: NameCounter;
  readonly #targets = new Map<Binding, Target>();
  readonly #objects = new Map<DefinitionBinding, Defined>();
  readonly #bindings = new Map<ApiObject, DefinitionBinding>();
  readonly #scopes = new Map<ApiObject, Scope>();
  readonly #traced = new Set<ApiClass>();
  #depth = 0;

  constructor(units: Map<string, Unit>, counter: NameCounter) {
    this.units = units;
    this.#counter = counter;
  }

  /** The names in a module or in a class's body. */
  scopeOf(object: ApiModule | ApiClass): Scope {
    let scope = this.#scopes.get(object);
    if (scope === undefined) {
      const unit = this.units.get(object.qualifiedName)!;
      scope = { unit, object, bindings: unit.bindings, outer: undefined };
      this.#scopes.set(object, scope);
    }
    return scope;
  }

  /** The definitions that an object was made from. */
  bindingOf(object: ApiObject): DefinitionBinding | undefined {
    return this.#bindings.get(object);
  }

  /** The object that some definitions make, even if they only name another. */
  objectOf(binding: DefinitionBinding): Defined {
    let object = this.#objects.get(binding);
    if (object === undefined) {
      object = defineObject(binding);
      this.#objects.set(binding, object);
      this.#bindings.set(object, binding);
      if (object.kind === "class") this.#openClass(object, binding);
    }
    return object;
  }

  #openClass(object: ApiClass, binding: DefinitionBinding): void {
    const { unit } = binding.scope;
    const scope: Scope = { unit, object, bindings: new Map(), outer: binding.scope };
    this.#scopes.set(object, scope);
    const chosen = principal(binding.written);
    for (const body of ofKind(binding.written, "class")) {
      if (body === chosen || body.isStub) bindClassBody(scope, body, this.units);
    }
    for (const { member, file, isStub } of binding.attributes) {
      const name = ownName(member.name);
      if (scope.bindings.has(name)) continue;
      bindDefinition(scope, { member: { ...member, name }, file, isStub });
    }
    if (object.docstrings.length === 0) documentByAssignment(scope);
  }

  /** What a binding stands for in the end. */
  follow(binding: Binding): Target {
    let target = this.#targets.get(binding);
    if (target !== undefined) return target;
    if (this.#depth >= MAX_DEPTH) return UNKNOWN;
    // Store a provisional answer first, so that a cycle of imports ends.
    this.#targets.set(binding, UNKNOWN);
    this.#depth++;
    target = binding.kind === "import"
      ? this.#imported(binding.module, binding.name)
      : this.#defined(binding);
    this.#depth--;
    this.#targets.set(binding, target);
    return target;
  }

  #imported(module: string, name: string | undefined): Target {
    const unit = this.units.get(module);
    if (unit === undefined) return { kind: "external", name: name ? `${module}.${name}` : module };
    if (name === undefined) return unit.object;
    const found = this.member(unit.object, name);
    return found.kind === "missing" ? UNKNOWN : found;
  }

  /**
   * Resolves a definition. `new = old` stands for the class, function or module `old`, unless it
   * has a docstring.
   */
  #defined(binding: DefinitionBinding): Target {
    const object = this.objectOf(binding);
    if (object.kind !== "attribute" || object.role === "type-alias") return object;
    const named = object.docstrings.length === 0 ? this.#valueOf(binding, object.value) : undefined;
    const isAlias = named?.kind === "class" || named?.kind === "function" ||
      named?.kind === "module";
    return isAlias ? named : object;
  }

  #valueOf(binding: DefinitionBinding, value: string | undefined): Target | undefined {
    return value !== undefined && isDottedName(value) ? this.evaluate(value, binding) : undefined;
  }

  /** The class that an attribute is an instance of, if its value is a call of one of ours. */
  classOfValue(attribute: ApiAttribute): ApiClass | undefined {
    const binding = this.#bindings.get(attribute);
    if (binding === undefined || callOf(attribute.value) === undefined) return undefined;
    const called = this.evaluate(leadingName(attribute.value!), binding);
    return called.kind === "class" ? called : undefined;
  }

  /** What a dotted name means in a definition, whose own name is not yet bound there. */
  evaluate(name: string, within: DefinitionBinding): Target {
    const [first, ...rest] = name.split(".");
    for (let scope: Scope | undefined = within.scope; scope; scope = scope.outer) {
      const found = scope.bindings.get(first);
      const binding = found?.kind === "definition" && isNotYetBound(found, within)
        ? found.shadowed
        : found;
      if (binding !== undefined) return this.path(this.follow(binding), rest);
    }
    const { children } = within.scope.unit;
    const module = children.get(first) ?? (rest.length > 0 ? this.units.get(first) : undefined);
    return module ? this.path(module.object, rest) : { kind: "external", name };
  }

  /** Follows the parts of a dotted name from an object. */
  path(start: Target, parts: readonly string[]): Target {
    return parts.reduce((owner: Target, part, at) => {
      const found = this.member(owner, part);
      // `from .sort import sort` hides the module, but `sort.helper` can only mean the module.
      const goesOn = at + 1 < parts.length && owner.kind === "module" &&
        (found.kind !== "class" || this.member(found, parts[at + 1]).kind === "missing");
      return goesOn && this.scopeOf(owner).unit.children.get(part)?.object || found;
    }, start);
  }

  /** What `owner.name` is. */
  member(owner: Target, name: string): Target {
    if (owner.kind === "external") return { kind: "external", name: `${owner.name}.${name}` };
    if (owner.kind === "module") return this.#moduleMember(this.scopeOf(owner).unit, name);
    if (owner.kind === "class") return this.#classMember(owner, name);
    if (owner.kind !== "function") return owner.kind === "missing" ? MISSING : UNKNOWN;
    return owner.attributes.find((attribute) => attribute.name === name) ?? UNKNOWN;
  }

  #moduleMember(unit: Unit, name: string): Target {
    const binding = unit.bindings.get(name);
    const found = binding && this.follow(binding);
    if (found !== undefined && found.kind !== "unknown") return found;
    const mayExist = found !== undefined || unit.isOpen || unit.files.length === 0 ||
      unit.offered.has(name) || unit.bindings.has("__getattr__") || name.startsWith("__");
    return unit.children.get(name)?.object ?? (mayExist ? UNKNOWN : MISSING);
  }

  #classMember(object: ApiClass, name: string): Target {
    let mayExist = name.startsWith("__");
    for (const holder of [object, ...this.ancestorsOf(object)]) {
      if (typeof holder === "string") {
        if (outsideBaseDefines(holder, name)) {
          return { kind: "external", name: `${holder}.${name}` };
        }
        mayExist ||= mayHaveMembers(holder);
        continue;
      }
      const { bindings } = this.scopeOf(holder);
      const binding = bindings.get(name);
      if (binding !== undefined) return this.follow(binding);
      mayExist ||= bindings.has("__getattr__") || bindings.has("__slots__") ||
        holder.keywords.length > 0;
    }
    return mayExist ? UNKNOWN : MISSING;
  }

  /** A class's method resolution order after itself. The first call also fills in its bases. */
  ancestorsOf(object: ApiClass): (ApiClass | string)[] {
    if (this.#traced.has(object) || this.#depth >= MAX_DEPTH) return object.ancestors;
    this.#traced.add(object);
    this.#depth++;
    const binding = this.#bindings.get(object)!;
    const { member } = principal(binding.written);
    const texts = (member.kind === "class" ? member.bases ?? [] : []).flatMap(realBases);
    object.bases = texts.map((text) => ({ text, target: this.#baseNamed(text, binding) }));
    const orders = object.bases.slice(0, MAX_ANCESTORS)
      .filter(({ target }) => target !== "object")
      .map(({ target }) => [target, ...typeof target === "string" ? [] : this.ancestorsOf(target)]);
    // Drop a base that derives from this class. Such code can't run, but it must not loop here.
    const sound = orders.filter((order) => !order.includes(object));
    this.#counter.addMany(sound.reduce((count, order) => count + order.length, 0));
    object.ancestors = linearize(sound).slice(0, MAX_ANCESTORS);
    this.#depth--;
    return object.ancestors;
  }

  #baseNamed(text: string, within: DefinitionBinding): ApiClass | string {
    const name = leadingName(text);
    if (name === "" || text[name.length] === "(") return text;
    let target = this.evaluate(name, within);
    if (target.kind === "attribute" && /^[\w.]+(?:\[|$)/.test(target.value ?? "")) {
      target = this.evaluate(leadingName(target.value!), this.#bindings.get(target) ?? within);
    }
    if (target.kind === "class") return target;
    return target.kind === "external" ? target.name.replace(/^builtins\./, "") : name;
  }
}

/**
 * Whether a name is not yet bound at a definition, as in `class A(A)`, and so still means an
 * earlier import.
 */
function isNotYetBound(name: DefinitionBinding, at: DefinitionBinding): boolean {
  return name === at ||
    name.shadowed !== undefined && name.written[0].member.line > at.written[0].member.line;
}

/**
 * Unwraps `with_metaclass(Meta, Base)`, which code for both Python 2 and 3 uses in place of its
 * bases.
 */
function realBases(text: string): string[] {
  const call = callOf(text);
  return (call?.name === "with_metaclass" ? call.positional.slice(1) : [text]).map(oneLine);
}
