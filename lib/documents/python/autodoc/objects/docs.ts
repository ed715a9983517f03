// Finds the text that documents a member: its `#:` comment, or what `__doc__` would hold.

import { isDottedName } from "../../read/expressions.ts";
import type { TextPlace } from "../../read/model.ts";
import type { ApiClass, ApiFunction, ApiObject } from "../../resolve/api.ts";
import { isInstanceAttribute, principal } from "../../resolve/choice.ts";
import { withoutSelf } from "../../resolve/roles.ts";
import { outsideBaseDefines, searchedFor } from "../../resolve/outside.ts";
import { textInValue, textsOf } from "../../resolve/texts.ts";
import { type Binding, lastPart } from "../../resolve/units.ts";
import { callOf, leadingName } from "../../resolve/values.ts";
import {
  hasBase,
  isPropertyClass,
  namesOutsideClass,
  OBJECT_METHODS,
  roleOfClass,
  tupleFieldsOf,
} from "./classes.ts";
import {
  constructorCall,
  type Inspector,
  type Member,
  type Value,
  type VariableValue,
} from "./inspector.ts";

/** A docstring or comment. One that Python makes itself has no file. */
export interface Doc {
  text: string;
  file?: string;
  place?: TextPlace;
}

/** How many times in a row a docstring may be taken from another object. */
const MAX_STEPS = 20;

/** Looks up docstrings, with or without those that are inherited. */
export class Docs {
  readonly #inspector: Inspector;
  readonly #inherits: boolean;

  constructor(inspector: Inspector, inherits: boolean) {
    this.#inspector = inspector;
    this.#inherits = inherits;
  }

