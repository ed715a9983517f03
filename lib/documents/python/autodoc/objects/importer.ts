// Reads and binds each module when it is first asked for, as `import` does, but runs nothing.

import { normalizeLineEnds } from "../../../../text/lines.ts";
import type { Problem } from "../../../../text/problem.ts";
import { decodeSource } from "../../read/decode.ts";
import { MAX_FILE_LENGTH } from "../../read/limits.ts";
import type { PythonModule, ReadingCode } from "../../read/model.ts";
import { parsePython } from "../../read/parse.ts";
import { bindModule } from "../../resolve/namespaces.ts";
import { addTexts, documentByAssignment, textsOf } from "../../resolve/texts.ts";
import { addFile, lastPart, NameCounter, newUnit, type Unit } from "../../resolve/units.ts";
import { withFactoriesSpelledOut } from "./factories.ts";
import { withLateNames } from "./late_names.ts";

/** Where a module is. */
export interface ModuleLocation {
  /** Its source, or else its stub. A namespace package has neither, nor has a bare compiled module. */
  file?: string;
  /** The stub that lies beside its source. */
  stub?: string;
  /** Whether it is an installed package's, and not the project's own. */
  isDependency?: boolean;
}

/** The way from dotted names to files. */
export interface ModuleFinder {
  find(name: string): ModuleLocation | undefined;
  /** The last parts of the names of the modules directly in a package, sorted. */
  submodules(name: string): string[];
  /** Undefined if the file can't be read, which the finder reports itself. */
  read(file: string, isDependency?: boolean): Uint8Array | undefined;
  /** The encoding of files that have no byte order mark or coding line. */
  encoding?: string;
  /** Hears of syntax errors in the project's own modules. */
  onProblem?: (problem: Problem<ReadingCode>) => void;
}

/** How many modules may wait for each other's star imports. */
const MAX_DEPTH = 200;
/** What these offer is recognised by its name. Their source only shows how it is made at run time. */
const KNOWN_BY_NAME = new Set([
  "abc",
  "dataclasses",
  "enum",
  "functools",
  "typing",
  "typing_extensions",
]);

/** The modules by name. `has` only looks for a file, while `get` reads it. */
export class Importer extends Map<string, Unit> {
  readonly finder: ModuleFinder;
  readonly counter = new NameCounter();
  /** The text of each file that was read, with LF line ends. */
  readonly texts = new Map<string, string>();
  #depth = 0;

  constructor(finder: ModuleFinder) {
    super();
    this.finder = finder;
  }

  override has(name: string): boolean {
    return this.#locate(name) !== undefined;
  }

  #locate(name: string): ModuleLocation | undefined {
    const location = this.finder.find(name);
    return location?.isDependency && KNOWN_BY_NAME.has(name) ? undefined : location;
  }

  override get(name: string): Unit | undefined {
    if (super.has(name) || this.#depth >= MAX_DEPTH) return super.get(name);
    const location = this.#locate(name);
    if (location === undefined) return undefined;
    this.#depth++;
    try {
      const dot = name.lastIndexOf(".");
      const parent = dot < 0 ? undefined : this.get(name.slice(0, dot));
      // Importing the package may have imported this module too.
      return super.get(name) ?? this.#load(name, parent, location);
    } finally {
      this.#depth--;
    }
  }

  #load(name: string, parent: Unit | undefined, location: ModuleLocation): Unit {
    const unit = newUnit(name, parent);
    unit.children = new Submodules(this, name);
    this.set(name, unit);
    const module = this.#read(name, location.file, location);
    if (module === undefined) return unit;
    addFile(unit, module);
    // Sphinx heeds no stub beside a source. One is read only for the names that the source hides.
    const hidesNames = module.members?.some((member) => member.name === "__getattr__") ||
      module.imports?.some((one) => one.name === "*");
    const stub = hidesNames ? this.#read(name, location.stub, location) : undefined;
    if (stub !== undefined) addFile(unit, stub);
    bindModule(unit, this, this.counter);

    const { object, bindings } = unit;
    addTexts(object, unit, location.file!, textsOf(module));
    if (object.docstrings.length === 0) {
      documentByAssignment({ unit, object, bindings, outer: undefined });
    }
    return unit;
  }

  #read(
    name: string,
    file: string | undefined,
    { isDependency }: ModuleLocation,
  ): PythonModule | undefined {
    const bytes = file === undefined ? undefined : this.finder.read(file, isDependency);
    if (file === undefined || bytes === undefined) return undefined;
    const report = isDependency ? undefined : this.finder.onProblem;
    const text = bytes.length > MAX_FILE_LENGTH ? undefined : normalizeLineEnds(
      decodeSource(bytes, this.finder.encoding, (one) => report?.({ ...one, source: file })),
    );
    const module = parsePython(text ?? bytes, { name, file });
    for (const problem of module.problems ?? []) report?.(problem);
    this.texts.set(file, text ?? "");
    return withFactoriesSpelledOut(withLateNames(module, text ?? ""));
  }
}

/** The modules in a package, each of which is read when it is asked for. */
class Submodules extends Map<string, Unit> {
  readonly #importer: Importer;
  readonly #package: string;

  constructor(importer: Importer, name: string) {
    super();
    this.#importer = importer;
    this.#package = name;
  }

  override has(name: string): boolean {
    return this.#importer.has(`${this.#package}.${name}`);
  }

  override get(name: string): Unit | undefined {
    return name === lastPart(name) ? this.#importer.get(`${this.#package}.${name}`) : undefined;
  }
}
