import { fieldLine } from "../format/print.ts";
import { QUOTES } from "../format/syntax.ts";
import { isLineEnd } from "../../text/lines.ts";
import { putTogether, takeApart, withValue } from "./field_text.ts";
import { insertAfter, removeField, type Segment, type SegmentChain, unlink } from "./segments.ts";
import { gapBeforeValue, sampleOf, type Style, styleOf, usualGap } from "./style.ts";

/** Finds, adds and changes the fields among a document's segments, each in constant time. */
export class FieldChain {
  readonly #segments: SegmentChain;
  readonly #separator: string;
  readonly #findStyle: () => Style;
  #foundStyle: Style | undefined;
  /** A removed key is set to undefined, since deleting and adding again makes a large Map slow. */
  readonly #byKey = new Map<string, Segment[] | undefined>();
  /** The last field, if it is a block that the text never closes. */
  #unclosed: Segment | undefined;

  constructor(text: string, segments: SegmentChain, separator: string) {
    this.#segments = segments;
    this.#separator = separator;
    const sample = sampleOf(segments.fields);
    this.#findStyle = () => styleOf(text, sample, separator);
    this.#unclosed = segments.unclosed;
    for (const field of segments.fields) {
      const occurrences = this.#byKey.get(field.key);
      if (occurrences === undefined) this.#byKey.set(field.key, [field]);
      else occurrences.push(field);
    }
  }

  get #style(): Style {
    return this.#foundStyle ??= this.#findStyle();
  }

  /** Every occurrence of a key, or undefined if it has none. */
  named(key: string): readonly Segment[] | undefined {
    return this.#byKey.get(key);
  }

  keys(): string[] {
    const present = this.#segments.fields.filter((field) => field.kind === "field");
    return [...new Set(present.map((field) => field.key))];
  }

  isBlock(field: Segment): boolean {
    return takeApart(field.text, field.key, this.#separator).inline === QUOTES;
  }

  /** The value's line breaks are LF. With `asBlock`, even a value of one line is a block. */
  setValue(field: Segment, value: string, asBlock = false): void {
    if (field.value === value) return;
    this.#closeBlock(field);
    const layout = takeApart(field.text, field.key, this.#separator);
    if (layout.inline === "") {
      layout.afterSeparator = gapBeforeValue(layout, this.#style, this.#separator);
    }
    const changed = withValue(layout, value, layout.lineEnd || this.#style.lineEnd, asBlock);
    field.text = putTogether(changed, field.key, this.#separator);
    field.value = value;
  }

  /** Takes the blanks off the end of a field that has no value. */
  trimEnd(field: Segment): void {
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
    for (const field of this.#segments.fields) {
      if (field.kind !== "field") continue;
      const layout = takeApart(field.text, field.key, separator);
      const isBare = layout.inline === "" && layout.afterSeparator === "";
      const spacing = {
        beforeSeparator: "",
        afterSeparator: isBare ? "" : gap,
        trailingBlanks: "",
      };
      field.text = putTogether({ ...layout, ...spacing }, field.key, separator);

      const runs: Segment[] = [];
      let next = field.next;
      for (; next?.kind === "blank"; next = next.next) runs.push(next);
      if (next?.kind !== "field" && !/^\s*#/.test(next?.text ?? "")) continue;
      runs.forEach(unlink);
      if (blankLines > 0) insertAfter(field, "blank", layout.lineEnd.repeat(blankLines));
    }
  }

  /** Adds a field with an empty value. */
  add(key: string): Segment {
    const { lineEnd, beforeSeparator, afterSeparator } = this.#style;
    const { place, blankLines } = this.#placeForNewField();
    // If the text has no final line end, it still has none afterwards.
    const endsMidLine = place !== this.#segments.head && !endsWithLineEnd(place);
    if (endsMidLine) place.text += lineEnd;
    const before = blankLines > 0 ? insertAfter(place, "blank", lineEnd.repeat(blankLines)) : place;
    const line = fieldLine(key, beforeSeparator, this.#separator, afterSeparator);
    const field = insertAfter(before, "field", endsMidLine ? line : line + lineEnd);
    field.key = key;
    this.#segments.fields.push(field);
    this.#byKey.set(key, [field]);
    return field;
  }

  /**
   * A new field goes after the last one. A first field goes above any free text, or else at the
   * end.
   */
  #placeForNewField(): { place: Segment; blankLines: number } {
    const { fields, firstText } = this.#segments;
    while (fields.at(-1)?.kind === "removed") fields.pop();
    const last = fields.at(-1);
    if (last !== undefined) {
      this.#closeBlock(last);
      return { place: last, blankLines: this.#style.blankLines };
    }
    if (firstText === undefined) return { place: this.#lastSegment(), blankLines: 0 };
    const place = firstText.previous!;
    // This blank line will separate the new field from the text.
    insertAfter(place, "blank", this.#style.lineEnd);
    return { place, blankLines: 0 };
  }

  #lastSegment(): Segment {
    let { tail } = this.#segments;
    while (tail.kind === "removed") tail = tail.previous!;
    while (tail.next !== undefined) tail = tail.next;
    return this.#segments.tail = tail;
  }

  /** Closes an unclosed block, which would otherwise swallow what is written after it. */
  #closeBlock(field: Segment): void {
    if (field !== this.#unclosed) return;
    const { lineEnd } = this.#style;
    field.text += endsWithLineEnd(field) ? QUOTES + lineEnd : lineEnd + QUOTES;
    this.#unclosed = undefined;
  }
}

function endsWithLineEnd({ text }: Segment): boolean {
  return isLineEnd(text.charCodeAt(text.length - 1));
}
