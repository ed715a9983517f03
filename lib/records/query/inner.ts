// Reads inside a record's values, for keys such as `A.B` and `A[]`.
import {
  type BlockSettings,
  itemsOf,
  membersOf,
  toJson,
  type TypedValue,
  wrongKind,
} from "../edit/values.ts";
import { isInnerKey } from "../format/syntax.ts";
import { EACH_ITEM, type InnerReader, outerKey, RecordValues, type ValueSource } from "./values.ts";

export function innerReader(settings: BlockSettings): InnerReader {
  return (record, file) => new InnerValues(record, file, settings);
}

/** Also looks up paths. The value of one with `[]` is the JSON array of all that it leads to. */
export class InnerValues extends RecordValues {
  readonly #settings: BlockSettings;
  /** What each path leads to, and the fields inside each of those values. */
  readonly #found = new Map<string, TypedValue[] | undefined>();
  readonly #members = new Map<TypedValue, Map<string, TypedValue>>();

  constructor(record: ValueSource, file: string, settings: BlockSettings) {
    super(record, file);
    this.#settings = settings;
  }

  override get(path: string): string | undefined {
    return isInnerKey(path) ? this.typed(path)?.text : super.get(path);
  }

  override typed(path: string): TypedValue | undefined {
    if (!isInnerKey(path)) return super.typed(path);
    const found = this.#follow(path);
    if (found === undefined || !path.includes(EACH_ITEM)) return found?.[0];
    return { text: `[${found.map(itemJson).join(",")}]`, kind: "list" };
  }

  override each(path: string): string[] {
    return this.#follow(path)?.map(({ text }) => text) ?? [];
  }

  override keysLike(path: string): string[] {
    const [outer, step] = splitLast(path);
    if (step === "") return super.keysLike(path);
    const found = this.#follow(outer);
    if (found === undefined || step === EACH_ITEM) {
      return this.keysLike(outer).map((other) => other + step);
    }
    return found.flatMap((value) => [...this.#membersOf(value).keys()])
      .map((inner) => `${outer}.${inner}`);
  }

  /** The values that a path leads to. Undefined if a key is missing, which an empty list is not. */
  #follow(path: string): TypedValue[] | undefined {
    if (!this.#found.has(path)) this.#found.set(path, this.#find(path));
    return this.#found.get(path);
  }

  #find(path: string): TypedValue[] | undefined {
    const [outer, step] = splitLast(path);
    if (step === "") return this.get(path) === undefined ? undefined : [super.typed(path)!];
    const values = this.#follow(outer);
    if (step === EACH_ITEM) return values?.flatMap((value) => this.#itemsOf(value, outer));
    const members = values?.flatMap((value) => this.#membersOf(value).get(step.slice(1)) ?? []);
    return members?.length === 0 && !outer.includes(EACH_ITEM) ? undefined : members;
  }

  #itemsOf(value: TypedValue, path: string): TypedValue[] {
    const items = itemsOf(value);
    if (items !== undefined) return items;
    const place = this.record.placeOf?.(path) ?? this.record.placeOf?.(outerKey(path));
    throw wrongKind(path, "list", value, place?.line);
  }

  #membersOf(value: TypedValue): Map<string, TypedValue> {
    if (!this.#members.has(value)) this.#members.set(value, membersOf(value, this.#settings));
    return this.#members.get(value)!;
  }
}

/** The items of a list without brackets are strings, as the schema type `list` has them. */
function itemJson(item: TypedValue): string {
  return toJson({ ...item, kind: item.kind ?? "string" });
}

/** A path's last step, which is `.KEY` or `[]`, and what comes before it. A plain key has none. */
function splitLast(path: string): [outer: string, step: string] {
  const at = path.endsWith(EACH_ITEM) ? path.length - EACH_ITEM.length : path.lastIndexOf(".");
  return at < 0 ? [path, ""] : [path.slice(0, at), path.slice(at)];
}
