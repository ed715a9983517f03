// Lets a long name wrap between its parts, so that a narrow screen need not cut it in mid-word.

/** A run without spaces that may not fit a phone's line. */
const LONG_RUN = /\S{21}/;
const AFTER_PUNCTUATION = /(?<=\w[.(=/[]|::)(?=[a-zA-Z_]|$)/g;
const WITHIN_WORD = /(?<=[a-z\d]_)(?=[a-zA-Z])|(?<=[a-z]{3})(?=[A-Z])|(?<=[A-Z]{2}_)(?=[A-Z])/g;

/** The words that don't fit a line even by themselves: in text, and in a heading or a sidebar. */
const TOO_LONG = { text: /\w{31,}/g, title: /\w{21,}/g };

/** Adds `<wbr>` to HTML whose text is `text`: after dots and brackets, and within very long words. */
export function withLineBreaks(
  html: string,
  text: string,
  place: "text" | "title" = "text",
): string {
  if (!LONG_RUN.test(text)) return html;
  return html.replace(/<[^>]*>|[^<]+/g, (part) => {
    if (part.startsWith("<")) return part;
    return part.replace(TOO_LONG[place], (word) => word.replace(WITHIN_WORD, "<wbr>"))
      .replace(AFTER_PUNCTUATION, "<wbr>");
  });
}
