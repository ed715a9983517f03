// The state that markdown-it's inline rules work on. Ours also notes where each token lies.

import type { MarkdownIt, StateInline } from "../library.ts";
import { type Environment, Token } from "./tokens.ts";

type Delimiter = StateInline["delimiters"][number];

/** Reads what starts at `state.pos`, moves past it and returns true. If `silent`, it adds no token. */
export type InlineRule = (state: InlineState, silent: boolean) => boolean;

export class InlineState {
  readonly src: string;
  readonly md: MarkdownIt;
  readonly env: Environment;
  readonly tokens: Token[];
  pos = 0;
  posMax: number;
  level = 0;
  linkLevel = 0;
  /** Text that is not yet in a token. */
  pending = "";
  /** Where the rule that is running started, and so where the pending text ends. */
  ruleStart = 0;
  delimiters: Delimiter[] = [];
  /** The delimiters within each link, under the name that markdown-it's rules use. */
  readonly tokens_meta: { delimiters: Delimiter[] }[] = [];
  /** For an index, where the token that starts there ends. It spares a link's label a second scan. */
  skips: Map<number, number> | undefined = undefined;
  backticks = undefined;
  backticksScanned = false;
  skipHtmlSpecial = false;
  readonly #outerDelimiters: Delimiter[][] = [];
  #found: Map<string, [from: number, at: number]> | undefined;

  constructor(src: string, md: MarkdownIt, env: Environment, tokens: Token[]) {
    this.src = src;
    this.md = md;
    this.env = env;
    this.tokens = tokens;
    this.posMax = src.length;
  }

  pushPending(): void {
    const token = new Token("text", 0, this.level, this.tokens.at(-1)?.end ?? 0);
    token.content = this.pending;
    token.end = this.ruleStart;
    this.tokens.push(token);
    this.pending = "";
  }

  push(type: string, _tag = "", nesting = 0): Token {
    if (this.pending !== "") this.pushPending();
    if (nesting < 0) {
      this.level--;
      this.delimiters = this.#outerDelimiters.pop()!;
    }
    const token = new Token(type, nesting, this.level, this.ruleStart);
    token.end = this.pos;
    if (nesting > 0) {
      this.level++;
      this.#outerDelimiters.push(this.delimiters);
      this.tokens_meta.push({ delimiters: this.delimiters = [] });
    }
    this.tokens.push(token);
    return token;
  }

  /** Ends a rule that found a leaf with some content, which reaches to `end`. */
  take(silent: boolean, type: string, content: string, end: number, info = ""): true {
    if (!silent) Object.assign(this.push(type), { content, info });
    this.pos = end;
    return true;
  }

  /** The index of a closing mark, or -1. It remembers, so that many unclosed openings cost one scan. */
  find(mark: string, from: number): number {
    let known: [from: number, at: number] | undefined = (this.#found ??= new Map()).get(mark);
    if (!known || from < known[0] || (known[1] >= 0 && known[1] < from)) {
      known = [from, this.src.indexOf(mark, from)];
      this.#found.set(mark, known);
    }
    return known[1] + mark.length <= this.posMax ? known[1] : -1;
  }

  scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline["scanDelims"]> {
    const { StateInline } = this.md.constructor as unknown as {
      StateInline: { prototype: StateInline };
    };
    return StateInline.prototype.scanDelims.call(this, start, canSplitWord);
  }
}
