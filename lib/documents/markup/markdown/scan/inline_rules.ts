// The inline rules for MyST, and for notes and templates.

import { mergeAttributes, readAttributes } from "../attributes.ts";
import type { StateInline } from "../library.ts";
import type { InlineRule, InlineState } from "./inline_state.ts";
import { matchAt } from "./tokens.ts";

const ROLE_NAME = /\{([a-z\d][\w:+.-]{0,100})\}(?=`)/iy;

/** `` {name}`text` ``, where the text is what `codeSpan` reads. */
export function role(codeSpan: InlineRule): InlineRule {
  return (state, silent) => {
    const name = state.env.features.has("myst") && matchAt(ROLE_NAME, state.src, state.pos);
    if (!name) return false;
    const start = state.pos = ROLE_NAME.lastIndex;
    codeSpan(state, true);
    const end = state.pos, ticks = /^`+/.exec(state.src.slice(start, end))![0].length;
    if (end === start + ticks) return false;
    const text = state.src.slice(start + ticks, end - ticks).replace(/\n[ \t]*/g, " ");
    return state.take(silent, "role", text, end, name[1].toLowerCase());
  };
}

const TAKES_ATTRIBUTES = new Set(["image", "link_close", "code_inline", "span_close", "wiki"]);

/** `{.class}` directly after a link, an image or code. */
export function trailingAttributes(state: InlineState, silent: boolean): boolean {
  const last = state.tokens.at(-1);
  if (silent || state.pending !== "" || !last || !TAKES_ATTRIBUTES.has(last.type)) return false;
  const found = state.env.features.has("attrs_inline") && readAttributes(state.src, state.pos);
  if (!found || found[1] > state.posMax) return false;
  last.attributes = mergeAttributes(last.attributes, found[0]);
  last.end = state.pos = found[1];
  return true;
}

/** `[text]{.class}`. The attributes are left for `trailingAttributes`. */
export function span(state: InlineState, silent: boolean): boolean {
  if (silent || !state.env.features.has("attrs_inline")) return false;
  if (state.find("]{", state.pos) < 0) return false;
  const { src, pos, posMax, md } = state, theirs = state as unknown as StateInline;
  const close = md.helpers.parseLinkLabel(theirs, pos, false);
  if (close < 0 || !readAttributes(src, close + 1)) return false;
  state.pos++;
  state.posMax = close;
  state.push("span_open", "", 1);
  md.inline.tokenize(theirs);
  state.push("span_close", "", -1);
  state.posMax = posMax;
  state.pos = close + 1;
  return true;
}

const WIKI_LINK = /(!?)\[\[([^\s[\]][^\n[\]]{0,999})\]\](?![([])/y;

/** `[[Page]]` and `![[image.png]]`, but not a list of numbers or a link in brackets. */
export function wikiLink(state: InlineState, silent: boolean): boolean {
  if (silent || state.linkLevel > 0 || !state.env.features.has("notes")) return false;
  const found = matchAt(WIKI_LINK, state.src, state.pos), end = WIKI_LINK.lastIndex;
  if (!found || end > state.posMax || /^(?:[\d.\s-]*,[\d.,\s-]*|\d{1,3})$/.test(found[2])) {
    return false;
  }
  if (state.md.utils.normalizeReference(found[2]) in state.env.references) return false;
  return state.take(false, "wiki", found[2], end, found[1]);
}

/** How the tags of Hugo, Jekyll and Jinja open and close. */
const TEMPLATE_TAGS = [["{{<", ">}}"], ["{{%", "%}}"], ["{{", "}}"], ["{%", "%}"]];

/** `{{ name }}` may be a substitution. Any other template's tag stays exactly as typed. */
export function templateTag(state: InlineState, silent: boolean): boolean {
  const { src, pos, env: { features, myst } } = state;
  const [opening, closing] = TEMPLATE_TAGS.find(([mark]) => src.startsWith(mark, pos)) ?? [];
  if (!opening) return false;
  const isSubstitution = opening === "{{" && features.has("substitution");
  if (myst && !isSubstitution) return false;
  const close = state.find(closing!, pos + opening.length);
  if (close < 0) return false;
  const end = close + closing!.length;
  // What closes inside a later code span closes nothing.
  const tick = state.find("`", pos);
  if (tick >= 0 && tick < close && src.slice(tick, close).split("`").length % 2 === 0) return false;
  return state.take(
    silent,
    isSubstitution ? "substitution" : "text_special",
    src.slice(pos, end),
    end,
  );
}

/** Obsidian's `%%comment%%`. */
export function vaultComment(state: InlineState, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos + 1] !== "%" || !state.env.features.has("vaultComment")) return false;
  const close = state.find("%%", pos + 2);
  return close > 0 && state.take(silent, "comment", src.slice(pos + 2, close), close + 2);
}
