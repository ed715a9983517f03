// Sphinx's `:meta NAME:` fields, which tell a tool how to treat an object and are never shown.

/** A field at the docstring's margin, or a Markdown fence, within which a field is only an example. */
const FIELD_OR_FENCE = /^(?::meta +([^:\n]+):.*|```.*)$/gm;

/** Calls `replace` with the name of each field, and returns the text with the results in their places. */
function replaceFields(text: string, replace: (name: string) => string): string {
  if (!text.includes(":meta ")) return text;
  let isFenced = false;
  return text.replace(FIELD_OR_FENCE, (line, name: string | undefined) => {
    if (name === undefined) isFenced = !isFenced;
    return name === undefined || isFenced ? line : replace(name.trim());
  });
}

/** Whether any of some docstrings has a field such as `:meta private:`. */
export function hasMeta(
  docstrings: readonly { text: string }[],
  wanted: "private" | "public" | "hide-value",
): boolean {
  let isFound = false;
  for (const { text } of docstrings) {
    replaceFields(text, (name) => {
      isFound ||= name === wanted;
      return "";
    });
  }
  return isFound;
}

/** Blanks the line of each field, so that the other lines keep their numbers. */
export function withoutMeta(text: string): string {
  return replaceFields(text, () => "");
}
