// Checks the arguments of public functions, whose callers may have no types to help them.
import { StructuredTextError } from "./error.ts";
import { quote } from "./wording.ts";

const OPTION_TYPES = {
  "boolean": { words: "true or false", fits: (value) => typeof value === "boolean" },
  "number": { words: "a number", fits: (value) => typeof value === "number" },
  "string": { words: "a string", fits: (value) => typeof value === "string" },
  "function": { words: "a function", fits: (value) => typeof value === "function" },
  "array": { words: "an array", fits: Array.isArray },
  "object": { words: "an object", fits: (value) => tagOf(value) === "Object" },
  "strings": {
    words: "an array of strings",
    fits: (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
  },
} satisfies Record<string, { words: string; fits(value: unknown): boolean }>;

/** The type of each option that is to be checked. */
export type OptionTypes<Options> = { readonly [Name in keyof Options]?: keyof typeof OPTION_TYPES };

/**
 * Returns the options, having checked each that `types` names and that is not undefined or null.
 * A number stands for no options, since `texts.map(extract)` passes the index.
 */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  types: OptionTypes<Options>,
): Partial<Options> {
  if (options === undefined || typeof options === "number") return {};
  if (tagOf(options) !== "Object") throw invalidOption("the options", "an object", options);
  for (const name in options) {
    const type = Object.hasOwn(types, name) ? types[name] : undefined;
    const value = options[name];
    if (type === undefined || value === undefined || value === null) continue;
    const { words, fits } = OPTION_TYPES[type];
    if (!fits(value)) throw invalidOption(name, words, value);
  }
  return options;
}

/** Such as `level must be a number, not '2'`. */
export function invalidOption(name: string, wanted: string, value: unknown): StructuredTextError {
  const shown = typeof value === "string"
    ? quote(value)
    : typeof value === "number" || typeof value === "boolean"
    ? String(value)
    : kindOf(value);
  return new StructuredTextError("invalid-option", `${name} must be ${wanted}, not ${shown}`);
}

/** Such as `expected a string, not Promise (await it first)`. */
export function invalidInput(wanted: string, value: unknown, hint?: string): StructuredTextError {
  if (tagOf(value) === "Promise") hint = "await it first";
  const reason = `expected ${wanted}, not ${kindOf(value)}`;
  return new StructuredTextError("invalid-input", reason, { hint });
}

/** A value's kind for a message: `Number`, `Null`, `Promise`, or the name of its class. */
export function kindOf(value: unknown): string {
  const tag = tagOf(value);
  return tag === "Object" && Object.getPrototypeOf(value)?.constructor?.name || tag;
}

/** Unlike `instanceof`, this knows values from another realm, as test runners and frames make. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || tagOf(value) === "Uint8Array";
}
