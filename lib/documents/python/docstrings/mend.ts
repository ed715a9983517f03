// Few docstrings were ever checked by a parser. This gives their lines the blank lines and the
// indentation that reStructuredText needs to read them as a person does.

import {
  endOfIndented,
  findLine,
  leastIndent,
  type Line,
  trimLines,
} from "../../markup/epytext/lines.ts";
import {
  asLiteral,
  BULLET,
  CALLOUT,
  FIELD,
  findVerbatim,
  followsBlank,
  isTransition,
  looksPreformatted,
  type Verbatim,
} from "./shapes.ts";
import {
  boxAsAdmonition,
  calloutAsDirective,
  fenceAsDirective,
  type IsReferredTo,
  mendVerbatim,
} from "./verbatim.ts";

/** A line such as `name -- text`, which starts a paragraph though no blank line is above it. */
const DEFINITION = /^\S+(?:,? \S+)? +-- |^[\w*`'"]\S* +- |^[\w*`'"]\S*: +\S|^\w+ : \S/;
/** A line with a gap in it that is too wide for prose, and with no markup. */
const COLUMNS = /^(?![-*+:|] |\d+[.)] |:\w)(?![^`]*`).*[^\s.] {3}/;
/** An assignment, a call, an `assert` or an import, or a line of a legend such as `0 = off`. */
const STATEMENT =
  /^(?![^`]*`)(?:[\w.]+(?:\[[^\]]*\])? [-+]?= \S|[\w.]+\(.*\)$|assert .* (?:==|is|in) |(?:from [\w.]+ )?import [\w.]+(?: as \w+|(?:, \w+)*)$)/;
/** The most words in a term. A longer line above an indented one is the start of a sentence. */
const TERM_WORDS = 4;
/** How many lines of a block are examined. The bound keeps deep nesting linear in time. */
const JUDGED_LINES = 200;

/** The paragraph that is being read. */
interface Paragraph {
  kind: "text" | "item" | "field" | "definition";
  /** The indentation of its first line, and that of the text after any marker. */
  indent: number;
  textIndent: number;
  /** How many lines it has so far. */
  count: number;
}

function kindOf({ text }: Line): Paragraph["kind"] {
  if (BULLET.test(text)) return "item";
  if (FIELD.test(text)) return "field";
  return DEFINITION.test(text) ? "definition" : "text";
}

class Mender {
  readonly #lines: readonly Line[];
  readonly #loose: boolean;
  readonly #isReferredTo: IsReferredTo;
  readonly #mended: Line[] = [];
  /** The indentation of the text in each block that is still open, from the outside in. */
  readonly #margins: number[];
  #paragraph: Paragraph | undefined;
  #next = 0;

  constructor(lines: readonly Line[], loose: boolean, isReferredTo: IsReferredTo) {
    this.#isReferredTo = isReferredTo;
    this.#lines = lines;
    this.#loose = loose;
    this.#margins = [leastIndent(lines)];
  }

  mend(): Line[] {
    while (this.#next < this.#lines.length) {
      const line = this.#lines[this.#next];
      const verbatim = line.text ? findVerbatim(this.#lines, this.#next) : undefined;
      if (!line.text) this.#addBlank(line);
      else if (verbatim && !this.#isEllipsis(line)) this.#addVerbatim(verbatim);
      else if (isTransition(this.#lines, this.#next)) this.#addRule(line);
      else if (this.#opensCallout(line)) this.#addCallout(line);
      else this.#addText(line);
    }
    return this.#mended;
  }

  /** Whether two dots start a line only because a range such as `1 .. 9` was wrapped there. */
  #isEllipsis({ text }: Line): boolean {
    return this.#paragraph !== undefined && /^\.\.(?:$| [^[_|])/.test(text) && !text.includes("::");
  }

  #addBlank(line: Line): void {
    this.#mended.push(line);
    this.#paragraph = undefined;
    this.#next++;
  }

  #separate(): void {
    const last = this.#mended.at(-1);
    if (last?.text) this.#mended.push({ ...last, text: "" });
    this.#paragraph = undefined;
  }

  #addApart(block: readonly Line[]): void {
    this.#separate();
    for (const line of block) this.#mended.push(line);
    this.#separate();
  }

  #take(end: number): Line[] {
    const taken = this.#lines.slice(this.#next, end);
    this.#next = end;
    return taken;
  }

  #addVerbatim({ kind, end }: Verbatim): void {
    const block = boxAsAdmonition(this.#take(end));
    if (kind === "fence") this.#addApart(fenceAsDirective(block));
    else if (this.#loose) this.#addApart(mendVerbatim(kind, block, this.#isReferredTo));
    else for (const line of block) this.#mended.push(line);
  }

  /**
   * Passes a horizontal rule through the parser as a comment, since a list item may not hold a
   * transition.
   */
  #addRule(line: Line): void {
    this.#addApart([`.. ${line.text}`, "", ".."].map((text) => ({ ...line, text })));
    this.#next++;
  }

  #opensCallout({ text, indent }: Line): boolean {
    if (!this.#loose || !CALLOUT.test(text)) return false;
    const below = this.#lines[findLine(this.#lines, this.#next + 1, (line) => line.text !== "")];
    return below !== undefined && below.indent > indent;
  }

  /** Turns `!!! note` into a directive. Its body is then mended as usual, at its own margin. */
  #addCallout(line: Line): void {
    this.#addApart([calloutAsDirective(line)]);
    this.#next = findLine(this.#lines, this.#next + 1, ({ text }) => text !== "");
    this.#margins.push(line.indent, this.#lines[this.#next].indent);
  }

  #addText(line: Line): void {
    const continues = this.#paragraph !== undefined && this.#continues(line, this.#paragraph);
    if (!continues && this.#loose && this.#addPreformatted(line)) return;
    const paragraph = continues ? this.#paragraph! : this.#open(line);
    const indent = continues && this.#loose ? paragraph.textIndent : line.indent;
    this.#mended.push(indent === line.indent ? line : { ...line, indent });
    paragraph.count++;
    this.#next++;
    if (line.text.endsWith("::")) this.#addLiteral(Math.min(line.indent, paragraph.indent), indent);
  }

  /** Whether a line goes on with the paragraph straight above it, whatever its indentation. */
  #continues(line: Line, paragraph: Paragraph): boolean {
    const above = this.#lines[this.#next - 1];
    const announced = above.text.endsWith(":");
    if (FIELD.test(line.text) || line.indent < paragraph.indent) return false;
    if (BULLET.test(line.text)) {
      const below = this.#lines[this.#next + 1];
      const inList = paragraph.kind === "item" || (below && BULLET.test(below.text));
      return !inList && !announced && line.indent === above.indent;
    }
    if (line.indent === paragraph.indent) {
      if (DEFINITION.test(line.text) && (announced || paragraph.kind === "definition")) {
        return false;
      }
      return paragraph.kind !== "item" || !/[.:]$/.test(above.text);
    }
    if (line.indent <= above.indent) return true;
    return !announced && !this.#isTerm(paragraph, above);
  }

  #isTerm({ kind, count }: Paragraph, { text }: Line): boolean {
    if (count > 1 || kind === "item" || kind === "field" || text.endsWith(",")) return false;
    if (kind === "definition") return /^\w+ : /.test(text);
    return text.includes(" : ") || text.endsWith("`") || text.split(" ").length <= TERM_WORDS;
  }

  #open(line: Line): Paragraph {
    const above = this.#paragraph;
    const marker = BULLET.exec(line.text)?.[0] ?? "";
    const kind = kindOf(line);
    const isDescription = above !== undefined && line.indent > above.indent && !marker &&
      this.#isTerm(above, this.#lines[this.#next - 1]) && !this.#isAnnounced();
    if (this.#loose && !isDescription) this.#separate();

    const textIndent = kind === "field" ? this.#fieldMargin(line) : line.indent + marker.length;
    while (this.#margins.length > 1 && this.#margins.at(-1)! >= line.indent) this.#margins.pop();
    this.#margins.push(line.indent, textIndent);

    return this.#paragraph = { kind, indent: line.indent, textIndent, count: 0 };
  }

  /** A field's body has the indentation of its second line. */
  #fieldMargin(line: Line): number {
    const below = this.#lines[this.#next + 1];
    const next = below?.text ? below : this.#lines[this.#next + 2];
    return Math.max(next?.indent ?? 0, line.indent + 1);
  }

  #isAnnounced(): boolean {
    return this.#lines[this.#next - 1]?.text.endsWith(":");
  }

  /** Makes an indented block a literal one if it looks like code or is aligned by hand. */
  #addPreformatted(line: Line): boolean {
    if (!followsBlank(this.#lines, this.#next) && !this.#isAnnounced()) return false;
    while (this.#margins.length > 1 && this.#margins.at(-1)! > line.indent) this.#margins.pop();
    const margin = this.#margins.at(-1)!;
    if (line.indent <= margin) {
      return (followsBlank(this.#lines, this.#next) && this.#addShaped(line, COLUMNS)) ||
        this.#addShaped(line, STATEMENT);
    }
    const start = this.#lines.slice(this.#next, this.#next + JUDGED_LINES);
    if (!looksPreformatted(trimLines(start.slice(0, endOfIndented(start, 0, margin))))) {
      return false;
    }
    this.#addApart(asLiteral(this.#take(endOfIndented(this.#lines, this.#next, margin)), margin));
    return true;
  }

  /** Makes a paragraph a literal block if all its lines match `shape`. */
  #addShaped({ indent }: Line, shape: RegExp): boolean {
    // If the line above matches too, this paragraph has been examined already.
    if (shape.test(this.#lines[this.#next - 1]?.text ?? "")) return false;
    const ends = (line: Line) => line.indent !== indent || !shape.test(line.text);
    const end = findLine(this.#lines, this.#next, ends);
    if (end - this.#next < 2 || this.#lines[end]?.text) return false;
    this.#addApart(mendVerbatim("drawing", this.#take(end), this.#isReferredTo));
    return true;
  }

  /** Adds the literal block that follows `::`, indented deeper than the paragraph before it. */
  #addLiteral(outer: number, textIndent: number): void {
    const start = this.#next;
    const first = this.#lines[start]?.text ? this.#lines[start] : this.#lines[start + 1];
    const indent = Math.max(textIndent, this.#paragraph!.textIndent);
    const edge = first && first.indent > indent ? indent : outer;
    const block = this.#take(endOfIndented(this.#lines, start, this.#loose ? edge : indent));
    const shift = Math.max(0, indent + 1 - leastIndent(block));
    if (this.#loose) {
      this.#addApart(block.map((line) => ({ ...line, indent: line.indent + shift })));
    } else for (const line of block) this.#mended.push(line);
    if (block.length > 0) this.#paragraph = undefined;
  }
}

/** Turns Markdown fences into directives and, if `loose`, mends the rest as well. */
export function mendLines(
  lines: readonly Line[],
  loose: boolean,
  isReferredTo: IsReferredTo,
): Line[] {
  return new Mender(lines, loose, isReferredTo).mend();
}
