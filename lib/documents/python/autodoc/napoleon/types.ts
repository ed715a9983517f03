// `napoleon_preprocess_types`: gives each word of a type such as `list of int, optional` its markup.

import type { NapoleonSettings } from "../settings.ts";

/** Text that is one piece whatever it holds, a bracket, or a word that stands between types. */
const TOKEN = /`[^`]*`|"[^"]*"|'[^']*'|[[({]|[\])}]|, |: | (?:or|of|and|to) /g;
const LITERAL = /^(?:[-+]?\.?\d[\w.+-]*|\{.*\}|".*"|'.*')$/;
const SINGLETON = /^(?:None|True|False|Ellipsis)$/;

export function markedType(type: string, settings: NapoleonSettings): string {
  if (!settings.napoleon_preprocess_types) return type;
  let result = "", start = 0, depth = 0;
  for (const { 0: token, index = 0 } of type.matchAll(TOKEN)) {
    if ("[({".includes(token)) depth++;
    else if ("])}".includes(token)) depth--;
    else if (depth === 0 && token.endsWith(" ")) {
      result += markedWord(type.slice(start, index), settings) + token;
      start = index + token.length;
    }
  }
  return result + markedWord(type.slice(start), settings);
}

function markedWord(typed: string, settings: NapoleonSettings): string {
  const word = settings.napoleon_type_aliases.get(typed) ?? typed;
  if (word === "" || word.includes("`")) return word;
  if (word === "optional" || word === "default") return `*${word}*`;
  if (word.startsWith("default ")) return `*default* ${markedWord(word.slice(8), settings)}`;
  if (LITERAL.test(word)) return `\`\`${word}\`\``;
  return `:py:${SINGLETON.test(word) ? "obj" : "class"}:\`${word}\``;
}
