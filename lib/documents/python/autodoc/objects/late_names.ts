// Reads the names that a module's `__getattr__` offers in its usual form, as for deprecated names:
//
//     if name == "Old":
//         from .core import _Old
//         return _Old

import type { Import, Member, PythonModule } from "../../read/model.ts";
import { parsePython } from "../../read/parse.ts";

/** A test of the name that is asked for, or a `return` of a plain name. */
const TEST_OR_RETURN = /^[ \t]+(?:(?:el)?if \w+ == ["'](\w+)["']:|return ([\w.]+)[ \t]*(?:#.*)?$)/;

/**
 * The module with those names added. They get the guard of `if TYPE_CHECKING:`, since they too can
 * be asked for by name but are not among the module's members.
 */
export function withLateNames(module: PythonModule, text: string): PythonModule {
  const { members = [], imports = [] } = module;
  const getter = members.findLast(({ name, kind }) =>
    name === "__getattr__" && kind === "function"
  );
  if (getter === undefined) return module;
  const lines = text.split("\n");
  const start = lines.findIndex((line, at) => at + 1 >= getter.line && /:\s*(?:#.*)?$/.test(line));
  const end = lines.findIndex((line, at) => at > start && /^[^\s#]/.test(line));
  const body = lines.slice(start + 1, end < 0 ? undefined : end);
  // Under `if`, the body reads as a module's statements, each on the line that it has in the file.
  const inner = parsePython(`${"\n".repeat(Math.max(0, start))}if True:\n${body.join("\n")}`);

  const aliases: Member[] = [];
  let asked: string | undefined;
  body.forEach((line, at) => {
    const [, tested, value] = TEST_OR_RETURN.exec(line) ?? [];
    if (asked && value && value !== asked) {
      aliases.push({ kind: "attribute", name: asked, value, line: start + at + 2 });
    }
    if (tested || value) asked = tested;
  });
  const taken = new Set([...members.map(({ name }) => name), ...imports.map(boundName)]);
  const defined = (inner.members ?? []).filter(({ kind }) => kind !== "attribute");
  const added = [...defined, ...aliases].filter(({ name }) => !taken.has(name) && taken.add(name));
  const imported = (inner.imports ?? []).filter((one) => !taken.has(boundName(one)));
  const guard = "typing" as const;
  return {
    ...module,
    members: members.concat(added.map((member) => ({ ...member, guard }))),
    imports: imports.concat(imported.map((one) => ({ ...one, guard }))),
  };
}

function boundName({ module, name, as }: Import): string {
  return as ?? name ?? module.split(".")[0];
}
