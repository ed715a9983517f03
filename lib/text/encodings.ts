import { StructuredTextError } from "./error.ts";
import { ASCII_END } from "./legacy.ts";
import { CR, LF } from "./lines.ts";
import { quote } from "./wording.ts";

/** Spellings, less their hyphens, that TextDecoder does not know or takes for another encoding. */
const ALIASES = new Map([
  ["utf8sig", "utf-8"],
  ["utf16", "utf-16"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["ascii", "ascii"],
  ["usascii", "ascii"],
  ["latin1", "iso-8859-1"],
  ["iso88591", "iso-8859-1"],
  ["latin5", "iso-8859-9"],
  ["iso88599", "iso-8859-9"],
  ["iso885911", "iso-8859-11"],
  ["tis620", "iso-8859-11"],
  ["windows1252", "windows-1252"],
  ["macroman", "macintosh"],
  ["cp932", "shift_jis"],
]);

/** The standard name of an encoding. `utf-16` stands for either byte order. */
export function encodingName(label: string): string {
  const alias = ALIASES.get(label.toLowerCase().replace(/[-_]/g, ""));
  if (alias !== undefined) return alias;
  for (const spelling of [label, label.replaceAll("_", "-")]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch { /* the next spelling may be known */ }
  }
  throw new StructuredTextError("invalid-option", `unknown encoding ${quote(label)}`, {
    hint: "try utf-8, utf-16le, utf-16be or windows-1252",
  });
}

/** How many bytes are enough to tell text from other data. */
const WINDOW = 1024;
const LONGEST_MARK = 4;
/** UTF-16 text has at least this share of ASCII, and this many ASCII characters to each control. */
const LEAST_ASCII_SHARE = 1 / 100;
const ASCII_PER_CONTROL = 8;

const TAB = 0x09, ESCAPE = 0x1b, SPACE = 0x20, COLON = 0x3a;

/**
 * Tells the encoding from the first bytes, or undefined if it takes more of them. The answer does
 * not depend on how many more are at hand, so any chunking gives the same one. `8-bit` is UTF-8 or
 * Windows-1252: the first non-ASCII byte decides, however late it comes.
 */
export function sniffEncoding(
  bytes: Uint8Array,
  complete: boolean,
  stated: string | undefined,
): string | undefined {
  // Every byte order mark starts with 00, EF, FE or FF.
  const mayBeMarked = !(bytes[0] > 0 && bytes[0] < 0xef);
  if (mayBeMarked && !complete && bytes.length < LONGEST_MARK) return undefined;
  const marked = mayBeMarked ? markedEncoding(bytes) : undefined;
  if (marked !== undefined) return marked;
  if (stated !== undefined && stated !== "utf-16") return stated;
  if (stated === undefined && startsAsPlainText(bytes)) return "8-bit";
  if (!complete && bytes.length < WINDOW) return undefined;

  const window = bytes.subarray(0, WINDOW);
  const little = asciiUnits(window, 0), big = asciiUnits(window, 1);
  if (stated !== undefined || Math.max(little, big) >= 2) {
    return big > little ? "utf-16be" : "utf-16le";
  }
  if (window.filter(isControl).length < 2) return "8-bit";
  throw binaryError();
}

export function binaryError(): StructuredTextError {
  return new StructuredTextError("binary-input", "this is binary data, not text", {
    hint: "if it is text, name its encoding with the `encoding` option",
  });
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new StructuredTextError("bad-encoding", "this is UTF-32, which can't be read", {
      hint: "save it as UTF-8",
    });
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  return startsWith(0xfe, 0xff) ? "utf-16be" : undefined;
}

/**
 * Whether `: ` or a whole ASCII line comes before any control character. That settles the encoding
 * without waiting for more bytes from a slow pipe.
 */
function startsAsPlainText(bytes: Uint8Array): boolean {
  let ascii = true;
  for (let at = 0; at < bytes.length && at < WINDOW; at++) {
    const byte = bytes[at];
    if (isControl(byte)) return false;
    if (byte >= ASCII_END) ascii = false;
    if (at >= 2 && (byte === SPACE ? bytes[at - 1] === COLON : byte === LF && ascii)) return true;
  }
  return false;
}

/** Whether a byte is a control character other than white space or the escape of terminal colours. */
function isControl(byte: number): boolean {
  return byte < TAB || (byte > CR && byte < SPACE && byte !== ESCAPE);
}

/** Counts ASCII characters read as UTF-16 with the low byte at `low`; 0 if controls abound. */
function asciiUnits(bytes: Uint8Array, low: number): number {
  let ascii = 0, controls = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at + 1 - low] !== 0) continue;
    if (isControl(bytes[at + low])) controls++;
    else if (bytes[at + low] < ASCII_END) ascii++;
  }
  const looksRandom = ascii < bytes.length / 2 * LEAST_ASCII_SHARE;
  return controls * ASCII_PER_CONTROL > ascii || looksRandom ? 0 : ascii;
}
