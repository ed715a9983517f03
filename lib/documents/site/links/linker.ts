// Decides where each link, image and reference on a page leads.
import { quote } from "../../../text/wording.ts";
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
import { addressOf, folderOf, resolvePath, wellFormed } from "../addresses.ts";
import type { Origin, Page } from "../page.ts";
import { type Asset, type Assets, type AssetUse, isImage } from "./assets.ts";
import type { LinkContext } from "./context.ts";
import { fileAt } from "./documents.ts";
import type { Positioned } from "./problems.ts";
import { changeAttributes, isRawHtml } from "./raw_html.ts";
import { References } from "./references.ts";

/** Each address in a list such as `small.png 1x, large.png 2x`. */
const SRCSET_ADDRESS = /(?<=^ ?|, ?)[^\s,]\S*?(?=,?(?:\s|$))/g;

export interface LinkerOptions {
  assets: Assets;
  /** The address of a file that a page points to. By default, that of its copy in the site. */
  addressOfFile?: (file: string, from: Page) => string;
  /** Whether a dead link stays as typed for its author to mend. Otherwise it becomes text. */
  keepsDeadLinks: boolean;
  rawHtml: boolean;
  /** Whether to leave every address as typed, and link only references. */
  keepsAddresses?: (page: Page) => boolean;
}

/** Where an address leads. `title` is the text for a link that has none. */
interface Followed {
  url: string;
  targetId?: string;
  title?: string;
}

export class Linker {
  readonly references: References;
  readonly #context: LinkContext;
  readonly #options: LinkerOptions;

  constructor(context: LinkContext, options: LinkerOptions) {
    this.references = new References(context);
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
    const place = parseAddress(node.url);
    if (place === undefined || this.#linkByName(node, place, page, changes)) return;
    if (!followsAddress && !(place.path === "" && isMarkdown(node, page))) return;
    const found = this.#follow(node.url, node, page, node.classes?.includes("download"));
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
    const url = this.#imageAddress(node.url, node, page);
    if (url === node.url) return;
    changes.set(
      node,
      () =>
        url === undefined ? this.#dead(node, [textNode(node.alt || node.url)]) : { ...node, url },
    );
  }

  #dead(node: LinkNode | ImageNode, children: TreeNode[]): TreeNode {
    if (this.#options.keepsDeadLinks) return node;
    return { type: "x-dead-link", ids: node.ids, children, data: { url: node.url } };
  }

  #rawHtml(node: RawNode, page: Page, changes: Changes): void {
    const value = changeAttributes(node, (attribute) => {
      const { name, value } = attribute;
      const image = (address: string) => this.#imageAddress(address, attribute, page) ?? address;
      if (name === "srcset") return value.replace(/\s+/g, " ").replace(SRCSET_ADDRESS, image);
      if (parseAddress(value) === undefined) return undefined;
      if (name === "href") return this.#follow(value, attribute, page)?.url;
      if (name === "src" || name === "poster") return image(value);
    });
    changes.set(node, () => ({ ...node, value }));
  }

