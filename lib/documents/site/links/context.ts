// What linking needs to know of the pages, whether they become a site or the parts of one page.
import type { Inventory } from "../../links/inventory.ts";
import type { Api } from "../../python/resolve/api.ts";
import type { Project } from "../../sources/project/project.ts";
import type { GivenFolders } from "../given_folders.ts";
import type { Page } from "../page.ts";
import type { Numbers } from "../pages/numbers.ts";
import type { Documents } from "./documents.ts";
import type { LinkProblems } from "./problems.ts";
import type { SiteTargets } from "./site_targets.ts";

/** How a target becomes an address. One page and a site differ only in this. */
export interface Addresses {
  /** The address of a page or an anchor on it. `targetId` is there if it lies in the same tree. */
  of(page: Page, anchor: string | undefined, from: Page): { url: string; targetId?: string };
  /** The address of the site's top folder. */
  top(from: Page): string;
}

export interface LinkContext {
  addresses: Addresses;
  documents: Documents;
  folders: GivenFolders;
  targets: SiteTargets;
  numbers: Numbers;
  problems: LinkProblems;
  inventories: readonly Inventory[];
  /** The Python source that has generated pages. */
  api: Api | undefined;
  project: Project | undefined;
}
