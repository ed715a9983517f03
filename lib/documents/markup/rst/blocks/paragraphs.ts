// Paragraphs, and the blocks that are shown as typed.

import type { CodeNode } from "../../../tree/nodes.ts";
import { trimDoctest } from "../../model/doctest.ts";
import { type Block, blockOf, spanOfAll, textOf, withText } from "../../model/lines.ts";
import { isEscaped } from "../../model/names.ts";
import type { Cursor } from "./cursor.ts";

/** The characters that can underline a title or quote a literal block. */
export const PUNCTUATION = /^[!-/:-@[-`{-~]/;

export function readParagraph(cursor: Cursor): void {
  let end = cursor.at + 1;
  while (cursor.flushText(end) !== "") end++;
  const lines = cursor.takeTo(end);
  const position = spanOfAll(lines);
  const last = lines[lines.length - 1];
  const leadsIn = last.text.endsWith("::") && !isEscaped(last.text, last.text.length - 2);
  if (leadsIn) {
    // `word::` is shown as `word:`, and `word ::` as `word`.
    const text = /(?:^| )::$/.test(last.text) ? last.text.slice(0, -2) : last.text.slice(0, -1);
    if (text === "") lines.pop();
    else lines[lines.length - 1] = withText(last, text.trimEnd(), last.indent, 0);
  }
  if (lines.length > 0) cursor.add({ type: "paragraph", children: cursor.inline(lines), position });
  if (cursor.isIndented(end)) {
    const hint = "add a blank line before it, or line it up with the paragraph";
    cursor.report("unexpected-indent", end, "this line is indented within a paragraph", hint);
  }
  if (leadsIn) readLiteralBlock(cursor);
}

function readLiteralBlock(cursor: Cursor): void {
  const start = cursor.nextText(cursor.at);
  if (cursor.isIndented(start)) {
    addLiteral(cursor, blockOf(cursor.takeIndented()));
    cursor.expectBlankAfter("a literal block");
  } else if (PUNCTUATION.test(cursor.flushText(start))) {
    cursor.at = start;
    const mark = cursor.line.text[0];
    let end = start + 1;
    while (cursor.flushText(end)[0] === mark) end++;
    addLiteral(cursor, blockOf(cursor.takeTo(end)));
    cursor.expectBlankAfter(`a literal block whose lines start with ${mark}`);
  } else {
    const at = start < cursor.lines.length ? start : cursor.at - 1;
    const hint = "indent the block, or end the paragraph with one colon";
    cursor.report("missing-content", at, "no literal block follows the '::'", hint);
  }
}

function addLiteral(cursor: Cursor, block: Block): void {
  const node: CodeNode = { type: "code", value: textOf(block), position: spanOfAll(block.lines) };
  if (cursor.document.language) node.lang = cursor.document.language;
  cursor.add(trimDoctest(cursor.document, node));
}

export function readDoctest(cursor: Cursor): void {
  const start = cursor.at;
  let end = start + 1;
  while (!cursor.isBlank(end)) end++;
  const value = textOf({ lines: cursor.takeTo(end), margin: cursor.margin });
  const position = cursor.spanFrom(start);
  cursor.add(
    trimDoctest(cursor.document, { type: "code", value, lang: "pycon", doctest: true, position }),
  );
}
