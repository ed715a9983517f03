/** The standard streams. Tests pass their own, to run the command in-process. */
export interface Streams {
  /** Reads standard input, and returns how many bytes came; 0 at the end. */
  read(buffer: Uint8Array): number;
  write(bytes: Uint8Array): void;
  writeError(text: string): void;
  /** Undefined unless standard output is a terminal. */
  terminalWidth(): number | undefined;
  errorsGoToTerminal(): boolean;
}

/** Retries a read or write until it succeeds. Another program may have made the stream non-blocking. */
export function whenReady<T>(attempt: () => T, wouldBlock: (error: unknown) => boolean): T {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!wouldBlock(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
