// Joins the first characters of each line of a text, for `_ERRORS_`. It is tuned for speed, since
// this is most of the work of reading a file of free text.
import { hasSurrogates, indexOrEnd, LineEnds } from "./lines.ts";
import { firstCodePoints } from "./wording.ts";

/** Below this length, turning a text into bytes costs more than it saves. */
const SHORTEST_AS_BYTES = 1024;
const BUFFER_SIZE = 128 * 1024;
/** Bytes are copied eight at a time, so a copy may run up to seven bytes past its end. */
const WORD = 8;

let buffers: { source: Uint8Array; target: Uint8Array } | undefined;

/** Up to `count` code points of each line, with `gap` between them. Lines end at LF. */
export function joinLineStarts(text: string, count: number, gap: string): string {
  const joined = text.length < SHORTEST_AS_BYTES ? undefined : joinAsBytes(text, count, gap);
  return joined ?? lineStarts(text, count).join(gap);
}

function lineStarts(text: string, count: number): string[] {
  if (hasSurrogates(text)) return text.split("\n").map((line) => firstCodePoints(line, count));
  const ends = new LineEnds(text);
  const starts: string[] = [];
  for (let at = 0, end: number; at <= text.length; at = end + 1) {
    end = ends.next(at);
    starts.push(text.slice(at, Math.min(end, at + count)));
  }
  return starts;
}

/**
 * Joins as bytes, which is twice as fast. Returns undefined unless the text is ASCII and fits the
 * buffer.
 */
function joinAsBytes(text: string, count: number, gap: string): string | undefined {
  if (text.length + gap.length + count + WORD > BUFFER_SIZE) return undefined;
  buffers ??= { source: new Uint8Array(BUFFER_SIZE), target: new Uint8Array(BUFFER_SIZE) };
  const { source, target } = buffers;
  if (!writeAscii(text, source) || !writeAscii(gap, source.subarray(text.length))) return undefined;
  source.fill(0, text.length + gap.length, text.length + gap.length + WORD);

  const from = new DataView(source.buffer), to = new DataView(target.buffer);
  const decoder = new TextDecoder();
  let joined = "", length = 0;
  for (let at = 0, end: number; at <= text.length; at = end + 1) {
    if (length + count + gap.length + WORD > BUFFER_SIZE) {
      joined += decoder.decode(target.subarray(0, length));
      length = 0;
    }
    end = indexOrEnd(text, "\n", at);
    if (at > 0) length = copy(from, text.length, gap.length, to, length);
    length = copy(from, at, Math.min(end - at, count), to, length);
  }
  return joined + decoder.decode(target.subarray(0, length));
}

/** Writes a text into `bytes`, and returns whether it was all ASCII. */
function writeAscii(text: string, bytes: Uint8Array): boolean {
  const { read, written } = new TextEncoder().encodeInto(text, bytes);
  return read === text.length && written === text.length;
}

/**
 * Copies bytes, and returns where the copy ends. They move as 64-bit floats, the widest fast type.
 * That is exact, since only a NaN could change, and eight ASCII bytes never form one.
 */
function copy(from: DataView, start: number, length: number, to: DataView, at: number): number {
  for (let done = 0; done < length; done += WORD) {
    to.setFloat64(at + done, from.getFloat64(start + done, true), true);
  }
  return at + length;
}
