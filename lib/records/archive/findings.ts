// What a check finds.
import type { SchemaCode } from "../schema/check.ts";
import { type ErrorCode, StructuredTextError } from "../../text/error.ts";
import { limitError, MAX_FIELDS } from "../../text/limits.ts";
import { nearest } from "../../text/nearest.ts";
import type { Problem } from "../../text/problem.ts";
import { quote } from "../../text/wording.ts";

/** The kind of a finding. */
export type FindingCode = ErrorCode | SchemaCode | "untidy";

/** A problem of a record, or a fault that ended the reading of a row or file. */
export interface Finding extends Problem<FindingCode> {
  /** The file. */
  source: string;
}

const FINDING_CODES: readonly FindingCode[] = [
  "free-text",
  "duplicate-key",
  "unclosed-block",
  "suspect-block",
  "guessed-encoding",
  "missing-key",
  "empty-value",
  "invalid-value",
  "repeated-value",
  "unknown-key",
  "bad-encoding",
  "binary-input",
  "syntax",
  "invalid-key",
  "limit",
  "untidy",
];

export function checkCode(code: string): void {
  if ((FINDING_CODES as readonly string[]).includes(code)) return;
  const near = nearest(code, FINDING_CODES);
  const hint = near ? `did you mean ${near}?` : `the kinds are ${FINDING_CODES.join(", ")}`;
  throw new StructuredTextError("invalid-option", `${quote(code)} is no kind of finding`, { hint });
}

/** The findings of one file that have not been passed on yet. */
export class PendingFindings {
  /** Some row, or the file, could not be read. */
  hadFault = false;
  readonly #source: string;
  readonly #ignored: ReadonlySet<string>;
  readonly #findings: Finding[] = [];
  /**
   * Findings before this index are final. The rest are dropped if their record fails the
   * conditions.
   */
  #settled = 0;

  constructor(source: string, ignored: ReadonlySet<string>) {
    this.#source = source;
    this.#ignored = ignored;
  }

  add(problem: Problem<FindingCode>): void {
    if (this.#findings.length >= MAX_FIELDS) throw limitError("list", problem.line);
    this.#keep(problem);
  }

  /**
   * Adds the fault of an unreadable record. It is final, since no condition can be tested on that.
   */
  addFault({ code, reason: message, line = 1, column = 1, hint }: StructuredTextError): void {
    this.#keep({ code, message, line, column, hint });
    this.#settled = this.#findings.length;
    this.hadFault = true;
    if (code !== "limit" && this.#settled > MAX_FIELDS) throw limitError("list", line);
  }

  dropProblems(): void {
    this.#findings.length = this.#settled;
  }

  /** A key that a row lacks is reported on the row's line. */
  placeMissingKeys(line: number): void {
    for (const finding of this.#findings) if (finding.code === "missing-key") finding.line = line;
  }

  take(): Finding[] {
    this.#settled = 0;
    return this.#findings.splice(0);
  }

  #keep(problem: Problem<FindingCode>): void {
    if (!this.#ignored.has(problem.code)) this.#findings.push({ ...problem, source: this.#source });
  }
}
