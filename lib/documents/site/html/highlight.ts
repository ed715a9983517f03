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

const PYTHON = /^(?:i?python[23]?|py[23]?|pycon|doctest|py3?tb|cython|numpy)$/;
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
  const firstOf = (...sessions: SessionSyntax[]) =>
    sessions.find(({ prompt }) => prompt.test(code));
  if (PYTHON.test(name)) return { grammar: "python", session: firstOf(PYTHON_SESSION) };

  const grammar = CONSOLES.get(name) ?? grammarFor(name);
  if (grammar !== undefined) {
    const fits = code.length <= MAX_OTHER_LENGTH && !LONG_LINE.test(code);
    let session: SessionSyntax | undefined;
    if (grammar === "dos" || grammar === "powershell") session = firstOf(WINDOWS_SESSION);
    else if (CONSOLES.has(name)) session = firstOf(SHELL_SESSION, ROOT_SESSION, WINDOWS_SESSION);
    else if (grammar === "bash") session = firstOf(SHELL_SESSION);
    return { grammar: fits ? grammar : undefined, session };
  }

  // Whatever it is called, a block that opens with `$` is a session, whose prompts are not copied.
  if (/^(?:\([\w. -]+\) ?)?\$ /.test(code)) return { session: SHELL_SESSION };
  // Sphinx's language `default` is Python wherever that is possible.
  if (name !== "" && name !== "default") return {};
  const session = firstOf(PYTHON_SESSION);
  const isPython = session || isPlainlyPython(code) || (name === "default" && mayBePython(code));
  return isPython ? { grammar: "python", session } : {};
}
