import { checkOptions, invalidOption, type OptionTypes } from "../../../text/arguments.ts";
import { WRITE_OPTION_TYPES } from "../../tree/arguments.ts";
import type { MarkupExtension, MarkupOptions } from "./options.ts";
import { rulesNamed } from "./rule_sets.ts";

/** Options that have been checked, with the named rules put among the extensions. */
export interface Settings extends MarkupOptions {
  extensions: readonly MarkupExtension[];
}

const OPTION_TYPES: OptionTypes<MarkupOptions> = {
  ...WRITE_OPTION_TYPES,
  rules: "strings",
  extensions: "array",
};

const EXTENSION_TYPES: OptionTypes<MarkupExtension> = {
  blockRules: "function",
  inlineRules: "function",
  splitParagraph: "function",
  isExample: "function",
  findEscapes: "function",
  transform: "function",
  writers: "object",
};

/** Checks a caller's options. One that is `null` counts as not given. */
export function readOptions(given: MarkupOptions | undefined): Settings {
  const options = checkOptions(given, OPTION_TYPES, { name: "parseMarkup" });
  const own = options.extensions ?? [];
  for (const extension of own) {
    if (typeof extension !== "object" || extension === null) {
      throw invalidOption("each extension", "an object", extension);
    }
    checkOptions(extension, EXTENSION_TYPES);
  }
  const extensions = options.rules ? [...rulesNamed(options.rules), ...own] : own;
  return {
    ...options,
    title: options.title ?? undefined,
    lang: options.lang ?? undefined,
    extensions,
  };
}
