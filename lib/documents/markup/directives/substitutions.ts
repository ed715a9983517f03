// Substitution definitions, and the directives that make sense only in one.

import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { findAll } from "../../tree/walk.ts";
import { isInline } from "../../tree/writers/shapes.ts";
import type { RstFault } from "../model/options.ts";
import { formatDate } from "./dates.ts";
import { FLAG } from "./option_kinds.ts";
import type { Directive, Directives, Use } from "../model/context.ts";

/** Defines a substitution as a directive's nodes. `before` has the lengths of the notes before it ran. */
export function define(
  use: Use,
  name: string,
  nodes: TreeNode[],
  before: { targets: number; links: number },
): TreeNode[] | RstFault {
  const { document, options } = use;
  const fault = (fault: string): RstFault => ({ code: "bad-substitution", fault });
  if (nodes.length === 0 || !nodes.every(isRunningText)) {
    return fault("there is nothing that could stand in running text");
  }
  // A substitution may be used many times, so it can't hold anything that must be unique.
  const { targets, links } = document.notes;
  if (targets.slice(before.targets).some(({ kind }) => kind === "explicit")) {
    return fault("a substitution can't hold a target");
  }
  if (links.slice(before.links).some((link) => link.name === undefined)) {
    return fault("a substitution can't hold an anonymous reference");
  }
  for (const { label } of findAll({ type: "group", children: nodes }, "footnoteReference")) {
    if (/^[#*]/.test(label)) return fault("a substitution can't hold an automatic footnote");
  }
  if (document.definitions.has(name)) return fault(`${quote(name)} is already defined`);
  if (before.targets > 0) targets[before.targets - 1].endsChain = true;
  document.definitions.set(name, {
    nodes,
    trimsLeft: options.has("trim") || options.has("ltrim"),
    trimsRight: options.has("trim") || options.has("rtrim"),
  });
  return [];
}

function isRunningText(node: TreeNode): boolean {
  if (node.type === "anchor") return node.indexEntries !== undefined;
  return isInline(node) || node.type.startsWith("x-");
}

/** The character for a code such as `0xA9` or `169`, if there is one. Other text is itself. */
export function decodeCharacter(word: string): string | undefined {
  const [, hex, entity] = /^(?:(?:0x|\\?x|U\+?|\\u)([0-9a-f]+)|&#x([0-9a-f]+);)$/i.exec(word) ?? [];
  const code = /^[0-9]+$/.test(word) ? Number(word) : parseInt(hex ?? entity, 16);
  if (Number.isNaN(code)) return word;
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
    ? undefined
    : String.fromCodePoint(code);
}

function unicode({ argument }: Use): TreeNode | RstFault {
  let value = "";
  for (const word of argument.split(/(?:^|\s)\.\. /)[0].match(/\S+/g) ?? []) {
    const character = decodeCharacter(word);
    if (character === undefined) return { fault: `no character has the code ${quote(word)}` };
    value += character;
  }
  return value === "" ? { fault: "it needs a code before the comment" } : { type: "text", value };
}

function replace(use: Use): TreeNode[] | RstFault {
  const [first, ...others] = use.blocks();
  if (first?.type === "paragraph" && others.length === 0) return first.children;
  return { fault: "the text must be one paragraph" };
}

function onlyInSubstitution(directive: Directive): Directive {
  const misplaced = (use: Use): RstFault => ({
    fault: "a substitution must be named",
    hint: `write '.. |name| ${use.name}::'`,
  });
  return {
    ...directive,
    run: (use) => use.substitution === undefined ? misplaced(use) : directive.run(use),
  };
}

export const SUBSTITUTION_DIRECTIVES: Directives = {
  replace: onlyInSubstitution({ content: "required", run: replace }),
  unicode: onlyInSubstitution({
    argument: "required",
    options: { trim: FLAG, ltrim: FLAG, rtrim: FLAG },
    run: unicode,
  }),
  date: onlyInSubstitution({
    content: "optional",
    run: (use) => ({
      type: "text",
      value: formatDate(use.text() || "%Y-%m-%d", use.document.settings.date ?? new Date()),
    }),
  }),
};
