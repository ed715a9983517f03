// Splits a MyST directive into its argument, options and content.

import { quote } from "../../../text/wording.ts";
import type { Directive, Parts } from "../model/context.ts";
import { type Block, type Line, trimBlankLines } from "../model/lines.ts";
import { rowOf } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { partOf, restOf } from "./lines.ts";

const COLON_OPTION = /^:([^\s:`][^:`]*):(?=\s|$)/;
const YAML_OPTION = /^([^\s:#][^:]*):(?=\s|$)/;
const DASHES = /^-{3,}$/;

/** The lines of each option, and the index of the first line after them all. */
export interface OptionBlock {
  options: Map<string, readonly Line[]>;
  end: number;
}

/** The first line is the argument. If the directive takes none, it starts the content. */
export function splitParts(directive: Directive, { lines, margin }: Block): Parts | RstFault {
  const found = directive.options || directive.takesAnyOption
    ? readOptions(lines)
    : { options: new Map(), end: 1 };
  if ("fault" in found) return found;
  const { options, end } = found;
  for (const [name, value] of options) {
    // In YAML, a flag is `true` or `false`.
    const word = value.length === 1 && /^(?:true|false)$/i.test(value[0].text) && value[0].text;
    const kind = rowOf(directive.options, name);
    if (!word || !kind || kind.test(word) || !kind.test("")) continue;
    if (/^t/i.test(word)) options.set(name, [partOf(value[0], "", 0)]);
    else options.delete(name);
  }
  const first = lines[0].text === "" ? [] : [lines[0]], body = lines.slice(end);
  const content = trimBlankLines(directive.argument ? body : first.concat(body));
  return {
    argument: directive.argument ? first : [],
    options,
    content: { lines: content, margin },
  };
}

/** Options follow the first line, either as `:name: value` or as YAML between lines of dashes. */
export function readOptions(lines: readonly Line[]): OptionBlock | RstFault {
  const isYaml = DASHES.test(lines[1]?.text ?? "");
  const options = new Map<string, Line[]>();
  let at = isYaml ? 2 : 1, value: Line[] | undefined;
  const margin = lines[at]?.indent;
  for (; at < lines.length && !(isYaml && DASHES.test(lines[at].text)); at++) {
    const line = lines[at];
    const name = line.indent > margin && isYaml
      ? null
      : (isYaml ? YAML_OPTION : COLON_OPTION).exec(line.text);
    if (name) options.set(name[1].trim().toLowerCase(), value = [restOf(line, name[0].length)]);
    else if (!isYaml) {
      // A long value goes on in lines that start with a colon and a space.
      if (!value || !/^:\s/.test(line.text)) break;
      value.push(restOf(line, 1));
    } else if (value && (line.indent > margin || line.text === "")) value.push(line);
    else if (!/^(?:#|$)/.test(line.text)) {
      return {
        fault: `${quote(line.text)} is among the options, but is not one`,
        hint: "write 'name: value'",
      };
    }
  }
  for (const [name, lines] of options) options.set(name, plainValue(lines));
  return { options, end: isYaml ? at + 1 : at };
}

/** A value without what YAML adds: its quotes, a comment, or the sign before a block of text. */
function plainValue([first, ...below]: Line[]): Line[] {
  if (/^[|>][+-]?$/.test(first.text)) return [partOf(first, "", 0), ...below];
  if (trimBlankLines(below).length > 0) return [first, ...below];
  const quoted = /^(?:'((?:[^']|'')*)'|"((?:[^"\\]|\\.)*)")(?:\s+#.*)?$/.exec(first.text);
  if (!quoted) return [partOf(first, first.text.replace(/\s#\s.*$/, "").trimEnd(), 0)];
  const text = quoted[1]?.replaceAll("''", "'") ??
    quoted[2].replace(/\\(.)/g, (_, sign) => sign === "n" ? "\n" : sign === "t" ? "\t" : sign);
  return [partOf(first, text, 1)];
}
