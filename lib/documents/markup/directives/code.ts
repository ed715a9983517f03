// Directives whose content is not reStructuredText.

import type { CodeNode, TreeNode } from "../../tree/nodes.ts";
import { withIndentation } from "../model/lines.ts";
import { normalizeName, sameFor } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { readFileOption } from "./files.ts";
import { ANY, CLASSES, COMMON, either, FLAG, INTEGER, TEXT, tolerated } from "./option_kinds.ts";
import type { Directive, Directives, Use } from "../model/context.ts";

/** The options of Docutils' `code` and of Sphinx's `code-block`. */
export const CODE_OPTIONS = {
  ...COMMON,
  "number-lines": either(FLAG, INTEGER),
  linenos: FLAG,
  "lineno-start": INTEGER,
  caption: ANY,
  ...tolerated("emphasize-lines dedent force"),
};

const LANGUAGE = /^\S{0,100}$/;
const NOT_A_LANGUAGE: RstFault = {
  fault: "the language must be one word",
  hint: "put a blank line before the code",
};

/** A block of code, with the line numbers and the caption that a directive's options ask for. */
export function codeBlock(use: Use, value: string, lang: string | undefined): TreeNode {
  const { options } = use;
  const code: CodeNode = { type: "code", value };
  if (lang) code.lang = lang;
  if (options.has("number-lines") || options.has("linenos") || options.has("lineno-start")) {
    code.firstLine = use.number("number-lines") ?? use.number("lineno-start") ?? 1;
  }
  const caption = use.textBlock("caption", "caption");
  if (caption.length === 0) return code;
  return { type: "container", kind: "container", children: [...caption, code] };
}

const code: Directive = {
  argument: "optional",
  options: CODE_OPTIONS,
  content: "required",
  run(use) {
    if (!LANGUAGE.test(use.argument)) return NOT_A_LANGUAGE;
    return codeBlock(use, use.text(), use.argument || use.document.language);
  },
};

/** One of Sphinx's blocks for tests. Those that are `hidden`, or have `:hide:`, are not shown. */
function test(kind: Partial<CodeNode> | "hidden"): Directive {
  return {
    argument: "optional",
    options: tolerated("hide options pyversion skipif trim-doctest-flags no-trim-doctest-flags"),
    content: "required",
    run: (use) =>
      kind === "hidden" || use.options.has("hide") || use.text() === ""
        ? { type: "comment", value: use.text() }
        : { type: "code", value: use.text(), ...kind },
  };
}

function math(use: Use): TreeNode[] {
  const nodes = use.text().split(/\n{2,}/).map((value): TreeNode => ({ type: "math", value }));
  const label = use.options.get("label");
  if (label) {
    use.document.notes.targets.push({
      kind: "explicit",
      name: normalizeName(label),
      node: nodes[0],
    });
  }
  return nodes;
}

function raw(use: Use): TreeNode | RstFault {
  const file = readFileOption(use);
  if (file && "fault" in file) return file;
  return { type: "raw", format: normalizeName(use.argument), value: file?.text ?? use.text() };
}

export const CODE_DIRECTIVES: Directives = {
  ...sameFor("code code-block sourcecode", code),
  highlight: {
    argument: "required",
    options: tolerated("linenothreshold force"),
    run({ argument, document }) {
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
  productionlist: { content: "required", run: (use) => ({ type: "code", value: use.text() }) },
};
