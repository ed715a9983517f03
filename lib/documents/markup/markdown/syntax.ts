// Decides which syntax beyond CommonMark a document has.

import type { Circumstances, MystOptions } from "./options.ts";

/** The names in snake case are those of MyST's extensions. */
export type Feature =
  | "table"
  | "footnote"
  | "strikethrough"
  | "tasklist"
  | "linkify"
  | "dollarmath"
  | "alert"
  // Directives, roles and `(label)=`.
  | "myst"
  // Lines that start with `%`, and `+++`.
  | "comment"
  | "colon_fence"
  | "deflist"
  | "fieldlist"
  | "attrs_block"
  | "attrs_inline"
  | "amsmath"
  | "substitution"
  | "html_image"
  | "html_admonition"
  | "replacements"
  | "smartquotes"
  // What Obsidian, MkDocs and Hugo add.
  | "notes"
  | "vaultComment"
  // Every line end in a paragraph is a line break.
  | "breaks";

export interface Syntax {
  readonly features: ReadonlySet<Feature>;
  /** Present if MyST's rules apply, and not GitHub's. */
  readonly myst: MystOptions | undefined;
}

const GITHUB: readonly Feature[] = ["table", "strikethrough", "tasklist", "linkify"];
const MYST: readonly Feature[] = ["table", "footnote", "myst", "comment"];
/** Outside a project, all that can't be mistaken for prose. */
const UNMISTAKABLE: readonly Feature[] = [
  ...GITHUB,
  ...["footnote", "dollarmath", "alert", "myst", "colon_fence", "deflist"] as const,
  ...["attrs_inline", "substitution", "notes"] as const,
];
/** These could be prose, such as `:warning: Hot`, so they need other MyST in the same text. */
const AMBIGUOUS: readonly Feature[] = ["comment", "fieldlist", "attrs_block"];
const SIGN_OF_MYST = /^[ \t]*(?:```|:::)[`:]{0,9} ?\{[a-z][\w:-]{2,40}\}|^\([^\s()]{1,200}\)=\r?$/m;
const ROLE = /(?<![`$])\{[a-z][\w:-]{1,40}\}`/;

/** The features that `myst_disable_syntax` names in other words. */
const RULE_FEATURES: Readonly<Record<string, Feature>> = {
  footnote_def: "footnote",
  footnote_ref: "footnote",
  myst_line_comment: "comment",
};

/** `own` holds the settings in the front matter, which come before the project's. */
export function syntaxOf(text: string, given: Circumstances, own?: MystOptions): Syntax {
  const myst = given.myst || own?.enable_extensions ? { ...given.myst, ...own } : undefined;
  const features = new Set(myst ? mystFeatures(myst) : UNMISTAKABLE);
  if (!myst && (own || SIGN_OF_MYST.test(text) || (text.includes("}`") && ROLE.test(text)))) {
    for (const feature of AMBIGUOUS) features.add(feature);
  }
  for (const rule of myst?.disable_syntax ?? []) {
    features.delete(RULE_FEATURES[rule] ?? rule as Feature);
  }
  if (given.vault) features.add("vaultComment");
  if (given.vault?.keepsLineEnds) features.add("breaks");
  return { features, myst };
}

function mystFeatures(myst: MystOptions): readonly Feature[] {
  if (myst.commonmark_only) return [];
  if (myst.gfm_only) return GITHUB;
  const asked = (myst.enable_extensions ?? [])
    .map((name) => name === "attrs_image" ? "attrs_inline" : name as Feature);
  return [...MYST, ...asked];
}
