import { type Line, trimLines } from "../../markup/epytext/lines.ts";
import type { DraftField, DraftSection, DraftText, Finder, Found } from "./draft.ts";
import { gatherFields } from "./fields.ts";
import { skipBlock } from "./shapes.ts";

function find(
  lines: readonly Line[],
  index: number,
  finders: readonly Finder[],
): Found | undefined {
  if (!lines[index].text) return undefined;
  for (const finder of finders) {
    const found = finder(lines, index);
    if (found) return found;
  }
}

/** Cuts a docstring into the sections that the finders recognise, and the text between them. */
export function cutSections(lines: readonly Line[], finders: readonly Finder[]): DraftSection[] {
  const sections: (DraftSection | DraftField)[] = [];
  let running: DraftText | undefined;
  let index = 0;
  while (index < lines.length) {
    const found = find(lines, index, finders);
    if (found) {
      const { section } = found;
      sections.push(section);
      running = section.kind === "text" && section.underline ? section : undefined;
      index = found.end;
      continue;
    }
    if (!running && lines[index].text) sections.push(running = { kind: "text", lines: [] });
    for (const end = skipBlock(lines, index); index < end; index++) {
      running?.lines.push(lines[index]);
    }
  }
  for (const section of sections) {
    if (section.kind === "text") section.lines = trimLines(section.lines);
  }
  return gatherFields(sections);
}
