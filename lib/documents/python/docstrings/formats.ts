import type { DocstringFormat } from "./docstring.ts";
import type { Format } from "./draft.ts";
import { epytext } from "./epytext.ts";
import { google } from "./google.ts";
import { markdown } from "./markdown.ts";
import { numpy } from "./numpy.ts";
import { plainText } from "./plaintext.ts";
import { restructuredText } from "./restructuredtext.ts";
import { structuredText } from "./structuredtext.ts";

export const FORMATS: Readonly<Record<DocstringFormat, Format>> = {
  restructuredtext: restructuredText,
  google,
  numpy,
  epytext,
  structuredtext: structuredText,
  plaintext: plainText,
  markdown,
};

/** The names of the docstring formats. */
export const DOCSTRING_FORMATS = Object.keys(FORMATS) as readonly DocstringFormat[];

const SYNONYMS = new Map<string, DocstringFormat>([
  ["rst", "restructuredtext"],
  ["rest", "restructuredtext"],
  ["sphinx", "restructuredtext"],
  ["numpydoc", "numpy"],
  ["epydoc", "epytext"],
  ["stx", "structuredtext"],
  ["md", "markdown"],
  ["plain", "plaintext"],
  ["text", "plaintext"],
]);

/** The format that a `__docformat__` such as `reStructuredText en` names, if it is one of ours. */
export function docstringFormat(name: string): DocstringFormat | undefined {
  const [word] = name.trim().toLowerCase().split(/\s/);
  return DOCSTRING_FORMATS.find((format) => format === word) ?? SYNONYMS.get(word);
}
