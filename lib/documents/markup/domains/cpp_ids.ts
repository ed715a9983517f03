// Sphinx's ids for C++, which encode names and parameter types much as a linker's symbols do.
// Plain names, classes, pointers and references are covered. Templates and operators get an id
// that is stable, but that may not be Sphinx's.

import { rowOf, sameFor } from "../model/names.ts";
import { type CDeclaration, isCName } from "./c_declarations.ts";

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

function encodeName(name: string, qualifiers = ""): string {
  const parts = name.split("::").filter(Boolean)
    .map((part) => part === "std" ? "St" : part[0] === "~" ? "D0" : part.length + part);
  return parts.length > 1 || qualifiers ? `N${qualifiers}${parts.join("")}E` : parts.join("");
}

function encodeType(tokens: readonly string[]): string {
  const value = tokens.indexOf("=");
  const words = (value < 0 ? tokens : tokens.slice(0, value)).filter((token) => token.trim());
  if (words[0] === ".") return "z";
  const signs = words.filter((word) => word === "*" || word === "&").join("");
  const indirection = signs.replace("&&", "O").replace("&", "R").replaceAll("*", "P");
  const named = words.find(isCName);
  const builtIn = words.filter((word) => /^\w/.test(word) && word !== "const").join(" ").replace(
    /(?<=.) int$/,
    "",
  );
  const base = named === undefined ? rowOf(BUILT_IN, builtIn) ?? "" : encodeName(named);
  return [...indirection].reverse().join("") + (words.includes("const") ? "K" : "") + base;
}

/** The id for a declaration whose name, with all of its scopes, is `name`. */
export function cppId(name: string, { tokens, parameters, end }: CDeclaration): string {
  if (!parameters) return `_CPPv4${encodeName(name)}`;
  const types = parameters.map(({ start, end, name }) =>
    encodeType(tokens.slice(start, end).filter((_, at) => start + at !== name))
  );
  const qualifiers = tokens.slice(end).includes("const") ? "K" : "";
  return `_CPPv4${encodeName(name, qualifiers)}${types.join("") || "v"}`.replace(/\W/g, "-");
}
