// The part of the DocBook writer that deals with running text, ids and links.
import type { ImageNode, InlineNode, NoteReferenceNode, TreeNode } from "../nodes.ts";
import type { WriteOptions } from "../options.ts";
import { UniqueNames } from "../slugs.ts";
import { verbatimText } from "../walk.ts";
import { attribute, escapeAttribute, escapeText } from "./escape.ts";
import { findTargets, type Note, targetOf, type Targets } from "./links.ts";
import { Writer } from "./writer.ts";

/** The tag and attributes of each node that is only an element round inline nodes. */
const ELEMENTS = {
  emphasis: ["emphasis", ""],
  strong: ["emphasis", ' role="strong"'],
  underline: ["emphasis", ' role="underline"'],
  delete: ["emphasis", ' role="strikethrough"'],
  mark: ["emphasis", ' role="marked"'],
  cite: ["citetitle", ""],
} as const;

/** The elements that may hold only text and emphasis. */
const WORD_ELEMENTS = {
  subscript: "subscript",
  superscript: "superscript",
  abbreviation: "abbrev",
  acronym: "acronym",
};

export abstract class DocBookInlineWriter extends Writer {
  protected readonly tree: TreeNode;
  #knownTargets: Targets | undefined;
  /** The XML name of each id that has been asked for. */
  readonly #names = new Map<string, string>();
  readonly #uniqueNames = new UniqueNames();
  /** The names that some element has been given. XML allows each only once. */
  readonly #placed = new Set<string>();
  /** The ids of the blocks just opened. They become anchors at the start of the next running text. */
  #waiting: string[] = [];
  readonly #writtenNotes = new Set<TreeNode>();
  #inNote = false;

  constructor(tree: TreeNode, options: WriteOptions) {
    super("\n", options);
    this.tree = tree;
  }

  /** The tree's link targets. They are found on first use, since many trees have no links within them. */
  get #targets(): Targets {
    return this.#knownTargets ??= findTargets(this.tree);
  }

  protected hasId(id: string): boolean {
    return this.#targets.owners.has(id);
  }

  /** Writes the blocks of a footnote. */
  protected abstract noteBody(note: Note): string;

  escape(text: string): string {
    return escapeAttribute(text);
  }

  protected override joinInline(nodes: readonly TreeNode[]): string {
    let written = this.takeAnchors();
    for (const node of nodes) {
      this.holdIds(node.ids);
      written += this.takeAnchors() + this.write(node);
    }
    return written;
  }

  protected writeInline(node: InlineNode): string {
    switch (node.type) {
      case "text":
      case "problematic":
      case "raw":
        return escapeText(node.value);
      case "inlineCode":
        return `<literal>${escapeText(node.value)}</literal>`;
      case "inlineMath":
        return `<literal role="math">${escapeText(node.value)}</literal>`;
      case "emphasis":
      case "strong":
      case "underline":
      case "delete":
      case "mark":
      case "cite": {
        const [tag, attributes] = ELEMENTS[node.type];
        return `<${tag}${attributes}>${this.inline(node.children)}</${tag}>`;
      }
      case "subscript":
      case "superscript":
      case "abbreviation":
      case "acronym": {
        const tag = WORD_ELEMENTS[node.type];
        const fits = node.children.every(({ type }) => type === "text" || type === "emphasis");
        const content = fits ? this.inline(node.children) : this.escape(verbatimText(node));
        return `<${tag}>${content}</${tag}>`;
      }
      case "keyboard":
        return `<keycap>${this.escape(verbatimText(node))}</keycap>`;
      case "break":
        // DocBook has no element for one. Its style sheets are customized by this instruction.
        return "<?linebreak?>\n";
      case "span":
      case "crossReference":
        return this.inline(node.children);
      case "link":
        return this.linkTo(targetOf(node), node.url, this.inline(node.children));
      case "image":
        return `<inlinemediaobject>${this.media(node)}</inlinemediaobject>`;
      case "footnoteReference":
      case "citationReference":
        return this.#noteReference(node);
      case "anchor":
        return "";
    }
  }

  /** An image and the text that stands for it. */
  protected media({ url, alt, width, height }: ImageNode): string {
    const size = attribute("width", width) + attribute("depth", height);
    const image = `<imageobject><imagedata${attribute("fileref", url)}${size}/></imageobject>`;
    return alt ? `${image}<textobject><phrase>${this.escape(alt)}</phrase></textobject>` : image;
  }

  /** Keeps ids for the next running text, since few other places may hold an anchor. */
  protected holdIds(ids: readonly string[] | undefined): void {
    if (ids === undefined) return;
    for (const id of ids) this.#waiting.push(id);
  }

  /** The anchors for the ids that are being held. */
  protected takeAnchors(): string {
    if (this.#waiting.length === 0) return "";
    const attributes = this.#waiting.map((id) => this.idAttribute(id)).filter((id) => id !== "");
    this.#waiting = [];
    return attributes.map((id) => `<anchor${id}/>`).join("");
  }

  /** The `id` attribute, unless another element has it already. */
  protected idAttribute(id: string | undefined): string {
    if (id === undefined || this.#placed.has(this.#nameOf(id))) return "";
    this.#placed.add(this.#nameOf(id));
    return ` id="${this.#nameOf(id)}"`;
  }

  /** Adds an anchor before each link whose target was never written, since the DTD requires a target. */
  protected mendLinks(xml: string): string {
    const missing = new Set([...this.#names.values()].filter((name) => !this.#placed.has(name)));
    if (missing.size === 0) return xml;
    return xml.replace(
      /<link linkend="([^"]*)">/g,
      (link, name) => missing.delete(name) ? `<anchor id="${name}"/>${link}` : link,
    );
  }

  #nameOf(id: string): string {
    let name = this.#names.get(id);
    if (name === undefined) {
      const spelled = id.replace(/[^\w.-]/g, (other) => `_${other.charCodeAt(0).toString(16)}`);
      name = this.#uniqueNames.claim(/^[A-Za-z_]/.test(spelled) ? spelled : `_${spelled}`);
      this.#names.set(id, name);
    }
    return name;
  }

  /** A link to an id of this tree's, if it has that, or else to an address. */
  protected linkTo(id: string | undefined, url: string | undefined, label: string): string {
    if (id !== undefined && this.hasId(id)) {
      return `<link linkend="${this.#nameOf(id)}">${label}</link>`;
    }
    return url === undefined ? label : `<ulink${attribute("url", url)}>${label}</ulink>`;
  }

  /** A footnote is written where the running text first refers to it. */
  #noteReference(node: NoteReferenceNode<"footnoteReference" | "citationReference">): string {
    const { targetId } = node;
    const note = targetId === undefined ? undefined : this.#targets.owners.get(targetId);
    if (!note || !this.isMovedNote(note) || this.#inNote) {
      return this.linkTo(targetId, undefined, escapeText(`[${node.label}]`));
    }
    if (this.#writtenNotes.has(note)) return `<footnoteref linkend="${this.#nameOf(targetId!)}"/>`;
    this.#writtenNotes.add(note);
    const id = this.idAttribute(targetId);
    this.holdIds(note.ids);
    this.#inNote = true;
    this.inInline = false;
    const body = this.noteBody(note as Note);
    this.#inNote = false;
    this.inInline = true;
    return `<footnote${id}>${body}</footnote>`;
  }

  protected isMovedNote(node: TreeNode): boolean {
    return node.type === "footnote" && this.#targets.citedNotes.has(node);
  }
}
