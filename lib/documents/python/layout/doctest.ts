// The `>>>` examples of a document or an API, as a file for `python -m doctest`.

import { findLine, joinLines, readLines } from "../../markup/epytext/lines.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { findAll, plainText } from "../../tree/walk.ts";
import type { Api, ApiDocstring, ApiObject } from "../resolve/api.ts";
import { BUILTINS } from "../resolve/builtins.ts";
import { withMembers } from "./members.ts";

/** The sessions in a text. Each runs from a prompt to a blank line or the end of a fence. */
function findSessions(text: string): string[] {
  if (!text.includes(">>>")) return [];
  const lines = readLines(text);
  const sessions: string[] = [];
  let end = 0;
  while (true) {
    const start = findLine(lines, end, (line) => /^>>>(?: |$)/.test(line.text));
    if (start === lines.length) return sessions;
    const { indent } = lines[start];
    end = findLine(
      lines,
      start + 1,
      (line) => !line.text || line.indent < indent || /^(?:```+|~~~)$/.test(line.text),
    );
    sessions.push(joinLines(lines.slice(start, end)));
  }
}

function joinSessions(sessions: readonly string[]): string {
  return sessions.map((session) => `${session}\n`).join("\n");
}

/** Writes only the `>>>` examples of a document, for `python -m doctest` to run. */
export function renderDoctest(tree: TreeNode): string {
  const sessions: string[] = [];
  for (const node of findAll(tree, ({ type }) => type === "code" || type === "preformatted")) {
    for (const session of findSessions(plainText(node))) sessions.push(session);
  }
  return joinSessions(sessions);
}

const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|#.*/g;
const USED_NAME = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_]| ?=[^=])/gu;
const BINDING =
  /\b(?:import .*|from \S+|(?:def|class|as) \w+|for [\w, ()]{1,80} in )|^[\w, ]{1,80}=(?!=)/gm;

/** The names that sessions use and never bind. */
function freeNames(sessions: readonly string[]): string[] {
  const statements = sessions.join("\n").match(/(?<=^(?:>>>|\.\.\.) ).*/gm) ?? [];
  const source = statements.join("\n").replace(STRING_OR_COMMENT, "0");
  const bound = new Set(source.match(BINDING)?.join(" ").split(/\W+/));
  return [...new Set(source.match(USED_NAME))].filter((name) => !bound.has(name));
}

/** The full name of something that an example can import, if a name stands for one. */
function importable(name: string, api: Api, owner: ApiObject): string | undefined {
  const found = api.lookup(name, owner, { asType: true });
  if (found.status === "external") return BUILTINS.has(found.name) ? undefined : found.name;
  if (found.status !== "documented" || found.object.parent?.kind === "class") return undefined;
  return found.object.qualifiedName;
}

function importOf(name: string, fullName: string): string {
  const dot = fullName.lastIndexOf(".");
  const last = fullName.slice(dot + 1);
  const from = dot < 0 ? "" : `from ${fullName.slice(0, dot)} `;
  return `>>> ${from}import ${last}${last === name ? "" : ` as ${name}`}`;
}

/**
 * Writes only the `>>>` examples of an API, for `python -m doctest` to run. In a docstring they see
 * the names of their module, so here an import of those that they use comes first.
 */
export function renderApiDoctest(api: Api): string {
  const objects = api.modules.flatMap(withMembers);
  const docstrings = new Set<ApiDocstring>(objects.flatMap((object) => object.docstrings));
  return joinSessions([...docstrings].flatMap(({ text, owner }) => {
    const sessions = findSessions(text);
    const imports = freeNames(sessions).flatMap((name) => {
      const fullName = importable(name, api, owner);
      return fullName ? importOf(name, fullName) : [];
    });
    return imports.length > 0 ? [imports.join("\n"), ...sessions] : sessions;
  }));
}
