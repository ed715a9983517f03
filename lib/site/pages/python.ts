// The pages of an API reference: one for each module, an index of names and a class hierarchy.
import { kindOf } from "../../python/layout/members.ts";
import type { ApiLayout } from "../../python/layout/mod.ts";
import type { Api, ApiClass, ApiModule, ApiObject, Lookup } from "../../python/resolve/api.ts";
import type { CrossReferenceNode, ListItemNode, TreeNode } from "../../tree/nodes.ts";
import type { Place } from "../addresses.ts";
import { bodyOf, code, indexPage, item, linkTo, list, section, table, text } from "../nodes.ts";
import { adopt, type Page, sortNaturally } from "../page.ts";
import type { GivenFolders } from "../given_folders.ts";
import type { SitePaths } from "../site_paths.ts";

/** The deepest nesting of the class hierarchy. Classes below it are listed side by side. */
const MAX_HIERARCHY_DEPTH = 24;
const MAX_NAMED_PACKAGES = 3;

export class Reference {
  readonly api: Api;
  readonly #layout: ApiLayout;
  readonly #pages = new Map<ApiModule, Page>();
  /** The pages of ours that list what the modules hold, each with the way to fill it. */
  readonly #indexes = new Map<Page, (page: Page) => TreeNode[]>();
  /** The pages that stand for those which Sphinx makes, by Sphinx's labels. */
  readonly #labelled = new Map<string, Page>();

  constructor(api: Api, layout: ApiLayout) {
    this.api = api;
    this.#layout = layout;
  }

  /** Makes the pages, and puts them below `top`. */
  addPages(top: Page, paths: SitePaths, folders: GivenFolders): void {
    for (const module of this.#layout.modules) {
      const { tree, names } = this.#layout.page(module);
      const parent = module.parent && this.#pages.get(module.parent.module);
      const page: Page = {
        kind: "module",
        path: paths.free(`api/${module.qualifiedName}`),
        title: module.qualifiedName,
        label: parent ? module.qualifiedName.slice(parent.title.length + 1) : undefined,
        tree,
        names,
        origin: folders.originOf(module.file),
        children: [],
      };
      this.#pages.set(module, page);
      adopt(parent ?? top, page);
    }
    const addIndex = (name: string, title: string, fill: (page: Page) => TreeNode[]) => {
      const page = indexPage(paths.free(`api/${name}`), title);
      this.#indexes.set(page, fill);
      adopt(top, page);
      return page;
    };
    this.#indexes.set(top, (page) => this.#overview(page));
    const names = addIndex("name-index", "Index of names", (page) => this.#nameIndex(page));
    this.#labelled.set("genindex", names).set("modindex", top).set("py-modindex", top);
    if (this.#classes().length > 0) {
      addIndex("class-hierarchy", "Class hierarchy", (page) => this.#hierarchy(page));
    }
  }

  /** The names of the packages. */
  get name(): string {
    const tops = this.api.modules.filter(({ parent }) => parent === undefined);
    return tops.length <= MAX_NAMED_PACKAGES
      ? tops.map(({ name }) => name).join(", ")
      : "API reference";
  }

  get version(): string | undefined {
    return this.api.modules[0]?.version;
  }

  /** Writes a page's lists, if it is one of the reference's. Tells whether it is. */
  fill(page: Page): boolean {
    bodyOf(page).push(...this.#indexes.get(page)?.(page) ?? []);
    return this.#indexes.has(page) || page.kind === "module";
  }

  indexCalled(label: string): Page | undefined {
    return this.#labelled.get(label);
  }

  /** What a name stands for, as seen from the module or class that a page is about. */
  lookup({ target, scope }: CrossReferenceNode, page: Page): Lookup {
    const object = this.api.objects.get(target);
    // A module's page has full names already.
    if (page.kind === "module") {
      return object ? { status: "documented", object } : { status: "unknown" };
    }
    const from = this.api.objects.get(scope ?? "") ?? this.api.modules[0];
    return from ? this.api.lookup(target, from) : { status: "unknown" };
  }

  placeOf(object: ApiObject): Place | undefined {
    const page = this.#pages.get(object.module);
    return page && { path: page.path, anchor: object.qualifiedName };
  }

  #link(object: ApiObject, from: Page, label: string): TreeNode {
    const place = this.placeOf(object);
    return place ? linkTo(place, from, code(label)) : code(label);
  }

  #objects(): ApiObject[] {
    const { objects } = this.api;
    return [...objects].filter(([name, { qualifiedName }]) => name === qualifiedName)
      .map(([, object]) => object);
  }

  #classes(): ApiClass[] {
    const classes = this.#objects().filter((object): object is ApiClass => object.kind === "class");
    return sortNaturally(classes, (one) => one.qualifiedName);
  }

