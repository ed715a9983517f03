// The fields that a reader finds, before any reading option is applied.
import { keyFor } from "../../format/syntax.ts";
import type { NodeEntry, ValueKind, ValueNode } from "../../edit/values.ts";
import { keeps, type Settings } from "../../format/settings.ts";
import { StructuredTextError, withPlace } from "../../../text/error.ts";
import { limitError, MAX_FIELDS } from "../../../text/limits.ts";
import { withoutLastLineEnd } from "../../../text/lines.ts";
import { quote } from "../../../text/wording.ts";
import { KeyNames } from "./keys.ts";
import type { Passage } from "./scanning.ts";

/** A field, with the offsets in its passage at which it and its value start. */
export interface NamedField {
  /** As the file spells it. */
  name: string;
  value: string;
  start: number;
  valueStart: number;
  /** Each further line of the value is the next line of the file. */
  spansLines?: boolean;
  /** The value's type, in a format that has types. */
  kind?: ValueKind;
  /** The value as YAML read it, with the entries of a list or map. */
  node?: SourceNode;
  /** Gives the value's YAML source, unless it is a string to every reader. */
  yaml?(): string | undefined;
  /** The field is not valid in its format, and its value is its raw text. */
  isOdd?: boolean;
}

export interface SourceNode extends ValueNode {
  entries?: readonly NodeEntry[];
}

/** The offsets of a field's parts. It starts at `start`, on a line of its own. */
export interface FieldBounds {
  nameEnd: number;
  valueEnd: number;
  /** The end of its last line, before the line end. */
  end: number;
}

export interface KeyedField extends NamedField {
  key: string;
}

/** Gives each field the key of its name, refusing two names that become one key. */
export function* withKeys<Field extends NamedField>(
  passage: Passage,
  fields: Iterable<Field>,
  keyOf: (name: string) => string = keyFor,
): Iterable<Field & KeyedField> {
  const names = new KeyNames();
  let count = 0;
  for (const field of fields) {
    let key: string;
    try {
      if (++count > MAX_FIELDS) throw limitError("fields");
      key = names.claim(field.name, keyOf(field.name));
    } catch (error) {
      throw withPlace(error, passage.placeAt(field.start));
    }
    // A copy of each field would cost as much as reading it did.
    yield Object.assign(field, { key });
  }
}

/** The free text as a field, less its last line end; none if that leaves nothing. */
export function bodyFields(text: string, start: number, { freeTextKey }: Settings): KeyedField[] {
  const value = withoutLastLineEnd(text);
  if (value === "") return [];
  return [{
    name: freeTextKey,
    key: freeTextKey,
    value,
    start,
    valueStart: start,
    spansLines: true,
  }];
}

/** The fields and then the body, refusing a field that has the body's key, unless it is empty. */
export function withBody(passage: Passage, fields: KeyedField[], body: KeyedField[]): KeyedField[] {
  const bodyKey = body[0]?.key;
  const rival = fields.find(({ key, value }) => key === bodyKey && value !== "");
  if (rival === undefined) return fields.filter(({ key }) => key !== bodyKey).concat(body);
  throw new StructuredTextError("duplicate-key", `${quote(rival.key)} is also the body's key`, {
    ...passage.placeAt(rival.start),
    hint: "give the body another with the `freeTextKey` option",
  });
}

/** Whether a reading needs the text that follows the fields. */
export function wantsBody(settings: Settings): boolean {
  return keeps(settings, settings.freeTextKey);
}
