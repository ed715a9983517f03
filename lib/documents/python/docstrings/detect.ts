import { FIELD } from "../../markup/epytext/blocks.ts";
import type { Line } from "../../markup/epytext/lines.ts";
import type { DocstringFormat } from "./docstring.ts";
import { isListTag } from "./fields.ts";
import { findColonList } from "./google.ts";
import { findHeading } from "./headings.ts";
import { followsBlank, skipBlock } from "./shapes.ts";
import { kindOfTitle } from "./titles.ts";

const EPYTEXT_TAGS = /^(?:see|since|note|author|version|deprecated|warning|todo)$/;
const EPYTEXT_MARK = /(?:^|[\s("'.])(?:[LC]\{[^\s{}\d]|[BIU]\{\.?[A-Za-z]{2})/;
/** A link, a `#name#`, or the letter `o` as a bullet. */
const ZOPE_MARK = /\w":(?:https?|mailto):|(?:^|\s)#[A-Za-z_][\w.]*(?:\(\))?#(?!\w)|^o [A-Z']/m;
/** A field, or a backtick that closes something, unlike that of `this'. */
const RST_MARK = /[^\s(`]`|^:\w/m;

function formatOfLine(lines: readonly Line[], index: number): DocstringFormat | undefined {
  const { text, indent } = lines[index];
  const tag = FIELD.exec(text)?.[1];
  if (tag && (isListTag(tag) || EPYTEXT_TAGS.test(tag))) return "epytext";
  if (kindOfTitle(findHeading(lines, index)?.section.title.text ?? "")) return "numpy";
  if (!text.endsWith(":") || !kindOfTitle(text.slice(0, -1).trimEnd())) return undefined;
  const below = lines[index + 1];
  const hasBody = followsBlank(lines, index) && below?.text && below.indent > indent;
  return hasBody || findColonList(lines, index) ? "google" : undefined;
}

/** Guesses a docstring's format. Prose is read as reStructuredText, which changes it least. */
function detectFormat(lines: readonly Line[]): DocstringFormat {
  const found = new Set<DocstringFormat | undefined>();
  const prose: string[] = [];
  for (let index = 0; index < lines.length; index = skipBlock(lines, index)) {
    if (!lines[index].text) continue;
    found.add(formatOfLine(lines, index));
    prose.push(lines[index].text);
  }
  if (found.has("epytext")) return "epytext";
  if (found.has("numpy")) return "numpy";
  const text = prose.join("\n");
  const hasRstMark = RST_MARK.test(text);
  if (!hasRstMark && ZOPE_MARK.test(text)) return "structuredtext";
  if (found.has("google")) return "google";
  return !hasRstMark && EPYTEXT_MARK.test(text) ? "epytext" : "restructuredtext";
}

/**
 * Chooses the format. NumPy's sections are recognised even if `restructuredtext` is declared, as
 * pandas does.
 */
export function chooseFormat(lines: readonly Line[], declared?: DocstringFormat): DocstringFormat {
  if (declared === undefined) return detectFormat(lines);
  return declared === "restructuredtext" && detectFormat(lines) === "numpy" ? "numpy" : declared;
}
