// Patterns such as `archive/{ID}.st`, which give each record a path.
import { namesOf, pathBelow, stemOf } from "../../files/paths.ts";
import { fileSystem } from "../../files/system.ts";
import { isKey, KEY_HINT } from "../format/syntax.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";

/** What a pattern can ask of a record. */
export interface Named {
  /** The path of its input. */
  path: string;
  /** The folder, as given, in which that was found. */
  folder?: string;
  value(key: string): string | undefined;
}

export interface PathPattern {
  /** The keys whose values it needs. */
  keys: readonly string[];
  /** Throws if the record lacks one of them. */
  pathOf(record: Named): string;
}

const STEM = "_STEM_", PATH = "_PATH_";
const PLACEHOLDER = /\{([^{}]*)\}/g;
/** The most bytes that common file systems allow in one name. */
const MAX_NAME_BYTES = 255;
/** Separators, control characters and halves of characters, and the signs that Windows forbids. */
const FORBIDDEN = /[\\/<>:"|?*\p{Cc}\p{Cs}\u2028\u2029]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(\.|$))/i;

export function parsePathPattern(pattern: string): PathPattern {
  const names = Array.from(pattern.matchAll(PLACEHOLDER), ([, name]) => name);
  const refuse = (why: string, hint: string): StructuredTextError =>
    new StructuredTextError("invalid-option", `the pattern ${quote(pattern)} ${why}`, { hint });
  if (/[{}]/.test(pattern.replace(PLACEHOLDER, ""))) {
    throw refuse("has a brace with no partner", "write {KEY}, {_STEM_} or {_PATH_}");
  }
  const bad = names.find((name) => !name.split(".").every(isKey));
  if (bad !== undefined) throw refuse(`holds ${quote(bad)}, which is not a key`, KEY_HINT);
  const segments = pattern.split(fileSystem().isWindows ? /([\\/])/ : /(\/)/);
  if (["", ".", ".."].includes(segments.at(-1)!)) {
    throw refuse("names no file", "end it in a name such as {_STEM_}.st");
  }
  return {
    keys: [...new Set(names.filter((name) => name !== STEM && name !== PATH))],
    pathOf: (record) => checkLengths(segments.map((one) => fill(one, record)).join("")),
  };
}

/** Fills in what stands between two separators of the pattern. */
function fill(segment: string, record: Named): string {
  if (!segment.includes("{")) return segment;
  const filled = segment.replace(PLACEHOLDER, (_, name: string) => textFor(name, record));
  // Only {_PATH_} can have brought a separator.
  return filled.split("/").map((name) => usable(name, segment.startsWith("."))).join("/");
}

function textFor(name: string, record: Named): string {
  if (name === STEM) return stem(record);
  if (name === PATH) {
    const below = record.folder === undefined ? "" : pathBelow(record.folder, record.path) ?? "";
    return [...namesOf(below).slice(0, -1), stem(record)].join("/");
  }
  const value = record.value(name);
  if (value?.trim()) return value.replace(FORBIDDEN, "_").replace(/\.{2,}/g, asUnderscores);
  const reason = `${quote(name)} is ${value === undefined ? "missing" : "empty"}`;
  throw new StructuredTextError("invalid-value", `${reason}, and the record's path needs it`);
}

function stem({ path }: Named): string {
  return path === "-" ? "stdin" : stemOf(path);
}

function asUnderscores(text: string): string {
  return "_".repeat(text.length);
}

/**
 * Changes a name that would not work: Windows drops a final dot or space and reserves names such as
 * `CON`, and a folder's walk skips names that start with a dot.
 */
function usable(name: string, isMeantHidden: boolean): string {
  const shown = isMeantHidden ? name : name.replace(/^\./, "_");
  return shown.replace(/[. ]$/, "_").replace(WINDOWS_DEVICE, "$1_");
}

function checkLengths(path: string): string {
  const isTooLong = (name: string): boolean =>
    new TextEncoder().encode(name).length > MAX_NAME_BYTES;
  const long = namesOf(path).find(isTooLong);
  if (long === undefined) return path;
  const reason = `${quote(long)} is longer than the ${MAX_NAME_BYTES} bytes that a name can be`;
  throw new StructuredTextError("invalid-value", reason);
}
