// Lossless editing of a foreign file's metadata. Each field keeps its own text, so printing is joining.
import type { Entry } from "../../edit/entries.ts";
import { keyExistsError, missingKeysError } from "../../format/problems.ts";
import type { Settings } from "../../format/settings.ts";
import { checkKey, checkValue, ERRORS_KEY } from "../../format/syntax.ts";
import { encodeExactly } from "../../../text/encode.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import type { Problem } from "../../../text/problem.ts";
import { quote } from "../../../text/wording.ts";
import type { MetadataDocument } from "../reading.ts";
import type { KeyedField } from "./fields.ts";
import { SavedText } from "./saved_text.ts";
import type { Passage } from "./scanning.ts";

/** The offsets of a field's parts. It starts at `start`, on a line of its own. */
export interface FieldBounds {
  nameEnd: number;
  valueEnd: number;
  /** The end of its last line, before the line end. */
  end: number;
}

/** What editing needs to know of a format. All text here has LF line ends. */
export interface MetadataSyntax {
  /** The fields in order, and where the first would go if there are none. */
  scan(passage: Passage): Metadata;
  /** How a key is written as a name. */
  spellName(key: string): string;
  /** The text after a name that gives it `value`, keeping what it can of the `old` such text. */
  spellValue(key: string, value: string, old: string | undefined): string;
  /** Changes blank and comment lines that a deletion brings up to a field, lest they join its value. */
  keepApart?(valueText: string, lines: string): string;
}

export interface Metadata {
  fields: readonly (KeyedField & FieldBounds)[];
  /** The start of a line, where a first field goes. */
  start: number;
  /** What must be written around the first field, in a text that has no metadata yet. */
  frame?: { before: string; after: string };
}

type FieldEntry = Extract<Entry, { type: "field" }>;

/** A field as the file has it, line ends included. */
interface Part {
  key: string;
  value: string;
  indent: string;
  name: string;
  valueText: string;
  /** Empty at the end of a text that has none. */
  lineEnd: string;
  /** The comments and blank lines up to the next field. */
  gap: string;
  isDeleted: boolean;
}

export class ForeignDocument implements MetadataDocument {
  readonly #syntax: MetadataSyntax;
  readonly #original: string;
  readonly #encoding: string;
  readonly #settings: Settings;
  readonly #lineEnd: string;
  readonly #frame: Metadata["frame"];
  readonly #head: string;
  readonly #parts: Part[];
  readonly #tail: string;
  readonly #byKey = new Map<string, Part[]>();
  /** Undefined after an edit, until the text is asked for. */
  #text: string | undefined;

