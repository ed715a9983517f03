// Sorts and limits matches, reading and holding as few as it can.
import { holdAll } from "../convert/rows.ts";
import type { Input } from "./inputs.ts";
import type { Match, Query } from "./query.ts";
import { contenders, sortBy } from "./order.ts";
import type { Scope } from "./scope.ts";

/** Above this limit, dropping the surplus as it comes would save little memory. */
const SMALL_LIMIT = 10_000;

export function* arrange(
  matchesOf: (inputs: readonly Input[]) => Iterable<Match>,
  { inputs, format }: Scope,
  { sort = [], reverse = false, limit = Infinity }: Query,
): Iterable<Match> {
  if (limit === 0) return;
  const canStream = sort.length === 0 && (!reverse || format.records === "one");
  if (canStream) return yield* firstOf(matchesOf(reverse ? inputs.toReversed() : inputs), limit);

  const valuesOf = (match: Match) => match.sortValues;
  const held = limit <= SMALL_LIMIT
    ? contenders(matchesOf(inputs), valuesOf, limit, reverse ? "last" : "first")
    : holdAll(matchesOf(inputs), ({ fields }) => fields);
  const sorted = sortBy(held, valuesOf);
  yield* firstOf(reverse ? sorted.reverse() : sorted, limit);
}

/** The first `limit` items. It never reads the item after them. */
export function* firstOf<T>(items: Iterable<T>, limit: number): Iterable<T> {
  if (limit === 0) return;
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count === limit) return;
  }
}
