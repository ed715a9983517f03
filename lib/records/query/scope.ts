// What queries, checks and edits share: the files, their format, the conditions and the listeners.
import { checkedDelimiter, INPUT_FORMATS, type InputFormat } from "../convert/input_formats.ts";
import type { InputRecord, ReadRequest, RecordReader } from "../convert/reading.ts";
import { pathChunks } from "../../files/chunks.ts";
import { nameOf } from "../../files/paths.ts";
import { fileIdentity } from "../../files/walk.ts";
import { problemError } from "../format/problems.ts";
import { resolveSettings, type Settings } from "../format/settings.ts";
import { decodeAll } from "../../text/decoder.ts";
import { inSource, StructuredTextError, withPlace } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import type { Condition } from "./condition.ts";
import { findInputs, type Input, STANDARD_INPUT } from "./inputs.ts";
import type { ScopeOptions, Warning, Where } from "./options.ts";

export type Predicate = Exclude<Where, string>;

/** The files of one run, and the reading of each. */
export class Scope {
  options: ScopeOptions;
  readonly format: InputFormat;
  /** For reading every key; a job narrows them. */
  readonly settings: Settings;
  readonly conditions: readonly (Condition | Predicate)[];
  /** Several paths or a folder were given, however many files that comes to. */
  many: boolean;
  inputs: readonly Input[];
  /** How many files and rows have failed so far. */
  failures = 0;
  readonly #read: RecordReader;
  readonly #delimiter: string | undefined;
  #standardInput: Iterable<Uint8Array> | undefined;
  #filesBegun = 0;
  #bytesRead = 0;

  static async open(paths: readonly string[], options: ScopeOptions): Promise<Scope> {
    const where = [options.where ?? []].flat();
    const conditions = where.length === 0 ? [] : await parseConditions(where, options);
    const { read } = await INPUT_FORMATS[options.from ?? "st"].load();
    return new Scope(paths, options, conditions, read);
  }

  private constructor(
    paths: readonly string[],
    options: ScopeOptions,
    conditions: Scope["conditions"],
    read: RecordReader,
  ) {
    this.options = options;
    this.format = INPUT_FORMATS[options.from ?? "st"];
    this.settings = resolveSettings({ ...options, keys: undefined, omit: undefined });
    this.conditions = conditions;
    this.#read = read;
    this.#standardInput = options.standardInput;
    this.#delimiter = checkedDelimiter(options.delimiter, options.from ?? "st");
    this.inputs = findInputs(paths, {
      extensions: options.extensions ?? this.format.extensions,
      hasStandardInput: options.standardInput !== undefined,
      onError: (error) => this.fail(error),
      onWarning: (warning) => this.warn(warning),
    });
    const isOneFile = paths.length === 1 && this.inputs.some(({ folder }) => folder === undefined);
    this.many = !isOneFile;
  }

  warn(warning: Warning): void {
    this.options.onWarning?.(warning);
  }

  /** Throws a refusal that guards a file's text. With `force` the run goes on, with a warning. */
  refuse(refusal: StructuredTextError): void {
    if (!this.settings.force) throw refusal;
    const { source, line, reason } = refusal;
    this.warn({ source, line, message: `the \`force\` option overrides this: ${reason}` });
  }

  /** Drops a file that a folder's walk found but that is no record, such as the run's schema. */
  leaveOutOfWalks(path: string): void {
    const name = nameOf(path), identity = fileIdentity(path);
    this.inputs = this.inputs.filter((input) =>
      input.folder === undefined || !input.path.endsWith(name) ||
      fileIdentity(input.path) !== identity
    );
  }

  /** Makes the run's only input an empty text, from which edits make a record. */
  startNewRecord(): void {
    this.inputs = [STANDARD_INPUT];
    this.many = false;
    this.#standardInput = [];
  }

  /** Turns warnings off for a second pass over the same files. Errors are still reported. */
  stopWarning(): void {
    this.options = { ...this.options, onWarning: undefined, onProblem: undefined };
  }

  /** Passes the error of one file or row to `onError`, so that the rest can be done. Rethrows a bug. */
  fail(thrown: unknown, input?: Input, line?: number): void {
    const error = withPlace(thrown, { source: input?.source.name, line });
    if (!(error instanceof StructuredTextError) || !this.options.onError) throw error;
    this.failures++;
    this.options.onError(error);
  }

  /** The listener for every problem of an input, if anyone wants them. */
  problemListener({ source }: Input): ((problem: Problem) => void) | undefined {
    const { onProblem } = this.options;
    return onProblem && ((problem) => onProblem({ ...problem, source: source.name }));
  }

  /** The records of an input, as far as the caller iterates. */
  records(input: Input, request: Omit<ReadRequest, "source">): Iterable<InputRecord> {
    const { source } = input;
    const onWarning = (warning: Warning) => this.warn({ ...warning, source: source.name });
    return this.#read(this.chunks(input), {
      source,
      onWarning,
      delimiter: this.#delimiter,
      ...request,
    });
  }

  /** The bytes of an input, as far as the caller iterates. */
  chunks(input: Input): Iterable<Uint8Array> {
    const chunks = input.isStandardInput ? this.#standardInput! : pathChunks(input.path);
    return this.tracked(chunks);
  }

  /** Counts one file's chunks towards the progress. */
  tracked(chunks: Iterable<Uint8Array>): Iterable<Uint8Array> {
    this.#filesBegun++;
    return this.options.onProgress ? this.#counted(chunks, this.options.onProgress) : chunks;
  }

  *#counted(
    chunks: Iterable<Uint8Array>,
    onProgress: NonNullable<ScopeOptions["onProgress"]>,
  ): Iterable<Uint8Array> {
    for (const chunk of chunks) {
      this.#bytesRead += chunk.length;
      onProgress({ file: this.#filesBegun, files: this.inputs.length, bytes: this.#bytesRead });
      yield chunk;
    }
  }

  /** An input's whole text, with any byte order mark. An undefined `encoding` is detected. */
  decode(
    { source }: Input,
    chunks: Iterable<Uint8Array>,
    encoding: string | undefined,
  ): { text: string; encoding: string; guesses: Problem[] } {
    const { onProblem, onWarning } = this.options, guesses: Problem[] = [];
    const onGuess = (guess: Problem): void => {
      if (this.settings.strict) throw problemError(guess);
      guesses.push(guess);
      (onProblem ?? onWarning)?.({ ...guess, source: source.name });
    };
    return { ...inSource(source.name, () => decodeAll(chunks, encoding, onGuess)), guesses };
  }
}

async function parseConditions(
  where: readonly Where[],
  { onWarning }: ScopeOptions,
): Promise<Scope["conditions"]> {
  const { parseCondition } = await import("./condition.ts");
  return where.map((one) =>
    typeof one === "string" ? parseCondition(one, (doubt) => onWarning?.(doubt)) : one
  );
}
