import type { Member, PythonClass, PythonFunction, PythonModule } from "./model.ts";

/** What can have members. */
export type Container = PythonModule | PythonClass | PythonFunction;

/** A module and every class and function in it, outer ones first. */
export function definitionsIn(module: PythonModule): Container[] {
  const found: Container[] = [module];
  for (const owner of found) {
    const members: Member[] = owner.members ?? [];
    for (const member of members) if (member.kind !== "attribute") found.push(member);
  }
  return found;
}
