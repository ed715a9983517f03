// How a change inside a field of front matter is written, in the style that the YAML already has.
import {
  appendInBrackets,
  dropInBrackets,
  keepingString,
  type NewValue,
  type Splice,
  type Tree,
} from "../../edit/tree_edits.ts";
import {
  compactJson,
  isCollection,
  kindOf,
  type NodeEntry,
  type TypedValue,
  type ValueNode,
} from "../../edit/values.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { lineStartOf } from "../../../text/lines.ts";
import { endOfLine, Passage, restOfLine, skip, skipSpacesAndTabs } from "../foreign/scanning.ts";
import { member } from "./block.ts";
import { BLOCK_HEADER } from "./block_scalar.ts";
import { Cursor } from "./cursor.ts";
import { isQuote } from "./flow_scalars.ts";
import { DAY, doubleQuoted, jsonAsYaml, looksTyped, shiftLines, spellName } from "./spelling.ts";
import type { YamlEntry, YamlNode } from "./values.ts";

// deno-lint-ignore no-control-regex
const NEEDS_ESCAPE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

/** The most common values, which need no trial reading. */
const WORDS = /^\w(?:[\w ./-]*\w)?$/;

/** How a page lays out its lists and maps, which new ones follow. */
export interface Layout {
  /** How far a list's hyphens are indented from its name; undefined for lists in brackets. */
  listIndent: number | undefined;
  mapIndent: number;
}

export const USUAL_LAYOUT: Layout = { listIndent: 2, mapIndent: 2 };

/** One field as a YAML text of its own. */
export class YamlTree implements Tree {
  readonly text: string;
  readonly root: YamlEntry;
  readonly #layout: Layout;

  /** `text` is the field's lines, without the last line end. */
  constructor(text: string, layout: Layout = USUAL_LAYOUT) {
    const passage = new Passage(text + "\n"), cursor = new Cursor(passage, 0, text.length + 1);
    cursor.skipToContent();
    this.text = text;
    this.root = member(cursor, cursor.column, 0);
    this.#layout = layout;
  }

  entriesOf(collection: ValueNode): readonly NodeEntry[] {
    return (collection as YamlNode).entries ?? [];
  }

  spellName(key: string, old?: ValueNode): string {
    const mark = old && this.text[old.start];
    return isQuote(mark) ? mark + key + mark : spellName(key);
  }

  replace(parent: ValueNode, entry: NodeEntry, given: NewValue): Splice[] {
    const { text } = this, old = entry.value, isScalar = given.keys.length === 0 && !given.isItem;
    const made = isScalar ? { ...given, value: this.#typedLike(given.value, old) } : given;
    // A top-level value drops quotes that it does not need.
    const style = { quote: text[old.start], keepsQuote: entry !== this.root };
    if (entry !== this.root && this.#isBracketed(parent)) {
      const gap = text.slice(entry.name!.end, old.start);
      const lead = !gap.includes(":")
        ? ": "
        : old.start === old.end && gap.endsWith(":")
        ? " "
        : "";
      return [[old.start, old.end, lead + spellInBrackets(made, style)]];
    }
    const colonEnd = this.#colonEnd(entry), end = endOfLine(text, old.end);
    const isBeside = old.start < old.end && old.start < endOfLine(text, colonEnd);
    const comment = isBeside ? this.#commentBeside(old) : commentAt(text, colonEnd);
    const spelled = this.#spellBlock(made, this.#columnOf(entry), style);
    const firstEnd = endOfLine(spelled, 0);
    const gap = isBeside && firstEnd > 0 ? text.slice(colonEnd, old.start) : "";
    const first = gap === ""
      ? spelled.slice(0, firstEnd)
      : gap + spelled.slice(skipSpacesAndTabs(spelled, 0), firstEnd);
    return [[colonEnd, end, first + comment + spelled.slice(firstEnd)]];
  }

  append(collection: ValueNode, key: string | undefined, made: NewValue): Splice[] {
    const { text } = this, last = this.entriesOf(collection).at(-1);
    const item = key === undefined ? this.#typedLike(made.value, last?.value) : undefined;
    const style = { quote: item && last && text[last.value.start], keepsQuote: true };
    const name = key === undefined ? "" : this.spellName(key, last?.name) + ":";
    if (this.#isBracketed(collection)) {
      const entry = item ? spellInline(item, true, style) : `${name} ${spellInBrackets(made, {})}`;
      return appendInBrackets(this, collection, entry);
    }
    const column = this.#columnOf(last!), end = endOfLine(text, last!.value.end);
    const gap = /^-( *)/.exec(text.slice(last!.start, last!.value.start))?.[1] || " ";
    const entry = item
      ? "-" + gap + spellInline(item, false, style)
      : name + this.#spellBlock(made, column, {});
    return [[end, end, "\n" + " ".repeat(column) + entry]];
  }

  drop(owner: NodeEntry, entries: ReadonlySet<NodeEntry>): Splice[] {
    const { text } = this, collection = owner.value;
    if (this.#isBracketed(collection)) return dropInBrackets(this, collection, entries);
    const splices = Array.from(entries, (entry): Splice => {
      const start = lineStartOf(text, entry.start) - 1, end = endOfLine(text, entry.value.end);
      // An item's comment stays on a line of its own. A member's goes with it, as a field's does.
      const comment = entry.name ? "" : this.#commentBeside(entry.value).trimStart();
      return [start, end, comment && text.slice(start, entry.start) + comment];
    });
    if (entries.size < this.entriesOf(collection).length) return splices;
    // With no line left it would be null, and only brackets can hold an empty list or map.
    const at = this.#colonEnd(owner);
    return [[at, at, collection.kind === "list" ? " []" : " {}"], ...splices];
  }

  /** A member's source from its colon on, as `TypedValue.yaml` has it. */
  sourceOf(entry: NodeEntry): string {
    const { text } = this, { value } = entry;
    const colon = text.slice(entry.name!.end, value.start).includes(":")
      ? this.#colonEnd(entry) - 1
      : value.start;
    const end = value.end + commentAt(text, value.end).replace(/^\s*[^\s#].*/, "").length;
    return shiftLines(text.slice(colon, end), -this.#columnOf(entry)) || ":";
  }

  /** The text after the colon of a name that stands at `column`, outside brackets. */
  #spellBlock(made: NewValue, column: number, style: QuoteStyle): string {
    const { keys, value, isItem } = made, { listIndent, mapIndent } = this.#layout;
    if (keys.length > 0) {
      const inner = this.#spellBlock({ ...made, keys: keys.slice(1) }, column + mapIndent, {});
      return `\n${" ".repeat(column + mapIndent)}${spellName(keys[0])}:${inner}`;
    }
    if (!isItem) {
      return value.yaml
        ? shiftLines(value.yaml.slice(1), column)
        : " " + spellInline(value, false, style);
    }
    if (listIndent === undefined) return " " + spellInBrackets(made, {});
    return `\n${" ".repeat(column + listIndent)}- ${spellInline(value, false, {})}`;
  }

  /** Text such as `yes` or `2024-03-01` counts as a string only if it is quoted. */
  #typedLike(value: TypedValue, old: ValueNode | undefined): TypedValue {
    const isAmbiguous = (old as YamlNode | undefined)?.style === "plain" && looksTyped(old!.text);
    return keepingString(value, old?.kind === "string" && !isAmbiguous);
  }

  #commentBeside({ start, end }: ValueNode): string {
    const headerEnd = skip(BLOCK_HEADER, this.text, start);
    return commentAt(this.text, headerEnd > start ? headerEnd : end);
  }

  #isBracketed({ start }: ValueNode): boolean {
    return this.text[start] === "[" || this.text[start] === "{";
  }

  #columnOf({ start }: NodeEntry): number {
    return start - lineStartOf(this.text, start);
  }

