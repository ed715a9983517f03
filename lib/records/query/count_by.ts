// Counts the records that share a value.
import { holdAll } from "../convert/rows.ts";
import type { Fields } from "../format/syntax.ts";
import { StructuredTextError } from "../../text/error.ts";
import { detach } from "../../text/text_buffer.ts";
import { counted, quote } from "../../text/wording.ts";
import { findMatches } from "./matches.ts";
import type { Match, Query } from "./query.ts";
import { sortBy } from "./order.ts";
import type { Scope } from "./scope.ts";
import { valueOf } from "./values.ts";

/** The generated key that holds how many records have a value. */
export const COUNT_KEY = "_COUNT_";

interface Group {
  values: Fields;
  count: number;
}

/**
 * A record for each value of the keys, with `_COUNT_`, most frequent first. The query's order and
 * limit apply to these records.
 */
export async function countGroups(
  scope: Scope,
  keys: readonly string[],
  query: Query,
): Promise<Iterable<Fields>> {
  const unknown = query.sort?.find((key) => key !== COUNT_KEY && !keys.includes(key));
  if (unknown !== undefined) {
    const reason = `the counts can't be ordered by ${quote(unknown)}`;
    const hint = `they have only ${[...keys, COUNT_KEY].join(" and ")}`;
    throw new StructuredTextError("invalid-option", reason, { hint });
  }
  const matches = await findMatches(scope, {
    default: query.default,
    rewrite: query.rewrite,
    alsoRead: keys,
    expected: keys,
    givesNoFields: true,
    givesNoValues: true,
  });
  return arranged(groupsOf(combinations(matches, query.default), keys, scope), query);
}

function* arranged(
  groups: Iterable<Group>,
  { sort = [], reverse, limit }: Query,
): Iterable<Fields> {
  const byValue = sortBy(
    holdAll(groups, ({ values }) => values),
    ({ values }) => Object.values(values),
  );
  const records = byValue.sort((one, other) => other.count - one.count)
    .map(({ values, count }) => ({ ...values, [COUNT_KEY]: String(count) }));
  const sorted = sortBy(records, (record) => sort.map((key) => valueOf(record, key)));
  yield* (reverse ? sorted.reverse() : sorted).slice(0, limit);
}

/** The values to count: once for a record, or with `KEY[]` once for each item or pairing of items. */
function* combinations(matches: Iterable<Match>, fallback?: string): Iterable<Match["asked"]> {
  function* pairings([first, ...rest]: readonly (readonly string[])[]): Iterable<Match["asked"]> {
    if (first === undefined) return yield [];
    for (const item of first.length > 0 ? first : [fallback]) {
      for (const others of pairings(rest)) yield [item, ...others];
    }
  }
  for (const { asked, askedItems } of matches) {
    if (askedItems === undefined) yield asked;
    else if (fallback === undefined && askedItems.some(({ length }) => length === 0)) {
      yield [undefined];
    } else yield* pairings(askedItems);
  }
}

/** Yields each group when it is first met; its count grows until the iteration ends. */
function* groupsOf(
  rows: Iterable<Match["asked"]>,
  keys: readonly string[],
  scope: Scope,
): Iterable<Group> {
  const groups = new Map<string, Group>();
  let lacking = 0;
  for (const asked of rows) {
    if (asked.includes(undefined)) {
      lacking++;
      continue;
    }
    const name = JSON.stringify(asked);
    let group = groups.get(name);
    if (group === undefined) {
      const values = Object.fromEntries(keys.map((key, at) => [key, detach(asked[at]!)]));
      groups.set(name, group = { values, count: 0 });
      yield group;
    }
    group.count++;
  }
  if (lacking === 0) return;
  scope.warn({
    message: `not counted: ${counted(lacking, "record")} without ${keys.map(quote).join(" or ")}`,
    hint: "count them under a text of your choice with the `default` option",
  });
}
