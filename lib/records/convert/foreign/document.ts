// Lossless editing of another format's metadata. Each field keeps its own text, and printing joins
// them.
import { editText } from "../../edit/document.ts";
import type { Entry } from "../../edit/entries.ts";
import { withLineEnds } from "../../edit/field_text.ts";
import { fromLine, RecordEditor, winningValue } from "../../edit/record_editor.ts";
import type { ValueEdit } from "../../edit/tree_edits.ts";
import type { TypedValue } from "../../edit/values.ts";
import { keyExistsError } from "../../format/problems.ts";
import type { Duplicates, Settings } from "../../format/settings.ts";
import { ERRORS_KEY } from "../../format/syntax.ts";
import { encodeExactly } from "../../../text/encode.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { normalizeLineEnds, positionAt } from "../../../text/lines.ts";
import type { Problem } from "../../../text/problem.ts";
import { quote } from "../../../text/wording.ts";
import type { MetadataDocument, ReadWarning } from "../reading.ts";
import type { FieldBounds, KeyedField } from "./fields.ts";
import { SavedText } from "./saved_text.ts";
import type { Passage } from "./scanning.ts";

/** A field's value, and the text after its name that spells it. */
export interface FieldSource {
  value: TypedValue;
  valueText: string;
  /** The text is not valid in its format, so it can only be replaced as a whole. */
  isOdd?: boolean;
  /** Set if the last edit removed the last `item` of the list `path`. `valueText` is as it was. */
  emptied?: { path: string; item: TypedValue; valueText: string };
}

/** What editing needs to know of a format. All text here has LF line ends. */
export interface MetadataSyntax {
  /** The fields in order, and where the first would go if there are none. */
  scan(passage: Passage, onWarning?: (warning: ReadWarning) => void): Metadata;
  /** How a key is written as a name. */
  spellName(key: string): string;
  /**
   * Edits the key `keys` in a field that is indented by `indent`, or makes a new field. Returns `old`
   * itself if nothing changes. An error's line counts from the start of the field.
   */
  edit(
    old: FieldSource | undefined,
    indent: string,
    keys: readonly string[],
    edit: ValueEdit,
  ): FieldSource;
  /** The value of the key `keys` in a field with its source, so that it can move unchanged. */
  sourceAt?(field: FieldSource, indent: string, keys: readonly string[]): TypedValue | undefined;
  /**
   * Changes the blank and comment lines that follow a field after a deletion, so they don't join
   * it.
   */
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
interface SavedField extends FieldSource {
  key: string;
  indent: string;
  name: string;
  /** Empty at the end of a text that has none. */
  lineEnd: string;
  /** The comments and blank lines up to the next field. */
  gap: string;
  isDeleted: boolean;
}

export class ForeignDocument extends RecordEditor implements MetadataDocument {
  readonly #syntax: MetadataSyntax;
  readonly #original: string;
  readonly #encoding: string;
  readonly #lineEnd: string;
  readonly #frame: Metadata["frame"];
  readonly #head: string;
  readonly #fields: SavedField[];
  readonly #tail: string;
  readonly #byKey = new Map<string, SavedField[]>();
  /** Undefined after an edit, until the text is asked for. */
  #text: string | undefined;

