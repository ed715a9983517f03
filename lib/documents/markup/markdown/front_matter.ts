// Reads the fields at the top of a page.

import { Passage } from "../../../records/convert/foreign/scanning.ts";
import { findFences, frontMatterFields } from "../../../records/convert/yaml/front_matter.ts";
import { StructuredTextError } from "../../../text/error.ts";
import type { Document } from "../model/document.ts";
import { type Block, type Line, spanOf } from "../model/lines.ts";
import { typedText } from "./lines.ts";
import type { MystOptions } from "./options.ts";

export interface FrontMatter {
  /** Each field's value as text. A list or map is JSON. */
  fields: Map<string, string>;
  /** How many lines it takes. */
  length: number;
}

/** A line of dashes that no field follows is a rule, as in CommonMark. */
const FIELD = /^(?:[^\s:#>*`[-][^:]{0,200}:(?:\s|$)|\{)/;
const SIMPLE_FIELD = /^([\w-]+) *[:=] *(?:"([^"\\]*)"|'([^']*)'|([^\s"'[{|>#][^#]*))/;

export function readFrontMatter(document: Document, { lines }: Block): FrontMatter | undefined {
  const isToml = lines[0]?.text === "+++";
  if ((!isToml && lines[0]?.text !== "---") || lines[0].indent > 0) return undefined;
  const closes = ({ text, indent }: Line, rank: number): boolean =>
    rank > 0 && indent === 0 && (text === lines[0].text || (!isToml && text === "..."));
  const length = lines.findIndex(closes) + 1;
  const inside = lines.slice(1, Math.max(1, length - 1));
  const first = inside.find(({ text }) => !/^(?:#|$)/.test(text));
  if (length === 0 || (first && !(isToml ? /^[\w"[-].*[=\]]/ : FIELD).test(first.text))) {
    return undefined;
  }
  if (!first && inside.some(({ text }) => text !== "")) return undefined;
  if (isToml) return { fields: simpleFields(inside), length };
  try {
    const text = typedText({ lines: lines.slice(0, length), margin: 0 });
    const passage = new Passage(text, { line: lines[0].number, column: 1 });
    const fields = frontMatterFields(passage, findFences(passage)!);
    return { fields: new Map(fields.map(({ name, value }) => [name, value])), length };
  } catch (error) {
    if (!(error instanceof StructuredTextError)) throw error;
    const line = inside.find(({ number }) => number === error.line) ?? lines[0];
    document.report(
      "bad-front-matter",
      spanOf(line),
      `in the front matter, ${error.reason}`,
      error.hint,
    );
    return { fields: simpleFields(inside), length };
  }
}

/**
 * The fields at the top level that have text on one line, in TOML or in faulty YAML. A page that
 * says it is a draft must stay one, whatever else its front matter holds.
 */
function simpleFields(lines: readonly Line[]): Map<string, string> {
  const fields = new Map<string, string>();
  for (const { text, indent } of lines) {
    if (text[0] === "[" && indent === 0) break;
    const [, name, ...values] = (indent === 0 && SIMPLE_FIELD.exec(text)) || [];
    if (name) fields.set(name, values.find((value) => value !== undefined)!.trim());
  }
  return fields;
}

/** The list or map that a field holds, if it does. */
function collectionIn(value: string | undefined): object | undefined {
  if (!value || !/^[[{]/.test(value)) return undefined;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

/** A field's value as the tree's metadata has it, where a list of plain values has one on each line. */
export function asMetadata(name: string, value: string): string {
  if (/^(?:draft|orphan|nosearch)$/i.test(name)) {
    return value.toLowerCase().replace(/^(?:yes|on)$/, "true");
  }
  const list = collectionIn(value);
  const isFlat = Array.isArray(list) &&
    list.every((item) => item === null || typeof item !== "object");
  return isFlat ? list.filter((item) => item !== null).join("\n") : value;
}

/** The settings of MyST that a page makes for itself. A setting of the wrong type is left out. */
export function mystSettings({ fields }: FrontMatter): MystOptions | undefined {
  const substitutions = collectionIn(fields.get("substitutions"));
  const given = collectionIn(fields.get("myst")) ?? (substitutions && {});
  if (!given) return undefined;
  const fits = ([name, value]: [string, unknown]): boolean =>
    /^(?:enable_extensions|disable_syntax|fence_as_directive|number_code_blocks)$/.test(name)
      ? Array.isArray(value) && value.every((item) => typeof item === "string")
      : value !== null;
  return Object.fromEntries(Object.entries({ substitutions, ...given }).filter(fits));
}
