// A page of a list of records as HTML: its table, its pager, and the rows for the script that filters it.
import type { CustomNode } from "../../tree/nodes.ts";
import type { TreeWriter } from "../../tree/options.ts";
import { childrenOf } from "../../tree/walk.ts";
import { attribute } from "../../tree/writers/escape.ts";
import { element } from "../../tree/writers/html_tags.ts";
import type { ListView } from "../archive/lists.ts";

const STEPS = ["First", "Previous", "Next", "Last"];

export function recordList(node: CustomNode, writer: TreeWriter): string {
  const view = node.data!.view as ListView;
  const rows = view.json ? `\n<script type="application/json">${view.json}</script>` : "";
  const content = `\n${writer.blocks(childrenOf(node))}${pager(view)}${rows}\n`;
  return element("div", node, content, "", attribute("data-rows", view.source));
}

function pager({ number, count, steps }: ListView): string {
  if (count === 1) return "";
  const links = STEPS.map((word, at) =>
    `<a${attribute("href", steps[at] || undefined)}>${word}</a>`
  );
  links.splice(2, 0, `<span>Page ${number} of ${count}</span>`);
  return `\n<nav class="list-pager" aria-label="Pages of this list">${links.join("\n")}</nav>`;
}
