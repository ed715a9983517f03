// Cuts a long document into pages at its headings.
import type { NodeOf, ParentNode, TreeNode } from "../../tree/nodes.ts";
import { textNode } from "../../tree/build.ts";
import { withoutExtension } from "../addresses.ts";
import { eachNode, replaceNodes, root, titleOf, titleSection } from "../nodes.ts";
import { adopt, type Page, readingOrder } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";

/** File systems allow 255 bytes, and a character may take four. */
const MAX_NAME_LENGTH = 60;

/** Moves each section down to `asked` to a page below the document's. Its title stays with it. */
export function splitDocument(document: Page, asked: number, paths: SitePaths): void {
  // Below a lone title, the first cuts that can be made are at level 2.
  const level = titleSection(document.tree) ? Math.max(asked, 2) : asked;
  const folder = withoutExtension(document.path);

  function cut(page: Page, parent: ParentNode<string>, depth: number, kept?: TreeNode): void {
    if (depth > level) return;
    const moves = (node: TreeNode): node is NodeOf<"section"> =>
      node.type === "section" && node !== kept;
    const sections = parent.children.filter(moves);
    parent.children = parent.children.filter((node) => !moves(node));
    for (const section of sections) {
      const part: Page = {
        kind: "part",
        path: paths.free(`${folder}/${fileNameFor(section)}`),
        title: titleOf(section) ?? page.title,
        tree: { ...root([section]), dialect: document.tree.dialect },
        origin: document.origin,
        children: [],
      };
      adopt(page, part);
      cut(part, section, depth + 1);
      raiseHeadings(section, depth - 1);
    }
  }

  const title = document.tree.children.find((node): node is NodeOf<"section"> =>
    node.type === "section"
  );
  if (title !== undefined) cut(document, title, 2);
  cut(document, document.tree, 1, title);
  if (document.children.length > 0) moveFootnotes(readingOrder(document));
}

function fileNameFor(section: TreeNode): string {
  const name = (section.ids?.[0] ?? "").replace(/[^\p{L}\p{N}]+/gu, "-");
  const short = [...name].slice(0, MAX_NAME_LENGTH).join("").replace(/^-|-$/g, "");
  // Windows keeps these names for devices, whatever their extension.
  return /^(?:con|prn|aux|nul|com\d|lpt\d|)$/i.test(short)
    ? `section${short && "-"}${short}`
    : short;
}

function raiseHeadings(section: TreeNode, levels: number): void {
  eachNode(section, (node) => {
    if (node.type === "heading") node.depth = Math.max(1, node.depth - levels);
  });
}

/**
 * Puts each footnote on the first page that refers to it, as Markdown requires. A reference from
 * any other page becomes an ordinary link.
 */
function moveFootnotes(pages: readonly Page[]): void {
  const firstUse = new Map<string, Page>();
  for (const page of pages) {
    eachNode(page.tree, (node) => {
      if (node.type !== "footnoteReference" || node.targetId === undefined) return;
      if (!firstUse.has(node.targetId)) firstUse.set(node.targetId, page);
    });
  }
  const moves: [TreeNode, Page][] = [];
  for (const page of pages) {
    replaceNodes(page.tree, (node) => {
      const home = node.type === "footnote" &&
        node.ids?.map((id) => firstUse.get(id)).find(Boolean);
      if (!home || home === page) return undefined;
      moves.push([node, home]);
      return { type: "group", children: [] };
    });
  }
  for (const [note, page] of moves) page.tree.children.push(note);
  pages.forEach(linkToOtherPages);
}

function linkToOtherPages({ tree }: Page): void {
  const here = new Set<string>();
  eachNode(tree, (node) => node.ids?.forEach((id) => here.add(id)));
  replaceNodes(tree, (node) => {
    if (node.type === "footnote" || node.type === "citation") {
      node.backlinks = node.backlinks?.filter((id) => here.has(id));
    }
    if (node.type !== "footnoteReference" && node.type !== "citationReference") return undefined;
    const { targetId, label, ids, position } = node;
    if (targetId === undefined || here.has(targetId)) return undefined;
    const children = [textNode(`[${label}]`)];
    return { type: "link", url: `#${targetId}`, targetId, ids, position, children };
  });
}
