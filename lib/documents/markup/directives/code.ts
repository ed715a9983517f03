// Directives whose content is code, mathematics or raw markup.

import { indentOf, marginOf } from "../../../text/indentation.ts";
import { textNode } from "../../tree/build.ts";
import type { CodeNode, TreeNode } from "../../tree/nodes.ts";
import { declareIn } from "../domains/objects.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import { trimDoctest } from "../model/doctest.ts";
import { withIndentation } from "../model/lines.ts";
import { normalizeName, sameFor, sphinxId } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { readFileOption } from "./files.ts";
import {
  ANY,
  CLASSES,
  COMMON,
  COUNT,
  either,
  FLAG,
  INTEGER,
  LINE_RANGES,
  TEXT,
  tolerated,
} from "./option_kinds.ts";

/** The options of Docutils' `code` and of Sphinx's `code-block`. */
export const CODE_OPTIONS = {
  ...COMMON,
  "number-lines": either(FLAG, INTEGER),
  linenos: FLAG,
  "lineno-start": INTEGER,
  caption: ANY,
  "emphasize-lines": either(FLAG, LINE_RANGES),
  dedent: either(FLAG, COUNT),
  force: ANY,
};

const LANGUAGE = /^\S{0,100}$/;
const NOT_A_LANGUAGE: RstFault = {
  fault: "the language must be one word",
  hint: "put a blank line before the code",
};

/** The line numbers in ranges such as `1,3-5,9-`, in the order given, up to `count`. */
export function lineNumbers(ranges: string, count: number): number[] {
  const numbers: number[] = [];
  for (const range of ranges.split(",")) {
    const [first, last = first] = range.split("-").map((bound) => bound.trim());
    const end = Math.min(count, last === "" ? count : Number(last));
    if (range.trim() === "") continue;
    for (let number = Math.max(1, Number(first)); number <= end; number++) numbers.push(number);
  }
  return numbers;
}

/** Applies `:dedent:`, which removes so many spaces from each line, or with no number all that they share. */
export function dedent(use: Use, lines: readonly string[]): readonly string[] {
  if (!use.options.has("dedent")) return lines;
  const width = use.number("dedent") ?? marginOf(lines);
  return lines.map((line) => line.slice(Math.min(width, indentOf(line))));
}

/** A block of code, with the line numbers, emphasis and caption that a directive's options ask for. */
export function codeBlock(
  use: Use,
  value: string,
  lang: string | undefined,
  firstLine?: number,
): TreeNode {
  const { options, document } = use;
  const code: CodeNode = { type: "code", value };
  if (lang) code.lang = lang;
  if (options.has("dedent") && /^[ \t]/.test(value)) code.indented = true;
  trimDoctest(document, code);
  const count = code.value.split("\n").length;
  const isNumbered = ["number-lines", "linenos", "lineno-start"].some((name) => options.has(name));
  if (isNumbered || firstLine !== undefined || count > document.numbersLinesAbove) {
    code.firstLine = firstLine ?? use.number("number-lines") ?? use.number("lineno-start") ?? 1;
  }
  const emphasized = new Set(lineNumbers(options.get("emphasize-lines") ?? "", count));
  if (emphasized.size > 0) code.emphasizedLines = [...emphasized].sort((a, b) => a - b);
  const caption = use.textBlock("caption", "caption");
  // With no text, the caption of included code is the file's name.
  if (caption.length === 0 && options.has("caption") && use.name === "literalinclude") {
    caption.push({ type: "caption", children: [textNode(use.argument)] });
  }
  if (caption.length === 0) return code;
  return { type: "container", kind: "container", children: [...caption, code] };
}

const code: Directive = {
  argument: "optional",
  options: CODE_OPTIONS,
  content: "required",
  mayBeEmpty: true,
  run(use) {
    if (!LANGUAGE.test(use.argument)) return NOT_A_LANGUAGE;
    return codeBlock(
      use,
      dedent(use, use.text().split("\n")).join("\n"),
      use.argument || use.document.language,
    );
  },
};

/** One of Sphinx's blocks for tests. Those that are `hidden`, or have `:hide:`, are not shown. */
function test(kind: Partial<CodeNode> | "hidden"): Directive {
  return {
    argument: "optional",
    options: tolerated("hide options pyversion skipif trim-doctest-flags no-trim-doctest-flags"),
    content: "required",
    run(use) {
      const { options, document } = use, value = use.text();
      if (kind === "hidden" || options.has("hide") || value === "") {
        return { type: "comment", value };
      }
      const code: CodeNode = { type: "code", value, ...kind };
      if (options.has("no-trim-doctest-flags")) return code;
      return trimDoctest(document, code, options.has("trim-doctest-flags") || undefined);
    },
  };
}

function math(use: Use): TreeNode[] {
  const { document, options } = use;
  const nodes = use.text().split(/\n{2,}/).map((value): TreeNode => ({ type: "math", value }));
  const label = options.get("label"), name = label ?? options.get("name");
  if (label && !document.isProject) {
    document.notes.targets.push({ kind: "explicit", name: normalizeName(label), node: nodes[0] });
  }
  if (name && document.followsSphinx) {
    const declarations = [{ type: "math:equation", name }];
    declareIn(document, nodes[0], { declarations, id: sphinxId("equation", name) });
  }
  return nodes;
}

function raw(use: Use): TreeNode | RstFault {
  const file = readFileOption(use);
  if (file && "fault" in file) return file;
  const format = normalizeName(use.argument), value = file?.text ?? use.text();
  // A project's markup for LaTeX or another builder is not meant for these pages.
  if (use.document.isProject && !format.split(" ").includes("html")) {
    return { type: "comment", value };
  }
  return { type: "raw", format, value };
}

export const CODE_DIRECTIVES: Directives = {
  ...sameFor("code code-block sourcecode", code),
  highlight: {
    argument: "required",
    options: tolerated("linenothreshold force"),
    run(use) {
      const { argument, document } = use;
      document.numbersLinesAbove = use.number("linenothreshold") ?? Infinity;
      if (!LANGUAGE.test(argument)) return NOT_A_LANGUAGE;
      document.language = argument === "none" || argument === "default" ? undefined : argument;
      return [];
    },
  },
  "parsed-literal": {
    options: COMMON,
    content: "required",
    run: ({ context, parts }) => ({
      type: "preformatted",
      children: context.inline(withIndentation(parts.content)),
    }),
  },
  math: {
    options: { ...COMMON, ...tolerated("label nowrap no-wrap") },
    content: "required",
    run: math,
  },
  raw: {
    argument: "required",
    options: { class: CLASSES, file: TEXT, url: TEXT, encoding: TEXT },
    content: "optional",
    run: raw,
  },
  doctest: test({ lang: "pycon", doctest: true }),
  testcode: test({ lang: "python" }),
  // With no content, it says that the test prints nothing.
  testoutput: { ...test({}), content: "optional" },
  ...sameFor("testsetup testcleanup", test("hidden")),
};
