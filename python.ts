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

export type * from "./lib/python/read/model.ts";
export { parsePython, type ParsePythonOptions } from "./lib/python/read/parse.ts";
export { renderOutline } from "./lib/python/read/outline.ts";
export { placeInFile } from "./lib/python/read/place.ts";

export type * from "./lib/python/resolve/api.ts";
export { type ModuleSystem, nameModules, PYTHON_ENDINGS } from "./lib/python/resolve/names.ts";
export { resolveApi, type ResolveOptions } from "./lib/python/resolve/resolve.ts";

export * from "./lib/python/docstrings/mod.ts";

export * from "./lib/python/layout/mod.ts";

export { checkPython, type CheckPythonOptions } from "./lib/python/check/check.ts";
export { CHECK_CODES, type CheckCode } from "./lib/python/check/codes.ts";

export type * from "./lib/tree/nodes.ts";
export type { Problem, ProblemCode } from "./lib/text/problem.ts";
