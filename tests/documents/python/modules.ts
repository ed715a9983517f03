import { parsePython } from "../../../lib/documents/python/read/parse.ts";

/** Parses files given as `{ "pkg/__init__.py": text }`, naming each by its path. */
export function modulesOf(files) {
  return Object.entries(files).map(([file, text]) => {
    const name = file.replace(/(?:\/__init__)?\.pyi?$/, "").replaceAll("/", ".");
    return parsePython(text, { file, name });
  });
}

/** Joins lines, so that a test shows its source as it is indented. */
export const lines = (...list) => list.join("\n") + "\n";
