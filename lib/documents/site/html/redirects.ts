// The pages that sphinx-reredirects and sphinxext-rediraffe leave at the addresses of moved pages.
import type { Project } from "../../sources/project/project.ts";
import { isScriptAddress } from "../../tree/address.ts";
import { addressOf, folderAddressOf, withoutExtension } from "../addresses.ts";
import type { SiteFile } from "../output.ts";
import type { SitePaths } from "../site_paths.ts";
import { escapeHtml } from "./escape.ts";

/** A document's name that stays inside the site, and has no wildcard. */
const PLAIN_NAME = /^(?!.*(?:^|\/)(?:[./]|$))[\p{L}\p{N}_.+/ -]{1,200}$/u;

/** Claims and returns a page for each old address that no other file has. */
export function redirectFiles(project: Project, paths: SitePaths): SiteFile[] {
  const { settings: { extensions, redirects, rediraffe_redirects: moves } } = project;
  const pathOf = (name: string) => paths.placeOf(name).path;
  const addressFrom = project.directoryUrls ? folderAddressOf : addressOf;
  const targets = extensions.includes("sphinx_reredirects") ? [...redirects] : [];
  for (const move of extensions.includes("sphinxext.rediraffe") ? moves : []) {
    const [old, current] = move.map(withoutExtension);
    targets.push([old, addressFrom({ path: pathOf(current) }, pathOf(old))]);
  }
  return targets.flatMap(([name, address]) => {
    if (!PLAIN_NAME.test(name) || isScriptAddress(address) || !paths.isFree(pathOf(name))) {
      return [];
    }
    return { path: paths.claim(pathOf(name), "a redirect"), content: () => redirectPage(address) };
  });
}

/** The script keeps the anchor of the old address, which a refresh alone would drop. */
function redirectPage(address: string): string {
  const escaped = escapeHtml(address);
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>This page has moved</title>
<noscript><meta http-equiv="refresh" content="0; url=${escaped}"></noscript>
<p>This page has <a href="${escaped}">moved</a>.</p>
<script>const to = document.links[0]; location.replace(to.href + (to.hash ? "" : location.hash));</script>
</html>
`;
}
