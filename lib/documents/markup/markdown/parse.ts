import { checkOptions, invalidInput, type OptionTable } from "../../../text/arguments.ts";
import type { RootNode } from "../../tree/nodes.ts";
import { READ_OPTION_TYPES, readTree } from "../read.ts";
import { RST } from "../rst/grammar.ts";
import type { MarkdownReader } from "./dialect.ts";
import type { MarkdownOptions, MystOptions } from "./options.ts";

const OPTION_TYPES: OptionTable<MarkdownOptions> = {
  ...READ_OPTION_TYPES,
  myst: "object",
};

const MYST_TYPES: OptionTable<MystOptions> = {
  enable_extensions: "strings",
  disable_syntax: "strings",
  commonmark_only: "boolean",
  gfm_only: "boolean",
  all_links_external: "boolean",
  substitutions: "object",
  fence_as_directive: "strings",
  number_code_blocks: "strings",
  title_to_header: "boolean",
  footnote_sort: "boolean",
  footnote_transition: "boolean",
  dmath_allow_labels: "boolean",
  dmath_allow_space: "boolean",
  dmath_allow_digits: "boolean",
  dmath_double_inline: "boolean",
  linkify_fuzzy_links: "boolean",
  url_schemes: "other",
};

/** Checks a caller's arguments to `parseMarkdown`, and parses. */
export function parseWith(
  reader: MarkdownReader,
  text: string,
  options: MarkdownOptions,
): RootNode {
  if (typeof text !== "string") throw invalidInput("a string", text);
  const { myst, ...settings } = checkOptions(options, OPTION_TYPES, { name: "parseMarkdown" });
  const markdown = reader({ myst: myst && checkOptions(myst, MYST_TYPES, { name: "myst" }) });
  return readTree(markdown, text, { ...settings, dialects: { rst: RST, markdown } });
}
