// Checks the arguments of public functions, whose callers may have no types to help them.
import { StructuredTextError } from "./error.ts";
import { nearest } from "./nearest.ts";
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
  /** For an option whose value is checked where it is used. */
  "other": { words: "", fits: () => true },
} satisfies Record<string, { words: string; fits(value: unknown): boolean }>;

type TypeName = keyof typeof OPTION_TYPES;

/** The type of each option that is to be checked. */
export type OptionTypes<Options> = { readonly [Name in keyof Options]?: TypeName };

/** The type of every option. The type checker tells of a name that is missing from it. */
export type OptionTable<Options> = { readonly [Name in keyof Options]-?: TypeName };

/** A public function, and which of the options that it does not take are errors. */
export interface OptionUser {
  name: string;
  /**
   * The options of other functions that this one must not ignore, since its caller would expect
   * another result. Each has a hint. With `"all"`, every name that it does not take is an error.
   */
  refuses?: Readonly<Record<string, string>> | "all";
}

/**
 * Returns the options, having checked each that `types` names and that is not undefined or null.
 * A number stands for no options, since `texts.map(extract)` passes the index.
 *
 * With a `user`, `types` must name every option that it takes. Any other name is then an error if
 * the user refuses it or it looks like a misspelling. Unrelated properties are ignored.
 */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  types: OptionTypes<Options>,
  user?: OptionUser,
): Partial<Options> {
  if (options === undefined || typeof options === "number") return {};
  if (tagOf(options) !== "Object") throw invalidOption("the options", "an object", options);
  for (const name in options) {
    const value = options[name];
    if (!Object.hasOwn(types, name)) {
      if (user !== undefined) checkUnknownOption(name, value, Object.keys(types), user);
    } else if (value !== undefined && value !== null) {
      const { words, fits } = OPTION_TYPES[types[name]!];
      if (!fits(value)) throw invalidOption(name, words, value);
    }
  }
  return options;
}

function checkUnknownOption(
  name: string,
  value: unknown,
  known: readonly string[],
  { name: user, refuses = {} }: OptionUser,
): void {
  const refusal = (reason: string, hint?: string) =>
    new StructuredTextError("invalid-option", reason, { hint });
  if (refuses !== "all") {
    if (value === undefined || value === null) return;
    if (Object.hasOwn(refuses, name)) {
      if (asksForNothing(name, value)) return;
      throw refusal(`${user} does not take the option ${quote(name)}`, refuses[name]);
    }
  }
  const meant = refuses === "all" ? nearest(name, known) : misspeltOption(name, known);
  if (meant === undefined && refuses !== "all") return;
  throw refusal(`there is no option ${quote(name)}`, meant && `did you mean ${quote(meant)}?`);
}

/** Whether an option has its default value, so that ignoring it gives the result asked for. */
function asksForNothing(name: string, value: unknown): boolean {
  if (name === "from" || name === "to") return value === "st";
  return value === false || (Array.isArray(value) && value.length === 0);
}

/**
 * The option that `name` is a misspelling of. This is stricter than `nearest`, so that an unrelated
 * property such as `port` or `script` is not taken for `sort` or `strict`.
 */
function misspeltOption(name: string, known: readonly string[]): string | undefined {
  const letters = name.replace(/(?<=.)[-_]/g, "");
  const candidates = known.filter((option) => option[0] === letters[0]?.toLowerCase());
  if (candidates.includes(letters)) return letters;
  return nearest(letters, candidates, letters.length < 9 ? 1 : 2);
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
