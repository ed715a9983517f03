// Chooses how to highlight a block of code. Taking the tags away always gives back the code.
import { grammarFor, highlightWith } from "./code/grammars.ts";
import { highlightPython, isPlainlyPython, mayBePython } from "./code/python.ts";
import {
  highlightSession,
  PYTHON_SESSION,
  ROOT_SESSION,
  type SessionSyntax,
  SHELL_SESSION,
  WINDOWS_SESSION,
} from "./code/sessions.ts";
import { escapeHtml } from "./escape.ts";

/** Longer Python is data that nobody reads, and would strain the regular expression. */
const MAX_PYTHON_LENGTH = 200_000;
/** Some grammars of highlight.js take quadratic time, so it is given only code within these limits. */
const MAX_OTHER_LENGTH = 30_000;
const LONG_LINE = /^.{2001}/m;

const PYTHON = /^(?:i?python[23]?|py[23]?|py3?tb|cython|numpy)$/;
const PYTHON_CONSOLE = /^(?:pycon|doctest|python-console|python-repl)$/;
/** The languages that are always sessions, each with the grammar of its commands. */
const CONSOLES = new Map([
  ...["console", "shell-session", "shellsession", "sh-session", "terminal"]
    .map((name) => [name, "bash"] as const),
  ["doscon", "dos"],
  ["ps1con", "powershell"],
  ["pwsh-session", "powershell"],
]);

/** How a block is to be highlighted. With no grammar, a session's commands stay plain. */
interface Method {
  /** `python`, or a grammar of highlight.js. */
  grammar?: string;
  session?: SessionSyntax;
}

/** The grammar that `loadGrammar` must have loaded before this code can be highlighted. */
export function grammarNeededBy(code: string, language?: string): string | undefined {
  const name = language?.toLowerCase() ?? "";
  if (!CONSOLES.has(name) && grammarFor(name) === undefined) return undefined;
  return methodFor(code, language).grammar;
}

/** Code as highlighted HTML in which no tag spans a line end, or undefined to show it as typed. */
export function highlight(code: string, language?: string): string | undefined {
  const { grammar, session } = methodFor(code, language);
  const highlightPart = (part: string): string | undefined =>
    grammar === "python" ? highlightPython(part) : grammar && highlightWith(grammar, part);
  if (session === undefined) return highlightPart(code);
  return highlightSession(code, session, (part) => highlightPart(part) ?? escapeHtml(part));
}

function methodFor(code: string, language: string | undefined): Method {
  if (code.length > MAX_PYTHON_LENGTH) return {};
  const name = language?.toLowerCase() ?? "";
  // In a program, a prompt further down is an example within a string or a comment.
  const prompted = CONSOLES.has(name) || PYTHON_CONSOLE.test(name) ? code : firstStatement(code);
  const sessionOf = (...kinds: SessionSyntax[]) =>
    kinds.find(({ prompt }) => prompt.test(prompted));
  if (PYTHON.test(name) || PYTHON_CONSOLE.test(name)) {
    return { grammar: "python", session: sessionOf(PYTHON_SESSION) };
  }

  const grammar = CONSOLES.get(name) ?? grammarFor(name);
  if (grammar !== undefined) {
    const fits = code.length <= MAX_OTHER_LENGTH && !LONG_LINE.test(code);
    let session: SessionSyntax | undefined;
    if (grammar === "dos" || grammar === "powershell") session = sessionOf(WINDOWS_SESSION);
    else if (CONSOLES.has(name)) session = sessionOf(SHELL_SESSION, ROOT_SESSION, WINDOWS_SESSION);
    else if (grammar === "bash") session = sessionOf(SHELL_SESSION);
    return { grammar: fits ? grammar : undefined, session };
  }

  // Whatever it is called, a block that opens with a command is a session, so that it copies well.
  if (/^(?:\([\w. -]+\) ?)?\$ /.test(code)) return { session: SHELL_SESSION };
  if (/^(?:> [a-z.$]|(?:PS )?C:\\[^\n>]*>)/.test(code)) return { session: WINDOWS_SESSION };
  // Sphinx's language `default` is Python wherever that is possible.
  if (name !== "" && name !== "default") return {};
  if (PYTHON_SESSION.prompt.test(prompted)) return { grammar: "python", session: PYTHON_SESSION };
  if (isPlainlyPython(code)) return { grammar: "python" };
  if (PYTHON_SESSION.prompt.test(code)) return { grammar: "python", session: PYTHON_SESSION };
  return name === "default" && mayBePython(code) ? { grammar: "python" } : {};
}

/** The first line that is neither blank nor a `#` comment. */
function firstStatement(code: string): string {
  return /^[ \t]*[^\s#].*/m.exec(code)?.[0] ?? "";
}
