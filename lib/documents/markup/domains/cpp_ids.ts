// Sphinx's ids for C++, which encode names and parameter types much as a linker's symbols do.
// Arrays, pointers to functions, parameter packs and expressions get an id that may not be Sphinx's.

import { rowOf, sameFor } from "../model/names.ts";
import { bracketChange, type CDeclaration, isCName } from "./c_declarations.ts";

const BUILT_IN: Readonly<Record<string, string>> = {
  "void": "v",
  "bool": "b",
  "char": "c",
  "signed char": "a",
  "unsigned char": "h",
  "wchar_t": "w",
  "short": "s",
  "unsigned short": "t",
  ...sameFor("int signed", "i"),
  "unsigned": "j",
  "long": "l",
  "unsigned long": "m",
  "long long": "x",
  "unsigned long long": "y",
  "float": "f",
  "double": "d",
  "long double": "e",
  "auto": "Da",
};

const OPERATORS: Readonly<Record<string, string>> = Object.fromEntries(
  ("()cl []ix ==eq !=ne <lt >gt <=le >=ge =aS +pl -mi *ml /dv %rm +=pL -=mI *=mL /=dV ++pp --mm " +
    "<<ls >>rs ->pt !nt &an |or ^eo &&aa ||oo <=>ss").split(" ").map((
      pair,
    ) => [pair.slice(0, -2), pair.slice(-2)]),
);
const INDIRECTION: Readonly<Record<string, string>> = { "*": "P", "&": "R" };
/** Template arguments that lie deeper than this are left out of an id. */
const MAX_NESTING = 10;

function encodePart(part: string): string {
  if (part === "std") return "St";
  if (part[0] === "~") return "D0";
  return rowOf(OPERATORS, part.replace(/^operator */, "")) ?? part.length + part;
}

/** `qualifiers` are a method's, and `templateArguments` are already encoded. */
function encodeName(name: string, qualifiers = "", templateArguments = ""): string {
  const parts = name.split("::").filter(Boolean).map(encodePart);
  const whole = parts.join("") + templateArguments;
  return parts.length > 1 || qualifiers ? `N${qualifiers}${whole}E` : whole;
}

/** The items between the `<` at an index and its `>`, and the index after that. */
function angleItems(words: readonly string[], open: number): { items: string[][]; end: number } {
  const items: string[][] = [[]];
  let end = open + 1;
  for (let depth = 0; end < words.length && (depth += bracketChange(words[end])) >= 0; end++) {
    if (depth === 0 && words[end] === ",") items.push([]);
    else items.at(-1)!.push(words[end]);
  }
  return { items, end: end + 1 };
}

function encodeType(typed: readonly string[], nesting = 0): string {
  let words = typed.includes("=") ? typed.slice(0, typed.indexOf("=")) : typed;
  if (words[0] === ".") return "z";
  let templateArguments = "";
  const open = words.indexOf("<");
  if (open >= 0 && nesting < MAX_NESTING) {
    const { items, end } = angleItems(words, open);
    templateArguments = `I${items.map((item) => encodeType(item, nesting + 1)).join("")}E`;
    words = [...words.slice(0, open), ...words.slice(end)];
  }
  const signs = words.findIndex((word) => Object.hasOwn(INDIRECTION, word));
  const base = signs < 0 ? words : words.slice(0, signs);
  const indirection = words.slice(base.length).map((word) =>
    word === "const" ? "C" : rowOf(INDIRECTION, word) ?? ""
  );
  const named = base.find(isCName);
  const builtIn = base.filter((word) => !/^(?:const|constexpr|static|inline|virtual)$/.test(word))
    .join(" ").replace(/ int$/, "");
  return indirection.join("") + (base.includes("const") ? "K" : "") +
    (named === undefined
      ? rowOf(BUILT_IN, builtIn) ?? ""
      : encodeName(named, "", templateArguments));
}

function encodeTemplateParameter(words: readonly string[]): string {
  return /^(?:typename|class)$/.test(words[0]) ? "0" : `_${encodeType(words.slice(0, -1))}`;
}

/** The id for a declaration whose name, with all of its scopes, is `name`. */
export function cppId(name: string, declaration: CDeclaration): string {
  const { tokens, parameters, end } = declaration;
  const wordsIn = (start: number, end: number, except = -1) =>
    tokens.slice(start, end).filter((token, at) => start + at !== except && token.trim() !== "");
  const before = wordsIn(0, declaration.name);
  const template = before[0] === "template" ? angleItems(before, 1) : undefined;
  let id = template ? `I${template.items.map(encodeTemplateParameter).join("")}E` : "";
  id += encodeName(name, tokens.slice(end).includes("const") ? "K" : "");
  if (parameters) {
    // Only a template's id has its return type.
    if (template) id += encodeType(before.slice(template.end));
    id += parameters.map(({ start, end, name }) =>
      encodeType(wordsIn(start, end, name))
    ).join("") || "v";
  }
  return `_CPPv4${id.replace(/\W/g, "-")}`;
}
