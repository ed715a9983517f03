// Reads Python files into the source model, and into the API that they make together.
import { orNothing } from "../../files/file_error.ts";
import { readBytes } from "../../files/read.ts";
import { fileIdentity, statOrNothing } from "../../files/walk.ts";
import type { PythonModule } from "../python/read/model.ts";
import { parsePython } from "../python/read/parse.ts";
import type { Api } from "../python/resolve/api.ts";
import { type ModuleSystem, nameModules } from "../python/resolve/names.ts";
import { resolveApi } from "../python/resolve/resolve.ts";
import { concatBytes } from "../../text/decoder.ts";
import type { ReadOptions } from "./options.ts";
import { chunksOf, type Source, unlessItFails } from "./sources.ts";

const DISK: ModuleSystem = {
  realPath: fileIdentity,
  exists: (path) => statOrNothing(path) !== undefined,
  read: (path) => statOrNothing(path)?.isFile ? orNothing(() => readBytes(path)) : undefined,
};

/** Reads each Python source only when the iteration comes to it, and passes over the others. */
export function* readModules(
  sources: readonly Source[],
  options: ReadOptions = {},
): Iterable<PythonModule> {
  const python = sources.filter(({ dialect }) => dialect === "python");
  const names = moduleNames(python);
  for (const source of python) {
    const file = source.path, name = names.get(file) ?? file;
    const module = unlessItFails(file, options, () => {
      const bytes = concatBytes(Array.from(chunksOf(source), (chunk) => chunk.slice()));
      return parsePython(bytes, { name, file, encoding: options.encoding });
    });
    if (module === undefined) continue;
    for (const problem of module.problems ?? []) options.onProblem?.(problem);
    yield module;
  }
}

/** What the Python files among the sources offer to those who import them. */
export function readPython(sources: readonly Source[], options: ReadOptions = {}): Api {
  return resolveApi([...readModules(sources, options)], {
    private: options.private,
    parseMarkdown: sources[0]?.markdown?.parse,
    onProblem: options.onProblem,
  });
}

/** A file's dotted name depends on the path that was given, and on the other files found there. */
export function moduleNames(sources: readonly Source[]): Map<string, string> {
  const filesByGiven = new Map<string, string[]>();
  for (const { path, root, isNamed, stream } of sources) {
    if (stream !== undefined) continue;
    const given = isNamed ? path : root;
    if (!filesByGiven.has(given)) filesByGiven.set(given, []);
    filesByGiven.get(given)!.push(path);
  }
  const named = [...filesByGiven].flatMap(([given, files]) => nameModules(given, files, DISK));
  return new Map(named.map(({ file, name }) => [file, name]));
}
