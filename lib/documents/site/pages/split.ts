// Cuts a long document into pages at its headings.
import { surveyOf, titleOf } from "../../links/survey.ts";
import { textNode } from "../../tree/build.ts";
import type { NodeOf, ParentNode, RootNode, TreeNode } from "../../tree/nodes.ts";
import { eachNode, replaceNodes } from "../../tree/walk.ts";
import { fileNameFor } from "../addresses.ts";
import { titleSection } from "../nodes.ts";
import { adopt, newPage, type Page, readingOrder } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";

/** Moves each section down to `asked` to a page below the document's. Its title stays with it. */
export function splitDocument(document: Page, asked: number, paths: SitePaths): void {
  // Below a lone title, the first cuts that can be made are at level 2.
  const level = titleSection(document.draft) ? Math.max(asked, 2) : asked;
  const { dialect } = document.draft;

  /** Returns `parent` without the sections that it has made into pages below `page`. */
  function cut<Parent extends ParentNode<string>>(
    page: Page,
    parent: Parent,
    depth: number,
    kept?: TreeNode,
  ): Parent {
    if (depth > level) return parent;
    const moves = (node: TreeNode): node is NodeOf<"section"> =>
      node.type === "section" && node !== kept;
    for (const section of parent.children.filter(moves)) {
      const part = newPage({
        kind: "part",
        path: paths.claimUnique(
          `${document.name}/${fileNameFor(section.ids?.[0] ?? "", "section")}`,
        ),
        title: titleOf(section) ?? page.title,
        draft: { type: "root", dialect, children: [] },
        origin: document.origin,
      });
      adopt(page, part);
      part.draft.children.push(withHigherHeadings(cut(part, section, depth + 1), depth - 1));
    }
    return { ...parent, children: parent.children.filter((node) => !moves(node)) };
  }

  const title = document.draft.children.find((node): node is NodeOf<"section"> =>
    node.type === "section"
  );
  const shortTitle = title && cut(document, title, 2);
  const children = document.draft.children.map((node) => node === title ? shortTitle! : node);
  const draft = cut(document, { ...document.draft, children }, 1, shortTitle);
  if (document.children.length === 0) return;
  document.draft = draft;
  moveFootnotes(readingOrder(document));
}

function withHigherHeadings(section: TreeNode, levels: number): TreeNode {
  return replaceNodes(
    section,
    (node) =>
      node.type === "heading" ? { ...node, depth: Math.max(1, node.depth - levels) } : undefined,
  );
}

/**
 * Puts each footnote on the first page that refers to it, as Markdown requires. A reference from
 * any other page becomes an ordinary link.
 */
function moveFootnotes(pages: readonly Page[]): void {
  const firstUse = new Map<string, Page>();
  for (const page of pages) {
    eachNode(page.draft, (node) => {
      if (node.type !== "footnoteReference" || node.targetId === undefined) return;
      if (!firstUse.has(node.targetId)) firstUse.set(node.targetId, page);
    });
  }
  const arrivals = new Map(pages.map((page) => [page, [] as TreeNode[]]));
  for (const page of pages) {
    page.draft = replaceNodes(page.draft, (node) => {
      const home = node.type === "footnote" &&
        node.ids?.map((id) => firstUse.get(id)).find(Boolean);
      if (!home || home === page) return undefined;
      arrivals.get(home)!.push(node);
      return { type: "group", children: [] };
    });
  }
  for (const [page, notes] of arrivals) {
    page.draft = linkToOtherPages({ ...page.draft, children: page.draft.children.concat(notes) });
  }
}

function linkToOtherPages(tree: RootNode): RootNode {
  const here = surveyOf(tree).ids;
  return replaceNodes(tree, (node) => {
    if (node.type === "footnote" || node.type === "citation") {
      return { ...node, backlinks: node.backlinks?.filter((id) => here.has(id)) };
    }
    if (node.type !== "footnoteReference" && node.type !== "citationReference") return undefined;
    const { targetId, label, ids, position } = node;
    if (targetId === undefined || here.has(targetId)) return undefined;
    const children = [textNode(`[${label}]`)];
    return { type: "link", url: `#${targetId}`, targetId, ids, position, children };
  });
}
