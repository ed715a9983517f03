// What every editable record does with a key such as `A.B`, whatever its format.
import { keyExistsError, missingKeysError } from "../format/problems.ts";
import type { Duplicates, Settings } from "../format/settings.ts";
import { checkKey, type Scalar, scalarText } from "../format/syntax.ts";
import { invalidInput } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import { normalizeLineEnds } from "../../text/lines.ts";
import { quote } from "../../text/wording.ts";
import type { ValueEdit } from "./tree_edits.ts";
import {
  type BlockSettings,
  guessKind,
  isCollection,
  membersOf,
  splitItems,
  toJson,
  type TypedValue,
  valueInside,
  type ValueKind,
} from "./values.ts";

/** Editing recurses once for each key of a path. */
const MAX_PATH_LENGTH = 100;

/** The keys of a path such as `A.B`. Refuses one that is not valid. */
export function keysOfPath(path: string): string[] {
  const keys = typeof path === "string" ? path.split(".") : [path];
  keys.forEach(checkKey);
  if (keys.length <= MAX_PATH_LENGTH) return keys;
  const reason = `${quote(path)} is nested deeper than the limit of ${MAX_PATH_LENGTH}`;
  throw new StructuredTextError("limit", reason);
}

/** A string is untyped, like a value on the command line. A number or a boolean has its type. */
function typedValue(key: string, given: Scalar): TypedValue {
  const text = scalarText(key, given);
  if (typeof given === "string") return { text };
  return { text, kind: typeof given === "boolean" ? "boolean" : "number" };
}

/** The public methods of a document, built on the few that each format supplies. */
export abstract class RecordEditor {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** A getter, since `print` would take an own property for a field. */
  protected get settings(): Settings {
    return this.#settings;
  }

  /** Each top-level key once, in order. */
  abstract keys(): string[];
  /** The value of a top-level key. `winner` says which it is if the key is repeated. */
  protected abstract field(key: string, winner: Duplicates): TypedValue | undefined;
  /** Edits the key with the path `keys`, and tells whether that changed anything. */
  abstract edit(keys: readonly string[], edit: ValueEdit): boolean;

  /** The value of a key or a path, with its type. */
  value(path: string, settings: BlockSettings = this.#settings): TypedValue | undefined {
    if (!checkedString(path).includes(".")) return this.field(path, settings.winner);
    const [key, ...inner] = path.split(".");
    return valueInside(this.field(key, settings.winner), inner, settings);
  }

  get(key: string): string | undefined {
    return this.value(key)?.text;
  }

  has(key: string): boolean {
    return this.value(key) !== undefined;
  }

  /** The keys that stand beside a path, spelled as paths, to suggest one if it is missing. */
  keysLike(path: string): string[] {
    const outer = path.slice(0, Math.max(0, path.lastIndexOf(".")));
    const value = outer === "" ? undefined : this.value(outer);
    if (value === undefined) return this.keys();
    return Array.from(membersOf(value, this.settings).keys(), (key) => `${outer}.${key}`);
  }

  set(key: string, value: Scalar): this {
    this.change(key, value);
    return this;
  }

  /** Sets a key, and tells whether that changed anything. `kind` is the type that text is to have. */
  change(key: string, value: Scalar, kind?: ValueKind): boolean {
    return this.#editWith("set", key, { kind, ...typedValue(key, value) });
  }

  add(key: string, item: Scalar): boolean {
    return this.#editWith("add", key, typedValue(key, item));
  }

  remove(key: string, item: Scalar): boolean {
    return this.#editWith("remove", key, typedValue(key, item));
  }

  delete(key: string): boolean {
    return this.edit(checkedString(key).split("."), { kind: "unset" });
  }

  rename(from: string, to: string): this {
    const old = checkedString(from).split("."), keys = keysOfPath(to);
    this.checkPresent(from);
    if (from === to) return this;
    if (old.slice(0, -1).join(".") === keys.slice(0, -1).join(".")) {
      this.edit(old, { kind: "rename", to: keys.at(-1)! });
    } else if (this.has(to)) {
      throw keyExistsError(from, to);
    } else if (to.startsWith(from + ".")) {
      throw new StructuredTextError("invalid-key", `can't move ${quote(from)} into itself`);
    } else {
      this.#checkNotRepeated(from);
      // The new key is set first, so that the value is not lost if that is refused.
      this.edit(keys, { kind: "set", value: this.movable(from) });
      this.delete(from);
    }
    return this;
  }

  protected checkPresent(path: string): void {
    if (!this.has(path)) throw missingKeysError([path], this.keysLike(path));
  }

