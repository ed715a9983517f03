import { nearest } from "../../../text/nearest.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { findAll, plainText } from "../../tree/walk.ts";
import { isDottedName } from "../read/expressions.ts";
import type { Docstring } from "./docstring.ts";

/** A name in a docstring, and its place in the file. */
export interface Mention {
  /** The name. */
  name: string;
  /** The line, from 1. */
  line: number;
  /** The column, from 1. */
  column: number;
}

/** A reference in a docstring. */
export interface Reference extends Mention {
  /** Such as `class` or `meth`. That of `L{...}` is `obj`. */
  role: string;
}

/** A node that holds all of a docstring's nodes, for a pass over them. */
function nodesOf({ sections }: Docstring): TreeNode {
  const children = sections.flatMap((section) =>
    section.kind === "text"
      ? [...section.title ?? [], ...section.children]
      : section.entries.flatMap(({ type, description }) => [...type, ...description])
  );
  return { type: "group", children };
}

/** The parameters that a docstring describes, without their stars. Keywords are left out. */
export function documentedParameters({ sections }: Docstring): Mention[] {
  return sections
    .flatMap((section) => section.kind === "parameters" ? section.entries : [])
    .flatMap(({ names, line, column }) =>
      names.map((name) => ({ name: name.replace(/^\*+/, ""), line, column }))
    )
    .filter(({ name }) => isDottedName(name) && !name.includes("."));
}

/** The fields such as `:parm x:` that are close to a common one, which is given as `meant`. */
export function misspelledFields(docstring: Docstring): (Mention & { meant: string })[] {
  return [...findAll(nodesOf(docstring), "field")].flatMap(({ children, position }) => {
    const [name, argument] = plainText(children[0]).split(" ");
    const known = argument ? ["param", "raises"] : ["return", "returns"];
    const meant = known.includes(name.toLowerCase()) ? undefined : nearest(name, known);
    if (!meant || !position) return [];
    return [{ name, meant, line: position.start.line, column: position.start.column }];
  });
}

/** The references that the author marked as such, with `:class:` and its kin or with `L{...}`. */
export function explicitReferences(docstring: Docstring): Reference[] {
  const mentions: Reference[] = [];
  const references = findAll(nodesOf(docstring), "crossReference");
  for (const { role, target, implicit, position } of references) {
    if (implicit || !role.startsWith("py:") || !position) continue;
    const { line, column } = position.start;
    mentions.push({ name: target, role: role.slice("py:".length), line, column });
  }
  return mentions;
}
