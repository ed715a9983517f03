// Transcripts of a shell or of Python: prompts, the commands after them, and output.
import { escapeHtml } from "../escape.ts";

/** How to read one kind of session. */
export interface SessionSyntax {
  /** Matches the prompt at the start of a command's first line. */
  prompt: RegExp;
  /** The prompt of a line, which may be empty, if it continues the command of the line before. */
  continuation(line: string, before: string): string | undefined;
}

export const PYTHON_SESSION: SessionSyntax = {
  prompt: /^[ \t]*(?:>>>|In \[\d+\]:)(?: |$)/m,
  continuation: (line) => /^\s*\.{3}:?(?: |$)/.exec(line)?.[0],
};

/** A command goes on after a line that ends in one of the marks, perhaps with a second prompt. */
function continuesAfter(marks: RegExp): SessionSyntax["continuation"] {
  return (line, before) => marks.test(before) ? /^(?:>>? )?/.exec(line)![0] : undefined;
}

/** Such as `$ `, `(venv) $ `, `~/src % ` or `[ada@host ~]# `. */
export const SHELL_SESSION: SessionSyntax = {
  prompt:
    /^[ \t]{0,16}(?:\([\w. -]+\) ?)?(?:(?:~[\w./-]* ?)?[$%❯]|(?:\[\w+@[^\]\n]{1,80}\]|[\w.-]+@[\w.-]+(?::[^\s$#]*)?) ?[$#%])(?: |$)/m,
  continuation: continuesAfter(/\\$/),
};

/** A `#` is the prompt of root only where there is no other. Elsewhere it starts a comment. */
export const ROOT_SESSION: SessionSyntax = { ...SHELL_SESSION, prompt: /^[#>] /m };

/** Such as `> `, `C:\src>` or `(venv) PS C:\> `. */
export const WINDOWS_SESSION: SessionSyntax = {
  prompt: /^(?:\([\w. -]+\) ?)?(?:(?:PS ?)?[A-Za-z]:[^\n>]{0,200}> ?|PS ?> ?|[>$] )/m,
  continuation: continuesAfter(/[`^]$/),
};

/** A command is highlighted whole, since a string may run over several of its lines. */
export function highlightSession(
  code: string,
  syntax: SessionSyntax,
  highlightCommand: (command: string) => string,
): string {
  const lines = code.split("\n"), html: string[] = [];
  while (html.length < lines.length) {
    const prompts: string[] = [], command: string[] = [];
    let at = html.length, prompt = promptOf(lines[at], syntax);
    while (prompt !== undefined) {
      prompts.push(paint("prompt", prompt));
      command.push(lines[at++].slice(prompt.length));
      prompt = at < lines.length ? syntax.continuation(lines[at], lines[at - 1]) : undefined;
    }
    if (prompts.length === 0) html.push(paint("output", lines[at]));
    else {
      const painted = highlightCommand(command.join("\n")).split("\n");
      painted.forEach((line, index) => html.push(prompts[index] + line));
    }
  }
  return html.join("\n");
}

function promptOf(line: string, { prompt }: SessionSyntax): string | undefined {
  // The pattern also matches after a lone carriage return.
  const match = prompt.exec(line);
  return match?.index === 0 ? match[0] : undefined;
}

/** Text as HTML in the colour of its kind. Each line has its own tag, so it can be cut at line ends. */
export function paint(kind: string | undefined, text: string): string {
  const html = escapeHtml(text);
  if (kind === undefined || html === "") return html;
  if (!html.includes("\n")) return `<span class="hl-${kind}">${html}</span>`;
  return html.replace(/[^\n]+/g, `<span class="hl-${kind}">$&</span>`);
}
