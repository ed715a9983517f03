// Reads the argument of an `auto*` directive, and finds what it names.

import { isDottedName } from "../../read/expressions.ts";
import type { Inspector, Member } from "../objects/inspector.ts";
import type { EntryKind } from "../objects/members.ts";

/** An object under the name that it is described by. */
export interface Entry {
  kind: EntryKind;
  module: string;
  /** The names of the classes that it is in, and then its own. Empty for a module. */
  path: readonly string[];
  member: Member;
  /** What follows the name in each signature that is given by hand. */
  signatures?: readonly string[];
}

/** The module and class that the document is describing. Either may be empty. */
export interface CurrentNames {
  pythonModule: string;
  pythonClass: string;
}

const NAME = /^[\p{ID_Continue}.]{1,1000}(?:::[\p{ID_Continue}.]{1,1000})?/u;

/** Splits `a.b(x) -> y` into its name and the rest. Undefined if the text is no signature. */
export function splitSignature(text: string): { name: string; rest: string } | undefined {
  const name = NAME.exec(text)?.[0] ?? "", rest = text.slice(name.length).trim();
  const isWhole = rest === "" || /^[[(]/.test(rest) && /[\])]$|\) ?->/.test(rest);
  return isWhole && isDottedName(name.replace("::", ".")) ? { name, rest } : undefined;
}

export function fullNameOf({ module, path }: Pick<Entry, "module" | "path">): string {
  return [module, ...path].filter(Boolean).join(".");
}

function split(name: string, count: number): Pick<Entry, "module" | "path"> {
  const parts = name.split(".");
  return { module: parts.slice(0, -count).join("."), path: parts.slice(-count) };
}

/** The ways to read a name as a module and a path in it. The first is Sphinx's own. */
function readingsOf(
  kind: EntryKind,
  name: string,
  { pythonModule, pythonClass }: CurrentNames,
): Pick<Entry, "module" | "path">[] {
  if (kind === "module") return [{ module: name, path: [] }];
  const [module, inModule] = name.split("::");
  if (inModule !== undefined) return [{ module, path: inModule.split(".") }];
  const isInClass = kind === "method" || kind === "attribute" || kind === "property";
  const path = (isInClass && pythonClass && !name.includes(".") ? `${pythonClass}.${name}` : name)
    .split(".");
  const inCurrent = { module: pythonModule, path };
  const count = isInClass ? 2 : 1;
  return path.length > count && name.includes(".") ? [split(name, count), inCurrent] : [inCurrent];
}

/** The entry for a name. If nothing is found, its member says why. */
export function entryNamed(
  inspector: Inspector,
  kind: EntryKind,
  name: string,
  current: CurrentNames,
): Entry {
  const entries: Entry[] = [];
  for (const reading of readingsOf(kind, name, current)) {
    if (reading.module === "" && entries.length > 0) break;
    const member: Member = reading.module === ""
      ? { name, value: { kind: "missing" } }
      : kind === "module"
      ? inspector.findModule(name)
      : inspector.find(fullNameOf(reading));
    if ("object" in member.value) return { kind, ...reading, member };
    entries.push({ kind, ...reading, member });
  }
  return entries[0];
}
