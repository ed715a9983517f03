// The two cells of a row in autosummary's table: a short signature, and the first sentence.

import { type Line, trimBlankLines, withText } from "../../../markup/model/lines.ts";
import { RULE } from "../../docstrings/shapes.ts";
import type { Parameter } from "../../read/model.ts";
import { starredName, withDividers } from "../../read/expressions.ts";

/** A name and its signature together are cut to about this many characters. */
const ROW_WIDTH = 50;
const LEAST_WIDTH = 10;
const ABBREVIATION = /(?:\be\.g|\bi\.e|\bet al|\bvs)\.$/;

/** Joins as many items as fit, with `...` for the rest. */
function limitedList(items: readonly string[], width: number): string {
  const whole = items.join(", ");
  if (whole.length < width) return whole;
  let used = 0;
  return [...items.filter((item) => (used += item.length + 2) < width - 3), "..."].join(", ");
}

/** Such as `(a, b[, c, d])`, with the optional parameters in brackets, to follow `name`. */
export function shortSignature(name: string, parameters: readonly Parameter[]): string {
  const width = Math.max(LEAST_WIDTH, ROW_WIDTH - name.length);
  const required: string[] = [], optional: string[] = [];
  for (const parameter of withDividers(parameters)) {
    if (typeof parameter !== "string" && parameter.default !== undefined) {
      optional.push(parameter.name);
    } else if (optional.length === 0) {
      required.push(typeof parameter === "string" ? parameter : starredName(parameter));
    }
  }
  const head = limitedList(required, width - 2);
  if (optional.length === 0) return `(${head})`;
  if (head === "") return `([${limitedList(optional, width - 4)}])`;
  const room = width - head.length - 6;
  return room > 3 ? `(${head}[, ${limitedList(optional, room)}])` : `(${head})`;
}

/** Whether a text ends outside of any backquotes, emphasis or strong text. */
function closesItsMarkup(text: string): boolean {
  const bare = text.replace(/``.+?``|`[^`]+`|\*\*[^*]+\*\*|\*[^*]+\*/g, "x");
  return !/(?:^|[\s(:])(?:`|\*+\S)/.test(bare);
}

/** The first sentence of a docstring, on one line. Undefined if it starts with no running text. */
export function firstSentence(docstring: readonly Line[]): Line | undefined {
  const lines = trimBlankLines(docstring), end = lines.findIndex(({ text }) => text === "");
  const paragraph = lines.slice(0, end < 0 ? undefined : end).filter(({ text }) =>
    !RULE.test(text)
  );
  const [first] = paragraph;
  if (first === undefined || /^(?:\.\. |>>>|:[^:`]+:(?: |$))/.test(first.text)) return undefined;
  // Above an underline or an indented line stands a title or a term, which is the whole summary.
  const isAlone = RULE.test(lines[1]?.text ?? "") || paragraph[1]?.indent > first.indent;
  const text = (isAlone ? [first] : paragraph).map((line) => line.text).join(" ").slice(0, 2000);
  const stop = [...text.matchAll(/\.(?=\s)/g)].map(({ index }) => text.slice(0, index! + 1))
    .find((sentence) => !ABBREVIATION.test(sentence) && closesItsMarkup(sentence));
  return withText(first, (stop ?? text).replace(/ ?::$/, "."), 0, 0);
}
