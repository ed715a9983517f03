// The files that a host of static sites looks for.
import type { SiteFile } from "../output.ts";
import { addressOfPage, type Page } from "../page.ts";
import { notFoundPage } from "../theme/not_found.ts";
import { hostedAddress } from "./base_url.ts";
import { escapeHtml } from "./escape.ts";
import type { PageOptions } from "./page_writer.ts";

/** The sitemap protocol allows no more addresses in one file. */
const SITEMAP_LENGTH = 50_000;

export function hostingFiles(pages: readonly Page[], options: PageOptions): SiteFile[] {
  const { baseUrl, siteTitle } = options;
  const home = hostedAddress(addressOfPage(pages[0], undefined), baseUrl);
  return [
    // Without it, GitHub Pages drops every name that starts with `_`.
    { path: ".nojekyll", content: () => "" },
    { path: "404.html", content: () => notFoundPage(siteTitle, home) },
    ...home === undefined ? [] : sitemaps(pages.filter(({ name }) => name !== "404"), baseUrl!),
  ];
}

/** One `sitemap.xml`. In a very large site it is an index of several others. */
function sitemaps(pages: readonly Page[], baseUrl: string): SiteFile[] {
  function xml(list: string, item: string, addresses: readonly string[]): string {
    const rows = addresses.map((address) =>
      `<${item}><loc>${escapeHtml(hostedAddress(address, baseUrl)!)}</loc></${item}>\n`
    );
    return `<?xml version="1.0" encoding="UTF-8"?>
<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${rows.join("")}</${list}>\n`;
  }

  const parts = Array.from({ length: Math.ceil(pages.length / SITEMAP_LENGTH) }, (_, rank) => {
    const listed = pages.slice(rank * SITEMAP_LENGTH, (rank + 1) * SITEMAP_LENGTH);
    const content = () =>
      xml("urlset", "url", listed.map((page) => addressOfPage(page, undefined)));
    return { path: `sitemap-${rank + 1}.xml`, content };
  });
  if (parts.length === 1) return [{ ...parts[0], path: "sitemap.xml" }];
  const content = () => xml("sitemapindex", "sitemap", parts.map(({ path }) => path));
  return [{ path: "sitemap.xml", content }, ...parts];
}
