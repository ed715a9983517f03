import { fieldLine } from "../format/print.ts";
import { QUOTES } from "../format/syntax.ts";
import { isLineEnd } from "../../text/lines.ts";
import { putTogether, takeApart, withValue } from "./field_text.ts";
import { insertAfter, type Part, type PartChain, removeField, unlink } from "./parts.ts";
import { gapBeforeValue, type Style, styleOf, usualGap } from "./style.ts";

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

  isBlock(field: Part): boolean {
    return takeApart(field.text, field.key, this.#separator).inline === QUOTES;
  }

  /** The value's line breaks are LF. With `asBlock`, even a value of one line is a block. */
  setValue(field: Part, value: string, asBlock = false): void {
    if (field.value === value) return;
    this.#closeBlock(field);
    const layout = takeApart(field.text, field.key, this.#separator);
    if (layout.inline === "") {
      layout.afterSeparator = gapBeforeValue(layout, this.#style, this.#separator);
    }
    const changed = withValue(layout, value, this.#style.lineEnd, asBlock);
    field.text = putTogether(changed, field.key, this.#separator);
    field.value = value;
  }

  /** Takes the blanks off the end of a field that has no value. */
  trimEnd(field: Part): void {
    const layout = takeApart(field.text, field.key, this.#separator);
    field.text = putTogether({ ...layout, afterSeparator: "" }, field.key, this.#separator);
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

  /**
   * Puts `gap` after each separator, and `blankLines` between a field and the next field or comment.
   * The lines before free text stay, since that may continue the field, or start a paragraph.
   */
  tidy(gap: string | undefined, blankLines: number): void {
    const separator = this.#separator;
    gap ??= usualGap("", separator);
    for (const field of this.#parts.fields) {
      if (field.kind !== "field") continue;
      const layout = takeApart(field.text, field.key, separator);
      const isBare = layout.inline === "" && layout.afterSeparator === "";
      const spacing = {
        beforeSeparator: "",
        afterSeparator: isBare ? "" : gap,
        trailingBlanks: "",
      };
      field.text = putTogether({ ...layout, ...spacing }, field.key, separator);

      const runs: Part[] = [];
      let next = field.next;
      for (; next?.kind === "blank"; next = next.next) runs.push(next);
      if (next?.kind !== "field" && !/^\s*#/.test(next?.text ?? "")) continue;
      runs.forEach(unlink);
      if (blankLines > 0) insertAfter(field, "blank", layout.lineEnd.repeat(blankLines));
    }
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
