// Hands the fields to a validator that follows Standard Schema, such as zod, valibot or arktype.
import { invalidOption } from "../../text/arguments.ts";
import { describe, type SchemaIssue, StructuredTextError } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import { problemError } from "./problems.ts";
import { type ExtractOptions, keeps, type Settings } from "./settings.ts";
import { type Fields, FREE_TEXT_KEY } from "./syntax.ts";

/** A validator with the [Standard Schema](https://standardschema.dev) interface, version 1. */
export interface StandardSchema<Output = unknown> {
  /** The part that all such validators share. */
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** What a {@linkcode StandardSchema} answers: the value, or what is wrong with it. */
export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** One fault that a {@linkcode StandardSchema} finds. */
export interface StandardIssue {
  /** What is wrong. */
  readonly message: string;
  /** The way to the value at fault. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The type of what a schema makes of the fields. */
export type SchemaOutput<Schema extends StandardSchema> = NonNullable<
  Schema["~standard"]["types"]
>["output"];

/** How to read a text whose fields a schema then validates and converts. */
export interface SchemaOptions<Schema extends StandardSchema> extends ExtractOptions {
  /** Gets the fields, less the generated keys that `keys` or `freeTextKey` do not name. */
  schema: Schema;
}

/** The options of a reading with a schema or without. */
export type ReadOptions = ExtractOptions & { schema?: StandardSchema };

/** Undefined if the options have no schema. `source` names the input in an error. */
export function validationOf(
  options: ReadOptions | undefined,
  settings: Settings,
  source: string | undefined,
): Validation | undefined {
  const schema = options?.schema;
  if (schema === undefined || schema === null) return undefined;
  return new Validation(schema, settings, source);
}

/** The validation of one input. It is read with `settings`, which note the line of each key. */
export class Validation {
  readonly settings: Settings;
  readonly #schema: StandardSchema;
  readonly #source: string | undefined;
  readonly #keyLines = new Map<string, number>();

  constructor(schema: StandardSchema, settings: Settings, source: string | undefined) {
    if (typeof schema["~standard"]?.validate !== "function") {
      throw invalidOption("schema", "a Standard Schema, as zod, valibot and arktype make", schema);
    }
    this.#schema = schema;
    this.#source = source;
    const reading = settings.keys === undefined ? withoutGeneratedKeys(settings) : settings;
    this.settings = {
      ...reading,
      onValue: (key, _line, _column, keyLine) => this.#keyLines.set(key, keyLine),
      onProblem: (problem) => {
        if (isLikelySlip(problem, reading)) throw problemError(problem);
        settings.onProblem?.(problem);
      },
    };
  }

  run(fields: Fields): unknown {
    const result = this.#schema["~standard"].validate(fields);
    if (!("then" in result)) return this.#valueOf(result);
    // Nobody waits for this answer, so its failure must not end the program.
    result.then(undefined, () => {});
    throw new StructuredTextError("invalid-option", "the schema is asynchronous", {
      hint: "use extractFile or extractStream, which wait for it",
    });
  }

  async runAsync(fields: Fields): Promise<unknown> {
    return this.#valueOf(await this.#schema["~standard"].validate(fields));
  }

  #valueOf(result: StandardResult<unknown>): unknown {
    if (!result.issues) return result.value;
    const issues = Array.from(result.issues, (issue) => this.#placed(issue))
      .sort((one, other) => (one.line ?? LAST) - (other.line ?? LAST));
    const source = this.#source;
    // The error puts the first issue's place before its reason.
    const reason = issues
      .map(({ message, line }, index) =>
        index === 0 ? message : describe(message, { source, line })
      )
      .join("\n");
    const line = issues[0]?.line;
    throw new StructuredTextError("schema", reason, { source, line, column: line && 1, issues });
  }

  #placed({ message, path = [] }: StandardIssue): SchemaIssue {
    const names = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
    if (names.length === 0) return { message, key: undefined, line: undefined };
    const [key] = names;
    return { message: `${names.join(".")}: ${message}`, key, line: this.#keyLines.get(key) };
  }
}

/**
 * Whether a problem probably hides a field, for which the schema would silently give its default.
 * Free text that the schema is given may be any prose, so no line of it counts.
 */
function isLikelySlip({ code, hint }: Problem, settings: Settings): boolean {
  if (code === "unclosed-block" || code === "suspect-block") return true;
  const givesFreeText = settings.storesFreeText && keeps(settings, settings.freeTextKey);
  return code === "free-text" && hint !== undefined && !givesFreeText;
}

/** Sorts the issues that have no line after the others. */
const LAST = Number.MAX_SAFE_INTEGER;

function withoutGeneratedKeys(settings: Settings): Settings {
  return {
    ...settings,
    comments: settings.comments === "off" ? "off" : "hidden",
    errors: false,
    storesFreeText: settings.freeTextKey !== FREE_TEXT_KEY,
  };
}
