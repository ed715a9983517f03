// Turns arguments into what a run is to do, refusing those that make no sense together.
import { checkedCount, type PrintOptions } from "../format/print.ts";
import { type Duplicates, resolveSettings, type Settings } from "../format/settings.ts";
import { checkSeparator } from "../format/syntax.ts";
import type { ForeignFormat } from "../convert/from.ts";
import { quote } from "../text/wording.ts";
import { type Arguments, splitList, usageError } from "./arguments.ts";
import { checkKeys, isFolder, isStandardInput, splitOperands } from "./operands.ts";
import { isEdit, type Job, type Option } from "./options.ts";

/** The values of `--to`, and what `-r`, `-k`, `--count` and a bare `--render` print. */
export type Format =
  | ("st" | "json" | "jsonl" | "csv" | "tsv" | "table" | "sh" | "env" | "md")
  | ("raw" | "keys" | "count" | "rendered");

export interface Plan {
  args: Arguments;
  job: Job;
  paths: readonly string[];
  /** Several paths or a folder were given, however many files that comes to. */
  many: boolean;
  /** The selected keys, in the order asked for; empty for all. */
  keys: readonly string[];
  omit: readonly string[];
  from: ForeignFormat | undefined;
  format: Format;
  /** Undefined for standard output. */
  output: string | undefined;
  /** For reading every key; a job narrows them. */
  settings: Settings;
  printOptions: PrintOptions;
  jsonIndent: number | "none";
}

/** Options that only some formats use. */
const FORMAT_OPTIONS: Record<string, readonly Format[]> = {
  "prefix": ["sh", "env"],
  "body": ["md"],
  "keep-formulas": ["csv", "tsv"],
  "bom": ["csv", "tsv"],
};

export function makePlan(args: Arguments): Plan {
  const chooser = args.given.find(({ option }) => isEdit(option) || option.name === "check")
    ?.option;
  const job = chooser === undefined ? "print" : isEdit(chooser) ? "edit" : "check";
  for (const { option } of args.given) checkCompany(option, args, job, chooser);

  const { paths, keys } = job === "print" && !args.has("keys")
    ? splitOperands(args.operands)
    : { paths: args.operands, keys: args.list("keys") };
  if (paths.length === 0) {
    throw usageError("no file was given", "give - for standard input, or see --help");
  }
  if (paths.filter(isStandardInput).length > 1) {
    throw usageError("standard input can be read only once");
  }
  checkKeys(keys, "--keys");
  for (const name of ["sort", "body", "unset"]) checkKeys(args.all(name), `--${name}`);
  checkKeys(args.list("require"), "--require");

  const from = args.last("from"), output = args.last("output");
  const plan: Plan = {
    args,
    job,
    paths,
    many: paths.length > 1 || isFolder(paths[0]),
    keys: [...new Set(keys)],
    omit: splitList(args.last("delvars") ?? ""),
    from: from === "st" ? undefined : from as ForeignFormat | undefined,
    format: chooseFormat(args),
    output: output === "" || output === "-" || output === "/dev/stdout" ? undefined : output,
    settings: resolveSettings({
      separator: args.last("keyval_sep"),
      strict: args.has("strict") && !args.has("no_errors"),
      comments: !args.has("no_comments"),
      errors: !args.has("no_errors"),
      freeTextKey: args.last("freetext_name"),
      duplicates: args.last("duplicates") as Duplicates | undefined,
      paragraphs: args.has("paragraphs"),
      encoding: args.last("encoding"),
    }),
    printOptions: printOptions(args),
    jsonIndent: /^(none)?$/i.test(args.last("json_indent") ?? "2")
      ? "none"
      : checkedCount("--json_indent", args.integer("json_indent") ?? 2),
  };
  checkFormat(plan);
  return plan;
}

function checkCompany(
  option: Option,
  args: Arguments,
  job: Job,
  chooser: Option | undefined,
): void {
  if (option.needs && !option.needs.some((name) => args.has(name))) {
    throw usageError(
      `--${option.name} needs ${option.needs.map((name) => "--" + name).join(" or ")}`,
    );
  }
  const other = option.jobs!.includes(job)
    ? option.excludes?.find((name) => args.has(name))
    : chooser!.name;
  if (other !== undefined) throw usageError(`--${option.name} can't be used with --${other}`);
}

function chooseFormat(args: Arguments): Format {
  const to = args.last("to") as Format | undefined;
  if (args.has("json") && to !== undefined && to !== "json") {
    throw usageError(`--json can't be used with --to ${to}`);
  }
  if (args.has("count")) return "count";
  if (args.has("showkeys")) return "keys";
  if (args.has("json")) return "json";
  return to ?? (args.has("render") ? "rendered" : args.has("raw") ? "raw" : "st");
}

function printOptions(args: Arguments): PrintOptions {
  const separator = args.last("keyval_output_sep") ?? ":";
  checkSeparator(separator);
  return {
    separator,
    spaces: checkedCount("--sep", args.integer("sep") ?? 1),
    newlines: checkedCount("--lf", args.integer("lf") ?? 2),
    multiline: args.integer("multiline") !== 0,
  };
}

function checkFormat({ args, job, format, many, keys }: Plan): void {
  for (const [name, formats] of Object.entries(FORMAT_OPTIONS)) {
    if (args.has(name) && !formats.includes(format)) {
      throw usageError(`--${name} needs --to ${formats.join(" or ")}`);
    }
  }
  if (job === "check" && args.has("to") && format !== "jsonl") {
    throw usageError(`--check can't be used with --to ${format}`, "it has only --to jsonl");
  }
  if (many && (format === "sh" || format === "env" || format === "md" || format === "rendered")) {
    const option = format === "rendered" ? "--render without --to" : `--to ${format}`;
    throw usageError(`${option} takes one file, not several or a folder`);
  }
  const prefix = args.last("prefix");
  if (prefix && !/^[A-Za-z_]\w*$/.test(prefix)) {
    throw usageError(
      `--prefix must be ASCII letters, digits or _, and no digit first, not ${quote(prefix)}`,
    );
  }
  if (keys.length > 0) return;
  if (args.has("default") && !args.has("body")) {
    throw usageError("--default needs KEYS to be selected");
  }
  if (args.has("render") && format !== "md") {
    const other = ["to", "json", "from", "where", "delvars"].find((name) => args.has(name));
    if (other) throw usageError(`--render with --${other} needs KEYS, the values to render`);
  }
}
