// The one place where conditions are tried on a record.
import type { InputRecord } from "../convert/reading.ts";
import { FILE_KEY } from "../convert/writing.ts";
import { isInnerKey } from "../format/syntax.ts";
import { tagOf } from "../../text/arguments.ts";
import { StructuredTextError } from "../../text/error.ts";
import type { Condition, NumberTest } from "./condition.ts";
import type { Input } from "./inputs.ts";
import { KeySlips } from "./key_slips.ts";
import type { Predicate, Scope } from "./scope.ts";
import {
  EACH_ITEM,
  type InnerReader,
  outerKey,
  RecordValues,
  valueOf,
  type ValueSource,
} from "./values.ts";

/** Picks the records that a scope's conditions hold for, and notices misspelt keys on the way. */
export class Filter {
  /** The keys that must be read for the conditions; undefined if a function needs them all. */
  readonly keys: readonly string[] | undefined;
  /** Some condition looks at a value, and not only at whether its key is there. */
  readonly needsValues: boolean;
  readonly #scope: Scope;
  readonly #slips: KeySlips;
  readonly #readInner: InnerReader | undefined;
  readonly #holdsNumbers: NumberTest;

  /**
   * `otherKeys` are those that the job itself looks up. Of them, `watched` draw a warning like the
   * conditions' own if no record has them.
   */
  static async create(
    scope: Scope,
    otherKeys: readonly string[] = [],
    watched: readonly string[] = otherKeys,
  ): Promise<Filter> {
    const own = parsedConditions(scope).map(({ key }) => key);
    const readInner = [...own, ...otherKeys].some(isInnerKey)
      ? (await import("./inner.ts")).innerReader(scope.settings)
      : undefined;
    const comparesOrder = parsedConditions(scope).some((one) => one.comparesOrder);
    const holdsNumbers = comparesOrder
      ? (await import("./number_keys.ts")).numberTest(scope, readInner)
      : () => undefined;
    return new Filter(scope, new KeySlips([...watched, ...own]), readInner, holdsNumbers);
  }

  private constructor(
    scope: Scope,
    slips: KeySlips,
    readInner: InnerReader | undefined,
    holdsNumbers: NumberTest,
  ) {
    const conditions = parsedConditions(scope);
    const hasFunction = conditions.length < scope.conditions.length;
    const keys = conditions.map(({ key }) => outerKey(key)).filter((key) => key !== FILE_KEY);
    this.keys = hasFunction ? undefined : keys;
    this.needsValues = hasFunction || conditions.some(({ needsValue }) => needsValue);
    this.#scope = scope;
    this.#slips = slips;
    this.#readInner = readInner;
    this.#holdsNumbers = holdsNumbers;
  }

  /**
   * `_FILE_` is the path, unless a row has that column or, with `keepsOwnFile`, a file has that
   * field.
   */
  valuesOf(
    record: ValueSource & Pick<InputRecord, "isOneOfMany">,
    input: Input,
    keepsOwnFile = false,
  ): RecordValues {
    const own = record.isOneOfMany || keepsOwnFile ? valueOf(record.fields, FILE_KEY) : undefined;
    const file = own ?? input.path;
    return this.#readInner?.(record, file) ?? new RecordValues(record, file);
  }

  /** `defaultFor` gives the value that a comparison sees for a missing key. */
  picks(values: RecordValues, defaultFor?: (key: string) => string | undefined): boolean {
    this.#slips.note(values);
    const { conditions, options } = this.#scope;
    if (conditions.length === 0) return true;
    const holds = (condition: Condition | Predicate): boolean => {
      if (typeof condition === "function") return answerOf(condition, values);
      const { key, needsValue } = condition;
      const value = values.get(key);
      if (value !== undefined && key.includes(EACH_ITEM)) {
        return condition.holdsForItems(values.each(key), this.#holdsNumbers);
      }
      return condition.holds(
        value ?? (needsValue ? defaultFor?.(key) : undefined),
        this.#holdsNumbers,
      );
    };
    return options.any ? conditions.some(holds) : conditions.every(holds);
  }

  /** To be called once every record has been tried. */
  warnOfSlips(): void {
    for (const warning of this.#slips.warnings()) this.#scope.warn(warning);
  }
}

/** Calls a predicate. Refuses a promise, which would count as true and so pick every record. */
function answerOf(predicate: Predicate, { fields, file }: RecordValues): boolean {
  const answer = predicate(fields, file);
  if (tagOf(answer) !== "Promise") return answer;
  throw new StructuredTextError("invalid-option", "a function in where must not be asynchronous");
}

function parsedConditions({ conditions }: Scope): Condition[] {
  return conditions.filter((one): one is Condition => typeof one !== "function");
}
