// The part of a request that says which records to print, and how.
import { type Arguments, parseInteger, splitList, usageError } from "../shared/arguments.ts";
import { type FormatOption, OUTPUT_FORMATS } from "../../records/convert/output_formats.ts";
import type { WriteOptions } from "../../records/convert/writing.ts";
import { checkedCount } from "../../records/format/print.ts";
import { checkSeparator, isItemPath, isKeyPath } from "../../records/format/syntax.ts";
import { isFolder } from "../../records/query/inputs.ts";
import type { Query } from "../../records/query/query.ts";
import type { Warning } from "../../records/query/options.ts";
import { quote } from "../../text/wording.ts";
import { checkKeys, type Operands } from "./operands.ts";
import type { Groups } from "./options.ts";
import type { EditRequest, Job, Markup, Printing } from "./request.ts";

type Args = Arguments<Groups>;
type Flags = Args["flags"];

/** The flag behind each option that only some formats use. */
const FORMAT_FLAGS: Record<FormatOption, keyof Flags> = {
  prefix: "prefix",
  body: "body",
  keepFormulas: "keep-formulas",
  bom: "bom",
  typed: "schema",
};

/** In our own format, `--typed` warns of each value whose type would not come back. */
const TYPED_LAYOUTS: readonly Printing["layout"][] = ["json", "jsonl", "md", "st"];

export function printingJob(
  args: Args,
  { paths, keys }: Operands,
  edits: readonly EditRequest[],
  warn: (warning: Warning) => void,
): Job {
  const { flags } = args, pattern = flags["output-each"], countBy = flags["count-by"];
  const recordQuery = { query: parseQuery(flags, keys, warn), edits };
  const printing = parsePrinting(args, edits.length > 0), markup = parseMarkup(args, keys);
  if (flags["dry-run"] && pattern === undefined) {
    throw usageError("--dry-run has no use here, since no file would be changed");
  }
  if (flags.count) return { kind: "count", ...recordQuery };
  if (flags.grep !== undefined) return { kind: "grep", ...recordQuery, pattern: flags.grep };

  const isDocument = markup !== undefined && flags.to === undefined && !flags.json;
  const holdsOne = flags.to !== undefined && OUTPUT_FORMATS[flags.to].records === "one";
  if (countBy.length > 0) {
    if (holdsOne) throw usageError(`--count-by can't be used with --to ${flags.to}`);
    checkKeys(countBy, "--count-by", isItemPath);
    return { kind: "count-by", ...recordQuery, ...printing, keys: countBy };
  }
  const each = pattern === undefined ? undefined : { pattern, dryRun: flags["dry-run"] };
  const needsOneFile = (holdsOne || isDocument) && !each && flags.limit !== 1;
  if (needsOneFile && (paths.length > 1 || paths.some(isFolder))) {
    const option = isDocument ? "--render without --to" : `--to ${flags.to}`;
    throw usageError(`${option} takes one file, not several or a folder`, "see --output-each");
  }
  if (isDocument) return { kind: "render", ...recordQuery, markup, each };
  return { kind: "print", ...recordQuery, ...printing, markup, each };
}

function parseQuery(
  flags: Flags,
  keys: readonly string[],
  warn: (warning: Warning) => void,
): Query {
  const { limit, reverse } = flags, sort = splitList(flags.sort.at(-1) ?? "");
  checkKeys(keys, "--keys", isItemPath);
  for (const text of flags.sort) {
    // An empty text splits into no keys, so it is checked as it stands.
    checkKeys(text === "" ? [text] : splitList(text), "--sort", isKeyPath);
  }
  if (new Set(flags.sort).size > 1) {
    const hint = `for several keys, write --sort ${flags.sort.join(",")}`;
    warn({ message: "only the last --sort counts", hint });
  }
  if (limit !== undefined && limit < 0) throw usageError(`--limit must be 0 or more, not ${limit}`);
  const needsKeys = flags.default !== undefined && flags.body === undefined;
  if (needsKeys && keys.length === 0 && flags["count-by"].length === 0) {
    throw usageError("--default needs KEYS to be selected");
  }
  return {
    keys,
    omit: splitList(flags.delvars ?? ""),
    default: flags.default,
    sort,
    reverse,
    limit,
  };
}

function parsePrinting({ flags, given }: Args, hasEdits: boolean): Printing {
  const { to, json } = flags;
  if (json && to !== undefined && to !== "json") {
    throw usageError(`--json can't be used with --to ${to}`);
  }
  const format = flags.showkeys ? undefined : json ? "json" : to;
  for (const [option, flag] of Object.entries(FORMAT_FLAGS) as [FormatOption, keyof Flags][]) {
    // With edits, a schema has a use in any format.
    if (!given.some((one) => one.option.name === flag) || (flag === "schema" && hasEdits)) continue;
    const users = Object.entries(OUTPUT_FORMATS)
      .flatMap(([name, { options }]) => options?.includes(option) ? name : []);
    if (format !== undefined && users.includes(format)) continue;
    throw usageError(
      `--${flag} needs ${flag === "schema" ? "--check, an edit, or " : ""}--to ${
        users.join(" or ")
      }`,
    );
  }
  const layout = flags.showkeys ? "keys" : format ?? (flags.raw ? "values" : "st");
  if (flags.typed && !TYPED_LAYOUTS.includes(layout)) {
    throw usageError(`--typed needs --to ${TYPED_LAYOUTS.join(" or ")}`);
  }
  return { layout, writing: parseWriting(flags), schemaPath: flags.schema, typed: flags.typed };
}

function parseWriting(flags: Flags): WriteOptions {
  const { prefix, body, bom, json_indent: indent = "2", keyval_output_sep: separator } = flags;
  if (prefix && !/^[A-Za-z_]\w*$/.test(prefix)) {
    throw usageError(
      `--prefix must be ASCII letters, digits or _, and no digit first, not ${quote(prefix)}`,
    );
  }
  if (body !== undefined) checkKeys([body], "--body");
  if (separator) checkSeparator(separator);
  return {
    prefix,
    body,
    bom,
    keepFormulas: flags["keep-formulas"],
    ascii: flags.json,
    indent: /^(none)?$/i.test(indent)
      ? "none"
      : checkedCount("--json_indent", parseInteger(indent, "json_indent")),
    print: {
      separator,
      spaces: checkedCount("--sep", flags.sep ?? 1),
      newlines: checkedCount("--lf", flags.lf ?? 2),
      multiline: flags.multiline !== 0,
    },
  };
}

function parseMarkup({ flags, given }: Args, keys: readonly string[]): Markup | undefined {
  const { render: format, standalone, title, level = 1, rules, to } = flags;
  if (format === undefined) return undefined;
  if (level < 1 || level > 6) throw usageError(`--level must be from 1 to 6, not ${level}`);
  const hasBody = to !== undefined && OUTPUT_FORMATS[to].options?.includes("body");
  const needKeys: (keyof Flags)[] = [
    "to",
    "json",
    "from",
    "where",
    "delvars",
    "limit",
    "output-each",
  ];
  const other = given.find(({ option }) => needKeys.includes(option.name))?.option.name;
  if (keys.length === 0 && !hasBody && other !== undefined) {
    throw usageError(`--render with --${other} needs KEYS, the values to render`);
  }
  return { format, standalone, title, level, rawHtml: flags["raw-html"], rules };
}
