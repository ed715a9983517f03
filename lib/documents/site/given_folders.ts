// The folders that a site is made from, and where in the site their files belong.
import type { Source } from "../sources/sources.ts";
import { realLocation } from "../../files/folders.ts";
import { nameOf as fileNameOf, pathBelow } from "../../files/paths.ts";
import { fileSystem } from "../../files/system.ts";
import { nameOf } from "./addresses.ts";
import type { Origin } from "./page.ts";

export class GivenFolders {
  /** The folder of the site for each given folder. A folder inside another shares that one's. */
  readonly #places = new Map<string, string>();
  readonly #documentTops: ReadonlySet<string>;
  readonly #origins = new Map<string, Origin>();

  /** One folder of documents is the top of the site. Several go below it, each by its name. */
  constructor(sources: readonly Source[]) {
    const roots = new Map<string, string>();

    for (const { path, root, isNamed } of sources) {
      if (!roots.has(root)) roots.set(root, absolutePath(root).replace(/\/?$/, "/"));
      const file = roots.get(root) + (pathBelow(root, path) ?? fileNameOf(path));
      this.#origins.set(path, { path, file, root: roots.get(root)!, isNamed });
    }
    const rootsOf = (some: readonly Source[]) =>
      outermost(some.map(({ root }) => roots.get(root)!));
    const tops = rootsOf(sources.filter(({ dialect }) => dialect !== "python"));
    this.#documentTops = new Set(tops);
    for (const top of tops) this.#places.set(top, tops.length > 1 ? folderName(top) : "");
    for (const top of rootsOf(sources)) {
      if (!this.#places.has(top)) this.#places.set(top, `api/${folderName(top)}`);
    }
    for (const origin of this.#origins.values()) origin.root = this.#topOf(origin.file)!;
  }

  /** What to call a site that has no title. */
  get name(): string | undefined {
    const [top] = [...this.#places].find(([, place]) => place === "") ?? [];
    return top && nameOf(top.slice(0, -1));
  }

  originOf(path: string): Origin | undefined {
    return this.#origins.get(path);
  }

  /** Where in the site a file belongs, or undefined if it lies outside every given folder. */
  sitePathOf(file: string): string | undefined {
    const top = this.#topOf(file);
    return top && this.#places.get(top) + file.slice(top.length);
  }

  #topOf(file: string): string | undefined {
    const above = Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index + 1));
    const tops = above.filter((folder) => this.#places.has(folder));
    // A folder of documents comes before a folder of Python that holds it.
    return tops.find((top) => this.#documentTops.has(top)) ?? tops[0];
  }
}

/** The absolute path of a file, with symbolic links resolved, and with `/` on every system. */
export function absolutePath(path: string): string {
  const real = realLocation(path);
  return fileSystem().isWindows ? real.replaceAll("\\", "/") : real;
}

function outermost(folders: readonly string[]): string[] {
  const kept: string[] = [];
  for (const folder of [...new Set(folders)].sort()) {
    if (kept.length === 0 || !folder.startsWith(kept.at(-1)!)) kept.push(folder);
  }
  return kept;
}

function folderName(folder: string): string {
  return `${nameOf(folder.slice(0, -1)) || "top"}/`;
}
