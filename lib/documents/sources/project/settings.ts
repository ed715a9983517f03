// The settings of `conf.py` that are honoured, under Sphinx's names and with its defaults.
import type { Value } from "./conf/values.ts";
import {
  asPlain,
  asText,
  choice,
  count,
  flag,
  list,
  listOf,
  mapOf,
  optionalText,
  type Setting,
  table,
  text,
  texts,
} from "./setting_kinds.ts";

/** The parser of each suffix, such as `restructuredtext` or `markdown`. */
const SUFFIXES: Setting<ReadonlyMap<string, string>> = {
  fallback: new Map([[".rst", "restructuredtext"]]),
  convert(value, onGap) {
    const parser = (one: Value) => one === null ? "restructuredtext" : asText(one);
    if (value instanceof Map) return mapOf(parser)(value, onGap);
    const suffixes = listOf(asText)(value, onGap);
    return suffixes &&
      new Map(suffixes.map((one) => [one, one === ".md" ? "markdown" : "restructuredtext"]));
  },
  parse: (given) => given.split(","),
};

/** A pair whose second item may be `None`. */
function asPair(value: Value): readonly [string, string | null] | undefined {
  if (!Array.isArray(value) || typeof value[0] !== "string") return undefined;
  return [value[0], asText(value[1] ?? null) ?? null];
}

/** An entry of `intersphinx_mapping`: an address, and the places that may hold its inventory. */
function asOtherProject(value: Value): { url: string; inventories: string[] } | undefined {
  if (!Array.isArray(value) || typeof value[0] !== "string") return undefined;
  return { url: value[0], inventories: listOf(asText)(value[1] ?? null, () => {}) ?? [] };
}

/** A directive's option: its text, or whether it is on. `None` switches it on. */
function asOption(value: Value): string | boolean | undefined {
  if (value === null || typeof value === "boolean") return value ?? true;
  return Array.isArray(value) ? value.map(asText).join(",") : asText(value);
}

