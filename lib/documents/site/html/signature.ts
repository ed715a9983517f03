// A signature as highlighted HTML, in parts that the style sheet can wrap well on a narrow screen.
import type { TreeNode } from "../../tree/nodes.ts";
import type { TreeWriter } from "../../tree/options.ts";
import { plainText } from "../../tree/walk.ts";
import { highlightPython } from "./code/python.ts";
import { withLineBreaks } from "./line_breaks.ts";

/** A signature of at most this length fits a phone's line. */
const SHORT_LENGTH = 32;

/** Each line is an element, so that the rest of one that wraps is indented. `ending` is HTML. */
export function signatureLines(
  spans: readonly TreeNode[],
  writer: TreeWriter,
  ending: string,
): string {
  // The text is highlighted whole, since a link may stand within a string, as in `list["Boat"]`.
  // Meanwhile a NUL stands for each span that is not text.
  const others = spans.filter(({ type }) => type !== "text"), text = plainText(spans);
  const code = spans.map((span) =>
    span.type === "text" ? span.value.replaceAll("\0", "\ufffd") : "\0"
  );
  const open = '<span class="signature-line">', lines = highlightPython(code.join("")).split("\n");
  const isOneLongLine = lines.length === 1 && text.length > SHORT_LENGTH;
  let next = 0;
  const html = (isOneLongLine ? withParameters(lines[0]) : lines.join(`\n</span>${open}`))
    .replaceAll("\0", () => writer.write(others[next++]));
  return `${open}${withLineBreaks(html, text)}${ending}</span>`;
}

/** Puts each parameter in an element, so that it moves to the next line whole. */
function withParameters(html: string): string {
  const open = '<span class="parameter">';
  let depth = 0, isInList = false;
  // A highlighted token is passed over whole, since a string may hold brackets and commas.
  const marked = html.replace(/<span[^>]*>[^<]*<\/span>|\(\)|[([{}\])]|, /g, (token) => {
    if (token === ", ") return isInList && depth === 1 ? `,</span> ${open}` : token;
    if (token.length > 1) return token;
    const opens = "([{".includes(token);
    depth += opens ? 1 : -1;
    if (isInList ? depth > 0 : token !== "(" || depth !== 1) return token;
    isInList = opens;
    return opens ? token + open : `${token}</span>`;
  });
  return isInList ? `${marked}</span>` : marked;
}
