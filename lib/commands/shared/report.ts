import { describe, type ErrorDetails, StructuredTextError } from "../../text/error.ts";
import { limitError } from "../../text/limits.ts";
import { visibleLine } from "../../text/escapes.ts";
import type { Problem } from "../../text/problem.ts";
import { type Command, optionsOf } from "./definition.ts";
import type { Streams } from "./streams.ts";

const PROGRESS_DELAY = 1000;
const PROGRESS_INTERVAL = 100;
const CLEAR_LINE = "\r\x1b[K";

/** All that a run says on standard error, and its exit status. */
export class Report {
  /** The highest exit status so far. */
  status = 0;
  /** In strict mode a missing key or empty input is the content's fault, not the user's. */
  strict = false;
  readonly #command: Command;
  readonly #streams: Streams;
  #nextProgress = Date.now() + PROGRESS_DELAY;
  #showsProgress = false;

  constructor(command: Command, streams: Streams) {
    this.#command = command;
    this.#streams = streams;
  }

  say(message: string): void {
    this.clearProgress();
    this.#streams.writeError(`${this.#command.name}: ${visibleLine(this.reword(message))}\n`);
  }

  /** The library's hints say "the `name` option" or "the `name: value` option". This puts the flag there. */
  reword(text: string): string {
    return text.replace(/the `(\w+)(?::( \w+))?` option/g, (words, name: string, value = "") => {
      const flag = name.replace(/[A-Z]/g, (capital) => "-" + capital.toLowerCase());
      const option = optionsOf(this.#command)
        .find((one) => one.libraryName === name || one.name === flag);
      return option === undefined ? words : "--" + option.name + value;
    });
  }

  /** Says that a write is waiting for a file's lock. */
  readonly waitingFor = (path: string): void => {
    this.say(`${path}: waiting for another edit of it to finish`);
  };

  warn(
    source: string | undefined,
    { message, line, hint }: ErrorDetails & { message: string },
  ): void {
    this.say(describe(`warning: ${message}`, { source, line, hint }));
  }

  /** Reports a fault of the input or the usage. Anything else is a bug, and is thrown on. */
  fail(thrown: unknown): void {
    const tooLong = thrown instanceof RangeError && /string length/i.test(thrown.message);
    const error = tooLong ? limitError("text") : thrown;
    if (!(error instanceof StructuredTextError)) throw error;
    this.say(error.message);
    const absence = error.code === "missing-key" || error.code === "empty-input";
    const usersFault = error.code === "invalid-option" || error.code === "file" ||
      (absence && !this.strict);
    this.raiseStatus(usersFault ? 2 : 1);
  }

  raiseStatus(status: number): void {
    this.status = Math.max(this.status, status);
  }

  /**
   * Shows progress on a terminal, after the first second. It is cheap enough to call for every
   * chunk.
   */
  progress(state: () => string): void {
    const now = Date.now();
    if (now < this.#nextProgress) return;
    this.#nextProgress = this.#streams.errorsGoToTerminal() ? now + PROGRESS_INTERVAL : Infinity;
    if (this.#nextProgress === Infinity) return;
    this.#streams.writeError(`${CLEAR_LINE}${this.#command.name}: ${state()}`);
    this.#showsProgress = true;
  }

  clearProgress(): void {
    if (this.#showsProgress) this.#streams.writeError(CLEAR_LINE);
    this.#showsProgress = false;
  }
}

/** A line of `--check`, in the form that editors and hooks read. */
export function problemLine<Code extends string>(path: string, problem: Problem<Code>): string {
  const { message, line, column, hint } = problem;
  return visibleLine(`${path}:${line}:${column}: ${describe(message, { hint })}`) + "\n";
}
