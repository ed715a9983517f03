// A document as a chain of parts whose texts join to the input, so an edit touches only its own.
import { type EntryListener, Scanner } from "../format/scanner.ts";
import { BYTE_ORDER_MARK, skipBlanks, skipBlanksBack } from "../format/syntax.ts";
import { limitError, MAX_FIELDS } from "../text/limits.ts";
import { slices } from "../text/escapes.ts";
import { afterLineEnd, beforeLineEnd, isLineEnd, LineCounter } from "../text/lines.ts";

/** Whole lines with their line ends: one field, a run of blank lines, or anything else. */
export interface Part {
  kind: "field" | "blank" | "other" | "removed";
  text: string;
  /** Empty unless this is a field. */
  key: string;
  value: string;
  previous: Part | undefined;
  next: Part | undefined;
}

export interface Parts {
  /** Holds the byte order mark, if any, and is never removed. */
  head: Part;
  tail: Part;
  fields: Part[];
  isUnclosed: boolean;
}

/** Runs the scanner over a whole text, for a listener that wants only some kinds of entry. */
export function scanText(
  text: string,
  separator: string,
  listen: (lines: LineCounter) => Partial<EntryListener>,
): void {
  const lines = new LineCounter();
  const ignore = (): void => {};
  const deaf = {
    done: false,
    wants: () => true,
    field: ignore,
    comment: ignore,
    freeText: ignore,
    unclosed: ignore,
  };
  const scanner = new Scanner({ ...deaf, ...listen(lines) }, separator, lines);
  for (const slice of slices(text)) scanner.write(slice);
  scanner.end();
}

export function cutIntoParts(text: string, separator: string): Parts {
  let taken = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  const head = insertAfter(undefined, "other", text.slice(0, taken));
  const parts: Parts = { head, tail: head, fields: [], isUnclosed: false };

  function take(kind: Part["kind"], end: number): void {
    if (end > taken) parts.tail = insertAfter(parts.tail, kind, text.slice(taken, end));
    taken = end;
  }
  function takeGap(end: number): void {
    take("blank", blankLinesEnd(text, taken, end));
    take("other", blankLinesStart(text, taken, end));
    take("blank", end);
  }

  scanText(text, separator, (lines) => ({
    field(key, value, start, end): void {
      while (start > taken && text.charCodeAt(start - 1) === BYTE_ORDER_MARK) start--;
      takeGap(start);
      take("field", end < text.length ? afterLineEnd(text, end) : end);
      parts.tail.key = key;
      parts.tail.value = value;
      if (parts.fields.push(parts.tail) > MAX_FIELDS) {
        throw limitError("fields", lines.lineAt(start));
      }
    },
    unclosed: () => parts.isUnclosed = true,
  }));
  takeGap(text.length);
  return parts;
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

export function insertAfter(previous: Part | undefined, kind: Part["kind"], text: string): Part {
  const part: Part = { kind, text, key: "", value: "", previous, next: previous?.next };
  if (previous !== undefined) previous.next = part;
  if (part.next !== undefined) part.next.previous = part;
  return part;
}

/** Removes a field and, where blank lines would pile up or be left at an edge, one run of them. */
export function removeField(field: Part): void {
  const before = field.previous!, after = field.next;
  unlink(field);
  if (before.kind === "blank" && (after === undefined || after.kind === "blank")) {
    // Between two runs the wider stays, since it may set a section apart.
    const keepsBefore = after?.next !== undefined &&
      (before.previous!.previous === undefined || before.text.length >= after.text.length);
    unlink(keepsBefore ? after : before);
  } else if (before.previous === undefined && after?.kind === "blank") {
    unlink(after);
  }
}

function unlink(part: Part): void {
  part.kind = "removed";
  part.previous!.next = part.next;
  if (part.next !== undefined) part.next.previous = part.previous;
}

export function joinParts(head: Part): string {
  const texts: string[] = [];
  for (let part: Part | undefined = head; part !== undefined; part = part.next) {
    texts.push(part.text);
  }
  return texts.join("");
}
