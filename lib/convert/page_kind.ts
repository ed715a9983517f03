// Tells a Markdown page with front matter, without loading the code that reads one.

export const PAGE_EXTENSIONS: readonly string[] = ["md", "markdown", "mdx"];

/** The line that opens front matter, after any blank lines. TOML's counts, to be refused by name. */
export const OPENING_FENCE = /^\s*(---(?:yaml|toml|json)?|\+\+\+)[ \t]*(?:[\r\n]|$)/;

/** Whether a file is a Markdown page that starts with front matter. */
export function hasFrontMatter(path: string, text: string): boolean {
  const name = path.toLowerCase();
  return PAGE_EXTENSIONS.some((extension) => name.endsWith("." + extension)) &&
    OPENING_FENCE.test(text);
}