  #colonEnd({ name }: NodeEntry): number {
    return this.text.indexOf(":", name!.end) + 1;
  }
}

/** The comment that follows `at` on its line, with the blanks before it. */
function commentAt(text: string, at: number): string {
  return text[skipSpacesAndTabs(text, at)] === "#" ? restOfLine(text, at) : "";
}

/** The first character of a neighbouring value, and whether to copy it even where it is needless. */
interface QuoteStyle {
  quote?: string;
  keepsQuote?: boolean;
}

function spellInBrackets({ keys, value, isItem }: NewValue, style: QuoteStyle): string {
  const leaf = spellInline(value, true, keys.length === 0 && !isItem ? style : {});
  return keys.reduceRight(
    (inner, key) => `{${spellName(key)}: ${inner}}`,
    isItem ? `[${leaf}]` : leaf,
  );
}

/** Writes a value on one line: without quotes if every reader gets it back so, and else with them. */
function spellInline(value: TypedValue, inBrackets: boolean, style: QuoteStyle): string {
  const { text, yaml } = value, kind = kindOf(value);
  if (yaml !== undefined) return movedIntoBrackets(value, yaml);
  if (isCollection(kind)) {
    return jsonAsYaml(/[\n\t]/.test(text) ? compactJson(text) : text.trim());
  }
  if (value.kind !== undefined && kind !== "string") return kind === "null" ? "null" : text;
  const canBePlain = readsBackPlain(text, inBrackets);
  if (canBePlain && looksTyped(text) && value.kind === undefined) return text;
  if (canBePlain && !looksTyped(text) && !(style.keepsQuote && isQuote(style.quote))) return text;
  const usesSingle = style.quote === "'" && (style.keepsQuote || canBePlain) &&
    !NEEDS_ESCAPE.test(text);
  return usesSingle ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text);
}

/** Between brackets there is no room for the lines and comments of a value that moves there. */
function movedIntoBrackets({ text, kind }: TypedValue, yaml: string): string {
  const source = yaml.replace(/^:[ \t\n]*/, "");
  if (kind === "null") return "null";
  if (!/\n|\s#/.test(source)) {
    return /^["'[{]|^[^,[\]{}]*$/.test(source) ? source : doubleQuoted(text);
  }
  const reason = "can't move a value of several lines, or with a comment, into braces";
  throw new StructuredTextError("invalid-value", reason, { hint: "move it by hand" });
}

/** Typed text does if it keeps its spelling: `true`, `false`, a real day, a number such as `1.5`. */
function readsBackPlain(text: string, inBrackets: boolean): boolean {
  if (text === "" || NEEDS_ESCAPE.test(text) || /^[[{"'|>]/.test(text)) return false;
  // Readers of YAML 1.1 also stop at `?` and `:` between brackets.
  if (inBrackets && /[,[\]{}?]|:(?!\d)/.test(text)) return false;
  if (text === "true" || text === "false") return true;
  const day = DAY.exec(text)?.[0];
  if (day !== undefined && !isRealDay(day)) return false;
  if (day === undefined && looksTyped(text)) {
    return /^-?[\d.]+$/.test(text) && String(Number(text)) === text;
  }
  if (WORDS.test(text)) return true;
  try {
    return new YamlTree("k: " + text).root.value.text === text;
  } catch (error) {
    if (error instanceof StructuredTextError) return false;
    throw error;
  }
}

/** Readers fail on a day such as `2024-02-30`, or turn it into another. */
function isRealDay(day: string): boolean {
  return new Date(day).toJSON()?.startsWith(day) ?? false;
}
