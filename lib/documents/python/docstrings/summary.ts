import type { TreeNode } from "../../tree/nodes.ts";
import type { DocstringSection } from "./docstring.ts";

/** A full stop before a capital, unless it ends an initial or a common abbreviation. */
const SENTENCE_END = /(?<!\b(?:[A-Za-z]|vs|cf|etc|al|Dr|Mr|St))[.!?](?=\s+(?:[A-Z]|$))/;

/**
 * Copies spans for a summary, leaving out ids, labels and footnote marks, which must be unique on a
 * page.
 */
export function copySpans(spans: readonly TreeNode[]): TreeNode[] {
  return spans.flatMap((node, rank): TreeNode[] => {
    if (node.type === "text" && spans[rank + 1]?.type === "footnoteReference") {
      return [{ type: "text", value: node.value.trimEnd() }];
    }
    if (node.type === "footnoteReference" || node.type === "anchor") return [];
    if (node.type === "citationReference") return [{ type: "text", value: `[${node.label}]` }];
    if (node.type === "link" && node.targetId) return copySpans(node.children);
    const { ids: _ids, labels: _labels, ...copy } = node;
    const children = "children" in node && node.children && { children: copySpans(node.children) };
    return [{ ...copy, ...children } as TreeNode];
  });
}

function firstSentence(spans: readonly TreeNode[]): TreeNode[] {
  const sentence: TreeNode[] = [];
  for (const node of spans) {
    const end = node.type === "text" ? node.value.search(SENTENCE_END) : -1;
    if (node.type === "text" && end >= 0) {
      return copySpans([...sentence, { type: "text", value: node.value.slice(0, end + 1) }]);
    }
    sentence.push(node);
  }
  return copySpans(sentence);
}

/** The spans of the first paragraph or heading, if the blocks start with one. */
function openingSpans([block]: readonly TreeNode[]): TreeNode[] | undefined {
  if (block?.type === "paragraph" || block?.type === "heading") return block.children;
  if (block?.type === "section" || block?.type === "group") return openingSpans(block.children);
  if (block?.type !== "code" || !block.classes?.includes("plaintext")) return undefined;
  return [{ type: "text", value: block.value.split("\n\n", 1)[0].replace(/\s+/g, " ") }];
}

/** The first sentence of a docstring, or its opening title if no paragraph follows that. */
export function summarize([section]: readonly DocstringSection[]): TreeNode[] {
  if (section?.kind !== "text") return [];
  const { children, title } = section;
  // Skip a leading code block, which usually lists the ways to call the function.
  const below = children[0]?.type === "code" && !title && !children[0].doctest;
  const spans = openingSpans(children) ?? (below ? openingSpans(children.slice(1)) : title);
  return firstSentence(spans ?? []);
}
