// Writes .tar.gz and .zip. The system's tools won't do: on Windows they lose the executable bit,
// and they record times and owners, so that the same files give different checksums.
import { Buffer } from "node:buffer";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";

export interface Member {
  /** ASCII, and under 100 characters. */
  name: string;
  mode: number;
  content: Uint8Array;
}

const TAR_BLOCK = 512;
/** Every member is dated 1980-01-01, the first day that zip can hold. */
const TAR_TIME = Date.UTC(1980, 0, 1) / 1000;
const ZIP_DATE = 1 << 5 | 1;
const ZIP_VERSION = 20;
const ZIP_DEFLATE = 8;
const ZIP_MADE_ON_UNIX = 3 << 8;
const REGULAR_FILE = 0o100000;

export function tarGz(members: readonly Member[]): Uint8Array {
  const blocks = members.flatMap((member) => {
    const padding = Buffer.alloc(-member.content.length & (TAR_BLOCK - 1));
    return [tarHeader(member), member.content, padding];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * TAR_BLOCK)]));
}

function tarHeader({ name, mode, content }: Member): Uint8Array {
  if (name.length > 100) throw new RangeError(`the name is too long for a tar header: ${name}`);
  const octal = (value: number, width: number): string =>
    value.toString(8).padStart(width - 1, "0") + "\0";
  const owner = octal(0, 8) + octal(0, 8);
  const start = name.padEnd(100, "\0") + octal(mode, 8) + owner + octal(content.length, 12) +
    octal(TAR_TIME, 12);
  const header = Buffer.alloc(TAR_BLOCK);
  // The checksum counts its own field as spaces. Type 0 is a regular file.
  header.write(start + " ".repeat(8) + "0".padEnd(101, "\0") + "ustar\0" + "00");
  header.write(octal(header.reduce((sum, byte) => sum + byte), 7), start.length);
  return header;
}

export function zip(members: readonly Member[]): Uint8Array {
  const entries: Uint8Array[] = [], directory: Uint8Array[] = [];
  let offset = 0;
  for (const { name, mode, content } of members) {
    const packed = deflateRawSync(content);
    const description = Buffer.concat([
      littleEndian(2, ZIP_VERSION, 0, ZIP_DEFLATE, 0, ZIP_DATE),
      littleEndian(4, crc32(content), packed.length, content.length),
      littleEndian(2, name.length, 0),
    ]);
    const entry = Buffer.concat([
      Buffer.from("PK\x03\x04"),
      description,
      Buffer.from(name),
      packed,
    ]);
    entries.push(entry);
    directory.push(
      Buffer.from("PK\x01\x02"),
      littleEndian(2, ZIP_MADE_ON_UNIX | ZIP_VERSION),
      description,
      littleEndian(2, 0, 0, 0, 0, REGULAR_FILE | mode),
      littleEndian(4, offset),
      Buffer.from(name),
    );
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  return Buffer.concat([
    ...entries,
    listing,
    Buffer.from("PK\x05\x06"),
    littleEndian(2, 0, 0, members.length, members.length),
    littleEndian(4, listing.length, offset),
    littleEndian(2, 0),
  ]);
}

function littleEndian(width: number, ...values: number[]): Uint8Array {
  const bytes = Buffer.alloc(width * values.length);
  values.forEach((value, index) => bytes.writeUIntLE(value, index * width, width));
  return bytes;
}
