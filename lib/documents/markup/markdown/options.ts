// The choices that decide how Markdown is read.

import type { RstOptions } from "../model/options.ts";

/** Options for {@linkcode parseMarkdown}. All but `myst` are those of `parseRst`. */
export interface MarkdownOptions extends RstOptions {
  /** Read as MyST does with these settings. By default, GitHub's rules apply where the two differ. */
  myst?: MystOptions;
}

/** MyST's settings, named as in `conf.py` but without `myst_`. */
export interface MystOptions {
  /** The optional syntax to read, such as `colon_fence` or `dollarmath`. */
  enable_extensions?: readonly string[];
  /** The rules to switch off, by markdown-it's names, such as `table` or `emphasis`. */
  disable_syntax?: readonly string[];
  /** Read CommonMark alone. */
  commonmark_only?: boolean;
  /** Read GitHub's Markdown alone. */
  gfm_only?: boolean;
  /** Take no link for a reference to a document or label. */
  all_links_external?: boolean;
  /** What each `{{ name }}` stands for. */
  substitutions?: Readonly<Record<string, unknown>>;
  /** The languages whose fences are directives of the same name. */
  fence_as_directive?: readonly string[];
  /** The languages whose fences get line numbers. */
  number_code_blocks?: readonly string[];
  /** Make a heading of the front matter's title. */
  title_to_header?: boolean;
  /** Move footnotes to the end, in the order of their references. Default `true`. */
  footnote_sort?: boolean;
  /** Put a rule before the footnotes at the end. Default `true`. */
  footnote_transition?: boolean;
  /** Read `(label)` after `$$`. Default `true`. */
  dmath_allow_labels?: boolean;
  /** Allow spaces inside the dollar signs. Default `true`. */
  dmath_allow_space?: boolean;
  /** Allow digits outside the dollar signs. Default `true`. */
  dmath_allow_digits?: boolean;
  /** Read `$$` within a line. */
  dmath_double_inline?: boolean;
  /** With `linkify`, link an address that has no scheme. Default `true`. */
  linkify_fuzzy_links?: boolean;
  /** For each scheme, a template for its address, or an object with `url`, `title` and `classes`. */
  url_schemes?: Readonly<Record<string, unknown>>;
}

/** What the program that found a text knows about it. */
export interface Circumstances {
  myst?: MystOptions;
  /** The heading for a page that has no title, such as its file's name. */
  fallbackTitle?: string;
  /** Present in an Obsidian vault, where `%%` encloses a comment and a line may end where it was typed. */
  vault?: { keepsLineEnds: boolean };
  /** Whether it is part of something else, such as a docstring, and so has no front matter. */
  isFragment?: boolean;
}
