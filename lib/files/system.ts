// The file system of the runtime at hand: Deno's own, or the `node:fs` of Node and Bun.
import { StructuredTextError } from "../text/error.ts";
import type {
  FileInfo,
  FileSystem,
  FolderEntry,
  NodeFs,
  NodeKind,
  NodeStats,
  OpenFile,
} from "./file_system.ts";

interface Runtime {
  Deno?: unknown;
  process?: { platform: string; getBuiltinModule?(name: string): unknown };
}

let onDeno: FileSystem | undefined;

/** One of Node's own modules, if the runtime has them. An import would break bundling for browsers. */
export function nodeModule<Module>(name: string): Module | undefined {
  return (globalThis as Runtime).process?.getBuiltinModule?.(name) as Module | undefined;
}

export function fileSystem(): FileSystem {
  const runtime = globalThis as Runtime;
  if (runtime.Deno !== undefined) return onDeno ??= denoFileSystem();
  const fs = nodeModule<NodeFs>("node:fs");
  if (fs !== undefined) return nodeFileSystem(fs, runtime.process?.platform === "win32");
  throw new StructuredTextError("file", "files need Deno, Bun, or Node 20.16 or later");
}

function denoFileSystem(): FileSystem {
  const flags = {
    read: { read: true },
    write: { write: true },
    create: { write: true, createNew: true },
  };
  return {
    isWindows: Deno.build.os === "windows",
    hasWritePermission: (path) =>
      Deno.permissions.querySync({ name: "write", path }).state === "granted",
    // Deno opens a file faster when it is given no options to check.
    open: (path, access, mode) =>
      new DenoFile(Deno.openSync(path, access === "read" ? undefined : { ...flags[access], mode })),
    openAsync: async (path, access) => new DenoFile(await Deno.open(path, flags[access])),
    stat: (path) => Deno.statSync(path),
    lstat: (path) => Deno.lstatSync(path),
    list: (folder) => [...Deno.readDirSync(folder)],
    readLink: (path) => Deno.readLinkSync(path),
    realPath: (path) => Deno.realPathSync(path),
    makeFolder: (path, recursive) => Deno.mkdirSync(path, { recursive }),
    link: (existing, added) => Deno.linkSync(existing, added),
    rename: (from, to) => Deno.renameSync(from, to),
    removeFile: (path) => Deno.removeSync(path),
    removeFolder: (path) => Deno.removeSync(path),
    chmod: (path, mode) => Deno.chmodSync(path, mode),
    chown: (path, uid, gid) => Deno.chownSync(path, uid, gid),
    setTimes: (path, time) => Deno.utimeSync(path, time, time),
  };
}

class DenoFile implements OpenFile {
  readonly #file: Deno.FsFile;

  constructor(file: Deno.FsFile) {
    this.#file = file;
  }
  read(buffer: Uint8Array): number {
    return this.#file.readSync(buffer) ?? 0;
  }
  write(bytes: Uint8Array): number {
    return this.#file.writeSync(bytes);
  }
  async readAsync(buffer: Uint8Array): Promise<number> {
    return await this.#file.read(buffer) ?? 0;
  }
  writeAsync(bytes: Uint8Array): Promise<number> {
    return this.#file.write(bytes);
  }
  truncate(length: number): void {
    this.#file.truncateSync(length);
  }
  stat(): FileInfo {
    return this.#file.statSync();
  }
  async sync(): Promise<void> {
    // On Windows, Deno's few worker threads also read the pipes of child processes. If those wait
    // for the lock that this write holds, no thread would ever be free for it.
    if (Deno.build.os === "windows") this.#file.syncSync();
    else await this.#file.sync();
  }
  close(): void {
    this.#file.close();
  }
}

function nodeFileSystem(fs: NodeFs, isWindows: boolean): FileSystem {
  const flags = { read: "r", write: fs.constants.O_WRONLY, create: "wx" };
  return {
    isWindows,
    hasWritePermission: () => true,
    open: (path, access, mode) => nodeFile(fs, fs.openSync(path, flags[access], mode)),
    openAsync: async (path, access) =>
      nodeFile(fs, await promised<number>((done) => fs.open(path, flags[access], done))),
    stat: (path) => nodeInfo(fs.statSync(path)),
    lstat: (path) => nodeInfo(fs.lstatSync(path)),
    list: (folder) =>
      fs.readdirSync(folder, { withFileTypes: true })
        .map((entry) => ({ name: entry.name, ...nodeKind(entry) })),
    readLink: (path) => fs.readlinkSync(path),
    // Only the native one gives a name's true letter case.
    realPath: (path) => fs.realpathSync.native(path),
    makeFolder: (path, recursive) => fs.mkdirSync(path, { recursive }),
    link: fs.linkSync,
    rename: fs.renameSync,
    removeFile: fs.unlinkSync,
    removeFolder: fs.rmdirSync,
    chmod: fs.chmodSync,
    chown: fs.chownSync,
    setTimes: (path, time) => fs.utimesSync(path, time, time),
  };
}

function nodeFile(fs: NodeFs, fd: number): OpenFile {
  return {
    read: (buffer) => fs.readSync(fd, buffer, 0, buffer.length, null),
    write: (bytes) => fs.writeSync(fd, bytes),
    readAsync: (buffer) => promised((done) => fs.read(fd, buffer, 0, buffer.length, null, done)),
    writeAsync: (bytes) => promised((done) => fs.write(fd, bytes, done)),
    truncate: (length) => fs.ftruncateSync(fd, length),
    stat: () => nodeInfo(fs.fstatSync(fd)),
    sync: () => promised((done) => fs.fsync(fd, done)),
    close: () => fs.closeSync(fd),
  };
}

function nodeKind(kind: NodeKind): Omit<FolderEntry, "name"> {
  return {
    isFile: kind.isFile(),
    isDirectory: kind.isDirectory(),
    isSymlink: kind.isSymbolicLink(),
  };
}

function nodeInfo(stats: NodeStats): FileInfo {
  const { size, mtime, dev, ino, nlink, mode, uid, gid } = stats;
  return { ...nodeKind(stats), size, mtime, dev, ino, nlink, mode, uid, gid };
}

function promised<T>(call: (done: (error: Error | null, result: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    call((error, result) => error ? reject(error) : resolve(result))
  );
}
