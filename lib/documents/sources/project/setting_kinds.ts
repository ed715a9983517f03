// The kinds of value that settings take, and how each is made from a Python value.
import { PathValue, truthOf, UNKNOWN, Unknown, type Value } from "./conf/values.ts";

/** Makes a setting's value, or gives undefined. It calls `onGap` for each part that it leaves out. */
export type Convert<T> = (value: Value, onGap: () => void) => T | undefined;

/** One setting of `conf.py`. */
export interface Setting<T> {
  /** Sphinx's default. */
  fallback: T;
  convert: Convert<T>;
  /** Reads the text that `-D NAME=TEXT` gives. */
  parse: (text: string) => Value;
}

/** Any value that JSON could hold. */
export type Plain = null | boolean | number | string | readonly Plain[] | PlainRecord;
export interface PlainRecord {
  readonly [key: string]: Plain;
}

const MAX_DEPTH = 8, MAX_VALUES = 100_000, MAX_LENGTH = 8 * 1024 * 1024;

/** A value, or an unknown one if it is too large or deep. A list may hold itself, or another often. */
export function bounded(value: Value): Value {
  let values = 0, length = 0;
  function fits(one: Value, depth: number): boolean {
    length += (one instanceof PathValue ? one.path : typeof one === "string" ? one : "").length;
    if (depth > MAX_DEPTH || ++values > MAX_VALUES || length > MAX_LENGTH) return false;
    const parts = one instanceof Map ? [...one].flat() : Array.isArray(one) ? one : [];
    return parts.every((part) => fits(part, depth + 1));
  }
  return fits(value, 0) ? value : UNKNOWN;
}

export function asText(value: Value): string | undefined {
  if (value instanceof PathValue) return value.path;
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

export function asPlain(value: Value, onGap: () => void): Plain | undefined {
  if (value instanceof Unknown) return undefined;
  if (Array.isArray(value)) return listOf(asPlain)(value, onGap);
  if (value instanceof Map) return Object.fromEntries(mapOf(asPlain)(value, onGap)!);
  return value instanceof PathValue ? value.path : value;
}

export function listOf<T>(convert: Convert<T>): Convert<T[]> {
  return (value, onGap) => {
    if (value instanceof Unknown) return undefined;
    const given = Array.isArray(value) ? value : value === null ? [] : [value];
    const items = given.map((item) => convert(item, onGap)).filter((item) => item !== undefined);
    if (items.length < given.length) onGap();
    return items as T[];
  };
}

export function mapOf<T>(convert: Convert<T>): Convert<Map<string, T>> {
  return (value, onGap) => {
    if (!(value instanceof Map)) return value === null ? new Map() : undefined;
    const entries = new Map<string, T>();
    for (const [key, item] of value) {
      const name = asText(key), converted = convert(item, onGap);
      if (name === undefined || converted === undefined) onGap();
      else entries.set(name, converted);
    }
    return entries;
  };
}

export function text(fallback: string): Setting<string> {
  return { fallback, convert: (value) => value === null ? fallback : asText(value), parse: String };
}

/** Text, or null for Python's `None`. */
export function optionalText(fallback: string | null = null): Setting<string | null> {
  return { fallback, convert: (value) => value === null ? null : asText(value), parse: String };
}

/** One of some words, of which the first is the default. */
export function choice<const Word extends string>(...words: Word[]): Setting<Word> {
  const convert = (value: Value) => value === null ? words[0] : words.find((one) => one === value);
  return { fallback: words[0], convert, parse: String };
}

export function flag(fallback: boolean): Setting<boolean> {
  return { fallback, convert: truthOf, parse: (given) => !/^(?:0|false|no|none|)$/i.test(given) };
}

export function count<Fallback extends number | null>(
  fallback: Fallback,
): Setting<number | Fallback> {
  return {
    fallback,
    convert: (value) => value === null ? fallback : typeof value === "number" ? value : undefined,
    parse: (given) => /^\d+$/.test(given) ? Number(given) : given,
  };
}

export function list<T>(convert: Convert<T>, fallback: readonly T[] = []): Setting<readonly T[]> {
  return { fallback, convert: listOf(convert), parse: (given) => given.split(",").filter(Boolean) };
}

export function texts(...fallback: string[]): Setting<readonly string[]> {
  return list(asText, fallback);
}

/** A dictionary. Its entries are added to the default ones. */
export function table<T>(
  convert: Convert<T>,
  defaults: Record<string, T> = {},
): Setting<ReadonlyMap<string, T>> {
  const fallback = new Map(Object.entries(defaults));
  return {
    fallback,
    convert(value, onGap) {
      const given = mapOf(convert)(value, onGap);
      return given && new Map([...fallback, ...given]);
    },
    parse: String,
  };
}
