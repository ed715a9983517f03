// RFC 2047: how mail puts text that is not ASCII in a header, as in `=?utf-8?q?Zo=C3=AB?=`.
import { concatBytes, decodeAll } from "../../../text/decoder.ts";
import { encodingName } from "../../../text/encodings.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { TextBuffer } from "../../../text/text_buffer.ts";

/** A charset, perhaps with `*` and a language; then B for base64 or Q; then the data. */
const WORD = /=\?([\w.:-]{1,40})(?:\*[\w-]{1,40})?\?([bq])\?([!->@-~]*)\?=/gi;

/** Words of one charset with only space between them. A character may be split across two. */
interface Run {
  charset: string;
  parts: (Uint8Array | undefined)[];
  start: number;
  end: number;
}

/** Decodes the words of a value. One that can't be decoded stays as it is, and is reported. */
export function decodeWords(value: string, onUndecoded: (word: string) => void): string {
  if (!value.includes("=?")) return value;
  const decoded = new TextBuffer();
  let copied = 0, followsWord = false;
  for (const run of runsOf(value)) {
    const text = decodeRun(run), between = value.slice(copied, run.start);
    const source = value.slice(run.start, run.end);
    if (text === undefined) onUndecoded(source);
    // The space between two encoded words is only there to separate them.
    if (!followsWord || text === undefined || between.trim() !== "") decoded.add(between);
    decoded.add(text ?? source);
    copied = run.end;
    followsWord = text !== undefined;
  }
  return decoded.toString() + value.slice(copied);
}

function* runsOf(value: string): Iterable<Run> {
  let run: Run | undefined;
  for (const { 0: word, 1: label, 2: method, 3: data, index: start } of value.matchAll(WORD)) {
    const charset = label.toLowerCase();
    // Decode each word of ISO-2022 by itself, since a decoder refuses two that are joined.
    const goesOn = run?.charset === charset && !charset.startsWith("iso-2022") &&
      value.slice(run.end, start).trim() === "";
    if (run !== undefined && !goesOn) yield run;
    if (run === undefined || !goesOn) run = { charset, parts: [], start, end: start };
    run.parts.push(method.toLowerCase() === "b" ? fromBase64(data) : fromQuoted(data));
    run.end = start + word.length;
  }
  if (run !== undefined) yield run;
}

function bytesOf(binary: string): Uint8Array {
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

function fromBase64(data: string): Uint8Array | undefined {
  const digits = /^([A-Za-z\d+/]*)={0,2}$/.exec(data)?.[1];
  return digits === undefined || digits.length % 4 === 1 ? undefined : bytesOf(atob(digits));
}

function fromQuoted(data: string): Uint8Array {
  const byte = (_: string, digits: string): string => String.fromCharCode(parseInt(digits, 16));
  return bytesOf(data.replaceAll("_", " ").replace(/=([\da-f]{2})/gi, byte));
}

function decodeRun({ charset, parts }: Run): string | undefined {
  if (parts.includes(undefined)) return undefined;
  try {
    return decodeAll([concatBytes(parts as Uint8Array[])], encodingName(charset), () => {}).text;
  } catch (error) {
    if (error instanceof StructuredTextError) return undefined;
    throw error;
  }
}
