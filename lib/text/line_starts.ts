// Joins the first characters of each line of a text, which for loose text is most of the work of
// reading it.
import { hasSurrogates, indexOrEnd, LineEnds } from "./lines.ts";
import { firstCodePoints } from "./wording.ts";

/** Below this length, turning a text into bytes costs more than it saves. */
const SHORTEST_AS_BYTES = 1024;
const BUFFER_SIZE = 128 * 1024;
/** Bytes are copied so many at a time, and so perhaps a few too many. */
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

/** Twice as fast, since it makes no string for each line. Undefined unless all is ASCII and fits. */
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

/** Tells whether the text was all ASCII. */
function writeAscii(text: string, bytes: Uint8Array): boolean {
  const { read, written } = new TextEncoder().encodeInto(text, bytes);
  return read === text.length && written === text.length;
}

/**
 * Returns where the copy ends. A float is the widest thing that moves in one step. Only a NaN may
 * change on the way, and no eight ASCII bytes spell one.
 */
function copy(from: DataView, start: number, length: number, to: DataView, at: number): number {
  for (let done = 0; done < length; done += WORD) {
    to.setFloat64(at + done, from.getFloat64(start + done, true), true);
  }
  return at + length;
}
