// The part of the Markdown writer that deals with running text and anchors.
import type { InlineNode, LinkNode, NoteReferenceNode, TreeNode } from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { textNode } from "../build.ts";
import { plainText } from "../walk.ts";
import { attribute } from "./escape.ts";
import { targetOf } from "./links.ts";
import { findMarkdownTargets, type MarkdownTargets } from "./markdown_targets.ts";
import {
  escapePlain,
  escapeRunningText,
  spellCode,
  spellDestination,
  spellLink,
  spellTag,
  starsWork,
} from "./markdown_syntax.ts";
import { passesAsHtml } from "./shapes.ts";
import { Writer } from "./writer.ts";

const STARS = new Map([["emphasis", "*"], ["cite", "*"], ["strong", "**"], ["delete", "~~"]]);
/** The element that stands in where a mark would not be read as one. */
const MARK_TAGS = new Map([["strong", "strong"], ["delete", "del"]]);
const TAGS = {
  underline: "u",
  subscript: "sub",
  superscript: "sup",
  mark: "mark",
  keyboard: "kbd",
};
const AUTOLINK = /^(?:https?|ftp):\/\/[^\s<>|&]+$|^[\w.+-]+@[a-z\d]+(?:[.-][a-z\d]+)*$/i;

export abstract class MarkdownInlineWriter extends Writer {
  readonly #tree: TreeNode;
  #knownTargets: MarkdownTargets | undefined;
  #inLink = false;
  /** Whether another node follows the one being written. */
  #touchesNext = false;

  constructor(tree: TreeNode, options: WriteOptions) {
    super("\n\n", options);
    this.#tree = tree;
  }

  /** The tree's link targets. They are found on first use, since many trees have no ids. */
  protected get targets(): MarkdownTargets {
    return this.#knownTargets ??= findMarkdownTargets(this.#tree);
  }

  escape(text: string): string {
    return escapePlain(text);
  }

