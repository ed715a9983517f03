// Builds reStructuredText from a docstring's lines. A new line takes the place of the one that it is made from.

import { leastIndent, type Line } from "../../../markup/epytext/lines.ts";

/** How far the body of a field or directive is indented. */
const STEP = 3;

export function lineAt(at: Line, text: string, indent = at.indent): Line {
  return { text, indent, start: at.start };
}

export function blankAt(at: Line): Line {
  return lineAt(at, "");
}

/** The lines, moved so that their margin is at `indent`. */
export function movedTo(lines: readonly Line[], indent: number): Line[] {
  const shift = indent - leastIndent(lines);
  return lines.map((line) => line.text ? { ...line, indent: line.indent + shift } : line);
}

/** A field such as `:param x:`, with its body below. */
export function field(at: Line, name: string, body: readonly Line[]): Line[] {
  return [lineAt(at, `:${name}:`), ...movedTo(body, at.indent + STEP)];
}

/** A directive, whose first line may be followed by options, and then its content. */
export function directive(at: Line, head: readonly string[], body: readonly Line[]): Line[] {
  return [
    lineAt(at, `.. ${head[0]}`),
    ...head.slice(1).map((option) => lineAt(at, option, at.indent + STEP)),
    blankAt(at),
    ...movedTo(body, at.indent + STEP),
    blankAt(at),
  ];
}

/** The text of lines, on one line. */
export function flatText(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join(" ");
}
