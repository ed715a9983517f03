// How to spell text in GitHub-flavoured Markdown so that it is read back as it was meant.
import { isSpaceAt, isWordAt } from "../../../text/characters.ts";
import { trimAddress } from "../address.ts";
import { attribute } from "./escape.ts";

const SPECIAL = new RegExp(
  [
    /[\\`*[\]<~|$]/,
    /(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/, // Within a word, as in snake_case, it is harmless.
    /!$/, // Before a link, it would make an image.
  ].map((pattern) => pattern.source).join("|"),
  "g",
);

const MAYBE_SPECIAL = /[\\`*[\]<~|$_!]/;

/** Escapes inline marks. Character references are left to the caller. */
export function escapeMarks(text: string): string {
  return MAYBE_SPECIAL.test(text) ? text.replace(SPECIAL, "\\$&") : text;
}

/** Escapes inline marks, and each `&` that would start a character reference. */
export function escapePlain(text: string): string {
  const escaped = escapeMarks(text);
  return text.includes("&") ? escaped.replace(/&(?=#?[A-Za-z0-9]+;)/g, "\\&") : escaped;
}

/** Matches whatever some Markdown parser might take for a bare address, even within a word. */
const ADDRESS_LIKE = /(?:(?:https?|ftp):\/\/|www\.)[^\s<>]*/gi;
const HAS_HOST = /^(?:\w+:\/\/|www\.)[\w\xa1-\uffff]/i;
const addressEnd = (): RegExp => /[[\]\\`|"\p{Cc}]|&#?\w+;|$/u;

/**
 * Escapes running text. GitHub links a bare address and reads no escapes in it, so an address
 * that would hold one, or run into what follows it, is written as a link.
 */
export function escapeRunningText(
  text: string,
  escape: (text: string) => string,
  touchesNext: boolean,
): string {
  if (!/:\/\/|www\./i.test(text)) return escape(text);
  let written = "";
  let copied = 0;
  for (const { 0: word, index } of text.matchAll(ADDRESS_LIKE)) {
    const end = index! + word.length;
    const isApart = end === text.length ? !touchesNext : !"<>".includes(text[end]);
    if (isApart && escape(word) === word) continue;
    const isAddress = HAS_HOST.test(word) && !/[A-Za-z\d]/.test(text[index! - 1] ?? "");
    const address = isAddress ? trimAddress(word.slice(0, word.search(addressEnd()))) : "";
    written += escape(text.slice(copied, index)) + (address && linkToItself(address, escape)) +
      unlink(escape(word.slice(address.length)));
    copied = end;
  }
  return written + escape(text.slice(copied));
}

/** Escapes `://` and `www.`, so that no parser makes a link that would show the backslashes in it. */
function unlink(markdown: string): string {
  return markdown.replace(/:(?=\/\/)|(?<=www)\./gi, "\\$&");
}

function linkToItself(address: string, escape: (text: string) => string): string {
  if (!/^www/i.test(address)) return `<${address}>`;
  return `[${escape(address)}](${escapeAddress(`http://${address}`)})`;
}

/** Escapes what would open a block at the start of a line whose inline marks are escaped. */
export function escapeLineStart(line: string): string {
  // Only a sign or a digit can open a block, and in ASCII those that can come before the letters.
  if (line[0] >= "A") return line;
  return line.replace(/^(?:[0-9]+(?=[.)](?:\s|$))|(?=[-+=#>]|:-))/, "$&\\");
}

// Some readers copy an address into HTML, where a numeric reference needs no semicolon.
const REFERENCE_START = /&(?=#\d|#x[\da-f]|#?\w+;)/gi;

/** Escapes an address for the parentheses of a link. */
export function escapeAddress(url: string): string {
  return url
    .replace(REFERENCE_START, "&amp;")
    .replace(/[()<>\\`]/g, "\\$&")
    .replace(/[^!-\uffff]/g, encodeURIComponent);
}

/** A run of backticks that is longer than any in the text. */
function makeFence(text: string, shortest: number): string {
  let length = shortest;
  for (const run of text.match(/`+/g) ?? []) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

/** Writes a code span. `mayBeLabel` is false where it is known to be outside any link. */
export function spellCode(value: string, mayBeLabel: boolean): string {
  // Markdown reads a line break in code as a space, unless the next line looks like a block.
  const text = value.replace(/\n */g, " ");
  // At a paragraph's start, a link with "]:" in its label would be read as a link's definition.
  if (mayBeLabel && text.includes("]:")) {
    return `<code>${escapeMarks(text.replaceAll("&", "&amp;"))}</code>`;
  }
  const fence = makeFence(text, 1);
  const spaced = text.startsWith(" ") && text.endsWith(" ") && /[^ ]/.test(text);
  const padding = spaced || text.startsWith("`") || text.endsWith("`") ? " " : "";
  return fence + padding + text + padding + fence;
}

/** Whether stars round `content` make emphasis when they come between `before` and `after`. */
export function starsWork(before: string, content: string, after: string): boolean {
  return starWorks(content, 0, before.slice(-1)) &&
    starWorks(content, content.length - 1, after.slice(0, 1));
}

function starWorks(content: string, edge: number, outside: string): boolean {
  if (content === "" || outside === "*" || content[edge] === "*") return false;
  if (isSpaceAt(content, edge) || content[edge] === "\ufeff") return false;
  if (isWordAt(content, edge) && content[edge] !== "_") return true;
  return outside === "" || /[ \n!-/:-@[-`{-~\p{P}\p{Zs}]/u.test(outside);
}

/** Writes a fenced block of code. */
export function spellFence(text: string, language: string = ""): string {
  const fence = makeFence(text, 3);
  return `${fence}${language.replace(/[^\w+#.-]/g, "")}\n${text}\n${fence}`;
}

/** Writes an HTML element round inline Markdown. */
export function spellTag(name: string, attributes: string, content: string): string {
  // A tag alone on a line would open an HTML block.
  const start = content.replace(/^\s+/, (space) => space.replaceAll("\n", " "));
  return `<${name}${attributes}>${start}</${name}>`;
}

/** Writes a link round a label that is already Markdown. */
export function spellLink(url: string, label: string, title?: string): string {
  // Some readers show a Markdown link to a file as its source.
  if (/^file:/i.test(url)) return spellTag("a", attribute("href", url), label);
  return `[${label}](${spellDestination(url, title)})`;
}

/** What stands in the parentheses of a link or image. */
export function spellDestination(url: string, title: string | undefined): string {
  if (!title) return escapeAddress(url);
  const text = escapePlain(title.replace(/\s+/g, " ")).replaceAll('"', "&quot;");
  return `${escapeAddress(url) || "<>"} "${text}"`;
}

/** Puts blank lines round Markdown, without which it would not be read inside an HTML block. */
export function setOff(markdown: string): string {
  return markdown && `\n\n${markdown}\n\n`;
}

// CommonMark's list of the elements that end a paragraph.
const BLOCK_ELEMENTS = `address article aside base basefont blockquote body caption center col
  colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset
  h[1-6] head header hr html iframe legend li link main menu menuitem meta nav noframes ol optgroup
  option p param search section summary table tbody td tfoot th thead title tr track ul`;
const BLOCK_TAG = String.raw`<\/?(?:${BLOCK_ELEMENTS.split(/\s+/).join("|")})(?=[\s/>]|$)`;
const OPENS_LASTING_BLOCK = new RegExp(String.raw`^(?:${BLOCK_TAG}|<\/?[a-z][^<>]*>(?:\n|$))`, "i");
const OPENS_BLOCK = new RegExp(`^(?:${BLOCK_TAG}|<(?:pre|script|style|textarea)\\b|<[!?])`, "im");

/** Whether the first line opens an HTML block, in which no Markdown is read until a blank line. */
export function startsAsHtmlBlock(lines: string): boolean {
  return OPENS_LASTING_BLOCK.test(lines) && !/^<(?:pre|script|style|textarea)\b/i.test(lines);
}

/** Whether any line of a paragraph would open an HTML block. */
export function holdsHtmlBlock(lines: string): boolean {
  return OPENS_BLOCK.test(lines) || startsAsHtmlBlock(lines);
}
