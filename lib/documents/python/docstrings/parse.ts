import { type Line, readLines, trimLines } from "../../markup/epytext/lines.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { TextPlace } from "../read/model.ts";
import { placeInFile } from "../read/place.ts";
import { codePointsIn } from "./columns.ts";
import { cutSections } from "./cut.ts";
import { chooseFormat } from "./detect.ts";
import type {
  Docstring,
  DocstringEntry,
  DocstringFormat,
  DocstringSection,
  MarkdownParser,
} from "./docstring.ts";
import type { DraftEntry, DraftSection, MarkupLines, Reading } from "./draft.ts";
import { FORMATS } from "./formats.ts";
import { withoutMeta } from "./meta.ts";
import { typeSpans } from "./names.ts";
import { takeDefinitions, withReferenceLinks } from "./reference_links.ts";
import { summarize } from "./summary.ts";
import type { PythonProblem } from "../problems.ts";

/** Options for {@linkcode parseDocstring}. */
export interface DocstringOptions {
  /** The docstring's format. By default it is detected. */
  format?: DocstringFormat;
  /**
   * The `parseMarkdown` of `./markdown`. Without it, the format `markdown` knows only the fences,
   * headings and links that the other formats do.
   */
  parseMarkdown?: MarkdownParser;
  /** Where the text stands in its file. By default, at the start. */
  place?: TextPlace;
  /** Hears the faults in the markup, in source order, each at its place in the file. */
  onProblem?: (problem: PythonProblem) => void;
  /** Where the format is detected, hears each unknown role or directive that is no clear slip. */
  onDoubt?: (problem: PythonProblem) => void;
}

/** The blocks that each part of a draft was parsed into. */
type Parsed = ReadonlyMap<readonly Line[] | Line, TreeNode[]>;

/**
 * A title or a type is parsed as markup only if it matches this, since `*` and `|` are plain text
 * there.
 */
const MARKS = /`|[A-Z]\{/;

/** A docstring's lines, each with its place in the file. */
export function linesOf(text: string, place: TextPlace | undefined): Line[] {
  const lines = readLines(text);
  if (place) {
    for (const { start } of lines) {
      Object.assign(start, placeInFile(place, start.line, start.column));
    }
  }
  return trimLines(lines);
}

/** The parts of a draft that hold markup, under the keys by which `Parsed` has them. */
function partsOf(draft: readonly DraftSection[]): Map<readonly Line[] | Line, MarkupLines> {
  const parts = new Map<readonly Line[] | Line, MarkupLines>();
  for (const section of draft) {
    if (section.kind === "text") {
      const { title, underline, lines } = section;
      if (title && MARKS.test(title.text)) parts.set(title, { lines: [title] });
      if (lines.length > 0) parts.set(lines, { lines, title: underline && title?.text });
      continue;
    }
    for (const { type, description } of section.entries) {
      if (type.some(({ text }) => MARKS.test(text))) parts.set(type, { lines: type });
      if (description.length > 0) parts.set(description, { lines: description });
    }
  }
  return parts;
}

function onlyParagraph(blocks: readonly TreeNode[] = []): TreeNode[] | undefined {
  return blocks.length === 1 && blocks[0].type === "paragraph" ? blocks[0].children : undefined;
}

function finishEntry(entry: DraftEntry, parsed: Parsed): DocstringEntry {
  const [head, ...more] = parsed.get(entry.type) ?? [];
  const blocks = parsed.get(entry.description) ?? [];
  const { line, column } = entry.first.start;
  // Only the first paragraph is the type. Any further blocks move into the description.
  const [type, description] = head?.type === "paragraph"
    ? [head.children, [...more, ...blocks]]
    : [typeSpans(entry.type.map(({ text }) => text).join(" ")), blocks];
  return { names: entry.names, type, description, line, column };
}

function finishSections(draft: readonly DraftSection[], parsed: Parsed): DocstringSection[] {
  const underlines: string[] = [];
  return draft.map((section) => {
    if (section.kind !== "text") {
      const entries = section.entries.map((entry) => finishEntry(entry, parsed));
      return { kind: section.kind, title: section.title, entries };
    }
    const children = parsed.get(section.lines) ?? [];
    if (!section.title) return { kind: "text", children };
    const title = onlyParagraph(parsed.get(section.title)) ??
      [{ type: "text", value: section.title.text }];
    if (!section.underline) return { kind: "text", title, children };
    if (!underlines.includes(section.underline)) underlines.push(section.underline);
    return { kind: "text", title, level: underlines.indexOf(section.underline) + 1, children };
  });
}

function readAs(format: DocstringFormat, typed: readonly Line[], reading: Reading): Docstring {
  const mayLink = format !== "plaintext" && /\][[:]/.test(reading.text);
  const [lines, definitions] = mayLink ? takeDefinitions(typed, reading.text) : [typed];
  const { finders, parse } = FORMATS[format];
  const draft = cutSections(lines, finders);
  const parts = partsOf(draft);
  const blocks = parts.size > 0 ? parse([...parts.values()], reading) : [];
  const parsed = new Map(
    [...parts.keys()].map((
      key,
      rank,
    ) => [key, definitions ? withReferenceLinks(blocks[rank], definitions) : blocks[rank]]),
  );
  const sections = finishSections(draft, parsed);
  return { format, summary: summarize(sections), sections };
}

/**
 * Parses a docstring that is cleaned as `inspect.cleandoc` does. Any text is valid: one that its
 * format can't make sense of comes back whole, as `plaintext`, and `onProblem` hears why.
 */
export function parseDocstring(text: string, options: DocstringOptions = {}): Docstring {
  const lines = linesOf(options.format === "plaintext" ? text : withoutMeta(text), options.place);
  const problems: PythonProblem[] = [];
  const inCodePoints = codePointsIn(lines);
  let failed = false;
  const reading: Reading = {
    text,
    parseMarkdown: options.parseMarkdown,
    declared: options.format !== undefined,
    report: (problem) => problems.push(inCodePoints(problem)),
    doubt: (problem) => options.onDoubt?.(inCodePoints(problem)),
    giveUp: () => failed = true,
  };
  const docstring = readAs(chooseFormat(lines, options.format), lines, reading);
  problems.sort((a, b) => a.line - b.line || a.column - b.column);
  for (const problem of problems) options.onProblem?.(problem);
  return failed ? readAs("plaintext", lines, reading) : docstring;
}
