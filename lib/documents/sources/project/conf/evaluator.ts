// Works out what `conf.py` would set, without running it. The project's own modules are read the
// same way, when a name that was imported from one is used.
import { StructuredTextError } from "../../../../text/error.ts";
import type { Problem } from "../../../../text/problem.ts";
import type { ReadingCode } from "../../../python/read/model.ts";
import { SourceText } from "../../../python/read/source.ts";
import { Budget, type Evaluation, type Host, type Scope } from "./context.ts";
import { follow, type Follower } from "./follow.ts";
import { knownConstant } from "./library.ts";
import { joined, normalized } from "./paths.ts";
import { readStatements, type Statement } from "./statements.ts";
import { type Arguments, LocalFunction, textOfValue, Unknown, type Value } from "./values.ts";

/** The names that are followed from one of the project's modules into another. */
const METADATA = /(?:version\w*|__\w+__)$/i;
const MAX_IMPORT_FOLDERS = 100, MAX_PATH_LENGTH = 4096;

export class Evaluator implements Evaluation {
  readonly host: Host;
  readonly budget: Budget = new Budget();
  isUnsure = false;
  /** The faults of `conf.py`, and the limit that was met, if any. */
  readonly problems: Problem<ReadingCode>[] = [];
  /** The calls of the methods of Sphinx's `app` and `tags`, such as `app.add_object_type`. */
  readonly calls: { name: string; given: Arguments }[] = [];
  /** The last line of `conf.py` whose statement starts with each name. */
  readonly lines = new Map<string, number>();
  /** The modules from which `conf.py` imports all names, and that are not the project's. */
  readonly unreadImports = new Set<string>();
  readonly #sysPath: Value[] = [];
  readonly #environment = new Map<Value, Value>();
  readonly #modules = new Map<string, Map<string, Value> | undefined>();
  #line = 1;

  constructor(host: Host) {
    this.host = host;
  }

  /** The folders that have been added to `sys.path`. */
  get importFolders(): string[] {
    return this.#sysPath.slice(0, MAX_IMPORT_FOLDERS).map(textOfValue)
      .filter((path) => path !== undefined && path.length <= MAX_PATH_LENGTH)
      .map((path) => normalized(joined([this.host.folder, path!])));
  }

  /** The names that `conf.py` sets. Its `setup` function is followed too. */
  readConf(path: string, text: string): Map<string, Value> {
    const names = new Map<string, Value>([["tags", new Unknown("tags")]]),
      source = new SourceText(text);
    this.#withinLimits(() => {
      this.#follow(source, path, "", names, true);
      this.#setUp(names);
    });
    this.problems.unshift(...source.problems);
    return names;
  }

  /** Follows the `setup` function of an extension, if it is one of the project's own modules. */
  setUpExtension(name: string): void {
    this.#withinLimits(() => this.#setUp(this.#module(name)));
  }

  /** The value of a name in one of the project's modules, such as `pkg.__version__`. */
  valueOf(name: string): Value | undefined {
    return this.#withinLimits(() => this.#imported(name, false));
  }

  onCall(name: string, given: Arguments): void {
    // An object type that may not be added does no harm, but a tag could show hidden text.
    if (name.startsWith("app.") || (name === "tags.add" && !this.isUnsure)) {
      this.calls.push({ name, given });
    }
  }

  #setUp(names: ReadonlyMap<string, Value> | undefined): void {
    const setup = names?.get("setup");
    if (setup instanceof LocalFunction) {
      setup.call({ positional: [new Unknown("app")], named: new Map() });
    }
  }

  #withinLimits<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof StructuredTextError) || error.code !== "limit") throw error;
      if (this.problems.some(({ code }) => code === "limit")) return undefined;
      const hint = "the rest of the file was not read";
      this.problems.push({
        code: "limit",
        message: error.reason,
        line: this.#line,
        column: 1,
        hint,
      });
    }
  }

  #follow(
    source: SourceText,
    path: string,
    module: string,
    names: Map<string, Value>,
    isConf: boolean,
  ): void {
    const imported = (name: string) => this.#imported(name, !isConf);
    names.set("__file__", path).set("__name__", module);
    const parents = module.split(".").slice(0, path.endsWith("/__init__.py") ? undefined : -1);
    const file: Follower = {
      moduleName(typed) {
        const dots = /^\.*/.exec(typed)![0].length;
        const above = dots > 0 ? parents.slice(0, parents.length - dots + 1) : [];
        return [...above, typed.slice(dots)].filter((name) => name !== "").join(".");
      },
      allNames: (name) => {
        const found = this.#module(name), all = [...found ?? []];
        if (isConf && found === undefined) this.unreadImports.add(name);
        this.budget.step(all.length);
        return all.filter(([one]) => !/^__(?:file|name)__$/.test(one));
      },
      onStatement: (statement, scope) => isConf && this.#afterStatement(statement, scope),
    };
    const statements: Statement[] = [];
    try {
      readStatements(source, statements, this.budget);
    } finally {
      follow(statements, { source, names, evaluation: this, imported }, file);
    }
  }

  /** Notes the line, and gives the project's version to a `version` or `release` that is unknown. */
  #afterStatement({ tokens, line }: Statement, { names }: Scope): void {
    this.#line = line;
    this.lines.set(tokens[0].text, line);
    for (const name of ["version", "release"]) {
      const value = names.get(name);
      // `from importlib.metadata import version` makes it a function.
      if (!(value instanceof Unknown) || value.name?.endsWith("metadata.version")) continue;
      names.set(name, this.host.version() ?? value);
    }
  }

  #imported(name: string, isInLibrary: boolean): Value {
    if (name === "sys.path") return this.#sysPath;
    if (name === "os.environ") return this.#environment;
    if (name === "tags.has") return new LocalFunction(({ positional: [tag] }) => this.#hasTag(tag));
    const constant = knownConstant(name, this), dot = name.lastIndexOf(".");
    if (constant !== undefined) return constant;
    if (dot < 0 || (isInLibrary && !METADATA.test(name))) return new Unknown(name);
    const names = this.#module(name.slice(0, dot)), value = names?.get(name.slice(dot + 1));
    const found = value instanceof Unknown && value.name !== undefined && value.name !== name
      ? this.budget.nested(() => this.#imported(value.name!, true))
      : value;
    const isMissing = found === undefined || found instanceof Unknown;
    if (names !== undefined && isMissing && name.endsWith(".__version__")) {
      return this.host.version() ?? new Unknown(name);
    }
    return found === undefined ? new Unknown(name) : found;
  }

  #hasTag(tag: Value): boolean {
    this.budget.step(this.calls.length);
    return this.calls.some(({ name, given }) => name === "tags.add" && given.positional[0] === tag);
  }

  /** The names of one of the project's modules. A module that imports itself sees those so far. */
  #module(name: string): Map<string, Value> | undefined {
    if (this.#modules.has(name)) return this.#modules.get(name);
    // Each look-up costs calls of the file system.
    this.budget.step(100 + 10 * this.#sysPath.length);
    const path = /^[\w.]+$/.test(name) ? this.host.findModule(name, this.importFolders) : undefined;
    const text = path && this.host.read(path), names = text === undefined ? undefined : new Map();
    this.#modules.set(name, names);
    if (names === undefined) return undefined;
    this.budget.text(text!.length);
    const { isUnsure } = this;
    this.isUnsure = false;
    this.budget.nested(() => this.#follow(new SourceText(text!), path!, name, names, false));
    this.isUnsure = isUnsure;
    return names;
  }
}
