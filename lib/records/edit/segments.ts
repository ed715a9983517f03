// A document as a chain of segments whose texts join to the input, so an edit touches only its own.
import { type BlockFault, type EntryListener, Scanner } from "../format/scanner.ts";
import { BYTE_ORDER_MARK, skipBlanks, skipBlanksBack } from "../format/syntax.ts";
import { limitError, MAX_FIELDS } from "../../text/limits.ts";
import { slices } from "../../text/escapes.ts";
import {
  afterLineEnd,
  beforeLineEnd,
  CR,
  isLineEnd,
  LF,
  LineCounter,
  LineEnds,
  lineStartOf,
  normalizeLineEnds,
  positionAt,
} from "../../text/lines.ts";

/** Whole lines with their line ends: one field, a run of blank lines, or anything else. */
export interface Segment {
  kind: "field" | "blank" | "other" | "removed";
  text: string;
  /** Empty unless this is a field. */
  key: string;
  value: string;
  previous: Segment | undefined;
  next: Segment | undefined;
}

export interface SegmentChain {
  /** Holds the byte order mark, if any, and is never removed. */
  head: Segment;
  /**
   * The last segment when this was last updated. Edits may have removed it or added others after
   * it.
   */
  tail: Segment;
  /** In order. A removed field stays in this list until it is the last. */
  fields: Segment[];
  /** The segment that starts with the first line of free text. */
  firstText: Segment | undefined;
  /** The blocks that are suspect or never closed. */
  faults: Map<Segment, BlockFault>;
  unclosed?: Segment;
}

/** Runs the scanner over a whole text, for a listener that wants only some kinds of entry. */
export function scanText(
  text: string,
  separator: string,
  listen: (lines: LineCounter) => Partial<EntryListener>,
): void {
  const lines = new LineCounter();
  const ignore = (): void => {};
  const ignoresAll = {
    done: false,
    wants: () => true,
    field: ignore,
    comment: ignore,
    freeText: ignore,
    blockFault: ignore,
  };
  const scanner = new Scanner({ ...ignoresAll, ...listen(lines) }, separator, lines);
  for (const slice of slices(text)) scanner.write(slice);
  scanner.end();
}

export function cutIntoSegments(text: string, separator: string): SegmentChain {
  let taken = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  const head = insertAfter(undefined, "other", text.slice(0, taken));
  const segments: SegmentChain = {
    head,
    tail: head,
    fields: [],
    firstText: undefined,
    faults: new Map(),
  };

  function take(kind: Segment["kind"], end: number): void {
    if (end > taken) segments.tail = insertAfter(segments.tail, kind, text.slice(taken, end));
    taken = end;
  }
  /** Takes all that lies before the line whose text begins at `start`. */
  function takeGap(start: number): void {
    const end = start === text.length ? start : Math.max(taken, lineStartOf(text, start));
    take("blank", blankLinesEnd(text, taken, end));
    take("other", blankLinesStart(text, taken, end));
    take("blank", end);
  }

  scanText(text, separator, (lines) => ({
    field(key, value, start, end): void {
      takeGap(start);
      take("field", end < text.length ? afterLineEnd(text, end) : end);
      segments.tail.key = key;
      segments.tail.value = value;
      segments.fields.push(segments.tail);
      if (segments.fields.length > MAX_FIELDS) throw limitError("fields", lines.lineAt(start));
    },
    freeText(_lines, start): void {
      if (segments.firstText !== undefined) return;
      takeGap(start);
      const end = new LineEnds(text).next(start);
      take("other", end < text.length ? afterLineEnd(text, end) : end);
      segments.firstText = segments.tail;
    },
    blockFault(fault): void {
      segments.faults.set(segments.tail, fault);
      if (fault.swallowed === undefined) segments.unclosed = segments.tail;
    },
  }));
  takeGap(text.length);
  return segments;
}

/** Only this many characters of a run of blank lines are counted, which is enough to compare runs. */
const LONGEST_COUNTED_RUN = 200;

export function countBlankLines(run: Segment): number {
  return normalizeLineEnds(run.text.slice(0, LONGEST_COUNTED_RUN)).split("\n").length - 1;
}

/** The end of the blank lines that start at `start`. */
function blankLinesEnd(text: string, start: number, end: number): number {
  for (;;) {
    const at = skipBlanks(text, start, end);
    if (at === end || !isLineEnd(text.charCodeAt(at))) return start;
    start = afterLineEnd(text, at);
  }
}

/** The start of the blank lines that stop at `end`. */
function blankLinesStart(text: string, start: number, end: number): number {
  while (end > start && isLineEnd(text.charCodeAt(end - 1))) {
    const at = skipBlanksBack(text, start, beforeLineEnd(text, end));
    if (at > start && !isLineEnd(text.charCodeAt(at - 1))) break;
    end = at;
  }
  return end;
}

export function insertAfter(
  previous: Segment | undefined,
  kind: Segment["kind"],
  text: string,
): Segment {
  const segment: Segment = { kind, text, key: "", value: "", previous, next: previous?.next };
  if (previous !== undefined) previous.next = segment;
  if (segment.next !== undefined) segment.next.previous = segment;
  return segment;
}

/** Removes a field and, where blank lines would pile up or be left at an edge, one run of them. */
export function removeField(field: Segment): void {
  const before = field.previous!, after = field.next;
  unlink(field);
  if (before.kind === "blank" && (after === undefined || after.kind === "blank")) {
    // Between two runs the wider stays, since it may set a section apart.
    const isAtEnd = after?.next === undefined, isAtStart = before.previous!.previous === undefined;
    const keepsBefore = !isAtEnd && (isAtStart || !isWider(after, before));
    unlink(keepsBefore ? after : before);
  } else if (before.previous === undefined && after?.kind === "blank") {
    unlink(after);
  }
}

function isWider(run: Segment, other: Segment): boolean {
  const moreLines = countBlankLines(run) - countBlankLines(other);
  return moreLines === 0 ? run.text.length > other.text.length : moreLines > 0;
}

export function unlink(segment: Segment): void {
  segment.kind = "removed";
  segment.previous!.next = segment.next;
  if (segment.next !== undefined) segment.next.previous = segment.previous;
}

/** The text of the segments from `first` up to, but not including, `stop`. */
export function joinSegments(first: Segment, stop?: Segment): string {
  const texts: string[] = [];
  let endsInCr = false;
  for (
    let segment: Segment | undefined = first;
    segment && segment !== stop;
    segment = segment.next
  ) {
    const { text } = segment;
    // Where an edit has brought a CR and an LF together, they must stay two line ends.
    if (endsInCr && text.charCodeAt(0) === LF) texts.push("\n");
    texts.push(text);
    endsInCr = text.charCodeAt(text.length - 1) === CR;
  }
  return texts.join("");
}

/** The line on which a segment starts. It takes a pass over the text, so it is only for messages. */
export function lineOf(head: Segment, segment: Segment): number {
  const before = joinSegments(head, segment);
  return positionAt(before, before.length).line;
}
