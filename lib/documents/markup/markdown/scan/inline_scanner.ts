// Runs the inline rules. markdown-it's own loop tries every rule at every sign; this one looks up
// the few that can start there, and gives each token its place.

import { MAX_DEPTH } from "../../model/limits.ts";
import type { InlineRule, InlineState } from "./inline_state.ts";

const [LF, SPACE, TAB, DOT, SLASH, COLON, AT_SIGN] = [..."\n \t./:@"].map((c) => c.charCodeAt(0));
const NO_RULES: readonly InlineRule[] = [];
const SCHEME = /(?:https?|ftp)$/i;
const MAILBOX = /[\w.+-]{1,64}$/;

export class InlineScanner {
  /** The rules for each ASCII character. */
  readonly #rules: InlineRule[][] = Array.from({ length: 128 }, () => []);
  /** 1 for each character at which plain text may stop. */
  readonly #stops = new Uint8Array(128);
  readonly #bareAddress: InlineRule;

  /** Each rule comes with the characters that it can start at. */
  constructor(rules: readonly [starts: string, rule: InlineRule][], bareAddress: InlineRule) {
    this.#bareAddress = bareAddress;
    for (const [starts, rule] of rules) {
      for (const start of starts) {
        this.#rules[start.charCodeAt(0)].push(rule);
        this.#stops[start.charCodeAt(0)] = 1;
      }
    }
    for (const code of [LF, DOT, COLON, AT_SIGN, "]".charCodeAt(0)]) this.#stops[code] = 1;
  }

  /** Cuts the text up to `posMax` into tokens. */
  tokenize(state: InlineState): void {
    const { src, tokens, posMax } = state;
    const breaks = state.env.features.has("breaks");
    while (state.pos < posMax) {
      const from = state.pos, stop = this.#nextStop(src, from, posMax, breaks);
      const code = src.charCodeAt(stop);
      if (stop < posMax && code === LF) {
        readLineEnd(state, from, stop, breaks);
        continue;
      }
      const isAddress = stop < posMax && (code === DOT || code === COLON || code === AT_SIGN);
      const start = isAddress ? addressStart(src, from, stop) : stop;
      if (start > from) state.pending += src.slice(from, start);
      state.pos = state.ruleStart = start;
      if (start >= posMax) break;
      const count = tokens.length;
      if (isAddress ? this.#bareAddress(state, false) : this.#run(state, code, false)) {
        if (tokens.length > count) tokens[tokens.length - 1].end = state.pos;
      } else {
        state.pending += src.slice(start, stop + 1);
        state.pos = stop + 1;
      }
    }
    state.ruleStart = state.pos;
    if (state.pending !== "") state.pushPending();
  }

  /** Moves past one token and makes none, as when looking for the end of a link's label. */
  skipToken(state: InlineState): void {
    const { src, pos, posMax } = state;
    const code = src.charCodeAt(pos);
    if (code >= 128 || this.#rules[code].length === 0) {
      state.pos = code === "]".charCodeAt(0) ? pos + 1 : this.#nextStop(src, pos + 1, posMax);
      return;
    }
    const skips = state.skips ??= new Map();
    if (skips.has(pos)) state.pos = skips.get(pos)!;
    else if (state.level >= MAX_DEPTH) state.pos = posMax;
    else {
      state.level++;
      if (!this.#run(state, code, true)) state.pos = pos + 1;
      state.level--;
    }
    skips.set(pos, state.pos);
  }

  #run(state: InlineState, code: number, silent: boolean): boolean {
    const { pos } = state;
    for (const rule of state.level > MAX_DEPTH ? NO_RULES : this.#rules[code]) {
      if (rule(state, silent)) return true;
      state.pos = pos;
    }
    return false;
  }

  #nextStop(src: string, at: number, end: number, stopsAtLineEnd = false): number {
    const stops = this.#stops;
    for (; at < end; at++) {
      const code = src.charCodeAt(at);
      if (code >= 128 || stops[code] === 0) continue;
      if (code === LF) {
        if (stopsAtLineEnd) break;
        const next = src.charCodeAt(at + 1);
        if (src.charCodeAt(at - 1) === SPACE || next === SPACE || next === TAB) break;
      } else if (code === DOT) {
        if (at >= 3 && src.startsWith("www", at - 3)) break;
      } else if (code !== COLON || src.charCodeAt(at + 1) === SLASH) break;
    }
    return at;
  }
}

/** Where the address starts that may have its `www.`, `://` or `@` at `sign`. */
function addressStart(src: string, from: number, sign: number): number {
  if (src[sign] === ".") return Math.max(from, sign - 3);
  const [pattern, longest] = src[sign] === ":" ? [SCHEME, 5] : [MAILBOX, 64];
  return sign - (pattern.exec(src.slice(Math.max(from, sign - longest), sign))?.[0].length ?? 0);
}

/** The spaces round a line end are dropped. Two or more before it make a line break. */
function readLineEnd(state: InlineState, from: number, lineEnd: number, breaks: boolean): void {
  const { src, posMax } = state;
  let end = lineEnd, next = lineEnd + 1;
  while (end > from && src.charCodeAt(end - 1) === SPACE) end--;
  while (next < posMax && (src.charCodeAt(next) === SPACE || src.charCodeAt(next) === TAB)) next++;
  state.pending += src.slice(from, end);
  state.ruleStart = end;
  state.pos = next;
  if (breaks || lineEnd - end >= 2) state.push("hardbreak");
  else state.pending += "\n";
}
