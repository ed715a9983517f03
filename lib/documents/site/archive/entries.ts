// An entry of an archive is a record, or a page with front matter. This reads its values and its date.
import { entryIn } from "../../links/target_index.ts";
import type { RecordField } from "../../sources/record/layout.ts";
import {
  type FieldValue,
  parseBlock,
  parseValue,
  type Scalar,
  scalarsOf,
} from "../../sources/record/values.ts";
import { nameOf } from "../addresses.ts";
import { type Page, sortNaturally } from "../page.ts";
import { dateOf, type RecordDate } from "./dates.ts";

/** What an entry's fields hold. */
interface Contents {
  fields: (RecordField & { value: FieldValue })[];
  values: Value[];
  date: RecordDate | undefined;
}

/** A scalar at any depth in a field. */
export interface Value {
  /** The names that lead to it, such as `PUBLISHER.Channel_Title`. */
  name: string;
  /** The same as `comparableKey` gives it. */
  key: string;
  scalar: Scalar;
  isShown: boolean;
}

export interface Entry extends Contents {
  page: Page;
  /** Its place among all entries by title, and by date from the newest. */
  titleRank: number;
  dateRank: number;
}

/** The comparable keys of fields that hold text, rather than data. */
export const PROSE_KEY =
  /^title$|(?:^|\.)(?:description|summary|abstract|excerpt|body|text|transcript|lyrics)$/;

/** Kept for as long as the document is, so that a rebuild reads only what has changed. */
const KEPT = new WeakMap<readonly RecordField[], Contents>();

/** The same for `TAGS`, `tags` and `tags[]`, and for `cover-image` and `cover_image`. */
export function comparableKey(name: string): string {
  return name.toLowerCase().replaceAll("[]", "").replace(/[\s-]+/g, "_");
}

/** The newest come first, and those of one moment, or of none, by title. `named` are comparable keys. */
export function entriesOf(
  documents: ReadonlyMap<Page, { recordFields: readonly RecordField[] }>,
  named: readonly string[],
): Entry[] {
  const found = [...documents]
    .filter(([{ kind }, { recordFields }]) => kind === "record" || recordFields.length > 0);
  const entries = sortNaturally(found, ([{ title }]) => title).map(([page, document], at) => {
    const { recordFields } = document;
    const contents = entryIn(KEPT, recordFields, () => contentsOf(page, recordFields, named));
    return { ...contents, page, titleRank: at, dateRank: 0 };
  });
  const timeOf = ({ date }: Entry) => date?.moment?.time ?? -Number.MAX_SAFE_INTEGER;
  entries.sort((one, other) => timeOf(other) - timeOf(one));
  entries.forEach((entry, at) => entry.dateRank = at);
  return entries;
}

function contentsOf(page: Page, given: readonly RecordField[], named: readonly string[]): Contents {
  const fields = given.map((field) => ({ ...field, value: valueOf(field, named) }));
  const values = fields.flatMap(({ key, value, holder }) =>
    scalarsOf(value, key).map(([name, scalar]) => ({
      name,
      key: comparableKey(name),
      scalar,
      isShown: holder !== undefined,
    }))
  );
  const dates = values.map(({ name, scalar }): [string, string] => [name, scalar.text]);
  // Jekyll dates a post by the name of its file.
  const [day] = page.kind === "document" && /^\d{4}-\d\d-\d\d(?=-)/.exec(nameOf(page.name)) || [];
  const date = dateOf(day ? [...dates, ["date", day]] : dates);
  // A manual's page with an `expiryDate` is no post.
  return { fields, values, date: page.kind !== "record" && date?.isIncidental ? undefined : date };
}

function valueOf({ key, value, isBlock }: RecordField, named: readonly string[]): FieldValue {
  if (typeof value !== "string") return value;
  const parsed = parseValue(value, true);
  if (!("text" in parsed)) return parsed;
  const isKnownMap = named.some((one) => one.startsWith(`${comparableKey(key)}.`));
  const mayBeMap = isBlock && !PROSE_KEY.test(comparableKey(key));
  return (mayBeMap || isKnownMap) && parseBlock(value, isKnownMap) || parsed;
}
