// Highlights Python. Most code in a manual is Python, and this needs no library to be loaded.
import { escapeHtml } from "../escape.ts";
import { paint } from "./sessions.ts";

const KEYWORDS = new Set(
  `and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);
const CONSTANTS = new Set(["True", "False", "None", "NotImplemented", "Ellipsis"]);
const BUILTINS = new Set(
  `abs all any bool bytearray bytes callable chr classmethod cls complex dict dir divmod enumerate
  filter float format frozenset getattr hasattr hash int isinstance issubclass iter len list map max
  min next object open ord print property range repr reversed round self set setattr slice sorted
  staticmethod str sum super tuple type zip`.split(/\s+/),
);

/** A string that is never closed runs to the end of its line, or of the code if triple-quoted. */
const TOKEN = new RegExp(
  [
    /(?<comment>#.*)/u,
    /(?<long>[rbuft]{0,2}(?<marks>"""|''')(?:\\[^]?|[^\\])*?(?:\k<marks>|$))/u,
    /(?<short>[rbuft]{0,2}(?<mark>["'])(?:\\[^]?|[^\\\n])*?(?:\k<mark>|(?=\n)|$))/u,
    /(?<decorator>@(?<=(?:^|\n)[ \t]*@)[\w.]+)/u,
    /(?<number>0[box][\da-f_]+|\d[\d_]*(?:\.[\d_]*)?(?:e[+-]?\d+)?j?)/u,
    /(?<name>\p{ID_Continue}+)/u,
  ].map((part) => part.source).join("|"),
  "giu",
);

/** Lines that prose and other languages are unlikely to have. */
const PYTHON_LINE =
  /^[ \t]*(?:(?:async )?def \w+\(|class \w+[(:]|from [\w.]+ import |import [\w.]+(?: as \w+)?$)/m;

/** Whether code has a line that only Python would have. */
export function isPlainlyPython(code: string): boolean {
  return PYTHON_LINE.test(code);
}

/** Whether code has no string left open, and outside strings and comments only Python's signs. */
export function mayBePython(code: string): boolean {
  const isOpenString = (token: string) => /^\w*(["'])(?:[^]*(?!\1)[^])?$/.test(token);
  return !/[$?`]|!(?!=)/.test(code.replace(TOKEN, (token) => isOpenString(token) ? "?" : ""));
}

export function highlightPython(code: string): string {
  let html = "";
  let end = 0;
  let previous = "";
  for (const match of code.matchAll(TOKEN)) {
    const kind = kindOf(match.groups!, previous, code[match.index! - 1] === ".");
    html += escapeHtml(code.slice(end, match.index)) + paint(kind, match[0]);
    end = match.index! + match[0].length;
    previous = match[0];
  }
  return html + escapeHtml(code.slice(end));
}

function kindOf(
  token: Record<string, string | undefined>,
  previous: string,
  isAttribute: boolean,
): string | undefined {
  const { name } = token;
  if (token.comment) return "comment";
  if (token.decorator) return "definition";
  if (token.number) return "constant";
  if (name === undefined) return "string";
  if (isAttribute) return undefined;
  if (KEYWORDS.has(name)) return "keyword";
  if (previous === "def" || previous === "class") return "definition";
  if (CONSTANTS.has(name)) return "constant";
  return BUILTINS.has(name) ? "builtin" : undefined;
}
