/**
 * Reads Python source without running it, and turns its docstrings into an API reference. Each
 * stage can be used alone. None does any I/O, so all run in browsers.
 *
 * ```ts
 * const source = 'def area(radius):\n    """Give the area of a circle."""\n';
 * const api = resolveApi([parsePython(source, { name: "shapes" })]);
 * console.log(api.objects.get("shapes.area")?.docstrings[0].text);
 * ```
 *
 * @module
 */

export type * from "./lib/documents/python/read/model.ts";
export { parsePython, type ParsePythonOptions } from "./lib/documents/python/read/parse.ts";
export { renderOutline } from "./lib/documents/python/read/outline.ts";
export { placeInFile } from "./lib/documents/python/read/place.ts";

export type * from "./lib/documents/python/resolve/api.ts";
export {
  type ModuleSystem,
  nameModules,
  PYTHON_ENDINGS,
} from "./lib/documents/python/resolve/names.ts";
export { resolveApi, type ResolveOptions } from "./lib/documents/python/resolve/resolve.ts";

export * from "./lib/documents/python/docstrings/mod.ts";

export * from "./lib/documents/python/layout/mod.ts";

export { checkPython, type CheckPythonOptions } from "./lib/documents/python/check/check.ts";
export { CHECK_CODES } from "./lib/documents/python/check/codes.ts";
export type * from "./lib/documents/python/problems.ts";
export type { EpytextProblemCode } from "./lib/documents/markup/epytext/problems.ts";

export type * from "./lib/documents/tree/nodes.ts";
export type { Problem, ProblemCode } from "./lib/text/problem.ts";
