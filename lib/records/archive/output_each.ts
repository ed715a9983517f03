// Writes each record to a file of its own, once all of them are known to fit.
import { orNothing } from "../../files/file_error.ts";
import type { FileInfo } from "../../files/file_system.ts";
import { makeFolders, realLocation } from "../../files/folders.ts";
import { isInput } from "../../files/input_guard.ts";
import { folderOf, foldersAbove, joinPath, nameOf } from "../../files/paths.ts";
import { holds } from "../../files/read.ts";
import { isUnchanged, writeFile } from "../../files/replace.ts";
import { fileSystem } from "../../files/system.ts";
import { fileIdentity, statOrNothing } from "../../files/walk.ts";
import { WriteAccess } from "../../files/write_access.ts";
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
  /** Throws if replacing the record's own input with this text would lose any of the input. */
  checkOverwrite(text: string): void;
}

export interface WriteEachOptions {
  /** Replace a different file that is already there. */
  force?: boolean;
  /** Check everything, and write nothing. */
  dryRun?: boolean;
  /**
   * Gets each record's fault, so that all are heard before the run stops. Else the first is thrown.
   */
  onError?: (error: StructuredTextError) => void;
  /** Told of each other input of the run that `force` lets a record replace. */
  onInput?: (path: string) => void;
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
interface Output extends Origin {
  path: string;
  bytes: Uint8Array;
  /** The path of its input, if that was found in a folder and not named. */
  found: string | undefined;
  /** The record's own input as it was when read, if the file is to replace it. */
  ownInput: FileInfo | undefined;
}

interface PlannedFile extends WrittenFile {
  bytes: Uint8Array;
  ownInput: FileInfo | undefined;
}

/** How many files are written at once. Each waits for the disk, so overlapping them saves time. */
const WRITES_AT_ONCE = 16;

/**
 * Writes the records. A file that already has its content is left alone, so a killed run can be
 * repeated.
 */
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
      batch.map((one) => writePlanned(one, options)),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }
  return files.map(({ path, state }) => ({ path, state }));
}

/** The checks are made again under the file's lock, since another run may have written it by now. */
function writePlanned(
  { path, bytes, ownInput }: PlannedFile,
  { force = false }: WriteEachOptions,
): Promise<void> {
  function onLocked(): void {
    stateOf(path, bytes, force);
    if (ownInput === undefined || isUnchanged(ownInput, statOrNothing(path))) return;
    const details = { source: path, hint: "run it again" };
    throw new StructuredTextError(
      "file",
      "can't write: another program changed it meanwhile",
      details,
    );
  }
  // Each input that `force` replaces has been checked or reported in planning.
  return writeFile(path, bytes, { onLocked, onInput: force ? () => {} : undefined });
}

function planFiles(
  records: Iterable<RecordToWrite>,
  pattern: PathPattern,
  { force = false, dryRun, onError, onInput }: WriteEachOptions,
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

  const outputs: Output[] = [];
  let held = 0;
  for (const record of records) {
    for (const output of attempt(record, () => outputOf(record, pattern, force))) {
      outputs.push(output);
      held += output.bytes.length;
    }
    if (held > MAX_HELD_LENGTH) throw limitError("records");
  }
  const claims = new Claims(), access = new WriteAccess(dryRun);
  const files = withoutEarlierOutputs(outputs).flatMap((output) =>
    attempt(output, () => {
      const { path, bytes, source, line, ownInput } = output;
      claims.add(path, line === undefined ? source : `${source}:${line}`);
      const state = stateOf(path, bytes, force);
      if (state !== "same") access.check(path);
      return { path, bytes, state, ownInput };
    })
  );
  if (faults > 0) {
    const reason = `nothing was written, since ${counted(faults, "record")} could not be`;
    throw new StructuredTextError("invalid-input", reason);
  }
  for (const { path, state, ownInput } of files) {
    if (state === "replaced" && ownInput === undefined && isInput(path)) onInput?.(path);
  }
  return files;
}

function outputOf(record: RecordToWrite, pattern: PathPattern, force: boolean): Output {
  const { source, line } = record;
  const found = record.folder === undefined ? undefined : record.path;
  const path = pattern.pathOf(record), text = record.text(), bytes = encode(text, "utf-8");
  // Without `force`, no file is replaced at all.
  const target = force ? fileIdentity(path) : undefined;
  const isOwnInput = target !== undefined && target === fileIdentity(record.path);
  const ownInput = isOwnInput ? statOrNothing(path) : undefined;
  if (isOwnInput && !holds(path, bytes)) record.checkOverwrite(text);
  return { source, line, found, path, bytes, ownInput };
}

/**
 * If the output lies in a folder that is read, a second run finds the first run's files there.
 * Drops the record of each file that holds exactly what another input would write to it.
 */
function withoutEarlierOutputs(outputs: Output[]): Output[] {
  const earlier = new Set<string>();
  for (const { path, bytes, found } of outputs) {
    const target = found && fileIdentity(path);
    if (target && target !== fileIdentity(found) && holds(path, bytes)) earlier.add(target);
  }
  if (earlier.size === 0) return outputs;
  return outputs.filter(({ found }) => !(found && earlier.has(fileIdentity(found) ?? "")));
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
  return "replaced";
}

/**
 * The paths taken so far. Letter case is ignored, since the files may be copied to macOS or
 * Windows.
 */
class Claims {
  /** For each file's real path in one case, the record that has it. */
  readonly #files = new Map<string, string>();
  /** The same for each folder above one. */
  readonly #folders = new Map<string, string>();
  readonly #realFolders = new Map<string, string>();

  add(path: string, record: string): void {
    const folder = this.#realFolder(folderOf(path));
    // A link counts as the file that it leads to, even if that is yet to be made.
    const isThere = orNothing(() => fileSystem().lstat(path)) !== undefined;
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
