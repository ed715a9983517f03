// Finds the name, parameters and types in a declaration of C or C++, without checking its grammar.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";
import { guessedReference } from "../roles/references.ts";
import { joinTexts, ownName } from "./objects.ts";

/** A name with all of its scopes, a number, a string, spaces, or any other character. */
const TOKEN =
  /(?:[A-Za-z_]\w*::)*operator *(?:\(\)|\[\]|[^\s\w(]+)|(?:::)?~?[A-Za-z_@]\w*(?:(?:\.|::)~?[A-Za-z_@]\w*)*|\d[\w.]*|"(?:[^"\\]|\\.)*"?|\s+|[^]/g;
const KEYWORDS = new Set(
  `_Atomic _Bool _Complex _Noreturn _Thread_local auto bool char char8_t char16_t char32_t class
  concept const consteval constexpr decltype default delete double enum explicit extern false final
  float friend inline int long mutable noexcept nullptr override private protected public register
  restrict short signed sizeof static struct template thread_local true typedef typename union
  unsigned using virtual void volatile wchar_t`.split(/\s+/),
);
/** The keywords that are not a type themselves, so that the name after one still is. */
const QUALIFIERS =
  /^(?:public|protected|private|const|volatile|restrict|struct|union|enum|class|typename|register)$/;

/** A declaration as tokens, with the indexes of those that matter. */
export interface CDeclaration {
  tokens: string[];
  /** The index of the name that it declares, or -1. */
  name: number;
  /** For a function, each parameter's range of tokens, and the index of its name or else -1. */
  parameters?: { start: number; end: number; name: number }[];
  /** The index after the parameter list. */
  end: number;
}

export function isCName(token: string | undefined): boolean {
  return token !== undefined && /^(?:::)?~?[A-Za-z_@]/.test(token) && !KEYWORDS.has(token);
}

export function readCDeclaration(text: string): CDeclaration {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const name = findName(tokens, 0, tokens.length);
  const open = nextWord(tokens, name + 1);
  if (name < 0 || tokens[open] !== "(") return { tokens, name, end: tokens.length };
  const parameters = [];
  let at = open + 1;
  for (let start = at, depth = 0; at < tokens.length && depth >= 0; at++) {
    depth += bracketChange(tokens[at]);
    if (depth >= 0 && (depth > 0 || tokens[at] !== ",")) continue;
    if (nextWord(tokens, start) < at) {
      parameters.push({ start, end: at, name: findParameterName(tokens, start, at) });
    }
    start = at + 1;
  }
  return { tokens, name, parameters, end: at };
}

function nextWord(tokens: readonly string[], at: number): number {
  return tokens[at]?.trim() === "" ? at + 1 : at;
}

export function bracketChange(token: string): number {
  return /^[([{<]$/.test(token) ? 1 : /^[)\]}>]$/.test(token) ? -1 : 0;
}

/** The declared name is the last one before any parameters, size, base or value. */
function findName(tokens: readonly string[], start: number, end: number): number {
  let name = -1, angles = 0;
  for (let at = start; at < end; at++) {
    const token = tokens[at];
    if (token === "<" || token === ">") angles += bracketChange(token);
    if (angles > 0) continue;
    // The name of a pointer to a function is inside the first brackets, as in `int (*name)(void)`.
    if (token === "(" && /^[*&]$/.test(tokens[nextWord(tokens, at + 1)] ?? "")) name = -1;
    else if (/^[()[=:{]$/.test(token)) break;
    else if (isCName(token)) name = at;
  }
  return name;
}

/** A parameter that is only a type has no name. */
function findParameterName(tokens: readonly string[], start: number, end: number): number {
  const name = findName(tokens, start, end);
  const hasType = tokens.slice(start, Math.max(start, name)).some((token) =>
    /^[\w:]/.test(token) && !QUALIFIERS.test(token)
  );
  return hasType ? name : -1;
}

/** The nodes for a declaration, in which every name that it does not declare is a guessed reference. */
export function showCDeclaration(
  document: Document,
  domain: string,
  declaration: CDeclaration,
  hasTypes = true,
): TreeNode[] {
  const { tokens, name } = declaration;
  // A name that follows a type is that of a parameter.
  let followsType = false;
  return joinTexts(tokens.map((token, at) => {
    const isParameter = followsType && /^[,)[=>]$/.test(tokens[nextWord(tokens, at + 1)] ?? "") &&
      at > name;
    if (/^(?:::)?\w/.test(token)) followsType ||= !QUALIFIERS.test(token);
    else if (
      token === "," || (token === "(" && tokens[at + 1] !== "*") || token === "<" || token === ":"
    ) followsType = false;
    if (at === name) return ownName(document, token);
    const isLinked = hasTypes && document.followsSphinx && isCName(token) && !isParameter;
    return isLinked ? guessedReference(`${domain}:type`, token, token) : token;
  }));
}

/** An expression or a type, with a guessed reference for each name. */
export function linkCNames(domain: string, text: string): TreeNode[] {
  const tokens = text.match(TOKEN) ?? [];
  return joinTexts(
    tokens.map((token) =>
      isCName(token) ? guessedReference(`${domain}:type`, token, token) : token
    ),
  );
}