export const SETTINGS = {
  project: text(""),
  version: text(""),
  release: text(""),
  today: text(""),
  today_fmt: text("%b %d, %Y"),
  language: text("en"),
  extensions: texts(),

  root_doc: text("index"),
  source_suffix: SUFFIXES,
  source_encoding: optionalText(),
  exclude_patterns: texts(),
  include_patterns: texts("**"),
  templates_path: texts(),

  default_role: optionalText(),
  primary_domain: optionalText("py"),
  rst_prolog: text(""),
  rst_epilog: text(""),
  highlight_language: text("default"),
  smartquotes: flag(true),
  smartquotes_action: text("qDe"),
  smartquotes_excludes: table(listOf(asText), { languages: ["ja", "zh_CN", "zh_TW"] }),
  show_authors: flag(false),
  trim_doctest_flags: flag(true),
  manpages_url: optionalText(),
  add_function_parentheses: flag(true),
  add_module_names: flag(true),
  modindex_common_prefix: texts(),
  toc_object_entries: flag(true),
  toc_object_entries_show_parents: choice("domain", "hide", "all"),
  python_use_unqualified_type_names: flag(false),

  numfig: flag(false),
  numfig_format: table(asText, {
    "figure": "Fig. %s",
    "table": "Table %s",
    "code-block": "Listing %s",
    "section": "Section %s",
  }),
  numfig_secnum_depth: count(1),
  math_number_all: flag(false),
  math_numfig: flag(true),
  math_eqref_format: optionalText(),

  nitpicky: flag(false),
  nitpick_ignore: list(asPair),
  nitpick_ignore_regex: list(asPair),
  suppress_warnings: texts(),

  html_title: optionalText(),
  html_baseurl: text(""),
  html_logo: optionalText(),
  html_favicon: optionalText(),
  html_static_path: texts(),
  html_extra_path: texts(),
  html_file_suffix: text(".html"),
  html_use_index: flag(true),
  html_domain_indices: flag(true),
  html_secnumber_suffix: text(". "),

  autoclass_content: choice("class", "init", "both"),
  autodoc_class_signature: choice("mixed", "separated"),
  autodoc_default_options: table(asOption),
  autodoc_docstring_signature: flag(true),
  autodoc_inherit_docstrings: flag(true),
  autodoc_member_order: choice("alphabetical", "bysource", "groupwise"),
  autodoc_mock_imports: texts(),
  autodoc_preserve_defaults: flag(false),
  autodoc_type_aliases: table(asText),
  autodoc_typehints: choice("signature", "description", "none", "both"),
  autodoc_typehints_description_target: choice("all", "documented", "documented_params"),
  autodoc_typehints_format: choice("short", "fully-qualified"),

  autosummary_generate: flag(true),
  autosummary_filename_map: table(asText),
  autosummary_ignore_module_all: flag(true),
  autosummary_imported_members: flag(false),

  napoleon_google_docstring: flag(true),
  napoleon_numpy_docstring: flag(true),
  napoleon_include_init_with_doc: flag(false),
  napoleon_include_private_with_doc: flag(false),
  napoleon_include_special_with_doc: flag(false),
  napoleon_use_admonition_for_examples: flag(false),
  napoleon_use_admonition_for_notes: flag(false),
  napoleon_use_admonition_for_references: flag(false),
  napoleon_use_ivar: flag(false),
  napoleon_use_keyword: flag(true),
  napoleon_use_param: flag(true),
  napoleon_use_rtype: flag(true),
  napoleon_preprocess_types: flag(false),
  napoleon_attr_annotations: flag(true),
  napoleon_type_aliases: table(asText),
  /** Each is a section's name, and perhaps the section or style that it is read as. */
  napoleon_custom_sections: list((value) => asPair(Array.isArray(value) ? value : [value])),

  myst_enable_extensions: texts(),
  myst_disable_syntax: texts(),
  myst_commonmark_only: flag(false),
  myst_gfm_only: flag(false),
  myst_all_links_external: flag(false),
  myst_substitutions: table(asPlain),
  myst_fence_as_directive: texts(),
  myst_number_code_blocks: texts(),
  myst_title_to_header: flag(false),
  myst_footnote_sort: flag(true),
  myst_footnote_transition: flag(true),
  myst_dmath_allow_labels: flag(true),
  myst_dmath_allow_space: flag(true),
  myst_dmath_allow_digits: flag(true),
  myst_dmath_double_inline: flag(false),
  myst_linkify_fuzzy_links: flag(true),
  /** A list of schemes, or a dictionary that gives some of them a template. */
  myst_url_schemes: { fallback: null, convert: asPlain, parse: (given) => given.split(",") },

  intersphinx_mapping: table(asOtherProject),
  intersphinx_disabled_reftypes: texts("std:doc"),
  autosectionlabel_prefix_document: flag(false),
  autosectionlabel_maxdepth: count(null),
  /** For each role, the address and the caption, with `%s` in them. */
  extlinks: table(asPair),
  /** For each old document's name, the address that it leads to. */
  redirects: table(asText),
  /** For each old document's path, the path of the new one. */
  rediraffe_redirects: table(asText),
  todo_include_todos: flag(false),
  issues_github_path: optionalText(),
  issues_default_group_project: optionalText(),
  issues_uri: optionalText(),
  issues_prefix: text("#"),
  issues_pr_uri: optionalText(),
  issues_pr_prefix: text("#"),
  issues_commit_uri: optionalText(),
  issues_commit_prefix: text("@"),
  issues_user_uri: optionalText(),
  issues_user_prefix: text("@"),
} satisfies Record<string, Setting<unknown>>;

export type SettingName = keyof typeof SETTINGS;

/** The value of every setting. Paths in them start from the folder of `conf.py`. */
export type ProjectSettings = {
  readonly [Name in SettingName]:
    | typeof SETTINGS[Name]["fallback"]
    | Exclude<ReturnType<typeof SETTINGS[Name]["convert"]>, undefined>;
};

/** The settings of a project whose `conf.py` is empty. */
export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, { fallback }]) => [name, fallback]),
) as ProjectSettings;
