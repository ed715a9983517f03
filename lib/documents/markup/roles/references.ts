// The kinds of role that point to something by name. A later stage finds where it is.

import { codeNode, textNode, textNodes } from "../../tree/build.ts";
import type { CrossReferenceNode, TreeNode } from "../../tree/nodes.ts";
import type { Role, Roles } from "../model/document.ts";
import { oneLine, unescape } from "../model/names.ts";

/** Splits Sphinx's `title <target>`. Text in no such form is a target with no title. */
export function splitTitle(raw: string): { title?: string; target: string } {
  const open = raw.endsWith(">") ? raw.lastIndexOf("<") : -1;
  if (open <= 0 || raw[open - 1] === "\\") return { target: oneLine(unescape(raw)) };
  const title = unescape(raw.slice(0, open)).trimEnd();
  return { title, target: oneLine(unescape(raw.slice(open + 1, -1))) };
}

export function crossReference(
  role: string,
  target: string,
  label: TreeNode[],
  titled: boolean,
): CrossReferenceNode {
  const node: CrossReferenceNode = { type: "crossReference", role, target, children: label };
  if (titled) node.titled = true;
  return node;
}

/** A reference that the author did not ask for, such as a type's. Finding nothing is no problem. */
export function guessedReference(role: string, target: string, shown: string): TreeNode {
  return { ...crossReference(role, target, [textNode(shown)], true), implicit: true };
}

/** A role that points to a label, a document or a term. `spell` gives the form of its target. */
export function proseReference(role: string, spell: (target: string) => string = oneLine): Role {
  return (text, raw) => {
    if (text.startsWith("!")) return textNode(text.slice(1));
    const { title, target } = splitTitle(raw);
    return crossReference(role, spell(target), textNodes(title ?? target), title !== undefined);
  };
}

/** A name after `~` or a dot, and perhaps its arguments. In `~/.profile`, neither is a mark. */
const markedName = (): RegExp => /^(~\.?|\.)([\p{L}_][\p{L}\p{M}\p{N}_.:-]{0,1000})([([].*)?$/u;

/** The text for a name in code: all of it, or after `~` only its last part. */
export function shownName(target: string, separator = "."): string {
  const [, mark, name, rest = ""] = markedName().exec(target) ?? [];
  if (!mark) return target;
  return (mark === "." ? name : name.split(separator).at(-1)) + rest;
}

/** How the text of a reference to code is made from its target. */
interface CodeStyle {
  /** Whether it is a function's name, which ends in `()`. */
  isCalled?: boolean;
  /** What goes before it. */
  prefix?: string;
  /** What stands between the parts of a full name. By default, a dot. */
  separator?: string;
}

/** A role that points to something in a program. `!` before the name turns the link off. */
export function codeReference(role: string, style: CodeStyle = {}): Role {
  // A document that is read alone can link only Python's names.
  const needsSphinx = role !== "any" && !role.startsWith("py:");
  return (_, raw, { document }) => {
    const { followsSphinx, settings } = document;
    const isOff = raw.startsWith("!");
    // A dotted name may be wrapped onto the next line at a dot.
    const unwrapped = followsSphinx
      ? raw.replace(/(?<=\w)(?:\n\.|\.\n)(?=[\w.]+(?:\(\))?>?$)/, ".")
      : raw;
    const { title, target } = splitTitle(isOff ? unwrapped.slice(1) : unwrapped);
    let shown = shownName(target, style.separator);
    if (followsSphinx) {
      // Sphinx shortens a Python name at its very last dot, even after brackets.
      if (role.startsWith("py:") && target[0] === "~") {
        shown = target.slice(Math.max(1, target.lastIndexOf(".") + 1));
      }
      if (style.isCalled) shown = shown.replace(/\(\)$/, "");
      if (style.isCalled && settings.addFunctionParentheses !== false && !shown.endsWith(")")) {
        shown += "()";
      }
      shown = (style.prefix ?? "") + shown;
    }
    const code = codeNode(title ?? shown);
    if (isOff || (needsSphinx && !followsSphinx)) return code;
    return crossReference(role, target.replace(/^~|\(\)$/g, ""), [code], title !== undefined);
  };
}

/** The roles of a domain, by their full names. `func` and `meth` name functions. */
export function domainRoles(domain: string, names: string, separator?: string): Roles {
  return Object.fromEntries(
    names.split(" ").map((name) => {
      const isCalled = name === "func" || name === "meth";
      return [`${domain}:${name}`, codeReference(`${domain}:${name}`, { isCalled, separator })];
    }),
  );
}
