// `literalinclude`, which shows a file or a part of one as code.

import { findByIndentation } from "./python_object.ts";
import { expandTabs } from "../../../text/indentation.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Directive, Use } from "../model/context.ts";
import { sameFor } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { CODE_OPTIONS, codeBlock, dedent, lineNumbers } from "./code.ts";
import { unifiedDiff } from "./diff.ts";
import {
  chargeFor,
  FILE_OPTIONS,
  type IncludedFile,
  notFound,
  readFile,
  tabWidthOf,
} from "./files.ts";
import { LINE_RANGES, SHORT_TEXT, TEXT, tolerated } from "./option_kinds.ts";

/** Lines of a file, and the number that the first has there. */
interface Excerpt {
  lines: readonly string[];
  first: number;
}

function slice({ lines, first }: Excerpt, start: number, end?: number): Excerpt {
  return { lines: lines.slice(start, end), first: first + start };
}

function linesOf(use: Use, text: string): string[] {
  const width = tabWidthOf(use);
  return (width ? expandTabs(text, width) : text).replace(/\n$/, "").split("\n");
}

/** Cuts at the first lines that hold the texts of the options `start-` and `end-`. */
function cutAtMarkers({ options }: Use, excerpt: Excerpt): Excerpt | RstFault {
  for (const option of ["start-after", "start-at", "end-before", "end-at"]) {
    const marker = options.get(option);
    if (marker === undefined) continue;
    // Ending before the first line would leave nothing, so one marker may both start and end a part.
    const from = option === "end-before" ? 1 : 0;
    const at = excerpt.lines.findIndex((line, index) => index >= from && line.includes(marker));
    if (at < 0) return notFound(option, marker);
    const edge = option === "start-after" || option === "end-at" ? at + 1 : at;
    excerpt = option.startsWith("start") ? slice(excerpt, edge) : slice(excerpt, 0, edge);
  }
  return excerpt;
}

/** Picks the lines that `:lines:` lists, in the order in which it lists them. */
function pickLines({ options }: Use, { lines, first }: Excerpt): Excerpt | RstFault {
  const ranges = options.get("lines");
  if (ranges === undefined) return { lines, first };
  const numbers = lineNumbers(ranges, lines.length);
  if (numbers.length === 0) return notFound("lines", ranges);
  if (options.has("lineno-match") && numbers.some((number, at) => number !== numbers[0] + at)) {
    return { fault: "the option 'lineno-match' needs lines that follow each other" };
  }
  return { lines: numbers.map((number) => lines[number - 1]), first: first + numbers[0] - 1 };
}

function select(use: Use, text: string): Excerpt | RstFault {
  let excerpt: Excerpt = { lines: linesOf(use, text), first: 1 };
  const name = use.options.get("pyobject");
  if (name !== undefined) {
    const range = (use.document.settings.findPythonObject ?? findByIndentation)(text, name);
    if (!range) return notFound("pyobject", name);
    excerpt = slice(excerpt, range[0] - 1, range[1]);
  }
  const marked = cutAtMarkers(use, excerpt);
  return "fault" in marked ? marked : pickLines(use, marked);
}

/** The changes from the file that `:diff:` names to this one. */
function difference(use: Use, file: IncludedFile, oldPath: string): TreeNode | RstFault {
  const old = readFile(use, oldPath);
  if ("fault" in old) return old;
  const fault = chargeFor(use, old, old.text.length) ?? chargeFor(use, file, file.text.length);
  if (fault) return fault;
  const hunks = unifiedDiff(linesOf(use, old.text), linesOf(use, file.text));
  return codeBlock(use, [`--- ${oldPath}`, `+++ ${use.argument}`, ...hunks].join("\n"), "diff");
}

function run(use: Use): TreeNode | RstFault {
  const { options, document } = use;
  const file = readFile(use, use.argument);
  if ("fault" in file) return file;
  if (options.has("diff")) return difference(use, file, options.get("diff")!);
  const excerpt = select(use, file.text);
  if ("fault" in excerpt) return excerpt;
  const added = (option: string) => options.get(option) ? [options.get(option)!] : [];
  const lines = [...added("prepend"), ...dedent(use, excerpt.lines), ...added("append")];
  // Blank lines at the start stay only if an option counts them.
  const isCounted = options.has("emphasize-lines") || options.has("lineno-match");
  const start = isCounted ? 0 : Math.max(0, lines.findIndex((line) => line.trim() !== ""));
  const value = lines.slice(start).map((line) => line.trimEnd()).join("\n").trimEnd();
  // `:lines:` can repeat lines, even at a file's first use.
  const isRepeat = file.isRepeat || options.has("lines");
  const firstLine = options.has("lineno-match") ? excerpt.first : undefined;
  return chargeFor(use, { ...file, isRepeat }, value.length) ??
    codeBlock(use, value, options.get("language") ?? document.language, firstLine);
}

export const LITERAL_INCLUDE: Directive = {
  argument: "required",
  options: {
    ...CODE_OPTIONS,
    ...FILE_OPTIONS,
    ...tolerated("language prepend append lineno-match"),
    ...sameFor("start-after start-at end-before end-at diff", TEXT),
    pyobject: SHORT_TEXT,
    lines: LINE_RANGES,
  },
  run,
};
