// Finds the lines of values that match a pattern, with the lines of the file that they stand on.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { ERRORS_KEY, nameEnd } from "../format/syntax.ts";
import { detach } from "../../text/text_buffer.ts";
import { firstOf } from "./arrange.ts";
import { doubtAboutPattern } from "./doubts.ts";
import type { Input } from "./inputs.ts";
import { findMatches } from "./matches.ts";
import type { Match, Query } from "./query.ts";
import type { Scope } from "./scope.ts";
import { outerKey } from "./values.ts";

/** A line of a value in which a pattern was found. */
export interface MatchingLine {
  /** The file. */
  path: string;
  /**
   * The line of the file, from 1. Where a value is written with escapes, the line that it starts
   * on.
   */
  line: number;
  /** The key of the value. */
  key: string;
  /** The whole line of the value. */
  text: string;
}

type Hit = Omit<MatchingLine, "path">;

/** The query's limit counts lines, not records. */
export async function findLines(
  scope: Scope,
  pattern: RegExp,
  query: Query,
): Promise<Iterable<MatchingLine>> {
  // A match has the line that it stands on, so `KEY[]` searches the list as it is written.
  query = { ...query, keys: query.keys?.map((key) => key.split("[", 1)[0]) };
  const search = scope.format === INPUT_FORMATS.st
    ? whileReading(pattern, query)
    : afterReading(pattern);
  const matches = await findMatches(scope, {
    ...query,
    ...search.query,
    omit: [...query.omit ?? [], ERRORS_KEY],
    givesGenerated: true,
    limit: undefined,
  });
  function* lines(): Iterable<MatchingLine> {
    let hasFound = false;
    for (const match of matches) {
      for (const hit of search.hitsOf(match)) {
        hasFound = true;
        yield { path: match.input.source.name, ...hit };
      }
    }
    const doubt = hasFound ? undefined : doubtAboutPattern(pattern);
    if (doubt !== undefined) scope.warn(doubt);
  }
  return firstOf(lines(), query.limit ?? Infinity);
}

interface Block {
  lines: string[];
  firstLine: number;
}

interface Search {
  query: Query;
  hitsOf(match: Match): Hit[];
}

/**
 * Searches values as they are read. Free text is joined from all over a file, so only then are its
 * line numbers known.
 */
function whileReading(pattern: RegExp, { keys = [], sort = [] }: Query): Search {
  const innerKeys = keys.filter((key) => key.includes("."));
  const outerKeys = new Set(innerKeys.map(outerKey));
  const readings = new Map<Input, { hits: Hit[]; blocks: Map<string, Block> }>();
  function listenTo(input: Input) {
    // Forget earlier inputs, unless their matches are still being held for sorting.
    if (sort.length === 0) readings.clear();
    const hits: Hit[] = [], blocks = new Map<string, Block>();
    readings.set(input, { hits, blocks });
    const onText = (key: string, text: string, line: number): void => {
      for (const hit of hitsIn(pattern, key, text, line, true)) hits.push(hit);
      if (outerKeys.has(key)) blocks.set(key, { lines: text.split("\n"), firstLine: line });
    };
    return { onText };
  }
  function hitsOf({ input, fields }: Match): Hit[] {
    const { hits, blocks } = readings.get(input)!;
    const inner = innerKeys.filter((key) => Object.hasOwn(fields, key))
      .flatMap((key) => hitsInBlock(pattern, key, fields[key], blocks.get(outerKey(key))));
    return hits.filter(({ key }) => Object.hasOwn(fields, key)).concat(inner);
  }
  return { query: { listenTo }, hitsOf };
}

/** The hits in the value of `A.B`, each on the next line of block `A` that holds its text. */
function hitsInBlock(pattern: RegExp, key: string, value: string, block?: Block): Hit[] {
  const { lines = [], firstLine = 1 } = block ?? {};
  const name = key.slice(key.lastIndexOf(".") + 1);
  let next = Math.max(
    0,
    lines.findIndex((line) => line.slice(0, nameEnd(line, 0, line.length)) === name),
  );
  return Array.from(hitsIn(pattern, key, value, firstLine, false), (hit) => {
    while (next < lines.length && !lines[next].includes(hit.text)) next++;
    return next < lines.length ? { ...hit, line: firstLine + next++ } : hit;
  });
}

function afterReading(pattern: RegExp): Search {
  function hitsOf({ fields, places, line = 1 }: Match): Hit[] {
    return Object.entries(fields).flatMap(([key, value]) => {
      const place = places?.get(key);
      return [...hitsIn(pattern, key, value, place?.line ?? line, place?.spansLines ?? false)];
    });
  }
  return { query: { needsPlaces: true }, hitsOf };
}

function* hitsIn(
  pattern: RegExp,
  key: string,
  value: string,
  firstLine: number,
  spansLines: boolean,
): Iterable<Hit> {
  for (const [index, text] of value.split("\n").entries()) {
    // Unlike `test`, `search` does not mind a pattern that is global.
    if (text.search(pattern) < 0) continue;
    yield { line: firstLine + (spansLines ? index : 0), key, text: detach(text) };
  }
}
