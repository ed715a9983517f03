// Links the names in Python's annotations, and in the types of info fields.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";
import { guessedReference } from "../roles/references.ts";

type Part = TreeNode | string;

/** A string, a name that may have `~` or a dot before it, or any other character. */
const typeToken = (): RegExp =>
  /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[~!]?\.?[\p{L}_][\p{L}\p{M}\p{N}_.]*|[0-9][\w.]*|[^]/gu;
const nameStart = (): RegExp => /^[~!]?\.?[\p{L}_]/u;
const CONSTANTS = new Set(["True", "False", "lambda"]);

/** A reference to a type. With `isLoose`, any full name that ends in it will do. */
function typeReference(typed: string, isLoose: boolean, isShort = false): Part {
  if (typed[0] === "!") return typed.slice(1);
  const name = typed.replace(/^~?\.?/, "");
  const shown = typed[0] === "~" || isShort
    ? name.slice(name.lastIndexOf(".") + 1)
    : name.replace(/^typing\./, "");
  const role = name === "None" || name.startsWith("typing.") ? "py:obj" : "py:class";
  return guessedReference(role, isLoose || /^~?\./.test(typed) ? `.${name}` : name, shown);
}

/** An annotation, with a reference for each name that is a type. */
export function linkAnnotation(text: string, document: Document): Part[] {
  if (!document.followsSphinx) return [text];
  const tokens = text.match(typeToken()) ?? [];
  // The depth of brackets below which all are values, as in `Literal[...]`.
  let depth = 0, valuesBelow = Infinity;
  return tokens.map((token, at) => {
    if (token === "[" || token === "(") depth++;
    else if ((token === "]" || token === ")") && --depth <= valuesBelow) valuesBelow = Infinity;
    if (!nameStart().test(token) || CONSTANTS.has(token) || tokens[at + 1] === "=") return token;
    if (depth > valuesBelow) return token;
    if (/(?:^|\.)Literal$/.test(token) && tokens[at + 1] === "[") valuesBelow = depth;
    return typeReference(token, false, document.settings.unqualifiedTypeNames);
  });
}

/** A parameter list without its outer brackets, with references in its annotations. */
export function linkParameters(text: string, document: Document): Part[] {
  if (!document.followsSphinx || !text.includes(":")) return [text];
  const parts: Part[] = [];
  let depth = 0, state: "name" | "annotation" | "default" = "name", annotation = "";
  function endAnnotation(): void {
    for (const part of linkAnnotation(annotation, document)) parts.push(part);
    annotation = "";
  }
  for (const token of text.match(typeToken()) ?? []) {
    // Square brackets among the names only mark parameters as optional.
    if (state !== "name" && "([{".includes(token)) depth++;
    else if (depth > 0 && ")]}".includes(token)) depth--;
    else if (depth === 0 && (token === "," || token === "=")) {
      endAnnotation();
      state = token === "," ? "name" : "default";
    }
    if (state === "annotation") annotation += token;
    else parts.push(token);
    if (state === "name" && token === ":") state = "annotation";
  }
  endAnnotation();
  return parts;
}

/** What stands between the types in a field: brackets, commas, bars, dots, `or` and `of`. */
const TYPE_DELIMITER = /([[\](),|]|\.\.\.|(?<=\s)o[rf](?=\s))/;

/** The type in an info field, such as `list(int) or None`, with a reference for each name. */
export function linkFieldType(text: string): Part[] {
  let isInLiteral = false;
  return text.split(TYPE_DELIMITER).flatMap((piece, at) => {
    const name = piece.trim();
    if (piece === "]") isInLiteral = false;
    if (at % 2 === 1 || isInLiteral || !nameStart().test(name) || /\s/.test(name)) return piece;
    isInLiteral = /(?:^|\.)Literal$/.test(name);
    const start = piece.indexOf(name);
    return [piece.slice(0, start), typeReference(name, true), piece.slice(start + name.length)];
  });
}
