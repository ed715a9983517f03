// The settings for reading that are plain values. Most are named after Sphinx's.

import type { RstOptions } from "./options.ts";

/** The first and last line of a Python class or function, counted from 1. */
export type LineRange = readonly [first: number, last: number];

/** What a project decides about the reading of each of its documents. */
export interface Config extends Omit<RstOptions, "roles" | "directives"> {
  /**
   * Whose rules apply.
   *
   * - `docutils`, the default, gives Docutils' tree and ids, as `parseRst` does.
   * - `mixed` adds Sphinx's domains and ids, and keeps Docutils' ids beside them.
   * - `sphinx` is for a project. Ids are Sphinx's alone, `only` is evaluated, and an unknown role or
   *   directive shows its text.
   */
  mode?: "docutils" | "mixed" | "sphinx";
  /** The domain whose directives and roles need no prefix. By default `py`; `""` is none. */
  primaryDomain?: string;
  /** Substitutions that stand for plain text, such as `version`. A document's own come first. */
  substitutions?: Readonly<Record<string, string>>;
  /** reStructuredText that is read before each document of that dialect. */
  prolog?: string;
  /** reStructuredText that is read after each document of that dialect. */
  epilog?: string;
  /** The tags that are true for `only`, besides those of an HTML build. */
  tags?: readonly string[];
  /** The value of a setting that an `ifconfig` expression names, or `undefined` if it is not known. */
  configValue?: (name: string) => unknown;
  /** The language of code that names none. */
  highlightLanguage?: string;
  /** Whether a reference to a function ends in `()`. By default, it does. */
  addFunctionParentheses?: boolean;
  /** Whether a signature starts with its module's name. By default, it does. */
  addModuleNames?: boolean;
  /** Whether a type in a signature is shown without its module. By default, it is shown whole. */
  unqualifiedTypeNames?: boolean;
  /** Whether `:keyword x:` fields are listed apart from the parameters, as with napoleon. */
  listsKeywordsApart?: boolean;
  /** Whether `<BLANKLINE>` and `# doctest:` comments are removed from sessions. By default, they are. */
  trimDoctestFlags?: boolean;
  /** Whether `sectionauthor` and its kin are shown. By default, they are not. */
  showAuthors?: boolean;
  /** The address for `:manpage:`, with `{page}`, `{section}` and `{path}` to fill in. */
  manpagesUrl?: string;
  /** Finds a dotted name in Python source, for `:pyobject:`. By default, indentation decides. */
  findPythonObject?: (source: string, name: string) => LineRange | undefined;
  /** Whether a resolver that sees other documents too will link the references by name. */
  linksLater?: boolean;
  /** Hears of each file that `include` reads as markup, and whether all of it was taken. */
  onInclude?: (source: string, isWhole: boolean) => void;
}
