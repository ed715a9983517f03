// The job that prints what it reads. A format's code is loaded only by the run that needs it.
import { jsonArray, jsonObjects } from "../convert/json.ts";
import { print } from "../format/print.ts";
import type { Fields } from "../format/syntax.ts";
import { inSource } from "../text/error.ts";
import { limitError, MAX_HELD_LENGTH } from "../text/limits.ts";
import { quote } from "../text/wording.ts";
import { FILE_KEY, type Run } from "./inputs.ts";
import { strayKeys } from "./operands.ts";
import { type Parts, writeOutput } from "./output.ts";
import { type FileRecord, loadConditions, Query, valueOf } from "./records.ts";
import { counted } from "./report.ts";
import { select, type Selection } from "./selection.ts";

export async function runPrint(run: Run): Promise<boolean> {
  const { args, many, format, keys, paths } = run.plan;
  const renderer = args.has("render") ? new (await import("./render.ts")).Renderer(run) : undefined;
  if (renderer && format === "rendered" && keys.length === 0) {
    return writeOutput([renderer.wholeFile()], run);
  }

  const stray = keys.length > 0 && !args.has("keys") ? strayKeys(paths) : [];
  if (stray.length > 0) {
    const hint = `for several keys, write ${[...stray, ...keys].join(",")}`;
    run.report.warn(undefined, { message: `${quote(stray[0])} is taken as a path`, hint });
  }
  const conditions = await loadConditions(run);
  const selection = select(run.plan, conditions);
  const query = new Query(run, conditions, selection);
  // A single file is read first, so that nothing is printed if it fails.
  let records = many ? query.records() : [...query.records()];
  if (args.has("sort") && format !== "count") {
    records = (await import("../query/order.ts")).sortBy(
      held(records, ({ fields }) => fields),
      ({ sortValue }) => sortValue,
    );
  }
  if (args.has("reverse")) records = held(records, ({ fields }) => fields).reverse();
  if (renderer && format === "rendered") {
    return writeOutput(map(records, (record) => renderer.values(record, selection.keys!)), run);
  }
  if (renderer) records = map(records, (record) => renderer.inPlace(record, selection.keys));
  return writeOutput(await formatted(records, selection, run), run);
}

async function formatted(
  records: Iterable<FileRecord>,
  selection: Selection,
  run: Run,
): Promise<Parts> {
  const { args, format, many, printOptions, jsonIndent, settings, keys } = run.plan;
  const all = map(records, ({ fields }) => fields);
  const columns = selection.keys &&
    (selection.labelled ? [FILE_KEY, ...selection.keys] : selection.keys);
  switch (format) {
    case "st":
    case "rendered":
      return map(all, (fields) => print(fields, printOptions));
    case "json":
      return (many ? jsonArray : jsonObjects)(all, { indent: jsonIndent, ascii: args.has("json") });
    case "jsonl":
      return jsonObjects(all, { indent: "compact", ascii: false });
    case "keys":
      return map(keysOf(all, []), (key) => key + "\n");
    case "count":
      return [`${[...map(all, () => 0)].length}\n`];
    case "raw": {
      const placesPath = selection.labelled && keys.includes(FILE_KEY);
      return rawValues(
        all,
        placesPath ? keys.filter((key) => !run.plan.omit.includes(key)) : columns,
      );
    }
    case "csv":
    case "tsv":
      return (await import("../convert/delimited.ts")).delimited(rows(all, columns, selection), {
        format,
        guardFormulas: !args.has("keep-formulas"),
        byteOrderMark: args.has("bom"),
      });
    case "table":
      return (await import("../convert/table.ts")).table(rows(all, columns, selection), {
        width: run.plan.output === undefined ? run.streams.terminalWidth() : undefined,
        pathColumn: selection.labelled ? 0 : -1,
        onHidden: (hidden) =>
          run.report.warn(undefined, {
            message: `no room for ${counted(hidden.length, "more column")}, from ${hidden[0]} on`,
            hint: "select fewer keys",
          }),
      });
    case "sh":
    case "env": {
      const { shellAssignments, dotenvAssignments } = await import("../convert/variables.ts");
      const assign = format === "sh" ? shellAssignments : dotenvAssignments;
      const prefix = args.last("prefix") ?? "";
      return [...records].flatMap(({ source, fields }) =>
        inSource(source, () => assign(fields, prefix))
      );
    }
    case "md": {
      const { frontMatterPage } = await import("../convert/front_matter.ts");
      return [...all].flatMap((
        fields,
      ) => [...frontMatterPage(fields, args.last("body") ?? settings.freeTextKey)]);
    }
  }
}

function* map<T, U>(items: Iterable<T>, change: (item: T) => U): Iterable<U> {
  for (const item of items) yield change(item);
}

/** What a field costs beyond its text, so that millions of empty ones count too. */
const FIELD_COST = 64;

/** All the items at once, refusing more than fits in memory. */
function held<T>(items: Iterable<T>, fieldsOf: (item: T) => Fields): T[] {
  let length = 0;
  return Array.from(items, (item) => {
    const fields = fieldsOf(item);
    for (const key in fields) length += FIELD_COST + fields[key].length;
    if (length > MAX_HELD_LENGTH) throw limitError("records");
    return item;
  });
}

/** Each key of any record, once, in the order first met. */
function keysOf(records: Iterable<Fields>, first: readonly string[]): string[] {
  const keys = new Set(first);
  for (const fields of records) for (const key in fields) keys.add(key);
  return [...keys];
}

function* rawValues(
  records: Iterable<Fields>,
  columns: readonly string[] | undefined,
): Iterable<string> {
  for (const fields of records) {
    for (const key of columns ?? Object.keys(fields)) yield (valueOf(fields, key) ?? "") + "\n";
  }
}

/** The headings, then a row for each record. With no selection, finding the columns takes them all. */
function* rows(
  records: Iterable<Fields>,
  columns: readonly string[] | undefined,
  selection: Selection,
): Iterable<readonly string[]> {
  if (columns === undefined) {
    records = held(records, (fields) => fields);
    columns = keysOf(records, selection.labelled ? [FILE_KEY] : []);
  }
  yield columns;
  for (const fields of records) yield columns.map((key) => valueOf(fields, key) ?? "");
}
