// Finds the text that documents a member: its `#:` comment, or what `__doc__` would hold.

import type { TextPlace } from "../../read/model.ts";
import type { ApiClass, ApiFunction } from "../../resolve/api.ts";
import { searchedFor } from "../../resolve/outside.ts";
import { textsOf } from "../../resolve/texts.ts";
import type { Binding } from "../../resolve/units.ts";
import { callOf } from "../../resolve/values.ts";
import { hasBase, OBJECT_METHODS, roleOfClass, tupleFieldsOf } from "./classes.ts";
import type { Inspector, Member, Value } from "./inspector.ts";

/** A docstring or comment. One that Python makes itself has no file. */
export interface Doc {
  text: string;
  file?: string;
  place?: TextPlace;
}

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
    if (value.kind === "variable") return this.#tupleFieldDoc(member);
    const own = this.#ownDocstring(value);
    if (own !== undefined || owner?.kind !== "class" || !this.#inherits) return own;
    if (value.kind !== "function" && value.kind !== "property") return undefined;
    for (const base of searchedFor(name, this.#inspector.tracer.ancestorsOf(owner))) {
      if (!this.#inspector.tracer.scopeOf(base).bindings.has(name)) continue;
      const overridden = this.#inspector.classMember(base, name).value;
      const inherited = overridden.kind === "class" ? undefined : this.#ownDocstring(overridden);
      if (inherited !== undefined) return inherited;
    }
    return undefined;
  }

  #ownDocstring(value: Value): Doc | undefined {
    if (value.kind === "function") return unwrapped(this.#inspector, value.object).docstrings[0];
    return "object" in value && value.kind !== "variable" ? value.object.docstrings[0] : undefined;
  }

  #tupleFieldDoc({ name, binding }: Member): Doc | undefined {
    const holder = binding?.kind === "definition" ? binding.scope.object : undefined;
    const fields = holder?.kind === "class" ? tupleFieldsOf(this.#inspector, holder) : undefined;
    const number = fields?.indexOf(name) ?? -1;
    return number < 0 ? undefined : { text: `Alias for field number ${number}` };
  }

  /** The docstring of a class's `__init__`, or else of its `__new__`. */
  constructorDocOf(object: ApiClass): Doc | undefined {
    return this.docstringOf(this.#inspector.classMember(object, "__init__")) ??
      this.docstringOf(this.#inspector.classMember(object, "__new__"));
  }

  /**
   * Whether Sphinx would count a member as documented though it shows no text for it. Python writes
   * a docstring for a dataclass or named tuple, and a class or special method may inherit one.
   */
  hasUnshownDocstring({ name, value }: Member): boolean {
    if (value.kind === "function") return this.#inherits && OBJECT_METHODS.has(name);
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
    if (call?.name !== "wraps" || call.positional.length !== 1) continue;
    const wrapped = inspector.evaluate(call.positional[0], inspector.tracer.bindingOf(object)!);
    if (wrapped.kind === "function") return wrapped.object;
  }
  return object;
}
