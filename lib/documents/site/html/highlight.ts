// Colours for Python and its interactive sessions. Taking the tags away gives back the code.
import { escapeHtml } from "./escape.ts";

/** Longer code is data that nobody reads, and would strain the regular expression. */
const MAX_HIGHLIGHTED_LENGTH = 200_000;

const PYTHON_NAMES = new Set(["python", "python2", "python3", "py", "py3", "pycon", "doctest"]);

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

/**
 * Code as highlighted HTML, or undefined if it is not Python. Code that names no language is
 * highlighted if it is plainly Python.
 */
export function highlight(code: string, language?: string): string | undefined {
  if (code.length > MAX_HIGHLIGHTED_LENGTH) return undefined;
  if (language !== undefined && !PYTHON_NAMES.has(language.toLowerCase())) return undefined;
  if (/^[ \t]*>>>(?: |$)/m.test(code)) return highlightSession(code);
  return language !== undefined || PYTHON_LINE.test(code) ? highlightPython(code) : undefined;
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

/** A statement is highlighted whole, since a string may run over its `...` lines. */
function highlightSession(code: string): string {
  const lines = code.split("\n");
  const html: string[] = [];
  while (html.length < lines.length) {
    const prompts: string[] = [];
    const statement: string[] = [];
    for (let at = html.length; at < lines.length; at++) {
      const prompt = (at === html.length ? /^\s*>>>(?: |$)/ : /^\s*\.{3}(?: |$)/).exec(lines[at]);
      if (prompt === null) break;
      prompts.push(paint("prompt", prompt[0]));
      statement.push(lines[at].slice(prompt[0].length));
    }
    if (prompts.length === 0) html.push(paint("output", lines[html.length]));
    else {
      const painted = highlightPython(statement.join("\n")).split("\n");
      painted.forEach((line, index) => html.push(prompts[index] + line));
    }
  }
  return html.join("\n");
}

/** Each line gets a tag of its own, so that the result can be cut at line ends. */
function paint(kind: string | undefined, text: string): string {
  const html = escapeHtml(text);
  return kind === undefined ? html : html.replace(/[^\n]+/g, `<span class="hl-${kind}">$&</span>`);
}
