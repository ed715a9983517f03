// With numpydoc, each docstring numbers its references from 1, however many share a page.

import type { Line } from "../../../markup/epytext/lines.ts";

const DEFINITION = /^\.\. +\[([\w.-]+)\]/;
const USE = /(?<=^\.\. )\[([\w.-]{1,100})\]|\[([\w.-]{1,100})\](?=_)/g;

/** Turns the footnotes and citations that a docstring defines into numbered ones named after it. */
export function withOwnFootnotes(lines: Line[], owner: string): Line[] {
  const labels = new Set(lines.flatMap(({ text }) => DEFINITION.exec(text)?.[1] ?? []));
  if (labels.size === 0) return lines;
  const prefix = owner.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-/, "");
  const renamed = (typed: string, defined?: string, used?: string): string => {
    const label = defined ?? used!;
    return labels.has(label) ? `[#${prefix}-${label}]` : typed;
  };
  return lines.map((line) => ({ ...line, text: line.text.replace(USE, renamed) }));
}
