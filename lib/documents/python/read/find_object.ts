// Finds the lines of a class or function with the Python reader, for `literalinclude`'s `:pyobject:`.
import { StructuredTextError } from "../../../text/error.ts";
import { findDefinition, type LogicalLine } from "../../markup/directives/python_object.ts";
import type { LineRange } from "../../markup/model/config.ts";
import { END_OF_TEXT, LogicalLines } from "./lines.ts";
import { SourceText } from "./source.ts";

/** `text` has LF line ends. A bracket that is never closed does not hide the definitions below it. */
export function findPythonObject(text: string, name: string): LineRange | undefined {
  try {
    return findDefinition(statementsOf(new SourceText(text)), name);
  } catch (error) {
    if (error instanceof StructuredTextError) return undefined;
    throw error;
  }
}

function* statementsOf(source: SourceText): Generator<LogicalLine> {
  const lines = new LogicalLines(source);
  for (lines.advance(); lines.indent !== END_OF_TEXT; lines.advance()) {
    const { indent, start, end } = lines;
    const text = source.text.slice(start, end);
    yield { indent, text, first: source.lineAt(start), last: source.lineAt(end) };
  }
}
