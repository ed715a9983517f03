// The extensions that run a program to draw a picture or to get its output. Nothing is run here, so
// the program's source is shown as code, and a problem says what is missing.

import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { codeBlock } from "../directives/code.ts";
import { COMMON } from "../directives/option_kinds.ts";
import type { Directive, Use } from "../model/context.ts";
import { sameFor } from "../model/names.ts";
import type { Extension } from "./extension.ts";

/** Directives that show their content as code in a language, or else their argument. */
export function sourceOnly(
  names: string,
  language: string,
  sourceOf: (use: Use) => string = (use) => use.text() || use.argument,
): Extension {
  function run(use: Use): TreeNode {
    const { name, document } = use;
    const message = `the directive ${quote(name)} runs a program, so only its source is shown`;
    document.reportUnknown("unknown-directive", use.position(), message, {
      name,
      candidates: () => [],
    });
    return codeBlock(use, sourceOf(use), language);
  }
  const directive: Directive = {
    argument: "optional",
    options: COMMON,
    takesAnyOption: true,
    content: "optional",
    run,
  };
  return { directives: sameFor(names, directive) };
}

export const GRAPHVIZ: Extension = sourceOnly(
  "graphviz graph digraph",
  "dot",
  (use) =>
    use.name === "graphviz"
      ? use.text() || use.argument
      : `${use.name} ${use.argument} {\n${use.text()}\n}`,
);

export const PROGRAM_OUTPUT: Extension = sourceOnly(
  "program-output command-output",
  "console",
  (use) => `$ ${use.argument}`,
);