  /** The value of a key that is to move to another map. */
  protected movable(path: string): TypedValue {
    return this.value(path)!;
  }

  /** A move takes one value and removes every occurrence, so it would lose the others. */
  #checkNotRepeated(path: string): void {
    const { separator, repeatIsProblem } = this.#settings;
    const joined = this.value(path, { separator, winner: "join", repeatIsProblem: false });
    if (!repeatIsProblem || joined?.text === this.get(path)) return;
    throw new StructuredTextError("duplicate-key", `can't move ${quote(path)}, which is repeated`, {
      hint: "choose the value to keep with the `duplicates` option",
    });
  }

  #editWith(kind: "set" | "add" | "remove", key: string, value: TypedValue): boolean {
    const keys = keysOfPath(key);
    if (kind === "add" && value.text === "") {
      throw new StructuredTextError("invalid-value", `the item to add to ${quote(key)} is empty`);
    }
    return this.edit(keys, { kind, value: { ...value, text: this.normalized(value.text) } });
  }

  /** A document's values have LF line ends, whatever its file has. */
  protected normalized(text: string): string {
    return normalizeLineEnds(text);
  }
}

/** The value that a reader takes from the occurrences of a key. */
export function winningValue<Field>(
  fields: readonly Field[] | undefined,
  winner: Duplicates,
  valueOf: (field: Field) => TypedValue,
): TypedValue | undefined {
  if (fields === undefined) return undefined;
  if (winner !== "join" || fields.length === 1) {
    return valueOf(fields.at(winner === "last" ? -1 : 0)!);
  }
  return { text: fields.map((field) => valueOf(field).text).join("\n") };
}

function checkedString(key: string): string {
  if (typeof key !== "string") throw invalidInput("a key", key);
  return key;
}

/**
 * Places an error that was raised inside a value, which starts on the file's line `firstLine`. With
 * `spansLines`, the error's own line counts from there.
 */
export function fromLine(error: unknown, firstLine: number, spansLines = true): unknown {
  if (!(error instanceof StructuredTextError)) return error;
  const { code, reason, hint } = error, below = spansLines ? (error.line ?? 1) - 1 : 0;
  return new StructuredTextError(code, reason, { line: firstLine + below, hint });
}

/**
 * Adds or removes an item of a list without brackets. An added item is laid out like the last one.
 * A block with one item and no comma counts as having an item a line.
 */
export function editPlainList(
  text: string,
  isBlock: boolean,
  key: string,
  { kind, value: { text: item } }: Extract<ValueEdit, { value: TypedValue }>,
): string {
  const items = splitItems(text), hasLines = text.includes("\n");
  if (items.includes(item) === (kind === "add")) return text;
  if (kind === "remove") {
    const left = hasLines
      ? text.split("\n").filter((line) => line.trim() !== item).join("\n")
      : withoutItem(text, item);
    // A last line that holds a comma needs a line break, or it would be read as several items.
    return hasLines && !left.includes("\n") && left.includes(",") ? left + "\n" : left;
  }
  const usesLines = hasLines || (isBlock && !text.includes(","));
  const added = usesLines ? withLine(text, item) : withItemAfterComma(text, item);
  const read = isCollection(guessKind(added)) ? [] : splitItems(added);
  if (read.length === items.length + 1 && read.at(-1) === item) return added;
  if (items.length === 0) return `[${toJson({ text: item })}]`;
  const style = usesLines ? "an item a line" : "commas";
  const reason = `${key}: a list with ${style} can't hold the item ${quote(item)}`;
  throw new StructuredTextError("invalid-value", reason, { hint: "set it to a JSON array first" });
}

function withLine(text: string, item: string): string {
  if (text.trim() === "") return text === "" ? item : `${item}\n${text}`;
  const lines = text.split("\n"), last = lines.findLastIndex((line) => line.trim() !== "");
  return lines.toSpliced(last + 1, 0, /^\s*/.exec(lines[last])![0] + item).join("\n");
}

function withItemAfterComma(text: string, item: string): string {
  const pieces = text.split(","), last = pieces.findLastIndex((piece) => piece.trim() !== "");
  if (last < 0) return text === "" ? item : `${text} ${item}`;
  const lead = last > 0 ? /^\s*/.exec(pieces[last])![0] : " ";
  return pieces.toSpliced(last + 1, 0, lead + item).join(",");
}

function withoutItem(text: string, item: string): string {
  const pieces = text.split(","), left = pieces.filter((piece) => piece.trim() !== item).join(",");
  return pieces[0].trim() === item ? left.trimStart() : left;
}