  constructor(text: string, encoding: string, settings: Settings, syntax: MetadataSyntax) {
    const saved = new SavedText(text), { passage } = saved;
    const { fields, start, frame } = syntax.scan(passage);
    const lineStarts = fields.map((field) => passage.text.lastIndexOf("\n", field.start) + 1);
    this.#head = saved.cutAt(lineStarts[0] ?? start);
    this.#parts = fields.map((field, index) => ({
      key: field.key,
      value: field.value,
      indent: saved.cutAt(field.start),
      name: saved.cutAt(field.nameEnd),
      valueText: saved.cutAt(field.end),
      lineEnd: saved.cutAt(field.end + 1),
      gap: saved.cutAt(lineStarts[index + 1] ?? field.end + 1),
      isDeleted: false,
    }));
    this.#tail = saved.rest();
    this.#parts.forEach((part) => this.#index(part));
    this.#syntax = syntax;
    this.#encoding = encoding;
    this.#settings = settings;
    this.#lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.#frame = frame;
    this.#text = this.#original = text;
  }

  get(key: string): string | undefined {
    const parts = this.#byKey.get(key);
    const { winner } = this.#settings;
    if (winner === "join") return parts?.map((part) => part.value).join("\n");
    return parts?.at(winner === "first" ? 0 : -1)?.value;
  }

  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  keys(): string[] {
    return [...this.#byKey.keys()];
  }

  set(key: string, value: string): this {
    this.change(key, value);
    return this;
  }

  change(key: string, given: string): boolean {
    checkKey(key);
    checkValue(key, given);
    const value = normalizeLineEnds(given);
    if (!this.has(key)) {
      this.#add(key, value);
      return true;
    }
    const stale = this.#byKey.get(key)!.filter((part) => part.value !== value);
    for (const part of stale) {
      const spelled = this.#syntax.spellValue(key, value, normalizeLineEnds(part.valueText));
      part.valueText = this.#withLineEnds(spelled);
      part.value = value;
      this.#text = undefined;
    }
    return stale.length > 0;
  }

  delete(key: string): boolean {
    for (const part of this.#byKey.get(key) ?? []) {
      part.isDeleted = true;
      this.#text = undefined;
    }
    return this.#byKey.delete(key);
  }

  rename(from: string, to: string): this {
    checkKey(to);
    const parts = this.#byKey.get(from);
    if (parts === undefined) throw missingKeysError([String(from)], this.keys());
    if (from === to) return this;
    if (this.has(to)) throw keyExistsError(from, to);
    const name = this.#newName(to);
    for (const part of parts) Object.assign(part, { key: to, name });
    this.#byKey.delete(from);
    this.#byKey.set(to, parts);
    this.#text = undefined;
    return this;
  }

  entries(): FieldEntry[] {
    const saved = new SavedText(this.toString());
    return this.#syntax.scan(saved.passage).fields.map((field) => {
      const keyRange = saved.range(field.start, field.nameEnd);
      const valueRange = saved.range(field.valueStart, field.valueEnd);
      const { key, value } = field;
      return { type: "field", key, value, line: keyRange.line, keyRange, valueRange };
    });
  }

  get problems(): readonly Problem[] {
    if (!this.#settings.repeatIsProblem) return [];
    const firstLines = new Map<string, number>();
    return this.entries().flatMap(({ key, keyRange: { line, column, endLine, endColumn } }) => {
      if (!firstLines.has(key)) firstLines.set(key, line);
      if (firstLines.get(key) === line) return [];
      const message = `key ${quote(key)} is repeated`;
      const hint = `it first stood on line ${firstLines.get(key)}`;
      return { code: "duplicate-key", message, line, column, endLine, endColumn, hint, key };
    });
  }

  toString(): string {
    return this.#text ??= this.#verified(this.#join());
  }

  toBytes(): Uint8Array {
    return encodeExactly(this.toString(), this.#encoding, this.#settings.encoding, this.#original);
  }

  #index(part: Part): void {
    const others = this.#byKey.get(part.key);
    if (others === undefined) this.#byKey.set(part.key, [part]);
    else others.push(part);
  }

  #add(key: string, value: string): void {
    const last = this.#parts.at(-1);
    const part: Part = {
      key,
      value,
      indent: last?.indent ?? "",
      name: this.#newName(key),
      valueText: this.#withLineEnds(this.#syntax.spellValue(key, value, undefined)),
      lineEnd: last?.lineEnd ?? this.#lineEnd,
      gap: "",
      isDeleted: false,
    };
    if (last?.lineEnd === "") last.lineEnd = this.#lineEnd;
    this.#parts.push(part);
    this.#index(part);
    this.#text = undefined;
  }

  /** Refuses a key under which reading would not show the value. */
  #newName(key: string): string {
    if (key !== this.#settings.freeTextKey && key !== ERRORS_KEY) {
      return this.#syntax.spellName(key);
    }
    const role = key === ERRORS_KEY
      ? "the problems found"
      : "the body, which an edit never changes";
    throw new StructuredTextError("invalid-key", `${quote(key)} stands for ${role}`);
  }

  #withLineEnds(text: string): string {
    return text.replaceAll("\n", this.#lineEnd);
  }

  #join(): string {
    const texts: string[] = [];
    /** The last field kept, for as long as nothing stands between it and what comes next. */
    let exposed: Part | undefined;
    for (const part of this.#parts) {
      if (!part.isDeleted) {
        texts.push(part.indent + part.name + part.valueText + part.lineEnd + part.gap);
        exposed = part;
      } else {
        texts.push(this.#keptApart(exposed, part.gap));
      }
      if (part.gap.trim() !== "") exposed = undefined;
    }
    const frame = this.#byKey.size > 0 ? this.#frame : undefined;
    const before = this.#withLineEnds(frame?.before ?? "");
    const after = this.#withLineEnds(frame?.after ?? "");
    const lastIsDeleted = this.#parts.at(-1)?.isDeleted;
    const tail = lastIsDeleted ? this.#keptApart(exposed, this.#tail) : this.#tail;
    return this.#head + before + texts.join("") + after + tail;
  }

  #keptApart(field: Part | undefined, lines: string): string {
    if (field === undefined || this.#syntax.keepApart === undefined) return lines;
    return this.#syntax.keepApart(normalizeLineEnds(field.valueText), lines);
  }

  /** Reads the edited text again, so that no layout, however odd, lets an edit alter another value. */
  #verified(text: string): string {
    const wanted = this.#parts.filter((part) => !part.isDeleted);
    let found: Metadata["fields"];
    try {
      found = this.#syntax.scan(new SavedText(text).passage).fields;
    } catch (error) {
      throw error instanceof StructuredTextError ? sideEffect("the rest", error) : error;
    }
    const differs =
      wanted.find(({ key, value }, index) =>
        found[index]?.key !== key || found[index].value !== value
      ) ?? found[wanted.length];
    if (differs !== undefined) throw sideEffect(quote(differs.key));
    return text;
  }
}

function sideEffect(what: string, cause?: unknown): StructuredTextError {
  const reason = `can't edit: the change would alter how ${what} is read`;
  return new StructuredTextError("invalid-value", reason, { hint: "make it by hand", cause });
}
