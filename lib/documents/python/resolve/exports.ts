import { readExpression } from "../read/expressions.ts";
import { textValue } from "../read/literals.ts";
import type { SourceText } from "../read/source.ts";
import { commaItems, dottedName, inside, isGroup, splitAt, type Token } from "../read/tokens.ts";

/** The names that an expression lists, and whether those are all. */
export interface NameList {
  names: string[];
  complete: boolean;
}

/** Gives the list that a name or dotted name holds, such as `core.__all__`. */
export type ListFinder = (name: string) => NameList;

const COPYING_FUNCTIONS = new Set(["list", "tuple", "sorted", "set"]);

export function unknownList(): NameList {
  return { names: [], complete: false };
}

/** Works out the names that are given to `__all__`, as far as that can be done without running. */
export function listedNames(expression: string, find: ListFinder): NameList {
  const { source, tokens } = readExpression(expression);
  const list: NameList = { names: [], complete: true };
  addItems(source, tokens, find, list);
  return list;
}

/** Adds the names in an expression. Nested lists, sums and `*` are all treated alike. */
function addItems(source: SourceText, tokens: Token[], find: ListFinder, list: NameList): void {
  if (tokens.some((token) => token.text === "for" || token.text === "if")) {
    list.complete = false;
    return;
  }
  for (const item of commaItems(tokens)) {
    for (const term of splitAt(item[0].text === "*" ? item.slice(1) : item, "+")) {
      addTerm(source, withoutCopying(term), find, list);
    }
  }
}

function addTerm(source: SourceText, term: Token[], find: ListFinder, list: NameList): void {
  if (term.length === 1 && term[0].kind === "group") {
    return addItems(source, inside(source, term[0]), find, list);
  }
  const isSplit = term.at(-2)?.text === "split" && isGroup(term.at(-1), "(");
  const text = textValue(source, isSplit ? term.slice(0, -3) : term);
  const name = dottedName(source, term);
  let found = unknownList();
  if (text !== undefined) found = { names: text.match(/[^\s,]+/g) ?? [], complete: true };
  else if (name?.endsWith(".__name__")) {
    found = { names: [name.split(".").at(-2)!], complete: true };
  } else if (name !== undefined) found = find(name);
  for (const listed of found.names) list.names.push(listed);
  list.complete &&= found.complete;
}

/** Takes `list(x)`, `x.copy()` and `x[:]` for `x`. */
function withoutCopying(term: Token[]): Token[] {
  if (term.length === 2 && COPYING_FUNCTIONS.has(term[0].text) && isGroup(term[1], "(")) {
    return term.slice(1);
  }
  if (term.at(-1)?.text === "[:]") return term.slice(0, -1);
  return term.at(-2)?.text === "copy" && term.at(-1)?.text === "()" ? term.slice(0, -3) : term;
}
