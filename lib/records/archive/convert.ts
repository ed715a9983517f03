// Writes the records that a query finds in an output format.
import type { OutputFormat } from "../convert/output_formats.ts";
import { FILE_KEY, type ValueTyping, type WriteOptions } from "../convert/writing.ts";
import { emptyTable, type Fields, isInnerKey } from "../format/syntax.ts";
import { findMatches } from "../query/matches.ts";
import type { Match, Query } from "../query/query.ts";
import type { Warning } from "../query/options.ts";
import type { Scope } from "../query/scope.ts";
import { givenKeys } from "../query/selection.ts";
import { EACH_ITEM } from "../query/values.ts";
import type { Schema } from "../schema/schema.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import type { Edit } from "./edits.ts";

/** An output format, or a plain listing that is written like one. */
export interface Layout extends OutputFormat {
  /** Only values are written, so `_FILE_` is added only for several files, or if it is selected. */
  isBare?: boolean;
  /** Only the names of the fields are written. */
  showsNoValues?: boolean;
}

export interface Conversion {
  query: Query;
  layout: Layout;
  writing: WriteOptions;
  /** Made to each record on its way out. */
  edits?: readonly Edit[];
  /** Gives values their types, in the formats that have any. */
  schema?: Schema;
  /** Values keep the types of their input, and text that is exactly JSON is written as that. */
  typed?: boolean;
  /** A last stage before the writer. */
  through?: (matches: Iterable<Match>) => Iterable<Match>;
}

/** Reads nothing until the caller iterates. */
export async function convertScope(
  scope: Scope,
  conversion: Conversion,
): Promise<Iterable<string>> {
  const { layout, through = (matches) => matches } = conversion;
  const holdsOne = layout.records === "one";
  let many = scope.many || scope.format.records !== "one";
  const query: Query = {
    ...await queryFor(scope, conversion),
    fileIsPath: scope.many || scope.format.records === "many" || layout.showsFile,
    onRecord: (record) => many = scope.many || record.isOneOfMany,
  };
  const matches = through(await findMatches(scope, query));
  const write = await writerFor(scope, conversion);

  function* parts(): Iterable<string> {
    // A single file's first record is read before any output, so that a failure prints nothing.
    const found = holdsOne ? atMostOne(matches) : scope.many ? matches : started(matches);
    const labelled = isLabelled(scope, query, layout, many);
    const columns = columnsOf(query, layout, labelled);
    try {
      yield* write(found, { many, labelled, columns });
    } catch (error) {
      throw scope.many ? error : withPlace(error, { source: scope.inputs[0].source.name });
    }
  }
  return parts();
}

/** The query, with what the layout and the edits add to it. */
export async function queryFor(
  scope: Scope,
  conversion: Conversion,
): Promise<Query> {
  const { query, layout, writing, edits = [], schema } = conversion;
  const body = writing.body === undefined ? [] : [writing.body];
  return {
    ...query,
    keys: query.keys?.length ? [...query.keys, ...body] : [],
    expected: body.filter((key) => !query.omit?.includes(key)),
    rewrite: edits.length === 0
      ? undefined
      : await (await import("./rewrite.ts")).rewriteBy(edits, scope, schema),
    needsTypes: keepsTypes(scope, conversion),
    givesGenerated: layout.showsComments,
    givesNoValues: layout.showsNoValues,
    failsIfIncomplete: true,
  };
}

/** Our own format has no types, so from it only `typed` or an edit can bring any. */
function keepsTypes(
  { format }: Scope,
  { layout, typed, edits = [] }: Omit<Conversion, "query">,
): boolean {
  const mayHaveTypes = format.hasTypes !== undefined || format.records === "many" ||
    edits.length > 0;
  return typed === true || (layout.keepsTypes === true && mayHaveTypes);
}

/** What is written of a record. */
type Written = Pick<Match, "fields" | "line"> & Partial<Pick<Match, "file" | "input" | "types">>;
type Shape = Pick<WriteOptions, "many" | "labelled" | "columns">;

