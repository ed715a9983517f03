// Follows the addresses in a page to other pages, to anchors and to files, and reports the dead ones.
import { quote } from "../../../text/wording.ts";
import { type FileAnchor, parseAddress } from "../../links/references.ts";
import { addressOf, folderOf, resolvePath, wellFormed } from "../addresses.ts";
import type { Origin, Page } from "../page.ts";
import type { Asset, AssetFault, Assets, AssetUse } from "./assets.ts";
import type { LinkContext } from "./context.ts";
import { fileAt } from "./documents.ts";
import type { Positioned } from "./problems.ts";

const REFUSALS = {
  hidden: "is hidden",
  outside: "is outside the given folders",
  draft: "is a draft",
};

export interface PathOptions {
  assets: Assets;
  /** Whether files are copied into a site. Otherwise a link leads to a file where it lies. */
  copiesFiles: boolean;
  /** Whether a dead link stays as typed for its author to mend. Otherwise it becomes text. */
  keepsDeadLinks: boolean;
}

/** Where an address leads. `title` is the text for a link that has none. */
export interface Followed {
  url: string;
  targetId?: string;
  title?: string;
}

/** In each method, `at` is the node that has the address, and `page` is where that stands. */
export class PathFollower {
  readonly #context: LinkContext;
  readonly #options: PathOptions;

  constructor(context: LinkContext, options: PathOptions) {
    this.#context = context;
    this.#options = options;
  }

  /** The new address of an image, or undefined if there is no such image. */
  toImage(address: string, at: Positioned, page: Page): string | undefined {
    const place = parseAddress(address);
    return place ? this.#toFile(place, address, "image", at, page) : address;
  }

  /** Where a link leads, or undefined if it is dead. A download is a file even if it is a source. */
  follow(address: string, at: Positioned, page: Page, isDownload = false): Followed | undefined {
    const { documents, project, targets } = this.#context, { assets } = this.#options;
    const place = parseAddress(address), inMarkdown = isMarkdown(at, page);
    if (place === undefined || (place.path === "" && place.anchor === undefined)) {
      return { url: address };
    }
    const { path, anchor } = place, origin = this.#originOf(at, page);
    const isFile = () => origin !== undefined && "path" in assets.add(fileAt(path, origin), "link");
    let target = path === "" ? page : documents.find(path, page, origin);
    if (project && isDownload && isFile()) target = undefined;
    else if (inMarkdown && !target && !isFile()) target = documents.findServed(path, page);

    // Sphinx writes a plain link of reStructuredText as typed, and does not judge it.
    const isTrusted = project !== undefined && !inMarkdown && !isDownload;
    if (target !== undefined) {
      const staysAsTyped = isTrusted && anchor && !targets.findAnchor(anchor, target, false);
      return staysAsTyped ? { url: address } : this.toPage(target, place, at, page, inMarkdown);
    }
    const isStaticFile = project && assets.copies.has(resolvePath(folderOf(page.path), path));
    // A path from the top may lead to something else on the same server.
    const mayBeElsewhere = isTrusted || (path.startsWith("/") && !(project && isDownload));
    if (isStaticFile || (mayBeElsewhere && !isFile())) return { url: address };
    const url = this.#toFile(place, address, "link", at, page);
    return url === undefined ? undefined : { url };
  }

  /**
   * Leads to an anchor in a page that has been found. A dead anchor is reported, and a link to
   * another page then leads to its top. With `byHeading`, the anchor may be a heading's text.
   */
  toPage(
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

  /** The address of the file that a wiki's link names, which may lie in any folder. */
  toNamedFile(place: FileAnchor, use: AssetUse, at: Positioned, page: Page): string | undefined {
    const file = page.origin && this.#options.assets.findByName(place.path, page.origin);
    if (file === undefined && this.#context.problems.isPartial(page)) return undefined;
    return this.#addressOf(file, place, use, at, page);
  }

  #toFile(
    place: FileAnchor,
    typed: string,
    use: AssetUse,
    at: Positioned,
    page: Page,
  ): string | undefined {
    const { assets, copiesFiles } = this.#options, origin = this.#originOf(at, page);
    if (origin === undefined) return this.#addressOf(undefined, place, use, at, page);
    const file = fileAt(place.path, origin), asset = assets.add(file, use);
    if ("path" in asset && !copiesFiles) return typed;
    // A vault's Markdown links may give only a file's name, as its wiki links do.
    const mayBeName = "fault" in asset && asset.fault === "missing" && isMarkdown(at, page) &&
      !this.#context.project;
    return this.#addressOf(
      mayBeName ? assets.findByName(place.path, origin) : file,
      place,
      use,
      at,
      page,
    );
  }

  /** The address of a file that was `typed` so. If it can't be published, that is reported. */
  #addressOf(
    file: string | undefined,
    typed: FileAnchor,
    use: AssetUse,
    at: Positioned,
    page: Page,
  ): string | undefined {
    const { assets, copiesFiles } = this.#options;
    const asset: Asset = file === undefined ? { fault: "missing" } : assets.add(file, use);
    if ("fault" in asset) return void this.#report(asset.fault, use, typed.path, at, page);
    const address = addressOf(asset, copiesFiles ? page.path : page.origin?.file);
    // A PDF's `#page=2` is no name, so it must not be encoded as one.
    return address + (typed.anchor === undefined ? "" : `#${encodeURI(wellFormed(typed.anchor))}`);
  }

  /** A docstring's paths count from its own file, which need not be that of its module's page. */
  #originOf({ position }: Positioned, page: Page): Origin | undefined {
    const own = page.kind === "module" && this.#context.folders.originOf(position?.source ?? "");
    return own || page.origin;
  }

  #report(fault: AssetFault, use: AssetUse, name: string, at: Positioned, page: Page): void {
    const { problems } = this.#context;
    if (fault !== "missing") {
      const message = `${quote(name)} ${REFUSALS[fault]}, so it is not copied`;
      problems.reportPath(fault === "draft" ? "dead-link" : "outside-link", message, at, page, {
        name,
      });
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
export function isMarkdown({ position }: Positioned, page: Page): boolean {
  return page.draft.dialect === "markdown" || /\.(?:md|markdown)$/i.test(position?.source ?? "");
}
