// The pages of an API reference: one for each module, an index of names and a class hierarchy.
import type { TracedName } from "../../links/resolver.ts";
import type { Api, ApiClass, ApiModule, ApiObject } from "../../python/resolve/api.ts";
import { bulletList, codeNode, listItem, table, textNode } from "../../tree/build.ts";
import type { CrossReferenceNode, TreeNode } from "../../tree/nodes.ts";
import type { GivenFolders } from "../given_folders.ts";
import { withBlocks } from "../nodes.ts";
import { adopt, finishLater, indexPage, linkTo, newPage, type Page } from "../page.ts";
import type { SourcePackages } from "../packages.ts";
import type { SitePaths } from "../site_paths.ts";
import { classHierarchy, type LinkTo, nameIndex } from "./api_indexes.ts";

export const REFERENCE_TITLE = "API reference";
const MAX_NAMED_PACKAGES = 3;

/** What to call a site that holds only an API: the names of its packages, if they are few. */
export function apiTitle({ modules }: Api): string {
  const names = modules.filter(({ parent }) => !parent).map((top) => top.qualifiedName);
  return names.length <= MAX_NAMED_PACKAGES && names.join(", ") || REFERENCE_TITLE;
}

export class ApiPages {
  readonly api: Api;
  /** The pages that stand for those which Sphinx makes, by Sphinx's labels. */
  readonly labelled = new Map<string, Page>();
  readonly #pages = new Map<ApiModule, Page>();

  /** Makes the pages, and puts them below `top`. */
  constructor(packages: SourcePackages, top: Page, paths: SitePaths, folders: GivenFolders) {
    this.api = packages.api;
    for (const [module, { tree, names }] of packages.pages) {
      const parent = module.parent && this.#pages.get(module.parent.module);
      const page = newPage({
        kind: "module",
        path: paths.claimUnique(`api/${module.qualifiedName}`),
        title: module.qualifiedName,
        label: parent && module.qualifiedName.slice(parent.title.length + 1),
        draft: tree,
        names,
        origin: folders.originOf(module.file),
      });
      this.#pages.set(module, page);
      adopt(parent ?? top, page);
    }
    this.#addIndexes(top, paths);
  }

  /** The page on which an object has its anchor, which is its qualified name. */
  pageOf(object: ApiObject): Page | undefined {
    return this.#pages.get(object.module);
  }

  #addIndexes(top: Page, paths: SitePaths): void {
    const add = (name: string, title: string, list: (link: LinkTo) => TreeNode[]) => {
      const page = indexPage(paths.claimUnique(`api/${name}`), title);
      adopt(top, page);
      this.#fill(page, () =>
        list((object, label) => {
          const home = this.pageOf(object), code = codeNode(label);
          return home ? linkTo(home, page, code, object.qualifiedName) : code;
        }));
      return page;
    };
    const { objects } = this.api;
    const classes = [...new Set(objects.values())]
      .filter((object): object is ApiClass => object.kind === "class");
    const names = add("name-index", "Index of names", (link) => nameIndex(objects, link));
    if (classes.length > 0) {
      add("class-hierarchy", "Class hierarchy", (link) => classHierarchy(classes, link));
    }
    this.#fill(top, () => this.#overview(top));
    this.labelled.set("genindex", names).set("modindex", top).set("py-modindex", top);
  }

  #fill(page: Page, blocks: () => TreeNode[]): void {
    finishLater(page, () => withBlocks(page.draft, blocks()));
  }

  #overview(page: Page): TreeNode[] {
    const rows = [...this.#pages.values()].map((module) => {
      const summary = module.names?.find(({ name }) => name === module.title)?.summary ?? "";
      return [[linkTo(module, page, codeNode(module.title))], [textNode(summary)]];
    });
    const indexes = page.children.filter(({ kind }) => kind === "index")
      .map((index) => listItem([linkTo(index, page, textNode(index.title))]));
    return [
      bulletList(indexes, "site-pages"),
      table(["Module", "Summary"], rows, ["site-listing", "site-modules"]),
    ];
  }
}

/** What a name stands for in the source, as seen from the module or class that a page is about. */
export function traceName(
  api: Api,
  { role, target, scope }: CrossReferenceNode,
  page: Page,
): TracedName {
  // The layout has already made each name a full one. A module's bare name is one too.
  if (page.kind === "module" || (role === "py:mod" && !target.includes("."))) {
    const object = api.objects.get(target);
    return object ? { status: "documented", name: object.qualifiedName } : { status: "unknown" };
  }
  const from = api.objects.get(scope ?? "") ?? api.modules[0];
  if (from === undefined) return { status: "unknown" };
  const found = api.lookup(target.replace(/^\.+/, ""), from);
  return found.status === "documented" ? { ...found, name: found.object.qualifiedName } : found;
}
