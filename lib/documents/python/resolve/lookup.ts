import { isDottedName } from "../read/expressions.ts";
import { definitionsIn } from "../read/walk.ts";
import type { ApiObject, Lookup, LookupOptions } from "./api.ts";
import { BUILTINS } from "./builtins.ts";
import type { Catalog } from "./catalog.ts";
import type { Target, Tracer } from "./tracer.ts";
import { lastPart, type Scope } from "./units.ts";

/** How many trailing parts of a name are indexed: `Flask.run` has two. */
const MAX_SUFFIX_PARTS = 3;

/** Looks names up for docstrings and annotations. */
export class NameFinder {
  readonly #tracer: Tracer;
  readonly #catalog: Catalog;
  readonly #parameters = new Map<ApiObject, Set<string>>();
  /** The documented object that each ending of a name stands for; null where there are several. */
  #suffixes: Map<string, ApiObject | null> | undefined;
  #allNames: Set<string> | undefined;
  /** The first part of each module's name that is imported anywhere. */
  #imported: Set<string> | undefined;

  constructor(tracer: Tracer, catalog: Catalog) {
    this.#tracer = tracer;
    this.#catalog = catalog;
  }

  lookup(written: string, from: ApiObject, options: LookupOptions = {}): Lookup {
    const { asType = false, shownOn = from } = options;
    const name = written.replace(/^[~!]?\.*|\(\)$/g, "");
    if (!isDottedName(name)) return { status: "unknown" };
    const [first, ...rest] = name.split(".");
    const scope = this.#scopeAround(from);
    if ((first === "self" || first === "cls") && rest.length > 0 && scope.object.kind === "class") {
      return this.#follow(scope.object, rest, shownOn);
    }
    if (!asType && rest.length === 0 && this.#isParameter(first, from)) return { status: "hidden" };

    let miss: Lookup | undefined;
    for (const start of this.#meanings(first, scope, asType)) {
      const found = this.#follow(start, rest, shownOn);
      if (found.status !== "missing" && found.status !== "unknown") return found;
      miss ??= found;
    }
    const object = this.#catalog.objects.get(name) ?? (asType ? undefined : this.#endingIn(name));
    if (object) return { status: "documented", object };
    // A name that is missing here may be from outside: a package with its own `logging` can mean
    // Python's too.
    const mayBeOutside = miss ? miss.status === "missing" : rest.length > 0;
    if (mayBeOutside && this.#isImportedFromOutside(first)) return { status: "external", name };
    const isNowhere = rest.length === 0 && !scope.unit.isOpen && !this.#isUsedAnywhere(name);
    return miss ?? { status: isNowhere ? "missing" : "unknown" };
  }

  /** The scope of a module or class itself, or else that in which an object was written. */
  #scopeAround(object: ApiObject): Scope {
    if (object.kind === "module" || object.kind === "class") return this.#tracer.scopeOf(object);
    const original = this.#catalog.originals.get(object);
    if (original !== undefined) return this.#scopeAround(original);
    return this.#tracer.bindingOf(object)?.scope ?? this.#tracer.scopeOf(object.parent!);
  }

  #isParameter(name: string, from: ApiObject): boolean {
    if (from.kind !== "function") return false;
    if (!this.#parameters.has(from)) {
      this.#parameters.set(from, new Set(from.signature.parameters.map((one) => one.name)));
    }
    return this.#parameters.get(from)!.has(name);
  }

  /** Everything that a plain name could mean, from the inside out. */
  *#meanings(name: string, inner: Scope, asType: boolean): Iterable<Target> {
    const tracer = this.#tracer;
    for (let scope = inner; scope.outer !== undefined; scope = scope.outer) {
      const found = tracer.member(scope.object, name);
      const isType = found.kind === "class" ||
        found.kind === "attribute" && found.role === "type-alias";
      if (asType ? isType : "documented" in found) yield found;
    }
    const binding = inner.unit.bindings.get(name);
    if (binding !== undefined) yield tracer.follow(binding);
    if (BUILTINS.has(name)) yield { kind: "external", name };
    const top = tracer.units.get(name);
    if (top !== undefined) yield top.object;
    for (let unit: typeof top = inner.unit; unit !== undefined; unit = unit.parent) {
      const found = tracer.member(unit.object, name);
      if (found.kind !== "missing" && found.kind !== "unknown") yield found;
      const submodule = unit.children.get(name);
      if (submodule !== undefined) yield submodule.object;
    }
  }

  /** Follows the rest of a dotted name from what its first part means. */
  #follow(start: Target, rest: readonly string[], shownOn: ApiObject): Lookup {
    const target = this.#tracer.path(start, rest);
    if (target.kind === "external") return { status: "external", name: target.name };
    if (!("documented" in target)) return { status: target.kind };
    if (target.documented) return { status: "documented", object: target };
    // A member of a private base is shown by each subclass. The class that was named comes first.
    const copies = this.#catalog.copies.get(target);
    if (copies === undefined) return { status: "hidden" };
    const named = rest.length > 0 ? this.#tracer.path(start, rest.slice(0, -1)) : undefined;
    const classes = [named, shownOn, shownOn.parent]
      .flatMap((one) => one?.kind === "class" ? [one, ...one.ancestors] : []);
    const holder = classes.find((one) => typeof one !== "string" && copies.has(one));
    const [first] = copies.values();
    return { status: "documented", object: copies.get(holder as ApiObject) ?? first };
  }

  /** Finds the one object whose full name ends so. A member needs its class, as in `Flask.run`. */
  #endingIn(name: string): ApiObject | null | undefined {
    if (this.#suffixes === undefined) {
      const suffixes = this.#suffixes = new Map<string, ApiObject | null>();
      for (const [full, object] of this.#catalog.objects) {
        const parts = full.split(".");
        const least = object.parent?.kind === "class" || object.kind === "module" ? 2 : 1;
        for (let count = least; count <= MAX_SUFFIX_PARTS && count < parts.length; count++) {
          const suffix = parts.slice(-count).join(".");
          suffixes.set(
            suffix,
            !suffixes.has(suffix) || suffixes.get(suffix) === object ? object : null,
          );
        }
      }
    }
    return this.#suffixes.get(name);
  }

  #isImportedFromOutside(name: string): boolean {
    const { units } = this.#tracer;
    this.#imported ??= new Set(
      [...units.values()].flatMap(({ files }) => files).flatMap(({ imports = [] }) => imports)
        .map(({ module }) => module.split(".")[0]),
    );
    return this.#imported.has(name) && !units.has(name);
  }

  /** Whether any module or class, private ones too, defines or imports this name. */
  #isUsedAnywhere(name: string): boolean {
    if (this.#allNames === undefined) {
      const names = this.#allNames = new Set<string>();
      for (const { object, bindings, offered, files } of this.#tracer.units.values()) {
        for (const known of [object.name, ...bindings.keys(), ...offered]) names.add(known);
        for (const owner of files.flatMap(definitionsIn)) {
          for (const member of owner.members ?? []) names.add(lastPart(member.name));
        }
      }
    }
    return this.#allNames.has(name) || name.startsWith("__");
  }
}
