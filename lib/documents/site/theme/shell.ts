// The page round a document. `--template` replaces it, and has the same slots.
import { escapeHtml } from "../html/escape.ts";

function icon(path: string): string {
  return `<svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">${path}</svg>`;
}

const MENU_ICON = icon('<path d="M3 5h14M3 10h14M3 15h14"/>');
const CONTENTS_ICON = icon('<path d="M3 5h14M7 10h10M7 15h10M3 10h.5M3 15h.5"/>');
const MOON_ICON = icon('<path d="M17 11.5A7.2 7.2 0 1 1 8.5 3a5.8 5.8 0 0 0 8.5 8.5z"/>');

/** A search form stays hidden until the script has made it work. */
function searchForm(className: string): string {
  return `<form class="${className}" role="search" hidden>
<input type="search" name="q" aria-label="Search this site" placeholder="Search" autocomplete="off" autocapitalize="off" spellcheck="false">
<div class="search-results" hidden><p role="status"></p><ul></ul></div>
</form>`;
}

export const SEARCH_BOX = searchForm("site-search");

/** The document of `search.html`. */
export const SEARCH_PAGE = `<h1>Search</h1>
<noscript><p>Search needs JavaScript.</p></noscript>
${searchForm("page-search")}
`;

// On a narrow screen the sidebars are popovers, which open and close without a script.
const CONTENTS_BUTTON =
  `<button class="contents-button" popovertarget="st-doc_contents" aria-label="On this page">${CONTENTS_ICON}</button>`;
const CONTENTS =
  `<nav class="sidebar-contents" id="st-doc_contents" aria-label="On this page" popover>
<p>On this page</p>
{{contents}}
</nav>`;

const RIGHT_TO_LEFT = /^(?:ar|ckb|dv|fa|he|ps|ug|ur|yi)(?:-|$)/i;

/** What differs from one page's shell to another's, apart from the slots. */
export interface ShellOptions {
  language: string | undefined;
  /** The address of the home page. */
  home: string;
  /** The address of the logo. */
  logo: string | undefined;
  hasContents: boolean;
}

/** Escapes braces too, so that no value is taken for a slot. */
function attributeValue(text: string): string {
  return escapeHtml(text).replaceAll("{", "&#123;");
}

/** The shell's ids hold both `-` and `_`, so they can't clash with a heading's or a Python name's. */
export function defaultShell({ language, home, logo, hasContents }: ShellOptions): string {
  // Sphinx spells languages as gettext does, such as `pt_BR` or `sr@latin`.
  const lang = (language || "en").replace(/@.*/, "").replaceAll("_", "-");
  const image = logo ? `<img class="site-logo" src="${attributeValue(logo)}" alt="">` : "";
  return `<!DOCTYPE html>
<html lang="${attributeValue(lang)}"${RIGHT_TO_LEFT.test(lang) ? ' dir="rtl"' : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
{{head}}
</head>
<body class="site">
<header class="site-header">
<a class="skip-link" href="#st-doc_main">Skip to content</a>
<button class="pages-button" popovertarget="st-doc_pages" aria-label="Pages">${MENU_ICON}</button>
<a class="site-title" href="${home}">${image}<span>{{site}}</span></a>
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
