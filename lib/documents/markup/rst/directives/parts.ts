// Splits a directive's block into its argument, options and content, and checks each.

import { nearest } from "../../../../text/nearest.ts";
import { quote } from "../../../../text/wording.ts";
import { fieldMarkerLength } from "../blocks/descriptions.ts";
import { afterMarker, type Block, joinLines, type Line, trimBlankLines } from "../model/lines.ts";
import { rowOf, unescape } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import type { Directive, Parts } from "./use.ts";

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
  const parts: Parts = {
    argument: directive.argument ? lead : [],
    options,
    content: { lines: trimBlankLines(directive.argument ? body : lead.concat(body)), margin },
  };
  return checkOptions(directive, options) ?? checkPresence(directive, parts) ?? parts;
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

function checkOptions(directive: Directive, options: Parts["options"]): RstFault | undefined {
  for (const [name, lines] of options) {
    const kind = rowOf(directive.options, name);
    if (!kind) {
      const meant = nearest(name, Object.keys(directive.options!));
      const hint = meant ? `did you mean ${quote(meant)}?` : "if it is content, add a blank line";
      return { fault: `there is no option ${quote(name)}`, hint };
    }
    if (!kind.test(joinLines(lines).trim())) {
      return { fault: `the option ${quote(name)} must be ${kind.expects}` };
    }
  }
  return undefined;
}

function checkPresence(directive: Directive, { argument, content }: Parts): RstFault | undefined {
  if (directive.argument === "required" && argument.length === 0) {
    return { fault: "it needs an argument", hint: "put one after the '::'" };
  }
  if (directive.content === "required" && content.lines.length === 0) {
    return { fault: "it needs content", hint: "add a blank line, and then indented text" };
  }
  if (!directive.content && content.lines.length > 0) {
    return { fault: "it takes no content", hint: "to start a block quote, put '..' before it" };
  }
  return undefined;
}
