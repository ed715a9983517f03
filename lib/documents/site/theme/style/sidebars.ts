// The list of the site's pages, and that of a page's headings.

export const SIDEBARS = `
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
.sidebar-pages ul ul { margin: 0.15rem 0 0.3rem; margin-inline-start: 0.8rem; padding-inline-start: 0.35rem; border-inline-start: 1px solid var(--line); }
.sidebar-pages a[aria-current] { background: var(--accent-tint); color: var(--accent); font-weight: 600; }
.sidebar-pages .more a { color: var(--muted); font-style: italic; }
.sidebar-pages :is(.open, .closed) > a { padding-inline-end: 1.75rem; }
.sidebar-pages :is(.open, .closed) > a::after {
  content: "";
  position: absolute;
  top: 0.78rem;
  inset-inline-end: 0.8rem;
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
.sidebar-contents ul ul { padding-inline-start: 0.8rem; color: var(--muted); }
.sidebar-contents code { padding: 0; background: none; font-size: 0.92em; }

@media (min-width: 56rem) {
  .sidebar-pages {
    position: sticky;
    display: block;
    flex: none;
    width: clamp(15rem, 19vw, 19rem);
    border-inline-end: 1px solid var(--line);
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
@media print {
  .sidebar-pages, .sidebar-contents { display: none; }
}
`;
