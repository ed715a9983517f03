// Gives out the paths of a site's files, so that no two are the same on any system.
import { foldersAbove } from "../../files/paths.ts";
import { StructuredTextError } from "../../text/error.ts";
import { quote } from "../../text/wording.ts";
import { nameOf, pathKey } from "./addresses.ts";
import type { Page } from "./page.ts";

export class SitePaths {
  /** The ending of every page. */
  readonly extension: string;
  /** The source of each claimed file, for the message about a clash. */
  readonly #files = new Map<string, string>();
  /** The source of the first file that was claimed in each folder. */
  readonly #folders = new Map<string, string>();
  /** For each name that was already taken, the last number added to it. */
  readonly #numbers = new Map<string, number>();
  readonly #refusesRivals: boolean;
  readonly #usesFolders: boolean;

  /**
   * A check writes nothing, so there two sources may share a path. With `usesFolders`, the page
   * `usage` is `usage/index.html`.
   */
  constructor(extension: string, refusesRivals: boolean, usesFolders = false) {
    this.extension = extension;
    this.#refusesRivals = refusesRivals;
    this.#usesFolders = usesFolders;
  }

  /** The place that the page of a name would have. It is not taken until it is claimed. */
  placeOf(name: string): Pick<Page, "name" | "path" | "isNamedByFolder"> {
    const isNamedByFolder = this.#usesFolders;
    const stem = isNamedByFolder && nameOf(name) !== "index" ? `${name}/index` : name;
    return { name, path: stem + this.extension, isNamedByFolder };
  }

  /** Takes a path for what is made from `source`, and throws if another source has it. */
  claim(path: string, source: string): string {
    const rival = this.#rivalFor(path);
    if (rival !== undefined && this.#refusesRivals) {
      const reason = `this and ${rival} would both be written to ${quote(path)}`;
      throw new StructuredTextError("invalid-input", reason, {
        source,
        hint: "rename one of them; some systems ignore letter case",
      });
    }
    this.#files.set(pathKey(path), source);
    for (const folder of foldersAbove(pathKey(path))) {
      if (!this.#folders.has(folder)) this.#folders.set(folder, source);
    }
    return path;
  }

  /** Takes a path for a page whose name is ours to choose, with a number if it needs one. */
  claimUnique(name: string): string {
    let path = name + this.extension;
    while (this.#files.has(pathKey(path)) || this.#folders.has(pathKey(path))) {
      const number = (this.#numbers.get(name) ?? 1) + 1;
      this.#numbers.set(name, number);
      path = `${name}-${number}${this.extension}`;
    }
    return this.claim(path, "a page of the site");
  }

  /** Whether a file could be written at a path without meeting one that has been claimed. */
  isFree(path: string): boolean {
    return this.#rivalFor(path) === undefined;
  }

  #rivalFor(path: string): string | undefined {
    const key = pathKey(path);
    const inTheWay = [key, ...foldersAbove(key)].find((name) => this.#files.has(name));
    return inTheWay === undefined ? this.#folders.get(key) : this.#files.get(inTheWay);
  }
}
