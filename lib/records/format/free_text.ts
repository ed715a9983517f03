import { limitError, MAX_PIECES, MAX_TEXT_LENGTH } from "../../text/limits.ts";
import { type Lines, normalizeLineEnds } from "../../text/lines.ts";
import { replaceEach, TextBuffer } from "../../text/text_buffer.ts";
import { type Fields, FREE_TEXT_KEY } from "./syntax.ts";

const LEGACY_TEXT_KEY = "_TEXT_";

/** Whether a field of this name holds the free text of an earlier reading. */
export function isMergedIntoFreeText(key: string): boolean {
  return key === FREE_TEXT_KEY || key === LEGACY_TEXT_KEY;
}

/** Gathers the text that belongs to no field. */
export class FreeText {
  readonly #lines: Lines;
  readonly #paragraphGap: string;
  #text: TextBuffer | undefined;
  /** All of the input, for as long as it may turn out to be nothing but free text. */
  #wholeInput: TextBuffer | undefined = new TextBuffer();
  #pieces = 0;
  #wasInterrupted = false;

  constructor(lines: Lines, keepsParagraphs: boolean) {
    this.#lines = lines;
    this.#paragraphGap = keepsParagraphs ? "\n\n" : "\n";
  }

  addInput(chunk: string): void {
    if (this.#wholeInput === undefined || this.#wholeInput.length > MAX_TEXT_LENGTH) return;
    this.#wholeInput.add(chunk);
  }

  /** Notes a field or comment. Once one is kept, the input is not free text as a whole. */
  interrupt(isKept: boolean): void {
    this.#wasInterrupted = true;
    if (isKept) this.#wholeInput = undefined;
  }

  add(lines: string, start: number, afterBlankLine: boolean): void {
    if ((afterBlankLine || this.#wasInterrupted) && ++this.#pieces > MAX_PIECES) {
      throw limitError("pieces", this.#lines.lineAt(start));
    }
    this.#wasInterrupted = false;
    if (this.#text === undefined) this.#text = new TextBuffer();
    else this.#text.add(afterBlankLine ? this.#paragraphGap : "\n");
    this.#text.add(lines);
  }

  /** Stores any text under `key`, after that of the fields which hold earlier free text. */
  storeIn(fields: Fields, key: string, selected: ReadonlySet<string> | undefined): void {
    const text = this.#finish();
    if (text === "") return;
    let earlier = "";
    for (const name of new Set([key, FREE_TEXT_KEY, LEGACY_TEXT_KEY])) {
      const value = fields[name]?.trim();
      if (value === undefined) continue;
      if (value !== "") earlier += value + "\n";
      if (isMergedIntoFreeText(name) && (name === key || !selected?.has(name))) delete fields[name];
    }
    fields[key] = earlier + text;
  }

  #finish(): string {
    if (this.#wholeInput === undefined) return this.#text?.toString().trim() ?? "";
    if (this.#wholeInput.length > MAX_TEXT_LENGTH) throw limitError("text");
    return replaceEach(normalizeLineEnds(this.#wholeInput.toString()), /\n\ufeff+/g, "\n").trim();
  }
}
