import { COUNT_KEY, countGroups } from "../query/count_by.ts";
import type { Scope } from "../query/scope.ts";
import { type Conversion, queryFor, writerFor } from "./convert.ts";

/** Writes a record for each value of the keys, with how many records have it. */
export async function convertCounts(
  scope: Scope,
  conversion: Conversion,
  keys: readonly string[],
): Promise<Iterable<string>> {
  const groups = await countGroups(scope, keys, await queryFor(scope, conversion));
  const write = await writerFor(scope, conversion);
  const records = Array.from(groups, (fields) => ({ fields, line: undefined }));
  return write(records, { many: true, columns: [...keys, COUNT_KEY] });
}
