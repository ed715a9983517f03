// Single backticks hold a Python name or any other code. Sphinx's marks, as in `~pkg.Thing`, are
// also those of `~mask`, `.bashrc` and `cp <a.txt>`, so they stay until the name has been found.

import { crossReference } from "../../markup/roles/references.ts";
import { oneLine } from "../../markup/model/names.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { isDottedName } from "../read/expressions.ts";

/** The Python name that some code may refer to, and the text to show if that name is found. */
export interface Guess {
  target: string;
  label: string;
}

function guessTitled(code: string): Guess | undefined {
  const open = code.endsWith(">") ? code.lastIndexOf(" <") : -1;
  const target = code.slice(open + 2, -1).replace(/^~/, "");
  // Require a dot, since `<branch>` in `git switch <branch>` is a placeholder and not a name.
  const isName = open > 0 && target.includes(".") && isDottedName(target.replace(/^\./, ""));
  return isName ? { target, label: code.slice(0, open) } : undefined;
}

/** Reads `name`, `name(arguments)`, `.name`, `~pkg.name` or `title <pkg.name>`. */
export function guessName(code: string): Guess | undefined {
  const [, tilde, dot, name, call] = /^(~?)(\.?)([^(]*)((?:\(.*\))?)$/.exec(code) ?? [];
  if (name === undefined || !isDottedName(name)) return guessTitled(code);
  // Before a call with arguments, as in `~np.isnan(x)`, the tilde is Python's own.
  if (tilde && call.length > "()".length) return undefined;
  const shown = tilde ? name.slice(name.lastIndexOf(".") + 1) : name;
  return { target: dot + name, label: shown + call };
}

/** The role of text in single backticks. */
export function backticks(text: string): TreeNode {
  const code: TreeNode = { type: "inlineCode", value: oneLine(text) };
  const guess = guessName(code.value);
  return guess ? crossReference("py:obj", guess.target, [code], false) : code;
}
