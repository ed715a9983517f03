// The methods and attributes of texts, lists, dictionaries and paths.
import { nameOf, stemOf } from "../../../../files/paths.ts";
import type { Budget, Evaluation } from "./context.ts";
import { braceFormat, joinTexts } from "./formatting.ts";
import { entriesOf } from "./operators.ts";
import { joined, normalized, parentOf } from "./paths.ts";
import { type Arguments, itemsOf, PathValue, textOfValue, UNKNOWN, type Value } from "./values.ts";

/** The result of a method, or undefined if the value has none that is known by this name. */
export function callMethod(
  self: Value,
  name: string,
  given: Arguments,
  evaluation: Evaluation,
): Value | undefined {
  if (typeof self === "string") return textMethod(self, name, given, evaluation.budget);
  if (Array.isArray(self)) return listMethod(self, name, given.positional, evaluation);
  if (self instanceof Map) return dictionaryMethod(self, name, given, evaluation);
  return self instanceof PathValue ? pathMethod(self, name, given, evaluation) : undefined;
}

function textMethod(
  self: string,
  name: string,
  given: Arguments,
  budget: Budget,
): Value | undefined {
  const [first = null, second = given.named.get("maxsplit") ?? -1] = given.positional;
  budget.text(self.length);
  if (name === "format") return braceFormat(self, given, budget);
  if (name === "join") {
    const items = itemsOf(first, budget) ?? [UNKNOWN];
    return joinTexts(items.flatMap((item) => [self, item]).slice(1), budget);
  }
  if (/^r?split$/.test(name) && typeof second === "number") {
    return split(self, first, second, name === "rsplit", budget);
  }
  if (/^[lr]?strip$/.test(name) && (first === null || typeof first === "string")) {
    return stripped(self, new Set(first ?? " \t\r\n\f"), name !== "rstrip", name !== "lstrip");
  }
  if (name === "lower") return self.toLowerCase();
  if (name === "upper") return self.toUpperCase();
  if (name === "capitalize") return self.slice(0, 1).toUpperCase() + self.slice(1).toLowerCase();
  if (name === "splitlines") return split(self.replace(/\n$/, ""), "\n", -1, false, budget);
  if (typeof first !== "string" || first === "") return undefined;
  if (name === "startswith") return self.startsWith(first);
  if (name === "endswith") return self.endsWith(first);
  if (name === "removeprefix") return self.startsWith(first) ? self.slice(first.length) : self;
  if (name === "removesuffix") return self.endsWith(first) ? self.slice(0, -first.length) : self;
  if (name === "replace" && given.positional.length === 2) {
    const pieces = split(self, first, -1, false, budget);
    return joinTexts(pieces.flatMap((piece) => [second, piece]).slice(1), budget);
  }
  if (!/^r?partition$/.test(name)) return undefined;
  const [head, tail] = split(self, first, 1, name === "rpartition", budget);
  if (tail !== undefined) return [head, first, tail];
  return name === "partition" ? [head, "", ""] : ["", "", head];
}

function split(text: string, mark: Value, most: number, fromEnd: boolean, budget: Budget): Value[] {
  if (mark === null ? most >= 0 : typeof mark !== "string" || mark === "") return [UNKNOWN];
  const separator = mark as string | null;
  const pieces = separator === null ? text.match(/\S+/g) ?? [] : text.split(separator);
  budget.step(pieces.length);
  if (most < 0 || pieces.length <= most + 1) return pieces;
  const cut = fromEnd ? pieces.length - most : most;
  const head = pieces.slice(0, cut), tail = pieces.slice(cut);
  return fromEnd ? [head.join(separator!), ...tail] : [...head, tail.join(separator!)];
}

function stripped(text: string, marks: Set<string>, atStart: boolean, atEnd: boolean): string {
  let start = 0, end = text.length;
  while (atStart && start < end && marks.has(text[start])) start++;
  while (atEnd && end > start && marks.has(text[end - 1])) end--;
  return text.slice(start, end);
}

function listMethod(
  self: Value[],
  name: string,
  [first = UNKNOWN, second = UNKNOWN]: Value[],
  { budget, isUnsure }: Evaluation,
): Value | undefined {
  if (name === "append" || name === "add") self.push(first);
  else if (name === "extend" || name === "update") {
    for (const item of itemsOf(first, budget) ?? [UNKNOWN]) self.push(item);
  } else {
    budget.step(self.length);
    if (name === "copy") return [...self];
    if (name === "insert") self.splice(typeof first === "number" ? first : 0, 0, second);
    else if (name !== "remove" && name !== "discard") return void self.push(UNKNOWN);
    else if (!isUnsure && self.includes(first)) self.splice(self.indexOf(first), 1);
  }
  if (isUnsure) self.push(UNKNOWN);
  return null;
}

function dictionaryMethod(
  self: Map<Value, Value>,
  name: string,
  { positional, named }: Arguments,
  { budget, isUnsure }: Evaluation,
): Value | undefined {
  const [key, fallback = null] = positional;
  if (/^(?:get|pop|setdefault)$/.test(name) && key !== undefined) {
    const value = self.has(key) ? self.get(key)! : self.has(UNKNOWN) ? UNKNOWN : fallback;
    if (name === "setdefault") self.set(key, value);
    if (name === "pop" && !isUnsure) self.delete(key);
    return value;
  }
  if (name === "update") {
    for (const entry of [...entriesOf(key ?? [], budget), ...named]) self.set(...entry);
    if (isUnsure) self.set(UNKNOWN, UNKNOWN);
    return null;
  }
  const entries = entriesOf(self, budget);
  if (name === "copy") return new Map(entries);
  if (name === "keys" || name === "values") {
    return entries.map((one) => one[name === "keys" ? 0 : 1]);
  }
  return name === "items" ? entries : undefined;
}

function pathMethod(
  { path }: PathValue,
  name: string,
  { positional }: Arguments,
  { host, budget }: Evaluation,
): Value | undefined {
  const parts = positional.map(textOfValue), absolute = normalized(joined([host.folder, path]));
  budget.text(parts.reduce((length, part) => length + (part?.length ?? 0), absolute.length));
  if (name === "resolve" || name === "absolute") return new PathValue(absolute);
  if (name === "as_posix") return path;
  // An open file is its path too, since reading is all that is done with one.
  if (name === "open") return new PathValue(path);
  if (name === "read_text" || name === "read") {
    const text = host.read(absolute);
    budget.text(text?.length ?? 0);
    return text;
  }
  if (/^(?:exists|is_file|is_dir)$/.test(name)) return host.exists(absolute);
  if (parts.includes(undefined)) return undefined;
  if (name === "joinpath") return new PathValue(joined([path, ...parts as string[]]));
  return name === "with_name" ? new PathValue(joined([parentOf(path), parts[0] ?? ""])) : undefined;
}

export function pathAttribute({ path }: PathValue, name: string, budget: Budget): Value {
  budget.text(path.length);
  if (name === "name") return nameOf(path);
  if (name === "stem") return stemOf(path);
  if (name === "parent") return new PathValue(parentOf(path) || ".");
  if (name !== "parents") return UNKNOWN;
  const parents: Value[] = [];
  for (let above = parentOf(path); above !== path; path = above, above = parentOf(path)) {
    budget.text(path.length);
    parents.push(new PathValue(above || "."));
  }
  return parents;
}
