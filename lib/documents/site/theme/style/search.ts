// The search box with its results, and the search page.

export const SEARCH = `
/* Search */
.site-search { position: relative; width: clamp(6.5rem, 28vw, 20rem); }
:is(.site-search, .page-search) input {
  width: 100%;
  padding: 0.3rem 0.75rem;
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  background: var(--panel);
  color: inherit;
  font: inherit;
}
:is(.site-search, .page-search) ::placeholder { color: var(--muted); opacity: 1; }
.search-results { line-height: 1.4; }
.search-results p { margin: 0.3rem 0.7rem; color: var(--muted); font-size: 0.8rem; }
.search-results ul { margin: 0; padding: 0; list-style: none; }
.search-results a { display: block; padding: 0.5rem 0.7rem; border-radius: 0.4rem; text-decoration: none; }
.search-results :is(a, button):is(:hover, :focus) { background: var(--accent-tint); outline-offset: -2px; }
.search-results strong { font-size: 0.95rem; font-weight: 600; }
.search-results small { display: inline-block; margin-inline-start: 0.4rem; color: var(--muted); }
.search-results span { display: block; color: var(--text); font-size: 0.85rem; }
.search-results button {
  width: 100%;
  padding: 0.6rem;
  border: 0;
  border-radius: 0.4rem;
  background: none;
  color: var(--accent);
  font: inherit;
  cursor: pointer;
}
.page-search .search-results { margin: 0.75rem -0.7rem; }
.site-search .search-results {
  position: absolute;
  top: calc(100% + 0.5rem);
  z-index: 3;
  width: min(38rem, 90vw);
  max-height: 75vh;
  padding: 0.4rem;
  overflow-y: auto;
  overscroll-behavior: contain;
  border: 1px solid var(--line);
  border-radius: 0.6rem;
  background: var(--page);
  box-shadow: 0 0.5rem 2rem var(--shadow);
}
.site-header .search-results { inset-inline-end: 0; }
.site-search:not(.is-open) .search-results { display: none; }
/* On a phone the open box covers the header. */
@media (max-width: 42rem) {
  .site-search.is-open { width: 100%; }
  .site-header .site-search.is-open { position: absolute; inset-inline: 0; z-index: 1; padding: 0.5rem; background: var(--page); }
  .site-search .search-results { top: 100%; width: 100%; border-radius: 0; }
}
`;
