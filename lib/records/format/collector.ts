import { StructuredTextError } from "../../text/error.ts";
import { countCodePoints, type Lines } from "../../text/lines.ts";
import { detach } from "../../text/text_buffer.ts";
import { commentKey, FieldStore, SeenKeys } from "./field_store.ts";
import { FreeText, isMergedIntoFreeText } from "./free_text.ts";
import { ProblemLog } from "./problems.ts";
import type { BlockFault, EntryListener } from "./scanner.ts";
import { keeps, keepsEveryKey, type Settings } from "./settings.ts";
import { COMMENT_PREFIX, ERRORS_KEY, type Fields } from "./syntax.ts";

const UNDERSCORE = 0x5f;
/** How many names of skipped keys are enough to suggest one for a missing key. */
const KEYS_TO_SUGGEST_FROM = 2000;

/** Builds the result of `extract`: decides which entries of one input are kept, and stores them. */
export class Collector implements EntryListener {
  readonly log: ProblemLog;
  readonly #settings: Settings;
  readonly #lines: Lines;
  readonly #store: FieldStore;
  /** Undefined if the result is to have no free text. */
  readonly #freeText: FreeText | undefined;
  readonly #keepsEveryKey: boolean;
  /** No key is selected and no listener is set, so a new field only has to be stored. */
  readonly #onlyStores: boolean;
  readonly #commentsToKeep: number;
  #seen: SeenKeys | undefined;
  /** How many selected keys are still to be found; Infinity if reading can't stop early. */
  #keysToFind: number;
  #comments = 0;
  #hasContent = false;
  #hasFreeText = false;

  /** `origin` names the input in `_ERRORS_`. */
  constructor(settings: Settings, lines: Lines, origin: string) {
    const { keys, onValue, onText } = settings;
    const keepsFreeText = settings.storesFreeText && keeps(settings, settings.freeTextKey);
    this.log = new ProblemLog(settings, lines, origin);
    this.#settings = settings;
    this.#lines = lines;
    this.#store = new FieldStore(lines);
    this.#freeText = keepsFreeText ? new FreeText(lines, settings.paragraphs) : undefined;
    this.#keepsEveryKey = keepsEveryKey(settings);
    this.#onlyStores = this.#keepsEveryKey && !this.log.explains && !onValue && !onText;
    this.#commentsToKeep = commentsToKeep(settings);
    this.#keysToFind = keys && !keepsFreeText && mayStopEarly(settings) ? keys.size : Infinity;
  }

  get done(): boolean {
    return this.#keysToFind === 0;
  }

  input(chunk: string): void {
    this.#freeText?.addInput(chunk);
  }

