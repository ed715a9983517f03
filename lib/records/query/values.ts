import type { InputRecord } from "../convert/reading.ts";
import { FILE_KEY } from "../convert/writing.ts";
import type { TypedValue } from "../edit/values.ts";
import type { Fields } from "../format/syntax.ts";

/** Follows a key to stand for each item of its list, as in `tags[]`. */
export const EACH_ITEM = "[]";

/** What values are looked up in. */
export type ValueSource =
  & Pick<InputRecord, "fields" | "knownKeys" | "typedValue">
  & Partial<Pick<InputRecord, "placeOf">>;

/** Makes values that also look up paths. Its code is loaded only by a run that has one. */
export type InnerReader = (record: ValueSource, file: string) => RecordValues;

/** The key that must be read to answer for `A`, `A.B` or `A[]`. */
export function outerKey(path: string): string {
  return path.split(/[.[]/, 1)[0];
}

export function valueOf(fields: Readonly<Fields>, key: string): string | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

const ORDINARY_PROPERTY = { enumerable: true, writable: true, configurable: true };

/** Unlike plain assignment, this also works for the key `__proto__`. */
export function setField(fields: Fields, key: string, value: string): void {
  if (key === "__proto__") Object.defineProperty(fields, key, { ...ORDINARY_PROPERTY, value });
  else fields[key] = value;
}

/** Looks up a key or `_FILE_` in a record. */
export class RecordValues {
  readonly fields: Fields;
  /** What `_FILE_` stands for. */
  readonly file: string;
  protected readonly record: ValueSource;

  constructor(record: ValueSource, file: string) {
    this.fields = record.fields;
    this.file = file;
    this.record = record;
  }

  get(key: string): string | undefined {
    return key === FILE_KEY ? this.file : valueOf(this.fields, key);
  }

  /** A value with its type and name, as far as its format has them. */
  typed(key: string): TypedValue | undefined {
    const text = this.get(key);
    return text === undefined ? undefined : this.record.typedValue?.(key) ?? { text };
  }

  /** Every value that a key stands for: one or none, unless it has `[]`. */
  each(key: string): string[] {
    const text = this.get(key);
    return text === undefined ? [] : [text];
  }

  /** The keys that a missing one may be a slip for. */
  keysLike(_key: string): string[] {
    return this.record.knownKeys();
  }
}
