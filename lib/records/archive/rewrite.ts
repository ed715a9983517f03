// Edits records on their way from an input to an output, where no file's layout has to be kept.
import type { MetadataSyntax } from "../convert/foreign/document.ts";
import { editText } from "../edit/document.ts";
import { fromLine, RecordEditor } from "../edit/record_editor.ts";
import { editJson, keepingString, newJson, type ValueEdit } from "../edit/tree_edits.ts";
import {
  compactJson,
  isCollection,
  isEmpty,
  kindOf,
  type TypedValue,
  wrongKind,
} from "../edit/values.ts";
import { keyExistsError } from "../format/problems.ts";
import type { Settings } from "../format/settings.ts";
import type { Fields } from "../format/syntax.ts";
import type { Rewrite } from "../query/query.ts";
import type { Scope } from "../query/scope.ts";
import { setField, type ValueSource } from "../query/values.ts";
import type { Schema } from "../schema/schema.ts";
import { applyEdit, type Edit, keysExpectedBy, keysTouchedBy } from "./edits.ts";

export async function rewriteBy(
  edits: readonly Edit[],
  scope: Scope,
  schema?: Schema,
): Promise<Rewrite> {
  const { format: { hasTypes }, settings } = scope;
  const check = schema && new (await import("../schema/edit_check.ts")).EditCheck(schema, settings);
  const yaml = hasTypes === "yaml"
    ? new (await import("../convert/yaml/editing.ts")).FrontMatterSyntax()
    : undefined;
  const touched = keysTouchedBy(edits);
  return {
    keys: keysExpectedBy(edits),
    apply(source, isAlone): ValueSource {
      const record = new PassingRecord(source, hasTypes !== undefined, yaml, settings);
      for (const edit of edits) applyEdit(record, edit, isAlone, check?.kindFor);
      check?.checkValues(record, touched, hasTypes === "yaml");
      return record.result();
    },
  };
}

class PassingRecord extends RecordEditor {
  readonly #source: ValueSource;
  readonly #hasTypes: boolean;
  /** There if the input is front matter, whose values alone have a `yaml` source. */
  readonly #yaml: MetadataSyntax | undefined;
  /** Two lists, so that a renamed key keeps its place. A value is fetched only once it is needed. */
  readonly #keys: string[];
  readonly #values: (TypedValue | undefined)[];

  constructor(
    source: ValueSource,
    hasTypes: boolean,
    yaml: MetadataSyntax | undefined,
    settings: Settings,
  ) {
    super(settings);
    this.#source = source;
    this.#hasTypes = hasTypes;
    this.#yaml = yaml;
    this.#keys = Object.keys(source.fields);
    this.#values = this.#keys.map(() => undefined);
  }

  keys(): string[] {
    return this.#keys;
  }

  protected field(key: string): TypedValue | undefined {
    const at = this.#keys.indexOf(key), source = this.#source;
    if (at < 0) return undefined;
    return this.#values[at] ??= source.typedValue?.(key) ?? { text: source.fields[key] };
  }

  edit(keys: readonly string[], edit: ValueEdit): boolean {
    const [key] = keys, old = this.field(key), at = this.#keys.indexOf(key);
    if (old === undefined && edit.kind !== "set" && edit.kind !== "add") return false;
    if (keys.length > 1 || "value" in edit) {
      const value = { ...this.#edited(old, keys, edit), name: old?.name };
      this.#values[at < 0 ? this.#keys.push(key) - 1 : at] = value;
    } else if (edit.kind === "unset") {
      this.#keys.splice(at, 1);
      this.#values.splice(at, 1);
    } else {
      if (this.#keys.includes(edit.to)) throw keyExistsError(key, edit.to);
      this.#keys[at] = edit.to;
      this.#values[at] = { ...old!, name: undefined };
    }
    return true;
  }

  result(): ValueSource {
    const fields: Fields = {}, source = this.#source, edited = new Map<string, TypedValue>();
    this.#keys.forEach((key, at) => {
      const value = this.#values[at];
      if (value !== undefined) edited.set(key, value);
      setField(fields, key, value?.text ?? source.fields[key]);
    });
    return {
      fields,
      knownKeys: () => this.#keys,
      typedValue: (key) => edited.get(key) ?? source.typedValue?.(key),
      placeOf: (key) => source.placeOf?.(key),
    };
  }

  protected override normalized(text: string): string {
    return text;
  }

  #edited(old: TypedValue | undefined, keys: readonly string[], edit: ValueEdit): TypedValue {
    try {
      if (keys.length === 1 && edit.kind === "set") return this.#replaced(old, edit.value);
      if (old?.yaml !== undefined) return editedYaml(this.#yaml!, old, keys, edit);
      if (this.#hasTypes) return editedJson(old, keys, edit);
      const text = editText(old?.text ?? "", false, keys, edit, this.settings);
      return { text, kind: old?.kind };
    } catch (error) {
      const line = this.#source.placeOf?.(keys[0])?.line;
      throw line === undefined ? error : fromLine(error, line, false);
    }
  }

  /** A JSON list or map is one in any format. Other text gets a type only where the input has them. */
  #replaced(old: TypedValue | undefined, given: TypedValue): TypedValue {
    if (old?.yaml !== undefined) {
      return {
        ...editedYaml(this.#yaml!, old, [""], { kind: "set", value: given }),
        text: given.text,
      };
    }
    const value = keepingString(given, old?.kind === "string"), kind = kindOf(value);
    return this.#hasTypes || isCollection(kind) ? { ...value, kind } : value;
  }
}

function editedYaml(
  syntax: MetadataSyntax,
  old: TypedValue,
  keys: readonly string[],
  edit: ValueEdit,
): TypedValue {
  const source = { value: old, valueText: old.yaml! };
  const { value, valueText } = syntax.edit(source, "", keys, edit);
  return { ...value, yaml: valueText };
}

function editedJson(
  old: TypedValue = { text: "" },
  keys: readonly string[],
  edit: ValueEdit,
): TypedValue {
  const kind = keys.length > 1 ? "map" : "list";
  if (isCollection(old.kind)) return { text: compactJson(editJson(old.text, keys, edit)), kind };
  if (!isEmpty(old)) throw wrongKind(keys[0], kind, old);
  if (edit.kind !== "set" && edit.kind !== "add") return old;
  return { text: newJson({ ...edit, keys: keys.slice(1), isItem: edit.kind === "add" }), kind };
}
