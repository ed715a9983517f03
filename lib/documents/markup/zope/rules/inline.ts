import {
  isSpaceAt,
  isWordAt,
  skipSpace,
  skipSpaceBack,
  skipWord,
} from "../../../../text/characters.ts";
import { isScriptAddress } from "../../../tree/address.ts";
import type { MarkupInlineContext, MarkupInlineRule, MarkupSpan } from "../options.ts";
import { excerpt } from "../problems.ts";

/** The inline rules, in the order of their passes. Each takes time linear in its text. */
export const INLINE_RULES: readonly MarkupInlineRule[] = [
  { name: "image", mark: '"', find: (text, context) => findLabelled(text, "image", context) },
  { name: "code", mark: "'", inLabels: true, find: findCode },
  { name: "tag", mark: "<", inLabels: true, find: findTag },
  { name: "reference", mark: "[", find: findReference },
  { name: "target", mark: "[", find: (text) => findTarget(text, beforeOneSpace) },
  { name: "link", mark: '"', find: (text, context) => findLabelled(text, "link", context) },
  {
    name: "commaLink",
    mark: '"',
    find: (text, context) => findLabelled(text, "commaLink", context),
  },
  { name: "strong", mark: "*", inLabels: true, find: findStrong },
  { name: "emphasis", mark: "*", inLabels: true, find: findEmphasis },
  { name: "underline", mark: "_", inLabels: true, find: findUnderline },
  { name: "wideReference", mark: "[", find: findWideReference },
];

// What each may hold besides word characters.
const ADDRESS = "@.,?!/:;-#~=&%+";
const WIDE_NAME = "\n-.:/;,~";
const TAG = ".='\":/-#+*";

const COMMA_LINK_SCHEME = /(?:https?|ftp|mailto|file|about)[:/]/y;

/** The kinds of span that are a label in double quotes and an address. */
export type Labelled = "image" | "link" | "commaLink";

function findLabelled(
  text: string,
  kind: Labelled,
  context: MarkupInlineContext,
): MarkupSpan | undefined {
  for (let start = text.indexOf('"'), close; start >= 0; start = close) {
    close = text.indexOf('"', start + 1);
    const span = readLabelled(text, start, close, kind, context, skipAddress);
    if (span) return span;
  }
  return undefined;
}

/** The end of the address that starts at `index`, with any punctuation after it. */
export function skipAddress(text: string, index: number): number {
  return skipWord(text, index, ADDRESS);
}

/** The span whose label lies between the quotes at `start` and `close`, if an address follows. */
export function readLabelled(
  text: string,
  start: number,
  close: number,
  kind: Labelled,
  context: MarkupInlineContext,
  skip: typeof skipAddress,
): MarkupSpan | undefined {
  const from = close > start + 1 ? findAddress(text, close + 1, kind) : undefined;
  if (from === undefined) return undefined;
  let end = skip(text, from);
  if (end === from) return undefined;
  if (".,?!;".includes(text[end - 1])) end--;
  const url = text.slice(from, end).replaceAll("&amp;", "&");
  if (url === "" || isScriptAddress(url)) {
    const message = url ? `Address could run a script: ${excerpt(url)}` : "Address is empty";
    context.report({ code: "refused-address", message }, from, end);
    return undefined;
  }
  if (kind === "image") {
    return { start, end, node: { type: "image", url, alt: text.slice(start + 1, close) } };
  }
  return { start, end, node: { type: "link", url, children: [] }, content: [start + 1, close] };
}

/** Where the address starts, if what follows a label at `index` is of this kind. */
function findAddress(text: string, index: number, kind: Labelled): number | undefined {
  if (kind === "commaLink") {
    if (text[index] !== "," || !isSpaceAt(text, index + 1)) return undefined;
    const start = COMMA_LINK_SCHEME.lastIndex = skipSpace(text, index + 1);
    if (!COMMA_LINK_SCHEME.test(text)) return undefined;
    const rest = COMMA_LINK_SCHEME.lastIndex;
    return skipWord(text, rest, ADDRESS) > rest ? start : undefined;
  }
  if (text[index] !== ":") return undefined;
  // A refused image must not come back as a link.
  if (text.startsWith(":img:", index)) return kind === "image" ? index + 5 : undefined;
  return kind === "link" ? index + 1 : undefined;
}

function findCode(text: string): MarkupSpan | undefined {
  for (let start = text.indexOf("'"), close; start >= 0; start = close) {
    close = text.indexOf("'", start + 1);
    if (close > start + 1 && !isWordAt(text, start - 1) && isCloserAt(text, close + 1)) {
      const value = text.slice(start + 1, close);
      return { start, end: close + 1, node: { type: "inlineCode", value } };
    }
  }
  return undefined;
}

