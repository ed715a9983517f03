// Titles and transitions, which are both drawn with a line of one repeated sign.

import { displayWidth } from "../../../../text/width.ts";
import type { Outline } from "../../model/context.ts";
import { type Line, spanOf } from "../../model/lines.ts";
import type { Cursor } from "./cursor.ts";
import { PUNCTUATION } from "./paragraphs.ts";

/** A rule shorter than this is read as ordinary text, unless it is as long as its title. */
const MIN_RULE_LENGTH = 4;

export function isRule(text: string): boolean {
  if (text === "" || text.charCodeAt(text.length - 1) !== text.charCodeAt(0)) return false;
  return PUNCTUATION.test(text) && text === text[0].repeat(text.length);
}

/** Whether the line at an index is a title with only an underline. */
export function isUnderlined(cursor: Cursor, at: number): boolean {
  const rule = cursor.flushText(at + 1);
  if (!isRule(rule)) return false;
  return rule.length >= MIN_RULE_LENGTH || rule.length >= displayWidth(cursor.lines[at].text);
}

/** Whether the rule at an index is a transition or an overline, even a faulty one. */
export function startsWithRule(cursor: Cursor, at: number): boolean {
  const rule = cursor.lines[at].text;
  if (rule.length >= MIN_RULE_LENGTH) return true;
  if (!cursor.flow.outline || cursor.isBlank(at + 1) || isRule(cursor.flushText(at + 1))) {
    return false;
  }
  return cursor.flushText(at + 2) === rule && widthOf(cursor, cursor.lines[at + 1]) <= rule.length;
}

function widthOf(cursor: Cursor, title: Line): number {
  return title.indent - cursor.margin + displayWidth(title.text);
}

export function readUnderlinedTitle(cursor: Cursor): void {
  const start = cursor.at;
  const [title, rule] = cursor.takeTo(start + 2);
  if (rule.text.length < widthOf(cursor, title)) {
    cursor.report("bad-title", start + 1, "the underline is shorter than the title", "lengthen it");
  }
  addTitle(cursor, start, title, rule.text[0]);
}

export function readFromRule(cursor: Cursor): void {
  const start = cursor.at;
  const rule = cursor.line.text;
  if (cursor.isBlank(start + 1)) return readTransition(cursor);
  const under = cursor.flushText(start + 2);
  if (isRule(cursor.flushText(start + 1)) || !isRule(under)) {
    const hint = "underline the title too, or add a blank line to make a transition";
    cursor.report("bad-title", start, "this overline has no title and underline below it", hint);
    cursor.at++;
    return cursor.addFaulty(start);
  }
  const title = cursor.takeTo(start + 3)[1];
  if (under !== rule) {
    const hint = "give both the same sign and length";
    cursor.report("bad-title", start, "the overline and the underline differ", hint);
  } else if (rule.length < widthOf(cursor, title)) {
    cursor.report("bad-title", start, "the overline is shorter than the title", "lengthen both");
  }
  addTitle(cursor, start, title, rule[0] + rule[0]);
}

function readTransition(cursor: Cursor): void {
  const start = cursor.at++;
  if (cursor.flow.outline) {
    cursor.document.hasTransitions = true;
    return cursor.add({ type: "thematicBreak", position: cursor.spanFrom(start) });
  }
  const message = "a transition can't be inside another block";
  cursor.report("misplaced-transition", start, message, "remove its indentation");
  cursor.addFaulty(start);
}

function addTitle(cursor: Cursor, start: number, title: Line, style: string): void {
  const { flow } = cursor;
  const children = cursor.inline([title]);
  const position = cursor.spanFrom(start);
  if (!flow.outline) {
    const hint = "remove its indentation, or use '.. rubric::'";
    cursor.report("bad-title", cursor.at - 1, "a section can't start inside another block", hint);
    return cursor.add({ type: "rubric", children, position });
  }
  cursor.openSection(depthOf(cursor, flow.outline, style, title), children, position);
}

/** Styles get their levels in the order in which they first appear. */
function depthOf(cursor: Cursor, { open, styles }: Outline, style: string, title: Line): number {
  const depth = styles.indexOf(style) + 1 || styles.length + 1;
  const deepest = open.length + 1;
  if (depth <= deepest) {
    styles[depth - 1] = style;
    return depth;
  }
  const wanted = styles[deepest - 1];
  cursor.document.report(
    "bad-title",
    spanOf(title),
    `this title's style skips from level ${open.length} to level ${depth}`,
    `level ${deepest} is ${wanted.length > 1 ? "overlined and " : ""}underlined with ${wanted[0]}`,
  );
  return deepest;
}
