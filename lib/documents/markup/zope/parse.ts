import { invalidInput } from "../../../text/arguments.ts";
import { ColumnCounter } from "../../../text/columns.ts";
import { type Locate, locate, locateNowhere, normalizeText } from "./mapped_text.ts";
import type { MarkupOptions } from "./options.ts";
import { parseBlocks } from "./parse_blocks.ts";
import { InlineParser } from "./parse_inline.ts";
import { checkTree, ProblemList } from "./problems.ts";
import { BLOCK_RULES } from "./rules/blocks.ts";
import { INLINE_RULES } from "./rules/inline.ts";
import { readOptions, type Settings } from "./settings.ts";
import type { MarkupRoot } from "./tree.ts";

/**
 * Parses StructuredText markup into a tree of plain objects. Any text is valid: `onProblem` hears,
 * in source order, what the author probably didn't mean.
 *
 * ```ts
 * import { parseMarkup } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const tree = parseMarkup("Title\n\n  Some text.\n\n- An item");
 * assert.deepEqual(tree.children.map((node) => node.type), ["section", "list"]);
 * ```
 */
export function parseMarkup(text: string, options?: MarkupOptions): MarkupRoot {
  if (typeof text !== "string") throw invalidInput("a string", text);
  return parse(text, readOptions(options), locate);
}

/** Parses without positions if no caller could see them, since they are most of a tree's memory. */
export function parseForWriting(text: string, settings: Settings): MarkupRoot {
  const seen = settings.onProblem || settings.nodeWriters || settings.extensions.length > 0;
  return parse(text, settings, seen ? locate : locateNowhere);
}

function parse(text: string, settings: Settings, locate: Locate): MarkupRoot {
  const { onProblem, extensions } = settings;
  let rules = BLOCK_RULES;
  let inlineRules = INLINE_RULES;
  for (const extension of extensions) {
    rules = extension.blockRules?.([...rules]) ?? rules;
    inlineRules = extension.inlineRules?.([...inlineRules]) ?? inlineRules;
  }

  const source = normalizeText(text);
  const problems = onProblem ? new ProblemList() : undefined;
  const inline = new InlineParser({
    rules: inlineRules,
    settings,
    whole: source.text,
    problems,
    locate,
  });
  const splits = extensions.flatMap(({ splitParagraph }) => splitParagraph ?? []);
  const exampleTests = extensions.flatMap(({ isExample }) => isExample ?? []);
  const parser = { rules, splits, exampleTests, inline, problems, locate };
  const children = parseBlocks(parser, source, 0, 0);
  const root: MarkupRoot = {
    type: "root",
    children,
    position: locate(source, 0, source.text.length),
  };
  for (const extension of extensions) extension.transform?.(root);

  if (problems) {
    checkTree(root, problems);
    const columns = new ColumnCounter(text);
    for (const problem of problems.inSourceOrder()) onProblem?.(columns.inCodePoints(problem));
  }
  return root;
}
