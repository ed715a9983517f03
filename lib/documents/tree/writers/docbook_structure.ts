// Reshapes a tree into what DocBook's DTD allows.
import type { ParentNode, TreeNode } from "../nodes.ts";
import { childrenOf } from "../walk.ts";

/** The content of a section or a document: blocks, then sections. */
export interface Division {
  blocks: TreeNode[];
  sections: ParentNode<"section">[];
}

/** Separates blocks from sections. DocBook allows no block after a section, so such a block joins it. */
export function divide(nodes: readonly TreeNode[]): Division {
  const division: Division = { blocks: [], sections: [] };
  let current = division.blocks;
  function add(node: TreeNode): void {
    if (node.type === "section") {
      current = [...node.children];
      division.sections.push({ ...node, children: current });
    } else if (leadsToSection(node)) {
      if (node.ids) current.push({ type: "anchor", ids: node.ids });
      childrenOf(node).forEach(add);
    } else current.push(node);
  }
  nodes.forEach(add);
  return division;
}

function leadsToSection(node: TreeNode): boolean {
  if (node.type !== "group" && node.type !== "root") return node.type === "section";
  return node.children.some(leadsToSection);
}

/** The first block that is neither a comment nor an anchor. */
export function firstShown(nodes: readonly TreeNode[]): TreeNode | undefined {
  return nodes.find(({ type }) => type !== "comment" && type !== "anchor");
}

/** The heading that a tree starts with, if it does. */
export function openingHeading(tree: TreeNode): TreeNode | undefined {
  let node: TreeNode | undefined = tree;
  while (node?.type === "root" || node?.type === "section") node = firstShown(node.children);
  return node?.type === "heading" ? node : undefined;
}

/** Makes a block of a part that cannot stand alone, such as an item, a row or a term. */
export function enclose(node: TreeNode): TreeNode {
  switch (node.type) {
    case "listItem":
      return { type: "list", ordered: false, children: [node] };
    case "definitionItem":
    case "field":
    case "optionItem":
      return { type: "definitionList", children: [node] };
    case "term":
    case "fieldName":
    case "optionGroup":
    case "description":
      return enclose({ type: "definitionItem", children: [node] });
    case "tableRow":
      return { type: "table", children: [node] };
    default:
      return node;
  }
}
