// The files that a host of static sites looks for.
import type { SiteFile } from "../output.ts";
import type { Page } from "../page.ts";
import { notFoundPage } from "../theme/not_found.ts";
import { escapeHtml } from "./escape.ts";
import { hostedAddress } from "./page_address.ts";
import type { PageOptions } from "./page_writer.ts";

/** The sitemap protocol allows no more addresses in one file. */
const SITEMAP_LENGTH = 50_000;

export function hostingFiles(pages: readonly Page[], options: PageOptions): SiteFile[] {
  const home = hostedAddress(pages[0].path, options);
  return [
    // Without it, GitHub Pages drops every name that starts with `_`.
    { path: ".nojekyll", content: () => "" },
    { path: "404.html", content: () => notFoundPage(options.siteTitle, home) },
    ...home === undefined ? [] : sitemaps(pages.filter(({ path }) => path !== "404.html"), options),
  ];
}

/** One `sitemap.xml`. In a very large site it is an index of several others. */
function sitemaps(pages: readonly Page[], options: PageOptions): SiteFile[] {
  const file = (path: string, list: string, item: string, listed: readonly { path: string }[]) => ({
    path,
    content() {
      const rows = listed.map(({ path }) =>
        `<${item}><loc>${escapeHtml(hostedAddress(path, options)!)}</loc></${item}>\n`
      );
      return `<?xml version="1.0" encoding="UTF-8"?>
<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${rows.join("")}</${list}>\n`;
    },
  });
  if (pages.length <= SITEMAP_LENGTH) return [file("sitemap.xml", "urlset", "url", pages)];
  const parts = Array.from({ length: Math.ceil(pages.length / SITEMAP_LENGTH) }, (_, rank) => {
    const listed = pages.slice(rank * SITEMAP_LENGTH, (rank + 1) * SITEMAP_LENGTH);
    return file(`sitemap-${rank + 1}.xml`, "urlset", "url", listed);
  });
  return [file("sitemap.xml", "sitemapindex", "sitemap", parts), ...parts];
}
