import { StructuredTextError } from "../../text/error.ts";
import { joinLineStarts } from "../../text/line_starts.ts";
import { limitError, MAX_TEXT_LENGTH } from "../../text/limits.ts";
import type { Problem } from "../../text/problem.ts";
import { quote } from "../../text/wording.ts";
import { countCodePoints, type Lines } from "../../text/lines.ts";
import { nearest } from "../../text/nearest.ts";
import { detach, TextBuffer } from "../../text/text_buffer.ts";
import { closingHint, freeTextHint, openingHint } from "./hints.ts";
import type { BlockFault } from "./scanner.ts";
import { keeps, keepsEveryKey, type Settings } from "./settings.ts";
import { ERRORS_KEY, QUOTES } from "./syntax.ts";

/** How many code points of a line of free text `_ERRORS_` shows. */
const SHOWN_LENGTH = 40;

/** Builds each problem's message, and adds it to `_ERRORS_`, passes it to a callback or throws it. */
export class ProblemLog {
  /** True if every problem is reported with its position and hint. */
  readonly explains: boolean;
  readonly #settings: Settings;
  readonly #lines: Lines;
  readonly #origin: string;
  readonly #storesErrors: boolean;
  #errors: TextBuffer | undefined;
  #openingHint: string | undefined;
  #openingIsLast = false;

  /** `origin` names the input in `_ERRORS_`: `file 'PATH'`, `stdin`, `text` and so on. */
  constructor(settings: Settings, lines: Lines, origin: string) {
    this.#settings = settings;
    this.#lines = lines;
    this.#origin = origin;
    this.explains = settings.strict || settings.onProblem !== undefined;
    this.#storesErrors = settings.errors && keeps(settings, ERRORS_KEY);
  }

  /** True if problems must be found even in the keys that are not selected. */
  get needsEveryProblem(): boolean {
    return this.explains || this.#storesErrors;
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
    if (this.#storesErrors) {
      const errors = freeTextErrors(text, this.#origin);
      this.#store(keepsEveryKey(this.#settings) ? errors : detach(errors));
    }
    if (!this.explains) return;
    let line = this.#lines.lineAt(start);
    for (const content of text.split("\n")) this.#explainFreeText(content, line++);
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
      ...fromLineStart(line, content),
      ...slip,
    });
  }

  /** `firstLine` is 0 where unknown; `kept` tells whether a value was dropped for the other. */
  repeat(key: string, start: number, firstLine: number, kept: boolean): void {
    if (!this.#settings.repeatIsProblem) return;
    this.#store(`Duplicate key '${key}' in ${this.#origin}`);
    if (!this.explains && !(kept && this.#settings.onLoss)) return;
    this.#report({
      code: "duplicate-key",
      message: `key ${quote(key)} is repeated`,
      ...fromLineStart(this.#lines.lineAt(start), key),
      ...firstLine > 0 ? { hint: `it first stood on line ${firstLine}` } : {},
      key,
    }, kept);
  }

  blockFault(fault: BlockFault): void {
    const { key, start, swallowed } = fault;
    if (!swallowed) {
      this.#store(`Unterminated multi-line value for key '${key}' in ${this.#origin}`);
    }
    if (!this.explains && !this.#settings.onLoss) return;
    const problem = blockProblem(fault, this.#lines.lineAt(start));
    // A suspect block may be just what its author meant, so strict mode lets it pass.
    if (swallowed) this.#notifyListeners(problem, true);
    else this.#report(problem, true);
  }

  /** Reports a problem that may cost data, and that `_ERRORS_` has no line for. */
  warn(problem: Problem): void {
    this.#report(problem, true);
  }

  /** Never an error, even in strict mode. */
  nothingToDelete(key: string): void {
    this.#store(`Variable '${key}' could not be deleted from ${this.#origin}.`);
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

  #store(lines: string): void {
    if (!this.#storesErrors) return;
    const errors = this.#errors ??= new TextBuffer();
    errors.add(errors.length > 0 ? "\n" + lines : lines);
    if (errors.length > MAX_TEXT_LENGTH) throw limitError("text");
  }

  #report(problem: Problem, costsData = false): void {
    if (this.#settings.strict) throw problemError(problem);
    this.#notifyListeners(problem, costsData);
  }

  #notifyListeners(problem: Problem, costsData: boolean): void {
    this.#settings.onProblem?.(problem);
    if (costsData) this.#settings.onLoss?.(problem);
  }
}

/** A line of `_ERRORS_` for each line of free text. */
function freeTextErrors(text: string, origin: string): string {
  const before = "No variable key in '", after = `...' in ${origin}`;
  return before + joinLineStarts(text, SHOWN_LENGTH, `${after}\n${before}`) + after;
}

/** The place of a text that starts its line. */
function fromLineStart(
  line: number,
  text: string,
): Pick<Problem, "line" | "column" | "endLine" | "endColumn"> {
  return { line, column: 1, endLine: line, endColumn: countCodePoints(text) + 1 };
}

/** The problem of an unclosed or suspect block that opens on `line`. */
export function blockProblem({ key, sample, swallowed }: BlockFault, line: number): Problem {
  const place = { ...fromLineStart(line, key), key };
  const lines = sample.split("\n", swallowed && swallowed.distance - 1);
  const slip = closingHint(lines, line + 1);
  if (swallowed === undefined) {
    const message = `the block of ${quote(key)} is never closed`;
    const hint = slip ?? 'end it with """ on a line of its own';
    return { code: "unclosed-block", message, ...place, hint };
  }
  const other = `${quote(swallowed.key)}, which opens on line ${line + swallowed.distance}`;
  const message = `the block of ${quote(key)} runs on to the end of ${other}`;
  const hint = slip ?? 'close it with """ on a line of its own';
  return { code: "suspect-block", message, ...place, hint };
}

export function problemError({ code, message, line, column, hint }: Problem): StructuredTextError {
  return new StructuredTextError(code, message, { line, column, hint });
}

/** The error for a rename to a key that exists, which stands on `line`. */
export function keyExistsError(from: string, to: string, line?: number): StructuredTextError {
  const reason = `can't rename ${quote(from)}: key ${quote(to)} already exists`;
  return new StructuredTextError("key-exists", reason, { line });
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
