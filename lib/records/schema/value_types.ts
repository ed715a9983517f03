// The types that a schema can give a value. A new one is a row of VALUE_TYPES.
import { compactJson, guessKind, splitItems } from "../edit/values.ts";
import { StructuredTextError } from "../../text/error.ts";
import { nearest } from "../../text/nearest.ts";
import { compilePattern } from "../../text/pattern.ts";
import { quote } from "../../text/wording.ts";
import { dateFault } from "./dates.ts";

/** Why a value is not of its type. */
export interface Mismatch {
  /** Completes "expected ...". */
  expected: string;
  /** The likely slip. */
  hint?: string;
}

/** A type that a schema can give a value. */
export interface ValueType {
  /** Undefined if the value is of this type. */
  mismatch(value: string): Mismatch | undefined;
  /** A value that fits, as JSON text. Absent where that is a string. */
  toJson?(value: string): string;
  /** An empty value as JSON text. */
  emptyJson?: string;
}

export const LIST: ValueType = {
  mismatch: (value) => guessKind(value) === "map" ? { expected: "a list" } : undefined,
  toJson: (value) =>
    guessKind(value) === "list" ? compactJson(value) : JSON.stringify(splitItems(value)),
  emptyJson: "[]",
};

/** Each makes a type from what follows its name, which only some may have. */
export const VALUE_TYPES: Readonly<Record<string, (detail: string) => ValueType>> = {
  "text": withoutDetail({ mismatch: () => undefined }),
  "integer": (range) => numeric("an integer", /^[+-]?\d+$/, range),
  "number": (range) => numeric("a number", NUMBER, range),
  "boolean": withoutDetail({
    mismatch: (value) => BOOLEANS.has(value.toLowerCase()) ? undefined : notBoolean(value),
    toJson: (value) => String(BOOLEANS.get(value.toLowerCase())),
    emptyJson: "null",
  }),
  "date": withoutDetail({ mismatch: notDate }),
  "url": withoutDetail({ mismatch: notUrl }),
  "list": withoutDetail(LIST),
  "json": withoutDetail({ mismatch: notJson, toJson: compactJson, emptyJson: "null" }),
  "one of": oneOf,
  "matches": matches,
};

/** A value as the JSON text of its type; undefined if it does not fit, or is simply a string. */
export function typedJson(type: ValueType, value: string): string | undefined {
  if (value === "") return type.emptyJson;
  return type.mismatch(value) === undefined ? type.toJson?.(value) : undefined;
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?$/;
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

function badType(reason: string, hint?: string): StructuredTextError {
  return new StructuredTextError("invalid-option", reason, { hint });
}

export function didYouMean(typed: string, choices: Iterable<string>): string | undefined {
  const near = nearest(typed, choices);
  return near && `did you mean ${quote(near)}?`;
}

function withoutDetail(type: ValueType): (detail: string) => ValueType {
  return (detail) => {
    if (detail === "") return type;
    const hint = "write [optional] [unique] TYPE, with any comment on a line of its own";
    throw badType(`${quote(detail)} can't follow this type`, hint);
  };
}

function numeric(noun: string, spelling: RegExp, range: string): ValueType {
  const { least, most, words } = parseRange(range);
  return {
    mismatch(value): Mismatch | undefined {
      if (!spelling.test(value)) return { expected: noun };
      return Number(value) < least || Number(value) > most ? { expected: noun + words } : undefined;
    },
    toJson: numberJson,
    emptyJson: "null",
  };
}

function parseRange(range: string): { least: number; most: number; words: string } {
  if (range === "") return { least: -Infinity, most: Infinity, words: "" };
  const ends = range.split("..").map((end) => end.trim());
  const [from, to] = ends;
  if (ends.length !== 2 || from + to === "" || ends.some((end) => end && !NUMBER.test(end))) {
    throw badType(`${quote(range)} is not a range`, "write it as 1..600, 1.. or ..600");
  }
  const least = from === "" ? -Infinity : Number(from), most = to === "" ? Infinity : Number(to);
  if (least > most) throw badType(`the range ${quote(range)} is empty`, "put the lower end first");
  return { least, most, words: rangeInWords(from, to) };
}

function rangeInWords(from: string, to: string): string {
  if (from === "") return ` of at most ${to}`;
  return to === "" ? ` of at least ${from}` : ` from ${from} to ${to}`;
}

/** Keeps every digit that counts, which a trip through a double would not. */
function numberJson(value: string): string {
  const [, sign, whole, fraction, exponent = ""] = NUMBER.exec(value)!;
  return (sign === "-" ? "-" : "") + (whole.replace(/^0+/, "") || "0") +
    (fraction ? "." + fraction : "") + exponent;
}

function notBoolean(value: string): Mismatch {
  const expected = "true or false, yes or no, on or off, or 1 or 0";
  return { expected, hint: didYouMean(value, BOOLEANS.keys()) };
}

function notDate(value: string): Mismatch | undefined {
  const hint = dateFault(value);
  return hint === undefined ? undefined : { expected: "a date", hint };
}

/** `localhost:80` and `C:\notes` parse as URLs too, so only these schemes may lack the `//`. */
const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:mailto|tel|urn|doi|data):)\S+$/i;

function notUrl(value: string): Mismatch | undefined {
  if (URL_START.test(value) && URL.canParse(value)) return undefined;
  const lacksScheme = /^[\w-]+\.[\w-]\S*$/.test(value);
  return {
    expected: "a URL",
    hint: lacksScheme ? `did you mean ${quote("https://" + value)}?` : undefined,
  };
}

function notJson(value: string): Mismatch | undefined {
  try {
    JSON.parse(value);
    return undefined;
  } catch {
    return { expected: "JSON", hint: "its strings and names need double quotes" };
  }
}

/** A message lists this many choices at most. */
const CHOICES_NAMED = 10;

function oneOf(detail: string): ValueType {
  const items = splitItems(detail), choices = new Set(items);
  if (items.length === 0) throw badType("'one of' needs its choices", "as in one of draft, final");
  const more = items.length > CHOICES_NAMED ? ` and ${items.length - CHOICES_NAMED} more` : "";
  const expected = `one of ${items.slice(0, CHOICES_NAMED).join(", ")}${more}`;
  return {
    mismatch: (value) =>
      choices.has(value) ? undefined : { expected, hint: didYouMean(value, choices) },
  };
}

function matches(detail: string): ValueType {
  if (detail === "") throw badType("'matches' needs a regular expression");
  const pattern = compilePattern(detail);
  return {
    mismatch: (value) => pattern.test(value) ? undefined : { expected: `a match of ${detail}` },
  };
}