export async function writerFor(
  scope: Scope,
  conversion: Omit<Conversion, "query">,
): Promise<(records: Iterable<Written>, shape: Shape) => Iterable<string>> {
  const { layout, writing, schema, typed = false } = conversion;
  // A writer pulls one record at a time, so this is the record of any value that it asks about.
  let current: Written | undefined;
  const warnOfValue = (warning: Warning) =>
    scope.warn({ ...warning, source: current?.input?.source.name, line: current?.line });
  const rules = { schema, keepsTypes: keepsTypes(scope, conversion), guessesTypes: typed };
  const typing = schema !== undefined || rules.keepsTypes
    ? new (await import("./typing.ts")).Typing(rules, scope, warnOfValue)
    : undefined;
  const options: WriteOptions & ValueTyping = {
    ...writing,
    body: writing.body ?? scope.settings.freeTextKey,
    typed: typing?.typed,
    nameOf: typing?.nameOf,
    yamlOf: typing?.yamlOf,
    onWarning: (warning) => scope.warn(warning),
  };
  function* fieldsOf(records: Iterable<Written>, { labelled, columns }: Shape): Iterable<Fields> {
    const mayHavePaths = layout.needsKeys && columns?.some(isInnerKey);
    for (current of records) {
      if (typing !== undefined) typing.values = current.types;
      const given = typed && layout.needsKeys ? typing!.asText(current.fields) : current.fields;
      const fields = labelled ? { [FILE_KEY]: current.file!, ...given } : given;
      yield mayHavePaths ? withPlainKeys(fields) : fields;
    }
  }
  const { write } = await layout.load();
  return (records, shape) => write(fieldsOf(records, shape), { ...options, ...shape });
}

function isLabelled(scope: Scope, query: Query, layout: Layout, many: boolean): boolean {
  const { keys = [], omit = [], fileIsPath } = query;
  if ((!many && !fileIsPath) || omit.includes(FILE_KEY)) return false;
  const tellsNothing = layout.records === "one" || (layout.isBare && !scope.many);
  return !tellsNothing || keys.includes(FILE_KEY);
}

export function columnsOf(
  query: Query,
  layout: Layout,
  labelled: boolean,
): string[] | undefined {
  const keys = givenKeys(query);
  if (keys === undefined || !labelled) return keys;
  if (layout.isBare && query.keys!.includes(FILE_KEY)) {
    return givenKeys({ ...query, fileIsPath: false });
  }
  return [...new Set([FILE_KEY, ...keys])];
}

/** `A.B` is no key, so a format that has keys gets it as `A_B`, and `A[]` as `A`. */
function withPlainKeys(fields: Fields): Fields {
  const plain = emptyTable<string>();
  for (const [key, value] of Object.entries(fields)) {
    const name = key.replaceAll(".", "_").replaceAll(EACH_ITEM, "");
    if (name in plain) {
      throw new StructuredTextError("key-exists", `two keys would be written as ${quote(name)}`);
    }
    plain[name] = value;
  }
  return plain;
}

/** Reads the first item at once, and returns all the items. */
function started<T>(items: Iterable<T>): Iterable<T> {
  const iterator = items[Symbol.iterator]();
  const first = iterator.next();
  function* all(): Iterable<T> {
    try {
      for (let step = first; !step.done; step = iterator.next()) yield step.value;
    } finally {
      iterator.return?.();
    }
  }
  return all();
}

function atMostOne(matches: Iterable<Match>): Match[] {
  const [first, second] = matches;
  if (second === undefined) return first === undefined ? [] : [first];
  throw new StructuredTextError(
    "invalid-option",
    "the format holds one record, but there are more",
    {
      source: second.input.source.name,
      line: second.line,
      hint: "pick one with the `where` option, or write each to a file of its own",
    },
  );
}
