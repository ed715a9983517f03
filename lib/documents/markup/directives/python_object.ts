// Finds a class or function in Python source, for `:pyobject:`. It needs only the statements and
// their indentation, so `parseRst` can do this without loading the whole Python reader.

import { expandTabs, indentOf } from "../../../text/indentation.ts";
import type { LineRange } from "../model/config.ts";

/** A statement, with the lines that brackets, strings and backslashes join to it. */
export interface LogicalLine {
  indent: number;
  /** Its text, or at least its first line. */
  text: string;
  /** The numbers of its first and last line, from 1. */
  first: number;
  last: number;
}

const DEFINITION = /^(?:class|def|async\s+def)\s+([^\s(:[]+)/;

/** The lines of the definition with a dotted name, with its decorators. Of several, the last counts. */
export function findDefinition(
  statements: Iterable<LogicalLine>,
  name: string,
): LineRange | undefined {
  const open: { indent: number; path: string }[] = [];
  let found: [number, number] | undefined;
  let decorated: number | undefined;
  for (const { indent, text, first, last } of statements) {
    while (open.length > 0 && open.at(-1)!.indent >= indent) open.pop();
    const own = DEFINITION.exec(text)?.[1];
    if (own !== undefined) {
      const outer = open.at(-1)?.path;
      // Only as much of a path as could match is kept.
      const path = (outer === undefined ? own : `${outer}.${own}`).slice(0, name.length + 1);
      open.push({ indent, path });
      if (path === name) found = [decorated ?? first, last];
    }
    const inside = open.at(-1)?.path;
    if (found && (inside === name || inside === `${name}.`)) found[1] = last;
    decorated = text[0] === "@" ? decorated ?? first : undefined;
  }
  return found;
}

/** The start of a string or comment, a bracket, an escape or a line end. */
const MARK = /"""|'''|["'#()[\]{}\n]|\\[^]/g;

function* logicalLines(source: string): Generator<LogicalLine> {
  let start = 0, first = 1, number = 1, depth = 0, closer = "";
  for (const { 0: mark, index } of `${source}\n`.matchAll(MARK)) {
    if (mark.endsWith("\n")) number++;
    // A comment ends with its line, and so does a one-line string that is never closed.
    if (closer.length === 1 && (mark === "\n" || (closer === "#" && mark === "\\\n"))) closer = "";
    if (closer !== "") {
      if (closer !== "#" && mark.startsWith(closer)) closer = "";
    } else if (/^["'#]/.test(mark)) closer = mark;
    else if ("([{".includes(mark)) depth++;
    else if (")]}".includes(mark)) depth = Math.max(0, depth - 1);
    else if (mark === "\n" && depth === 0) {
      const line = expandTabs(source.slice(start, index)), text = line.trim();
      if (text !== "" && text[0] !== "#") {
        yield { indent: indentOf(line), text, first, last: number - 1 };
      }
      start = index! + 1;
      first = number;
    }
  }
}

export function findByIndentation(source: string, name: string): LineRange | undefined {
  return findDefinition(logicalLines(source), name);
}