  /** The `#:` comment or docstring on a member's assignment, or on that of one which it overrides. */
  commentOf({ name, owner, binding, value }: Member): Doc | undefined {
    const own = commentOn(binding);
    if (own !== undefined || owner?.kind !== "class" || !this.#inherits) return own;
    if (value.kind !== "variable" && value.kind !== "class") return undefined;
    return this.#inspector.bindingsOf(owner, name).map(commentOn).find(Boolean);
  }

  /** What `__doc__` would hold. For a method or property, that may be inherited. */
  docstringOf(member: Member): Doc | undefined {
    const { name, owner, value } = member;
    if (value.kind === "variable") return this.#tupleFieldDoc(member) ?? this.#passedDoc(value);
    const own = this.#ownDocstring(value);
    if (own !== undefined || owner?.kind !== "class" || !this.#inherits) return own;
    if (value.kind !== "function" && value.kind !== "property") return undefined;
    // After `start = run`, the method is still called `run`, and inherits under that name too.
    return this.#inheritedDocstring(owner, name) ??
      this.#inheritedDocstring(owner, value.object.name);
  }

  #inheritedDocstring(owner: ApiClass, name: string): Doc | undefined {
    for (const base of searchedFor(name, this.#inspector.tracer.ancestorsOf(owner))) {
      const { tracer } = this.#inspector, binding = tracer.scopeOf(base).bindings.get(name);
      if (binding?.kind !== "definition") continue;
      const overridden = this.#inspector.valueOf(tracer.objectOf(binding));
      const inherited = overridden.kind === "class" ? undefined : this.#ownDocstring(overridden);
      if (inherited !== undefined) return inherited;
    }
    return undefined;
  }

  #ownDocstring(value: Value, steps = 0): Doc | undefined {
    if (!("object" in value) || value.kind === "variable") return undefined;
    const lender = steps < MAX_STEPS ? this.#lenderOf(value.object) : undefined;
    const object = value.kind === "function"
      ? unwrapped(this.#inspector, value.object)
      : value.object;
    return (lender && this.#ownDocstring(lender, steps + 1)) ?? object.docstrings[0];
  }

  /** What `other` is in `f.__doc__ = other.__doc__`, which may be in another module. */
  #lenderOf(object: ApiObject): Value | undefined {
    const { tracer } = this.#inspector, binding = tracer.bindingOf(object);
    if (binding === undefined) return undefined;
    const inBody = object.kind === "class"
      ? tracer.scopeOf(object).bindings.get("__doc__")
      : undefined;
    const last = [...inBody?.kind === "definition" ? inBody.written : [], ...binding.attributes]
      .findLast(({ member }) => lastPart(member.name) === "__doc__")?.member;
    const name = last?.kind === "attribute" ? last.value?.replace(/\.__doc__$/, "") : undefined;
    const isLoan = last?.kind === "attribute" && name !== last.value && isDottedName(name ?? "");
    return isLoan ? this.#inspector.evaluate(name!, binding) : undefined;
  }

  /** The string that an instance is made with, if its class keeps it by `self.__doc__ = doc`. */
  #passedDoc({ object, instanceOf }: VariableValue): Doc | undefined {
    const inspector = this.#inspector, binding = inspector.tracer.bindingOf(object);
    if (instanceOf === undefined || binding === undefined) return undefined;
    const kept = inspector.bindingsOf(instanceOf, "__doc__").flatMap(({ written }) => written)
      .find(({ member }) => isInstanceAttribute(member))?.member;
    const parameter = kept?.kind === "attribute"
      ? leadingName(kept.value ?? "")
      : isPropertyClass(inspector, instanceOf) && "doc";
    const { member, file } = principal(binding.written);
    if (!parameter || member.kind !== "attribute") return undefined;
    const call = constructorCall(member.value),
      init = inspector.classMember(instanceOf, "__init__").value;
    const parameters = init.kind === "function"
      ? withoutSelf(init.object.signature.parameters)
      : [];
    const literal = call?.keywords.get(parameter) ??
      call?.positional[parameters.findIndex(({ name }) => name === parameter)];
    const [text] = textInValue(member, literal);
    return text && { ...text, file };
  }

  #tupleFieldDoc({ name, binding }: Member): Doc | undefined {
    const holder = binding?.kind === "definition" ? binding.scope.object : undefined;
    const fields = holder?.kind === "class" ? tupleFieldsOf(this.#inspector, holder) : undefined;
    const number = fields?.get(name);
    return number === undefined ? undefined : { text: `Alias for field number ${number}` };
  }

  /** The docstring of a class's `__init__`, or else of its `__new__`. */
  constructorDocOf(object: ApiClass): Doc | undefined {
    return this.docstringOf(this.#inspector.classMember(object, "__init__")) ??
      this.docstringOf(this.#inspector.classMember(object, "__new__"));
  }

  /**
   * Whether Sphinx would count a member as documented though it shows no text for it. Python writes
   * a docstring for a dataclass or named tuple, and a class or method may inherit a built-in one.
   */
  hasUnshownDocstring({ name, owner, value }: Member): boolean {
    if (value.kind === "variable") return namesOutsideClass(this.#inspector, value.object);
    if (value.kind !== "class" && owner?.kind === "class" && this.#inherits) {
      return OBJECT_METHODS.has(name) || this.#inspector.tracer.ancestorsOf(owner)
        .some((base) => typeof base === "string" && outsideBaseDefines(base, name));
    }
    if (value.kind !== "class") return false;
    const inspector = this.#inspector, { object } = value;
    const isDataclass = roleOfClass(inspector, object) === "dataclass" &&
      object.decorators.some((text) => /^(?:dataclasses\.)?dataclass\b/.test(text));
    if (isDataclass || hasBase(inspector, object, "NamedTuple")) return true;
    return this.#inherits &&
      inspector.tracer.ancestorsOf(object).some((base) =>
        typeof base === "string" ? base !== "type" : base.docstrings.length > 0
      );
  }
}

/** Of several assignments to a name, the last that is documented counts. */
export function commentOn(binding: Binding | undefined): Doc | undefined {
  if (binding?.kind !== "definition") return undefined;
  for (let at = binding.written.length - 1; at >= 0; at--) {
    const { member, file } = binding.written[at];
    const [text] = member.kind === "attribute" ? textsOf(member) : [];
    if (text?.text.trim()) return { ...text, file };
  }
  return undefined;
}

/** The function whose docstring and signature another takes by `@functools.wraps`, or else that one. */
export function unwrapped(inspector: Inspector, object: ApiFunction): ApiFunction {
  for (const decorator of object.decorators) {
    const call = decorator.includes("wraps(") ? callOf(decorator) : undefined;
    if (call?.name !== "wraps" || !isDottedName(call.positional[0] ?? "")) continue;
    const wrapped = inspector.evaluate(call.positional[0], inspector.tracer.bindingOf(object)!);
    if (wrapped.kind === "function") return wrapped.object;
  }
  return object;
}
