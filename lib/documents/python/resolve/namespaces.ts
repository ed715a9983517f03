import type { Deletion, ExportChange, Import, Member, PythonModule } from "../read/model.ts";
import { isSecondChoice, isUsualBranch } from "./choice.ts";
import { listedNames, type NameList, unknownList } from "./exports.ts";
import { assignedValue, bindDefinition } from "./scopes.ts";
import { isTypeVariable, namesOnlyStubKnows } from "./stubs.ts";
import {
  absoluteName,
  type Binding,
  type DefinitionBinding,
  type ImportBinding,
  isStub,
  type NameCounter,
  type Scope,
  type Unit,
} from "./units.ts";
import { shortName, stringValue } from "./values.ts";

/** Decorators that add a name to `__all__`, in the packages that have them. */
const EXPORTING_DECORATORS = new Set(["export", "public"]);
/** How many variables are followed to find the names in `__all__`. */
const MAX_LIST_DEPTH = 10;

/** Fills in each module's bindings and offered names, as importing it would. */
export function bindModules(units: Map<string, Unit>, counter: NameCounter): void {
  const { order, hasCycle } = importOrder(units);
  // With an import cycle, bind twice: the first round binds some module before one that it needs.
  for (let round = hasCycle ? 2 : 1; round > 0; round--) {
    for (const unit of order) new ModuleBinder(unit, units, counter).bind();
  }
  for (const unit of units.values()) {
    bindLazyNames(unit);
    // Add these last, so that star imports don't pass them on.
    for (const name of namesOnlyStubKnows(unit)) unit.offered.add(name);
    const declared = unit.bindings.get("__docformat__");
    const value = declared?.kind === "definition"
      ? stringValue(assignedValue(declared))
      : undefined;
    unit.docformat = value?.trim().split(/\s/)[0].toLowerCase() || unit.parent?.docformat;
  }
}

/** Binds one module, where `units` reads and binds each other module when it is asked for. */
export function bindModule(unit: Unit, units: Map<string, Unit>, counter: NameCounter): void {
  new ModuleBinder(unit, units, counter).bind();
}

/**
 * Binds the names in `__all__` that a package imports lazily in `__getattr__`, by finding them in
 * its modules.
 */
function bindLazyNames({ all, bindings, children }: Unit): void {
  if (all === undefined || !bindings.has("__getattr__")) return;
  for (const child of children.values()) {
    for (const [name, { kind }] of child.bindings) {
      if (kind !== "definition" || !all.has(name) || bindings.has(name) || children.has(name)) {
        continue;
      }
      bindings.set(name, {
        kind: "import",
        module: child.name,
        name,
        how: "named",
        line: 1,
        guard: undefined,
      });
    }
  }
}

/** The modules, each after those whose names or `__all__` it takes. */
function importOrder(units: Map<string, Unit>): { order: Unit[]; hasCycle: boolean } {
  const started = new Set<Unit>(), finished = new Set<Unit>();
  let hasCycle = false;
  const stack = [{ unit: undefined as Unit | undefined, needs: [...units.values()].reverse() }];
  while (stack.length > 0) {
    const { unit, needs } = stack[stack.length - 1];
    const next = needs.pop();
    if (next === undefined) {
      if (unit !== undefined) finished.add(unit);
      stack.pop();
    } else if (started.has(next)) hasCycle ||= next !== unit && !finished.has(next);
    else {
      started.add(next);
      stack.push({ unit: next, needs: neededUnits(next, units) });
    }
  }
  return { order: [...finished], hasCycle };
}

