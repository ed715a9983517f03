/** What a stub says of the names that its source offers. */
import type { Member } from "../read/model.ts";
import type { Unit } from "./units.ts";
import { shortName } from "./values.ts";

const TYPE_VARIABLE = /^(?:TypeVar|TypeVarTuple|ParamSpec)$/;

export function isTypeVariable(member: Member): boolean {
  return member.kind === "attribute" && TYPE_VARIABLE.test(shortName(member.value ?? ""));
}

/**
 * The public names that only a stub defines. They count if it declares `__all__: list[str]` with no
 * value.
 */
export function namesOnlyStubKnows({ files: [source, stub] }: Unit): string[] {
  const { members = [], imports = [] } = stub ?? {};
  if (!members.some((one) => one.name === "__all__" && one.kind === "attribute" && !one.value)) {
    return [];
  }
  // What the source defines and does not list was left out on purpose.
  const defined = new Set(source.members?.map(({ name }) => name));
  return [
    ...imports.flatMap(({ name, as }) => as !== undefined && as === name ? as : []),
    ...members.filter((member) => !isTypeVariable(member)).map(({ name }) => name),
  ].filter((name) => !name.startsWith("_") && !name.includes(".") && !defined.has(name));
}