function findTag(text: string, context: MarkupInlineContext): MarkupSpan | undefined {
  if (!context.rawHtml) return undefined;
  for (let start = text.indexOf("<"); start >= 0; start = text.indexOf("<", start + 1)) {
    let close = skipWord(text, start + 1, TAG);
    while (isSpaceAt(text, close)) close = skipWord(text, close + 1, TAG);
    if (close > start + 1 && text[close] === ">") {
      return { start, end: close + 1, node: { type: "html", value: text.slice(start, close + 1) } };
    }
  }
  return undefined;
}

interface Name {
  start: number;
  end: number;
  identifier: string;
}

/** The first name in square brackets from `from` on. */
function findName(text: string, from: number, others: string): Name | undefined {
  for (let start = text.indexOf("[", from); start >= 0; start = text.indexOf("[", start + 1)) {
    const close = skipWord(text, start + 1, others);
    if (close > start + 1 && text[close] === "]") {
      return { start, end: close + 1, identifier: text.slice(start + 1, close) };
    }
  }
  return undefined;
}

function findReference(text: string): MarkupSpan | undefined {
  const name = findName(text, 0, "");
  // Stop at what may be a target, which the `target` and `wideReference` rules handle.
  if (!name || followsTwoDots(text, skipSpaceBack(text, name.start))) return undefined;
  return makeReference(name, false);
}

function findWideReference(text: string): MarkupSpan | undefined {
  const name = findName(text, 0, WIDE_NAME);
  return name && makeReference(name, true);
}

function makeReference({ start, end, identifier }: Name, wide: boolean): MarkupSpan {
  return { start, end, node: { type: "reference", identifier, wide } };
}

/** The first target. `dotsEnd` says where its dots would end, given where its bracket is. */
export function findTarget(
  text: string,
  dotsEnd: (text: string, bracket: number) => number | undefined,
): MarkupSpan | undefined {
  for (let name = findName(text, 0, WIDE_NAME); name; name = findName(text, name.end, WIDE_NAME)) {
    const { start, end, identifier } = name;
    const gap = dotsEnd(text, start);
    if (gap !== undefined && followsTwoDots(text, gap)) {
      return { start: gap - 2, end, node: { type: "target", identifier } };
    }
  }
  return undefined;
}

function beforeOneSpace(text: string, index: number): number | undefined {
  return isSpaceAt(text, index - 1) ? index - 1 : undefined;
}

function followsTwoDots(text: string, index: number): boolean {
  return text.endsWith("..", index) && !text.endsWith("...", index);
}

function findStrong(text: string): MarkupSpan | undefined {
  for (let start = text.indexOf("**"); start >= 0; start = text.indexOf("**", start + 1)) {
    const close = text.indexOf("*", start + 2);
    if (close > start + 2 && text[close + 1] === "*") return makeSpan("strong", start, close, 2);
  }
  return undefined;
}

function findEmphasis(text: string): MarkupSpan | undefined {
  for (let start = text.indexOf("*"), close; start >= 0; start = close) {
    close = text.indexOf("*", start + 1);
    if (close > start + 1 && !areOperators(text, start, close)) {
      return makeSpan("emphasis", start, close, 1);
    }
  }
  return undefined;
}

/** The first text between underscores. */
export function findUnderline(text: string): MarkupSpan | undefined {
  let start = -1;
  for (let mark = text.indexOf("_"); mark >= 0; mark = text.indexOf("_", mark + 1)) {
    if (start >= 0 && text[mark - 1] !== "_" && isCloserAt(text, mark + 1)) {
      if (!areOperators(text, start, mark) && !/[<>]/.test(text.slice(start, mark))) {
        return makeSpan("underline", start, mark, 1);
      }
      start = -1;
    }
    if (!isWordAt(text, mark - 1) && text[mark + 1] !== "_") start = mark;
  }
  return undefined;
}

/** A span whose content lies between two marks of a given length. */
export function makeSpan(
  type: "strong" | "emphasis" | "underline",
  start: number,
  close: number,
  markLength: number,
): MarkupSpan {
  const content = [start + markLength, close] as const;
  return { start, end: close + markLength, node: { type, children: [] }, content };
}

/** Whether two marks both have white space on the inside, as in `2 * 3 * 4`. */
function areOperators(text: string, open: number, close: number): boolean {
  return isSpaceAt(text, open + 1) && isSpaceAt(text, close - 1);
}

/** Whether what is at `index` may follow code or an underline. */
export function isCloserAt(text: string, index: number): boolean {
  return index === text.length || isSpaceAt(text, index) || ".,?/!&()".includes(text[index]);
}
