// A page's document as HTML: the usual writer's, with highlighting, MathML and links to headings.
import type { CodeNode, MathNode, TreeNode } from "../../tree/nodes.ts";
import type { NodeWriters, WriteOptions } from "../../tree/options.ts";
import { childrenOf, plainText } from "../../tree/walk.ts";
import { attribute } from "../../tree/writers/escape.ts";
import { writeHtml } from "../../tree/writers/html.ts";
import { element } from "../../tree/writers/html_tags.ts";
import { addressOf } from "../addresses.ts";
import { RIGHT_TO_LEFT, withDirections } from "./direction.ts";
import { escapeHtml } from "./escape.ts";
import { highlight } from "./highlight.ts";
import { withLineBreaks } from "./line_breaks.ts";
import { mathMl } from "./mathematics.ts";
import { recordList } from "./record_list.ts";
import { signatureLines } from "./signature.ts";

/** Lets a keyboard scroll what is too wide for the page. */
const FOCUSABLE = ' tabindex="0"';

/** `loadLibraries` must have seen the tree, or most code and all formulas are shown as typed. */
export function writeContent(tree: TreeNode, options: WriteOptions): string {
  /** For a heading or first signature, the id of its section or entry. */
  const anchors = new Map<TreeNode, string>();
  function noteAnchor(node: TreeNode): undefined {
    if (node.ids?.length) anchors.set(childrenOf(node)[0], node.ids[0]);
  }

  function permalink(node: TreeNode): string {
    const anchor = anchors.get(node) ?? node.ids?.[0];
    if (anchor === undefined) return "";
    const address = addressOf({ path: "", anchor });
    return `<a class="permalink" href="${address}" aria-label="Link to this part"></a>`;
  }

  const nodeWriters: NodeWriters = {
    section: noteAnchor,
    apiEntry: noteAnchor,
    heading(node, writer) {
      const html = writer.standard(node), end = html.lastIndexOf("</");
      const start = withLineBreaks(html.slice(0, end), plainText(node), "title");
      return start + permalink(node) + html.slice(end);
    },
    signature: (node, writer) =>
      element("pre", node, signatureLines(node.children, writer, permalink(node)), "signature"),
    inlineCode: (node, writer) => withLineBreaks(writer.standard(node), node.value),
    table: (node, writer) =>
      `<div class="table-box"${FOCUSABLE}>\n${writer.standard(node)}\n</div>`,
    code: codeBlock,
    math: displayedFormula,
    inlineMath(node) {
      const html = kept(node, () => mathMl(node.value, false));
      return html && element("span", node, html, "math");
    },
    "x-record-list": recordList,
    "x-dead-link"(node, writer) {
      const title = ` title="Not found: ${escapeHtml(String(node.data?.url))}"`;
      return element("span", node, writer.inline(childrenOf(node)), "dead-link", title);
    },
  };
  const html = writeHtml(tree, { ...options, nodeWriters });
  // Few pages have such text, so the others are spared the work of looking for it block by block.
  if (!RIGHT_TO_LEFT.test(html)) return html;
  return writeHtml(tree, { ...options, nodeWriters: withDirections(nodeWriters) });
}

/** What the libraries made of each node, for a page that is written again. */
const KEPT = new WeakMap<TreeNode, string>();

function kept(node: TreeNode, make: () => string | undefined): string | undefined {
  const html = KEPT.get(node) ?? make();
  if (html !== undefined) KEPT.set(node, html);
  return html;
}

/** Line numbers are attributes that the style sheet shows, so they are neither copied nor searched. */
function codeBlock(node: CodeNode): string | undefined {
  const { value, lang, firstLine, emphasizedLines } = node;
  let html = kept(node, () => highlight(value, lang));
  if (firstLine !== undefined || emphasizedLines !== undefined) {
    const emphasized = new Set(emphasizedLines);
    html = (html ?? escapeHtml(value)).split("\n").map((line, index) => {
      const classes = emphasized.has(index + 1) ? "code-line emphasized" : "code-line";
      const number = firstLine === undefined ? "" : attribute("data-line", firstLine + index);
      return `<span class="${classes}"${number}>${line}</span>`;
    }).join("\n");
  }
  const language = attribute("class", lang ? `language-${lang}` : undefined);
  return html && element("pre", node, `<code${language}>${html}</code>`, "highlight", FOCUSABLE);
}

function displayedFormula(node: MathNode): string | undefined {
  const html = kept(node, () => mathMl(node.value, true));
  if (html === undefined && node.number === undefined) return undefined;
  const formula = html ?? `<pre>${escapeHtml(node.value)}</pre>`;
  const number = node.number && `<span class="equation-number">(${escapeHtml(node.number)})</span>`;
  const content = `<div class="formula"${FOCUSABLE}>${formula}</div>${number ?? ""}`;
  return element("div", node, content, "math");
}
