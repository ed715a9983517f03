// Directives that bring in another file, or part of one.

import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Dialect, Directives, Use } from "../model/context.ts";
import {
  blockOf,
  cut,
  joinLines,
  type Line,
  readLines,
  TAB_WIDTH,
  textOf,
  trimBlankLines,
  typedLines,
  withIndentation,
} from "../model/lines.ts";
import { rowOf, sameFor } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { CODE_OPTIONS, codeBlock } from "./code.ts";
import { readFile, refused } from "./files.ts";
import { ANY, FLAG, INTEGER, SHORT_TEXT, TEXT, tolerated } from "./option_kinds.ts";

/** The sets of character names that come with Docutils, such as `<isonum.txt>`. */
const CHARACTER_SET = /^<(?:iso|mml|xhtml1-)[a-z0-9-]*\.txt>$/;
const MAX_TAB_WIDTH = 32;

type Lines = readonly Line[];

function linesOf(
  use: Use,
  keepsTabs: boolean,
  dialect?: Dialect,
): { source: string; lines: Lines } | RstFault {
  const file = readFile(use, use.argument);
  if ("fault" in file) return file;
  if (keepsTabs) {
    const lines = typedLines(file.text, file.source).map((line) => cut(line, 0, line.text.length));
    return { source: file.source, lines };
  }
  const width = use.number("tab-width") ?? 0;
  const tabWidth = width > 0 ? Math.min(width, MAX_TAB_WIDTH) : TAB_WIDTH;
  return {
    source: file.source,
    lines: dialect?.splitLines(file.text, file.source, tabWidth) ??
      readLines(file.text, file.source, tabWidth),
  };
}

function notFound(option: string, text: string): RstFault {
  const sought = text === "" ? "a blank line" : quote(text);
  return { fault: `the file does not have ${sought}, which ${quote(option)} asks for` };
}

/** Docutils cuts at the very text that an option gives, or at a blank line if it gives none. */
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

function include(use: Use): TreeNode | TreeNode[] | RstFault {
  const { context, document, options } = use;
  if (CHARACTER_SET.test(use.argument)) {
    document.hasCharacterNames = true;
    return [];
  }
  const isCode = options.has("literal") || options.has("code");
  const dialect = dialectFor(use);
  if (!dialect) return { fault: `there is no parser ${quote(options.get("parser")!)} here` };
  const file = linesOf(
    use,
    isCode && (use.number("tab-width") ?? 0) < 0,
    isCode ? undefined : dialect,
  );
  if ("fault" in file) return file;
  const lines = cutAtText(use, file.lines.slice(use.number("start-line"), use.number("end-line")));
  if ("fault" in lines) return lines;
  const block = { lines: trimBlankLines(lines), margin: 0 };
  if (isCode) return codeBlock(use, textOf(block), options.get("code"));
  // A file may include another part of itself.
  const parts = ["start-line", "end-line", "start-after", "end-before"]
    .map((option) => options.has(option) ? `=${options.get(option)}` : "");
  const key = [file.source, ...parts].join("\n").trimEnd();
  if (key === document.settings.source || document.including.includes(key)) {
    return refused(`${quote(use.argument)} would include itself`);
  }
  document.including.push(key);
  context.blocks(block, context.flow, dialect);
  document.settings.onInclude?.(
    file.source,
    lines.length === file.lines.length &&
      textOf(block) === textOf({ lines: trimBlankLines(file.lines), margin: 0 }),
  );
  document.including.pop();
  return [];
}

/** Sphinx cuts at the line that has the text. Each option says whether that line is kept. */
const LINE_CUTS: Record<string, (lines: Lines, at: number) => Lines> = {
  "start-after": (lines, at) => lines.slice(at + 1),
  "start-at": (lines, at) => lines.slice(at),
  "end-before": (lines, at) => lines.slice(0, at),
  "end-at": (lines, at) => lines.slice(0, at + 1),
};

/** The lines of a Python class or function, found by indentation. */
function pythonObject(lines: Lines, dottedName: string): Lines | undefined {
  for (const name of dottedName.split(".")) {
    const defines = ({ text }: Line) =>
      /^(?:class|def|async def) +([^ (:[]+)/.exec(text)?.[1] === name;
    let start = lines.findIndex(defines);
    if (start < 0) return undefined;
    const { indent } = lines[start];
    const isInside = (line: Line) => line.indent > indent || /^(?:$|[)\]])/.test(line.text);
    let end = start + 1;
    while (end < lines.length && isInside(lines[end])) end++;
    while (lines[start - 1]?.text.startsWith("@")) start--;
    lines = lines.slice(start, end);
  }
  return lines;
}

/** The lines that ranges such as `1,3-5,9-` pick. */
function pickLines(lines: Lines, ranges: string): Lines {
  const bounds = ranges.split(",").map((range) => {
    const [first, last = first] = range.trim().split("-");
    return [Number(first), Number(last || Infinity)];
  });
  return lines.filter((_, at) => bounds.some(([first, last]) => at + 1 >= first && at < last));
}

function literalInclude(use: Use): TreeNode | RstFault {
  const { options } = use;
  // Tabs stay, as a Makefile needs, unless an option has to measure the indentation.
  const file = linesOf(use, !["tab-width", "dedent", "pyobject"].some((o) => options.has(o)));
  if ("fault" in file) return file;
  const object = options.get("pyobject");
  let lines = object ? pythonObject(file.lines, object) : file.lines;
  if (!lines) return notFound("pyobject", object!);
  for (const [option, keep] of Object.entries(LINE_CUTS)) {
    const text = options.get(option);
    if (text === undefined) continue;
    const at = lines.findIndex((line) => line.text.includes(text));
    if (at < 0) return notFound(option, text);
    lines = keep(lines, at);
  }
  if (options.has("lines")) lines = pickLines(lines, options.get("lines")!);
  const block = blockOf(lines);
  const text = textOf(options.has("dedent") ? block : { ...block, margin: 0 });
  const value = [options.get("prepend"), text, options.get("append")].filter(Boolean).join("\n");
  return codeBlock(use, value, options.get("language") ?? use.document.language);
}

const FILE_OPTIONS = {
  ...CODE_OPTIONS,
  "tab-width": INTEGER,
  encoding: TEXT,
};

export const INCLUDE_DIRECTIVES: Directives = {
  include: {
    argument: "required",
    options: {
      ...FILE_OPTIONS,
      "start-after": ANY,
      "end-before": ANY,
      "start-line": INTEGER,
      "end-line": INTEGER,
      literal: FLAG,
      code: ANY,
      parser: SHORT_TEXT,
    },
    run: include,
  },
  literalinclude: {
    argument: "required",
    options: {
      ...FILE_OPTIONS,
      ...tolerated("language prepend append lineno-match"),
      ...sameFor("start-after start-at end-before end-at", TEXT),
      pyobject: SHORT_TEXT,
      lines: {
        expects: "ranges such as 1,3-5",
        test: (value) => SHORT_TEXT.test(value) && /^[0-9, -]+$/.test(value),
      },
    },
    run: literalInclude,
  },
};
