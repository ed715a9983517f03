// Writes each record to a file of its own, once all of them are known to fit.
import { orFileError } from "../../files/file_error.ts";
import { makeFolders, realLocation } from "../../files/folders.ts";
import { folderOf, foldersAbove, joinPath, nameOf } from "../../files/paths.ts";
import { holds } from "../../files/read.ts";
import { writeFile } from "../../files/replace.ts";
import { fileSystem } from "../../files/system.ts";
import { fileIdentity, statOrNothing } from "../../files/walk.ts";
import { encode } from "../../text/encode.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import { limitError, MAX_HELD_LENGTH } from "../../text/limits.ts";
import { counted } from "../../text/wording.ts";
import type { Named, PathPattern } from "./path_pattern.ts";

export interface RecordToWrite extends Named {
  /** What messages call its input. */
  source: string;
  /** The line of a row; undefined for a whole file. */
  line?: number;
  /** The content of its file. */
  text(): string;
}

export interface WriteEachOptions {
  /** Replace a different file that is already there. */
  force?: boolean;
  /** Check everything, and write nothing. */
  dryRun?: boolean;
  /** Gets each record's fault, so that all are heard before the run stops. Else the first is thrown. */
  onError?: (error: StructuredTextError) => void;
}

/** A file that a record was written to. */
export interface WrittenFile {
  /** The path that the pattern gave. */
  path: string;
  /** What was there: nothing, just the same content, or other content. */
  state: "new" | "same" | "replaced";
}

type Origin = Pick<RecordToWrite, "source" | "line">;

/** A record's file, before it has been checked against the disk and the others. */
interface Draft extends Origin {
  path: string;
  bytes: Uint8Array;
  /** The path of its input, if that was found in a folder and not named. */
  found: string | undefined;
}

interface PlannedFile extends WrittenFile {
  bytes: Uint8Array;
}

/** Each write waits for the disk, so several at once take little longer than one. */
const WRITES_AT_ONCE = 16;

/** A file that already has its content is left alone, so a run that was killed can be run again. */
export async function writeEach(
  records: Iterable<RecordToWrite>,
  pattern: PathPattern,
  options: WriteEachOptions = {},
): Promise<WrittenFile[]> {
  const files = planFiles(records, pattern, options);
  const pending = options.dryRun ? [] : files.filter(({ state }) => state !== "same");
  for (const folder of new Set(pending.map(({ path }) => folderOf(path)))) makeFolders(folder);
  for (let at = 0; at < pending.length; at += WRITES_AT_ONCE) {
    const batch = pending.slice(at, at + WRITES_AT_ONCE);
    // No write may be left running when a failure ends the program.
    const outcomes = await Promise.allSettled(
      batch.map((one) => writeFile(one.path, one.bytes, { onInput: () => {} })),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }
  return files.map(({ path, state }) => ({ path, state }));
}

function planFiles(
  records: Iterable<RecordToWrite>,
  pattern: PathPattern,
  { force = false, onError }: WriteEachOptions,
): PlannedFile[] {
  let faults = 0;
  function attempt<Result>({ source, line }: Origin, step: () => Result): Result[] {
    try {
      return [step()];
    } catch (thrown) {
      const error = withPlace(thrown, { source, line });
      if (onError === undefined || !(error instanceof StructuredTextError)) throw error;
      onError(error);
      faults++;
      return [];
    }
  }

  const drafts: Draft[] = [];
  let held = 0;
  for (const record of records) {
    for (const draft of attempt(record, () => draftOf(record, pattern))) {
      drafts.push(draft);
      held += draft.bytes.length;
    }
    if (held > MAX_HELD_LENGTH) throw limitError("records");
  }
  const claims = new Claims();
  const files = withoutEarlierOutputs(drafts).flatMap((draft) =>
    attempt(draft, () => {
      const { path, bytes, source, line } = draft;
      claims.add(path, line === undefined ? source : `${source}:${line}`);
      return { path, bytes, state: stateOf(path, bytes, force) };
    })
  );
  if (faults === 0) return files;
  const reason = `nothing was written, since ${counted(faults, "record")} could not be`;
  throw new StructuredTextError("invalid-input", reason);
}

function draftOf(record: RecordToWrite, pattern: PathPattern): Draft {
  const { source, line } = record;
  const found = record.folder === undefined ? undefined : record.path;
  return {
    source,
    line,
    found,
    path: pattern.pathOf(record),
    bytes: encode(record.text(), "utf-8"),
  };
}

/**
 * Where the output lies in a folder that is read, a second run comes upon the files of the first.
 * A file that holds just what another input would write there is such a one, and is no input.
 */
function withoutEarlierOutputs(drafts: Draft[]): Draft[] {
  const earlier = new Set<string>();
  for (const { path, bytes, found } of drafts) {
    const output = found && fileIdentity(path);
    if (output && output !== fileIdentity(found) && holds(path, bytes)) earlier.add(output);
  }
  if (earlier.size === 0) return drafts;
  return drafts.filter(({ found }) => !(found && earlier.has(fileIdentity(found) ?? "")));
}

function stateOf(path: string, bytes: Uint8Array, force: boolean): WrittenFile["state"] {
  const old = statOrNothing(path);
  if (old === undefined) return "new";
  if (!old.isFile) throw new StructuredTextError("refused", `${path} is there, and is not a file`);
  if (holds(path, bytes)) return "same";
  if (!force) {
    const hint = "the `force` option replaces it";
    throw new StructuredTextError("refused", `a different ${path} is already there`, { hint });
  }
  // Finds a read-only file now, not halfway through the writes.
  orFileError("write", path, () => fileSystem().open(path, "write").close());
  return "replaced";
}

/** The paths given out so far. Letter case is ignored, as it is where an archive may be copied to. */
class Claims {
  /** For each file's real path in one case, the record that has it. */
  readonly #files = new Map<string, string>();
  /** The same for each folder above one. */
  readonly #folders = new Map<string, string>();
  readonly #realFolders = new Map<string, string>();

  add(path: string, record: string): void {
    const folder = this.#realFolder(folderOf(path));
    const isThere = statOrNothing(path) !== undefined;
    const file = folded(isThere ? realLocation(path) : joinPath(folder, nameOf(path)));
    const above = foldersAbove(file);
    const other = this.#folders.get(file) ??
      [file, ...above].map((one) => this.#files.get(one)).find((one) => one !== undefined);
    if (other !== undefined) {
      const hint = "put a key in the pattern that tells them apart; letter case does not";
      const reason = `its path ${path} clashes with that of ${other}`;
      throw new StructuredTextError("invalid-value", reason, { hint });
    }
    this.#files.set(file, record);
    for (const one of above) this.#folders.set(one, record);
  }

  #realFolder(folder: string): string {
    let real = this.#realFolders.get(folder);
    if (real !== undefined) return real;
    real = realLocation(folder);
    const existing = [real, ...foldersAbove(real)].find((one) => statOrNothing(one) !== undefined);
    if (existing !== undefined && statOrNothing(existing)?.isDirectory === false) {
      throw new StructuredTextError("refused", `can't make ${folder}, since ${existing} is a file`);
    }
    this.#realFolders.set(folder, real);
    return real;
  }
}

function folded(path: string): string {
  return path.normalize().toUpperCase().toLowerCase();
}
