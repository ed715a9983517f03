// Finds the page that a path or a name leads to, however the author spelled it.
import { nearest } from "../../../text/nearest.ts";
import { entryIn } from "../../links/target_index.ts";
import {
  addressOf,
  folderOf,
  nameOf,
  pathKey,
  resolvePath,
  withoutExtension,
} from "../addresses.ts";
import { documentOf, type Origin, type Page } from "../page.ts";
import { FilesByName } from "./files_by_name.ts";

/** An author may link to the page that a source will become. */
const PAGE_ENDING = /\.(?:html?|md)$/i;
/** The fields of front matter that give a page another address. */
const ADDRESS_FIELDS = ["url", "permalink", "aliases"];

export class Documents {
  /** The pages that documents and records were read into. */
  readonly pages: readonly Page[];
  /** By the absolute path of the source, with and without its extension. */
  readonly #bySource = new Map<string, Page>();
  /** By the page's name, and by its path in the site without the extension. */
  readonly #byName = new Map<string, Page>();
  /** The given folders that hold documents. */
  readonly #roots: string[];
  readonly #isProject: boolean;
  /** By every address that another site generator might give it, in lower case. */
  #byAddress: Map<string, Page> | undefined;
  #byWikiName: FilesByName<Page> | undefined;

  constructor(pages: readonly Page[], isProject = false) {
    this.pages = pages;
    this.#isProject = isProject;
    this.#roots = [...new Set(pages.map(({ origin }) => origin!.root))];
    for (const page of pages) {
      const file = page.origin!.file.normalize();
      if (nameOf(page.name) === "index") this.#bySource.set(`${folderOf(file)}index`, page);
      this.#bySource.set(withoutExtension(file), page);
      this.#byName.set(page.name.normalize(), page);
    }
    for (const page of pages) this.#bySource.set(page.origin!.file.normalize(), page);
  }

  /** Lets links lead to the pages that were made later, too: modules, parts and indexes. */
  include(pages: readonly Page[]): void {
    for (const page of pages) {
      this.addName(page.name, page);
      if (page.kind === "module" && page.origin) {
        this.#bySource.set(page.origin.file.normalize(), page);
      }
    }
  }

  /** Lets a name lead to a page, unless it leads to one already. */
  addName(name: string, page: Page): void {
    entryIn(this.#byName, name.normalize(), () => page);
  }

  /** `origin` is the file in which the path was written, where that is not the page's own. */
  find(path: string, from: Page, origin = from.origin): Page | undefined {
    return (origin && lookUp(this.#bySource, fileAt(path, origin))) ??
      lookUp(this.#byName, inSite(path, from)) ??
      (from.kind === "module" ? this.#inManual(path) : undefined);
  }

  /** Finds the document of a `:doc:` or a toctree. In Sphinx, `..` stops at the top of the manual. */
  findDocument(name: string, from: Page): Page | undefined {
    const clamped = () => this.#byName.get(inSite(name, from).replace(/^(?:\.\.\/)+/, ""));
    return this.find(name, from) ?? (this.#isProject ? clamped() : undefined);
  }

  /** A docstring has no place among the documents, so its paths count from their top. */
  #inManual(path: string): Page | undefined {
    return this.#roots.map((root) => lookUp(this.#bySource, resolvePath(root, path))).find(Boolean);
  }

  /**
   * Finds a page by the address that Hugo, Jekyll or MkDocs would serve it at. Those ignore letter
   * case, serve `a.md` as the folder `a/`, and take further addresses from its front matter.
   */
  findServed(path: string, from: Page): Page | undefined {
    this.#byAddress ??= new Map([
      ...this.pages.flatMap((page) => statedAddresses(page).map((one) => [one, page] as const)),
      ...this.pages.map((page) => [pathKey(page.name), page] as const),
    ]);
    const choices = [inSite(path, from), resolvePath(documentOf(from).name, path)];
    return choices.slice(0, path.startsWith("/") ? 1 : 2)
      .map((one) => lookUp(this.#byAddress!, pathKey(one))).find(Boolean);
  }

  /** Finds the page of `[[name]]`: by the end of its path, or else by an alias in its front matter. */
  findByWikiName(name: string, from: Page): Page | undefined {
    if (this.#byWikiName === undefined) {
      const names = this.#byWikiName = new FilesByName();
      for (const page of this.pages) names.add(withoutExtension(page.origin!.file), page);
      for (const page of this.pages) {
        for (const alias of linesOf(page, "aliases")) names.addAlias(alias, page);
      }
    }
    return from.origin &&
      this.#byWikiName.find(name.replace(/\.(?:md|markdown)$/i, ""), from.origin);
  }

  /** The way from a page to the document that a path was probably meant to name. */
  suggest(path: string, from: Page): string | undefined {
    const stems = this.pages.map(({ name }) => pathKey(nameOf(name)));
    const typed = pathKey(withoutExtension(nameOf(path)));
    const meant = stems.includes(typed) ? typed : nearest(typed, stems);
    if (meant === undefined) return undefined;
    const target = this.pages[stems.indexOf(meant)].name;
    return decodeURIComponent(addressOf({ path: target }, documentOf(from).name));
  }
}

/** Keys are normalized, since macOS may store an accent in a file's name apart from its letter. */
function lookUp(pages: ReadonlyMap<string, Page>, typed: string): Page | undefined {
  const path = typed.normalize();
  return pages.get(path) ?? pages.get(path.replace(PAGE_ENDING, "")) ??
    pages.get(path === "" ? "index" : `${path}/index`);
}

function linesOf({ draft }: Page, field: string): string[] {
  return draft.metadata?.[field]?.split("\n").filter(Boolean) ?? [];
}

function statedAddresses(page: Page): string[] {
  const paths = ADDRESS_FIELDS.flatMap((field) => linesOf(page, field))
    .flatMap((path) => [resolvePath("", path), inSite(path, page)]);
  const slugs = linesOf(page, "slug").map((slug) => inSite(slug, page));
  return [...paths, ...slugs].map((path) => pathKey(path).replace(PAGE_ENDING, ""));
}

/** The place in the site that a path names from a page. */
function inSite(path: string, from: Page): string {
  return resolvePath(path.startsWith("/") ? "" : folderOf(documentOf(from).name), path);
}

/** The absolute path that a link names. As in Sphinx, `/` is the top of the given folder. */
export function fileAt(path: string, origin: Origin): string {
  return resolvePath(path.startsWith("/") ? origin.root : folderOf(origin.file), path);
}
