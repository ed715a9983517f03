// The lists and tables that a site makes of its pages and names.

export const LISTINGS = `
/* The site's own lists */
.site-listing, table.fields { width: 100%; }
table.fields :is(th, td) { padding-block: 0.35rem; border-width: 1px 0; background: none; }
table.fields th { width: 20%; padding-inline-start: 0; color: var(--muted); font-size: 0.82rem; vertical-align: baseline; }
table.fields td { overflow-wrap: anywhere; vertical-align: baseline; }
.site-listing :is(th, td) { padding-inline-start: 0; border-width: 0 0 1px; background: none; }
.site-modules td:first-child { width: 35%; }
.site-listing th { color: var(--muted); font-size: 0.85rem; }
:is(.site-listing, .site-names, .site-hierarchy) code { padding: 0; background: none; }
:is(.site-listing, .site-pages, .site-names, .site-hierarchy) a:not(:hover) { text-decoration: none; }
.site-names a { margin-right: 0.25rem; font-weight: 700; }
.site-pages li { margin-block: 0.25rem; }
ul.site-names { padding: 0; color: var(--muted); font-size: 0.92rem; list-style: none; }
.site-names li { margin-block: 0.2rem; }
ul.site-hierarchy, ul.site-hierarchy ul { padding-inline-start: 0; list-style: none; }
ul.site-hierarchy ul { margin-inline-start: 0.3rem; padding-inline-start: 1.1rem; border-inline-start: 1px solid var(--line); }
ul.site-index { padding: 0; columns: 20rem; font-size: 0.94rem; list-style: none; }
.site-index ul { margin: 0; list-style: none; }
.site-index li { padding-inline-start: 1rem; text-indent: -1rem; }
.site-index li > :is(p, ul) { margin: 0; }
.site-index ul { padding: 0; }
.site-index a:not(:hover) { text-decoration: none; }
.site-letters { padding: 0; list-style: none; }
.site-letters li { display: inline; }
.site-letters a { display: inline-block; min-width: 1.4rem; padding: 0.15rem; font-weight: 600; text-align: center; }
`;
