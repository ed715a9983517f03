// The addresses by which the frame of a page leads to other pages.
import { addressOf } from "../addresses.ts";

/** How a site's pages are addressed. */
export interface AddressOptions {
  /** Whether a page `a/index.html` is addressed as `a/`. */
  directoryUrls?: boolean;
  /** The address of the site's top folder on its host. */
  baseUrl?: string;
}

/** The address of the page at `path`, as seen from the file `from`. */
export function pageAddress(path: string, from: string, options: AddressOptions): string {
  const address = addressOf({ path }, from);
  return options.directoryUrls ? address.replace(/(?<=^|\/)index\.html$/, "") || "./" : address;
}

/** Whether an address can be that of a hosted site's top folder. */
export function isBaseUrl(address: string): boolean {
  return /^https?:\/\/[^\s/?#][^\s?#]*$/i.test(address);
}

/** The whole address of a page on the host, if the site's base address is known. */
export function hostedAddress(path: string, options: AddressOptions): string | undefined {
  const { baseUrl } = options;
  if (baseUrl === undefined || !isBaseUrl(baseUrl)) return undefined;
  return baseUrl.replace(/\/?$/, "/") + pageAddress(path, "", options).replace(/^\.\/$/, "");
}
