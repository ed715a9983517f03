// Turns a command line into a request for one job, refusing what makes no sense together.
import { type Arguments, checkCompany, usageError } from "../shared/arguments.ts";
import { outputPath } from "../shared/output.ts";
import { INPUT_FORMATS } from "../../records/convert/input_formats.ts";
import type { TidyOptions } from "../../records/edit/document.ts";
import { checkedCount } from "../../records/format/print.ts";
import { isKeyPath } from "../../records/format/syntax.ts";
import { namesStandardInput } from "../../records/query/inputs.ts";
import type { ScopeOptions, Warning } from "../../records/query/options.ts";
import { EACH_ITEM } from "../../records/query/values.ts";
import { quote } from "../../text/wording.ts";
import { checkKeys, type Operands, splitOperands } from "./operands.ts";
import { EDIT_OPTIONS, type Groups } from "./options.ts";
import { printingJob } from "./parse_printing.ts";
import type { CheckJob, EditRequest, Job, Request } from "./request.ts";

type Args = Arguments<Groups>;
type Given = Args["given"][number];
type Name = Given["option"]["name"];

/** The options whose text ends up in a file, or names one that is to be made. */
const WRITTEN_OPTIONS: readonly Name[] = [
  "set",
  "add",
  "default",
  "title",
  "keyval_sep",
  "keyval_output_sep",
  "output",
  "output-each",
];

export function parseRequest(args: Args): Request {
  const { flags, given, operands } = args;
  const { kind, chooser } = chooseJob(args);
  checkCompany(args, kind, chooser);
  const spacing = given.find(({ option }) => option.name === "sep" || option.name === "lf");
  if (spacing !== undefined && kind !== "print" && !flags.tidy) {
    throw usageError(`--${spacing.option.name} can't be used with --${chooser}`);
  }
  if (!flags.force) given.forEach(checkDecoded);

  const edits = given.filter(isEdit).map(parseEdit);
  const takesKeys = kind === "print" && edits.length === 0 &&
    !given.some(({ option }) => option.name === "keys" || option.name === "count-by");
  const split: Operands = takesKeys
    ? splitOperands(operands)
    : { paths: operands, keys: flags.keys, warnings: [] };
  checkPaths(split.paths, edits, flags.output !== undefined);
  const warnings: Warning[] = [...split.warnings];
  return {
    paths: split.paths,
    reading: readingOptions(args),
    output: outputPath(flags.output),
    verbose: flags.verbose,
    warnings,
    job: kind === "print"
      ? printingJob(args, split, edits, (warning) => warnings.push(warning))
      : otherJob(kind, args, edits),
  };
}

/** `chooser` is the option that asks for the job. Printing needs none. */
function chooseJob(
  { flags, given }: Args,
): { kind: "print" | "edit" | "check" | "update"; chooser?: Name } {
  const chooser = given.find((one) =>
    isEdit(one) || one.option.name === "check" || one.option.name === "update"
  )?.option.name;
  if (chooser === undefined) {
    return flags.tidy ? { kind: "edit", chooser: "tidy" } : { kind: "print" };
  }
  if (chooser === "check" || chooser === "update") return { kind: chooser, chooser };
  const { from = "st" } = flags;
  const leavesItsFormat = flags.to !== undefined || flags.json ||
    flags["output-each"] !== undefined ||
    (from !== "st" && INPUT_FORMATS[from].loadEditor === undefined);
  return { kind: leavesItsFormat && !flags.write ? "print" : "edit", chooser };
}

function otherJob(kind: "edit" | "check" | "update", args: Args, edits: EditRequest[]): Job {
  const { flags } = args, dryRun = flags["dry-run"], schemaPath = flags.schema;
  if (kind === "check") return checkJob(args);
  if (kind === "edit") {
    const mode = dryRun ? "dry-run" : flags.write ? "write" : "print";
    return { kind, edits, tidy: tidyOptions(flags), schemaPath, mode };
  }
  if (flags.match !== undefined) checkKeys([flags.match], "--match");
  return {
    kind,
    tablePath: flags.update!,
    schemaPath,
    match: flags.match,
    delimiter: flags.delimiter,
    dryRun,
  };
}

