import type { ApiDocstring } from "../resolve/api.ts";
import type { Docstring, DocstringFormat } from "./docstring.ts";
import { docstringFormat } from "./formats.ts";
import { type DocstringOptions, parseDocstring } from "./parse.ts";

/** Parses a docstring of an API in its module's format, or else in `docformat`. */
export function parseApiDocstring(
  { text, place, format, parseMarkdown }: ApiDocstring,
  docformat: DocstringFormat | undefined,
  listeners: Pick<DocstringOptions, "onProblem" | "onDoubt"> = {},
): Docstring {
  const named = docstringFormat(format ?? "");
  // With no parser for it, a module that declares Markdown is read like one that declares nothing.
  const declared = named === "markdown" && !parseMarkdown ? undefined : named;
  return parseDocstring(text, {
    ...listeners,
    format: declared ?? docformat,
    place,
    parseMarkdown,
  });
}
