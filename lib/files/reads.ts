// Records which files a run reads. `input_guard.ts` uses the record to refuse a write onto one of
// them, and a stage of a site uses it to learn what its result depends on.

/** The paths that some work depended on, each as it was spelled. */
export interface Reads {
  /** The files that were opened for reading, or that could not be. */
  readonly files: Set<string>;
  /** The folders that were listed, and the paths that were looked for, whether found or not. */
  readonly lookups: Set<string>;
}

/** The files that one command, or one call of the library, has read so far. */
export type RunInputs = Set<string>;

/** The part of Node's `AsyncLocalStorage` that is used. */
interface AsyncStorage {
  getStore(): RunInputs | undefined;
  run<Result>(inputs: RunInputs, work: () => Result): Result;
}

interface Runtime {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => AsyncStorage } };
}

/** The records of the `recordReads` calls that are under way, outermost first. */
const stages: Reads[] = [];
let isPaused = false;
/** Tells concurrent library calls apart. It is made on first use, since it takes long to load. */
let libraryRuns: AsyncStorage | undefined;
let processRun: { inputs: RunInputs; users: number } | undefined;

/** The inputs of the run that the calling code is part of, if it is part of one. */
export function currentInputs(): RunInputs | undefined {
  return libraryRuns?.getStore() ?? processRun?.inputs;
}

/** Counts a file as an input. Reading it does that, so this is for a file that may stay unread. */
export function noteInput(path: string): void {
  if (isPaused) return;
  currentInputs()?.add(path);
  for (const { files } of stages) files.add(path);
}

export function noteLookup(path: string): void {
  if (isPaused) return;
  for (const { lookups } of stages) lookups.add(path);
}

/** Counts earlier reads as made again. Call it when a stage's kept result is used in a new run. */
export function repeatReads({ files, lookups }: Reads): void {
  for (const path of files) noteInput(path);
  for (const path of lookups) noteLookup(path);
}

/**
 * Does synchronous work, and returns what it read with its result. Calls may be nested. A caller that
 * gives its own `reads` to add to has them also if the work throws.
 */
export function recordReads<Result>(
  work: () => Result,
  reads: Reads = { files: new Set(), lookups: new Set() },
): { result: Result; reads: Reads } {
  stages.push(reads);
  try {
    return { result: work(), reads };
  } finally {
    stages.pop();
  }
}

/** Does synchronous work whose reads are not inputs, such as a look at an earlier run's output. */
export function unrecorded<Result>(work: () => Result): Result {
  const wasPaused = isPaused;
  isPaused = true;
  try {
    return work();
  } finally {
    isPaused = wasPaused;
  }
}

/** Runs a command: until `work` ends, every file that the process reads is an input. */
export async function asProcessRun<Result>(work: () => Promise<Result>): Promise<Result> {
  const run = processRun ??= { inputs: new Set(), users: 0 };
  run.users++;
  try {
    return await work();
  } finally {
    if (--run.users === 0) processRun = undefined;
  }
}

/**
 * Runs a library function that both reads and writes files, with a record of its own. Within a
 * command it is part of the command's run. On a runtime with no `AsyncLocalStorage`, such as Deno 1,
 * calls that overlap share one record, which may refuse a write too many but never one too few.
 */
export function asLibraryRun<Result>(work: () => Promise<Result>): Promise<Result> {
  if (processRun === undefined) {
    // An import of `node:async_hooks` would break bundling for browsers.
    const hooks = (globalThis as Runtime).process?.getBuiltinModule?.("node:async_hooks");
    if (hooks) return (libraryRuns ??= new hooks.AsyncLocalStorage()).run(new Set(), work);
  }
  return asProcessRun(work);
}
