// The style sheet of every site. It is in strings so that it ships wherever the modules do.
import { CONTENT_STYLE } from "./content_style.ts";

const LIGHT = `
  color-scheme: light;
  --page: #ffffff;
  --panel: #f6f7f9;
  --line: #dfe3e8;
  --text: #1f2630;
  --muted: #576271;
  --accent: #0a63a8;
  --accent-tint: #e6f1fa;
  --found: #fff5d1;
  --good: #1a7144;
  --caution: #8f5300;
  --danger: #b3261e;
  --keyword: #8a32ad;
  --string: #1a7144;
  --constant: #a1440b;
  --shadow: #1f263030;
`;

const DARK = `
  color-scheme: dark;
  --page: #14181e;
  --panel: #1b2028;
  --line: #303845;
  --text: #dde3ea;
  --muted: #9ba7b6;
  --accent: #74bbf5;
  --accent-tint: #192c3e;
  --found: #352f17;
  --good: #72cf9b;
  --caution: #eab661;
  --danger: #ff958c;
  --keyword: #d3a2f2;
  --string: #8fd6a8;
  --constant: #f2ab7b;
  --shadow: #000000a0;
`;

const COLOURS = `/* Colours. Paper is always light. */
:root {${LIGHT}}
@media screen {
:root[data-theme="dark"] {${DARK}}
}
@media screen and (prefers-color-scheme: dark) {
:root:not([data-theme="light"]) {${DARK}}
}
`;

const FRAME = `
/* The frame */
:root {
  --header: 3.5rem;
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  scroll-padding-top: calc(var(--header) + 1rem);
  -webkit-text-size-adjust: 100%;
}
*, ::before, ::after { box-sizing: border-box; }
body {
  background: var(--page);
  color: var(--text);
  font: 1rem/1.62 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  overflow-wrap: break-word;
}
body.site { margin: 0; }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: 0.18em; }
a:hover { text-decoration-thickness: 2px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.site-body { display: flex; align-items: flex-start; }
.site main {
  flex: 1;
  min-width: 0;
  max-width: 54rem;
  margin: 0 auto;
  padding: 2rem clamp(1rem, 4vw, 3rem) 4rem;
}

.site-header {
  position: sticky;
  top: 0;
  z-index: 2;
  display: flex;
  gap: 0.5rem;
  align-items: center;
  height: var(--header);
  padding: 0 1rem 0 1.5rem;
  border-bottom: 1px solid var(--line);
  background: var(--page);
}
.site-title {
  flex: 1;
  overflow: hidden;
  color: inherit;
  font-size: 1.1rem;
  font-weight: 650;
  text-decoration: none;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.site-header button {
  display: none;
  flex: none;
  padding: 0.55rem;
  border: 0;
  border-radius: 0.5rem;
  background: none;
  color: var(--muted);
  cursor: pointer;
}
.site-header button:hover { background: var(--accent-tint); color: var(--accent); }
.site-header svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.7; stroke-linecap: round; }
.has-script .site-header .colour-switch { display: block; }
.skip-link { position: absolute; top: -4rem; z-index: 1; padding: 0.4rem 1rem; background: var(--page); }
.skip-link:focus { top: 0.5rem; }

.breadcrumbs ol { display: flex; flex-wrap: wrap; margin: 0 0 0.5rem; padding: 0; list-style: none; }
.breadcrumbs li { min-width: 0; color: var(--muted); font-size: 0.875rem; }
.breadcrumbs li::after { content: "/"; padding: 0 0.5rem; }
.breadcrumbs a { color: inherit; text-decoration: none; }
.breadcrumbs a:hover { color: var(--accent); }
.pager { clear: both; display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; margin-top: 3.5rem; }
.pager a {
  min-width: 0;
  padding: 0.7rem 1rem;
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  line-height: 1.4;
  text-decoration: none;
}
.pager a:hover { border-color: var(--accent); }
.pager [rel="next"] { grid-column: 2; text-align: right; }
.pager small { display: block; color: var(--muted); }
`;

