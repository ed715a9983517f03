// Finds the page that a path leads to, however the author spelled it.
import { nearest } from "../../../text/nearest.ts";
import {
  addressOf,
  folderOf,
  nameOf,
  pathKey,
  resolvePath,
  withoutExtension,
} from "../addresses.ts";
import type { Origin, Page } from "../page.ts";

/** An author may link to the page that a source will become. */
const PAGE_ENDING = /\.(?:html?|md)$/i;

export class Documents {
  /** The pages that documents and records were read into. */
  readonly pages: readonly Page[];
  /** By the absolute path of the source, with and without its extension. */
  readonly #bySource = new Map<string, Page>();
  /** By the path in the site, without its extension. */
  readonly #byPlace = new Map<string, Page>();
  /** The given folders that hold documents. */
  readonly #roots: string[];

  constructor(pages: readonly Page[]) {
    this.pages = pages;
    this.#roots = [...new Set(pages.map(({ origin }) => origin!.root))];
    for (const page of pages) {
      this.#bySource.set(withoutExtension(page.origin!.file).normalize(), page);
    }
    for (const page of pages) this.#bySource.set(page.origin!.file.normalize(), page);
  }

  /** Lets links lead to the pages that were made later, too: modules, parts and indexes. */
  include(pages: readonly Page[]): void {
    for (const page of pages) {
      this.#byPlace.set(withoutExtension(page.path).normalize(), page);
      if (page.kind === "module" && page.origin) {
        this.#bySource.set(page.origin.file.normalize(), page);
      }
    }
  }

  find(path: string, from: Page): Page | undefined {
    const inSite = resolvePath(path.startsWith("/") ? "" : folderOf(documentOf(from).path), path);
    return (from.origin && lookUp(this.#bySource, fileAt(path, from.origin))) ??
      lookUp(this.#byPlace, inSite) ??
      (from.kind === "module" ? this.#inManual(path) : undefined);
  }

  /** A docstring has no place among the documents, so its paths count from their top. */
  #inManual(path: string): Page | undefined {
    return this.#roots.map((root) => lookUp(this.#bySource, resolvePath(root, path))).find(Boolean);
  }

  /** The way from a page to the document that a path was probably meant to name. */
  suggest(path: string, from: Page): string | undefined {
    const stemOf = (path: string) => pathKey(withoutExtension(nameOf(path)));
    const stems = this.pages.map((page) => stemOf(page.path)), typed = stemOf(path);
    const meant = stems.includes(typed) ? typed : nearest(typed, stems);
    if (meant === undefined) return undefined;
    const target = withoutExtension(this.pages[stems.indexOf(meant)].path);
    return decodeURIComponent(addressOf({ path: target }, documentOf(from).path));
  }
}

/** Keys are normalized, since macOS may store an accent in a file's name apart from its letter. */
function lookUp(pages: ReadonlyMap<string, Page>, typed: string): Page | undefined {
  const path = typed.normalize();
  return pages.get(path) ?? pages.get(path.replace(PAGE_ENDING, "")) ??
    pages.get(path === "" ? "index" : `${path}/index`);
}

/** The absolute path that a link names. As in Sphinx, `/` is the top of the given folder. */
export function fileAt(path: string, origin: Origin): string {
  return resolvePath(path.startsWith("/") ? origin.root : folderOf(origin.file), path);
}

/** The page that a part was split from, or else the page itself. */
export function documentOf(page: Page): Page {
  return page.kind === "part" ? documentOf(page.parent!) : page;
}
