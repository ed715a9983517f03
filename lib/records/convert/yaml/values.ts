// The nodes of YAML. A scalar is read as its own text, and a list or map as compact JSON.
import {
  isCollection,
  JSON_NUMBER,
  type NodeEntry,
  toJson,
  type ValueKind,
  type ValueNode,
} from "../../edit/values.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { limitError, MAX_FIELDS, MAX_TEXT_LENGTH } from "../../../text/limits.ts";
import { TextBuffer } from "../../../text/text_buffer.ts";
import { quote } from "../../../text/wording.ts";
import type { Cursor } from "./cursor.ts";

export interface YamlNode extends ValueNode {
  /** How a scalar is written. Each line of a `literal` is a line of the file. */
  style?: "plain" | "quoted" | "literal" | "folded";
  /** Those of a list or map. */
  entries?: readonly YamlEntry[];
}

export interface YamlEntry extends NodeEntry {
  value: YamlNode;
}

/** The deepest nesting of lists and maps. Reading recurses, so the stack sets a bound. */
const MAX_DEPTH = 200;
const NULL = /^(?:|~|null|Null|NULL)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;

export function emptyValue(at: number): YamlNode {
  return { kind: "null", style: "plain", text: "", start: at, end: at };
}

/** The type of unquoted text. A number that JSON can't spell the same way, such as `007`, is text. */
export function plainKind(text: string): ValueKind {
  if (JSON_NUMBER.test(text)) return "number";
  return text.length > "false".length
    ? "string"
    : NULL.test(text)
    ? "null"
    : BOOLEAN.test(text)
    ? "boolean"
    : "string";
}

/** Builds the node of a list or a map, with its JSON text. */
export class Collection {
  readonly #cursor: Cursor;
  readonly #brackets: "[]" | "{}";
  readonly #start: number;
  readonly #json = new TextBuffer();
  readonly #names = new Set<string>();
  readonly #entries: YamlEntry[] = [];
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

  /** `start` is the offset of the item's hyphen, if it has one. */
  addItem(value: YamlNode, start: number = value.start): void {
    this.#add("", { start, value });
  }

  addMember(name: YamlNode, value: YamlNode): void {
    if (this.#names.has(name.text)) {
      throw this.#cursor.error(`the name ${quote(name.text)} is repeated`, undefined, name.start);
    }
    this.#names.add(name.text);
    this.#add(JSON.stringify(name.text) + ":", { start: name.start, name, value });
  }

  /** `end` is given for one that ends in a bracket, and not with its last value. */
  finish(end: number = this.#end): YamlNode {
    const text = this.#brackets[0] + this.#json.toString() + this.#brackets[1];
    const kind = this.#brackets === "[]" ? "list" : "map";
    return { kind, text, start: this.#start, end, entries: this.#entries };
  }

  #add(label: string, entry: YamlEntry): void {
    const { value } = entry, json = isCollection(value.kind) ? value.text : toJson(value);
    if (this.#entries.push(entry) > MAX_FIELDS) throw limitError("fields", this.#cursor.line);
    this.#json.add((this.#json.length > 0 ? "," : "") + label + json);
    if (this.#json.length > MAX_TEXT_LENGTH) throw limitError("text", this.#cursor.line);
    this.#end = value.end;
  }
}
