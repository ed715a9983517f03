import { checkOptions, invalidInput, type OptionTable } from "../../../text/arguments.ts";
import type { RootNode } from "../../tree/nodes.ts";
import { readTree } from "../read.ts";
import { RST } from "../rst/grammar.ts";
import type { MarkdownReader } from "./dialect.ts";
import type { MarkdownOptions } from "./options.ts";

const OPTION_TYPES: OptionTable<MarkdownOptions> = {
  onProblem: "function",
  include: "function",
  source: "string",
  defaultRole: "string",
  rawHtml: "boolean",
  date: "other",
  roles: "other",
  directives: "other",
  myst: "other",
};

/** Checks a caller's arguments to `parseMarkdown`, and parses. */
export function parseWith(
  reader: MarkdownReader,
  text: string,
  options: MarkdownOptions,
): RootNode {
  if (typeof text !== "string") throw invalidInput("a string", text);
  const { myst, ...settings } = checkOptions(options, OPTION_TYPES, { name: "parseMarkdown" });
  const markdown = reader({ myst });
  return readTree(markdown, text, { ...settings, dialects: { rst: RST, markdown } });
}
