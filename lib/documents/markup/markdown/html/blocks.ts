// Reads a block of HTML.

import type { Context } from "../../model/context.ts";
import { placedText } from "../../model/leaves.ts";
import { joinLines, type Line } from "../../model/lines.ts";
import { Locator } from "../locator.ts";
import type { Reading } from "../reading.ts";
import { type HtmlBuilder, isHarmless, rawHtml } from "./builder.ts";
import { findMarkup, readTag } from "./tags.ts";

/** Whether a block stays HTML, as a whole. MyST's extensions take two kinds even from trusted text. */
function staysRaw(reading: Reading, { document }: Context, html: string): boolean {
  const [first] = findMarkup(html);
  const typed = first && html.slice(0, first[0]).trim() === "" ? html.slice(...first) : "";
  if (document.settings.rawHtml) {
    return !(reading.has("html_image") && /^<img\b/i.test(typed)) &&
      !(reading.has("html_admonition") && /^<div\b.*\badmonition\b/is.test(typed));
  }
  const tag = readTag(typed, (value) => value);
  return tag ? !isHarmless(tag) : typed === "";
}

/** Gives the tags and text of some lines to a builder, which may have elements open from above. */
export function readHtmlBlock(
  reading: Reading,
  context: Context,
  lines: readonly Line[],
  builder: HtmlBuilder,
): void {
  const html = joinLines(lines);
  const isTrusted = context.document.settings.rawHtml;
  if (
    (!isTrusted || builder.depth === 0) && staysRaw(reading, context, html) &&
    !(builder.depth > 0 && endsElement(html))
  ) {
    return builder.addBlock(
      rawHtml(reading, context, html, new Locator(lines).span(0, html.length)),
    );
  }
  const locator = new Locator(lines);
  let copied = 0;
  const addText = (end: number): void => {
    if (end <= copied) return;
    const typed = html.slice(copied, end);
    if (
      reading.has("html_admonition") && typed.trim() !== "" &&
      builder.isIn((_, classes) => /\badmonition\b/.test(classes))
    ) {
      for (const node of context.inline(locator.linesBetween(copied, end))) builder.add(node);
      return;
    }
    const text = builder.keepsSpaces ? typed : typed.replace(/\n[ \t]+/g, "\n");
    builder.add(placedText(reading.scanner.decode(text), locator.span(copied, end)));
  };
  for (const [start, end] of findMarkup(html)) {
    addText(start);
    builder.addMarkup(html.slice(start, end), locator.span(start, end));
    copied = end;
  }
  addText(html.length);
}

/** Whether some HTML has the end of a harmless block that it does not start. */
function endsElement(html: string): boolean {
  const count = (pattern: RegExp): number => html.match(pattern)?.length ?? 0;
  return count(/<\/(?:div|p|details|td|li|center|figure)>/gi) >
    count(/<(?:div|p|details|td|li|center|figure)\b/gi);
}
