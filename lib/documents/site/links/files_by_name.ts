// Finds a file as a wiki does: by its name or the end of its path, in any folder and any letter case.
import { entryIn } from "../../links/target_index.ts";
import { folderOf, pathKey, resolvePath } from "../addresses.ts";
import type { Origin } from "../page.ts";

export class FilesByName<Item> {
  readonly #byPath = new Map<string, Item>();
  /** By each ending of a path. Of several files with one ending, the least deep is kept. */
  readonly #byEnding = new Map<string, { item: Item; depth: number }>();

  /** `path` is absolute, with `/`. */
  add(path: string, item: Item): void {
    const key = pathKey(path), names = key.split("/"), depth = names.length;
    this.#byPath.set(key, item);
    for (let count = 1; count < depth; count++) {
      const ending = names.slice(-count).join("/");
      if (depth < (this.#byEnding.get(ending)?.depth ?? Infinity)) {
        this.#byEnding.set(ending, { item, depth });
      }
    }
  }

  /** A file's own name outranks an alias, so aliases must be added last. */
  addAlias(alias: string, item: Item): void {
    entryIn(this.#byEnding, pathKey(alias), () => ({ item, depth: 0 }));
  }

  /** Looks beside the file `from`, then at the top of its given folder, and then anywhere. */
  find(name: string, from: Origin): Item | undefined {
    const typed = name.trim();
    const below = (folder: string) => this.#byPath.get(pathKey(resolvePath(folder, typed)));
    return below(folderOf(from.file)) ?? below(from.root) ??
      this.#byEnding.get(pathKey(typed))?.item;
  }
}
