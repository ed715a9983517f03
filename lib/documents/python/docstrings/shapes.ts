// What lines look like, for cutting a docstring into sections and for mending it.

import { endOfIndented, findLine, type Line } from "../../markup/epytext/lines.ts";

/** The marker of a list item, with the spaces after it. */
export const BULLET = /^(?:[-*+•]|(?:\d{1,3}|#|[a-z])[.)]|\((?:\d{1,3}|[a-z])\)) +/;
/** A directive, comment, target or footnote. */
export const EXPLICIT = /^\.\.(?: |$)/;
/** The name of a reStructuredText field. */
export const FIELD = /^:[^\s:`][^:`]*:(?= |$)/;

/** A line that underlines a title, or divides the text. */
export const RULE =
  /^(?:={3,}|-{3,}|~{3,}|\^{3,}|\*{3,}|\+{3,}|#{3,}|"{3,}|'{3,}|_{3,}|\.{4,}|`{4,})$/;

const FENCE = /^(?:```+ ?([\w+#.-]*)|~~~+ ?([a-z][\w+#.-]*))(?: [^`]*)?$/;
const BARE_TILDES = "~~~";
const GRID_BORDER = /^\+[-=][-=+]*\+$/;
/** The second line of a Markdown table. */
const PIPE_BORDER = /^(?=.*\|)[|: ]*---[-|: ]*$/;
/** An admonition as MkDocs has it, with its kind and its title. */
export const CALLOUT = /^(?:!!!|\?\?\?\+?) +([A-Za-z][\w-]*)(?: +(.+))?$/;
const SIMPLE_BORDER = /^=+ [= ]*=$/;

/** A block whose lines are kept as typed. No section can start inside it. */
export interface Verbatim {
  kind: "fence" | "doctest" | "table" | "drawing" | "explicit";
  /** The index of the line after them. */
  end: number;
}

/** Whether a line is the first, or has a blank one above it. */
export function followsBlank(lines: readonly Line[], index: number): boolean {
  return !lines[index - 1]?.text;
}

/** Whether a line is a rule with no text next to it. */
export function isTransition(lines: readonly Line[], index: number): boolean {
  return RULE.test(lines[index].text) && followsBlank(lines, index) && !lines[index + 1]?.text;
}

/** The language that a Markdown fence names, which may be empty. */
export function fenceLanguage({ text }: Line): string {
  const [, afterTicks, afterTildes] = FENCE.exec(text) ?? [];
  return afterTicks ?? afterTildes ?? "";
}

/** Whether a line closes the fence that another opens. */
export function closesFence(opening: Line, { text }: Line): boolean {
  return /^(?:`+|~+)$/.test(text) && text.startsWith(/^`+|^~+/.exec(opening.text)![0]);
}

function opensFence(lines: readonly Line[], index: number): boolean {
  const { text } = lines[index];
  // Anywhere else, tildes underline a title.
  if (text === BARE_TILDES) {
    return followsBlank(lines, index) || lines[index - 1].text.endsWith(":");
  }
  return FENCE.test(text);
}

/** A simple table may hold blank lines, so it runs to a border that has none of its rows below. */
function endOfSimpleTable(lines: readonly Line[], start: number): number {
  const isLast = (line: Line, index: number) =>
    SIMPLE_BORDER.test(line.text) && !lines[index + 1]?.text;
  return Math.min(findLine(lines, start + 1, isLast) + 1, lines.length);
}

/**
 * Whether lines are a grid table. With no header row, nested boxes or a ruler of bits are a
 * drawing.
 */
function isGridTable(rows: readonly Line[]): boolean {
  const isRow = ({ text, indent }: Line) => indent === rows[0].indent && /^[+|]/.test(text);
  if (!rows.every(isRow)) return false;
  return rows.some(({ text }) => text.startsWith("+=")) ||
    !rows.some(({ text }) => /^\|.*\+-{2}|^\+-\+-\+/.test(text));
}

/** Recognises a fence, a `>>>` session, a table or drawing, or a directive and its kin. */
export function findVerbatim(lines: readonly Line[], index: number): Verbatim | undefined {
  const first = lines[index];
  const { text, indent } = first;
  if (/^>>>(?: |$)/.test(text) || GRID_BORDER.test(text)) {
    const end = findLine(lines, index + 1, (line) => !line.text || line.indent < indent);
    if (text.startsWith(">")) return { kind: "doctest", end };
    return { kind: isGridTable(lines.slice(index, end)) ? "table" : "drawing", end };
  }
  if (text.includes("|") && PIPE_BORDER.test(lines[index + 1]?.text ?? "")) {
    return { kind: "drawing", end: findLine(lines, index, (line) => !line.text.includes("|")) };
  }
  if (EXPLICIT.test(text)) {
    return { kind: "explicit", end: endOfIndented(lines, index + 1, indent) };
  }
  if (SIMPLE_BORDER.test(text) && followsBlank(lines, index)) {
    return { kind: "table", end: endOfSimpleTable(lines, index) };
  }
  if (!opensFence(lines, index)) return undefined;
  const closing = findLine(lines, index + 1, (line) => closesFence(first, line));
  return { kind: "fence", end: Math.min(closing + 1, lines.length) };
}

/** The index after the block that starts at a line, so that no section is looked for inside it. */
export function skipBlock(lines: readonly Line[], index: number): number {
  const { text, indent } = lines[index];
  if (!text) return index + 1;
  const owns = text.endsWith("::") || BULLET.test(text);
  return findVerbatim(lines, index)?.end ??
    (owns ? endOfIndented(lines, index + 1, indent) : index + 1);
}

const MARKUP = /`|^>>>|^\.\. |::$|^\| |\*\*\w[^*]*\w\*\*/;
const CODE = /[={}<>|\\$#]|\w[([]|\S {3}|[^.:?!] {2}\S|^\S+ +--? |^--?\w|;$/;
/** A line of prose that is shorter than this was not wrapped: its author chose to end it. */
const WRAPPED_LENGTH = 36;

/** Whether an indented block is code or is laid out by hand, so that its lines must be kept. */
export function looksPreformatted(block: readonly Line[]): boolean {
  const first = block[0]?.text ?? "";
  const verbatim = findVerbatim(block, 0);
  if (verbatim) return verbatim.kind === "drawing";
  if (BULLET.test(first) || FIELD.test(first)) return false;
  if (block.some(({ text }) => MARKUP.test(text))) return false;
  const filled = block.filter(({ text }) => text);
  const marked = block.filter(({ text }, index) =>
    CODE.test(text) || (text && text.length < WRAPPED_LENGTH && block[index + 1]?.text)
  );
  const isSentence = /^[A-Z][a-z]* [a-z]/.test(first) && /[a-z)]\.$/.test(filled.at(-1)!.text);
  return !isSentence && marked.length * 3 >= filled.length;
}

/** Makes a block a literal one by putting `::` above it, at a smaller indent. */
export function asLiteral(block: readonly Line[], indent: number): Line[] {
  return [{ ...block[0], text: "::", indent }, { ...block[0], text: "" }, ...block];
}
