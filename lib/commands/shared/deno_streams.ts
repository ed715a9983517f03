// The standard streams on Deno.
import { type Streams, whenReady } from "./streams.ts";

type Writer = Pick<typeof Deno.stdout, "writeSync">;

/** A write of up to this many bytes to a pipe is atomic. */
const PIPE_BUFFER = 4096;
/** Deno keeps an unfinished line that is shorter than this in a buffer of its own. */
const LINE_BUFFER = 1024;

export const denoStreams: Streams = {
  read: (buffer) => whenReady(() => Deno.stdin.readSync(buffer), wouldBlock) ?? 0,
  write: (bytes) => writeAll(Deno.stdout, bytes, true),
  writeError(text: string): void {
    try {
      writeAll(Deno.stderr, new TextEncoder().encode(text), false);
    } catch { /* nowhere is left to report this, and the exit status still tells */ }
  },
  terminalWidth(): number | undefined {
    return Deno.stdout.isTerminal() ? Deno.consoleSize().columns || 80 : undefined;
  },
  errorsGoToTerminal: () => Deno.stderr.isTerminal(),
};

/**
 * Writes all the bytes, even if another program has made the stream non-blocking. A write that
 * fails then may leave some bytes in Deno's line buffer, and a retry would repeat them. So the
 * bytes go in two kinds of piece. Whole lines, or a long part of one, fail as a whole and are sent
 * again. A short unfinished line always enters the buffer, so its retry sends nothing and only
 * flushes.
 */
function writeAll(writer: Writer, bytes: Uint8Array, lineBuffered: boolean): void {
  for (let at = 0; at < bytes.length;) {
    const window = bytes.subarray(at, at + PIPE_BUFFER);
    const linesEnd = window.lastIndexOf(0x0a) + 1;
    let piece = linesEnd > 0 ? window.subarray(0, linesEnd) : window;
    if (lineBuffered && linesEnd === 0 && piece.length < LINE_BUFFER) {
      whenReady(() => {
        const untried = piece;
        piece = new Uint8Array(0);
        writer.writeSync(untried);
      }, wouldBlock);
      return;
    }
    at += whenReady(() => writer.writeSync(piece), wouldBlock);
  }
}

function wouldBlock(error: unknown): boolean {
  return error instanceof Deno.errors.WouldBlock || error instanceof Deno.errors.Interrupted;
}
