import type { Member, PythonClass } from "../read/model.ts";
import { isInstanceAttribute, registeredWith } from "./choice.ts";
import {
  absoluteName,
  type DefinitionBinding,
  type Scope,
  type Unit,
  type Written,
} from "./units.ts";

/** Binds a definition in a scope, beside any earlier ones of its name. */
export function bindDefinition(scope: Scope, written: Written, name = written.member.name): void {
  const dispatcher = name.startsWith("_") &&
    scope.bindings.get(registeredWith(written.member) ?? "");
  if (dispatcher && dispatcher.kind === "definition" && dispatcher.name !== name) {
    dispatcher.registered.push(written);
  }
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
      registered: [],
      shadowed: earlier,
    });
  }
}

/** Binds what a class's body defines, with the attributes that its `__init__` sets. */
export function bindClassBody(
  scope: Scope,
  { member, file, isStub }: Written<PythonClass>,
  units: Map<string, Unit>,
): void {
  const members = [...importedMembers(member, scope.unit, units), ...member.members ?? []];
  for (const inner of members.sort((one, other) => one.line - other.line)) {
    if (!isStub) moveToEnd(scope, inner.name);
    bindDefinition(scope, { member: inner, file, isStub });
    if (inner.kind !== "function") continue;
    for (const attribute of inner.members ?? []) {
      bindDefinition(scope, { member: attribute, file, isStub }, ownName(attribute.name));
    }
  }
}

/** Orders a property by its `def`, even if `__init__` sets it earlier in the class. */
function moveToEnd({ bindings }: Scope, name: string): void {
  const earlier = bindings.get(name);
  if (earlier?.kind !== "definition") return;
  const ends = [earlier.written[0], earlier.written.at(-1)!];
  if (!ends.every(({ member }) => isInstanceAttribute(member))) return;
  bindings.delete(name);
  bindings.set(name, earlier);
}

/** In a class's body, `from a import b` makes a member, as `b = a.b` does. */
function importedMembers(owner: PythonClass, unit: Unit, units: Map<string, Unit>): Member[] {
  return (owner.imports ?? []).flatMap(({ module, name, as, line, guard }): Member[] => {
    if (name === undefined || name === "*" || guard === "typing") return [];
    const value = `${absoluteName(unit, module, units)}.${name}`;
    return [{ kind: "attribute", name: as ?? name, value, line, guard }];
  });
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
