// A page's document as HTML: the usual writer's, with highlighting and links to each heading.
import type { TreeNode } from "../../tree/nodes.ts";
import type { NodeWriters, TreeWriter, WriteOptions } from "../../tree/options.ts";
import { childrenOf } from "../../tree/walk.ts";
import { writeHtml } from "../../tree/writers/html.ts";
import { element } from "../../tree/writers/html_tags.ts";
import { addressOf } from "../addresses.ts";
import { escapeHtml } from "./escape.ts";
import { highlight, highlightPython } from "./highlight.ts";

export function writeContent(tree: TreeNode, options: WriteOptions): string {
  const anchors = new Map<TreeNode, string>();
  /** The id is the section's or entry's, but the link to it goes in its heading or signature. */
  function noteAnchor(node: TreeNode): undefined {
    if (node.ids?.length) anchors.set(childrenOf(node)[0], node.ids[0]);
  }

  function withPermalink(html: string, node: TreeNode): string {
    if (!anchors.has(node)) return html;
    const address = addressOf({ path: "", anchor: anchors.get(node) });
    const end = html.lastIndexOf("</");
    const link = `<a class="permalink" href="${address}" aria-label="Link to this part"></a>`;
    return html.slice(0, end) + link + html.slice(end);
  }

  const nodeWriters: NodeWriters = {
    section: noteAnchor,
    apiEntry: noteAnchor,
    heading: (node, writer) => withPermalink(writer.standard(node), node),
    signature(node, writer) {
      return withPermalink(
        element("pre", node, highlightSpans(node.children, writer), "signature"),
        node,
      );
    },
    table: (node, writer) =>
      `<div class="table-box" tabindex="0">\n${writer.standard(node)}\n</div>`,
    code(node) {
      const html = highlight(node.value, node.lang);
      return html && element("pre", node, `<code>${html}</code>`, "highlight", ' tabindex="0"');
    },
    "x-dead-link"(node, writer) {
      const title = ` title="Not found: ${escapeHtml(String(node.data?.url))}"`;
      return element("span", node, writer.inline(childrenOf(node)), "dead-link", title);
    },
  };
  return writeHtml(tree, { ...options, nodeWriters });
}

/** The text is highlighted whole, since a link may stand within a string, as in `list["Boat"]`. */
function highlightSpans(spans: readonly TreeNode[], writer: TreeWriter): string {
  const gap = "\0";
  const others = spans.filter(({ type }) => type !== "text");
  const code = spans.map((span) =>
    span.type === "text" ? span.value.replaceAll(gap, "\ufffd") : gap
  );
  let next = 0;
  return highlightPython(code.join("")).replaceAll(gap, () => writer.write(others[next++]));
}
