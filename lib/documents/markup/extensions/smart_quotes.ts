// Sphinx's smart quotes: curls quotation marks, and makes dashes of `--` and `---` and an ellipsis of
// `...`, everywhere but in code.

import type { LiteralNode, RootNode, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { sameFor } from "../model/names.ts";

export interface SmartQuoteOptions {
  /** Such as `en` or `pt_BR`. */
  language: string;
  /** The letters of `smartquotes_action`: `q` for quotes, `D` or `d` for dashes, `e` for ellipses. */
  actions: string;
  /** The text of a file that nodes came from, where a backslash shows that a mark is to stay. */
  textOf(source: string | undefined): string | undefined;
}

/** The opening and closing marks for `"`, then those for `'`. Other languages have the English ones. */
const QUOTES = new Map(Object.entries<ArrayLike<string>>({
  ...sameFor("de cs sk sl et lt lv bg", "„“‚‘"),
  ...sameFor("es it pt ca gl el", "«»“”"),
  ...sameFor("ru uk", "«»„“"),
  ...sameFor("pl hu ro", "„”«»"),
  ...sameFor("sv fi", "””’’"),
  ...sameFor("de_ch eu", "«»‹›"),
  ...sameFor("nb nn no", "«»’’"),
  ...sameFor("ar fa", `""''`),
  fr: ["«\u00a0", "\u00a0»", "“", "”"],
  da: "»«›‹",
  he: "”“»«",
  hr: "„”‘’",
  sr: "„”’’",
  ja: "「」『』",
  pt_br: "“”‘’",
}));

const MARKS = /["']|---?|\.\.\.|\. \. \./g;
const BEFORE_OPENING = /^[\s([{<\-–—/"'„“‚‘«‹]?$/;
const CODE = new Set(["signature", "preformatted", "keyboard", "optionGroup", "toctree"]);
const CODE_CLASS = /^(?:command|program|samp|file|manpage)$/;
const INLINE = new Set(
  "emphasis strong link span cite crossReference delete mark subscript superscript".split(" "),
);

/** Changes the text nodes of a tree that has just been read. */
export function smartenQuotes(root: RootNode, options: SmartQuoteOptions): void {
  const language = options.language.toLowerCase().replace("-", "_"), { actions } = options;
  const quotes = QUOTES.get(language) ?? QUOTES.get(language.split("_")[0]) ?? "“”‘’";
  /** The text before the current node in its block. A letter stands for code or an image. */
  let previous = "";

  function replacement(mark: string, before: string, after: string): string {
    if (mark[0] === ".") return actions.includes("e") ? "…" : mark;
    if (mark[0] === "-") {
      if (actions.includes("D")) return mark === "--" ? "–" : "—";
      return actions.includes("d") && mark === "--" ? "—" : mark;
    }
    if (!actions.includes("q")) return mark;
    const isFollowedByText = !/^(?:\s|[,;:!?)\].](?:\s|$))/.test(after);
    const opens = BEFORE_OPENING.test(before) && isFollowedByText;
    if (mark === '"') return quotes[opens ? 0 : 1];
    const isApostrophe = opens ? /^\d\ds/.test(after) : /^[\p{L}\p{N}]/u.test(after);
    return isApostrophe ? "’" : quotes[opens ? 2 : 3];
  }

  function smarten(node: LiteralNode<"text">): void {
    const { value } = node;
    if (value.search(MARKS) < 0) return;
    const escaped = escapedMarks(node, options);
    node.value = value.replace(MARKS, (mark, at: number) => {
      if (escaped && [...mark].some((_, index) => escaped.has(at + index))) return mark;
      const end = at + mark.length;
      return replacement(mark, value[at - 1] ?? previous.slice(-1), value.slice(end, end + 3));
    });
  }

  function visit(node: TreeNode): void {
    if (node.type === "text") {
      smarten(node);
      previous = node.value || previous;
    } else if (!("children" in node) || isCode(node)) previous = "x";
    else {
      if (!INLINE.has(node.type)) previous = "";
      for (const child of childrenOf(node)) visit(child);
    }
  }
  visit(root);
}

/** Whether a node's text is meant to be typed, as a command or a bare address is. */
function isCode(node: TreeNode): boolean {
  if (CODE.has(node.type) || node.classes?.some((name) => CODE_CLASS.test(name))) return true;
  if (node.type !== "link") return false;
  const first = node.children[0];
  return first?.type === "text" && first.value === node.url;
}

/** The indexes in a node's text of the marks that were typed after a backslash. */
function escapedMarks(
  { value, position }: LiteralNode<"text">,
  { textOf }: SmartQuoteOptions,
): Set<number> | undefined {
  // A node that a directive made has the position of the whole directive, which may be long.
  if (!position || position.end.offset - position.start.offset > 10 * value.length) {
    return undefined;
  }
  const typed = textOf(position.source)?.slice(position.start.offset, position.end.offset);
  if (!typed?.includes("\\")) return undefined;
  const typedMarks = typed.match(/\\[^]|["'.-]/g)!.filter((one) => /["'.-]$/.test(one));
  const indexes = Array.from(value.matchAll(/["'.-]/g), ({ index }) => index!);
  return new Set(indexes.filter((_, rank) => typedMarks[rank]?.length === 2));
}
