// The inline rules for what GitHub adds to CommonMark.

import { isSpaceAt, isWordAt } from "../../../../text/characters.ts";
import { trimAddress } from "../../../tree/address.ts";
import type { InlineState } from "./inline_state.ts";
import { matchAt } from "./tokens.ts";

/** A longer address is cut short, so that a run of near misses takes linear time. */
const WEB_ADDRESS = /(?:(?:https?|ftp):\/\/|www\.)[a-z\d\xa1-\uffff][^\s<>`"]{0,4000}/iy;
const EMAIL = /[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{0,62}[a-z\d]){1,9}(?![\w@-]|:\w)/iy;

/** `https://…`, `www.…` or an email address, with nothing round it. */
export function bareAddress(state: InlineState): boolean {
  const { src, pos, env: { features, myst } } = state;
  if (state.linkLevel > 0 || !features.has("linkify")) return false;
  if (pos > 0 && /[a-z\d/\\@.]/i.test(src[pos - 1])) return false;
  const web = matchAt(WEB_ADDRESS, src, pos);
  const text = web ? withoutEnding(web[0]) : matchAt(EMAIL, src, pos)?.[0];
  if (!text || pos + text.length > state.posMax || (!web && src[pos - 1] === "_")) return false;
  const scheme = !web ? "mailto:" : /^www/i.test(text) ? "http://" : "";
  if (scheme === "http://" && myst?.linkify_fuzzy_links === false) return false;
  return state.take(false, "address", text, pos + text.length, scheme + text);
}

/** Removes what belongs to the sentence, and a template's tag or a bracket that was never opened. */
function withoutEnding(address: string): string {
  const end = address.search(address.includes("[") ? /\{[{%]|\[\^/ : /\{[{%]|\]/);
  const trimmed = trimAddress(
    (end < 0 ? address : address.slice(0, end)).replace(/&\w{1,32};$/, ""),
  );
  return trimmed.replace(/[。，、；：！？）”’»]$/, "");
}

const FOOTNOTE_MARK = /\[\^([^\s[\]]{1,200})\](?!\()/y;

export function footnoteReference(state: InlineState, silent: boolean): boolean {
  // A silent match would make the mark look like a link, which a link's label may not hold.
  if (silent || state.src[state.pos + 1] !== "^" || !state.env.features.has("footnote")) {
    return false;
  }
  const mark = matchAt(FOOTNOTE_MARK, state.src, state.pos);
  if (!mark || FOOTNOTE_MARK.lastIndex > state.posMax) return false;
  return state.take(false, "footnote_reference", mark[1], FOOTNOTE_MARK.lastIndex);
}

/** The marks that pair up as emphasis does, and the nodes that they make. */
const PAIRED_MARKS: Readonly<Record<string, string>> = {
  "~": "delete",
  "~~": "delete",
  "==": "mark",
};

/** `~~struck~~`, `~struck~` and `==highlighted==`. Only the first may be part of a word. */
export function pairedMark(state: InlineState, silent: boolean): boolean {
  const { src, pos, env: { features, myst } } = state;
  if (silent || !features.has(src[pos] === "~" ? "strikethrough" : "notes")) return false;
  const scanned = state.scanDelims(pos, src.startsWith("~~", pos));
  const mark = src.slice(pos, state.pos = pos + scanned.length);
  if (!Object.hasOwn(PAIRED_MARKS, mark) || (myst && mark === "~")) {
    state.pending += mark;
    return true;
  }
  state.push("text").content = mark;
  state.delimiters.push({
    // Marks pair only if this is equal, and emphasis has the numbers above 0.
    marker: -mark.charCodeAt(0) * mark.length,
    length: 0,
    token: state.tokens.length - 1,
    end: -1,
    open: scanned.can_open,
    close: scanned.can_close,
  });
  return true;
}

/** Turns the marks that found a partner into tokens that open and close. */
export function joinPairedMarks({ tokens, delimiters, tokens_meta }: InlineState): void {
  for (const within of [delimiters, ...tokens_meta.map((meta) => meta.delimiters)]) {
    for (const { marker, token, end } of within) {
      if (marker > 0 || end < 0) continue;
      const opening = tokens[token], closing = tokens[within[end].token];
      Object.assign(opening, {
        type: PAIRED_MARKS[opening.content],
        nesting: 1,
        markup: opening.content,
      });
      Object.assign(closing, { type: "close", nesting: -1, markup: closing.content });
    }
  }
}

/** `$x$`, `$$x$$` and GitHub's ``$`x`$``. */
export function dollarMath(state: InlineState, silent: boolean): boolean {
  const { src, pos, env: { features, myst } } = state;
  if (!features.has("dollarmath")) return false;
  const isDouble = src[pos + 1] === "$";
  if (isDouble && myst && !myst.dmath_double_inline) return false;
  if (!myst && src[pos + 1] === "`") return quotedMath(state, silent);
  const mark = isDouble ? "$$" : "$", start = pos + mark.length;
  let close = state.find(mark, start);
  while (close > 0 && src[close - 1] === "\\") close = state.find(mark, close + 1);
  if (close <= start) return false;
  const end = close + mark.length;
  if (!isDouble) {
    const isSpaced = isSpaceAt(src, start) || isSpaceAt(src, close - 1);
    if (isSpaced && (!myst || myst.dmath_allow_space === false)) return false;
    const touchesDigit = /\d/.test((src[pos - 1] ?? "") + (src[end] ?? ""));
    if (touchesDigit && myst?.dmath_allow_digits === false) return false;
    // This keeps `US$5`, `$5/$10` and `$HOME/$USER` as they are.
    if (!myst && (isWordAt(src, pos - 1) || /[\w{($]/.test(src[end] ?? ""))) return false;
  }
  const content = src.slice(start, close);
  if (content.trim() === "" || (!myst && content.includes("`"))) return false;
  return state.take(silent, "math", content.trim(), end);
}

function quotedMath(state: InlineState, silent: boolean): boolean {
  const { src, pos } = state;
  let start = pos + 1;
  while (src[start] === "`") start++;
  const ticks = src.slice(pos + 1, start), close = state.find(ticks, start);
  if (close < 0 || src[close + ticks.length] !== "$") return false;
  return state.take(silent, "math", src.slice(start, close).trim(), close + ticks.length + 1);
}
