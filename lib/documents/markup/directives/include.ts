// `include`, which reads another file, or part of one, as if it were typed here.

import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Dialect, Directive, Use } from "../model/context.ts";
import {
  cut,
  joinLines,
  type Line,
  readLines,
  textOf,
  trimBlankLines,
  typedLines,
  withIndentation,
} from "../model/lines.ts";
import { rowOf } from "../model/names.ts";
import type { RstFault, RstFile } from "../model/options.ts";
import { CODE_OPTIONS, codeBlock } from "./code.ts";
import { chargeFor, FILE_OPTIONS, notFound, readFile, refused, tabWidthOf } from "./files.ts";
import { FLAG, INTEGER, SHORT_TEXT, tolerated } from "./option_kinds.ts";

/** The sets of character names that come with Docutils, such as `<isonum.txt>`. */
const CHARACTER_SET = /^<(?:iso|mml|xhtml1-)[a-z0-9-]*\.txt>$/;

type Lines = readonly Line[];

/** Applies `:start-after:` and `:end-before:`, which cut within a line. With no text, each cuts at a blank line. */
function cutAtText(use: Use, lines: Lines): Lines | RstFault {
  for (const option of ["start-after", "end-before"]) {
    const text = use.options.get(option);
    if (text === undefined) continue;
    const sought = text || "\n\n";
    const whole = withIndentation({ lines, margin: 0 });
    let index = joinLines(whole).indexOf(sought);
    if (index < 0) return notFound(option, text);
    if (option === "start-after") index += sought.length;
    let at = 0;
    while (index > whole[at].text.length) index -= whole[at++].text.length + 1;
    const line = whole[at];
    lines = option === "start-after"
      ? [cut(line, index, line.text.length), ...lines.slice(at + 1)]
      : [...lines.slice(0, at), cut(line, 0, index)];
  }
  return lines;
}

/** The dialect that `:parser:` names, as in `myst_parser.sphinx_`, or else the one that is running. */
function dialectFor({ options, context }: Use): Dialect | undefined {
  const parser = options.get("parser")?.toLowerCase();
  if (parser === undefined) return context.dialect;
  const name = /^(?:rst|restructuredtext|docutils\.parsers\.rst)$/.test(parser)
    ? "rst"
    : /^(?:myst|markdown|commonmark|recommonmark)/.test(parser)
    ? "markdown"
    : "";
  return name === context.dialect.name ? context.dialect : rowOf(context.extensions.dialects, name);
}

/** Code keeps its tabs if `:tab-width:` is negative. Markup is split as its dialect wants. */
function linesOf(use: Use, { text, source }: RstFile, dialect: Dialect | undefined): Lines {
  if (dialect) return dialect.splitLines(text, source, tabWidthOf(use));
  if ((use.number("tab-width") ?? 0) >= 0) return readLines(text, source, tabWidthOf(use));
  return typedLines(text, source).map((line) => cut(line, 0, line.text.length));
}

/** How many characters some lines hold, without their indentation and line ends. */
function lengthOf(lines: Lines): number {
  return lines.reduce((sum, { text }) => sum + text.length, 0);
}

function run(use: Use): TreeNode | TreeNode[] | RstFault {
  const { context, document, options } = use;
  if (CHARACTER_SET.test(use.argument)) {
    document.hasCharacterNames = true;
    return [];
  }
  const dialect = dialectFor(use);
  if (!dialect) return { fault: `there is no parser ${quote(options.get("parser")!)} here` };
  const file = readFile(use, use.argument);
  if ("fault" in file) return file;
  const isCode = options.has("literal") || options.has("code");
  const all = linesOf(use, file, isCode ? undefined : dialect);
  const lines = cutAtText(use, all.slice(use.number("start-line"), use.number("end-line")));
  if ("fault" in lines) return lines;
  const block = { lines: trimBlankLines(lines), margin: 0 };
  const text = textOf(block);
  const fault = chargeFor(use, file, text.length);
  if (fault) return fault;
  if (isCode) return codeBlock(use, text, options.get("code"));

  // A file may include another part of itself.
  const parts = ["start-line", "end-line", "start-after", "end-before"]
    .map((option) => options.has(option) ? `=${options.get(option)}` : "");
  const key = [file.source, ...parts].join("\n").trimEnd();
  if (key === document.settings.source || document.including.includes(key)) {
    return refused(`${quote(use.argument)} would include itself`);
  }
  document.including.push(key);
  context.blocks(block, context.flow, dialect);
  document.including.pop();
  document.settings.onInclude?.(file.source, lengthOf(lines) === lengthOf(all));
  return [];
}

export const INCLUDE: Directive = {
  argument: "required",
  options: {
    ...CODE_OPTIONS,
    ...FILE_OPTIONS,
    ...tolerated("start-after end-before code"),
    "start-line": INTEGER,
    "end-line": INTEGER,
    literal: FLAG,
    parser: SHORT_TEXT,
  },
  run,
};
