import type { ListNode, ParentNode, TreeNode } from "../../tree/nodes.ts";
import { parseInline } from "./inline.ts";
import {
  endOfIndented,
  findLine,
  hangingBody,
  joinLines,
  type Line,
  positionOf,
  trimLines,
} from "./lines.ts";
import {
  EPYTEXT_NESTING_LIMIT,
  type EpytextProblemCode,
  type ProblemListener,
} from "./problems.ts";

const BULLET = /^(?:-|(?:\d+\.)+)(?= |$)/;
/** `@tag:` or `@tag argument:`. */
export const FIELD = /^@(\w+)(?: +([^\s:{}][^:{}]*))?:/;
const UNDERLINE = /^(?:=+|-+|~+)$/;
/** The underline of each level of heading. */
const LEVELS = "=-~";

function startsItem({ text }: Line): boolean {
  return BULLET.test(text) || FIELD.test(text);
}

function isDoctest({ text }: Line): boolean {
  return text.startsWith(">>> ");
}

/**
 * The index after a list item or field. Its first paragraph may go on below its marker; the rest
 * is indented further.
 */
function endOfItem(lines: readonly Line[], start: number): number {
  const { indent } = lines[start];
  const wrapped = findLine(
    lines,
    start + 1,
    (line) => !line.text || line.indent < indent || (line.indent === indent && startsItem(line)),
  );
  return endOfIndented(lines, wrapped, indent);
}

/** Reads the blocks of a document, or of one item in it. */
class BlockReader {
  readonly #lines: readonly Line[];
  readonly #report: ProblemListener;
  readonly #depth: number;
  readonly #blocks: TreeNode[] = [];
  readonly #sections: { level: number; node: ParentNode<"section"> }[] = [];
  #next = 0;

  constructor(lines: readonly Line[], report: ProblemListener, depth: number) {
    this.#lines = lines;
    this.#report = report;
    this.#depth = depth;
  }

  read(): TreeNode[] {
    while (this.#next < this.#lines.length) {
      const line = this.#lines[this.#next];
      if (!line.text) this.#next++;
      else if (isDoctest(line)) this.#readDoctest(line);
      else if (this.#isHeading(this.#next)) this.#readHeading();
      else if (startsItem(line) && !this.#isVersion(line)) this.#readItem(line);
      else this.#readParagraph();
    }
    return this.#blocks;
  }

  get #siblings(): TreeNode[] {
    return this.#sections.at(-1)?.node.children ?? this.#blocks;
  }

  #take(end: number): Line[] {
    const taken = trimLines(this.#lines.slice(this.#next, end));
    this.#next = end;
    return taken;
  }

  #complain(code: EpytextProblemCode, message: string, { start }: Line): void {
    this.#report({ code, message, line: start.line, column: start.column });
  }

  /** Whether `8.2.` is a number, as after `@since:`, since no list has led up to it. */
  #isVersion({ text }: Line): boolean {
    const parts = BULLET.exec(text)?.[0].split(".") ?? [];
    if (parts.length < 2 || this.#siblings.at(-1)?.type === "list") return false;
    const isAlone = this.#lines.length === 1 && !text.includes(" ");
    return isAlone || (parts.length > 2 && parts.at(-2) !== "1");
  }

  #readDoctest({ indent }: Line): void {
    const end = findLine(this.#lines, this.#next, (line) => !line.text || line.indent < indent);
    this.#siblings.push({ ...codeOf(this.#take(end)), lang: "pycon", doctest: true });
  }

  #isHeading(index: number): boolean {
    const title = this.#lines[index];
    const below = this.#lines[index + 1];
    if (this.#depth > 0 || below?.indent !== title.indent) return false;
    return UNDERLINE.test(below.text) && below.text.length >= Math.min(title.text.length, 3) &&
      below.text !== "-";
  }

