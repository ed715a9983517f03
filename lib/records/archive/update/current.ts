// What a file holds now, both as an export shows it and as an edit sees it.
import { COMMENT_PREFIX, type Fields } from "../../format/syntax.ts";
import type { Settings } from "../../format/settings.ts";
import { blockReader } from "../../query/blocks.ts";
import type { Input } from "../../query/inputs.ts";
import type { Scope } from "../../query/scope.ts";
import { valueOf, Values } from "../../query/values.ts";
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

  /** What an export may have shown under a heading, whose key is `key`. Empty if nothing. */
  exported(key: string, heading: string): string[] {
    if (!this.#isInBlock(heading)) {
      return this.#readings.flatMap((fields) => valueOf(fields, key) ?? []);
    }
    const readBlock = blockReader(this.#scope.settings);
    return this.#readings.flatMap((fields) =>
      new Values({ fields, knownKeys: () => [] }, "", readBlock).get(heading) ?? []
    );
  }

  keys(): string[] {
    return Object.keys(this.#readings[0]);
  }

  /** The value that an edit of the key would replace. */
  async stored(key: string): Promise<string | undefined> {
    this.#file ??= openDocument(this.#scope, this.input, this.#scope.chunks(this.input));
    return (await this.#file).document.get(key);
  }

  /** Why no edit can change what is exported under a heading; undefined if one can. */
  obstacle(key: string, heading: string, stored: string | undefined): string | undefined {
    if (this.#isInBlock(heading)) return "it lies inside a block";
    if (key.startsWith(COMMENT_PREFIX) && stored === undefined) return "it is a comment";
    const isFreeText = key === this.#scope.settings.freeTextKey &&
      this.exported(key, heading).some((text) => text !== stored?.trim());
    return isFreeText ? "it is free text, and not a field" : undefined;
  }

  #isInBlock(heading: string): boolean {
    return heading.includes(".") && Object.hasOwn(this.#readings[0], heading.split(".", 1)[0]);
  }

  #read(changes: Partial<Settings>): Fields {
    const settings = { ...this.#scope.settings, errors: false, onProblem: undefined, ...changes };
    const [record] = this.#scope.records(this.input, { settings });
    return record?.fields ?? {};
  }
}
