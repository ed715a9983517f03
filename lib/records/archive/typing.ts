// Decides the type and the name with which a conversion writes each value.
import type { InputFormat } from "../convert/input_formats.ts";
import { isGeneratedKey, type ValueTyping } from "../convert/writing.ts";
import { guessKind, isCollection, jsonUnlessString, type TypedValue } from "../edit/values.ts";
import { type Fields, isInnerKey } from "../format/syntax.ts";
import type { Warning } from "../query/options.ts";
import type { Scope } from "../query/scope.ts";
import { EACH_ITEM, setField } from "../query/values.ts";
import { parseIsoDate } from "../schema/dates.ts";
import { ruleAt, type Schema, typedBy } from "../schema/schema.ts";
import { quote } from "../../text/wording.ts";

export interface TypingRules {
  schema: Schema | undefined;
  /** Values keep the types and names that their input gave them. */
  keepsTypes: boolean;
  /** Untyped text that is exactly a JSON list, map, number or boolean is written as one. */
  guessesTypes: boolean;
}

export class Typing implements ValueTyping {
  /** The values of the record that is being written. */
  values: ReadonlyMap<string, TypedValue | undefined> | undefined;
  readonly #rules: TypingRules;
  readonly #format: InputFormat;
  readonly #freeTextKey: string;
  readonly #warn: (warning: Warning) => void;
  readonly #bySchema: ReturnType<typeof typedBy> | undefined;

  constructor(rules: TypingRules, scope: Scope, warn: (warning: Warning) => void) {
    this.#rules = rules;
    this.#format = scope.format;
    this.#freeTextKey = scope.settings.freeTextKey;
    this.#warn = warn;
    this.#bySchema = rules.schema && typedBy(rules.schema, warn);
  }

  readonly typed = (key: string, text: string): string | undefined => {
    const value = this.#valueOf(key, text);
    if (!this.#hasRule(key)) return jsonUnlessString(value);
    return value.kind === "null" ? this.#bySchema!(key, "") ?? "null" : this.#bySchema!(key, text);
  };

  readonly nameOf = (key: string): string | undefined => {
    if (!this.#rules.keepsTypes) return undefined;
    return isInnerKey(key) ? key.replaceAll(EACH_ITEM, "") : this.values?.get(key)?.name;
  };

  /** Where a schema has a rule, the source serves only if it has the type that the rule gives. */
  readonly yamlOf = (key: string, text: string, json: string | undefined): string | undefined => {
    const value = this.#valueOf(key, text);
    if (!this.#hasRule(key)) return value.yaml;
    const agrees = json === jsonUnlessString(value) && (json ?? parseIsoDate(text)) !== undefined;
    return agrees ? value.yaml : undefined;
  };

  /** The fields as text from which `typed` gives the same values back. Warns where it would not. */
  asText(fields: Fields): Fields {
    const texts: Fields = {};
    for (const [key, given] of Object.entries(fields)) {
      const value = this.#valueOf(key, given), { kind, name = key } = value;
      const text = kind === "null" ? "" : kind === "boolean" ? given.toLowerCase() : given;
      setField(texts, key, text);
      if (isGeneratedKey(key, this.#freeTextKey) || this.#hasRule(key)) continue;
      const guessed = guessKind(text);
      if (guessed !== kind) {
        const message = `${key}: this ${kind} would be read back as a ${guessed}`;
        this.#warn({ message, hint: "give its type in a schema" });
      }
      if (name !== key && !isInnerKey(key)) {
        this.#warn({ message: `${quote(name)} becomes ${key}` });
      }
    }
    return texts;
  }

  #valueOf(key: string, text: string): TypedValue {
    const { keepsTypes, guessesTypes } = this.#rules, given = this.values?.get(key);
    // A value that has been rendered since it was read is a string.
    if (!keepsTypes || isGeneratedKey(key, this.#freeTextKey) || (given && given.text !== text)) {
      return { text, kind: "string" };
    }
    if (given?.kind !== undefined) return given;
    const isCell = this.#format.records === "many";
    const kind = guessesTypes || isCell ? guessKind(text) : "string";
    return { text, kind: guessesTypes || isCollection(kind) ? kind : "string" };
  }

  #hasRule(key: string): boolean {
    return this.#rules.schema !== undefined && ruleAt(this.#rules.schema, key) !== undefined;
  }
}
