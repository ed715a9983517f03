// Decides where each link, image and reference on a page leads.
import type { Changes } from "../../links/changes.ts";
import { type FileAnchor, parseAddress } from "../../links/references.ts";
import { linkFor } from "../../links/resolver.ts";
import { lineOf, surveyOf } from "../../links/survey.ts";
import { textNode } from "../../tree/build.ts";
import type {
  CrossReferenceNode,
  ImageNode,
  LinkNode,
  RawNode,
  TreeNode,
} from "../../tree/nodes.ts";
import type { Page } from "../page.ts";
import { isImage } from "./assets.ts";
import type { LinkContext } from "./context.ts";
import { isMarkdown, PathFollower, type PathOptions } from "./paths.ts";
import { changeAttributes, isRawHtml } from "./raw_html.ts";
import { References } from "./references.ts";

/** Each address in a list such as `small.png 1x, large.png 2x`. */
const SRCSET_ADDRESS = /(?<=^ ?|, ?)[^\s,]\S*?(?=,?(?:\s|$))/g;

export interface LinkerOptions extends PathOptions {
  rawHtml: boolean;
  /** Whether to leave every address as typed, and link only references. */
  keepsAddresses?: (page: Page) => boolean;
}

export class Linker {
  readonly references: References;
  readonly #paths: PathFollower;
  readonly #context: LinkContext;
  readonly #options: LinkerOptions;

  constructor(context: LinkContext, options: LinkerOptions) {
    this.references = new References(context);
    this.#paths = new PathFollower(context, options);
    this.#context = context;
    this.#options = options;
  }

  /** Reports a page's problems, and notes the changes that link it. */
  link(page: Page, changes: Changes): void {
    const { keepsAddresses, rawHtml } = this.#options;
    const followsAddresses = !keepsAddresses?.(page);
    for (const node of surveyOf(page.draft).referrers) {
      if (node.type === "crossReference") this.#reference(node, page, changes);
      else if (node.type === "link") this.#link(node, page, changes, followsAddresses);
      else if (!followsAddresses) continue;
      else if (node.type === "image") this.#image(node, page, changes);
      else if (rawHtml && isRawHtml(node)) this.#rawHtml(node, page, changes);
    }
  }

  #reference(node: CrossReferenceNode, page: Page, changes: Changes): void {
    if (node.role === "wiki") return this.#wikiLink(node, page, changes);
    const makeLink = this.references.resolve(node, page);
    if (makeLink !== undefined) changes.set(node, makeLink);
  }

  #link(node: LinkNode, page: Page, changes: Changes, followsAddress: boolean): void {
    // The parser has linked this within its document, and only splitting can have moved the target.
    if (node.targetId !== undefined && surveyOf(page.draft).ids.has(node.targetId)) return;
    const isDownload = node.classes?.includes("download");
    const areExternal = this.#context.project?.settings.myst_all_links_external;
    if (areExternal && !isDownload && isMarkdown(node, page)) return;
    const place = parseAddress(node.url);
    if (place === undefined || this.#linkByName(node, place, page, changes)) return;
    if (!followsAddress && !(place.path === "" && isMarkdown(node, page))) return;
    const found = this.#paths.follow(node.url, node, page, isDownload);
    changes.set(node, (link) => {
      const children = link.children.length > 0
        ? link.children
        : [textNode(found?.title ?? link.url)];
      if (found === undefined) return this.#dead({ ...link, children }, children);
      return { ...link, url: found.url, targetId: found.targetId, children };
    });
  }

  /** In MyST, an address that is no page or anchor may name a label or an object. */
  #linkByName(node: LinkNode, { path, anchor }: FileAnchor, page: Page, changes: Changes): boolean {
    const { documents, targets } = this.#context;
    if (!isMarkdown(node, page) || (path !== "" && anchor !== undefined)) return false;
    const name = anchor ?? path;
    if (anchor ? targets.findAnchor(anchor, page, true) : documents.find(path, page)) return false;
    const { position, ids, classes } = node, titled = node.children.length > 0;
    const referenceWith = (children: TreeNode[]): CrossReferenceNode => {
      const shown: TreeNode[] = titled ? children : [{ type: "inlineCode", value: name }];
      return {
        type: "crossReference",
        role: "any",
        target: name,
        titled,
        children: shown,
        position,
        ids,
        classes,
      };
    };
    const makeLink = this.references.find(referenceWith(node.children), page);
    if (makeLink) changes.set(node, ({ children }) => makeLink(referenceWith(children)));
    return makeLink !== undefined;
  }

  #image(node: ImageNode, page: Page, changes: Changes): void {
    const url = this.#paths.toImage(node.url, node, page);
    if (url === node.url) return;
    changes.set(
      node,
      () =>
        url === undefined ? this.#dead(node, [textNode(node.alt || node.url)]) : { ...node, url },
    );
  }

  #dead(node: LinkNode | ImageNode, children: TreeNode[]): TreeNode {
    if (this.#options.keepsDeadLinks) return node;
    const { ids, position, url } = node;
    return { type: "x-dead-link", ids, position, children, data: { url } };
  }

  #rawHtml(node: RawNode, page: Page, changes: Changes): void {
    const value = changeAttributes(node, (attribute) => {
      const { name, value } = attribute;
      const image = (address: string) => this.#paths.toImage(address, attribute, page) ?? address;
      if (name === "srcset") return value.replace(/\s+/g, " ").replace(SRCSET_ADDRESS, image);
      if (parseAddress(value) === undefined) return undefined;
      if (name === "href") return this.#paths.follow(value, attribute, page)?.url;
      if (name === "src" || name === "poster") return image(value);
    });
    changes.set(node, () => ({ ...node, value }));
  }

  /** `[[Page#Heading]]` names a page or a file anywhere in the folder, and `![[a.png|200]]` shows one. */
  #wikiLink(node: CrossReferenceNode, page: Page, changes: Changes): void {
    const { documents } = this.#context;
    const [name, ...headings] = node.target.split("#"), anchor = headings.at(-1)?.trim();
    const target = name.trim() === "" ? page : documents.findByWikiName(name, page);
    if (target !== undefined) {
      const { url, targetId } =
        this.#paths.toPage(target, { path: name, anchor }, node, page, true) ??
          this.#context.addresses.of(target, undefined, page);
      return changes.set(node, (node) => linkFor(node, { url }, targetId));
    }
    const use = node.classes?.includes("embed") && isImage(name) ? "image" : "link";
    const place = { path: name, anchor: use === "link" ? anchor : undefined };
    const url = this.#paths.toNamedFile(place, use, node, page);
    if (url === undefined) return;
    changes.set(node, (node) => use === "link" ? linkFor(node, { url }) : embeddedImage(node, url));
  }
}

/** What follows the bar in `![[a.png|text|200x100]]` is the image's text, its size or both. */
function embeddedImage(node: CrossReferenceNode, url: string): ImageNode {
  const words = node.titled ? lineOf(node).split("|") : [];
  const size = /^ ?(\d+)(?:x(\d+))? ?$/.exec(words.at(-1) ?? "");
  const alt = words.slice(0, size ? -1 : undefined).join("|") || node.target.split("#")[0];
  return { type: "image", url, alt, width: size?.[1], height: size?.[2], position: node.position };
}
