// The images and other files that pages point to, which are copied into the site.
import { statOrNothing } from "../../../files/walk.ts";
import { absolutePath, type GivenFolders } from "../given_folders.ts";
import type { SitePaths } from "../site_paths.ts";

/** What Sphinx's `picture.*` may stand for, the best first. */
const IMAGE_ENDINGS = [".svg", ".png", ".gif", ".jpg", ".jpeg", ".webp"];

export type AssetFault = "missing" | "outside" | "hidden";
/** A file's path in the site, or why it has none. */
export type Asset = { path: string } | { fault: AssetFault };

export class Assets {
  /** The file to copy to each path of the site. */
  readonly copies = new Map<string, string>();
  readonly #known = new Map<string, Asset>();
  readonly #folders: GivenFolders;
  readonly #paths: SitePaths;

  constructor(folders: GivenFolders, paths: SitePaths) {
    this.#folders = folders;
    this.#paths = paths;
  }

  /** Adds the file at an absolute path, if it may be published. */
  add(file: string): Asset {
    if (!this.#known.has(file)) this.#known.set(file, this.#admit(file));
    return this.#known.get(file)!;
  }

  #admit(file: string): Asset {
    const choices = file.endsWith(".*")
      ? IMAGE_ENDINGS.map((ending) => file.slice(0, -2) + ending)
      : [file];
    const found = choices.find((choice) => statOrNothing(choice)?.isFile);
    if (found === undefined) return { fault: "missing" };
    // A symbolic link inside a folder may lead out of it.
    const real = absolutePath(found);
    const path = this.#folders.sitePathOf(real);
    if (path === undefined) return { fault: "outside" };
    const isImage = IMAGE_ENDINGS.some((ending) => path.toLowerCase().endsWith(ending));
    if (/(?:^|\/)\./.test(path) && !isImage) return { fault: "hidden" };
    if (this.copies.get(path) !== real) this.copies.set(this.#paths.claim(path, real), real);
    return { path };
  }
}