function tidyOptions({ tidy, sep, lf }: Args["flags"]): TidyOptions | undefined {
  if (!tidy) return undefined;
  return { spaces: sep && checkedCount("--sep", sep), newlines: lf && checkedCount("--lf", lf) };
}

function checkJob({ flags }: Args): CheckJob {
  const { to, require, ignore, schema } = flags;
  if (to !== undefined && to !== "jsonl") {
    throw usageError(`--check can't be used with --to ${to}`, "it has only --to jsonl");
  }
  checkKeys(require, "--require", isKeyPath);
  return {
    kind: "check",
    rules: { require, ignore },
    schemaPath: schema,
    tidy: tidyOptions(flags),
    asJsonLines: to === "jsonl",
  };
}

function readingOptions({ flags, given }: Args): ScopeOptions {
  return {
    from: flags.from,
    delimiter: flags.update === undefined ? flags.delimiter : undefined,
    extensions: given.some(({ option }) => option.name === "ext") ? flags.ext : undefined,
    where: flags.where,
    any: flags.any,
    separator: flags.keyval_sep,
    strict: flags.strict && !flags.no_errors,
    comments: !flags.no_comments,
    errors: !flags.no_errors,
    freeTextKey: flags.freetext_name,
    duplicates: flags.duplicates,
    paragraphs: flags.paragraphs,
    encoding: flags.encoding,
    force: flags.force,
  };
}

/** The runtime has put U+FFFD for any bytes of an argument that are not UTF-8, and they are lost. */
function checkDecoded({ option: { name }, value }: Given): void {
  if (!WRITTEN_OPTIONS.includes(name) || !value.includes("\ufffd")) return;
  throw usageError(
    `--${name} ${quote(value)} holds bytes that are not UTF-8`,
    "convert it, or give --force if the character U+FFFD is meant",
  );
}

function checkPaths(
  paths: readonly string[],
  edits: readonly EditRequest[],
  hasOutput: boolean,
): void {
  if (paths.length === 0 && edits.length > 0 && !hasOutput) {
    throw usageError("no file was given", "give - for standard input, or -o PATH to make a record");
  }
  if (paths.length === 0 && edits.length === 0) {
    throw usageError("no file was given", "give - for standard input, or see --help");
  }
  const valuePaths = edits.flatMap((edit) => edit.kind === "set-file" ? edit.path : []);
  if ([...paths, ...valuePaths].filter(namesStandardInput).length > 1) {
    throw usageError("standard input can be read only once");
  }
}

function isEdit({ option }: Given): boolean {
  return (EDIT_OPTIONS as readonly Name[]).includes(option.name);
}

function parseEdit({ option: { name, value: form }, value: text }: Given): EditRequest {
  const equals = name === "unset" ? text.length : text.indexOf("=");
  if (equals < 0) throw usageError(`--${name} takes ${form}, not ${quote(text)}`);
  const key = text.slice(0, equals), rest = text.slice(equals + 1);
  if (key.endsWith(EACH_ITEM) && name !== "add" && name !== "remove") {
    throw usageError(`--${name} can't take ${quote(key)}`, "edit a list with --add or --remove");
  }
  if (name === "add" || name === "remove") {
    const list = key.endsWith(EACH_ITEM) ? key.slice(0, -EACH_ITEM.length) : key;
    checkKeys([list], `--${name}`, isKeyPath);
    if (name === "add" && rest === "") throw usageError(`--add needs an item after ${quote(text)}`);
    return { kind: name, key: list, value: rest };
  }
  checkKeys(name === "rename" ? [key, rest] : [key], `--${name}`, isKeyPath);
  if (name === "unset") return { kind: name, key };
  if (name === "rename") return { kind: name, key, to: rest };
  return name === "set" ? { kind: name, key, value: rest } : { kind: "set-file", key, path: rest };
}
