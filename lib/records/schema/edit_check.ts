// Holds the values that an edit writes to a schema, before they reach a file.
import type { RecordEditor } from "../edit/record_editor.ts";
import { type BlockSettings, guessKind, type ValueKind } from "../edit/values.ts";
import { StructuredTextError } from "../../text/error.ts";
import { detach } from "../../text/text_buffer.ts";
import { quote } from "../../text/wording.ts";
import { faultOf, ruledValues } from "./check.ts";
import { ruleAt, type Schema } from "./schema.ts";

type EditedRecord = Pick<RecordEditor, "value" | "keysLike">;

/** Only the keys that an edit touches are checked, so that a file can be repaired one at a time. */
export class EditCheck {
  /** The paths of the keys whose values must be unique. */
  readonly uniqueKeys: readonly string[];
  readonly #schema: Schema;
  readonly #settings: BlockSettings;
  /** By key and value, the first file that has it, and whether an edit put it there. */
  readonly #owners = new Map<string, { source: string; isEdited: boolean }>();

  constructor(schema: Schema, settings: BlockSettings) {
    this.#schema = schema;
    this.#settings = settings;
    this.uniqueKeys = uniqueKeysOf(schema);
  }

  /** The type that the schema gives to text which could be a string or not, such as `1.1`. */
  readonly kindFor = (key: string, text: string): ValueKind | undefined => {
    const type = ruleAt(this.#schema, key)?.type, kind = guessKind(text);
    if (type === undefined || kind === "string") return undefined;
    return type.toJson === undefined ? "string" : kind;
  };

  /** Throws unless the values at and below the paths `touched` fit their rules. */
  checkValues(record: EditedRecord, touched: readonly string[], isYaml: boolean): void {
    for (const path of touched) {
      const ruled = this.#ruledPart(path), rule = ruled && ruleAt(this.#schema, ruled);
      if (!ruled || !rule) continue;
      for (const one of ruledValues(ruled, record.value(ruled), rule, this.#settings)) {
        const fault = faultOf(one, isYaml, () => record.keysLike(one.key));
        if (fault === undefined) continue;
        const reason = `the schema refuses the edit: ${fault.message}`;
        throw new StructuredTextError("invalid-value", reason, { hint: fault.hint });
      }
    }
  }

  /** Throws if an edit gives this file, or gave an earlier one, a unique value that both have. */
  checkUnique(record: EditedRecord, touched: readonly string[], source: string): void {
    for (const key of this.uniqueKeys) {
      const text = record.value(key)?.text;
      if (!text) continue;
      const isEdited = touched.some((path) => (key + ".").startsWith(path + "."));
      const name = `${key}=${text}`, other = this.#owners.get(name);
      if (other === undefined) this.#owners.set(detach(name), { source, isEdited });
      else if (other.source !== source && (isEdited || other.isEdited)) {
        const reason = `${key}: ${
          quote(text)
        } must be unique, but would also be in ${other.source}`;
        throw new StructuredTextError("invalid-value", `the schema refuses the edit: ${reason}`);
      }
    }
  }

  /** The path itself, or else the value around it whose rule has none for its members. */
  #ruledPart(path: string): string | undefined {
    const keys = path.split(".");
    return keys.map((_, at) => keys.slice(0, at + 1).join("."))
      .find((part) => part === path || ruleAt(this.#schema, part)?.fields === undefined);
  }
}

function uniqueKeysOf(schema: Schema): string[] {
  return [...schema].flatMap(([key, { unique, fields }]) => [
    ...unique ? [key] : [],
    ...fields ? uniqueKeysOf(fields).map((inner) => `${key}.${inner}`) : [],
  ]);
}
