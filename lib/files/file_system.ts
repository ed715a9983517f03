// All that this package asks of a file system. `system.ts` provides it for each runtime.

export interface FileInfo {
  isFile: boolean;
  isDirectory: boolean;
  isSymlink: boolean;
  size: number;
  mtime: Date | null;
  dev: number;
  /** This and the four fields below may be null on Windows. */
  ino: number | null;
  nlink: number | null;
  mode: number | null;
  uid: number | null;
  gid: number | null;
}

/** A name in a folder. A link is only `isSymlink`, whatever it leads to. */
export interface FolderEntry {
  name: string;
  isFile: boolean;
  isDirectory: boolean;
  isSymlink: boolean;
}

/** A read returns the number of bytes read, or 0 at the end. A write may take only some bytes. */
export interface OpenFile {
  read(buffer: Uint8Array): number;
  write(bytes: Uint8Array): number;
  readAsync(buffer: Uint8Array): Promise<number>;
  writeAsync(bytes: Uint8Array): Promise<number>;
  truncate(length: number): void;
  stat(): FileInfo;
  /** Waits until what was written is on the disk. */
  sync(): Promise<void>;
  close(): void;
}

/** `write` opens an existing file without truncating it. `create` fails if the file exists. */
export type Access = "read" | "write" | "create";

/**
 * Calls are synchronous, which is several times faster for small files. Those that may wait for
 * long, as for the other end of a pipe, also have an asynchronous form.
 */
export interface FileSystem {
  isWindows: boolean;
  /** Whether the runtime lets the program write there without asking. The system may still refuse. */
  hasWritePermission(path: string): boolean;
  open(path: string, access: Access, mode?: number): OpenFile;
  openAsync(path: string, access: Access): Promise<OpenFile>;
  stat(path: string): FileInfo;
  /** Like `stat`, but of a link itself. */
  lstat(path: string): FileInfo;
  list(folder: string): FolderEntry[];
  readLink(path: string): string;
  realPath(path: string): string;
  makeFolder(path: string, withParents: boolean): void;
  /** Makes a hard link. */
  link(existing: string, added: string): void;
  rename(from: string, to: string): void;
  removeFile(path: string): void;
  /** Fails unless the folder is empty. */
  removeFolder(path: string): void;
  chmod(path: string, mode: number): void;
  chown(path: string, uid: number, gid: number): void;
  setTimes(path: string, time: Date): void;
}

type Done<T> = (error: Error | null, result: T) => void;

/** How Node describes both a file and an entry of a folder. */
export interface NodeKind {
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

export type NodeStats = NodeKind & Omit<FileInfo, keyof FolderEntry>;

/** The part of `node:fs` that is used, so that no package of types is needed. */
export interface NodeFs {
  constants: { O_WRONLY: number };
  open(path: string, flags: number | string, done: Done<number>): void;
  read(fd: number, into: Uint8Array, at: 0, length: number, from: null, done: Done<number>): void;
  write(fd: number, bytes: Uint8Array, done: Done<number>): void;
  fsync(fd: number, done: Done<void>): void;
  openSync(path: string, flags: number | string, mode?: number): number;
  readSync(fd: number, into: Uint8Array, at: 0, length: number, from: null): number;
  writeSync(fd: number, bytes: Uint8Array): number;
  ftruncateSync(fd: number, length: number): void;
  fstatSync(fd: number): NodeStats;
  closeSync(fd: number): void;
  statSync(path: string): NodeStats;
  lstatSync(path: string): NodeStats;
  readdirSync(path: string, options: { withFileTypes: true }): (NodeKind & { name: string })[];
  readlinkSync(path: string): string;
  realpathSync: { native(path: string): string };
  mkdirSync(path: string, options: { recursive: boolean }): void;
  linkSync(existing: string, added: string): void;
  renameSync(from: string, to: string): void;
  unlinkSync(path: string): void;
  rmdirSync(path: string): void;
  chmodSync(path: string, mode: number): void;
  chownSync(path: string, uid: number, gid: number): void;
  utimesSync(path: string, accessed: Date, modified: Date): void;
}
