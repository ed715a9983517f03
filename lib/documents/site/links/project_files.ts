// Where a Sphinx project's images, downloads, static files and extra files go in its site.
import { orNothing } from "../../../files/file_error.ts";
import { joinPath } from "../../../files/paths.ts";
import { listFolder, statOrNothing } from "../../../files/walk.ts";
import { md5 } from "../../../text/md5.ts";
import { quote } from "../../../text/wording.ts";
import { entryIn } from "../../links/target_index.ts";
import { parseAddress } from "../../links/references.ts";
import { whyRefused } from "../../sources/boundary.ts";
import { SITE_MANIFEST } from "../../sources/bystanders.ts";
import type { ReadOptions } from "../../sources/options.ts";
import { matcherFor } from "../../sources/project/patterns.ts";
import type { Project } from "../../sources/project/project.ts";
import { addressOf, nameOf, withoutExtension } from "../addresses.ts";
import { absolutePath } from "../given_folders.ts";
import type { SitePaths } from "../site_paths.ts";
import type { Asset, AssetFault, Assets, PlaceAsset } from "./assets.ts";

/** The paths in the site of a project's logo and icon. */
export interface Branding {
  logo?: string;
  favicon?: string;
}

export class ProjectFiles {
  readonly #project: Project;
  readonly #paths: SitePaths;
  readonly #isHtml: boolean;
  /** The absolute path of the documents' folder, with a final `/`. */
  readonly #top: string;
  readonly #isExcluded: (path: string) => boolean;
  readonly #images = new Map<string, string>();
  /** The last number given to each name that two images have. */
  readonly #numbers = new Map<string, number>();

  constructor(project: Project, paths: SitePaths, isHtml: boolean) {
    this.#project = project;
    this.#paths = paths;
    this.#isHtml = isHtml;
    this.#isExcluded = matcherFor(project.settings.exclude_patterns);
    this.#top = absolutePath(project.sourceFolder).replace(/\/?$/, "/");
  }

  /** Gives a file Sphinx's address. A manual that moves to Markdown keeps its files where they lie. */
  readonly place: PlaceAsset = (file, use): Asset => {
    const fault = this.#faultOf(file);
    if (fault !== undefined) return { fault };
    if (!this.#isHtml && file.startsWith(this.#top)) return { path: file.slice(this.#top.length) };
    if (use === "image") return { path: entryIn(this.#images, file, () => this.#imagePath(file)) };
    const relative = decodeURIComponent(addressOf({ path: file }, this.#top));
    return { path: `_downloads/${md5(relative)}/${nameOf(file)}` };
  };

  #faultOf(file: string): AssetFault | undefined {
    const refusal = whyRefused(file, this.#project.root);
    return refusal === "secret" ? "hidden" : refusal;
  }

  #imagePath(file: string): string {
    const name = nameOf(file), stem = withoutExtension(name);
    let path = `_images/${name}`;
    // If a file has the folder's own name no number helps, and the claim that follows refuses it.
    while (!this.#paths.isFree(path) && this.#paths.isFree("_images/\0")) {
      this.#numbers.set(name, (this.#numbers.get(name) ?? 0) + 1);
      path = `_images/${stem}${this.#numbers.get(name)}${name.slice(stem.length)}`;
    }
    return path;
  }

  /** Copies `html_static_path`, `html_extra_path`, the logo and the icon. Pages keep their paths. */
  addStaticFiles(assets: Assets, { onProblem, onWarning }: ReadOptions): Branding {
    if (!this.#isHtml) return {};
    const { settings, conf } = this.#project;
    const wanted = new Map<string, string>();
    const add = (setting: string, entry: string, folder: string): string | undefined => {
      const found = this.#filesAt(entry, folder === "");
      if (found === undefined) {
        const message = `${setting} names ${
          quote(entry)
        }, which is missing or may not be published`;
        onProblem?.({ code: "dead-link", message, name: entry, source: conf, line: 1, column: 1 });
      }
      for (const [below, file] of found ?? []) wanted.set(folder + below, file);
      return found?.length ? folder + found[0][0] : undefined;
    };
    const addImage = (setting: "html_logo" | "html_favicon") => {
      const entry = settings[setting];
      // A page makes no request to another site, so an image that lies there is left out.
      return entry && parseAddress(entry) ? add(setting, entry, "_static/") : undefined;
    };
    for (const entry of settings.html_static_path) add("html_static_path", entry, "_static/");
    const branding = { logo: addImage("html_logo"), favicon: addImage("html_favicon") };
    for (const entry of settings.html_extra_path) add("html_extra_path", entry, "");
    for (const [path, file] of wanted) {
      if (this.#paths.isFree(path) && !OWN_FILE.test(path)) assets.copy(file, path);
      else if (assets.copies.get(path) !== file) {
        onWarning?.({
          source: file,
          message: `not copied, since the site has its own ${quote(path)}`,
        });
      }
    }
    return branding;
  }

  /**
   * The files that an entry of a setting names, each after its path below that entry.
   * Extra files may be hidden ones, as `.htaccess` is.
   */
  #filesAt(entry: string, withHidden: boolean): [below: string, file: string][] | undefined {
    const start = absolutePath(joinPath(this.#project.sourceFolder, entry));
    const found = statOrNothing(start);
    if (found === undefined || this.#faultOf(start)) return undefined;
    if (found.isFile) return [[nameOf(entry), start]];
    const files: [string, string][] = [], folders = [""];
    for (const folder of folders) {
      for (const { name, isDirectory } of orNothing(() => listFolder(`${start}/${folder}`)) ?? []) {
        const below = folder + name, path = `${start}/${below}`;
        if ((name.startsWith(".") && !withHidden) || this.#isExcluded(below)) continue;
        if (this.#faultOf(path)) continue;
        // A site that was built in this folder would be copied into itself on every run.
        if (isDirectory && !statOrNothing(`${path}/${SITE_MANIFEST}`)) folders.push(`${below}/`);
        else if (statOrNothing(path)?.isFile) files.push([below, absolutePath(path)]);
      }
    }
    return files;
  }
}

/** The files that every HTML site has, which an extra file can't replace. */
const OWN_FILE = /^(?:st-doc\/|objects\.inv$|\.st-doc-files\.json$)/i;
