// The standard streams on Node and Bun. They use file descriptors, since `process.stdout` is slow
// to set up and writes to a pipe later, with no way to wait for a slow reader.
import { systemCode } from "../../files/file_error.ts";
import { type Streams, whenReady } from "./streams.ts";

/** The part of Node's `process` that the commands use. The package needs no types of Node's. */
export interface NodeProcess {
  argv: string[];
  exitCode?: number;
  stdout: Terminal;
  stderr: Terminal;
  getBuiltinModule(name: "node:fs"): Descriptors;
  getBuiltinModule(name: "node:tty"): { isatty(fd: number): boolean };
}

interface Terminal {
  columns?: number;
  write(bytes: Uint8Array): void;
}

interface Descriptors {
  readSync(fd: number, buffer: Uint8Array, offset: number, length: number, at: null): number;
  writeSync(fd: number, bytes: Uint8Array): number;
  fstatSync(fd: number): { isCharacterDevice(): boolean };
  existsSync(path: string): boolean;
  realpathSync(path: string | URL): string;
}

const [STDIN, STDOUT, STDERR] = [0, 1, 2];

export function nodeStreams(process: NodeProcess): Streams {
  const fs = process.getBuiltinModule("node:fs");
  // Loading `node:tty` takes some milliseconds, which a pipe or a file is spared.
  const isTerminal = (fd: number): boolean =>
    fs.fstatSync(fd).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd);
  const toTerminal = { [STDOUT]: isTerminal(STDOUT), [STDERR]: isTerminal(STDERR) };

  function write(fd: number, bytes: Uint8Array): void {
    // Windows' console takes text, and only Node's own stream converts bytes for it.
    if (toTerminal[fd]) return (fd === STDOUT ? process.stdout : process.stderr).write(bytes);
    for (let at = 0; at < bytes.length;) {
      at += whenReady(() => fs.writeSync(fd, bytes.subarray(at)), wouldBlock);
    }
  }

  return {
    read(buffer: Uint8Array): number {
      try {
        return whenReady(() => fs.readSync(STDIN, buffer, 0, buffer.length, null), wouldBlock);
      } catch (error) {
        // On Windows, the end of a pipe is an error.
        if (systemCode(error) === "EOF") return 0;
        throw error;
      }
    },
    write: (bytes) => write(STDOUT, bytes),
    writeError(text: string): void {
      try {
        write(STDERR, new TextEncoder().encode(text));
      } catch { /* nowhere is left to report this, and the exit status still tells */ }
    },
    terminalWidth: () => toTerminal[STDOUT] ? process.stdout.columns || 80 : undefined,
    errorsGoToTerminal: () => toTerminal[STDERR],
  };
}

function wouldBlock(error: unknown): boolean {
  return ["EAGAIN", "EINTR"].includes(systemCode(error));
}
