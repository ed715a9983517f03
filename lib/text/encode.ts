import { decodeAll } from "./decoder.ts";
import { ASCII_END, characterTable, isMultiByte, REPLACEMENT, SUBSETS } from "./legacy.ts";
import { StructuredTextError } from "./error.ts";
import { codePointName } from "./wording.ts";
import { positionAt } from "./lines.ts";

const LONE_SURROGATE = /\p{Surrogate}/u;

/** The index of the first half of a surrogate pair that stands alone, or -1. */
export function loneSurrogateAt(text: string): number {
  return text.search(LONE_SURROGATE);
}

/**
 * Encodes text, refusing a character that the encoding can't hold instead of replacing it. A
 * character that occurs in `original`, the text as it was read, is always allowed.
 */
export function encode(text: string, encoding: string, original = ""): Uint8Array {
  const lone = loneSurrogateAt(text);
  if (lone >= 0) throw cannotHold(text, lone, encoding);
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding.startsWith("utf-16")) return encodeUtf16(text, encoding === "utf-16le");
  if (isMultiByte(encoding)) {
    throw new StructuredTextError("bad-encoding", `${encoding} can be read but not written`, {
      hint: "save the file as UTF-8 first",
    });
  }
  return encodeSingleByte(text, encoding, original);
}

/**
 * Encodes text so that reading it with the `stated` encoding, or none, gives it back. Detection can
 * be misled: `Ã©` in Windows-1252 is `é` in UTF-8.
 */
export function encodeExactly(
  text: string,
  encoding: string,
  stated: string | undefined,
  original = "",
): Uint8Array {
  const bytes = encode(text, encoding, original);
  try {
    if (decodeAll([bytes], stated, () => {}).text === text) return bytes;
  } catch (error) {
    if (!(error instanceof StructuredTextError) || error.code === "limit") throw error;
  }
  throw new StructuredTextError("bad-encoding", `as ${encoding}, the text would be misread`, {
    hint: "name the encoding with the `encoding` option, or save the file as UTF-8 first",
  });
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) {
    units.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  }
  return new Uint8Array(units.buffer);
}

function encodeSingleByte(text: string, encoding: string, original: string): Uint8Array {
  const resumesAt = SUBSETS.get(encoding)?.resumesAt ?? 0;
  const byteOf = new Map<number, number>();
  [...characterTable(encoding)].forEach((character, byte) => {
    const isForeign = byte >= ASCII_END && byte < resumesAt && !original.includes(character);
    if (character !== REPLACEMENT && !isForeign) byteOf.set(character.charCodeAt(0), byte);
  });
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const byte = byteOf.get(text.charCodeAt(at));
    if (byte === undefined) throw cannotHold(text, at, encoding);
    bytes[at] = byte;
  }
  return bytes;
}

function cannotHold(text: string, at: number, encoding: string): StructuredTextError {
  const name = codePointName(text.slice(at, at + 2));
  return new StructuredTextError("bad-encoding", `the encoding ${encoding} can't hold ${name}`, {
    ...positionAt(text, at),
    hint: remedy(encoding),
  });
}

function remedy(encoding: string): string {
  if (encoding.startsWith("utf-")) return "it is half of a character";
  if (SUBSETS.has(encoding)) return "name a larger one with the `encoding` option";
  return "save the file as UTF-8 first";
}
