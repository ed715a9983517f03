// An instance that can be called, as in `skip = _Skip()`, is a function to those who use it.
import type { ApiAttribute, ApiClass, ApiFunction } from "./api.ts";
import { withoutSelf } from "./roles.ts";
import type { Tracer } from "./tracer.ts";

/** The class of an attribute's value and its `__call__`, if the value is a callable instance. */
export function callableInstance(
  attribute: ApiAttribute,
  tracer: Tracer,
): { type: ApiClass; call: ApiFunction } | undefined {
  const type = tracer.classOfValue(attribute);
  const call = type && tracer.member(type, "__call__");
  if (call?.kind !== "function") return undefined;
  // Within a class, a descriptor gives something other than itself.
  const isDescriptor = attribute.role !== "variable" &&
    tracer.member(type!, "__get__").kind === "function";
  return isDescriptor ? undefined : { type: type!, call };
}

/**
 * Gives a callable instance the signature of its `__call__`. If it has no docstring, it takes that
 * method's, and its class's too unless the class is documented itself.
 */
export function describeInstance(attribute: ApiAttribute, tracer: Tracer): void {
  const found = callableInstance(attribute, tracer);
  if (found === undefined) return;
  const { type, call } = found;
  attribute.signature = { ...call.signature, parameters: withoutSelf(call.signature.parameters) };
  if (attribute.docstrings.length > 0) return;
  const skipsClass = type.documented && call.docstrings.length > 0;
  attribute.docstrings = [...skipsClass ? [] : type.docstrings, ...call.docstrings];
}
