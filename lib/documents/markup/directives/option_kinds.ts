// What the options of directives may be set to.

import { classNames, sameFor } from "../model/names.ts";
import type { RstOptionKind } from "../model/options.ts";

function matching(pattern: RegExp, expects: string): RstOptionKind {
  return { expects, test: (value) => pattern.test(value) };
}

export function oneOf(...choices: string[]): RstOptionKind {
  return {
    expects: `one of ${choices.join(", ")}`,
    test: (value) => choices.includes(value.toLowerCase()),
  };
}

export function either(first: RstOptionKind, second: RstOptionKind): RstOptionKind {
  return {
    expects: `${first.expects}, or ${second.expects}`,
    test: (value) => first.test(value) || second.test(value),
  };
}

const NUMBER = "(?:[0-9]{1,9}(?:\\.[0-9]{0,20})?|\\.[0-9]{1,20})";
const UNIT = "em|ex|ch|rem|vw|vh|vmin|vmax|cm|mm|Q|in|pt|pc|px";

export const ANY = matching(/^/, "text");
export const TEXT = matching(/./, "given a value");
/** For a value that is copied onto many nodes, where a long one would use too much memory. */
export const SHORT_TEXT = matching(/^[^]{1,200}$/, "from 1 to 200 characters");
export const FLAG = matching(/^$/, "left empty");
export const COUNT = matching(/^\+?[0-9]{1,15}$/, "a whole number");
export const INTEGER = matching(/^[-+]?[0-9]{1,15}$/, "an integer");
export const PERCENTAGE = matching(/^[0-9]{1,9} *%?$/, "a whole percentage");
export const LENGTH = matching(new RegExp(`^${NUMBER} *(?:${UNIT})?$`), "a length such as 20em");
export const WIDTH = either(LENGTH, matching(new RegExp(`^${NUMBER} *%$`), "a percentage"));
export const SIDE = oneOf("left", "center", "right");
export const LINE_RANGES = matching(/^[0-9, -]{1,200}$/, "ranges such as 1,3-5");
export const CLASSES: RstOptionKind = {
  expects: "names that each have a letter, in at most 200 characters",
  test: (value) => SHORT_TEXT.test(value) && !classNames(value).includes(""),
};

/** The options that most directives take. */
export const COMMON = { class: CLASSES, name: ANY };

/** Options that take any value. `names` has spaces between them. */
export function tolerated(names: string): Record<string, RstOptionKind> {
  return sameFor(names, ANY);
}
