// Tells from the header of a block whether its statements run when the module is imported.

import type { Guard } from "./model.ts";

const MAIN_TEST = /__name__ *(?:==|in) *[([]?['"]__main__['"]|['"]__main__['"] *== *__name__/;
const TYPING_TEST = /^(?:\w+\.)?TYPE_CHECKING$/;

/** Tests that hold only on Windows, or only in an older Python. */
const NICHE_TESTS = [
  /^(?:\w+\.)?(?:platform|name|system\(\)) *(?:==|\.startswith\() *['"](?:win|nt\b)/i,
  /^(?:\w+\.)?_?(?:is_?|ms_?|on_)?(?:win(?:32|dows)?|py2)(?:\(\))?(?:$| and )/i,
  /^(?:\w+\.)?version_info(?:\[[\d:]+\]|\.major)? *(?:<|== *2\b)/,
  /^not (?:\w+\.)?PY3$/,
];

/** The guard of a block that starts with `word` and `test`, within one that has `outer`. */
export function guardOf(word: string, test: string, outer: Guard | undefined): Guard | undefined {
  if (outer === "main" || (word === "if" && holdsOnlyInScript(test))) return "main";
  if (outer === "typing" || (word === "if" && TYPING_TEST.test(test))) return "typing";
  if (outer === "niche" || ((word === "if" || word === "elif") && isNiche(test))) return "niche";
  if (word === "elif" || word === "else" || word === "except") return "fallback";
  return outer ?? (word === "if" || word === "case" ? "conditional" : undefined);
}

function holdsOnlyInScript(test: string): boolean {
  return MAIN_TEST.test(test) && !/\bor\b|^not\b/.test(test);
}

function isNiche(test: string): boolean {
  return NICHE_TESTS.some((pattern) => pattern.test(test)) && !/\bor\b/.test(test);
}
