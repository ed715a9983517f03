import { blockProblem, problemError } from "../format/problems.ts";
import type { Settings } from "../format/settings.ts";
import { ERRORS_KEY, keyEnd } from "../format/syntax.ts";
import { StructuredTextError } from "../../text/error.ts";
import { positionAt } from "../../text/lines.ts";
import { quote } from "../../text/wording.ts";
import { lineOf, type Part, type PartChain } from "./parts.ts";
import { isAssignment } from "./style.ts";

const OVERRIDE = "the `force` option overrides this";
/** A shell's assignment that starts with a command, which makes the line free text to us. */
const DECLARATION =
  /^[ \t]*(export|readonly|declare|typeset|local)(?:[ \t]+-\w+){0,4}[ \t]+(\w+)=/gm;

interface Declaration {
  command: string;
  part: Part;
  index: number;
}

/** Refuses the edits that may lose or hide a person's text, unless they are forced. */
export class Guard {
  readonly #parts: PartChain;
  readonly #settings: Settings;
  /** The suspect block in which each key has a line that would be a field outside it. */
  #swallowed: Map<string, Part> | undefined;
  #declarations: Map<string, Declaration> | undefined;
  /** The refusals that have been overridden, so that each is reported once. */
  readonly #forced = new Set<string>();

  constructor(parts: PartChain, settings: Settings) {
    this.#parts = parts;
    this.#settings = settings;
  }

  /** Where a block is never closed, it is not known which of the lines after it are fields. */
  checkClosed(): void {
    const { unclosed } = this.#parts;
    if (unclosed !== undefined) this.checkFields([unclosed]);
  }

  /** A suspect block may hold other fields, which would go with it. */
  checkFields(fields: readonly Part[]): void {
    const faulty = fields.find((field) => this.#parts.faults.has(field));
    if (faulty !== undefined) this.#refuse(this.#blockError(faulty, "can't edit"));
  }

  /** A key that seems to be absent may only be hidden in a suspect block. */
  checkAbsent(key: string): void {
    if (this.#parts.faults.size === 0) return;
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
    const { command, part, index } = declaration;
    const reason = `can't add ${quote(key)}: this line sets it already, but is no field`;
    this.#refuse(
      new StructuredTextError("refused", reason, {
        line: lineOf(this.#parts.head, part) + positionAt(part.text, index).line - 1,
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

  #blockError(block: Part, refusal: string): StructuredTextError {
    const line = lineOf(this.#parts.head, block);
    const problem = blockProblem(this.#parts.faults.get(block)!, line);
    const hint = problem.code === "suspect-block" ? `${problem.hint}; ${OVERRIDE}` : problem.hint;
    return problemError({ ...problem, message: `${refusal}: ${problem.message}`, hint });
  }

  #findSwallowed(): Map<string, Part> {
    const swallowed = new Map<string, Part>();
    for (const block of this.#parts.faults.keys()) {
      for (const [line] of block.value.matchAll(/[^\n]+/g)) {
        const end = keyEnd(line, 0, line.length, this.#settings.separator);
        if (end >= 0) swallowed.set(line.slice(0, end), block);
      }
    }
    return swallowed;
  }

  #findDeclarations(): Map<string, Declaration> {
    const declarations = new Map<string, Declaration>();
    for (let part = this.#parts.head.next; part !== undefined; part = part.next) {
      if (part.kind !== "other") continue;
      for (const { 1: command, 2: key, index } of part.text.matchAll(DECLARATION)) {
        declarations.set(key, { command, part, index: index! });
      }
    }
    return declarations;
  }
}
