// Splits a directive's block into its argument, options and content.

import { quote } from "../../../../text/wording.ts";
import type { Directive, Parts } from "../../model/context.ts";
import { afterMarker, type Block, type Line, trimBlankLines } from "../../model/lines.ts";
import { fieldMarkerLength, unescape } from "../../model/names.ts";
import type { RstFault } from "../../model/options.ts";

export function splitParts(directive: Directive, { lines, margin }: Block): Parts | RstFault {
  // The argument and the options lie before the first blank line.
  const start = lines[0].text === "" ? 1 : 0;
  let end = start;
  while (lines[end]?.text) end++;
  let optionsStart = directive.options ? start : end;
  while (optionsStart < end && !startsOption(lines[optionsStart], margin)) optionsStart++;

  const options = readOptions(lines.slice(optionsStart, end), margin);
  if ("fault" in options) return options;
  const lead = lines.slice(start, optionsStart);
  const body = lines.slice(end);
  return {
    argument: directive.argument ? lead : [],
    options,
    content: { lines: trimBlankLines(directive.argument ? body : lead.concat(body)), margin },
  };
}

function startsOption({ text, indent }: Line, margin: number): boolean {
  return indent <= margin && fieldMarkerLength(text) > 0;
}

function readOptions(lines: readonly Line[], margin: number): Map<string, Line[]> | RstFault {
  const options = new Map<string, Line[]>();
  let value: Line[] = [];
  for (const line of lines) {
    if (line.indent > margin) {
      value.push(line);
      continue;
    }
    const length = fieldMarkerLength(line.text);
    if (length === 0) {
      const hint = "put a blank line between the options and the content";
      return { fault: `${quote(line.text)} is among the options, but is not one`, hint };
    }
    const name = unescape(line.text.slice(1, length - 1)).toLowerCase();
    if (options.has(name)) return { fault: `the option ${quote(name)} is given twice` };
    options.set(name, value = [afterMarker(line, length, margin)]);
  }
  return options;
}
