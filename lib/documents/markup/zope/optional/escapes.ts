import type { MarkupExtension } from "../options.ts";
import { outsideCode } from "./shared.ts";

// Each is a backslash before a character that has a meaning where it stands.
const ESCAPES = [
  /\\[-*_'"[\]#]/,
  /^\\(?:[|@>\d]|o\s)/, // It would start a table, a field, a doctest or an item.
  /(?<=^(?:\d{1,9}|[A-Za-z]))\\\./, // It would end an item's marker.
  /\\\.(?=\.\s?\[)/, // It would start a target.
  /(?<=[":])\\:/, // It would start an address or an example.
];
const ESCAPE_OR_QUOTE = new RegExp([...ESCAPES.map(({ source }) => source), "'"].join("|"), "g");

/** A backslash before a mark takes its meaning away. Elsewhere, and in code, it is a backslash. */
export const escapes: MarkupExtension = {
  findEscapes: (text) => text.includes("\\") ? [...outsideCode(text, ESCAPE_OR_QUOTE)] : [],
};