const SIDEBARS = `
/* The sidebars: columns where there is room, and otherwise drawers. */
.sidebar-pages, .sidebar-contents {
  position: fixed;
  inset: var(--header) auto 0 0;
  width: min(19rem, 85vw);
  height: calc(100dvh - var(--header));
  margin: 0;
  padding: 1.25rem 0.75rem 2rem;
  overflow-y: auto;
  border: 0;
  background: var(--panel);
  box-shadow: 0 0 2rem var(--shadow);
  color: inherit;
  font-size: 0.9rem;
  line-height: 1.35;
  scrollbar-width: thin;
}
.sidebar-contents { left: auto; right: 0; padding-inline: 1rem; font-size: 0.85rem; }
:is(.sidebar-pages, .sidebar-contents) ul { margin: 0; padding: 0; list-style: none; }
:is(.sidebar-pages, .sidebar-contents) a {
  position: relative;
  display: block;
  padding: 0.38rem 0.75rem;
  border-radius: 0.4rem;
  color: inherit;
  text-decoration: none;
}
:is(.sidebar-pages, .sidebar-contents) a:hover { background: var(--accent-tint); color: var(--accent); }
.sidebar-pages ul ul { margin: 0.15rem 0 0.3rem 0.8rem; padding-left: 0.35rem; border-left: 1px solid var(--line); }
.sidebar-pages a[aria-current] { background: var(--accent-tint); color: var(--accent); font-weight: 600; }
.sidebar-pages .more a { color: var(--muted); font-style: italic; }
.sidebar-pages :is(.open, .closed) > a { padding-right: 1.75rem; }
.sidebar-pages :is(.open, .closed) > a::after {
  content: "";
  position: absolute;
  top: 0.78rem;
  right: 0.8rem;
  padding: 0.16rem;
  border: solid var(--muted);
  border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}
.sidebar-pages .open > a::after { rotate: 45deg; }
.sidebar-pages .caption, .sidebar-contents p {
  margin: 1.25rem 0.75rem 0.4rem;
  color: var(--muted);
  font-size: 0.72rem;
  font-weight: 650;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}
.sidebar-contents a { padding-block: 0.28rem; }
.sidebar-contents a[aria-current] { background: var(--accent-tint); color: var(--accent); }
.sidebar-contents ul ul { padding-left: 0.8rem; color: var(--muted); }
.sidebar-contents code { padding: 0; background: none; font-size: 0.92em; }

@media (min-width: 56rem) {
  .sidebar-pages {
    position: sticky;
    display: block;
    flex: none;
    width: clamp(15rem, 19vw, 19rem);
    border-right: 1px solid var(--line);
    box-shadow: none;
  }
}
@media (min-width: 76rem) {
  .sidebar-contents { position: sticky; display: block; flex: none; background: none; box-shadow: none; }
  /* The text stays in one place, whether or not the page has contents. */
  .sidebar-contents, .site-body:not(:has(.sidebar-contents))::after { content: ""; width: clamp(14rem, 18vw, 19rem); }
}
@media not all and (min-width: 76rem) {
  .site-header .contents-button { display: block; }
}
@media not all and (min-width: 56rem) {
  .site-header { gap: 0.25rem; padding: 0 0.5rem; }
  .site-header .pages-button { display: block; }
  .site main { padding-top: 1.25rem; }
}
@supports not selector(:popover-open) {
  @media not all and (min-width: 76rem) {
    .sidebar-contents, .site-header :is(.pages-button, .contents-button) { display: none; }
  }
  @media not all and (min-width: 56rem) {
    .site-body { flex-direction: column-reverse; }
    .sidebar-pages, .site main { position: static; width: 100%; height: auto; box-shadow: none; }
  }
}
`;

const SEARCH = `
/* Search */
.site-search { position: relative; width: clamp(6.5rem, 28vw, 20rem); }
.site-search input {
  width: 100%;
  padding: 0.3rem 0.75rem;
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  background: var(--panel);
  color: inherit;
  font: inherit;
}
.site-search ::placeholder { color: var(--muted); opacity: 1; }
.search-results {
  position: absolute;
  top: calc(100% + 0.5rem);
  right: 0;
  z-index: 3;
  width: 34rem;
  max-height: 75vh;
  padding: 0.4rem;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 0.6rem;
  background: var(--page);
  box-shadow: 0 0.5rem 2rem var(--shadow);
  line-height: 1.4;
}
.search-results p { margin: 0.3rem 0.7rem; color: var(--muted); font-size: 0.8rem; }
.search-results ul { margin: 0; padding: 0; list-style: none; }
.search-results a { display: block; padding: 0.45rem 0.7rem; border-radius: 0.4rem; text-decoration: none; }
.search-results a:is(:hover, :focus) { background: var(--accent-tint); outline-offset: -2px; }
.search-results strong { font-size: 0.95rem; font-weight: 550; }
.search-results small { display: block; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
@media (max-width: 42rem) {
  .search-results { position: fixed; inset: var(--header) 0.5rem auto; width: auto; }
}
`;

const PRINT = `
/* Paper */
@media print {
  .site-header, .sidebar-pages, .sidebar-contents, .breadcrumbs, .pager, .permalink { display: none; }
  .site-body { display: block; }
  .site main { max-width: none; padding: 0; font-size: 11pt; }
  pre { white-space: pre-wrap; }
  .table-box { overflow: visible; }
  h1, h2, h3, h4, .signature, .rubric { break-after: avoid; }
  figure, tr, .admonition, .signature { break-inside: avoid; }
}
`;

export const STYLE: string = COLOURS + FRAME + SIDEBARS + SEARCH + CONTENT_STYLE + PRINT;
