import { BARE_ADDRESS, MAYBE_BARE_ADDRESS, trimAddress } from "../../../tree/address.ts";
import type {
  MarkupExtension,
  MarkupInlineContext,
  MarkupInlineRule,
  MarkupSpan,
} from "../options.ts";
import { findUnderline, type Labelled, readLabelled, skipAddress } from "../rules/inline.ts";
import { insertBefore, outsideCode } from "./shared.ts";

/** The end of an address that may also hold `$`, and parentheses in pairs, but ends in no colon. */
function skipWideAddress(text: string, start: number): number {
  let end = start;
  let depth = 0;
  for (let index = skipAddress(text, start);; index = skipAddress(text, index + 1)) {
    if (depth === 0) end = index;
    if (index === start) return end;
    if (text[index] === "(") depth++;
    else if (text[index] === ")" && depth > 0) depth--;
    else if (text[index] !== "$") return text[end - 1] === ":" ? end - 1 : end;
  }
}

/**
 * Finds a labelled link outside code. It runs before the rule for code, so that a label may hold
 * code.
 */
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

function findBare(text: string, fits: (address: string) => boolean): MarkupSpan | undefined {
  if (!MAYBE_BARE_ADDRESS.test(text)) return undefined;
  for (const { 0: word, 1: mail, index } of text.matchAll(BARE_ADDRESS)) {
    // A reference such as `&gt;` ends an address, but `&amp;` is part of it.
    const address = trimAddress(word.split(/&(?:gt|lt|quot|nbsp);/)[0]);
    if (!fits(address)) continue;
    const scheme = mail ? "mailto:" : /^www/i.test(address) ? "http://" : "";
    const url = scheme + address.replaceAll("&amp;", "&");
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

/**
 * Whether an address holds marks such as `*` or `_`. It must then be found before other rules split
 * it.
 */
function holdsMarks(address: string): boolean {
  return address.indexOf("*") < address.lastIndexOf("*") || findUnderline(address) !== undefined;
}

/** An address that is the label of a link in raw HTML stays text, as links cannot nest. */
function findRawLabel(text: string, { rawHtml }: MarkupInlineContext): MarkupSpan | undefined {
  if (!rawHtml) return undefined;
  for (const { 0: value, index } of text.matchAll(/(?<=>)[^<>]+(?=<\/a>)/gi)) {
    if (!MAYBE_BARE_ADDRESS.test(value)) continue;
    return { start: index!, end: index! + value.length, node: { type: "text", value } };
  }
  return undefined;
}

const LABELLED: readonly Labelled[] = ["image", "link", "commaLink"];

/** A bare address is a link, an address may hold parentheses, and a label may hold code. */
export const addresses: MarkupExtension = {
  inlineRules(rules): MarkupInlineRule[] {
    const labelled = LABELLED.map((name): MarkupInlineRule => ({
      name,
      mark: '"',
      find: (text, context) => findLabelled(text, name, context),
    }));
    let others = rules.filter(({ name }) => !LABELLED.includes(name as Labelled));
    others = insertBefore(others, "tag", { name: "rawLabel", mark: "<", find: findRawLabel });
    others = insertBefore(others, "reference", {
      name: "markedAddress",
      find: (text) => findBare(text, holdsMarks),
    });
    // Any other address is found last, so that it can be within stars.
    return [...labelled, ...others, {
      name: "bareAddress",
      find: (text) => findBare(text, () => true),
    }];
  },
};
