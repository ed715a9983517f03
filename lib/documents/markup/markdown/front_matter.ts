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

const SIMPLE_FIELD = /^([\w-]+) *[:=] *(?:"([^"\\]*)"|'([^']*)'|([^\s"'[{|>#][^#]*))/;

const SIMPLE_LIST = /^([\w-]+) *= *\[([^[\]{}\\]*)\]/;
const ITEM = /"([^"]*)"|'([^']*)'|[^\s,]+/g;

export function readFrontMatter(document: Document, { lines }: Block): FrontMatter | undefined {
  const isToml = lines[0]?.text === "+++";
  if ((!isToml && lines[0]?.text !== "---") || lines[0].indent > 0) return undefined;
  const closes = ({ text, indent }: Line, rank: number): boolean =>
    rank > 0 && indent === 0 && (text === lines[0].text || (!isToml && text === "..."));
  const length = lines.findIndex(closes) + 1;
  const inside = lines.slice(1, Math.max(1, length - 1));
  if (length === 0) return undefined;
  if (isToml) {
    const hasFields = inside.some(({ text }) => /^[\w-]+ *=/.test(text));
    return hasFields ? { fields: simpleFields(inside), length } : undefined;
  }
  const report = (number: number | undefined, reason: string, hint: string | undefined): void => {
    const line = lines[(number ?? 0) - lines[0].number] ?? lines[0];
    const message = reason.includes("front matter") ? reason : `in the front matter, ${reason}`;
    document.report("bad-front-matter", spanOf(line), message, hint);
  };
  try {
    const text = typedText({ lines: lines.slice(0, length), margin: 0 });
    const passage = new Passage(text, { line: lines[0].number, column: 1 });
    const fences = findFences(passage);
    if (!fences) return undefined;
    const fields = frontMatterFields(
      passage,
      fences,
      ({ line, message, hint }) => report(line, message, hint),
    );
    return { fields: new Map(fields.map(({ name, value }) => [name, value])), length };
  } catch (error) {
    if (!(error instanceof StructuredTextError)) throw error;
    report(error.line, error.reason, error.hint);
    return { fields: simpleFields(inside), length };
  }
}

/**
 * The fields at the top level that fit on one line, in TOML or in faulty YAML. A page that
 * says it is a draft must stay one, whatever else its front matter holds.
 */
function simpleFields(lines: readonly Line[]): Map<string, string> {
  const fields = new Map<string, string>();
  for (const { text, indent } of lines) {
    if (text[0] === "[" && indent === 0) break;
    const [, name, ...values] = (indent === 0 && SIMPLE_FIELD.exec(text)) || [];
    const [, listName, items] = (indent === 0 && SIMPLE_LIST.exec(text)) || [];
    if (listName) {
      fields.set(
        listName,
        JSON.stringify(Array.from(items.matchAll(ITEM), (item) => item[1] ?? item[2] ?? item[0])),
      );
    } else if (name) fields.set(name, values.find((value) => value !== undefined)!.trim());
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

/** The fields as the tree's metadata, in which a list of plain values has one on each line. */
export function metadataOf({ fields }: FrontMatter): Map<string, string> {
  const metadata = new Map<string, string>();
  for (const [name, value] of fields) {
    const list = collectionIn(value);
    const isFlat = Array.isArray(list) &&
      list.every((item) => item === null || typeof item !== "object");
    metadata.set(name, isFlat ? list.filter((item) => item !== null).join("\n") : value);
  }
  // Hugo, Obsidian and Jekyll each have a way to say that a page is not to be published.
  const says = (name: RegExp, value: RegExp): boolean =>
    [...fields].some((field) => name.test(field[0]) && value.test(field[1].trim()));
  if (says(/^draft$/i, /^(?:true|yes|on)$/i) || says(/^publish(?:ed)?$/i, /^(?:false|no|off)$/i)) {
    metadata.set("draft", "true");
  }
  return metadata;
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
