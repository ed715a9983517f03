import { quote } from "../../../text/wording.ts";
import type { DocstringFormat } from "../docstrings/docstring.ts";
import { parseApiDocstring } from "../docstrings/source.ts";
import type { PythonModule } from "../read/model.ts";
import { type Container, definitionsIn } from "../read/walk.ts";
import type { ApiObject } from "../resolve/api.ts";
import { hasDecorator } from "../resolve/choice.ts";
import { isStub } from "../resolve/units.ts";
import { isSpecial } from "../resolve/visibility.ts";
import type { Finding } from "./codes.ts";

/** A module, `def` or `class` that lacks a docstring, and what holds it. */
interface Undocumented {
  definition: Container;
  holder?: Container;
}

/** Finds the documented modules, classes, functions and properties that have no docstring. */
export function checkPresence(
  objects: ApiObject[],
  modules: readonly PythonModule[],
  docformat: DocstringFormat | undefined,
): Finding[] {
  const lacks = undocumentedByPlace(modules);
  const exported = new Map(modules.map((module) => [module.file, exportedWords(module)]));

  /** False for a name that is shown only because `__all__` could not be worked out. */
  function isSurelyPublic({ name, parent, file }: ApiObject): boolean {
    if (parent?.kind === "class") return isSurelyPublic(parent);
    return parent?.file !== file || (exported.get(file)?.has(name) ?? true);
  }

  return objects.flatMap((object): Finding[] => {
    if (object.docstrings.length > 0 || !needsDocstring(object)) return [];
    const lack = lacks.get(placeKey(object.file, object.kind === "module" ? 0 : object.line));
    if (lack === undefined || isAdopted(object, lack) || !isSurelyPublic(object)) return [];
    // Don't report `public = _private`, since an assignment has no docstring to lack.
    if (lack.definition.kind !== "module" && lack.definition.name !== object.name) return [];
    if (object.name === "__init__" && describesParameters(object.parent!, docformat)) return [];
    return [{
      problem: {
        code: object.name === "__init__" ? "missing-init-docstring" : "missing-docstring",
        message: `${describe(object)} ${quote(object.qualifiedName)} has no docstring`,
        line: object.line,
        column: lack.definition.kind === "module" ? 1 : lack.definition.column,
        source: object.file,
      },
    }];
  });
}

function needsDocstring(object: ApiObject): boolean {
  return object.kind === "attribute" ? object.role === "property" : object.kind !== "alias";
}

/**
 * Whether a class's docstring lists parameters, which then stand in for a docstring on `__init__`.
 */
function describesParameters(object: ApiObject, docformat: DocstringFormat | undefined): boolean {
  return object.docstrings.some((source) =>
    parseApiDocstring(source, docformat).sections
      .some(({ kind }) => kind === "parameters" || kind === "keywords")
  );
}

/** The words that a module's `__all__` is made of, if it has one. */
function exportedWords({ exports }: PythonModule): Set<string> | undefined {
  return exports && new Set(exports.flatMap(({ value }) => value.split(/\P{ID_Continue}+/u)));
}

/** Whether a class shows a member that was written elsewhere, such as in a private base. */
function isAdopted({ parent, file }: ApiObject, { holder }: Undocumented): boolean {
  return parent?.kind === "class" &&
    (parent.file !== file || holder?.kind !== "class" || holder.line !== parent.line);
}

function describe(object: ApiObject): string {
  if (object.kind === "module") return object.isPackage ? "the package" : "the module";
  if (object.kind === "class") return "the class";
  if (object.kind === "attribute") return "the property";
  return object.parent?.kind === "class" ? "the method" : "the function";
}

/**
 * Finds the definitions that have no docstring, by file and line. Stubs are skipped, as they rarely
 * have any.
 */
function undocumentedByPlace(modules: readonly PythonModule[]): Map<string, Undocumented> {
  const lacks = new Map<string, Undocumented>();
  for (const module of modules.filter((one) => !isStub(one))) {
    const file = module.file ?? "";
    if (module.docstring === undefined) lacks.set(placeKey(file, 0), { definition: module });
    for (const holder of definitionsIn(module)) {
      for (const definition of holder.members ?? []) {
        if (definition.kind === "attribute" || !lacksDocstring(definition)) continue;
        lacks.set(placeKey(file, definition.line), { definition, holder });
      }
    }
  }
  return lacks;
}

/**
 * Whether a definition needs a docstring and has none. Most special methods and overrides need
 * none.
 */
function lacksDocstring(definition: Exclude<Container, PythonModule>): boolean {
  const { name, docstring } = definition;
  const isSelfEvident = isSpecial(name) && name !== "__init__" && name !== "__call__";
  return docstring === undefined && !isSelfEvident &&
    !hasDecorator(definition, "override", "overload", "setter", "deleter");
}

function placeKey(file: string, line: number): string {
  return `${line}:${file}`;
}
