// Guards a person's text where the output of a run would replace one of its inputs.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { isPageName, openingOf } from "../convert/page_kind.ts";
import { unrecordedChunks } from "../../files/chunks.ts";
import { orNothing } from "../../files/file_error.ts";
import { isInput } from "../../files/input_guard.ts";
import { nameOf } from "../../files/paths.ts";
import { readText } from "../../files/read.ts";
import { noteInput } from "../../files/reads.ts";
import { fileIdentity } from "../../files/walk.ts";
import type { Settings } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import type { Input } from "../query/inputs.ts";
import { DUPLICATES_HINT } from "../query/matches.ts";
import type { Scope } from "../query/scope.ts";
import { givenKeys } from "../query/selection.ts";
import { outerKey, valueOf } from "../query/values.ts";
import { StructuredTextError } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import type { Conversion } from "./convert.ts";

/** How our output for many files starts in any format: with `_FILE_`, or as an empty list. */
const EARLIER_OUTPUT = /^[\s[{"]*_FILE_\b|^(\[\]\n)?$/;

const OR_FORCE = ", or insist with the `force` option";

export function overwriteRefusal(
  path: string,
  reason: string,
  orElse = OR_FORCE,
): StructuredTextError {
  const hint = `write elsewhere${orElse}`;
  return new StructuredTextError("invalid-option", reason, { source: path, hint });
}

/**
 * Returns the input that `output` names, if any. A file in a walked folder that is an earlier run's
 * output is removed from the scope instead, so that a second run gives the same result.
 */
export function inputAt(scope: Scope, output: string): Input | undefined {
  const identity = fileIdentity(output);
  if (identity === undefined) return undefined;
  // The guard on writes has to look at every input anyway, so asking it first saves a second look.
  // Files with the output's name are kept from it, since one may be an earlier output.
  const names = [nameOf(output), nameOf(identity)].map((name) => name.toLowerCase());
  const hasName = ({ path }: Input) => names.includes(nameOf(path).toLowerCase());
  const files = scope.inputs.filter(({ isStandardInput }) => !isStandardInput);
  const namesakes: Input[] = [];
  for (const file of files) {
    if (hasName(file)) namesakes.push(file);
    else noteInput(file.path);
  }
  const same = (isInput(output) ? files : namesakes).filter(({ path }) =>
    fileIdentity(path) === identity
  );
  if (same.length === 0) return undefined;
  if (same.some(({ folder }) => folder === undefined) || !isEarlierOutput(output)) return same[0];
  scope.inputs = scope.inputs.filter((input) => !same.includes(input));
  return undefined;
}

function isEarlierOutput(path: string): boolean {
  return orNothing(() => {
    const [start = new Uint8Array()] = unrecordedChunks(path);
    return EARLIER_OUTPUT.test(new TextDecoder().decode(start));
  }) ?? false;
}

/** The checks on one input that the output of a conversion is about to replace. */
export class Overwrite {
  readonly #scope: Scope;
  readonly #input: Input;
  readonly #conversion: Conversion;
  readonly #mayBeForced: boolean;
  /** The end of each hint, which names `force` only where that helps. */
  readonly #orElse: string;
  readonly #reported = new Set<string>();

  /** `mayBeForced` is false where `force` already has the job of allowing the file's replacement. */
  constructor(scope: Scope, input: Input, conversion: Conversion, mayBeForced: boolean) {
    this.#scope = scope;
    this.#input = input;
    this.#conversion = conversion;
    this.#mayBeForced = mayBeForced;
    this.#orElse = mayBeForced ? OR_FORCE : "";
  }

  /**
   * Passes on the input's matches, refusing to drop a record, a repeated key's value, or a block
   * that may hold other fields.
   */
  *keepingAll<Item>(matches: Iterable<Item>): Iterable<Item> {
    this.#checkIsNoPage();
    const records = this.#inspect();
    this.#checkLayout(records);
    let kept = 0;
    for (const match of matches) {
      kept++;
      yield match;
    }
    if (kept >= records) return this.#warnOfRespelling();
    this.#refuseBecause(
      kept === 0
        ? "it does not match, so writing over it would drop all its text"
        : `writing over it would drop ${records - kept} of its ${records} records`,
    );
  }

  /** Checks the input for being replaced by the text of just one of its records. */
  checkOneRecord(text: string): void {
    for (const _ of this.keepingAll([text]));
    if (isBlank(text)) this.#refuseBecause(BLANK_RESULT);
  }

  #refuse(refusal: StructuredTextError): void {
    if (!this.#mayBeForced) throw refusal;
    if (this.#reported.has(refusal.reason)) return;
    this.#reported.add(refusal.reason);
    this.#scope.refuse(refusal);
  }

  #refuseBecause(reason: string): void {
    this.#refuse(overwriteRefusal(this.#input.path, reason, this.#orElse));
  }

  /**
   * Read as `KEY: value` lines, a Markdown page would lose the shape of its front matter and body.
   */
  #checkIsNoPage(): void {
    const { options, settings } = this.#scope, { path } = this.#input;
    if (options.from !== undefined) return;
    if (!isPageName(path) && !isPageName(fileIdentity(path) ?? "")) return;
    if (openingOf(readText(path, { encoding: settings.encoding })) === undefined) return;
    const reason = "it starts with front matter, which writing over it as fields would break";
    const hint = "choose md or st with the `from` option";
    this.#refuse(new StructuredTextError("refused", reason, { source: path, hint }));
  }

  #checkLayout(records: number): void {
    const { shortens, mergesRecords } = this.#conversion.layout;
    if (shortens) this.#refuseBecause("writing over it would cut long values short");
    // Without `mayBeForced`, each record has a file of its own.
    if (mergesRecords && records > 1 && this.#mayBeForced) {
      this.#refuseBecause(`writing over it would run its ${records} records together`);
    }
  }

  #warnOfRespelling(): void {
    const { format } = this.#scope;
    if (format === INPUT_FORMATS.st) return;
    this.#scope.warn({
      source: this.#input.path,
      message: "writing over it keeps its values as text, but may respell names and drop comments",
      hint: format.loadEditor && "an edit in place changes no other byte",
    });
  }

  /** Reads the whole input for what printing it would lose, and returns how many records it has. */
  #inspect(): number {
    const scope = this.#scope, { query, edits = [] } = this.#conversion;
    const keys = givenKeys(query);
    const changed = new Set([...query.omit ?? [], ...edits.map(({ key }) => outerKey(key))]);
    const settings: Settings = {
      ...scope.settings,
      keys: keys && new Set(keys),
      omit: new Set(query.omit),
      strict: false,
      readsAll: true,
      onProblem: undefined,
      onLoss: (problem) => this.#refuseLoss(problem, changed),
    };
    // Other faults and warnings are reported when the file is read to be printed.
    const read = (changes: Partial<Settings>) =>
      scope.records(this.#input, {
        settings: { ...settings, ...changes },
        onBadRecord: (error) => {
          if (error.code === "duplicate-key") throw error;
        },
        onWarning: () => {},
      });
    if (scope.format === INPUT_FORMATS.st && !settings.paragraphs) {
      const [[plain], [spaced]] = [read({}), read({ paragraphs: true })];
      this.#warnOfParagraphs(plain.fields, spaced.fields);
      return 1;
    }
    let records = 0;
    for (const _ of read({})) records++;
    return records;
  }

  /** `changed` are the keys that the run leaves out or edits. */
  #refuseLoss(
    { code, key = "", message, line, column, hint }: Problem,
    changed: ReadonlySet<string>,
  ): void {
    const refuse = (loss: string, hint: string) => {
      const details = { source: this.#input.source.name, line, column, hint };
      this.#refuse(
        new StructuredTextError(code, `${message}, so writing over this file ${loss}`, details),
      );
    };
    if (code === "duplicate-key") refuse("would drop a value", DUPLICATES_HINT);
    if ((code === "suspect-block" || code === "unclosed-block") && changed.has(key)) {
      refuse("may drop other fields", hint + this.#orElse);
    }
  }

  #warnOfParagraphs(plain: Fields, spaced: Fields): void {
    const key = this.#scope.settings.freeTextKey;
    if (valueOf(plain, key) === valueOf(spaced, key)) return;
    this.#scope.warn({
      source: this.#input.source.name,
      message: "writing over it drops the blank lines between the paragraphs of its free text",
      hint: "keep them with the `paragraphs` option",
    });
  }
}

const BLANK_RESULT = "the result is empty, and would replace its text";

function isBlank(part: string | Uint8Array): boolean {
  return typeof part === "string" && !/\S/.test(part);
}

/** Passes on the parts that replace the input at `path`, refusing nothing but white space. */
export function* unlessBlank<Part extends string | Uint8Array>(
  parts: Iterable<Part>,
  path: string,
  scope: Scope,
): Iterable<Part> {
  let allAreBlank = true;
  for (const part of parts) {
    allAreBlank &&= isBlank(part);
    yield part;
  }
  if (allAreBlank) scope.refuse(overwriteRefusal(path, BLANK_RESULT));
}