  #readHeading(): void {
    const [title, underline] = this.#take(this.#next + 2);
    if (title.text.length !== underline.text.length) {
      this.#complain("bad-underline", "the underline is not as long as its heading", underline);
    }
    const level = LEVELS.indexOf(underline.text[0]);
    while ((this.#sections.at(-1)?.level ?? -1) >= level) this.#sections.pop();
    const heading: TreeNode = {
      type: "heading",
      depth: this.#sections.length + 1,
      children: parseInline([title], this.#report),
      position: positionOf([title, underline]),
    };
    const node: ParentNode<"section"> = { type: "section", children: [heading] };
    this.#siblings.push(node);
    this.#sections.push({ level, node });
  }

  #readItem(first: Line): void {
    const lines = this.#take(endOfItem(this.#lines, this.#next));
    if (this.#depth >= EPYTEXT_NESTING_LIMIT) {
      this.#complain("too-deep", `lists nest more than ${EPYTEXT_NESTING_LIMIT} deep`, first);
      this.#siblings.push(codeOf(lines));
      return;
    }
    const [marker] = BULLET.exec(first.text) ?? FIELD.exec(first.text)!;
    const body = hangingBody(lines, marker.length);
    const children = new BlockReader(body, this.#report, this.#depth + 1).read();
    const position = positionOf(lines);
    if (!marker.startsWith("@")) {
      this.#listFor(marker).children.push({ type: "listItem", marker, children, position });
      return;
    }
    const name: TreeNode = { type: "text", value: marker.slice(1, -1).trimEnd() };
    this.#addField({
      type: "field",
      children: [{ type: "fieldName", children: [name] }, { type: "description", children }],
      position,
    });
  }

  /** The list that an item continues, or a new one. */
  #listFor(marker: string): ListNode {
    const ordered = marker !== "-";
    const start = ordered ? Number(marker.split(".").at(-2)) : 1;
    const last = this.#siblings.at(-1);
    if (last?.type === "list" && last.ordered === ordered) {
      if (!ordered || start === (last.start ?? 1) + last.children.length) return last;
    }
    const list: ListNode = { type: "list", ordered, ...start === 1 ? {} : { start }, children: [] };
    this.#siblings.push(list);
    return list;
  }

  #addField(field: TreeNode): void {
    const last = this.#siblings.at(-1);
    if (last?.type === "fieldList") last.children.push(field);
    else this.#siblings.push({ type: "fieldList", children: [field] });
  }

  #readParagraph(): void {
    const { indent } = this.#lines[this.#next];
    const ends = (line: Line, index: number) =>
      !line.text || isDoctest(line) || this.#lines[index - 1].text.endsWith("::") ||
      (startsItem(line) && !continuesSentence(line, this.#lines[index - 1]));
    const lines = this.#take(findLine(this.#lines, this.#next + 1, ends));
    const position = positionOf(lines);
    const last = lines[lines.length - 1];
    const example = last.text.endsWith("::") ? this.#takeExample(last, indent) : [];
    if (example.length > 0) lines[lines.length - 1] = { ...last, text: last.text.slice(0, -1) };
    this.#siblings.push({
      type: "paragraph",
      children: parseInline(lines, this.#report),
      position,
    });
    if (example.length > 0) this.#siblings.push(codeOf(example));
  }

  #takeExample(announcement: Line, indent: number): Line[] {
    const start = findLine(this.#lines, this.#next, ({ text }) => text !== "");
    const first: Line | undefined = this.#lines[start];
    // In an item, the text after the example may be indented too, though less than the example.
    const margin = Math.max(indent, announcement.indent);
    const edge = this.#depth > 0 && first && first.indent > margin ? first.indent - 1 : margin;
    const example = this.#take(endOfIndented(this.#lines, this.#next, edge));
    if (example.length === 0 && !(first && isDoctest(first))) {
      this.#complain("missing-example", "nothing is indented below '::'", announcement);
    }
    return example;
  }
}

/** Whether a number only starts a line because a sentence was wrapped there. */
function continuesSentence(line: Line, above: Line): boolean {
  return line.indent === above.indent && /^\d/.test(line.text) && !above.text.endsWith(":");
}

function codeOf(lines: readonly Line[]): TreeNode & { type: "code" } {
  return { type: "code", value: joinLines(lines), position: positionOf(lines) };
}

/** Parses paragraphs, lists, fields, examples and sections. */
export function parseBlocks(lines: readonly Line[], report: ProblemListener): TreeNode[] {
  return new BlockReader(lines, report, 0).read();
}