  protected writeInline(node: InlineNode): string {
    switch (node.type) {
      case "text":
      case "problematic":
        return this.runningText(node.value);
      case "raw":
        return passesAsHtml(node, this.options) ? node.value : this.runningText(node.value);
      case "inlineCode":
        return node.value && spellCode(node.value, this.#inLink);
      case "inlineMath":
        return `$${spellCode(node.value, this.#inLink)}$`;
      case "emphasis":
      case "cite":
        return `*${this.inline(node.children)}*`;
      case "strong":
        return `**${this.inline(node.children)}**`;
      case "delete":
        return `~~${this.inline(node.children)}~~`;
      case "break":
        return "<br>";
      case "underline":
      case "mark":
      case "keyboard":
      case "subscript":
      case "superscript":
        return spellTag(TAGS[node.type], "", this.inline(node.children));
      case "abbreviation":
      case "acronym":
      case "span":
      case "crossReference":
        return this.inline(node.children);
      case "link":
        return this.#link(node);
      case "image":
        return `![${this.escape(node.alt ?? "")}](${spellDestination(node.url, node.title)})`;
      case "footnoteReference":
      case "citationReference":
        return this.#noteReference(node);
      case "anchor":
        return "";
    }
  }

  /** Escapes text in which GitHub would link a bare address. */
  protected runningText(text: string): string {
    if (this.#inLink) return this.escape(text);
    return escapeRunningText(text, this.escape, this.#touchesNext);
  }

  /** An `<a id>` for each of a node's ids that must be kept, unless a heading's own anchor replaces it. */
  protected anchors(node: TreeNode): string {
    if (node.ids === undefined) return "";
    const isOwnSyntax = this.targets.noteKeys.has(node) || "targetId" in node;
    const keepsAll = node.type === "apiEntry" || (this.options.keepIds && !isOwnSyntax);
    const needed = node.ids.filter((id) =>
      keepsAll
        ? this.targets.slugs.get(id) !== id
        : this.targets.linked.has(id) && !this.targets.slugs.has(id)
    );
    return needed.map((id) => `<a${attribute("id", id.replace(/\s/g, " "))}></a>`).join("");
  }

  /** The mark of a note that is written as GitHub's footnote, such as `[^1]`. */
  protected noteMark(note: TreeNode | undefined): string | undefined {
    const key = note && this.targets.noteKeys.get(note);
    return key && `[^${key}]`;
  }

  protected label(nodes: readonly TreeNode[]): string {
    const outer = this.#inLink;
    this.#inLink = true;
    const label = this.inline(nodes);
    this.#inLink = outer;
    return label;
  }

  #link(node: LinkNode): string {
    if (this.#inLink) return this.inline(node.children);
    const { url, children } = node;
    const text = children.length === 1 && children[0].type === "text" ? children[0].value : "";
    const isItsAddress = url === (text.includes("://") ? text : `mailto:${text}`);
    if (isItsAddress && node.title === undefined && AUTOLINK.test(text)) return `<${text}>`;
    const id = targetOf(node);
    const anchor = id === undefined ? undefined : this.targets.slugs.get(id);
    return spellLink(anchor === undefined ? url : `#${anchor}`, this.label(children), node.title);
  }

  #noteReference(node: NoteReferenceNode<"footnoteReference" | "citationReference">): string {
    const label = this.escape(`[${node.label}]`);
    if (node.targetId === undefined || this.#inLink) return label;
    const note = this.targets.owners.get(node.targetId);
    return this.noteMark(note) ?? spellLink(`#${node.targetId}`, label);
  }

  /**
   * Replaces spans and unresolved references by their children, and joins adjacent text. How a node
   * must be escaped depends on what is written next to it.
   */
  protected flatten(nodes: readonly TreeNode[], flat: TreeNode[] = []): readonly TreeNode[] {
    for (const node of nodes) {
      const last = flat.at(-1);
      if (this.options.nodeWriters?.[node.type]) flat.push(node);
      else if (node.type === "span" || node.type === "crossReference") {
        if (node.ids) flat.push({ type: "anchor", ids: node.ids });
        this.flatten(node.children, flat);
      } else if (isUnmarkedText(node) && isUnmarkedText(last)) {
        flat[flat.length - 1] = textNode(plainText(last!) + plainText(node));
      } else flat.push(node);
    }
    return flat;
  }

  protected override joinInline(given: readonly TreeNode[]): string {
    if (given.length === 1 && given[0].type === "text" && given[0].ids === undefined) {
      this.#touchesNext = false;
      return this.write(given[0]);
    }
    const types: string[] = [];
    const pieces: string[] = [];
    function add(type: string, piece: string): void {
      if (piece === "") return;
      types.push(type);
      pieces.push(piece);
    }
    const nodes = this.flatten(given);
    nodes.forEach((node, rank) => {
      this.#touchesNext = rank + 1 < nodes.length;
      add("anchor", this.anchors(node));
      add(node.type, this.write(node));
    });
    types.forEach((type, rank) => fitToNeighbours(type, pieces, rank));
    return pieces.join("");
  }
}

function isUnmarkedText(node: TreeNode | undefined): boolean {
  return (node?.type === "text" || node?.type === "problematic") && node.ids === undefined;
}

/** Respells a piece, or the next, where the two would be misread side by side. */
function fitToNeighbours(type: string, pieces: string[], rank: number): void {
  const piece = pieces[rank];
  const after = pieces[rank + 1] ?? "";
  const stars = STARS.get(type);
  if (stars && piece.startsWith(stars) && piece.endsWith(stars)) {
    const content = piece.slice(stars.length, -stars.length);
    const before = pieces[rank - 1] ?? "";
    const meetsTilde = type === "delete" &&
      /~/.test(before.slice(-1) + content[0] + content.at(-1) + after.slice(0, 1));
    if (starsWork(before, content, after) && !meetsTilde) return;
    pieces[rank] = spellTag(MARK_TAGS.get(type) ?? "em", "", content);
  } else if (type === "inlineCode" && piece.endsWith("`") && after.startsWith("`")) {
    pieces[rank] += "<!-- -->";
  } else if (type.endsWith("Reference") && piece.startsWith("[^") && /^[(:]/.test(after)) {
    pieces[rank + 1] = `\\${after}`;
  }
}
