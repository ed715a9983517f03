import { type Line, restOf } from "../../markup/epytext/lines.ts";
import type { DraftText } from "./draft.ts";
import { BULLET, EXPLICIT, followsBlank, RULE } from "./shapes.ts";
import { kindOfTitle } from "./titles.ts";

const MARKDOWN_HEADING = /^#{2,6}(?= +\w)/;

/** A title, as the start of a section. */
export interface Heading {
  section: DraftText & { title: Line };
  end: number;
}

function heading(title: Line, underline: string, end: number): Heading {
  const text = title.text.replace(/(?<!:):$/, "");
  return { section: { kind: "text", title: { ...title, text }, underline, lines: [] }, end };
}

/** Recognises a title that is underlined, and perhaps overlined, or that starts with `##`. */
export function findHeading(lines: readonly Line[], index: number): Heading | undefined {
  const first = lines[index];
  const second: Line | undefined = lines[index + 1];
  const apart = followsBlank(lines, index);
  const hashes = MARKDOWN_HEADING.exec(first.text)?.[0];
  if (hashes) return apart ? heading(restOf(first, hashes.length), hashes, index + 1) : undefined;
  if (!second?.text) return undefined;
  if (RULE.test(first.text)) {
    const boxed = apart && lines[index + 2]?.text === first.text && first.text.length > 3;
    return boxed ? heading(second, first.text.slice(0, 2), index + 3) : undefined;
  }
  if (!RULE.test(second.text) || EXPLICIT.test(first.text)) return undefined;
  const isKnown = kindOfTitle(first.text.replace(/:$/, "")) !== undefined;
  const fits = apart && second.indent === first.indent && !first.text.startsWith(">>>") &&
    second.text.length >= first.text.length - (BULLET.test(first.text) ? 0 : 3);
  return isKnown || fits ? heading(first, second.text[0], index + 2) : undefined;
}
