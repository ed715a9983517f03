// Tells a Markdown page with front matter, without loading the code that reads one.

export const PAGE_EXTENSIONS: readonly string[] = ["md", "markdown", "mdx"];

/** The line that opens front matter, after any blank lines. */
const FENCE = /^\s*(?:--- ?(yaml|toml|json|js)|---|(\+\+\+))(?:[ \t]+#.*|[ \t]*)(?:[\r\n]|$)/;
/** Hugo also takes a bare JSON object. */
const JSON_OBJECT = /^\s*\{\s*"[^"\r\n]*"\s*:/;

/** How a page's front matter opens. Only YAML is read; the others are known so as to be refused. */
export function openingOf(text: string): { language: string; end: number } | undefined {
  const fence = FENCE.exec(text);
  if (fence === null) return JSON_OBJECT.test(text) ? { language: "json", end: 0 } : undefined;
  const [line, named = "yaml", plusSigns] = fence;
  return { language: plusSigns ? "toml" : named, end: line.length };
}

/** Whether a path has the extension of a Markdown page. */
export function isPageName(path: string): boolean {
  const name = path.toLowerCase();
  return PAGE_EXTENSIONS.some((extension) => name.endsWith("." + extension));
}
