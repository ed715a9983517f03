// Rewrites the links and images of each page, so that they lead to the site's own files.
import { parseAddress, type Place } from "../../links/references.ts";
import { quote } from "../../../text/wording.ts";
import type {
  CrossReferenceNode,
  ImageNode,
  LinkNode,
  RawNode,
  TreeNode,
} from "../../tree/nodes.ts";
import { textNode } from "../../tree/build.ts";
import { addressOf } from "../addresses.ts";
import { replaceNodes } from "../nodes.ts";
import type { SiteOptions } from "../options.ts";
import type { Page } from "../page.ts";
import type { AssetFault, Assets } from "./assets.ts";
import { fileAt } from "./documents.ts";
import type { Spot } from "./problems.ts";
import { changeAttributes, isRawHtml } from "./raw_html.ts";
import { type LinkContext, References } from "./references.ts";
import type { SiteProblemCode } from "../../sources/problems.ts";

/** Each address in a list such as `small.png 1x, large.png 2x`. */
const SRCSET_ADDRESS = /(?<=^ ?|, ?)[^\s,]\S*?(?=,?(?:\s|$))/g;

export class Linker {
  readonly #context: LinkContext;
  readonly #references: References;
  readonly #assets: Assets;
  readonly #options: SiteOptions;

  constructor(context: LinkContext, assets: Assets, options: SiteOptions) {
    this.#context = context;
    this.#references = new References(context);
    this.#assets = assets;
    this.#options = options;
  }

  link(pages: readonly Page[]): void {
    for (const page of pages) this.#linkPage(page);
    this.#references.judgeDocstrings();
  }

  #linkPage(page: Page): void {
    replaceNodes(page.tree, (node) => {
      if (node.type === "link") return this.#link(node, page);
      if (node.type === "image") return this.#image(node, page);
      if (node.type === "crossReference") return this.#reference(node, page);
      if (this.#options.rawHtml && isRawHtml(node)) return this.#rawHtml(node, page);
    });
  }

  #link(node: LinkNode, page: Page): TreeNode {
    const url = this.#linkAddress(node.url, node, page);
    if (url === undefined) return this.#dead(node, node.children);
    return { ...node, url, targetId: url.startsWith("#") ? node.targetId : undefined };
  }

  #image(node: ImageNode, page: Page): TreeNode {
    const url = this.#imageAddress(node.url, node, page);
    return url === undefined
      ? this.#dead(node, [textNode(node.alt || node.url)])
      : { ...node, url };
  }

  /** A reader of HTML is spared a dead link. Markdown keeps it, for its author to mend. */
  #dead(node: LinkNode | ImageNode, children: TreeNode[]): TreeNode {
    if (this.#options.to === "markdown") return node;
    return { type: "x-dead-link", ids: node.ids, children, data: { url: node.url } };
  }

  #reference(node: CrossReferenceNode, page: Page): TreeNode | undefined {
    const found = this.#references.resolve(node, page);
    if (found === undefined) return undefined;
    const children = found.title && !node.titled ? [textNode(found.title)] : node.children;
    return { type: "link", url: found.url, ids: node.ids, classes: node.classes, children };
  }

  #rawHtml(node: RawNode, page: Page): TreeNode {
    const value = changeAttributes(node, (attribute) => {
      const { name, value } = attribute;
      const image = (address: string) => this.#imageAddress(address, attribute, page) ?? address;
      if (name === "srcset") return value.replace(/\s+/g, " ").replace(SRCSET_ADDRESS, image);
      if (parseAddress(value) === undefined) return undefined;
      if (name === "href") return this.#linkAddress(value, attribute, page);
      if (name === "src" || name === "poster") return image(value);
    });
    return { ...node, value };
  }

  #imageAddress(address: string, at: Spot, page: Page): string | undefined {
    const place = parseAddress(address);
    return place ? this.#fileAddress(place, "image", at, page) : address;
  }

  #linkAddress(address: string, at: Spot, page: Page): string | undefined {
    const place = parseAddress(address);
    if (place === undefined || (place.path === "" && place.anchor === undefined)) return address;
    const { documents, targets, problems } = this.#context;
    const target = place.path === "" ? page : documents.find(place.path, this.#asWritten(at, page));
    if (target === undefined) {
      // A path from the top may lead to something else on the same server.
      const isElsewhere = place.path.startsWith("/") && !this.#isFile(place.path, page);
      return isElsewhere ? address : this.#fileAddress(place, "link", at, page);
    }
    const { anchor } = place;
    const holder = anchor === undefined ? undefined : targets.pageWith(anchor, target);
    if (holder !== undefined) return addressOf({ path: holder.path, anchor }, page.path);
    // Browsers know `#top` without being told.
    if (anchor !== undefined && anchor !== "top") {
      const where = place.path === "" ? "this document" : quote(place.path);
      problems.report("dead-anchor", `no such anchor in ${where}: ${quote(anchor)}`, at, page);
      if (this.#options.to === "markdown") {
        return addressOf({ path: target.path, anchor }, page.path);
      }
      if (place.path === "") return undefined;
    }
    return addressOf(target, page.path);
  }

  /** A docstring's paths count from its own file, which need not be that of its module's page. */
  #asWritten({ position }: Spot, page: Page): Page {
    const origin = page.kind === "module" && this.#context.folders.originOf(position?.source ?? "");
    return origin ? { ...page, origin } : page;
  }

  #isFile(path: string, { origin }: Page): boolean {
    return origin !== undefined && "path" in this.#assets.add(fileAt(path, origin));
  }

  #fileAddress(place: Place, use: "link" | "image", at: Spot, page: Page): string | undefined {
    const { path, anchor } = place;
    const { origin } = this.#asWritten(at, page);
    const asset = origin && this.#assets.add(fileAt(path, origin));
    if (asset && "path" in asset) {
      // A PDF's `#page=2` is no name, so it must not be encoded as one.
      return addressOf(asset, page.path) + (anchor === undefined ? "" : `#${encodeURI(anchor)}`);
    }
    const fault = asset?.fault ?? "missing";
    const [code, message] = describeFault(fault, use, quote(path));
    this.#context.problems.reportPath(code, message, at, page, path);
  }
}

function describeFault(
  fault: AssetFault,
  use: "link" | "image",
  name: string,
): [code: SiteProblemCode, message: string] {
  if (fault !== "missing") {
    const why = fault === "hidden" ? "is hidden" : "is outside the given folders";
    return ["outside-link", `${name} ${why}, so it is not copied`];
  }
  return use === "image"
    ? ["missing-image", `no such image: ${name}`]
    : ["dead-link", `no such page or file: ${name}`];
}
