// The shell and style sheet of a whole HTML page.
import { attribute } from "./escape.ts";
import { CONTENT_STYLE } from "./html_style.ts";

/** The style of a page that `renderHtml` makes of Zope's markup. Its text is released output. */
export const BASIC_STYLE = `:root { color-scheme: light dark; }
body { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.55 system-ui, sans-serif; }
pre { padding: 0.75rem; overflow-x: auto; background: #8882; }
img { max-width: 100%; }
dt { font-weight: bold; }
table { margin: 1rem 0; border-collapse: collapse; }
th, td { padding: 0 0.75rem; border: 1px solid #8888; }
th p, td p { margin: 0.4rem 0; }`;

/** The style of a whole page. */
export const FULL_STYLE: string =
  `${CONTENT_STYLE}body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; }
:is(h1, h2, h3, h4, h5, h6, p, td, .line) { unicode-bidi: plaintext; }`;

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
