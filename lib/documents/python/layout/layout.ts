import type { ListItemNode, RootNode, TreeNode } from "../../tree/nodes.ts";
import { markPlain } from "../../tree/plain.ts";
import { section, textNode } from "../../tree/build.ts";
import { plainText } from "../../tree/walk.ts";
import type { Api, ApiModule, ApiObject } from "../resolve/api.ts";
import { linkNames, type Locate } from "./links.ts";
import {
  aliasSpans,
  type Context,
  fact,
  layOutMember,
  referenceTo,
  sourceLink,
  withMembers,
} from "./members.ts";
import { type EntryKind, kindOf } from "./kinds.ts";
import { Prose, type ProseOptions } from "./prose.ts";

/** Options for laying out an API. */
export interface LayoutOptions extends ProseOptions {
  /** The address of a definition in the source, with `{path}` and `{line}` to be filled in. */
  sourceUrl?: string;
}

/** Options for {@linkcode layOutApi}. */
export interface ApiDocumentOptions extends LayoutOptions {
  /** The document's title. By default it names the packages. */
  title?: string;
  /** Gives the address of a name from outside the API, as an inventory does. */
  locate?: Locate;
}

/** Something that has an anchor on a page. */
export interface PageName {
  /** Its full dotted name. */
  name: string;
  /** What it is. */
  kind: EntryKind;
  /** The id of its anchor. */
  anchor: string;
  /** The first sentence of its docstring. */
  summary: string;
}

/** The page of one module. */
export interface ModulePage {
  /** The page. Its references have full names, and are not links until `linkNames` has run. */
  tree: RootNode;
  /** Each anchor on it, in order. */
  names: PageName[];
}

/** The fewest members for which a module gets a list of them above their entries. */
const LISTED_MEMBERS = 3;

function document(children: TreeNode[]): RootNode {
  const root: RootNode = { type: "root", dialect: "python", children };
  markPlain(root);
  return root;
}

/** Lays out the modules of an API, each as a page or all as one document. */
export class ApiLayout {
  /** The modules that have pages, in order. */
  readonly modules: readonly ApiModule[];
  readonly #context: Context;

  /** Does no work until a page is asked for. */
  constructor(api: Api, options: LayoutOptions = {}) {
    this.modules = api.modules;
    this.#context = { api, prose: new Prose(api, options), sourceUrl: options.sourceUrl };
  }

  /** The first sentence of an object's docstring, as spans. */
  summary(object: ApiObject): TreeNode[] {
    const spans = this.#context.prose.summary(object);
    return spans.length === 0 && object.kind === "alias" ? aliasSpans(object) : spans;
  }

  /** The page of one module. */
  page(module: ApiModule): ModulePage {
    const tree = document([this.#module(module, 1)]);
    const names = withMembers(module).map((object) => ({
      name: object.qualifiedName,
      kind: kindOf(object),
      anchor: object.qualifiedName,
      summary: plainText(this.summary(object)).replace(/\s+/g, " "),
    }));
    return { tree, names };
  }

  /**
   * Lays out all the modules below a title and a table of contents. A single module needs neither.
   */
  whole(title?: string): RootNode {
    const { modules } = this;
    if (modules.length === 1) return { ...document([this.#module(modules[0], 1)]), title };
    const sections = modules.map((module) => this.#module(module, 2));
    const contents = section("Contents", 2, [this.#list(modules)], "api-contents");
    const tops = modules.filter(({ parent }) => !parent).map(({ qualifiedName }) => qualifiedName);
    const heading = title ?? `${tops.length <= 3 ? tops.join(", ") : ""} API reference`.trim();
    const blocks = modules.length > 0 ? [contents, ...sections] : [];
    return document([section(heading, 1, blocks, "api-reference")]);
  }

  /** Each object's name and summary. */
  #list(objects: readonly ApiObject[]): TreeNode {
    const children = objects.map((object): ListItemNode => {
      const name = referenceTo(
        object,
        object.kind === "module" ? object.qualifiedName : object.name,
      );
      const summary = this.summary(object);
      const spans = summary.length > 0 ? [name, textNode(" – "), ...summary] : [name];
      return { type: "listItem", children: [{ type: "paragraph", children: spans }] };
    });
    return { type: "list", ordered: false, classes: ["api-contents"], children };
  }

  #module(module: ApiModule, depth: number): TreeNode {
    const { qualifiedName: name, submodules, members, version, author } = module;
    const part = (title: string, blocks: TreeNode[]) =>
      section(title, depth + 1, blocks, `${name}--${title.toLowerCase()}`);
    const blocks = [
      ...sourceLink(module, this.#context),
      ...fact("Version", version ? [[textNode(version)]] : [], "api-version"),
      ...fact("Author", author ? [[textNode(author)]] : [], "api-author"),
      ...this.#context.prose.blocks(module, depth),
    ];
    if (submodules.length > 0) blocks.push(part("Modules", [this.#list(submodules)]));
    if (members.length > 0) {
      // The entries come first so that each docstring is parsed once.
      const entries = members.map((member) => layOutMember(member, this.#context));
      const list = members.length >= LISTED_MEMBERS ? [this.#list(members)] : [];
      blocks.push(part("Members", [...list, ...entries]));
    }
    return { ...section(name, depth, blocks, name), classes: ["api-module"] };
  }
}

/** Lays out a whole API as one document, in which every name is a link to its definition. */
export function layOutApi(api: Api, options: ApiDocumentOptions = {}): RootNode {
  const tree = new ApiLayout(api, options).whole(options.title);
  linkNames(tree, (name) => {
    const object = api.objects.get(name);
    return object ? `#${object.qualifiedName}` : options.locate?.(name);
  });
  return tree;
}
