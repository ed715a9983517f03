// Finds which of some files and folders have changed since they were last looked at.
import { orNothing } from "./file_error.ts";
import type { FileInfo } from "./file_system.ts";
import { folderOf, joinPath } from "./paths.ts";
import { holds, readBytes } from "./read.ts";
import { unrecorded } from "./reads.ts";
import { listFolder, statOrNothing } from "./walk.ts";

/** What a path was when it was last looked at. */
interface State {
  /** Its kind, size, time and identity in one string; empty if nothing was there. */
  stamp: string;
  /** Whether it was written so lately that another write might get the same time. */
  isRecent: boolean;
  /** For a recent file, its content. */
  bytes?: Uint8Array;
  /** For a folder, the names in it that are not hidden. */
  names?: ReadonlySet<string>;
}

/** File systems round times to at most this many milliseconds. */
const TIME_GRAIN = 2000;
/** The clock that dates files may lag this many milliseconds behind ours. */
const CLOCK_LAG = 20;
const LARGEST_KEPT = 8 * 1024 * 1024;
/** Differs from every real state, so that the path counts as changed at the next look. */
const UNKNOWN: State = { stamp: "?", isRecent: false };

export class Snapshot {
  #states = new Map<string, State>();

  /**
   * Follows these paths from now on. Some work read them after `since`, so a new one that was
   * changed later than that, or lies in a folder that was, may have been read too early.
   */
  follow(paths: Iterable<string>, since: number): void {
    const isLate = (path: string) => {
      const time = stat(path)?.mtime?.getTime() ?? 0;
      return time >= since - CLOCK_LAG && time <= Date.now();
    };
    const states = new Map<string, State>(), lateFolders = new Map<string, boolean>();
    for (const path of paths) {
      const known = this.#states.get(path), folder = folderOf(path) || ".";
      if (!known && !lateFolders.has(folder)) lateFolders.set(folder, isLate(folder));
      states.set(
        path,
        known ?? (lateFolders.get(folder) || isLate(path) ? UNKNOWN : stateOf(path)),
      );
    }
    this.#states = states;
  }

  /** The paths that were saved, made or removed since the last call. */
  changes(): string[] {
    const changed = new Set<string>();
    for (const [path, before] of this.#states) {
      const info = stat(path);
      if (!before.isRecent && before.stamp === stampOf(info)) continue;
      const now = stateOf(path, info);
      this.#states.set(path, now);
      if (before.names && now.names) {
        for (const name of inOnlyOne(before.names, now.names)) changed.add(joinPath(path, name));
      } else if (before.stamp !== now.stamp || !hasSameBytes(before, now, path)) changed.add(path);
    }
    return [...changed];
  }

  /** The folders in which a change to one of the paths would show. */
  folders(): Set<string> {
    const folders = new Set<string>();
    for (const [path, { stamp, names }] of this.#states) {
      if (stamp !== "") folders.add(names ? path : folderOf(path) || ".");
    }
    return folders;
  }
}

function stat(path: string): FileInfo | undefined {
  return unrecorded(() => statOrNothing(path));
}

function stampOf(info: FileInfo | undefined): string {
  return info ? [info.isFile, info.size, info.mtime?.getTime(), info.ino, info.mode].join() : "";
}

function stateOf(path: string, info = stat(path)): State {
  const isRecent = Math.abs(Date.now() - (info?.mtime?.getTime() ?? 0)) < TIME_GRAIN;
  const state: State = { stamp: stampOf(info), isRecent };
  if (info?.isDirectory) {
    const entries = unrecorded(() => orNothing(() => listFolder(path))) ?? [];
    state.names = new Set(entries.map(({ name }) => name).filter((name) => !name.startsWith(".")));
  } else if (isRecent && info?.isFile && info.size <= LARGEST_KEPT) {
    state.bytes = unrecorded(() => orNothing(() => readBytes(path)));
  }
  return state;
}

function hasSameBytes({ bytes }: State, now: State, path: string): boolean {
  if (bytes === undefined) return true;
  if (now.bytes === undefined) return unrecorded(() => holds(path, bytes));
  return bytes.length === now.bytes.length && bytes.every((byte, at) => byte === now.bytes![at]);
}

function inOnlyOne(one: ReadonlySet<string>, other: ReadonlySet<string>): string[] {
  return [...one, ...other].filter((name) => one.has(name) !== other.has(name));
}
