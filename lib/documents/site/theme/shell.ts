// The page round a document. `--template` replaces it, and has the same slots.

function icon(path: string): string {
  return `<svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">${path}</svg>`;
}

const MENU_ICON = icon('<path d="M3 5h14M3 10h14M3 15h14"/>');
const CONTENTS_ICON = icon('<path d="M3 5h14M7 10h10M7 15h10M3 10h.5M3 15h.5"/>');
const MOON_ICON = icon('<path d="M17 11.5A7.2 7.2 0 1 1 8.5 3a5.8 5.8 0 0 0 8.5 8.5z"/>');

/** It stays hidden until the script has made it work. */
export const SEARCH_BOX = `<form class="site-search" role="search" hidden>
<input type="search" aria-label="Search this site" placeholder="Search" autocomplete="off" spellcheck="false">
<div class="search-results" hidden><p role="status"></p><ul></ul></div>
</form>`;

// On a narrow screen the sidebars are popovers, which open and close without a script.
const CONTENTS_BUTTON =
  `<button class="contents-button" popovertarget="st-doc_contents" aria-label="On this page">${CONTENTS_ICON}</button>`;
const CONTENTS =
  `<nav class="sidebar-contents" id="st-doc_contents" aria-label="On this page" popover>
<p>On this page</p>
{{contents}}
</nav>`;

/** Its ids hold both `-` and `_`, which neither a heading's id nor a Python name does. */
export function defaultShell(hasContents: boolean): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
{{head}}
</head>
<body class="site">
<header class="site-header">
<a class="skip-link" href="#st-doc_main">Skip to content</a>
<button class="pages-button" popovertarget="st-doc_pages" aria-label="Pages">${MENU_ICON}</button>
<a class="site-title" href="{{root}}index.html">{{site}}</a>
{{search}}
<button class="colour-switch" aria-label="Dark colours">${MOON_ICON}</button>
${hasContents ? CONTENTS_BUTTON : ""}
</header>
<div class="site-body">
<nav class="sidebar-pages" id="st-doc_pages" aria-label="Pages" popover>
{{navigation}}
</nav>
<main id="st-doc_main">
{{breadcrumbs}}
<article data-pagefind-body>
{{content}}</article>
{{pager}}
</main>
${hasContents ? CONTENTS : ""}
</div>
</body>
</html>
`;
}
