// What a file in limits/ exports: lists named `endless` and `growing`, or one of them.

interface Workload {
  name: string;
  /** The script to run, from the project's root. Default `cli.ts`. */
  program?: string;
}

/** Input that passes a limit, and must be refused under a cap on time and memory. */
export interface Endless extends Workload {
  /** A shell command whose output is the program's standard input. It may also make files. */
  input: string;
  /** The program's arguments, as a shell reads them. */
  args: string;
  /** Words that the refusal holds. */
  refusal: string;
}

/** Work that is done at two sizes, and must grow linearly. */
export interface Growing extends Workload {
  /** The smaller number of parts; the larger is ten times that. */
  count: number;
  /** The input file is these parts, joined. */
  part(index: number): string;
  /** The name of that file. Default `input.st`. */
  file?: string;
  /** Makes any other input in the folder that the program runs in. */
  prepare?(folder: string, count: number): void;
  /** The program's arguments, split at blanks. */
  args(count: number): string;
  /** The exit status. Default 0. */
  status?: number;
}
