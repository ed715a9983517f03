// Removes from an interactive session what is there only for the doctest module.

import type { CodeNode } from "../../tree/nodes.ts";
import type { Document } from "./document.ts";

const FLAGS = /# *doctest:.*$/gm;
const BLANK_LINE = /^[ \t]*<BLANKLINE>$/gm;

/** Trims code that is a session, if Sphinx's rules apply. `isWanted` overrides the setting. */
export function trimDoctest(
  document: Document,
  code: CodeNode,
  isWanted = document.settings.trimDoctestFlags ?? true,
): CodeNode {
  if (!document.followsSphinx || !isWanted) return code;
  const { lang = "python", value } = code;
  const isSession = /^pycon3?$/.test(lang) ||
    (/^(?:py|python)3?$|^default$/.test(lang) && value.startsWith(">>>"));
  if (!isSession || !/doctest:|<BLANKLINE>/.test(value)) return code;
  code.value = value.replace(BLANK_LINE, "").split("\n").map((line) =>
    line.replace(FLAGS, "").trimEnd()
  ).join("\n");
  return code;
}
