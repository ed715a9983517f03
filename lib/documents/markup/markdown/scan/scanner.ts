// Sets markdown-it up with our rules, to cut text into tokens.

import type { Library, MarkdownIt, StateCore, StateInline } from "../library.ts";
import { MAX_LEVEL, readExtension } from "./block_rules.ts";
import type { BlockState } from "./block_state.ts";
import {
  bareAddress,
  dollarMath,
  footnoteReference,
  joinPairedMarks,
  pairedMark,
} from "./github_rules.ts";
import {
  role,
  span,
  templateTag,
  trailingAttributes,
  vaultComment,
  wikiLink,
} from "./inline_rules.ts";
import { InlineScanner } from "./inline_scanner.ts";
import { type InlineRule, InlineState } from "./inline_state.ts";
import { type Environment, Token } from "./tokens.ts";

/** The blocks that ours can end without a blank line. */
const INTERRUPTED = ["paragraph", "reference", "blockquote"];

/** The part of markdown-it's `Ruler` that gives a rule by its name. */
interface Rules {
  enableOnly(names: string[]): unknown;
  getRules(chain: string): unknown[];
}

function ruleNamed<Rule>(ruler: Rules, name: string): Rule {
  ruler.enableOnly([name]);
  return ruler.getRules("")[0] as Rule;
}

export class Scanner {
  readonly #md: MarkdownIt;
  readonly #inline: InlineScanner;
  /** What pairs up the marks of emphasis, once a text is scanned. */
  readonly #pairing: ((state: InlineState) => void)[];
  readonly #typography: ["replacements" | "smartquotes", (state: StateCore) => void][];

  /** `disabled` names the rules of markdown-it's to leave out. */
  constructor(library: Library, disabled: readonly string[]) {
    const md = this.#md = new library({ html: true, typographer: true, maxNesting: MAX_LEVEL + 9 });
    // The tree keeps an address as typed, and refuses a dangerous one with a message.
    md.normalizeLink = md.normalizeLinkText = (url) => url;
    md.validateLink = () => true;
    md.block.State = blockStateClass(library);
    const table = ruleNamed<(...args: unknown[]) => boolean>(new library().block.ruler, "table");
    md.block.ruler.at(
      "table",
      (state, line, end, silent) =>
        (state as unknown as BlockState).env.cellAllowance > 0 && table(state, line, end, silent),
      { alt: ["paragraph", "reference"] },
    );
    md.block.ruler.before("table", "extensions", readExtension as never, { alt: INTERRUPTED });
    md.block.ruler.disable(disabled.filter((name) => name !== "paragraph"), true);

    const inline = this.#inline = inlineScanner(md, disabled);
    md.inline.tokenize = (state) => inline.tokenize(state as unknown as InlineState);
    md.inline.skipToken = (state) => inline.skipToken(state as unknown as InlineState);
    md.inline.parse = (text, _md, env, tokens) =>
      void this.inline(text, env as unknown as Environment, tokens as unknown as Token[]);
    this.#pairing = [
      ruleNamed(md.inline.ruler2, "balance_pairs"),
      ruleNamed(md.inline.ruler2, "emphasis"),
      joinPairedMarks,
    ];
    this.#typography = (["replacements", "smartquotes"] as const)
      .map((name) => [name, ruleNamed(md.core.ruler, name)]);
  }

  /** The tokens of some blocks. Their running text is left for `inline`. */
  blocks(text: string, env: Environment): Token[] {
    const tokens: Token[] = [];
    if (env.cellAllowance > 0) env.cellAllowance += text.length;
    this.#md.block.parse(text, this.#md, env as never, tokens as never);
    return tokens;
  }

  inline(text: string, env: Environment, tokens: Token[] = []): Token[] {
    const state = new InlineState(text, this.#md, env, tokens);
    this.#inline.tokenize(state);
    if (state.delimiters.length > 0 || state.tokens_meta.length > 0) {
      for (const pair of this.#pairing) pair(state);
    }
    for (const [feature, apply] of this.#typography) {
      if (!env.myst || !env.features.has(feature)) continue;
      const paragraph = { type: "inline", content: text, children: tokens };
      apply({ md: this.#md, tokens: [paragraph] } as unknown as StateCore);
    }
    return tokens;
  }

  /** Applies the backslashes and character references in a fence's first line. */
  unescape(text: string): string {
    return this.#md.utils.unescapeAll(text);
  }

  /** Applies the character references in HTML. */
  decode(html: string): string {
    return html.replace(/&#?\w{1,32};/g, (reference) => this.unescape(reference));
  }
}

function inlineScanner(md: MarkdownIt, disabled: readonly string[]): InlineScanner {
  const standard = (name: string): InlineRule =>
    disabled.includes(name) ? () => false : ruleNamed(md.inline.ruler, name);
  return new InlineScanner([
    ["\\", standard("escape")],
    ["`", standard("backticks")],
    ["*_", placingMarks(standard("emphasis"))],
    ["~=", pairedMark],
    ["[", footnoteReference],
    ["[!", wikiLink],
    ["[", span],
    ["[", standard("link")],
    ["!", standard("image")],
    ["<", standard("autolink")],
    ["<", standard("html_inline")],
    ["&", standard("entity")],
    ["$", dollarMath],
    ["{", role(ruleNamed(md.inline.ruler, "backticks"))],
    ["{", trailingAttributes],
    ["{", templateTag],
    ["%", vaultComment],
  ], bareAddress);
}

/** A run of stars becomes a token for each, which needs a place of its own. */
function placingMarks(emphasis: InlineRule): InlineRule {
  return (state, silent) => {
    const { pos, src, tokens } = state;
    // Most underscores are within a word, where they are no marks.
    if (src[pos] === "_" && pos > 0 && /^[^\W_]_[^\W_]$/.test(src.slice(pos - 1, pos + 2))) {
      return false;
    }
    if (!emphasis(state, silent)) return false;
    for (let at = state.pos, rank = tokens.length - 1; at > pos; at--, rank--) {
      tokens[rank].start = at - 1;
      tokens[rank].end = at;
    }
    return true;
  };
}

/** markdown-it's state for blocks, but making our tokens. */
function blockStateClass(library: Library): Library["StateBlock"] {
  return class extends library.StateBlock {
    blockStart = 0;
    readonly unclosed = new Map<string, number>();

    override push(type: string, tag: string, nesting: number): ReturnType<StateInline["push"]> {
      if (nesting < 0) this.level--;
      const { line } = this;
      // A list reads its further items itself, so no rule has noted where they start.
      const start = type === "list_item_open"
        ? this.eMarks[line] - this.bMarks[line] - this.tShift[line]
        : this.blockStart;
      const token = new Token(type, nesting, this.level, start);
      token.tag = tag;
      if (type === "td_open") (this as unknown as BlockState).env.cellAllowance--;
      if (nesting > 0) this.level++;
      this.tokens.push(token as never);
      return token as never;
    }
  };
}
