// A facet is a field that an archive is browsed by. This chooses them, and groups entries by their values.
import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import { entryIn } from "../../links/target_index.ts";
import { itemsIn, type Scalar } from "../../sources/record/values.ts";
import { sortNaturally } from "../page.ts";
import { parseDate } from "./dates.ts";
import { comparableKey, type Entry, PROSE_KEY, type Value } from "./entries.ts";

export interface Facet {
  key: string;
  /** The field's name as it is spelled, with dots if it is nested. */
  name: string;
  /** In the order of their texts. */
  groups: Group[];
}

/** The entries that share a value. */
export interface Group {
  facet: Facet;
  /** The value, as the newest entry spells it. */
  text: string;
  /** Its place among the groups of its facet. */
  rank: number;
  /** The newest first. */
  entries: Entry[];
  /** Where it is written: a whole scalar, or one of the items in its text. */
  places: { entry: Entry; scalar: Scalar; item: string }[];
}

/** The most fields that are chosen unasked, and the most values of each that get a page. */
const MAX_FACETS = 8, MAX_GROUPS = 1000;
/** Each of an entry's rows repeats its values, so only this many of one field count. */
const MAX_ITEMS = 100;
/** A longer value is a text. A field that is named may have values of up to `MAX_NAMED_LENGTH`. */
const MAX_VALUE_LENGTH = 100, MAX_NAMED_LENGTH = 300;
/** Numbers with more values than this are measurements, unless they are years. */
const MAX_NUMBERS = 20;

const LIST_KEY = /(?:(?<!s|u|i|serie|specie|new)s|_list|people)$/;
/** These are meant for browsing, however few of their values repeat. */
const TOPIC_KEY = /(?:^|\.)(?:tags?|keywords|categor(?:y|ies)|topics?|series|authors?|publisher)$/;
/** A number such as `1,200`, or lines of which one is blank, is long or ends as a clause does. */
const NO_LIST = /^\d{1,3}(?:,\d{3})+$|[\n.,;:!?。]\n|\n.{80}/;
const ID_KEY = /(?:^|[._])(?:id|uuid|guid|code)$/;

/** For each key, the values that entries have for it. */
type Uses = Map<string, [Entry, Value][]>;

/** A value as it is typed, as it is shown, and as it is compared. */
type Item = { item: string; text: string; folded: string };

/** Kept for as long as the documents are, to speed up a rebuild. */
const KEPT_ITEMS = new WeakMap<Scalar, Item[]>(), KEPT_WHOLES = new WeakMap<Scalar, Item[]>();

/** The fields whose values repeat, the most useful first. */
export function chooseFacets(entries: readonly Entry[]): Facet[] {
  const candidates = [...usesOf(entries, ({ key, isShown }) => isShown && !PROSE_KEY.test(key))]
    .filter(([, uses]) => uses.length > 1)
    .map(([key, uses]) => facetOf(key, uses, isList(key, uses), MAX_VALUE_LENGTH))
    .map((facet) => ({ facet, score: scoreOf(facet, entries.length) }))
    .filter(({ score }) => score > 0).sort((one, other) => other.score - one.score);
  const chosen: Facet[] = [], groupings = new Set<string>();
  for (const { facet } of candidates) {
    if (chosen.length === MAX_FACETS) break;
    const grouping = facet.groups.map((group) => group.entries.map((one) => one.dateRank)).join(
      ";",
    );
    // An id beside a name, such as `Channel_Id`, would only repeat the name's pages.
    if (ID_KEY.test(facet.key) && groupings.has(grouping)) continue;
    groupings.add(grouping);
    facet.groups.sort((one, other) => other.entries.length - one.entries.length).splice(MAX_GROUPS);
    chosen.push(facet);
  }
  return chosen.map(inOrder);
}

/** The fields that `names` ask for. The name of a map stands for all the fields in it. */
export function namedFacets(
  entries: readonly Entry[],
  names: readonly string[],
  warn: (message: string) => void,
): Facet[] {
  const all = usesOf(entries, () => true), facets = new Map<string, Facet>();
  for (const name of names) {
    const wanted = comparableKey(name);
    const found = [...all].filter(([key]) => key === wanted || key.startsWith(`${wanted}.`));
    for (const [key, uses] of found) {
      const splits = name.endsWith("[]") || isList(key, uses);
      facets.set(key, inOrder(facetOf(key, uses, splits, MAX_NAMED_LENGTH)));
    }
    if (found.some(([key]) => facets.get(key)!.groups.length > 0)) continue;
    const near = found.length === 0 ? nearest(wanted, [...all.keys()]) : undefined;
    const hint = near ? ` (did you mean ${quote(all.get(near)![0][1].name)}?)` : "";
    warn(`no record has a value of ${quote(name)} to browse by${hint}`);
  }
  return [...facets.values()].filter(({ groups }) => groups.length > 0);
}

