// What a YAML node is read as: its own text, or within a list or map, compact JSON.
import { StructuredTextError } from "../../../text/error.ts";
import { limitError, MAX_FIELDS, MAX_TEXT_LENGTH } from "../../../text/limits.ts";
import { TextBuffer } from "../../../text/text_buffer.ts";
import { quote } from "../../../text/wording.ts";
import type { Cursor } from "./cursor.ts";

export interface Value {
  /** A `literal` is text whose lines are the file's; a collection's text is JSON. */
  kind: "plain" | "text" | "literal" | "collection";
  text: string;
  start: number;
  /** Just after its last character, before any comment. */
  end: number;
}

/** The deepest nesting of lists and maps. Reading recurses, so the stack sets a bound. */
const MAX_DEPTH = 200;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export function emptyValue(at: number): Value {
  return { kind: "plain", text: "", start: at, end: at };
}

/** A number that JSON can't spell the same way, such as `007`, stays text. */
function asJson({ kind, text }: Value): string {
  if (kind === "collection") return text;
  if (kind === "plain") {
    if (/^(?:|~|null|Null|NULL)$/.test(text)) return "null";
    if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.toLowerCase();
    if (JSON_NUMBER.test(text)) return text;
  }
  return JSON.stringify(text);
}

/** Builds the JSON text of a list or a map. */
export class Collection {
  readonly #cursor: Cursor;
  readonly #brackets: "[]" | "{}";
  readonly #start: number;
  readonly #json = new TextBuffer();
  readonly #names = new Set<string>();
  #end: number;

  /** Starts one at the cursor, inside `depth` others. */
  constructor(cursor: Cursor, brackets: "[]" | "{}", depth: number) {
    if (depth >= MAX_DEPTH) {
      const reason = `front matter is nested deeper than the limit of ${MAX_DEPTH}`;
      throw new StructuredTextError("limit", reason, { line: cursor.line });
    }
    this.#cursor = cursor;
    this.#brackets = brackets;
    this.#start = this.#end = cursor.at;
  }

  addItem(value: Value): void {
    this.#add("", value);
  }

  addMember(name: Value, value: Value): void {
    if (this.#names.has(name.text)) {
      throw this.#cursor.error(`the name ${quote(name.text)} is repeated`, undefined, name.start);
    }
    this.#names.add(name.text);
    if (this.#names.size > MAX_FIELDS) throw limitError("fields", this.#cursor.line);
    this.#add(JSON.stringify(name.text) + ":", value);
  }

  /** `end` is given for one that ends in a bracket, and not with its last value. */
  finish(end: number = this.#end): Value {
    const text = this.#brackets[0] + this.#json.toString() + this.#brackets[1];
    return { kind: "collection", text, start: this.#start, end };
  }

  #add(label: string, value: Value): void {
    this.#json.add((this.#json.length > 0 ? "," : "") + label + asJson(value));
    if (this.#json.length > MAX_TEXT_LENGTH) throw limitError("text", this.#cursor.line);
    this.#end = value.end;
  }
}
