import { StructuredTextError } from "../../../text/error.ts";
import { compareText } from "../../../text/order.ts";
import type { Problem } from "../../../text/problem.ts";
import { quote } from "../../../text/wording.ts";
import type { Guard, Member, PythonModule } from "../read/model.ts";
import type { ApiClass, ApiModule } from "./api.ts";

/** One importable module: its source, its stub or both, or neither for a namespace package. */
export interface Unit {
  /** The name that imports it. */
  name: string;
  /** The source comes before the stub. */
  files: PythonModule[];
  parent: Unit | undefined;
  /** The modules directly in it, by the last part of their names. */
  children: Map<string, Unit>;
  object: ApiModule;
  bindings: Map<string, Binding>;
  /** The names in `__all__`, if it has one. */
  all: Set<string> | undefined;
  /** The names that it offers: those in `__all__`, or else those that look meant for its users. */
  offered: Set<string>;
  /** Whether it may have names that can't be seen, from a star import of a module from outside. */
  isOpen: boolean;
  docformat: string | undefined;
}

/** The names of a module or of a class's body. */
export interface Scope {
  unit: Unit;
  object: ApiModule | ApiClass;
  bindings: Map<string, Binding>;
  outer: Scope | undefined;
}

/** A definition and the file that holds it. */
export interface Written<Kind extends Member = Member> {
  member: Kind;
  file: string;
  isStub: boolean;
}

/** What a name is bound to in one scope. */
export type Binding = DefinitionBinding | ImportBinding;

/** All the definitions of one name: overloads, accessors, branches of an `if`, and the stub's. */
export interface DefinitionBinding {
  kind: "definition";
  name: string;
  scope: Scope;
  written: Written[];
  /** Assignments to its attributes, such as `f.x = 1`. */
  attributes: Written[];
  /** Functions with private names that `@name.register` adds to it as variants. */
  registered: Written[];
  /** The import that it replaces, which `class A(A)` still means. */
  shadowed: ImportBinding | undefined;
}

/** An imported module, or a name imported from one. */
export interface ImportBinding {
  kind: "import";
  /** The module's absolute name. */
  module: string;
  name: string | undefined;
  /** `explicit` is `import x as x`, by which a module says that it offers `x`. */
  how: "named" | "explicit" | "star";
  line: number;
  guard: Guard | undefined;
}

type OnProblem = (problem: Problem<"duplicate-module">) => void;

const MAX_NAMES = 3_000_000;
const MAX_NAME_LENGTH = 256 * 1024 * 1024;

/** Counts names against a limit, since star imports, aliases and inheritance can multiply them. */
export class NameCounter {
  #count = 0;
  #length = 0;

  /** Counts a name, with its length. */
  add(text: string): void {
    this.#length += text.length;
    this.addMany(1);
  }

  addMany(count: number): void {
    this.#count += count;
    if (this.#count <= MAX_NAMES && this.#length <= MAX_NAME_LENGTH) return;
    throw new StructuredTextError(
      "limit",
      "imports and inheritance make more names than the limit of 3,000,000, or 256 MiB",
    );
  }
}

export function isStub(module: PythonModule): boolean {
  return /\.pyi$/i.test(module.file ?? "");
}

/** The last part of a dotted name. */
export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** Groups files by module, adding the packages above them. Each package precedes its contents. */
export function gatherUnits(
  modules: readonly PythonModule[],
  onProblem: OnProblem | undefined,
): Map<string, Unit> {
  const units = new Map<string, Unit>();
  const named = modules.map((module) => ({ module, parts: (module.name ?? "module").split(".") }));
  named.sort((one, other) => compareText(one.parts.join("\0"), other.parts.join("\0")));
  for (const { module, parts } of named) {
    let unit: Unit | undefined;
    for (const part of parts) {
      const name: string = unit === undefined ? part : `${unit.name}.${part}`;
      unit = units.get(name) ?? newUnit(name, unit);
      units.set(name, unit);
    }
    addFile(unit!, module, onProblem);
  }
  return units;
}

/** Gives a module its source or its stub. Of two that claim the same place, one is reported. */
export function addFile(unit: Unit, module: PythonModule, onProblem?: OnProblem): void {
  const at = unit.files.findIndex((file) => isStub(file) === isStub(module));
  if (at < 0) unit.files.splice(isStub(module) ? 1 : 0, 0, module);
  else if (module.file !== unit.files[at].file) {
    const [kept, left] = [unit.files[at], module].sort(byClaim);
    unit.files[at] = kept;
    const name = quote(unit.name);
    const message = `this file is left out, since ${kept.file} is also the module ${name}`;
    onProblem?.({ code: "duplicate-module", message, line: 1, column: 1, source: left.file });
  }
  unit.object.isPackage ||= isPackage(module);
  unit.object.file = unit.files[0].file ?? "";
}

/**
 * Orders two files for one module name: a package first, then the shorter path, since the longer is
 * often in `build`.
 */
function byClaim(one: PythonModule, other: PythonModule): number {
  return Number(isPackage(other)) - Number(isPackage(one)) ||
    (one.file ?? "").length - (other.file ?? "").length;
}

function isPackage(module: PythonModule): boolean {
  return /(?:^|[\\/])__init__\.pyi?$/i.test(module.file ?? "");
}

/** A module with no files and no names yet, entered among the children of its package. */
export function newUnit(name: string, parent: Unit | undefined): Unit {
  const fields: Omit<ApiModule, "module"> = {
    kind: "module",
    name: lastPart(name),
    qualifiedName: name,
    aliases: [],
    parent: parent?.object,
    file: "",
    line: 1,
    docstrings: [],
    documented: false,
    isPackage: false,
    members: [],
    submodules: [],
    version: undefined,
    author: undefined,
  };
  const object = fields as ApiModule;
  object.module = object;
  const unit: Unit = {
    name,
    files: [],
    parent,
    children: new Map(),
    object,
    bindings: new Map(),
    all: undefined,
    offered: new Set(),
    isOpen: false,
    docformat: undefined,
  };
  parent?.children.set(object.name, unit);
  if (parent !== undefined) parent.object.isPackage = true;
  return unit;
}

/** The absolute name of the module that an import in `unit` names. */
export function absoluteName(unit: Unit, written: string, units: Map<string, Unit>): string {
  const rest = written.replace(/^\.+/, "");
  const dots = written.length - rest.length;
  if (dots === 0) return written;
  let base = unit.object.isPackage ? unit : unit.parent;
  for (let up = 1; up < dots && base !== undefined; up++) base = base.parent;
  if (base === undefined) return units.has(rest) ? rest : written;
  return rest === "" ? base.name : `${base.name}.${rest}`;
}
