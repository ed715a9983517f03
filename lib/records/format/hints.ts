// Guesses which mistake caused a problem. Nothing here runs unless a problem is reported.
import { codePointName, firstCodePoints, quote } from "../../text/wording.ts";
import { positionAt } from "../../text/lines.ts";
import { isKey, keyEnd, nameEnd, QUOTES } from "./syntax.ts";

// These are strings, since a literal pattern has its Unicode tables built as soon as it is loaded.
const INVISIBLE = "[\\p{Cf}\\p{Default_Ignorable_Code_Point}]|(?!\\s)\\p{Cc}";
const ALL_INVISIBLE = "^[\\p{Cf}\\p{Cc}]+$";

export interface Hint {
  hint: string;
  column: number;
}

/** How much of a line is examined, since the mistakes looked for are near its start. */
const EXAMINED_LENGTH = 200;
/** With more words than this before its colon, a line is taken for a sentence. */
const MOST_WORDS_IN_A_LABEL = 3;
const CURLY_QUOTES = /[“”„‟][“”„‟"]{2}|"[“”„‟][“”„‟"]|""[“”„‟]/;
const OTHER_SEPARATORS = new Map([
  ["=", "'='"],
  [":", "':'"],
  ["：", "a full-width colon"],
  ["﹕", "a small colon"],
  ["∶", "a ratio sign"],
]);

/** A hint, and the index in the line at which it points. */
type Slip = [index: number, hint: string] | undefined;

/** Why a line that is free text may have been meant as something else. */
export function freeTextHint(wholeLine: string, separator: string): Hint | undefined {
  const line = firstCodePoints(wholeLine, EXAMINED_LENGTH);
  const slip = hiddenField(line, separator) ?? wrongSeparator(line, separator) ??
    wrongKey(line, separator) ?? wrongMarks(line, separator);
  return slip && { hint: slip[1], column: positionAt(line, slip[0]).column };
}

/** The line would be a field, but for an indent or an invisible character. */
function hiddenField(line: string, separator: string): Slip {
  const isField = (text: string): boolean => keyEnd(text, 0, text.length, separator) >= 0;
  const trimmed = line.trimStart();
  if (isField(trimmed)) {
    const unseen = /^[ \t]/.test(line) ? "" : ` by the invisible character ${codePointName(line)}`;
    return [0, `the key is indented${unseen}; a key starts in the first column`];
  }
  const invisible = new RegExp(INVISIBLE, "gu");
  const hidden = line.search(invisible);
  if (hidden < 0) return undefined;
  const visible = trimmed.replace(invisible, "");
  if (!isField(visible) && !/^\s*(#|$)/.test(visible)) return undefined;
  return [hidden, `remove the invisible character ${codePointName(line.slice(hidden))}`];
}

function wrongSeparator(line: string, separator: string): Slip {
  const name = nameEnd(line, 0, line.length);
  const afterName = line.length - line.slice(name).trimStart().length;
  const used = OTHER_SEPARATORS.get(line[afterName]);
  if (name === 0 || used === undefined || line.startsWith("://", afterName)) return undefined;
  return [afterName, `the separator is ${quote(separator)}, not ${used}`];
}

function wrongKey(line: string, separator: string): Slip {
  const name = nameEnd(line, 0, line.length);
  const label = line.slice(0, Math.max(0, line.indexOf(separator))).trimEnd();
  const mended = label.replace(/[-‐‑–.\s]+/g, "_");
  const isShort = label.split(/\s+/).length <= MOST_WORDS_IN_A_LABEL;
  if (name > 0 && isKey(mended) && mended !== label && isShort) {
    const found = /\s/.test(line[name]) ? "a space" : line[name] === "." ? "a dot" : "a hyphen";
    return [name, `a key can't hold ${found}; write ${quote(mended)}`];
  }
  return /^\d+[A-Za-z_]\w*$/.test(label) ? [0, "a key can't start with a digit"] : undefined;
}

/** Finds stray or curly quotes, or a comment in another language's syntax. */
function wrongMarks(line: string, separator: string): Slip {
  if (line.trim() === QUOTES) {
    return [line.indexOf(QUOTES), `no block is open; one opens with KEY${separator} """`];
  }
  const curly = line.search(CURLY_QUOTES);
  if (curly >= 0) return [curly, 'these are curly quotes; a block needs straight ones, """'];
  return /^\s*(\/\/|;)/.test(line) ? [0, "a comment starts with #"] : undefined;
}

/** Why a one-line value, when free text follows it, may have been meant to open a block. */
export function openingHint(value: string, line: number): string | undefined {
  const opensNone = `so line ${line} opens no block`;
  if (value.startsWith(QUOTES) && !value.includes(QUOTES, QUOTES.length)) {
    const rest = value.slice(QUOTES.length);
    return new RegExp(ALL_INVISIBLE, "u").test(rest)
      ? `the invisible character ${codePointName(rest)} follows the opening """, ${opensNone}`
      : `text follows the opening """, ${opensNone}`;
  }
  if (value.slice(0, 3).search(CURLY_QUOTES) === 0) return `its quotes are curly, ${opensNone}`;
  return /^('''|```|""|"""")$/.test(value) ? `${value} is not """, ${opensNone}` : undefined;
}

/** Which of a block's lines, starting on `firstLine`, may have been meant to close it. */
export function closingHint(lines: readonly string[], firstLine: number): string | undefined {
  for (const [index, untrimmed] of lines.entries()) {
    const line = untrimmed.trim();
    const place = `on line ${firstLine + index}`;
    const invisible = line.replace(QUOTES, "");
    if (line.includes(QUOTES) && new RegExp(ALL_INVISIBLE, "u").test(invisible)) {
      const name = codePointName(invisible);
      return `the invisible character ${name} stands by the closing """ ${place}`;
    }
    if (/^\\*"""$/.test(line)) continue;
    if (line.endsWith(QUOTES)) return `text stands before the closing """ ${place}`;
    if (line.startsWith(QUOTES)) return `text follows the closing """ ${place}`;
    if (CURLY_QUOTES.test(line.slice(-3))) return `the closing quotes ${place} are curly`;
  }
  return undefined;
}
