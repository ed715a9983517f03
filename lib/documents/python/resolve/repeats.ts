// Inheritance and `__doc__ = ...` show one piece of source in many places, so a small file could
// make a huge reference. This keeps what is repeated in proportion to the source.
import type { PythonModule } from "../read/model.ts";
import { definitionsIn } from "../read/walk.ts";
import type { ApiMember, ApiObject } from "./api.ts";

const BASE_ALLOWANCE = 2_000_000;
const ALLOWANCE_PER_CHARACTER = 20;
/** What a definition or a parameter counts as, in characters, besides its text. */
const DEFINITION_COST = 100;
/** What a name in a list of inherited members counts as. */
export const MENTION_COST = 30;

export const TOO_MANY_REPEATS =
  "inherited and copied text passes the limit of 2,000,000 characters plus twenty times the source";

/** Counts the characters that may still be repeated. */
export class RepeatAllowance {
  #left: number;

  constructor(modules: readonly PythonModule[]) {
    this.#left = BASE_ALLOWANCE + ALLOWANCE_PER_CHARACTER * sizeOf(modules);
  }

  /** Charges for some characters, and tells whether they are within the allowance. */
  spend(length: number): boolean {
    return (this.#left -= length) >= 0;
  }
}

/** Roughly how long the source of some modules is, without the bodies of their functions. */
function sizeOf(modules: readonly PythonModule[]): number {
  let size = 0;
  for (const module of modules) {
    size += module.docstring?.length ?? 0;
    // In `a = b = "text"` all the names hold one text, which counts once.
    let line = 0;
    for (const member of definitionsIn(module).flatMap(({ members = [] }) => members)) {
      size += DEFINITION_COST;
      if (member.line === line) continue;
      line = member.line;
      size += member.docstring?.length ?? 0;
      if (member.kind === "attribute") size += (member.value ?? "").length;
    }
  }
  return size;
}

/** What it costs to show a member's definition once more. Its docstrings are charged apart. */
export function costOfCopy(member: ApiMember): number {
  if (member.kind === "attribute") return DEFINITION_COST + (member.annotation?.length ?? 0);
  if (member.kind !== "function") return DEFINITION_COST;
  const parameters = [member.signature, ...member.overloads].flatMap((one) => one.parameters);
  return parameters.reduce(
    (cost, { annotation = "", default: value = "" }) =>
      cost + DEFINITION_COST + annotation.length + value.length,
    DEFINITION_COST,
  );
}

/** Keeps every docstring where it is first shown, and elsewhere only within the allowance. */
export function limitRepeatedDocstrings(
  objects: Iterable<ApiObject>,
  allowance: RepeatAllowance,
): void {
  const shown = new Set<string>();
  for (const object of objects) {
    const kept = object.docstrings.filter(({ file, place, text }) => {
      const key = `${place.line}:${place.column}:${file}`;
      if (shown.has(key)) return allowance.spend(text.length);
      shown.add(key);
      return true;
    });
    if (kept.length === object.docstrings.length) continue;
    object.docstrings = kept;
    object.abridged = true;
  }
}
