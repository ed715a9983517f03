// Recognises a Markdown page with front matter, without loading the code that reads one.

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

/** A line that starts as a field does, or as YAML that is refused by name. */
const FIELD_START = /^[ \t]*(?:[^\s#-][^\r\n]*?:(?:\s|$)|[\w-]+:(?!\/\/)|\{[^{%]|\? )/m;

/**
 * Whether the `---` before these lines is only a horizontal rule. If a second one closes them, it is
 * when they hold text but no field. If none does, it is unless their first text is a field.
 */
export function isOnlyRule(lines: string, isClosed: boolean): boolean {
  const firstText = /^[ \t]*[^\s#].*/m.exec(lines)?.[0];
  if (firstText === undefined) return !isClosed;
  return !FIELD_START.test(isClosed ? lines : firstText);
}

/** Whether a path has the extension of a Markdown page. */
export function isPageName(path: string): boolean {
  const name = path.toLowerCase();
  return PAGE_EXTENSIONS.some((extension) => name.endsWith("." + extension));
}
