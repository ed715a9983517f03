// Text in single backquotes: a phrase reference, or text for a role.

import { isSpace, mayEnd, mayStart } from "../../model/boundaries.ts";
import { nameEnd, nameStart, unescape } from "../../model/names.ts";
import { runRole } from "../../roles/run.ts";
import { addPhraseReference } from "./references.ts";
import type { Run } from "./run.ts";

/** A closing backquote, and the role and underscores that follow it. */
interface Ending {
  close: number;
  role: string;
  underscores: number;
  end: number;
}

/** The start of the `:role:` before an opening backquote, or else the backquote's own index. */
export function roleStart({ text, done }: Run, open: number): number {
  if (text[open - 1] !== ":") return open;
  const start = nameStart(text, open - 1, done) - 1;
  const found = start >= done && start < open - 2 && text[start] === ":";
  return found && mayStart(text, start, done) ? start : open;
}

/** Reads from `start`, where a role or else the backquote is. Returns whether it was closed. */
export function readInterpreted(run: Run, start: number, open: number): boolean {
  const ending = findEnding(run, open);
  if (!ending) return false;
  const { close, underscores, end } = ending;
  const prefix = start < open ? run.text.slice(start + 1, open - 1) : "";
  const role = prefix || ending.role;
  if (prefix && ending.role) {
    run.addFaulty(start, end, "bad-role", "this text has a role at both ends", "keep only one");
  } else if (role && underscores > 0) {
    const hint = "remove the role or the underscore";
    run.addFaulty(start, end, "bad-role", "a reference can't have a role", hint);
  } else if (underscores > 0) addPhraseReference(run, start, close, end);
  else applyRole(run, role.toLowerCase(), run.text.slice(open + 1, close), start, end);
  return true;
}

function findEnding(run: Run, open: number): Ending | undefined {
  const { text } = run;
  for (let close = text.indexOf("`", open + 2); close >= 0; close = text.indexOf("`", close + 1)) {
    if (!run.isUnescaped(close) || (isSpace(text, close - 1) && run.isUnescaped(close - 1))) {
      continue;
    }
    const roleEnd = text[close + 1] === ":" ? nameEnd(text, close + 2) : 0;
    if (roleEnd > close + 2 && text[roleEnd] === ":") {
      const end = endOfUnderscores(text, roleEnd + 1);
      const role = text.slice(close + 2, roleEnd);
      if (mayEnd(text, end)) return { close, role, underscores: end - roleEnd - 1, end };
    }
    const end = endOfUnderscores(text, close + 1);
    if (mayEnd(text, end)) return { close, role: "", underscores: end - close - 1, end };
  }
  return undefined;
}

/** The index after the one or two underscores that make a reference, if they are there. */
export function endOfUnderscores(text: string, at: number): number {
  return text[at] !== "_" ? at : text[at + 1] === "_" ? at + 2 : at + 1;
}

function applyRole(run: Run, name: string, raw: string, start: number, end: number): void {
  run.addFreeText(start);
  const typed = run.text.slice(start, end);
  const call = { name, text: unescape(raw), raw, typed, position: run.span(start, end) };
  for (const node of runRole(run.document, call)) run.nodes.push(node);
  run.done = end;
}
