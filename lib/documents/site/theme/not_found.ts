// The page that a host shows for an address that leads nowhere.
import { escapeHtml } from "../html/escape.ts";

/** Finds the site's top folder by asking each folder above the address for our style sheet. */
const FIND_HOME = `<script>
(function tryFolder(folder) {
  const probe = document.createElement("link");
  probe.rel = "stylesheet";
  probe.media = "not all";
  probe.href = folder + "st-doc/style.css";
  probe.onload = () => document.querySelector("a").href = folder + "index.html";
  probe.onerror = () => {
    const above = new URL("..", folder).href;
    if (above !== folder) tryFolder(above);
  };
  document.head.append(probe);
})(new URL(".", location).href);
</script>
`;

/**
 * A host shows this page at any depth, where a relative address would fail, so it holds its own
 * style. `home` is the whole address of the home page. Without one, a script looks for it.
 */
export function notFoundPage(siteTitle: string, home: string | undefined): string {
  const site = escapeHtml(siteTitle);
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Page not found · ${site}</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; }
body { max-width: 36rem; margin: 20vh auto; padding: 0 1.5rem; font: 1.1rem/1.6 system-ui, sans-serif; }
body { background: Canvas; color: CanvasText; overflow-wrap: break-word; }
</style>
</head>
<body>
<main>
<h1>Page not found</h1>
<p>There is no page at this address. It may have been moved or removed.</p>
<p><a href="${escapeHtml(home ?? "index.html")}">Go to the home page of ${site}</a></p>
</main>
${home === undefined ? FIND_HOME : ""}</body>
</html>
`;
}
