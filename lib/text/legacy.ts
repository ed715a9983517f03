// Decodes the encodings other than UTF-8 and UTF-16. Runtimes should all read them as the Encoding
// Standard says, but Node's TextDecoder departs from it, so what it gives is mended here or marked
// as damage.

export const REPLACEMENT = "\ufffd";
export const ASCII_END = 0x80;

/** Decodes a chunk. Damage comes out as U+FFFD. */
export type DecodeChunk = (bytes: Uint8Array, isLast: boolean) => string;

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022|shift_jis)/;

/**
 * The right characters where Node's tables are wrong. Each string starts at the byte that is its
 * key.
 */
const CORRECTIONS: Readonly<Record<string, Record<number, string>>> = {
  "windows-1252": { 0x80: "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ" },
  "koi8-u": { 0xae: "ў", 0xbe: "Ў" },
  "windows-874": { 0xdb: REPLACEMENT.repeat(4), 0xfc: REPLACEMENT.repeat(4) },
  "windows-1253": { 0xaa: REPLACEMENT },
  "windows-1255": { 0xca: "\u05ba" },
};

/**
 * Encodings that are read as a superset, since files are so often mislabelled. The bytes from 0x80
 * up to `resumesAt` belong only to the superset, so new text must not use them.
 */
export const SUBSETS: ReadonlyMap<string, { readAs: string; resumesAt: number }> = new Map([
  ["ascii", { readAs: "windows-1252", resumesAt: 0x100 }],
  ["iso-8859-1", { readAs: "windows-1252", resumesAt: 0xa0 }],
  ["iso-8859-9", { readAs: "windows-1254", resumesAt: 0xa0 }],
  ["iso-8859-11", { readAs: "windows-874", resumesAt: 0xa0 }],
]);

/**
 * For bytes that it can't decode in these encodings, Node gives controls or private-use characters.
 */
const HAS_FALSE_CHARACTERS = /^(big5|euc-)/;
const FALSE_CHARACTER = /[\x80-\x9f\ue000-\uf8ff]/g;

/** Bytes that Node decodes wrongly, each with the character that the standard gives it. */
const MISREAD: Readonly<Record<string, [bytes: number[], meant: string][]>> = {
  "shift_jis": [[[0x1a], "\x1a"], [[0x1c], "\x1c"], [[0x7f], "\x7f"]],
  "big5": [[[0xf9, 0xfe], "\uffed"]],
};

/** For each encoding that Node knows only in part, a missing character to test the runtime with. */
const LACKED: Readonly<Record<string, [bytes: number[], meant: string]>> = {
  "euc-kr": [[0x8c, 0x63], "똠"],
  "big5": [[0x87, 0x40], "䏰"],
};

const tables = new Map<string, string>();

export function isMultiByte(encoding: string): boolean {
  return MULTI_BYTE.test(encoding);
}

/** Whether this runtime knows only a part of the encoding. */
export function lacksCharacters(encoding: string): boolean {
  if (!(encoding in LACKED)) return false;
  const [bytes, meant] = LACKED[encoding];
  return new TextDecoder(encoding).decode(Uint8Array.from(bytes)) !== meant;
}

/** The character of each byte of a single-byte encoding. */
export function characterTable(encoding: string): string {
  const name = SUBSETS.get(encoding)?.readAs ?? encoding;
  if (!tables.has(name)) tables.set(name, buildTable(name));
  return tables.get(name)!;
}

function buildTable(encoding: string): string {
  const everyByte = Uint8Array.from({ length: 0x100 }, (_, byte) => byte);
  const characters = encoding === "windows-1252"
    ? Array.from(everyByte, (byte) => String.fromCharCode(byte))
    : [...new TextDecoder(encoding).decode(everyByte)];
  for (let byte = 0; byte < ASCII_END; byte++) characters[byte] = String.fromCharCode(byte);
  for (const [first, run] of Object.entries(CORRECTIONS[encoding] ?? {})) {
    characters.splice(Number(first), run.length, ...run);
  }
  return characters.join("");
}

export function legacyDecoder(encoding: string): DecodeChunk {
  return isMultiByte(encoding) ? multiByteDecoder(encoding) : singleByteDecoder(encoding);
}

function singleByteDecoder(encoding: string): DecodeChunk {
  const table = characterTable(encoding);
  const utf16 = new TextDecoder("utf-16le");
  return (bytes) => {
    const units = new DataView(new ArrayBuffer(bytes.length * 2));
    for (let at = 0; at < bytes.length; at++) {
      units.setUint16(at * 2, table.charCodeAt(bytes[at]), true);
    }
    return utf16.decode(units);
  };
}

function multiByteDecoder(encoding: string): DecodeChunk {
  // The standard reads GBK as GB18030, and Node does so only when told.
  const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding);
  const mends = new Map<string, string>();
  for (const [bytes, meant] of MISREAD[encoding] ?? []) {
    const read = decoder.decode(Uint8Array.from(bytes));
    if (read !== meant) mends.set(read, meant);
  }
  const misread = new RegExp(`[${[...mends.keys()].join("")}]`, "g");
  return (bytes, isLast) => {
    const text = decoder.decode(bytes, { stream: !isLast })
      .replace(misread, (character) => mends.get(character)!);
    return HAS_FALSE_CHARACTERS.test(encoding) ? text.replace(FALSE_CHARACTER, REPLACEMENT) : text;
  };
}