function usesOf(entries: readonly Entry[], counts: (value: Value) => boolean): Uses {
  const uses: Uses = new Map();
  for (const entry of entries) {
    for (const value of entry.values) {
      if (value.scalar.text === "" || !counts(value)) continue;
      entryIn(uses, value.key, () => []).push([entry, value]);
    }
  }
  return uses;
}

/**
 * Commas part `tides, moon`, but not `Smith, Ann`. A field holds lists if its key is a plural, or if
 * what follows a comma in some records comes first in others.
 */
function isList(key: string, uses: readonly [Entry, Value][]): boolean {
  if (!uses.some(([, { scalar }]) => scalar.mayBeList && /[,\n]/.test(scalar.text))) return false;
  const others = uses.filter(([, { scalar }]) => NO_LIST.test(scalar.text));
  if (others.length * 4 > uses.length) return false;
  if (LIST_KEY.test(key)) return true;
  const first = new Set<string>(), later = new Set<string>();
  for (const [, { scalar }] of uses) {
    if (scalar.text.length > MAX_NAMED_LENGTH) continue;
    itemsOf(scalar, true).forEach(({ folded }, at) => (at === 0 ? first : later).add(folded));
  }
  const both = [...later].filter((item) => first.has(item)).length;
  return both > 0 && both * 3 >= later.size;
}

/** A scalar's values: its items if it `splits`, and otherwise its text if that is one line. */
function itemsOf(scalar: Scalar, splits: boolean): Item[] {
  return entryIn(
    splits ? KEPT_ITEMS : KEPT_WHOLES,
    scalar,
    () =>
      (splits ? itemsIn(scalar) : [scalar.text])
        .filter((item) =>
          item.length <= MAX_NAMED_LENGTH && !item.includes("\n") && /\S/.test(item)
        )
        .map((item) => {
          const text = item.replace(/\s+/g, " ").trim();
          return { item, text, folded: text.normalize().toLowerCase() };
        }),
  );
}

function facetOf(
  key: string,
  uses: readonly [Entry, Value][],
  splits: boolean,
  maxLength: number,
): Facet {
  const facet: Facet = { key, name: uses[0][1].name, groups: [] };
  const groups = new Map<string, Group>();
  let last: Entry | undefined, count = 0;
  for (const [entry, { scalar }] of uses) {
    if (entry !== last) [last, count] = [entry, 0];
    for (const { item, text, folded } of itemsOf(scalar, splits)) {
      if (item.length > maxLength || ++count > MAX_ITEMS) continue;
      let group = groups.get(folded);
      if (!group) groups.set(folded, group = { facet, text, rank: 0, entries: [], places: [] });
      if (group.entries.at(-1) !== entry) group.entries.push(entry);
      group.places.push({ entry, scalar, item });
    }
  }
  facet.groups = [...groups.values()];
  return facet;
}

/** How many entries share a value with another, or 0 if the field is no use for browsing. */
function scoreOf({ key, groups }: Facet, total: number): number {
  const size = (some: readonly Group[]) => some.reduce((sum, one) => sum + one.entries.length, 0);
  const shared = groups.filter(({ entries }) => entries.length > 1);
  if (shared.length === 0 || (size(shared) * 4 < size(groups) && !TOPIC_KEY.test(key))) return 0;
  if (groups.every(({ entries }) => entries.length === total)) return 0;
  const mostly = (test: (text: string) => boolean) =>
    size(groups.filter(({ text }) => test(text))) * 2 > size(groups);
  const isDate = (text: string) => text.length < 40 && parseDate(text)?.hasMonth === true;
  const isSentence = (text: string) => /(?: \S+){4}[.?!]$|[。？！]$/.test(text);
  if (mostly((text) => /:\/\/|^\.?\//.test(text) || isSentence(text) || isDate(text))) return 0;
  const areNumbers = mostly((text) => /^[-+\d.,: ]+$/.test(text));
  if (areNumbers && groups.length > MAX_NUMBERS && !key.includes("year")) return 0;
  // These rank below all others, and need a tenth of the entries.
  const isMinor = areNumbers || groups.length === 1 || ID_KEY.test(key) ||
    mostly((text) => /^(?:true|false|yes|no)$/i.test(text));
  const reached = new Set(shared.flatMap(({ entries }) => entries)).size;
  if (!isMinor) return reached;
  return reached * 10 < total ? 0 : reached / (total + 1);
}

function inOrder(facet: Facet): Facet {
  facet.groups = sortNaturally(facet.groups, ({ text }) => text);
  facet.groups.forEach((group, at) => group.rank = at);
  return facet;
}
