import { fileError, systemCode } from "../../files/file_error.ts";
import { fileSystem } from "../../files/system.ts";
import { StructuredTextError } from "../../text/error.ts";
import { slices, visibleText } from "../../text/escapes.ts";
import type { Report } from "./report.ts";
import type { Streams } from "./streams.ts";

export type Parts = Iterable<string | Uint8Array>;

/** Where a run's data and messages go. */
export interface Outlets {
  streams: Streams;
  report: Report;
}

/** The file or stream that gets the data. */
export interface OutputTarget {
  /** Undefined for standard output. */
  path: string | undefined;
  /** Write the file even if an input fails. This is for the report of `--check`. */
  despiteFailure?: boolean;
  /** The data is made from the file itself, so a change by another program meanwhile is an error. */
  isInput?: boolean;
  /** Called in place of the refusal to replace any other file that the run has read. */
  onInput?: () => void;
}

const BATCH_LENGTH = 64 * 1024;
/** A slow run still shows its rows this often, in milliseconds. */
const BATCH_AGE = 100;

/** Gathers parts into batches, since a write for each row costs more than finding the row. */
function* batches(parts: Parts, forTerminal: boolean): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  const encode = (text: string): Uint8Array =>
    encoder.encode(forTerminal ? visibleText(text) : text);
  let batch = "", due = Date.now() + BATCH_AGE;
  for (const part of parts) {
    if (typeof part === "string") {
      batch += part;
      const atRest = part === "" || part.endsWith("\n");
      if (batch.length < BATCH_LENGTH && !(atRest && Date.now() >= due)) continue;
    }
    for (const slice of slices(batch)) yield encode(slice);
    if (typeof part !== "string") yield part;
    batch = "";
    due = Date.now() + BATCH_AGE;
  }
  if (batch !== "") yield encode(batch);
}

/** Returns false, quietly, once the reader has closed the pipe. */
export function writeStandardOutput(parts: Parts, { streams, report }: Outlets): boolean {
  for (const bytes of batches(parts, streams.terminalWidth() !== undefined)) {
    report.clearProgress();
    try {
      streams.write(bytes);
    } catch (error) {
      if (isClosedPipe(error)) return false;
      throw fileError(error, "write", "standard output");
    }
  }
  return true;
}

function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "BrokenPipe", "ECONNRESET"].includes(systemCode(error));
}

/** The path that `-o` names, or undefined where it means standard output. */
export function outputPath(typed: string | undefined): string | undefined {
  return typed === "" || typed === "-" || typed === "/dev/stdout" ? undefined : typed;
}

/** Writes to a file or standard output. Returns false if the reader left before the end. */
export async function writeOutput(
  parts: Parts,
  { path, despiteFailure = false, isInput, onInput }: OutputTarget,
  outlets: Outlets,
): Promise<boolean> {
  const { streams, report } = outlets;
  if (path === undefined) return writeStandardOutput(parts, outlets);
  if (fileSystem().isWindows && /^(nul|\/dev\/null)$/i.test(path)) {
    // Windows can't stat its null device. The parts must still be made, for the faults they report.
    for (const _ of parts);
    return true;
  }
  if (path === "/dev/stderr") {
    for (const bytes of batches(parts, streams.errorsGoToTerminal())) {
      streams.writeError(new TextDecoder().decode(bytes));
    }
    return true;
  }
  const { replaceFile } = await import("../../files/replace.ts");
  try {
    await replaceFile(path, async (write) => {
      for (const bytes of batches(parts, false)) await write(bytes);
      if (report.status === 0 || despiteFailure) return;
      throw new StructuredTextError("invalid-input", "not written, since an input failed", {
        source: path,
        hint: "standard output would get the rest",
      });
    }, { isInput, onInput, onWait: () => report.waitingFor(path) });
  } catch (error) {
    if (error instanceof StructuredTextError && isClosedPipe(error.cause)) return false;
    throw error;
  }
  return true;
}
