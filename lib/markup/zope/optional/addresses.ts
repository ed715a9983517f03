import { trimAddress } from "../../../tree/address.ts";
import type { MarkupExtension, MarkupInlineContext, MarkupSpan } from "../options.ts";
import { findUnderline, type Labelled, readLabelled, skipAddress } from "../rules/inline.ts";
import { insertBefore, outsideCode } from "./spans.ts";

/** The end of an address that may also hold `$`, and parentheses in pairs. */
function skipWideAddress(text: string, start: number): number {
  let end = start;
  let depth = 0;
  for (let index = skipAddress(text, start);; index = skipAddress(text, index + 1)) {
    if (depth === 0) end = index;
    if (index === start) return end;
    if (text[index] === "(") depth++;
    else if (text[index] === ")" && depth > 0) depth--;
    else if (text[index] !== "$") return end;
  }
}

/** This runs before the rule for code, so that a label may hold some, and must itself avoid code. */
function findLabelled(
  text: string,
  kind: Labelled,
  context: MarkupInlineContext,
): MarkupSpan | undefined {
  let start: number | undefined;
  for (const close of outsideCode(text, /['"]/g)) {
    if (start !== undefined) {
      const span = readLabelled(text, start, close, kind, context, skipWideAddress);
      if (span) return span;
    }
    start = close;
  }
  return undefined;
}

// Not after `=` or `="`, where it is the value of an attribute.
const BARE = /(?<![\w./@=-]|=["'])(?:(?:https?|ftp):\/\/|mailto:|www\.)\w[^\s<>"[\]\uffff]*/gi;

function findBare(text: string, fits: (address: string) => boolean): MarkupSpan | undefined {
  if (!/:\/\/|mailto:|www\./i.test(text)) return undefined;
  for (const { 0: word, index } of text.matchAll(BARE)) {
    // A reference such as `&gt;` ends an address, but `&amp;` is part of it.
    const address = trimAddress(word.split(/&(?:gt|lt|quot|nbsp);/)[0]);
    if (!fits(address)) continue;
    const url = (/^www/i.test(address) ? "http://" : "") + address.replaceAll("&amp;", "&");
    const [start, end] = [index!, index! + address.length];
    return {
      start,
      end,
      node: { type: "link", url, children: [] },
      content: [start, end],
      verbatim: true,
    };
  }
  return undefined;
}

/** An address that later rules would cut up must be found before them. */
function holdsMarks(address: string): boolean {
  return address.indexOf("*") < address.lastIndexOf("*") || findUnderline(address) !== undefined;
}

const LABELLED: readonly Labelled[] = ["image", "link", "commaLink"];

/** A bare address is a link, an address may hold parentheses, and a label may hold code. */
export const addresses: MarkupExtension = {
  inlineRules: (rules) => [
    ...LABELLED.map((name) => ({
      name,
      mark: '"',
      find: (text: string, context: MarkupInlineContext) => findLabelled(text, name, context),
    })),
    ...insertBefore(
      rules.filter(({ name }) => !LABELLED.includes(name as Labelled)),
      "reference",
      { name: "markedAddress", find: (text) => findBare(text, holdsMarks) },
    ),
    // Any other is found last, so that it can be within stars.
    { name: "bareAddress", find: (text) => findBare(text, () => true) },
  ],
};
