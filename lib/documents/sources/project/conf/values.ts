// The values that Python expressions can have, as far as they are known without running anything.

/** A list stands for a tuple and a set too. */
export type Value =
  | (null | boolean | number | string)
  | (Value[] | Map<Value, Value>)
  | (PathValue | Unknown);

/** A `pathlib.Path`. */
export class PathValue {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }
}

/** What only a run could tell. */
export class Unknown {
  /** The dotted name by which it was reached, such as `os.path.join`, if there is one. */
  readonly name: string | undefined;

  constructor(name?: string) {
    this.name = name;
  }
}

/** Text of which some pieces are unknown. An ellipsis stands for each of those. */
export class PartialText extends Unknown {
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }
}

/** A value that a branch which can't be decided may have replaced. */
export class Doubtful extends Unknown {
  readonly earlier: Value;

  constructor(earlier: Value) {
    super();
    this.earlier = earlier instanceof Doubtful ? earlier.earlier : earlier;
  }
}

/** The arguments of a call. */
export interface Arguments {
  positional: Value[];
  named: Map<string, Value>;
}

/** A function that the file defines. */
export class LocalFunction extends Unknown {
  readonly call: (given: Arguments) => Value;

  constructor(call: (given: Arguments) => Value) {
    super();
    this.call = call;
  }
}

/** As an item of a list or a key of a dictionary, this stands for any number of unknown ones. */
export const UNKNOWN: Unknown = new Unknown();

/** Whether Python takes a value for true, or undefined if that is not known. */
export function truthOf(value: Value): boolean | undefined {
  if (value instanceof Unknown) return undefined;
  if (!Array.isArray(value) && !(value instanceof Map)) return Boolean(value);
  const [first] = Array.isArray(value) ? value : value.keys();
  return first === UNKNOWN ? undefined : first !== undefined;
}

/** What `str` gives for a value that is not a collection. */
export function textOfValue(value: Value): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null) return "None";
  return value instanceof PathValue ? value.path : undefined;
}

/** A copy of what a loop over a value goes through. */
export function itemsOf(value: Value, budget: { step(count: number): void }): Value[] | undefined {
  if (typeof value !== "string" && !Array.isArray(value) && !(value instanceof Map)) {
    return undefined;
  }
  budget.step(value instanceof Map ? value.size : value.length);
  return [...value instanceof Map ? value.keys() : value];
}
