import { parsePython } from "../../../../lib/documents/python/read/parse.ts";
import { resolveApi } from "../../../../lib/documents/python/resolve/resolve.ts";

/** The API of sources, given by path, such as `pkg/__init__.py`. */
export function apiOf(files, options) {
  const modules = Object.entries(files).map(([file, source]) => {
    const name = file.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
    return parsePython(source, { name, file });
  });
  return resolveApi(modules, options);
}

/** The runs of letters and digits in a text, in lower case. */
export const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