  #overview(page: Page): TreeNode[] {
    const rows = [...this.#pages.values()].map((module) => {
      const summary = module.names?.find(({ name }) => name === module.title)?.summary ?? "";
      return [[linkTo(module, page, code(module.title))], [text(summary)]];
    });
    const indexes = page.children.filter(({ kind }) => kind === "index")
      .map((index) => item([linkTo(index, page, text(index.title))]));
    return [list(indexes, "site-pages"), table(["Module", "Summary"], rows, "site-modules")];
  }

  #nameIndex(page: Page): TreeNode[] {
    const byLetter = new Map<string, ListItemNode[]>();
    const sortName = ({ name }: ApiObject) => name.replace(/^_+(?=.)/, "");
    for (
      const object of sortNaturally(
        this.#objects(),
        (one) => `${sortName(one)} ${one.qualifiedName}`,
      )
    ) {
      const letter = /^[a-z]/i.exec(sortName(object).normalize("NFKD"))?.[0].toUpperCase() ??
        "Other";
      const owner = object.qualifiedName.slice(0, -object.name.length - 1);
      const note = text(` ${kindOf(object)}${owner && ` in ${owner}`}`);
      if (!byLetter.has(letter)) byLetter.set(letter, []);
      byLetter.get(letter)!.push(item([this.#link(object, page, object.name), note]));
    }
    return [...byLetter].map(([letter, items]) => ({
      ...section(letter, 2, [list(items, "site-names")]),
      ids: [letter.toLowerCase()],
    }));
  }

  /** A class with several bases stands under each, but its own subclasses only under the first. */
  #hierarchy(page: Page): TreeNode[] {
    const classes = this.#classes();
    const expanded = new Set<ApiClass>();
    const itemFor = (one: ApiClass, depth: number): ListItemNode => {
      const expands = depth < MAX_HIERARCHY_DEPTH && !expanded.has(one);
      if (expands) expanded.add(one);
      const below = expands ? one.subclasses.map((sub) => itemFor(sub, depth + 1)) : [];
      return item([this.#link(one, page, one.qualifiedName)], below);
    };
    const derived = new Set(classes.flatMap((one) => one.subclasses));
    const byBase = new Map<string, ListItemNode[]>();
    for (const one of classes.filter((one) => !derived.has(one))) {
      const base = one.ancestors.find((ancestor): ancestor is string =>
        typeof ancestor === "string"
      ) ?? "object";
      if (!byBase.has(base)) byBase.set(base, []);
      byBase.get(base)!.push(itemFor(one, 1));
    }
    const items = sortNaturally([...byBase], ([base]) => base)
      .map(([base, below]) => item([code(base)], below));
    // What lies too deep, or in a circle of bases, starts a tree of its own.
    for (const one of classes) if (!expanded.has(one)) items.push(itemFor(one, 1));
    return [list(items, "site-hierarchy")];
  }
}

/** What an object is, in the words of Sphinx's Python domain, which has none for an alias. */
export function sphinxKindOf(object: ApiObject): string {
  if (object.kind !== "alias") return kindOf(object);
  return object.target ? kindOf(object.target) : "data";
}
