import { blockProblem, problemError } from "../format/problems.ts";
import type { Settings } from "../format/settings.ts";
import { ERRORS_KEY, keyEnd } from "../format/syntax.ts";
import { StructuredTextError } from "../../text/error.ts";
import { positionAt } from "../../text/lines.ts";
import { quote } from "../../text/wording.ts";
import { lineOf, type Segment, type SegmentChain } from "./segments.ts";
import { isAssignment } from "./style.ts";

const OVERRIDE = "the `force` option overrides this";
/** A shell's assignment that starts with a command, which makes the line free text to us. */
const DECLARATION =
  /^[ \t]*(export|readonly|declare|typeset|local)(?:[ \t]+-\w+){0,4}[ \t]+(\w+)=/gm;

interface Declaration {
  command: string;
  segment: Segment;
  index: number;
}

/** Refuses the edits that may lose or hide a person's text, unless they are forced. */
export class Guard {
  readonly #segments: SegmentChain;
  readonly #settings: Settings;
  /** For each key that has a `KEY:` line inside a suspect block, that block. */
  #swallowed: Map<string, Segment> | undefined;
  #declarations: Map<string, Declaration> | undefined;
  /** The refusals that have been overridden, so that each is reported once. */
  readonly #forced = new Set<string>();

  constructor(segments: SegmentChain, settings: Settings) {
    this.#segments = segments;
    this.#settings = settings;
  }

  /** Refuses if a block is never closed, since it is then unknown which later lines are fields. */
  checkClosed(): void {
    const { unclosed } = this.#segments;
    if (unclosed !== undefined) this.checkFields([unclosed]);
  }

  /** Refuses to change a suspect block, which may hold other fields. */
  checkFields(fields: readonly Segment[]): void {
    const faulty = fields.find((field) => this.#segments.faults.has(field));
    if (faulty !== undefined) this.#refuse(this.#blockError(faulty, "can't edit"));
  }

  /** Refuses if a key that seems to be absent stands inside a suspect block. */
  checkAbsent(key: string): void {
    if (this.#segments.faults.size === 0) return;
    const block = (this.#swallowed ??= this.#findSwallowed()).get(key);
    if (block !== undefined) this.#refuse(this.#blockError(block, `can't edit ${quote(key)}`));
  }

  checkNewKey(key: string): void {
    this.checkAbsent(key);
    if (key === ERRORS_KEY) {
      const reason =
        `a field named ${ERRORS_KEY} is dropped on reading, so its value would be hidden`;
      this.#refuse(
        new StructuredTextError("refused", reason, { hint: `choose another key; ${OVERRIDE}` }),
      );
    }
    if (isAssignment(this.#settings.separator)) this.#checkUndeclared(key);
  }

  #checkUndeclared(key: string): void {
    const declaration = (this.#declarations ??= this.#findDeclarations()).get(key);
    if (declaration === undefined) return;
    const { command, segment, index } = declaration;
    const reason = `can't add ${quote(key)}: this line sets it already, but is no field`;
    this.#refuse(
      new StructuredTextError("refused", reason, {
        line: lineOf(this.#segments.head, segment) + positionAt(segment.text, index).line - 1,
        hint: `take ${quote(command)} off the line; ${OVERRIDE}`,
      }),
    );
  }

  #refuse(refusal: StructuredTextError): void {
    if (!this.#settings.force) throw refusal;
    if (this.#forced.has(refusal.message)) return;
    this.#forced.add(refusal.message);
    this.#settings.onForced?.(refusal);
  }

  #blockError(block: Segment, refusal: string): StructuredTextError {
    const line = lineOf(this.#segments.head, block);
    const problem = blockProblem(this.#segments.faults.get(block)!, line);
    const hint = problem.code === "suspect-block" ? `${problem.hint}; ${OVERRIDE}` : problem.hint;
    return problemError({ ...problem, message: `${refusal}: ${problem.message}`, hint });
  }

  #findSwallowed(): Map<string, Segment> {
    const swallowed = new Map<string, Segment>();
    for (const block of this.#segments.faults.keys()) {
      for (const [line] of block.value.matchAll(/[^\n]+/g)) {
        const end = keyEnd(line, 0, line.length, this.#settings.separator);
        if (end >= 0) swallowed.set(line.slice(0, end), block);
      }
    }
    return swallowed;
  }

  #findDeclarations(): Map<string, Declaration> {
    const declarations = new Map<string, Declaration>();
    for (let segment = this.#segments.head.next; segment !== undefined; segment = segment.next) {
      if (segment.kind !== "other") continue;
      for (const { 1: command, 2: key, index } of segment.text.matchAll(DECLARATION)) {
        declarations.set(key, { command, segment, index: index! });
      }
    }
    return declarations;
  }
}