  /** `[[Page#Heading]]` names a page or a file anywhere in the folder, and `![[a.png|200]]` shows one. */
  #wikiLink(node: CrossReferenceNode, page: Page, changes: Changes): void {
    const { documents, problems } = this.#context, { assets } = this.#options;
    const [name, ...headings] = node.target.split("#"), anchor = headings.at(-1)?.trim();
    const target = name.trim() === "" ? page : documents.findByWikiName(name, page);
    if (target !== undefined) {
      const { url, targetId } = this.#toPage(target, { path: name, anchor }, node, page, true) ??
        this.#context.addresses.of(target, undefined, page);
      return changes.set(node, (node) => linkFor(node, { url }, targetId));
    }
    const use = node.classes?.includes("embed") && isImage(name) ? "image" : "link";
    const file = page.origin && assets.findByName(name, page.origin);
    const asset: Asset = file ? assets.add(file, use) : { fault: "missing" };
    if ("fault" in asset) {
      if (!problems.isPartial(page)) this.#reportFault(asset.fault, use, name, node, page);
      return;
    }
    const url = this.#fileAddress(asset.path, file!, {
      path: name,
      anchor: use === "link" ? anchor : undefined,
    }, page);
    changes.set(node, (node) => use === "link" ? linkFor(node, { url }) : embeddedImage(node, url));
  }

  #imageAddress(address: string, at: Positioned, page: Page): string | undefined {
    const place = parseAddress(address);
    return place ? this.#toFile(place, address, "image", at, page) : address;
  }

  /** Where a link's address leads, or undefined if it is dead. */
  #follow(address: string, at: Positioned, page: Page, isDownload = false): Followed | undefined {
    const { documents, project } = this.#context;
    const place = parseAddress(address), inMarkdown = isMarkdown(at, page);
    if (place === undefined || (place.path === "" && place.anchor === undefined)) {
      return { url: address };
    }
    const { path } = place, origin = this.#originOf(at, page);
    const isFile = () => origin && "path" in this.#options.assets.add(fileAt(path, origin), "link");
    const target = path === "" ? page : isDownload && isFile() ? undefined : (
      documents.find(path, page, origin) ??
        (inMarkdown && !isFile() ? documents.findServed(path, page) : undefined)
    );
    // Sphinx writes a plain link of reStructuredText as typed, and does not judge it.
    const isTrusted = project !== undefined && !inMarkdown && !isDownload;
    if (target !== undefined) {
      const isKnown = !isTrusted || place.anchor === undefined ||
        this.#context.targets.findAnchor(place.anchor, target, false);
      return isKnown ? this.#toPage(target, place, at, page, inMarkdown) : { url: address };
    }
    // A path from the top may lead to something else on the same server.
    const mayBeElsewhere = isTrusted || (path.startsWith("/") && !isDownload);
    if (this.#isCopied(path, page) || (mayBeElsewhere && !isFile())) return { url: address };
    const url = this.#toFile(place, address, "link", at, page);
    return url === undefined ? undefined : { url };
  }

  /** Whether a path names one of a project's static or extra files by its place in the site. */
  #isCopied(path: string, page: Page): boolean {
    return this.#context.project !== undefined &&
      this.#options.assets.copies.has(resolvePath(folderOf(page.path), path));
  }

  /** A dead anchor is reported, and then a link to another page leads to the top of it. */
  #toPage(
    target: Page,
    { path, anchor }: FileAnchor,
    at: Positioned,
    page: Page,
    byHeading: boolean,
  ): Followed | undefined {
    const { addresses, targets, problems } = this.#context;
    const found = anchor ? targets.findAnchor(anchor, target, byHeading) : undefined;
    if (found) return { ...addresses.of(found.page, found.anchor, page), title: found.title };
    // Browsers know `#top` without being told.
    if (anchor && anchor !== "top") {
      const where = path === "" ? "this document" : quote(path);
      const message = `no such anchor in ${where}: ${quote(anchor)}`;
      const details = { name: anchor, sphinxType: "myst.xref_missing" };
      problems.report("dead-anchor", message, at, page, details);
      if (this.#options.keepsDeadLinks) return { url: addresses.of(target, anchor, page).url };
      if (path === "") return undefined;
    }
    return { ...addresses.of(target, undefined, page), title: target.title };
  }

  /** A docstring's paths count from its own file, which need not be that of its module's page. */
  #originOf({ position }: Positioned, page: Page): Origin | undefined {
    const own = page.kind === "module" && this.#context.folders.originOf(position?.source ?? "");
    return own || page.origin;
  }

  #toFile(
    place: FileAnchor,
    typed: string,
    use: AssetUse,
    at: Positioned,
    page: Page,
  ): string | undefined {
    const { assets, addressOfFile } = this.#options, origin = this.#originOf(at, page);
    let file = origin && fileAt(place.path, origin), asset = file && assets.add(file, use);
    const isAsTyped = asset && "path" in asset;
    if (asset && "fault" in asset && isMarkdown(at, page) && !this.#context.project) {
      // A vault's Markdown links may give only a file's name, as its wiki links do.
      file = assets.findByName(place.path, origin!);
      if (file !== undefined) asset = assets.add(file, use);
    }
    if (asset && "path" in asset) {
      return addressOfFile && isAsTyped ? typed : this.#fileAddress(asset.path, file!, place, page);
    }
    this.#reportFault(asset ? asset.fault : "missing", use, place.path, at, page);
  }

  #fileAddress(path: string, file: string, typed: FileAnchor, page: Page): string {
    const address = this.#options.addressOfFile?.(file, page) ?? addressOf({ path }, page.path);
    // A PDF's `#page=2` is no name, so it must not be encoded as one.
    return typed.anchor === undefined
      ? address
      : `${address}#${encodeURI(wellFormed(typed.anchor))}`;
  }

  #reportFault(fault: string, use: AssetUse, name: string, at: Positioned, page: Page): void {
    const { problems } = this.#context;
    if (fault !== "missing") {
      const why = fault === "hidden" ? "is hidden" : "is outside the given folders";
      const message = `${quote(name)} ${why}, so it is not copied`;
      problems.reportPath("outside-link", message, at, page, { name });
    } else if (use === "image") {
      const details = { name, sphinxType: "image.not_readable" };
      problems.reportPath("missing-image", `no such image: ${quote(name)}`, at, page, details);
    } else {
      const sphinxType = isMarkdown(at, page) ? "myst.xref_missing" : "download.not_readable";
      const message = `no such page or file: ${quote(name)}`;
      problems.reportPath("dead-link", message, at, page, { name, sphinxType });
    }
  }
}

/** Whether a node was written in Markdown, which may be a file that another dialect includes. */
function isMarkdown({ position }: Positioned, page: Page): boolean {
  return page.draft.dialect === "markdown" || /\.(?:md|markdown)$/i.test(position?.source ?? "");
}

/** What follows the bar in `![[a.png|text|200x100]]` is the image's text, its size or both. */
function embeddedImage(node: CrossReferenceNode, url: string): ImageNode {
  const words = node.titled ? lineOf(node).split("|") : [];
  const size = /^ ?(\d+)(?:x(\d+))? ?$/.exec(words.at(-1) ?? "");
  const alt = words.slice(0, size ? -1 : undefined).join("|") || node.target.split("#")[0];
  return { type: "image", url, alt, width: size?.[1], height: size?.[2], position: node.position };
}
