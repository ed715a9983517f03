// The pages of an API reference: one for each module, an index of names and a class hierarchy.
import type { Place } from "../../links/references.ts";
import type { ApiLayout } from "../../python/layout/mod.ts";
import type { Api, ApiClass, ApiModule, ApiObject, Lookup } from "../../python/resolve/api.ts";
import type { CrossReferenceNode, TreeNode } from "../../tree/nodes.ts";
import { codeNode, textNode } from "../../tree/build.ts";
import type { GivenFolders } from "../given_folders.ts";
import { bodyOf, indexPage, item, linkTo, list, table } from "../nodes.ts";
import { adopt, type Page } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";
import { classHierarchy, type LinkTo, nameIndex } from "./python_indexes.ts";

export const REFERENCE_TITLE = "API reference";
const MAX_NAMED_PACKAGES = 3;

export class Reference {
  readonly api: Api;
  readonly #layout: ApiLayout;
  readonly #pages = new Map<ApiModule, Page>();
  readonly #modulePaths = new Set<string>();
  /** The pages that list what the modules hold, each with the way to fill it. */
  readonly #indexes = new Map<Page, (link: LinkTo) => TreeNode[]>();
  /** The pages that stand for those which Sphinx makes, by Sphinx's labels. */
  readonly #labelled = new Map<string, Page>();

  constructor(api: Api, layout: ApiLayout) {
    this.api = api;
    this.#layout = layout;
  }

  /** The names of the packages, if they are few. */
  get name(): string {
    const names = this.api.modules.filter(({ parent }) => !parent).map((top) => top.qualifiedName);
    return names.length <= MAX_NAMED_PACKAGES && names.join(", ") || REFERENCE_TITLE;
  }

  get version(): string | undefined {
    return this.api.modules[0]?.version;
  }

  /** Makes the pages, and puts them below `top`. */
  addPages(top: Page, paths: SitePaths, folders: GivenFolders): void {
    for (const module of this.#layout.modules) {
      const parent = module.parent && this.#pages.get(module.parent.module);
      const page: Page = {
        ...this.#layout.page(module),
        kind: "module",
        path: paths.free(`api/${module.qualifiedName}`),
        title: module.qualifiedName,
        label: parent && module.qualifiedName.slice(parent.title.length + 1),
        origin: folders.originOf(module.file),
        children: [],
      };
      this.#pages.set(module, page);
      this.#modulePaths.add(page.path);
      adopt(parent ?? top, page);
    }
    this.#addIndexes(top, paths);
  }

  /** Writes a page's lists, if it is one of the reference's. Tells whether it is. */
  fill(page: Page): boolean {
    const link: LinkTo = (object, label) => {
      const place = this.placeOf(object);
      return place ? linkTo(place, page, codeNode(label)) : codeNode(label);
    };
    bodyOf(page).push(...this.#indexes.get(page)?.(link) ?? []);
    return this.#indexes.has(page) || page.kind === "module";
  }

  hasModuleAt(path: string): boolean {
    return this.#modulePaths.has(path);
  }

  indexCalled(label: string): Page | undefined {
    return this.#labelled.get(label);
  }

  /** What a name stands for, as seen from the module or class that a page is about. */
  lookup({ role, target, scope }: CrossReferenceNode, page: Page): Lookup {
    // The layout has already made each name a full one. A module's bare name is one too.
    if (page.kind === "module" || (role === "py:mod" && !target.includes("."))) {
      const object = this.api.objects.get(target);
      return object ? { status: "documented", object } : { status: "unknown" };
    }
    const from = this.api.objects.get(scope ?? "") ?? this.api.modules[0];
    return from ? this.api.lookup(target.replace(/^\.+/, ""), from) : { status: "unknown" };
  }

  placeOf(object: ApiObject): Place | undefined {
    const page = this.#pages.get(object.module);
    return page && { path: page.path, anchor: object.qualifiedName };
  }

  #addIndexes(top: Page, paths: SitePaths): void {
    const add = (name: string, title: string, fill: (link: LinkTo) => TreeNode[]) => {
      const page = indexPage(paths.free(`api/${name}`), title);
      this.#indexes.set(page, fill);
      adopt(top, page);
      return page;
    };
    const objects = [...new Set(this.api.objects.values())];
    const classes = objects.filter((object): object is ApiClass => object.kind === "class");
    const names = add("name-index", "Index of names", (link) => nameIndex(objects, link));
    if (classes.length > 0) {
      add("class-hierarchy", "Class hierarchy", (link) => classHierarchy(classes, link));
    }
    this.#indexes.set(top, () => this.#overview(top));
    this.#labelled.set("genindex", names).set("modindex", top).set("py-modindex", top);
  }

  #overview(page: Page): TreeNode[] {
    const rows = [...this.#pages.values()].map((module) => {
      const summary = module.names?.find(({ name }) => name === module.title)?.summary ?? "";
      return [[linkTo(module, page, codeNode(module.title))], [textNode(summary)]];
    });
    const indexes = page.children.filter(({ kind }) => kind === "index")
      .map((index) => item([linkTo(index, page, textNode(index.title))]));
    return [list(indexes, "site-pages"), table(["Module", "Summary"], rows, "site-modules")];
  }
}
