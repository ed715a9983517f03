import type { PythonClass } from "../read/model.ts";
import type { DefinitionBinding, Scope, Written } from "./units.ts";

/** Binds a definition in a scope, beside any earlier ones of its name. */
export function bindDefinition(scope: Scope, written: Written, name = written.member.name): void {
  const dot = name.indexOf(".");
  const earlier = scope.bindings.get(dot < 0 ? name : name.slice(0, dot));
  if (dot >= 0) {
    const isDirect = !name.includes(".", dot + 1);
    if (isDirect && earlier?.kind === "definition") earlier.attributes.push(written);
  } else if (earlier?.kind === "definition") earlier.written.push(written);
  else {
    scope.bindings.set(name, {
      kind: "definition",
      name,
      scope,
      written: [written],
      attributes: [],
      shadowed: earlier,
    });
  }
}

/** Binds what a class's body defines, with the attributes that its `__init__` sets. */
export function bindClassBody(scope: Scope, { member, file, isStub }: Written<PythonClass>): void {
  for (const inner of member.members ?? []) {
    bindDefinition(scope, { member: inner, file, isStub });
    if (inner.kind !== "function") continue;
    for (const attribute of inner.members ?? []) {
      bindDefinition(scope, { member: attribute, file, isStub }, ownName(attribute.name));
    }
  }
}

/** The `x` of `self.x` or `f.x`. */
export function ownName(name: string): string {
  return name.slice(name.indexOf(".") + 1);
}

/** The last value that a name is given by an assignment. */
export function assignedValue(binding: DefinitionBinding): string | undefined {
  for (let at = binding.written.length - 1; at >= 0; at--) {
    const { member } = binding.written[at];
    if (member.kind === "attribute" && member.value !== undefined && member.value !== "...") {
      return member.value;
    }
  }
  return undefined;
}
