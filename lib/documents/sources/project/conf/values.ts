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

export const UNKNOWN: Unknown = new Unknown();

/** Whether Python takes a value for true, or undefined if that is not known. */
export function truthOf(value: Value): boolean | undefined {
  if (value instanceof Unknown) return undefined;
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof Map ? value.size > 0 : Boolean(value);
}

/** What `str` gives for a value that is not a collection. */
export function textOfValue(value: Value): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null) return "None";
  return value instanceof PathValue ? value.path : undefined;
}

/** What a loop over a value goes through. */
export function itemsOf(value: Value): Value[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value.keys()];
  return typeof value === "string" ? [...value] : undefined;
}
