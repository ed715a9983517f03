// What the evaluation of an expression can use: names, files and a budget.
import { StructuredTextError } from "../../../../text/error.ts";
import { MAX_MODEL_LENGTH, MAX_TOKENS } from "../../../python/read/limits.ts";
import type { SourceText } from "../../../python/read/source.ts";
import type { Arguments, Value } from "./values.ts";

/** The files that an evaluation may see. Every path is absolute. */
export interface Host {
  /** The folder that relative paths start from, which is that of `conf.py`. */
  folder: string;
  /** The text of a file of the project, or undefined if there is none that may be read. */
  read(path: string): string | undefined;
  /** Whether a path exists, or undefined if it lies outside the project. */
  exists(path: string): boolean | undefined;
  /** The file of one of the project's modules, given the folders that were added to `sys.path`. */
  findModule(name: string, added: readonly string[]): string | undefined;
  /** The version that the project's packaging declares. */
  version(): string | undefined;
}

/** The state that all the files of one evaluation share. */
export interface Evaluation {
  host: Host;
  budget: Budget;
  /** Whether the current statement is in a branch that may not be taken. */
  isUnsure: boolean;
  /** Hears of each call of a function whose result is unknown. */
  onCall(name: string, given: Arguments): void;
}

/** The names of a module, a function or a comprehension. */
export interface Scope {
  source: SourceText;
  names: Map<string, Value>;
  outer?: Scope;
  evaluation: Evaluation;
  /** The value of a dotted name that was imported. */
  imported(name: string): Value;
}

export function innerScope(outer: Scope): Scope {
  return { ...outer, names: new Map(), outer };
}

export function lookUp(scope: Scope | undefined, name: string): Value | undefined {
  while (scope !== undefined && !scope.names.has(name)) scope = scope.outer;
  return scope?.names.get(name);
}

/** Deep enough for real files, and shallow enough for the stack of every runtime. */
const MAX_DEPTH = 200;

/** Bounds the work of an evaluation by the limits of the Python reader. */
export class Budget {
  #steps = 0;
  #length = 0;
  #depth = 0;

  /** Counts tokens that are evaluated, and items that are made or searched. */
  step(count: number): void {
    this.#steps += count;
    if (this.#steps > MAX_TOKENS) throw pastLimit("takes more steps than the limit of 1,000,000");
  }

  /** Counts text that is about to be made or scanned. */
  text(length: number): void {
    this.#length += length;
    if (this.#length > MAX_MODEL_LENGTH) {
      throw pastLimit("takes more text than the limit of 64 MiB");
    }
  }

  /** Does work that may come back here, as nested expressions, calls and imports do. */
  nested<T>(work: () => T): T {
    if (this.#depth >= MAX_DEPTH) throw pastLimit("nests deeper than the limit of 200");
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}

function pastLimit(what: string): StructuredTextError {
  return new StructuredTextError("limit", `working out the settings ${what}`);
}
