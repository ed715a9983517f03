// Guards a person's text where the output of a run would replace one of its inputs.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { isPageName, openingOf } from "../convert/page_kind.ts";
import { unrecordedChunks } from "../../files/chunks.ts";
import { orNothing } from "../../files/file_error.ts";
import { readText } from "../../files/read.ts";
import { fileIdentity } from "../../files/walk.ts";
import { problemError } from "../format/problems.ts";
import type { Settings } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import type { Input } from "../query/inputs.ts";
import { DUPLICATES_HINT } from "../query/matches.ts";
import type { Match } from "../query/question.ts";
import type { Scope } from "../query/scope.ts";
import { givenKeys } from "../query/selection.ts";
import { valueOf } from "../query/values.ts";
import { StructuredTextError } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import type { Conversion } from "./convert.ts";

/** A list of many files in any format, or an empty one. Decoding drops a byte order mark. */
const EARLIER_OUTPUT = /^[\s[{"]*_FILE_\b|^(\[\]\n)?$/;

export function overwriteRefusal(path: string, reason: string): StructuredTextError {
  const hint = "write elsewhere, or insist with the `force` option";
  return new StructuredTextError("invalid-option", reason, { source: path, hint });
}

/** Refuses a write that would lose text. With `force` the write goes ahead, with a warning. */
export function refuseOrWarn(scope: Scope, path: string, reason: string): void {
  if (!scope.settings.force) throw overwriteRefusal(path, reason);
  scope.warn({ source: path, message: `${reason}; the \`force\` option allowed that` });
}

/**
 * The input that `output` names, if any. An earlier output that a walk came upon is no input, and
 * is taken out of the scope, so that a second run gives the same as the first.
 */
export function inputAt(scope: Scope, output: string): Input | undefined {
  const identity = fileIdentity(output);
  if (identity === undefined) return undefined;
  const same = scope.inputs.filter(({ path, isStandardInput }) =>
    !isStandardInput && fileIdentity(path) === identity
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

/**
 * Passes on the matches of a scope's only input, refusing to drop a record, a repeated key's value,
 * or a block that may hold other fields.
 */
export function* keepingAll(
  matches: Iterable<Match>,
  scope: Scope,
  conversion: Conversion,
): Iterable<Match> {
  const [input] = scope.inputs;
  checkIsNoPage(scope, input);
  const records = inspect(scope, input, conversion);
  checkLayout(scope, input, conversion, records);
  let kept = 0;
  for (const match of matches) {
    kept++;
    yield match;
  }
  if (scope.settings.force) return;
  if (kept >= records) return warnOfRespelling(scope, input);
  throw overwriteRefusal(
    input.path,
    kept === 0
      ? "it does not match, so writing over it would drop all its text"
      : `writing over it would drop ${records - kept} of its ${records} records`,
  );
}

/** Passes the parts on, refusing a result that is nothing but white space. */
export function* unlessBlank<Part extends string | Uint8Array>(
  parts: Iterable<Part>,
  path: string,
): Iterable<Part> {
  let isBlank = true;
  for (const part of parts) {
    isBlank &&= typeof part === "string" && !/\S/.test(part);
    yield part;
  }
  if (isBlank) throw overwriteRefusal(path, "the result is empty, and would replace its text");
}

/** Read as ours, a Markdown page would lose the shape of its front matter and of its body. */
function checkIsNoPage({ options, settings }: Scope, { path }: Input): void {
  if (options.from !== undefined || settings.force) return;
  if (!isPageName(path) && !isPageName(fileIdentity(path) ?? "")) return;
  if (openingOf(readText(path, { encoding: settings.encoding })) === undefined) return;
  const reason = "it starts with front matter, which writing over it as fields would break";
  const hint = "choose md or st with the `from` option";
  throw new StructuredTextError("refused", reason, { source: path, hint });
}

function checkLayout(scope: Scope, { path }: Input, { layout }: Conversion, records: number): void {
  if (scope.settings.force) return;
  if (layout.shortens) throw overwriteRefusal(path, "writing over it would cut long values short");
  if (layout.mergesRecords && records > 1) {
    throw overwriteRefusal(path, `writing over it would run its ${records} records together`);
  }
}

function warnOfRespelling(scope: Scope, { path }: Input): void {
  if (scope.format === INPUT_FORMATS.st) return;
  scope.warn({
    source: path,
    message: "writing over it keeps its values as text, but may respell names and drop comments",
    hint: scope.format.loadEditor && "an edit in place changes no other byte",
  });
}

/** Reads the whole input for what printing it would lose, and returns how many records it has. */
function inspect(scope: Scope, input: Input, { question, edits = [] }: Conversion): number {
  const keys = givenKeys(question);
  const changed = new Set([...question.omit ?? [], ...edits.map(({ key }) => key)]);
  const settings: Settings = {
    ...scope.settings,
    keys: keys && new Set(keys),
    omit: new Set(question.omit),
    strict: false,
    readsAll: true,
    onProblem: undefined,
    onLoss: scope.settings.force ? undefined : (problem) => refuseLoss(problem, changed),
  };
  // The reading that prints the file reports these.
  const ignore = (): void => {};
  const read = (changes: Partial<Settings>) =>
    scope.records(input, {
      settings: { ...settings, ...changes },
      onBadRecord: ignore,
      onWarning: ignore,
    });
  if (scope.format === INPUT_FORMATS.st && !settings.paragraphs) {
    const [[plain], [spaced]] = [read({}), read({ paragraphs: true })];
    warnOfParagraphs(scope, input, plain.fields, spaced.fields);
    return 1;
  }
  let records = 0;
  for (const _ of read({})) records++;
  return records;
}

/** `changed` are the keys that the run leaves out or edits. */
function refuseLoss(problem: Problem, changed: ReadonlySet<string>): void {
  const { code, key = "" } = problem;
  if (code === "duplicate-key") {
    const message = `${problem.message}, so writing over this file would drop a value`;
    throw problemError({ ...problem, message, hint: DUPLICATES_HINT });
  }
  if ((code === "suspect-block" || code === "unclosed-block") && changed.has(key)) {
    const message = `${problem.message}, so writing over this file may drop other fields`;
    const hint = `${problem.hint}, or insist with the \`force\` option`;
    throw problemError({ ...problem, message, hint });
  }
}

function warnOfParagraphs(scope: Scope, input: Input, plain: Fields, spaced: Fields): void {
  const key = scope.settings.freeTextKey;
  if (valueOf(plain, key) === valueOf(spaced, key)) return;
  scope.warn({
    source: input.source.name,
    message: "writing over it drops the blank lines between the paragraphs of its free text",
    hint: "keep them with the `paragraphs` option",
  });
}
