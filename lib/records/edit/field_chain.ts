import { fieldLine } from "../format/print.ts";
import { QUOTES } from "../format/syntax.ts";
import { isLineEnd } from "../../text/lines.ts";
import { putTogether, takeApart, withValue } from "./field_text.ts";
import { insertAfter, type Part, type PartChain, removeField } from "./parts.ts";
import { gapBeforeValue, type Style, styleOf } from "./style.ts";

/** Finds, adds and changes the fields among a document's parts, each in constant time. */
export class FieldChain {
  readonly #parts: PartChain;
  readonly #separator: string;
  readonly #style: Style;
  /** A removed key stays, as undefined: V8 slows with each time that a key leaves a large Map. */
  readonly #byKey = new Map<string, Part[] | undefined>();
  /** The last field, if it is a block that the text never closes. */
  #unclosed: Part | undefined;

  constructor(text: string, parts: PartChain, separator: string) {
    this.#parts = parts;
    this.#separator = separator;
    this.#style = styleOf(text, parts.fields, separator);
    this.#unclosed = parts.unclosed;
    for (const field of parts.fields) {
      const occurrences = this.#byKey.get(field.key);
      if (occurrences === undefined) this.#byKey.set(field.key, [field]);
      else occurrences.push(field);
    }
  }

  /** Every occurrence of a key, or undefined if it has none. */
  named(key: string): readonly Part[] | undefined {
    return this.#byKey.get(key);
  }

  keys(): string[] {
    const present = this.#parts.fields.filter((field) => field.kind === "field");
    return [...new Set(present.map((field) => field.key))];
  }

  /** The value's line breaks are LF. */
  setValue(field: Part, value: string): void {
    if (field.value === value) return;
    this.#closeBlock(field);
    const layout = takeApart(field.text, field.key, this.#separator);
    if (layout.inline === "") {
      layout.afterSeparator = gapBeforeValue(layout, this.#style, this.#separator);
    }
    const changed = withValue(layout, value, this.#style.lineEnd);
    field.text = putTogether(changed, field.key, this.#separator);
    field.value = value;
  }

  remove(key: string): void {
    this.#byKey.get(key)!.forEach(removeField);
    this.#byKey.set(key, undefined);
  }

  rename(from: string, to: string): void {
    const fields = this.#byKey.get(from)!;
    for (const field of fields) {
      field.text = putTogether(takeApart(field.text, from, this.#separator), to, this.#separator);
      field.key = to;
    }
    this.#byKey.set(from, undefined).set(to, fields);
  }

  /** Adds a field with an empty value. */
  add(key: string): Part {
    const { lineEnd, beforeSeparator, afterSeparator } = this.#style;
    const { place, blankLines } = this.#placeForNewField();
    // A text that has no last line end keeps that trait.
    const endsMidLine = place !== this.#parts.head && !endsWithLineEnd(place);
    if (endsMidLine) place.text += lineEnd;
    const before = blankLines > 0 ? insertAfter(place, "blank", lineEnd.repeat(blankLines)) : place;
    const line = fieldLine(key, beforeSeparator, this.#separator, afterSeparator);
    const field = insertAfter(before, "field", endsMidLine ? line : line + lineEnd);
    field.key = key;
    this.#parts.fields.push(field);
    this.#byKey.set(key, [field]);
    return field;
  }

  /** After the last field; or failing that, above the free text; or failing that, at the end. */
  #placeForNewField(): { place: Part; blankLines: number } {
    const { fields, firstText } = this.#parts;
    while (fields.at(-1)?.kind === "removed") fields.pop();
    const last = fields.at(-1);
    if (last !== undefined) {
      this.#closeBlock(last);
      return { place: last, blankLines: this.#style.blankLines };
    }
    if (firstText === undefined) return { place: this.#lastPart(), blankLines: 0 };
    const place = firstText.previous!;
    // This comes to stand between the field and the text.
    insertAfter(place, "blank", this.#style.lineEnd);
    return { place, blankLines: 0 };
  }

  #lastPart(): Part {
    let { tail } = this.#parts;
    while (tail.kind === "removed") tail = tail.previous!;
    while (tail.next !== undefined) tail = tail.next;
    return this.#parts.tail = tail;
  }

  /** Gives an unclosed block its quotes, where it would else swallow what is written next. */
  #closeBlock(field: Part): void {
    if (field !== this.#unclosed) return;
    const { lineEnd } = this.#style;
    field.text += endsWithLineEnd(field) ? QUOTES + lineEnd : lineEnd + QUOTES;
    this.#unclosed = undefined;
  }
}

function endsWithLineEnd({ text }: Part): boolean {
  return isLineEnd(text.charCodeAt(text.length - 1));
}
