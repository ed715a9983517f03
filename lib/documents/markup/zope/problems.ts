// Collects the problems of one parse, and finds those that only the finished tree shows.
import { rangeOf } from "../../tree/positions.ts";
import type { MarkupNotice, MarkupProblem } from "./options.ts";
import type { MarkupList, MarkupPoint, MarkupPosition, MarkupRoot } from "./tree.ts";
import { findAll } from "./walk.ts";

const EXCERPT_LENGTH = 60;

/** Shows text in a message, on one line. Single quotes would read as the markup's own. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text);
}

/** The problems found so far. */
export class ProblemList {
  readonly #problems = new Map<string, MarkupProblem>();

  add(notice: MarkupNotice, position: MarkupPosition | undefined): void {
    if (position === undefined) return;
    // Report each problem once, though a span's content is searched twice. Report the depth once in
    // all.
    const { code } = notice;
    const key = code === "too-deep" ? code : `${position.start.offset} ${code}`;
    if (!this.#problems.has(key)) this.#problems.set(key, { ...notice, ...rangeOf(position) });
  }

  inSourceOrder(): MarkupProblem[] {
    return [...this.#problems.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }
}

/** Finds references with no target, repeated targets, and numbers that no writer will show. */
export function checkTree(root: MarkupRoot, problems: ProblemList): void {
  const names = new Set<string>();
  for (const { identifier, position } of findAll(root, "target")) {
    const message = `Target is repeated: ${excerpt(identifier)}`;
    if (names.has(identifier)) problems.add({ code: "repeated-target", message }, position);
    names.add(identifier);
  }
  for (const { identifier, position } of findAll(root, "reference")) {
    if (names.has(identifier)) continue;
    problems.add({
      code: "missing-target",
      message: `Reference has no target: ${excerpt(identifier)}`,
      hint: `Add ${excerpt(`.. [${identifier}]`)}, or put the brackets in single quotes`,
    }, position);
  }
  for (const list of findAll(root, "list")) if (list.ordered) checkNumbers(list, problems);
}

/**
 * Reports the first item of a list whose number is not the one shown. Later ones only follow from
 * it.
 */
function checkNumbers({ children, start = 1 }: MarkupList, problems: ProblemList): void {
  const rank = children.findIndex(({ marker = "" }, rank) => {
    // Authors type "1." or "0." before every item to have them counted.
    const isPlaceholder = marker === "0." || marker === "1.";
    return /^\d/.test(marker) && !isPlaceholder && parseInt(marker) !== start + rank;
  });
  const { marker = "", position } = children[rank] ?? {};
  if (position === undefined) return;
  problems.add({
    code: "lost-number",
    message: `Number ${excerpt(marker)} starts a list item, which is shown as ${start + rank}`,
    hint: rank > 0 && marker.endsWith(".")
      ? "Number the items in order"
      : 'Switch on the rule "numbers" to keep it',
  }, { start: position.start, end: advance(position.start, marker.length) });
}

function advance({ line, column, offset }: MarkupPoint, length: number): MarkupPoint {
  return { line, column: column + length, offset: offset + length };
}

// The tags to report. Names that could be a placeholder, such as <name> or <title>, are left out.
const HTML_NAMES =
  "a|b|big|blockquote|br|center|dd|div|dl|dt|em|font|h[1-6]|hr|i|img|li|ol|p|pre|" +
  "script|small|span|strong|sub|sup|td|th|tr|tt|u|ul";
const HTML_TAG = new RegExp(
  String.raw`<(?:(?:${HTML_NAMES})(?:\s*\/)?|\/[a-z][\w:-]*|[a-z][\w:-]*\s+[\w:-]+=[^<>]*)>`,
  "i",
);

/** The first HTML tag in text, which is shown as typed unless raw HTML is on. */
export function findEscapedTag(text: string): [MarkupNotice, number, number] | undefined {
  const tag = HTML_TAG.exec(text);
  if (!tag) return undefined;
  const notice: MarkupNotice = {
    code: "escaped-html",
    message: `HTML tag is shown as text: ${excerpt(tag[0])}`,
    hint: "Allow raw HTML if the text is trusted, or put the tag in single quotes",
  };
  return [notice, tag.index, tag.index + tag[0].length];
}
