import { READ_OPTION_TYPES, type ReadOptions } from "../sources/options.ts";
import { checkOptions, invalidOption, type OptionTypes } from "../../text/arguments.ts";
import { isBaseUrl } from "./html/base_url.ts";
import type { Inventory } from "../links/inventory.ts";
import { checkTemplate } from "./template.ts";

/** How to make a site, besides how to read its sources. */
export interface SiteOptions extends ReadOptions {
  /** The format of the pages. By default, `"html"`. */
  to?: "html" | "markdown";
  /** Cut documents into pages at their headings, down to this level. */
  split?: number;
  /** The site's title. By default, that of its first page, or its folder's or package's name. */
  title?: string;
  /** The level at which a page's title is written, from 1 (the default) to 6. */
  level?: number;
  /** The text of a page shell to use in place of ours. */
  template?: string;
  /** The file that `template` was read from. The files beside it that it links to are copied. */
  templatePath?: string;
  /** Where the site will be hosted, such as `https://example.org/docs/`. It adds a sitemap. */
  baseUrl?: string;
  /**
   * The fields whose values get pages that list their records, such as `PUBLISHER.NAME` or `TAGS[]`.
   * By default, those whose values repeat. With an empty list, there are none.
   */
  browse?: readonly string[];
  /** Other projects to link to, for names that the site lacks. */
  inventories?: readonly Inventory[];
  /** The codes of problems to leave out, such as `dead-anchor`. */
  ignore?: readonly string[];
  /** Hears of each file as it is read, prepared or written. */
  onProgress?: (progress: SiteProgress) => void;
}

/** How far a run has come. */
export interface SiteProgress {
  /** All sources are read, and all pages prepared, before any is written. */
  stage: "read" | "prepare" | "write";
  /** How many files of this stage are done. */
  done: number;
  /** How many files this stage has. */
  total: number;
}

/** What a run did. */
export interface SiteReport {
  /** How many pages the site has. */
  pages: number;
  /** How many files were made or changed: pages, images and shared files. */
  written: number;
  /** How many files were already right. */
  unchanged: number;
  /** How many stale files were removed. */
  removed: number;
}

/** A checked copy of the options, in which Zope's markup has the modern rules by default. */
export function settleOptions(
  given: SiteOptions | undefined,
  name = "buildSite",
  moreTypes: OptionTypes<Record<string, unknown>> = {},
): SiteOptions {
  const options = checkOptions(given, {
    ...READ_OPTION_TYPES,
    ...moreTypes,
    to: "other",
    split: "number",
    level: "number",
    title: "string",
    template: "string",
    templatePath: "string",
    baseUrl: "string",
    browse: "strings",
    inventories: "array",
    ignore: "strings",
    onProgress: "function",
  }, { name, refuses: name === "buildSite" ? { dryRun: "checkDocuments writes nothing" } : {} });
  const { to = "html", split = 0, template, baseUrl } = options;
  if (to !== "html" && to !== "markdown") throw invalidOption("to", "html or markdown", to);
  if (!Number.isInteger(split) || split < 0) throw invalidOption("split", "a heading level", split);
  if (baseUrl !== undefined && !isBaseUrl(baseUrl)) {
    throw invalidOption("baseUrl", "an address such as https://example.org/docs/", baseUrl);
  }
  if (template !== undefined) checkTemplate(template);
  return { ...options, rules: options.rules ?? ["modern"], onProblem: withoutIgnored(options) };
}

function withoutIgnored({ onProblem, ignore }: SiteOptions): SiteOptions["onProblem"] {
  return onProblem && ((problem) => ignore?.includes(problem.code) || onProblem(problem));
}
