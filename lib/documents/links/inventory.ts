// Sphinx's `objects.inv`: four lines of header, then a zlib stream with a line for each name.
import { concatBytes } from "../../text/decoder.ts";
import { StructuredTextError } from "../../text/error.ts";
import { domainOf, typesOf } from "./roles.ts";
import { entryIn, keyOf } from "./target_index.ts";

/** Where another project documents a name. */
export interface InventoryLink {
  /** The whole address. */
  url: string;
  /** The text to show for it. */
  title: string;
}

/** The names that another project documents. */
export interface Inventory {
  /** Looks up a name. The role is `ref`, `doc`, `term`, or by default `py`, for any Python name. */
  find(name: string, role?: string): InventoryLink | undefined;
  /** Looks up a name that has one of `types`. Each is such as `py:class`, or a domain such as `c`. */
  findByType?(name: string, types: readonly string[]): InventoryLink | undefined;
  /** The project's name in references such as `python:tutorial`. Without it, any name will do. */
  name?: string;
}

/** A line of an inventory. */
export interface InventoryEntry {
  name: string;
  /** Such as `py:class` or `std:label`. */
  type: string;
  /** From the top of the site. */
  address: string;
  title?: string;
  /** Whether Sphinx's own search should pass over it, as it does an alias or a label. */
  isMinor?: boolean;
}

const FIRST_LINE = "# Sphinx inventory version 2";
const HEADER_LINES = 4;
/** A small file can unpack to any size. */
const MAX_UNPACKED_BYTES = 128 * 1024 * 1024;
const MAX_NAMES = 1_000_000;
/**
 * No entry is shorter than `a b:c 1  -`, so runs of blank and short lines are passed over quickly.
 * It is not spelled `{10,}`, which overflows V8's stack on a line of many megabytes.
 */
const LINE = /[^\r\n]{10}[^\r\n]*/g;
/** A name may hold spaces, so it ends where the type and priority are found. */
const FIELDS = / (\w+:\S+) -?\d+ (\S*) /;

/** Reads the bytes of an `objects.inv`. `url` is the address of the site that it describes. */
export async function parseInventory(bytes: Uint8Array, url: string): Promise<Inventory> {
  const top = url === "" || url.endsWith("/") ? url : `${url}/`;
  /** By type and name. The first line of a name in a domain is also there under the domain. */
  const lines = new Map<string, string>();
  let count = 0;
  for (const [line] of (await unpack(afterHeader(bytes))).matchAll(LINE)) {
    const fields = FIELDS.exec(line);
    if (fields === null) continue;
    if (++count > MAX_NAMES) {
      throw new StructuredTextError(
        "limit",
        "the inventory has more than the limit of a million names",
      );
    }
    const type = fields[1], name = keyOf(type, line.slice(0, fields.index));
    for (const kind of [type, domainOf(type)]) entryIn(lines, `${kind} ${name}`, () => line);
  }

  function findByType(name: string, types: readonly string[]): InventoryLink | undefined {
    const line = types.map((type) => lines.get(`${type} ${keyOf(type, name)}`)).find(Boolean);
    return line === undefined ? undefined : linkOn(line, top);
  }
  return { find: (name, role = "py") => findByType(name, typesOf(role) ?? [role]), findByType };
}

function linkOn(line: string, top: string): InventoryLink {
  const { 0: matched, 2: address, index } = FIELDS.exec(line)!;
  const name = line.slice(0, index), title = line.slice(index + matched.length);
  return {
    url: top + (address.endsWith("$") ? address.slice(0, -1) + name : address),
    title: title === "-" ? name : title,
  };
}

/** Looks up a name in each inventory in turn. */
export function findInInventories(
  inventories: readonly Inventory[],
  name: string,
  role?: string,
): InventoryLink | undefined {
  for (const inventory of inventories) {
    const link = inventory.find(name, role);
    if (link !== undefined) return link;
  }
}

function afterHeader(bytes: Uint8Array): Uint8Array {
  if (new TextDecoder().decode(bytes.subarray(0, FIRST_LINE.length)) !== FIRST_LINE) {
    throw new StructuredTextError("invalid-input", "this is not a Sphinx inventory of version 2", {
      hint: "give the objects.inv from the top of the other project's site",
    });
  }
  let start = 0;
  for (let line = 0; line < HEADER_LINES; line++) start = bytes.indexOf(0x0a, start) + 1;
  return bytes.subarray(start);
}

async function unpack(packed: Uint8Array): Promise<string> {
  const stream = new Blob([packed.slice()]).stream();
  const reader = stream.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: Uint8Array[] = [];
  for (let size = 0; size <= MAX_UNPACKED_BYTES; size += parts.at(-1)!.length) {
    const { value } = await reader.read().catch(damaged);
    if (value === undefined) {
      const bytes = concatBytes(parts);
      // Deno does not notice a stream that is cut short, but its checksum tells.
      if (adler32(bytes).join() !== packed.subarray(-4).join()) damaged();
      return new TextDecoder().decode(bytes);
    }
    parts.push(value);
  }
  await reader.cancel();
  throw new StructuredTextError("limit", "the inventory unpacks to more than the limit of 128 MiB");
}

function damaged(cause?: unknown): never {
  const details = { hint: "download it again, as a binary file", cause };
  throw new StructuredTextError("invalid-input", "the inventory is damaged", details);
}

/** The bytes of an `objects.inv`. */
export function writeInventory(
  project: string,
  version: string,
  entries: readonly InventoryEntry[],
): Uint8Array {
  const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  const header = `${FIRST_LINE}\n# Project: ${oneLine(project)}\n# Version: ${oneLine(version)}\n` +
    "# The remainder of this file is compressed using zlib.\n";
  const lines = entries.map(({ name, type, address, title = "", isMinor }) => {
    const short = (address.endsWith(`#${name}`) ? `${address.slice(0, -name.length)}$` : address)
      .replace(/^\.\//, "");
    return `${oneLine(name)} ${type} ${isMinor ? -1 : 1} ${short} ${oneLine(title) || "-"}\n`;
  });
  const encoder = new TextEncoder();
  return concatBytes([encoder.encode(header), ...storeAsZlib(encoder.encode(lines.join("")))]);
}

/** A zlib stream that does not compress, because each runtime would compress to different bytes. */
function storeAsZlib(bytes: Uint8Array): Uint8Array[] {
  const parts: Uint8Array[] = [Uint8Array.of(0x78, 0x01)];
  let at = 0;
  do {
    const block = bytes.subarray(at, at + 0xffff);
    const size = block.length;
    at += size;
    const isLast = at === bytes.length;
    parts.push(Uint8Array.of(Number(isLast), size, size >> 8, ~size, ~size >> 8), block);
  } while (at < bytes.length);
  return [...parts, adler32(bytes)];
}

function adler32(bytes: Uint8Array): Uint8Array {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521;
    high = (high + low) % 65521;
  }
  return Uint8Array.of(high >> 8, high, low >> 8, low);
}
