// The shell and style sheet of a whole HTML page.
import { attribute } from "./escape.ts";

/** The style of paragraphs, lists, examples and tables. */
export const BASIC_STYLE = `:root { color-scheme: light dark; }
body { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.55 system-ui, sans-serif; }
pre { padding: 0.75rem; overflow-x: auto; background: #8882; }
img { max-width: 100%; }
dt { font-weight: bold; }
table { margin: 1rem 0; border-collapse: collapse; }
th, td { padding: 0 0.75rem; border: 1px solid #8888; }
th p, td p { margin: 0.4rem 0; }`;

/** The style of every kind of node. Translucent tints suit both a light and a dark page. */
export const FULL_STYLE = `${BASIC_STYLE}
body { max-width: 48rem; color: CanvasText; background: Canvas; overflow-wrap: break-word; }
h1, h2, h3, h4, h5, h6 { margin: 1.6em 0 0.6em; line-height: 1.25; }
a { color: #0b57d0; }
@media (prefers-color-scheme: dark) { a { color: #8ab4f8; } }
code, pre { font-family: ui-monospace, Menlo, Consolas, monospace; font-size: 0.9em; }
code { padding: 0.1em 0.25em; border-radius: 3px; background: #8882; }
pre { border-radius: 4px; line-height: 1.4; }
pre code { padding: 0; background: none; font-size: 1em; }
hr { margin: 2rem 0; border: 0; border-top: 1px solid #8888; }
blockquote { margin: 1rem 0; padding: 0 1rem; border-left: 3px solid #8886; }
.attribution { text-align: right; }
.title, .rubric, caption { font-weight: bold; }
.subtitle { font-size: 1.15em; }
.title + .subtitle { font-size: 1em; font-style: italic; }
.title:has(+ ul), .caption:has(+ pre) { margin: 1rem 0 0.4rem; }
.title + ul, .caption + pre { margin-top: 0; }
.classifier { font-weight: normal; font-style: italic; }
.line-block { margin: 1rem 0; }
.line-block .line-block { margin: 0 0 0 1.5rem; }
pre.problematic { border-left: 3px solid #d33; }
span.problematic { text-decoration: underline wavy #d33; }
figure { margin: 1.5rem 0; }
.caption { margin: 0.4rem 0; font-style: italic; }
[data-line]::before { content: attr(data-line); display: inline-block; min-width: 2.5em; opacity: 0.7; }
.align-left { float: left; margin-right: 1rem; }
.align-right { float: right; margin-left: 1rem; }
.align-center { margin-inline: auto; text-align: center; }
img.align-center { display: block; }

dd { margin: 0 0 0.6rem 1.5rem; }
dd > :first-child, th > :first-child, td > :first-child { margin-top: 0; }
dd > :last-child, th > :last-child, td > :last-child { margin-bottom: 0; }
.field-list, .option-list { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 0.3rem 1rem; }
.field-list > dd, .option-list > dd { margin: 0; }
.field-list > dd > ul { padding-left: 1.1rem; }
@media (max-width: 36rem) {
  .field-list, .option-list { display: block; }
  .field-list > dd, .option-list > dd { margin: 0 0 0.5rem 1rem; }
}

.scroller { overflow-x: auto; }
th, td { padding: 0.35rem 0.75rem; text-align: left; vertical-align: top; }
th { background: #8882; }
caption { padding-bottom: 0.4rem; text-align: left; }

.admonition, .topic, .sidebar { margin: 1rem 0; padding: 0.05rem 1rem; border-radius: 4px; }
.topic, .sidebar { border: 1px solid #8886; }
.admonition { border-left: 4px solid #3b82f6; background: #3b82f618; }
.admonition > p, .topic > p, .sidebar > p { margin: 0.6rem 0; }
.admonition:is(.tip, .hint, .versionadded) { border-color: #2a9d55; background: #2a9d5518; }
.admonition:is(.important, .attention, .caution, .warning, .deprecated) { border-color: #d98200; background: #d9820018; }
.admonition:is(.danger, .error) { border-color: #d33; background: #dd333318; }

.footnote-reference { font-size: 0.75em; line-height: 0; vertical-align: super; }
.footnote, .citation { display: flex; gap: 0.75rem; margin: 0.9rem 0; font-size: 0.9em; }
.label { flex: none; min-width: 1.75rem; max-width: 35%; }
.note-body { min-width: 0; }
.note-body > :first-child { margin-top: 0; }
.note-body > :last-child { margin-bottom: 0; }
:is(.footnote, .citation, .footnote-reference):target, :target > .signature { background: #fc04; }

.api-entry { margin: 1.75rem 0; }
.signature { margin: 0 0 0.25rem; padding: 0.5rem 0.75rem; border-left: 3px solid #3b82f6; white-space: pre-wrap; }
.api-type { font-weight: normal; }
.api-source { float: right; margin: 0 0 0 1rem; }
.api-body { margin-left: min(1.5rem, 3vw); }
.api-body > :first-child { margin-top: 0.5rem; }
@media print { pre { white-space: pre-wrap; } }`;

/** The parts of a page. All but `lang` are already HTML. */
export interface Page {
  title: string;
  style: string;
  body: string;
  lang: string | undefined;
}

/** Puts the parts of a page together. */
export function wrapPage({ title, style, body, lang }: Page): string {
  return `<!DOCTYPE html>
<html${attribute("lang", lang)}>
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${title}</title>
<style>
${style}
</style>
</head>
<body>
${body}</body>
</html>
`;
}
