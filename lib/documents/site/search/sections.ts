// Cuts a page into the sections that search finds: one for each heading, API entry or glossary term.
import type { RootNode, TreeNode } from "../../tree/nodes.ts";
import { childrenOf, plainText, verbatimText } from "../../tree/walk.ts";
import { isInline, passesAsHtml } from "../../tree/writers/shapes.ts";
import type { Page } from "../page.ts";

export interface Section {
  /** Its id. The first section is the top of the page, and has none. */
  anchor: string;
  title: string;
  /** Whether the title is a dotted name. */
  isName: boolean;
  /** Its own text, without that of the sections within it. */
  text: string;
}

export interface PageText {
  sections: Section[];
  /** For each id on the page, the index of the section that holds it. */
  sectionOf: Map<string, number>;
}

/** The classes of lists that only repeat the titles and names of other sections. */
const LISTING = /^(?:toctree|contents$|api-contents$|api-inherited$|site-)/;
const TAG = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1>|$)|<\/?[a-z][^<>]*>|&\w+;/gi;

/** Looking for every field in the text would take quadratic time. Any further ones are added as is. */
const MAX_COMPARED = 200;

const KEPT = new WeakMap<RootNode, { key: string; text: PageText }>();

/** The result is kept for as long as the page's tree is. */
export function textOf(page: Page, rawHtml: boolean): PageText {
  const key = JSON.stringify([page.title, page.fields, rawHtml]);
  const kept = KEPT.get(page.tree);
  if (kept?.key === key) return kept.text;
  const text = readPage(page, rawHtml);
  KEPT.set(page.tree, { key, text });
  return text;
}

function readPage(page: Page, rawHtml: boolean): PageText {
  const sections: Section[] = [{ anchor: "", title: page.title, isName: false, text: "" }];
  const sectionOf = new Map<string, number>();

  function open(node: TreeNode, anchor: string, title: string): number {
    return sections.push({ anchor, title, isName: node.type === "apiEntry", text: "" }) - 1;
  }

  function noteIds(node: TreeNode, index: number): void {
    for (const id of node.ids ?? []) if (!sectionOf.has(id)) sectionOf.set(id, index);
    for (const child of childrenOf(node)) noteIds(child, index);
  }

  function visit(node: TreeNode, index: number): void {
    if (node.type === "text") {
      sections[index].text += node.value;
      return;
    }
    if (node.type === "toctree" || node.classes?.some((name) => LISTING.test(name))) return;
    let children = childrenOf(node);
    const anchor = anchorOf(node);
    if (anchor !== undefined && node.type === "apiEntry") {
      index = open(node, anchor, node.name);
      // The signatures go last, so that a result's passage starts with the description.
      const isSignature = ({ type }: TreeNode) => type === "signature";
      children = [...children.filter((one) => !isSignature(one)), ...children.filter(isSignature)];
    } else if (anchor !== undefined) {
      const title = plainText(children[0]).replace(/\s+/g, " ").trim();
      // A heading that is the page's title, perhaps after a number, opens no section of its own.
      const isPageTitle = sections.length === 1 && title.replace(/^[\d.]+ /, "") === page.title;
      if (!isPageTitle && (sections.length > 1 || title !== page.title)) {
        index = open(node, anchor, title);
      }
      noteIds(children[0], index);
      children = children.slice(1);
    }
    for (const id of node.ids ?? []) sectionOf.set(id, index);
    const section = sections[index], gap = standsApart(node) ? " " : "";
    section.text += children.length === 0 && anchor === undefined ? gap + leafText(node) : gap;
    for (const child of children) visit(child, index);
    section.text += gap;
  }

  function leafText(node: TreeNode): string {
    const isHtml = node.type === "raw" && passesAsHtml(node, { rawHtml });
    return isHtml ? node.value.replace(TAG, " ") : verbatimText(node);
  }

  visit(page.tree, 0);
  // Metadata, such as a document's tags, need not be shown on its page.
  const top = sections[0];
  const unshown = page.fields?.map(([, value]) => value)
    .filter((value, at) =>
      value !== page.title && (at >= MAX_COMPARED || !top.text.includes(value))
    );
  top.text += ` ${unshown?.join(" · ") ?? ""}`;
  for (const section of sections) section.text = section.text.replace(/\s\s+|\n/g, " ").trim();
  return { sections, sectionOf };
}

/** The id of a node that starts a section, and undefined for any other node. */
function anchorOf(node: TreeNode): string | undefined {
  if (node.type === "apiEntry") return node.ids?.[0] ?? node.children[0]?.ids?.[0];
  if (node.type !== "section" && node.type !== "definitionItem") return undefined;
  const first: TreeNode | undefined = node.children[0];
  const isTitled = first?.type === "heading" || first?.type === "term";
  return isTitled ? node.ids?.[0] ?? first.ids?.[0] : undefined;
}

/** Whether a node's text is apart from its neighbours', even with no space typed between. */
function standsApart(node: TreeNode): boolean {
  if (node.type === "break" || node.type === "image") return true;
  return !isInline(node) && !node.type.startsWith("x-");
}
