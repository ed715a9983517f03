// Writes each record that a query finds to a file of its own.
import { noteInput } from "../../files/reads.ts";
import { FILE_KEY } from "../convert/writing.ts";
import { findMatches } from "../query/matches.ts";
import type { Match } from "../query/query.ts";
import type { Scope } from "../query/scope.ts";
import { givenKeys } from "../query/selection.ts";
import { StructuredTextError } from "../../text/error.ts";
import { columnsOf, type Conversion, queryFor, writerFor } from "./convert.ts";
import { type RecordToWrite, writeEach, type WrittenFile } from "./output_each.ts";
import { Overwrite, overwriteRefusal } from "./overwrite.ts";
import { parsePathPattern } from "./path_pattern.ts";

/** Writes nothing unless every record can be read and has a path of its own. */
export async function convertEachOf(
  scope: Scope,
  conversion: Conversion,
  patternText: string,
  dryRun: boolean,
): Promise<WrittenFile[]> {
  const { layout, writing, through = (matches) => matches } = conversion;
  const pattern = parsePathPattern(patternText);
  const alsoRead = [...conversion.query.alsoRead ?? [], ...pattern.keys];
  const query = {
    ...await queryFor(scope, conversion),
    alsoRead,
    optional: writing.body === undefined ? [] : [writing.body],
    fileIsPath: true,
  };
  const matches = through(await findMatches(scope, query));
  const labelled = givenKeys({ ...query, fileIsPath: false })?.includes(FILE_KEY) ?? false;
  const columns = columnsOf(query, layout, labelled);
  const write = await writerFor(scope, conversion);

  const toWrite = (match: Match): RecordToWrite => ({
    path: match.input.path,
    folder: match.input.folder,
    source: match.input.source.name,
    line: match.line,
    value: (key) => match.asked[alsoRead.indexOf(key)],
    text: () => [...write([match], { labelled, columns })].join(""),
    checkOverwrite: (text) =>
      new Overwrite(scope, match.input, conversion, false).checkOneRecord(text),
  });
  function* records(): Iterable<RecordToWrite> {
    for (const match of matches) yield toWrite(match);
    if (scope.failures === 0) return;
    throw new StructuredTextError("invalid-input", "nothing was written, since an input failed");
  }
  const { force } = scope.settings, { onError } = scope.options;
  const reason = "this is an input, and another record would replace its text";
  const onInput = (path: string) => scope.refuse(overwriteRefusal(path, reason));
  // A limit may leave some of them unread.
  for (const { path, isStandardInput } of scope.inputs) if (!isStandardInput) noteInput(path);
  return await writeEach(records(), pattern, { force, dryRun, onError, onInput });
}
