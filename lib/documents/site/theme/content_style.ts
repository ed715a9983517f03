// The part of the style sheet that is about a document's own text.

export const CONTENT_STYLE = `
/* Text */
h1, h2, h3, h4, h5, h6 { margin: 1.7em 0 0.6em; font-weight: 650; line-height: 1.25; }
h1 { font-size: clamp(1.6rem, 5vw, 2.1rem); letter-spacing: -0.015em; }
h2 { padding-bottom: 0.3em; border-bottom: 1px solid var(--line); font-size: 1.45rem; }
h3 { font-size: 1.2rem; }
h4, h5, h6 { font-size: 1rem; }
article > section:first-of-type > h1 { margin-top: 0.25rem; }
p, ul, ol, dl, pre, blockquote, figure, .line-block, .table-box { margin: 0.9rem 0; }
article :is(ul, ol) { padding-left: 1.5rem; }
article li > :is(p, ul, ol) { margin-block: 0.3rem; }
hr { margin: 2rem 0; border: 0; border-top: 1px solid var(--line); }
blockquote { padding-left: 1rem; border-left: 3px solid var(--line); }
/* An indented example is a quote only to the parser. */
blockquote:has(> pre:only-child) { padding-left: 0; border-left: 0; }
img { max-width: 100%; object-fit: contain; }
figcaption { margin-top: 0.4rem; color: var(--muted); font-size: 0.9rem; }
.align-left { float: left; margin-right: 1rem; }
.align-right { float: right; margin-left: 1rem; }
.align-center { display: block; margin-inline: auto; text-align: center; }
.attribution { color: var(--muted); }
.title, .rubric, caption { font-weight: 650; }
.subtitle { color: var(--muted); font-size: 1.2rem; }
.line-block .line-block { margin: 0 0 0 1.5rem; }
.problematic, .dead-link { text-decoration: underline dotted var(--danger); text-underline-offset: 0.2em; }
.permalink { margin-left: 0.4em; color: var(--muted); font-weight: 400; text-decoration: none; opacity: 0; }
.permalink::before { content: "#"; }
:hover > .permalink, .permalink:focus { opacity: 1; }
@media (hover: none) { .permalink { opacity: 1; } }

/* Code */
code, pre { font-family: var(--mono); font-size: 0.86em; }
code { padding: 0.12em 0.3em; border-radius: 0.3em; background: #8892a01f; }
pre {
  padding: 0.8rem 1rem;
  overflow-x: auto;
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  background: var(--panel);
  line-height: 1.55;
  tab-size: 4;
}
pre code { padding: 0; background: none; font-size: 1em; }
.hl-keyword { color: var(--keyword); }
.hl-string { color: var(--string); }
.hl-constant { color: var(--constant); }
.hl-builtin, .hl-definition { color: var(--accent); }
.hl-definition { font-weight: 600; }
.hl-comment, .hl-output, .hl-prompt { color: var(--muted); }
.hl-comment { font-style: italic; }
.hl-prompt { -webkit-user-select: none; user-select: none; }

/* Definitions and tables */
dt { font-weight: 600; }
dd { margin: 0.1rem 0 0.7rem 1.5rem; }
:is(dd, th, td, .note-body) > :first-child { margin-top: 0; }
:is(dd, th, td, .note-body) > :last-child { margin-bottom: 0; }
.classifier { font-style: italic; font-weight: 400; }
@media (min-width: 36rem) {
  .field-list, .option-list { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 0.4rem 1.25rem; }
  :is(.field-list, .option-list) > dd { margin: 0; }
}
.table-box { overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.94rem; }
caption { padding-bottom: 0.4rem; text-align: left; }
th, td { padding: 0.45rem 0.85rem; border: 1px solid var(--line); text-align: left; vertical-align: top; }
th { background: var(--panel); font-weight: 600; }

/* Notes */
.admonition, .topic, .sidebar { margin: 1.1rem 0; padding: 0.15rem 1rem; border-radius: 0.5rem; background: var(--panel); }
.admonition { --tone: var(--accent); border-left: 4px solid var(--tone); }
.admonition:is(.tip, .hint, .versionadded) { --tone: var(--good); }
.admonition:is(.important, .attention, .caution, .warning, .versionchanged) { --tone: var(--caution); }
.admonition:is(.danger, .error, .deprecated) { --tone: var(--danger); }
.admonition > .title { margin-bottom: -0.35rem; color: var(--tone); font-size: 0.9rem; }
:is(.admonition, .topic, .sidebar) > * { margin-block: 0.6rem; }
:is(.admonition, .topic, .sidebar) pre { background: var(--page); }
.footnote-reference { font-size: 0.75em; line-height: 0; vertical-align: super; }
.footnote, .citation { display: flex; gap: 0.75rem; margin: 0.5rem 0; font-size: 0.9rem; }
:is(.footnote, .citation) > .label { flex: none; min-width: 1.75rem; max-width: 35%; }
.note-body { min-width: 0; }
:is(.footnote, .citation, .footnote-reference, dt):target, :target > .signature { background: var(--found); }

/* Python */
.api-entry { margin: 2rem 0; }
.api-entry .api-entry { margin: 1.5rem 0; }
.signature {
  margin: 0 0 0.25rem;
  padding: 0.55rem 0.85rem;
  border: 0;
  border-left: 3px solid var(--line);
  border-radius: 0 0.4rem 0.4rem 0;
  white-space: pre-wrap;
}
section > .api-entry > .signature { border-color: var(--accent); }
.signature strong { font-size: 1.08em; }
.signature :is(.hl-builtin, .hl-definition) { color: inherit; font-weight: inherit; }
.api-body { margin-left: clamp(0.5rem, 2.5vw, 1.5rem); }
.api-body > :first-child { margin-top: 0.6rem; }
.api-entry .api-entry:not(:has(.api-body)) + .api-entry { margin-top: -1rem; }
.api-label {
  margin: 1.2rem 0 0.35rem;
  color: var(--muted);
  font-size: 0.76rem;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
.api-label code { text-transform: none; }
.api-label + * { margin-top: 0; }
.api-entries > dt, .api-type { color: var(--muted); font-weight: 400; }
.api-entries > dt > code { padding: 0; background: none; color: var(--text); font-size: 0.92em; }
.api-entries > dt > code:not(.api-type ~ code) { font-weight: 700; }
.api-entries > dd { margin: 0 0 0.5rem 1.25rem; }
.api-source, .api-bases, .api-subclasses, .api-inherited, .api-remark, .api-version, .api-author {
  margin: 0.4rem 0;
  color: var(--muted);
  font-size: 0.88rem;
}
.api-body > .api-source { float: right; margin: 0.15rem 0 0 1rem; }
.api-source ~ :is(pre, .api-entry, .admonition, section) { clear: right; }
article ul.api-contents { padding: 0; list-style: none; }
ul.api-contents > li { padding: 0.3rem 0 0.3rem 1.25rem; text-indent: -1.25rem; }
:is(.api-contents, .api-inherited, .api-subclasses, .api-bases, .api-type) code { padding: 0; background: none; }
ul.api-contents > li > a:first-child { font-weight: 600; text-decoration: none; }

/* The site's own lists */
.site-listing, table.fields { width: 100%; }
table.fields :is(th, td) { padding-block: 0.35rem; border-width: 1px 0; background: none; }
table.fields th { width: 20%; padding-left: 0; color: var(--muted); font-size: 0.82rem; vertical-align: baseline; }
table.fields td { overflow-wrap: anywhere; vertical-align: baseline; }
.site-listing :is(th, td) { padding-left: 0; border-width: 0 0 1px; background: none; }
.site-modules td:first-child { width: 35%; overflow-wrap: anywhere; }
.site-listing th { color: var(--muted); font-size: 0.85rem; }
:is(.site-listing, .site-names, .site-hierarchy) code { padding: 0; background: none; }
:is(.site-listing, .site-pages, .site-names, .site-hierarchy) a:not(:hover) { text-decoration: none; }
.site-names a { margin-right: 0.25rem; font-weight: 700; }
.site-records :is(th, td):last-child { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.site-pages li { margin-block: 0.25rem; }
article .site-names { padding: 0; color: var(--muted); font-size: 0.92rem; list-style: none; }
.site-names li { margin-block: 0.2rem; }
article .site-hierarchy, article .site-hierarchy ul { padding-left: 0; list-style: none; }
article .site-hierarchy ul { margin-left: 0.3rem; padding-left: 1.1rem; border-left: 1px solid var(--line); }
`;