function neededUnits(unit: Unit, units: Map<string, Unit>): Unit[] {
  return unit.files.flatMap(({ imports = [], exports = [] }) => {
    const borrowsNames = exports.some(({ value }) => !/^[[(][^*+]*$/.test(value));
    return imports.flatMap(({ module, name }) => {
      if (!borrowsNames && name !== "*" && name !== "__all__") return [];
      const from = absoluteName(unit, module, units);
      return units.get(`${from}.${name}`) ?? units.get(from) ?? [];
    });
  });
}

/** Runs through the statements of one module. */
class ModuleBinder {
  readonly #unit: Unit;
  readonly #units: Map<string, Unit>;
  readonly #counter: NameCounter;
  readonly #scope: Scope;
  readonly #lists = new Map<Binding, NameList>();
  /**
   * The line at which each name is deleted. It stays bound for definitions that used it, but is not
   * exported.
   */
  readonly #deletedAt = new Map<string, number>();
  #all: Set<string> | undefined;
  #allIsComplete = true;

  constructor(unit: Unit, units: Map<string, Unit>, counter: NameCounter) {
    this.#unit = unit;
    this.#units = units;
    this.#counter = counter;
    this.#scope = { unit, object: unit.object, bindings: new Map(), outer: undefined };
  }

  bind(): void {
    const unit = this.#unit;
    // As in Python, a module that imports this one meanwhile sees the names bound so far.
    if (unit.bindings.size === 0) unit.bindings = this.#scope.bindings;
    for (const file of unit.files) {
      for (const statement of statementsOf(file)) {
        if (statement.guard === "main") continue;
        if ("kind" in statement) this.#define(statement, file);
        else if ("module" in statement) this.#takeImport(statement, file);
        else if ("change" in statement) this.#changeAll(statement, this.#isSecond(file));
        else if (statement.guard === undefined) this.#deletedAt.set(statement.name, statement.line);
      }
    }
    unit.bindings = this.#scope.bindings;
    unit.all = this.#all;
    const trusted = this.#all !== undefined && this.#allIsComplete;
    unit.offered = new Set([...this.#all ?? [], ...trusted ? [] : this.#namesForUsers()]);
  }

  /** Whether a file is a stub beside a source file. */
  #isSecond(file: PythonModule): boolean {
    return file !== this.#unit.files[0];
  }

  #define(member: Member, file: PythonModule): void {
    const earlier = this.#scope.bindings.get(member.name);
    if (earlier?.kind === "import" && (isSecondChoice(member) || this.#isSecond(file))) {
      const isPlaceholder = member.kind === "attribute" && member.value === "None";
      const isBetter = this.#units.has(earlier.module) && !isUsualBranch(member, earlier);
      if (isPlaceholder || isBetter) return;
    }
    bindDefinition(this.#scope, { member, file: file.file ?? "", isStub: isStub(file) });
    const decorators = member.kind === "attribute" ? [] : member.decorators ?? [];
    if (decorators.some((text) => EXPORTING_DECORATORS.has(shortName(text)))) {
      this.#all?.add(member.name);
    }
  }

  #takeImport({ module: written, name, as, line, guard }: Import, file: PythonModule): void {
    const module = this.#moduleName(written);
    if (this.#isSecond(file)) guard = "fallback";
    if (name === "*") return this.#takeStarImport(module, line, guard);
    const how = as !== undefined && as === (name ?? written) ? "explicit" : "named";
    const bound = as ?? name ?? written.split(".")[0];
    // `import a.b` binds `a`, not `a.b`.
    const bindsTop = as === undefined && name === undefined;
    const target = bindsTop ? module.slice(0, module.length - written.length) + bound : module;
    this.#bindImport(bound, { kind: "import", module: target, name, how, line, guard });
    if (bound === "__all__") this.#changeAll({ change: "set", value: bound, line, guard }, false);
  }

  /**
   * In Python 2, a plain name may be that of a module in the same package. Today `import json` is
   * not `.json`, so the old meaning is taken only for capitalised names, as Zope's are.
   */
  #moduleName(written: string): string {
    const unit = this.#unit;
    const home = unit.object.isPackage ? unit : unit.parent;
    const [top] = written.split(".");
    const sibling = /^[A-Z]/.test(top) ? home?.children.get(top) : undefined;
    const isImplicit = sibling !== undefined && sibling !== unit && !this.#units.has(top);
    return absoluteName(unit, isImplicit ? "." + written : written, this.#units);
  }

  #takeStarImport(module: string, line: number, guard: Import["guard"]): void {
    const from = this.#units.get(module);
    if (from === undefined || (from.isOpen && from.all === undefined)) this.#unit.isOpen = true;
    if (from === undefined || from === this.#unit) return;
    for (const name of from.all ? from.offered : from.bindings.keys()) {
      if (from.all === undefined && name.startsWith("_")) continue;
      this.#counter.add(name);
      this.#bindImport(name, { kind: "import", module, name, how: "star", line, guard });
    }
  }

  #bindImport(name: string, binding: ImportBinding): void {
    const earlier = this.#scope.bindings.get(name);
    if (earlier !== undefined && !this.#replaces(binding, earlier)) return;
    this.#scope.bindings.set(name, binding);
  }

  /**
   * Whether an import replaces an earlier binding. Python source is preferred to an imported C
   * accelerator, and a first choice to a fallback.
   */
  #replaces(later: ImportBinding, earlier: Binding): boolean {
    const from = this.#units.get(later.module);
    const earlierIsOurs = earlier.kind === "definition" || this.#units.has(earlier.module);
    const earlierLast = earlier.kind === "import" ? earlier : earlier.written.at(-1)!.member;
    const givesWay = isSecondChoice(later) && !isUsualBranch(later, earlierLast);
    if (from === undefined) {
      if (earlier.kind === "import") return !earlierIsOurs && !givesWay;
      return earlier.written.every(({ member }) => member.kind === "attribute");
    }
    if (givesWay) return !earlierIsOurs;
    // Ignore a name that a star import only brings back from this module.
    return later.how !== "star" || from.offered.has(later.name!) && !this.#leadsHere(from, later);
  }

  #leadsHere(from: Unit, { name }: ImportBinding): boolean {
    const there = from.bindings.get(name!);
    return there?.kind === "import" && there.module === this.#unit.name;
  }

  #changeAll({ change, value, guard }: ExportChange, onlyAdds: boolean): void {
    const { names, complete } = listedNames(value, (name) => this.#listNamed(name, 0));
    if (change === "remove") {
      for (const name of guard === undefined ? names : []) this.#all?.delete(name);
      return;
    }
    if (this.#all === undefined || (change === "set" && guard === undefined && !onlyAdds)) {
      this.#all = new Set();
      if (!value.includes("__all__")) this.#allIsComplete = true;
    }
    for (const name of names) this.#all.add(name);
    this.#allIsComplete &&= complete;
  }

  #listNamed(name: string, depth: number): NameList {
    const list = this.#findList(name, depth);
    for (const listed of list.names) this.#counter.add(listed);
    return list;
  }

  #findList(name: string, depth: number): NameList {
    if (name === "__all__" && this.#all) return { names: [...this.#all], complete: true };
    const [first, ...rest] = name.split(".");
    const binding = this.#scope.bindings.get(first);
    if (binding?.kind === "definition") {
      const value = assignedValue(binding);
      if (rest.length > 0 || value === undefined || depth > MAX_LIST_DEPTH) return unknownList();
      if (!this.#lists.has(binding)) {
        this.#lists.set(binding, unknownList());
        this.#lists.set(binding, listedNames(value, (inner) => this.#listNamed(inner, depth + 1)));
      }
      return this.#lists.get(binding)!;
    }
    // Importing a module of a package also binds its name in the package.
    const start = binding ? [binding.module, binding.name ?? []].flat() : [this.#unit.name, first];
    const path = [...start, ...rest];
    const owner = path.pop() === "__all__" ? this.#units.get(path.join(".")) : undefined;
    return owner?.all ? { names: [...owner.offered], complete: true } : unknownList();
  }

  /** Without `__all__`: the names that a module defines, and those that it imports to pass on. */
  #namesForUsers(): string[] {
    const bindings = [...this.#scope.bindings].filter(([name, binding]) =>
      !name.startsWith("_") && lastLine(binding) > (this.#deletedAt.get(name) ?? 0)
    );
    const isFacade = this.#unit.object.isPackage ||
      bindings.every(([, binding]) => binding.kind === "import");
    return bindings
      .filter(([, binding]) =>
        binding.kind === "definition" ? existsAtRunTime(binding) : this.#passesOn(binding, isFacade)
      )
      .map(([name]) => name);
  }

  #passesOn({ module, name, how, guard }: ImportBinding, isFacade: boolean): boolean {
    if (how === "explicit") return true;
    if (name === undefined || guard === "typing" || !this.#units.has(module)) return false;
    if (how === "star") {
      return this.#units.get(module)!.offered.has(name) && (isFacade || /(?:^|\.)_/.test(module));
    }
    const sharesPackage = module.split(".")[0] === this.#unit.name.split(".")[0];
    return isFacade && (sharesPackage || module.startsWith("_"));
  }
}

function lastLine(binding: Binding): number {
  return binding.kind === "import" ? binding.line : binding.written.at(-1)!.member.line;
}

function existsAtRunTime({ written }: DefinitionBinding): boolean {
  return written.some(({ member, isStub }) =>
    member.guard !== "typing" && !(isStub && isTypeVariable(member))
  );
}

function statementsOf(file: PythonModule): (Member | Import | ExportChange | Deletion)[] {
  const { imports = [], members = [], exports = [], deletions = [] } = file;
  return [...imports, ...members, ...exports, ...deletions].sort((a, b) => a.line - b.line);
}