  wants(key: string): boolean {
    if (this.#keepsEveryKey || keeps(this.#settings, key)) return true;
    // A field named like a comment changes the comments' numbers, even if it is then left out.
    if (this.#commentsToKeep > 0 && key.startsWith(COMMENT_PREFIX)) return true;
    return this.#freeText !== undefined && isMergedIntoFreeText(key) &&
      !this.#settings.omit.has(key);
  }

  field(
    key: string,
    value: string,
    start: number,
    _end: number,
    isBlock: boolean,
    valueStart = start + key.length,
  ): void {
    this.#hasContent = true;
    this.#freeText?.interrupt(true);
    const mayBeGenerated = key.charCodeAt(0) === UNDERSCORE;
    if (this.#onlyStores && !mayBeGenerated && this.#store.get(key) === undefined) {
      this.#store.add(key, value, start);
    } else if (!this.wants(key)) {
      const firstLine = this.#remember(key, value, start, isBlock);
      if (firstLine !== undefined) this.log.repeat(key, start, firstLine, false);
    } else {
      const firstLine = this.log.explains ? this.#remember(key, value, start, isBlock) : undefined;
      const outcome = this.#keep(key, value, start, firstLine ?? 0);
      if (outcome !== "dropped") {
        this.#reportPosition(key, value, start, valueStart, isBlock, outcome);
      }
    }
  }

  comment(value: string, start: number): void {
    const counts = this.#settings.comments !== "off";
    this.#freeText?.interrupt(counts);
    this.#hasContent ||= counts;
    if (++this.#comments > this.#commentsToKeep) return;
    this.#store.addComment(this.#comments, this.#detached(value), start);
    const { onText } = this.#settings;
    if (onText === undefined || !keeps(this.#settings, commentKey(this.#comments))) return;
    onText(commentKey(this.#comments), value, this.#lines.lineAt(start));
  }

  freeText(lines: string, start: number, afterBlankLine: boolean): void {
    this.#hasFreeText = true;
    if (this.#freeText !== undefined) {
      this.#store.charge(lines.length + 1, start);
      this.#freeText.add(this.#detached(lines), start, afterBlankLine);
      this.#settings.onText?.(this.#settings.freeTextKey, lines, this.#lines.lineAt(start));
    }
    this.log.freeText(lines, start);
  }

  blockFault(fault: BlockFault): void {
    this.log.blockFault(fault);
  }

  /** The keys met, or the first of them if many were skipped. */
  knownKeys(): string[] {
    return (this.#seen?.keys() ?? []).concat(this.#store.keys());
  }

  /** The line on which a key first stood, kept or not. It is tracked only if problems are reported. */
  lineOf(key: string): number | undefined {
    return this.#seen?.lineOf(key) || undefined;
  }

  /** In our own format a field named `_ERRORS_` comes from an earlier reading; in others it is data. */
  finish(keepsErrorsField = false): Fields {
    const { keys, required, freeTextKey, strict } = this.#settings;
    if (strict && !this.#hasContent) {
      throw new StructuredTextError("empty-input", "there is no field in the input");
    }
    const fields = this.#store.finish();
    this.#deleteOmitted(fields);
    this.#freeText?.storeIn(fields, freeTextKey, keys);
    if (keys !== undefined) {
      for (const key in fields) if (!keys.has(key)) delete fields[key];
    } else if (ERRORS_KEY in fields && !keepsErrorsField) {
      delete fields[ERRORS_KEY];
    }
    if (this.log.errors !== "") fields[ERRORS_KEY] ??= this.log.errors;
    if (this.log.explains) {
      this.log.missing(required.filter((key) => !this.#hasMet(key)), () => this.knownKeys());
    }
    return Object.setPrototypeOf(fields, Object.prototype);
  }

  /** Notes that the input has a key. Of a repeated one, returns its first line, 0 if unknown. */
  #remember(key: string, value: string, start: number, isBlock: boolean): number | undefined {
    const { explains, needsEveryProblem } = this.log;
    const line = explains ? this.#lines.lineAt(start) : 0;
    if (explains) this.log.noteValue(value, line, isBlock);
    const most = needsEveryProblem ? Infinity : KEYS_TO_SUGGEST_FROM;
    return (this.#seen ??= new SeenKeys(this.#store, this.#lines, most)).add(key, line, start);
  }

  /** Stores a value. For a repeated key, the settings decide which value wins. */
  #keep(key: string, value: string, start: number, firstLine: number): Outcome {
    const { keys, winner } = this.#settings;
    if (key.startsWith(COMMENT_PREFIX)) this.#store.freeCommentKeys();
    if (this.#store.get(key) === undefined) {
      this.#store.add(key, this.#detached(value), start);
      if (keys?.has(key)) this.#keysToFind--;
      return "stored";
    }
    this.log.repeat(key, start, firstLine, true);
    if (winner === "first") return "dropped";
    if (winner === "join") this.#store.extend(key, this.#detached(value), start);
    else this.#store.replace(key, this.#detached(value), start);
    return winner === "join" ? "joined" : "stored";
  }

  /** Tells the listeners where a kept value stands. */
  #reportPosition(
    key: string,
    value: string,
    start: number,
    valueStart: number,
    isBlock: boolean,
    outcome: Outcome,
  ): void {
    const { onValue, onText, separator } = this.#settings;
    if (onValue === undefined && onText === undefined) return;
    const keyLine = this.#lines.lineAt(start), line = isBlock ? keyLine + 1 : keyLine;
    const blanks = valueStart - start - key.length - separator.length;
    const column = isBlock ? 1 : countCodePoints(key) + countCodePoints(separator) + blanks + 1;
    if (outcome === "stored") onValue?.(key, line, column, keyLine);
    onText?.(key, value, line);
  }

  /** Copies a kept text if most of the input is skipped, so that the input's memory can be freed. */
  #detached(text: string): string {
    return this.#keepsEveryKey ? text : detach(text);
  }

  #hasMet(key: string): boolean {
    return this.#store.get(key) !== undefined || this.#seen?.lineOf(key) !== undefined ||
      (key === this.#settings.freeTextKey && this.#hasFreeText);
  }

  #deleteOmitted(fields: Fields): void {
    if (this.#keepsEveryKey) return;
    // Absence is unknown where reading stopped early or not every name was remembered.
    const knowsAll = !this.done && this.log.needsEveryProblem;
    for (const key of this.#settings.omit) {
      if (knowsAll && key !== ERRORS_KEY && !this.#hasMet(key)) this.log.nothingToDelete(key);
      delete fields[key];
    }
  }
}

/** What became of a value that was wanted. */
type Outcome = "stored" | "joined" | "dropped";

function mayStopEarly({ winner, strict, readsAll }: Settings): boolean {
  return winner === "first" && !strict && !readsAll;
}

/** With a selection, the highest n among its keys named `_COMMENT_n`. */
function commentsToKeep({ comments, keys }: Settings): number {
  if (comments !== "stored") return 0;
  if (keys === undefined) return Infinity;
  let last = 0;
  for (const key of keys) {
    if (!key.startsWith(COMMENT_PREFIX)) continue;
    last = Math.max(last, Number(key.slice(COMMENT_PREFIX.length)) || 0);
  }
  return last;
}
