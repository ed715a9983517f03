import { CHUNK_SIZE } from "../text/decoder.ts";
import { fileError, orFileError } from "./file_error.ts";
import { noteInput } from "./reads.ts";
import { fileSystem } from "./system.ts";

/** The first read is small, since the keys that a query wants are usually at the top. */
const FIRST_READ = 2048;

let spareBuffer: Uint8Array | undefined;

/** Reads as far as the caller iterates. Each chunk is overwritten by the next. */
export function* readChunks(
  read: (buffer: Uint8Array) => number,
  name: string,
): Iterable<Uint8Array> {
  const buffer = spareBuffer ?? new Uint8Array(CHUNK_SIZE);
  spareBuffer = undefined;
  try {
    for (let length = read(buffer.subarray(0, FIRST_READ)); length > 0; length = read(buffer)) {
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    throw fileError(error, "read", name);
  } finally {
    spareBuffer = buffer;
  }
}

/** The bytes of a file or named pipe, as an input of the run. It is closed when iteration stops. */
export function pathChunks(path: string): Iterable<Uint8Array> {
  noteInput(path);
  return unrecordedChunks(path);
}

/** Like `pathChunks`, for a file that is not an input, such as an earlier run's output. */
export function* unrecordedChunks(path: string): Iterable<Uint8Array> {
  const file = orFileError("read", path, () => fileSystem().open(path, "read"));
  try {
    yield* readChunks((buffer) => file.read(buffer), path);
  } finally {
    file.close();
  }
}
