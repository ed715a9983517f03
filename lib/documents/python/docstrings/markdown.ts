// Markdown, with Google's and NumPy's sections over it, as mkdocstrings and pdoc read it.

import { joinLines, leastIndent, type Line, positionOf } from "../../markup/epytext/lines.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { replaceNodes } from "../../tree/walk.ts";
import { backticks } from "./backticks.ts";
import type { Format, Reading } from "./draft.ts";
import { Excerpt } from "./excerpt.ts";
import { google } from "./google.ts";
import { numpy } from "./numpy.ts";
import { findVerbatim, followsBlank } from "./shapes.ts";

/** Puts a fence round each `>>>` session, which Markdown would take for three quotations. */
function withSessionsFenced(lines: readonly Line[]): Line[] {
  const fenced: Line[] = [], margin = leastIndent(lines);
  for (let index = 0; index < lines.length;) {
    const { kind, end = index + 1 } = findVerbatim(lines, index) ?? {};
    const isCodeAlready = lines[index].indent >= margin + 4 && followsBlank(lines, index);
    const fence = (text: string): Line => ({
      ...lines[end - 1],
      indent: lines[index].indent,
      text,
    });
    const isSession = kind === "doctest" && !isCodeAlready;
    if (isSession) fenced.push({ ...lines[index], text: `${SESSION_FENCE}pycon` });
    for (const line of lines.slice(index, end)) fenced.push(line);
    if (isSession) fenced.push(fence(SESSION_FENCE));
    index = end;
  }
  return fenced;
}

const SESSION_FENCE = "~".repeat(9);

/** Code that looks like a name may be one, and a heading starts no section of the page. */
function respell(node: TreeNode): TreeNode | TreeNode[] | undefined {
  const { position } = node;
  switch (node.type) {
    case "inlineCode": {
      const guess = backticks(node.value);
      return guess.type === "crossReference" ? { ...guess, implicit: true, position } : undefined;
    }
    case "code":
      return node.value.startsWith(">>>") ? { ...node, lang: "pycon", doctest: true } : undefined;
    case "heading":
      return { type: "rubric", children: node.children, position };
    case "section":
      return node.children;
  }
}

function parsePart(lines: readonly Line[], { parseMarkdown, report }: Reading): TreeNode[] {
  // Google's sections put these two colons above what they have found to be code.
  if (lines[0].text === "::" && lines.length > 2) {
    const code = lines.slice(2);
    return [{ type: "code", value: joinLines(code), position: positionOf(code) }];
  }
  const excerpt = new Excerpt(withSessionsFenced(lines));
  const tree = parseMarkdown!(excerpt.text, {
    onProblem: (problem) => report(excerpt.place(problem)),
  });
  excerpt.relocate(tree);
  return replaceNodes(tree, respell, ({ type }) => type !== "link" && type !== "crossReference")
    .children;
}

export const markdown: Format = {
  finders: [...new Set([...numpy.finders, ...google.finders])],
  parse: (parts, reading) =>
    reading.parseMarkdown
      ? parts.map(({ lines }) => parsePart(lines, reading))
      : google.parse(parts, reading),
};
