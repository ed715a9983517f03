// The style sheet for a document's content, which a whole page and a site share.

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
  --marked: #ffe58a;
  --image-backdrop: transparent;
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
  --marked: #6b5a14;
  --image-backdrop: #f0f2f5;
  --shadow: #000000a0;
`;

/** Only a site has the switch that sets `data-theme`. */
const COLOURS = `/* Colours. Paper is always light. */
:root {${LIGHT}}
@media screen {
:root[data-theme="dark"] {${DARK}}
}
@media screen and (prefers-color-scheme: dark) {
:root:not([data-theme="light"]) {${DARK}}
}
`;

export const CONTENT_STYLE: string = `${COLOURS}
/* The page */
:root {
  --mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  -webkit-text-size-adjust: 100%;
}
*, ::before, ::after { box-sizing: border-box; }
body {
  background: var(--page);
  color: var(--text);
  font: 1rem/1.62 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  overflow-wrap: break-word;
}
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: 0.18em; }
a:hover { text-decoration-thickness: 2px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

/* Text */
h1, h2, h3, h4, h5, h6 { margin: 1.7em 0 0.6em; font-weight: 650; line-height: 1.25; }
h1 { font-size: clamp(1.6rem, 5vw, 2.1rem); letter-spacing: -0.015em; }
h2 { padding-bottom: 0.3em; border-bottom: 1px solid var(--line); font-size: 1.45rem; }
h3 { font-size: 1.2rem; }
h4, h5, h6 { font-size: 1rem; }
section:first-of-type > h1 { margin-top: 0.25rem; }
p, ul, ol, dl, pre, blockquote, figure, .line-block, .table-box, .scroller { margin: 0.9rem 0; }
ul, ol { padding-inline-start: 1.5rem; }
li > :is(p, ul, ol) { margin-block: 0.3rem; }
hr { margin: 2rem 0; border: 0; border-top: 1px solid var(--line); }
blockquote { padding-inline-start: 1rem; border-inline-start: 3px solid var(--line); }
/* An indented example is a quote only to the parser. */
blockquote:has(> pre:only-child) { padding-inline-start: 0; border-inline-start: 0; }
/* A transparent image is most often drawn in black. */
img { max-width: 100%; object-fit: contain; background: var(--image-backdrop); }
figcaption { margin-top: 0.4rem; color: var(--muted); font-size: 0.9rem; }
.align-left { float: left; margin-right: 1rem; }
.align-right { float: right; margin-left: 1rem; }
.align-center, .centered { margin-inline: auto; text-align: center; }
img.align-center { display: block; }
.attribution { color: var(--muted); }
.title, .rubric, caption { font-weight: 650; }
.subtitle { color: var(--muted); font-size: 1.2rem; }
.line-block .line-block { margin: 0 0 0 1.5rem; }
.problematic, .dead-link { text-decoration: underline dotted var(--danger); text-underline-offset: 0.2em; }
mark { border-radius: 0.15em; background: var(--marked); color: var(--text); }
li.task { list-style: none; }
li.task input { width: 1em; margin: 0; margin-inline: -1.4em 0.15em; }
.guilabel, .menuselection { font-weight: 600; }
.section-number, .caption-number { color: var(--muted); }
.hlist ul, ul.hlist { columns: 12rem; }

/* Code */
code, kbd, pre { font-family: var(--mono); font-size: 0.86em; }
code { padding: 0.12em 0.3em; border-radius: 0.3em; background: #8892a01f; }
pre {
  padding: 0.8rem 1rem;
  overflow-x: auto;
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  background: var(--panel);
  line-height: 1.55;
  tab-size: 4;
  direction: ltr;
}
pre code { padding: 0; background: none; font-size: 1em; }
[data-line]::before { content: attr(data-line); display: inline-block; min-width: 3ch; margin-right: 1.5ch; color: var(--muted); text-align: right; }
pre.problematic { text-decoration: none; border-inline-start: 3px solid var(--danger); }
kbd { padding: 0.05em 0.35em; border: 1px solid var(--line); border-bottom-width: 2px; border-radius: 0.3em; background: var(--panel); }
.caption:has(+ pre, + .code-box) { margin-bottom: -0.5rem; color: var(--muted); font-size: 0.9rem; }

/* Definitions and tables */
dt { font-weight: 600; }
dd { margin: 0.1rem 0 0.7rem; margin-inline-start: clamp(0.75rem, 3vw, 1.5rem); }
:is(dd, th, td, .note-body) > :first-child { margin-top: 0; }
:is(dd, th, td, .note-body) > :last-child { margin-bottom: 0; }
.classifier { font-style: italic; font-weight: 400; }
@media (min-width: 36rem) {
  .field-list, .option-list { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 0.4rem 1.25rem; }
  :is(.field-list, .option-list) > dd { margin: 0; }
}
.table-box, .scroller { overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.94rem; }
caption { padding-bottom: 0.4rem; text-align: start; }
th, td { padding: 0.45rem 0.85rem; border: 1px solid var(--line); text-align: start; vertical-align: top; }
th { background: var(--panel); font-weight: 600; }

/* Notes */
.admonition, .topic, .sidebar { margin: 1.1rem 0; padding: 0.15rem 1rem; border-radius: 0.5rem; background: var(--panel); }
.admonition { --tone: var(--accent); border-inline-start: 4px solid var(--tone); }
.admonition:is(.tip, .hint, .versionadded, .success, .check, .done) { --tone: var(--good); }
.admonition:is(.important, .attention, .caution, .warning, .versionchanged, .question, .help, .faq, .todo) { --tone: var(--caution); }
.admonition:is(.danger, .error, .deprecated, .versionremoved, .failure, .fail, .missing, .bug) { --tone: var(--danger); }
.admonition.example { --tone: var(--keyword); }
.admonition:is(.quote, .cite) { --tone: var(--muted); }
.admonition > .title { margin-bottom: -0.35rem; color: var(--tone); font-size: 0.9rem; }
:is(.admonition, .topic, .sidebar) > * { margin-block: 0.6rem; }
:is(.admonition, .topic, .sidebar) pre { background: var(--page); }
details { margin: 1.1rem 0; padding: 0.15rem 1rem; border-radius: 0.5rem; }
details:not(.admonition) { border: 1px solid var(--line); }
summary { margin-block: 0.6rem; cursor: pointer; }
.admonition > .title:is(summary, :last-child) { margin-bottom: 0.6rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(15rem, 100%), 1fr)); gap: 1rem; margin: 1.1rem 0; }
.card { margin: 1.1rem 0; padding: 0.15rem 1rem; border: 1px solid var(--line); border-radius: 0.5rem; }
.cards > .card { margin: 0; }
.badge { padding: 0.1em 0.55em; border-radius: 1em; background: var(--accent-tint); font-size: 0.8em; font-weight: 600; }
.button a { display: inline-block; padding: 0.4rem 1rem; border: 1px solid; border-radius: 0.5rem; text-decoration: none; }
.tab { margin: 0.9rem 0; padding-inline-start: 1rem; border-inline-start: 3px solid var(--line); }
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
  border-inline-start: 3px solid var(--line);
  border-radius: 0 0.4rem 0.4rem 0;
  white-space: pre-wrap;
}
section > .api-entry > .signature { border-color: var(--accent); }
.signature strong { font-size: 1.08em; }
.signature :is(.hl-builtin, .hl-definition) { color: inherit; font-weight: inherit; }
.api-body { margin-inline-start: clamp(0.5rem, 2.5vw, 1.5rem); }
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
.api-body > .field-list > dt { color: var(--muted); font-size: 0.9rem; line-height: 1.8; }
.field-list > dd > ul { padding-inline-start: 1.1rem; }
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
ul.api-contents { padding: 0; list-style: none; }
ul.api-contents > li { padding: 0.3rem 0 0.3rem 1.25rem; text-indent: -1.25rem; }
:is(.api-contents, .api-inherited, .api-subclasses, .api-bases, .api-type) code { padding: 0; background: none; }
ul.api-contents > li > a:first-child { font-weight: 600; text-decoration: none; }

/* Paper, on which nothing can scroll */
@media print {
  pre { white-space: pre-wrap; }
  .table-box, .scroller { overflow: visible; }
  table { max-width: 100%; font-size: 0.8rem; }
  th, td { min-width: 2.5em; padding: 0.25rem 0.3rem; overflow-wrap: anywhere; white-space: normal !important; }
  h1, h2, h3, h4, .signature, .rubric, .title, caption { break-after: avoid; }
  figure, tr, .admonition, .signature { break-inside: avoid; }
  ::details-content { content-visibility: visible; }
}
`;
