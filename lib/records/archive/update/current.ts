// What a file holds now, both as an export shows it and as an edit sees it.
import { isPageName } from "../../convert/page_kind.ts";
import { COMMENT_PREFIX, type Fields, isInnerKey, isItemPath } from "../../format/syntax.ts";
import type { Settings } from "../../format/settings.ts";
import { InnerValues } from "../../query/inner.ts";
import type { Input } from "../../query/inputs.ts";
import type { Scope } from "../../query/scope.ts";
import { EACH_ITEM, outerKey, valueOf } from "../../query/values.ts";
import { openDocument, type OpenedFile } from "../documents.ts";

export class CurrentValues {
  readonly input: Input;
  readonly #scope: Scope;
  /** An export shows the first of a repeated key if it selects keys, and else the last. */
  readonly #readings: Fields[];
  #file: Promise<OpenedFile> | undefined;

  constructor(scope: Scope, input: Input) {
    this.input = input;
    this.#scope = scope;
    let hasRepeat = false;
    const onLoss: Settings["onLoss"] = ({ code }) => hasRepeat ||= code === "duplicate-key";
    this.#readings = [this.#read({ onLoss })];
    if (hasRepeat) this.#readings.push(this.#read({ winner: "first" }));
  }

  /**
   * The key that a column stands for. A heading such as `A.B` is a path, unless the file has the key
   * `A_B` that the heading reads as, and no `A`.
   */
  keyOf(key: string, heading: string): string {
    const [fields] = this.#readings;
    const isFlat = Object.hasOwn(fields, key) && !Object.hasOwn(fields, outerKey(heading));
    return isItemPath(heading) && !isFlat ? heading : key;
  }

  /** What an export may have shown for a key or path. Empty if nothing. */
  exported(key: string): string[] {
    const { settings } = this.#scope;
    return this.#readings.flatMap((fields) =>
      (isInnerKey(key)
        ? new InnerValues({ fields, knownKeys: () => [] }, "", settings).get(key)
        : valueOf(fields, key)) ?? []
    );
  }

  keys(): string[] {
    return Object.keys(this.#readings[0]);
  }

  /** The value that an edit of the key would replace. */
  async stored(key: string): Promise<string | undefined> {
    return (await this.#open()).document.get(key);
  }

  /**
   * Whether an export may have taken a key from a page's text. With no format named, a page's front
   * matter is edited, but an export reads every line of the page as a field.
   */
  async isInPageText(key: string): Promise<boolean> {
    if (this.#scope.options.from !== undefined || !isPageName(this.input.path)) return false;
    // A page that can't be opened is reported if a cell asks to change it.
    const file = await this.#open().catch(() => undefined);
    if (file === undefined || file.format === this.#scope.format) return false;
    const stored = file.document.get(key);
    const isElsewhere = stored === undefined || new Set(this.exported(key)).size > 1;
    return isElsewhere && this.obstacle(key, stored) === undefined;
  }

  /** Why no edit can change what is exported for a key; undefined if one can. */
  obstacle(key: string, stored: string | undefined): string | undefined {
    if (key.includes(EACH_ITEM)) return "it stands for the items of a list";
    if (key.startsWith(COMMENT_PREFIX) && stored === undefined) return "it is a comment";
    const isFreeText = key === this.#scope.settings.freeTextKey &&
      this.exported(key).some((text) => text !== stored?.trim());
    return isFreeText ? "it is free text, and not a field" : undefined;
  }

  #open(): Promise<OpenedFile> {
    return this.#file ??= openDocument(this.#scope, this.input, this.#scope.chunks(this.input));
  }

  #read(changes: Partial<Settings>): Fields {
    const settings = { ...this.#scope.settings, errors: false, onProblem: undefined, ...changes };
    const [record] = this.#scope.records(this.input, { settings });
    return record?.fields ?? {};
  }
}
