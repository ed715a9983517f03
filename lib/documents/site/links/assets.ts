// The images and other files that pages point to, which are copied into the site.
import { noteInput } from "../../../files/reads.ts";
import { statOrNothing, walkFolder } from "../../../files/walk.ts";
import { entryIn } from "../../links/target_index.ts";
import { absolutePath, type GivenFolders } from "../given_folders.ts";
import type { Origin } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";
import { FilesByName } from "./files_by_name.ts";

/** What Sphinx's `picture.*` may stand for, the best first. */
const IMAGE_ENDINGS = [".svg", ".png", ".gif", ".jpg", ".jpeg", ".webp"];

export type AssetUse = "image" | "link";
export type AssetFault = "missing" | "outside" | "hidden" | "draft";
/** A file's path in the site, or why it has none. */
export type Asset = { path: string } | { fault: AssetFault };

/** Decides where in the site a file belongs. The file exists, and its path is free of links. */
export type PlaceAsset = (file: string, use: AssetUse) => Asset;

export class Assets {
  /** The file to copy to each path of the site. */
  readonly copies = new Map<string, string>();
  readonly #known = new Map<string, Asset>();
  /** The files below each given folder that a wiki's link has been followed in. */
  readonly #byName = new Map<string, FilesByName<string>>();
  readonly #drafts: ReadonlySet<string>;
  readonly #place: PlaceAsset;
  readonly #paths: SitePaths;

  /** `drafts` are the absolute paths of the documents that are kept out of the site. */
  constructor(place: PlaceAsset, paths: SitePaths, drafts: readonly string[] = []) {
    this.#drafts = new Set(drafts);
    this.#place = place;
    this.#paths = paths;
  }

  /** Adds the file at an absolute path, if it may be published. */
  add(file: string, use: AssetUse): Asset {
    return entryIn(this.#known, `${use} ${file}`, () => {
      const choices = file.endsWith(".*")
        ? IMAGE_ENDINGS.map((ending) => file.slice(0, -2) + ending)
        : [file];
      const found = choices.find((choice) => statOrNothing(choice)?.isFile);
      if (found === undefined) return { fault: "missing" };
      // A symbolic link inside a folder may lead out of it.
      const real = absolutePath(found);
      if (this.#drafts.has(real)) return { fault: "draft" };
      const asset = this.#place(real, use);
      if ("path" in asset) this.copy(real, asset.path);
      return asset;
    });
  }

  copy(file: string, path: string): void {
    // A check never reads the file, but must not write its report over it.
    noteInput(file);
    if (this.copies.get(path) !== file) this.copies.set(this.#paths.claim(path, file), file);
  }

  /** The absolute path of the file that a wiki's link names, anywhere in the given folder. */
  findByName(name: string, from: Origin): string | undefined {
    return entryIn(this.#byName, from.root, () => {
      const files = new FilesByName<string>();
      for (const found of walkFolder(from.root, [""], () => {})) {
        const file = found.replaceAll("\\", "/");
        files.add(file, file);
      }
      return files;
    }).find(name, from);
  }
}

export function isImage(path: string): boolean {
  return /\.(?:svg|png|gif|jpe?g|webp|avif|bmp)$/i.test(path);
}

/** Outside a project, a copy keeps its place among the documents. */
export function placeInFolders(folders: GivenFolders): PlaceAsset {
  return (file) => {
    const path = folders.sitePathOf(file);
    if (path === undefined) return { fault: "outside" };
    return /(?:^|\/)\./.test(path) && !isImage(path) ? { fault: "hidden" } : { path };
  };
}