  constructor(text: string, encoding: string, settings: Settings, syntax: MetadataSyntax) {
    super(settings);
    const saved = new SavedText(text), { passage } = saved;
    const { fields, start, frame } = syntax.scan(passage);
    const lineStarts = fields.map((field) => passage.text.lastIndexOf("\n", field.start) + 1);
    this.#head = saved.cutAt(lineStarts[0] ?? start);
    this.#fields = fields.map((field, index) => ({
      key: field.key,
      value: { text: field.value, kind: field.isOdd ? undefined : field.kind },
      isOdd: field.isOdd,
      indent: saved.cutAt(field.start),
      name: saved.cutAt(field.nameEnd),
      valueText: saved.cutAt(field.end),
      lineEnd: saved.cutAt(field.end + 1),
      gap: saved.cutAt(lineStarts[index + 1] ?? field.end + 1),
      isDeleted: false,
    }));
    this.#tail = saved.rest();
    this.#fields.forEach((field) => this.#index(field));
    this.#syntax = syntax;
    this.#encoding = encoding;
    this.#lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.#frame = frame;
    this.#text = this.#original = text;
  }

  keys(): string[] {
    return [...this.#byKey.keys()];
  }

  protected field(key: string, winner: Duplicates): TypedValue | undefined {
    return winningValue(this.#byKey.get(key), winner, (field) => field.value);
  }

  edit(keys: readonly string[], edit: ValueEdit): boolean {
    const [key] = keys, fields = this.#byKey.get(key);
    if (fields === undefined) {
      if (edit.kind !== "set" && edit.kind !== "add") return false;
      this.#add(keys, edit);
    } else if (keys.length > 1 || "value" in edit) {
      if (!this.#editValues(fields, keys, edit)) return false;
    } else if (edit.kind === "unset") {
      for (const field of fields) field.isDeleted = true;
      this.#byKey.delete(key);
    } else {
      if (this.has(edit.to)) throw keyExistsError(key, edit.to);
      const name = this.#newName(edit.to);
      for (const field of fields) Object.assign(field, { key: edit.to, name });
      this.#byKey.delete(key);
      this.#byKey.set(edit.to, fields);
    }
    this.#text = undefined;
    return true;
  }

  tidy(): never {
    const reason = "only KEY: value files can be tidied, and not front matter or a header";
    throw new StructuredTextError("refused", reason);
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
    const odd = this.oddFields().map((warning): Problem => ({ ...warning, code: "free-text" }));
    return odd.concat(this.#repeats()).sort((one, other) => one.line - other.line);
  }

  /** A warning for each field that is not valid in its format, as the text now stands. */
  oddFields(): ReadWarning[] {
    if (!this.#fields.some((field) => field.isOdd)) return [];
    const warnings: ReadWarning[] = [];
    this.#syntax.scan(new SavedText(this.toString()).passage, (warning) => warnings.push(warning));
    return warnings.filter(({ code }) => code === "odd-field");
  }

  #repeats(): Problem[] {
    if (!this.settings.repeatIsProblem) return [];
    const firstLines = new Map<string, number>();
    return this.entries().flatMap(({ key, keyRange: { line, column, endLine, endColumn } }) => {
      if (!firstLines.has(key)) firstLines.set(key, line);
      if (firstLines.get(key) === line) return [];
      const message = `key ${quote(key)} is repeated`;
      const hint = `it first stood on line ${firstLines.get(key)}`;
      return { code: "duplicate-key", message, line, column, endLine, endColumn, hint, key };
    });
  }

  override toString(): string {
    return this.#text ??= this.#verified(this.#join());
  }

  toBytes(): Uint8Array {
    return encodeExactly(this.toString(), this.#encoding, this.settings.encoding, this.#original);
  }

  #index(field: SavedField): void {
    const others = this.#byKey.get(field.key);
    if (others === undefined) this.#byKey.set(field.key, [field]);
    else others.push(field);
  }

  protected override movable(path: string): TypedValue {
    const keys = path.split("."), value = super.movable(path);
    const field = this.#byKey.get(keys[0])!.at(this.settings.winner === "first" ? 0 : -1)!;
    const source = this.#syntax.sourceAt?.(sourceOf(field), field.indent, keys);
    // Values that were joined have no one source.
    return source !== undefined && (keys.length > 1 || source.text === value.text) ? source : value;
  }

  /** Every new text is worked out before any is stored, so that a refusal changes nothing. */
  #editValues(fields: readonly SavedField[], keys: readonly string[], edit: ValueEdit): boolean {
    const changes = fields.flatMap((field) => {
      try {
        const old = sourceOf(field), edited = this.#syntax.edit(old, field.indent, keys, edit);
        return edited === old ? [] : { field, edited };
      } catch (error) {
        throw fromLine(error, this.#lineOf(field));
      }
    });
    for (const { field, edited: { value, valueText, emptied } } of changes) {
      field.valueText = withLineEnds(valueText, this.#lineEnd, field.valueText);
      field.value = value;
      field.isOdd = false;
      field.emptied = emptied;
    }
    return changes.length > 0;
  }

  #lineOf(field: SavedField): number {
    const earlier = this.#fields.slice(0, this.#fields.indexOf(field));
    const before = this.#head +
      earlier.map((one) => one.valueText + one.lineEnd + one.gap).join("");
    return positionAt(before, before.length).line;
  }

  #add(keys: readonly string[], edit: ValueEdit): void {
    const last = this.#fields.at(-1), indent = last?.indent ?? "", name = this.#newName(keys[0]);
    const { value, valueText } = this.#syntax.edit(undefined, indent, keys, edit);
    const field: SavedField = {
      key: keys[0],
      value,
      indent,
      name,
      valueText: this.#withLineEnds(valueText),
      lineEnd: last?.lineEnd ?? this.#lineEnd,
      gap: "",
      isDeleted: false,
    };
    if (last?.lineEnd === "") last.lineEnd = this.#lineEnd;
    this.#fields.push(field);
    this.#index(field);
  }

  /** Refuses a key under which reading would not show the value. */
  #newName(key: string): string {
    if (key !== this.settings.freeTextKey && key !== ERRORS_KEY) {
      return this.#syntax.spellName(key);
    }
    const role = key === ERRORS_KEY
      ? "the problems found"
      : "the body, which an edit never changes";
    throw new StructuredTextError("invalid-key", `${quote(key)} stands for ${role}`);
  }

  #withLineEnds(text: string): string {
    return withLineEnds(text, this.#lineEnd);
  }

  #join(): string {
    const texts: string[] = [];
    /** The last field kept, until a comment separates it from the lines that follow. */
    let exposed: SavedField | undefined;
    for (const field of this.#fields) {
      if (!field.isDeleted) {
        texts.push(field.indent + field.name + field.valueText + field.lineEnd + field.gap);
        exposed = field;
      } else {
        texts.push(this.#keptApart(exposed, field.gap));
      }
      if (field.gap.trim() !== "") exposed = undefined;
    }
    const frame = this.#byKey.size > 0 ? this.#frame : undefined;
    const before = this.#withLineEnds(frame?.before ?? "");
    const after = this.#withLineEnds(frame?.after ?? "");
    const lastIsDeleted = this.#fields.at(-1)?.isDeleted;
    const tail = lastIsDeleted ? this.#keptApart(exposed, this.#tail) : this.#tail;
    return this.#head + before + texts.join("") + after + tail;
  }

  #keptApart(field: SavedField | undefined, lines: string): string {
    if (field === undefined || this.#syntax.keepApart === undefined) return lines;
    return this.#syntax.keepApart(normalizeLineEnds(field.valueText), lines);
  }

  /** Reads the edited text again, so that no layout, however odd, lets an edit alter another value. */
  #verified(text: string): string {
    const wanted = this.#fields.filter((field) => !field.isDeleted);
    let found: Metadata["fields"];
    try {
      found = this.#syntax.scan(new SavedText(text).passage).fields;
    } catch (error) {
      throw error instanceof StructuredTextError ? sideEffect("the rest", error) : error;
    }
    const differs =
      wanted.find(({ key, value }, index) =>
        found[index]?.key !== key || found[index].value !== value.text
      ) ?? found[wanted.length];
    if (differs !== undefined) throw sideEffect(quote(differs.key));
    return text;
  }
}

function sourceOf({ value, valueText, isOdd, emptied }: SavedField): FieldSource {
  return { value, valueText: normalizeLineEnds(valueText), isOdd, emptied };
}

/** Makes `MetadataSyntax.edit` for a format whose values are untyped text, which `spell` writes. */
export function textEditor(
  settings: Settings,
  spell: (key: string, value: string, oldText: string | undefined) => string,
): MetadataSyntax["edit"] {
  return (old, _indent, keys, edit) => {
    const text = editText(old?.value.text ?? "", false, keys, edit, settings);
    if (text === old?.value.text) return old;
    return { value: { text }, valueText: spell(keys[0], text, old?.valueText) };
  };
}

export function sideEffect(what: string, cause?: unknown): StructuredTextError {
  const reason = `can't edit: the change would alter how ${what} is read`;
  return new StructuredTextError("invalid-value", reason, { hint: "make it by hand", cause });
}
