import { FIELD } from "../../markup/epytext/blocks.ts";
import type { Line } from "../../markup/epytext/lines.ts";
import type { DocstringFormat } from "./docstring.ts";
import { isListTag } from "./fields.ts";
import { findColonList } from "./google.ts";
import { findHeading } from "./headings.ts";
import { followsBlank, skipBlock } from "./shapes.ts";
import { kindOfTitle } from "./titles.ts";

const EPYTEXT_TAGS = /^(?:see|since|note|author|version|deprecated|warning|todo)$/;
const EPYTEXT_MARK = /(?:^|[\s(])(?:[LC]\{[^\s{}\d]|[BIU]\{[A-Za-z]{2})/;
const ZOPE_LINK = /\w":(?:https?|mailto):/;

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
export function detectFormat(lines: readonly Line[]): DocstringFormat {
  const found = new Set<DocstringFormat | undefined>();
  const prose: string[] = [];
  for (let index = 0; index < lines.length; index = skipBlock(lines, index)) {
    if (!lines[index].text) continue;
    found.add(formatOfLine(lines, index));
    prose.push(lines[index].text);
  }
  const bySections = (["epytext", "numpy", "google"] as const).find((format) => found.has(format));
  if (bySections) return bySections;
  const text = prose.join("\n");
  if (/`|^:\w/m.test(text)) return "restructuredtext";
  if (EPYTEXT_MARK.test(text)) return "epytext";
  return ZOPE_LINK.test(text) ? "structuredtext" : "restructuredtext";
}
