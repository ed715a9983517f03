import { StructuredTextError } from "../text/error.ts";
import { limitError, MAX_TEXT_LENGTH } from "../text/limits.ts";
import type { Problem } from "../text/problem.ts";
import { firstCodePoints, quote } from "../text/wording.ts";
import { type LineCounter, LineEnds } from "../text/lines.ts";
import { nearest } from "../text/nearest.ts";
import { TextBuffer } from "../text/text_buffer.ts";
import { closingHint, freeTextHint, openingHint } from "./hints.ts";
import type { Settings } from "./settings.ts";
import { ERRORS_KEY, QUOTES } from "./syntax.ts";

/** Words each problem, and sends it where the settings say: `_ERRORS_`, a callback or a throw. */
export class ProblemLog {
  /** Someone gets every problem with its place and hint. */
  readonly explains: boolean;
  readonly #settings: Settings;
  readonly #lines: LineCounter;
  readonly #origin: string;
  readonly #errors: TextBuffer | undefined;
  #openingHint: string | undefined;
  #openingIsLast = false;

  /** `origin` names the input in `_ERRORS_`: `file 'PATH'`, `stdin`, `text` and so on. */
  constructor(settings: Settings, lines: LineCounter, origin: string) {
    this.#settings = settings;
    this.#lines = lines;
    this.#origin = origin;
    this.explains = settings.strict || settings.onProblem !== undefined;
    const wanted = settings.keys?.has(ERRORS_KEY) ?? !settings.omit.has(ERRORS_KEY);
    this.#errors = settings.errors && wanted ? new TextBuffer() : undefined;
  }

  /** Even the problems of skipped keys will be seen. */
  get needsEveryProblem(): boolean {
    return this.explains || this.#errors !== undefined;
  }

  /** The value of `_ERRORS_`; empty if there is none. */
  get errors(): string {
    return this.#errors?.toString() ?? "";
  }

  /** Remembers a value that fails to open a block, to explain the free text after it. */
  noteValue(value: string, line: number, isBlock: boolean): void {
    const hint = isBlock ? undefined : openingHint(value, line);
    this.#openingIsLast = hint !== undefined;
    if (hint !== undefined || isBlock) this.#openingHint = hint;
  }

  freeText(text: string, start: number): void {
    if (!this.needsEveryProblem) return;
    const ends = new LineEnds(text);
    let line = this.explains ? this.#lines.lineAt(start) : 0;
    for (let at = 0; at < text.length; at = ends.next(at) + 1) {
      const content = text.slice(at, ends.next(at));
      this.#store(`No variable key in '${firstCodePoints(content, 40)}...' in `);
      if (this.explains) this.#explainFreeText(content, line++);
    }
  }

  #explainFreeText(content: string, line: number): void {
    // What was meant as the block's text may have read as fields, up to its closing quotes.
    const isAboutOpening = this.#openingHint !== undefined &&
      (this.#openingIsLast || content.trim() === QUOTES);
    const slip = isAboutOpening
      ? { hint: this.#openingHint }
      : freeTextHint(content, this.#settings.separator);
    if (isAboutOpening) this.#openingHint = undefined;
    this.#report({
      code: "free-text",
      message: `no key in ${quote(content)}`,
      line,
      column: 1,
      ...slip,
    });
  }

  /** `firstLine` is 0 where unknown; `kept` tells whether a value was dropped for the other. */
  repeat(key: string, start: number, firstLine: number, kept: boolean): void {
    if (!this.#settings.repeatIsProblem) return;
    this.#store(`Duplicate key '${key}' in `);
    if (!this.explains && !(kept && this.#settings.onLoss)) return;
    this.#report({
      code: "duplicate-key",
      message: `key ${quote(key)} is repeated`,
      line: this.#lines.lineAt(start),
      column: 1,
      ...firstLine > 0 ? { hint: `it first stood on line ${firstLine}` } : {},
      key,
    }, kept);
  }

  unclosed(key: string, start: number, text: string): void {
    this.#store(`Unterminated multi-line value for key '${key}' in `);
    if (!this.explains && !this.#settings.onLoss) return;
    const line = this.#lines.lineAt(start);
    const message = `the block of ${quote(key)} is never closed`;
    const hint = closingHint(text, line + 1);
    this.#report({ code: "unclosed-block", message, line, column: 1, hint, key }, true);
  }

  guessedEncoding(problem: Problem): void {
    this.#report(problem, true);
  }

  /** Never an error, even in strict mode. */
  nothingToDelete(key: string): void {
    this.#store(`Variable '${key}' could not be deleted from `, ".");
    const message = `there is no key ${quote(key)} to delete`;
    this.#settings.onProblem?.({ code: "nothing-to-delete", message, line: 1, column: 1, key });
  }

  missing(keys: readonly string[], known: () => readonly string[]): void {
    if (!this.explains || keys.length === 0) return;
    if (this.#settings.strict) throw missingKeysError(keys, known());
    const candidates = known();
    keys.forEach((key, index) => {
      const { reason, hint } = missingKeysError([key], index < NAMED_KEYS ? candidates : []);
      this.#report({
        code: "missing-key",
        message: reason,
        line: 1,
        column: 1,
        ...hint && { hint },
        key,
      });
    });
  }

  #store(beforeOrigin: string, afterOrigin = ""): void {
    const errors = this.#errors;
    if (errors === undefined) return;
    errors.add((errors.length > 0 ? "\n" : "") + beforeOrigin + this.#origin + afterOrigin);
    if (errors.length > MAX_TEXT_LENGTH) throw limitError("text");
  }

  #report(problem: Problem, costsData = false): void {
    if (this.#settings.strict) throw problemError(problem);
    this.#settings.onProblem?.(problem);
    if (costsData) this.#settings.onLoss?.(problem);
  }
}

export function problemError({ code, message, line, column, hint }: Problem): StructuredTextError {
  return new StructuredTextError(code, message, { line, column, hint });
}

/** How many missing keys are named and given a near match, which costs a search for each. */
const NAMED_KEYS = 10;

export function missingKeysError(
  keys: readonly string[],
  known: readonly string[],
): StructuredTextError {
  const named = keys.slice(0, NAMED_KEYS);
  const more = keys.length > named.length ? ` and ${keys.length - named.length} more` : "";
  const list = named.map(quote).join(", ") + more;
  const near = named.flatMap((key) => nearest(key, known) ?? []);
  return new StructuredTextError(
    "missing-key",
    `missing key${keys.length > 1 ? "s" : ""} ${list}`,
    {
      hint: near.length > 0 ? `did you mean ${near.map(quote).join(", ")}?` : undefined,
    },
  );
}
