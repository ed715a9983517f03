// The header, the column of text, and the links above and below it.

export const FRAME = `
/* The frame */
:root {
  --header: 3.5rem;
}
body.site { margin: 0; }
/* With scroll-padding on the root instead, each key typed in the header would scroll the page. */
.site main, .site main * { scroll-margin-top: calc(var(--header) + 1rem); }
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
.site-logo { max-width: 30%; height: 2rem; margin-inline-end: 0.6rem; border-radius: 0.25rem; vertical-align: middle; }
.site-title span { vertical-align: middle; }
.site-header > button {
  display: none;
  flex: none;
  padding: 0.55rem;
  border: 0;
  border-radius: 0.5rem;
  background: none;
  color: var(--muted);
  cursor: pointer;
}
.site-header > button:hover { background: var(--accent-tint); color: var(--accent); }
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
.pager [rel="next"] { grid-column: 2; text-align: end; }
.pager small { display: block; color: var(--muted); }
@media print {
  .site-header, .breadcrumbs, .pager { display: none; }
  .site-body { display: block; }
  .site main { max-width: none; padding: 0; font-size: 11pt; }
}
`;
