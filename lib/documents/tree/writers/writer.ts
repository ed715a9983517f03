import { invalidOption } from "../../../text/arguments.ts";
import { isScriptAddress } from "../address.ts";
import type { CustomNode, HeadingNode, ImageNode, LinkNode, TreeNode } from "../nodes.ts";
import type { NodeWriters, TreeWriter, WriteOptions } from "../options.ts";
import { childrenOf } from "../walk.ts";
import { isInline } from "./shapes.ts";

/** The nodes that every format must write. */
export type KnownNode = Exclude<TreeNode, CustomNode>;

type NodeWriter = (node: TreeNode, writer: TreeWriter) => string | undefined;

/** What the formats share: the caller's node writers, refused addresses and unknown nodes. */
export abstract class Writer implements TreeWriter {
  readonly options: WriteOptions;
  /** Whether a run of inline nodes is being written. */
  protected inInline = false;
  readonly #separator: string;
  /** The caller's functions for each type, the latest first. */
  readonly #overrides = new Map<string, NodeWriter[]>();

  constructor(blockSeparator: string, options: WriteOptions) {
    this.options = options;
    this.#separator = blockSeparator;
    this.addNodeWriters(options.nodeWriters ?? {});
  }

  abstract escape(text: string): string;

  /** Writes a node as the format does by itself. At run time, an unknown type gives nothing. */
  protected abstract writeKnown(node: KnownNode): string;

  /** Adds functions for some types of node. They take precedence over those added earlier. */
  addNodeWriters(writers: NodeWriters): void {
    for (const [type, write] of Object.entries(writers)) {
      if (!write) continue;
      if (typeof write !== "function") {
        throw invalidOption(`the writer of ${type}`, "a function", write);
      }
      this.#overrides.set(type, [write as NodeWriter, ...this.#overrides.get(type) ?? []]);
    }
  }

  write(node: TreeNode): string {
    if (this.#overrides.size > 0 && !isRefused(node)) {
      for (const write of this.#overrides.get(node.type) ?? []) {
        const written = write(node, this);
        if (written !== undefined) return written;
      }
    }
    return this.standard(node);
  }

  standard(node: TreeNode): string {
    if (isRefused(node)) return this.#writeRefused(node as LinkNode | ImageNode);
    return this.writeKnown(node as KnownNode) ?? this.writeUnknown(node);
  }

  inline(nodes: readonly TreeNode[]): string {
    const wasInline = this.inInline;
    this.inInline = true;
    const written = this.joinInline(nodes);
    this.inInline = wasInline;
    return written;
  }

  blocks(nodes: readonly TreeNode[]): string {
    return this.joinBlocks(nodes, this.#separator);
  }

  protected joinInline(nodes: readonly TreeNode[]): string {
    let written = "";
    for (const node of nodes) written += this.write(node);
    return written;
  }

  protected joinBlocks(nodes: readonly TreeNode[], separator: string): string {
    let written = "";
    for (const node of nodes) {
      const block = this.write(node);
      if (block !== "") written += written === "" ? block : separator + block;
    }
    return written;
  }

  /** A heading's level, from 1 to 6, with the `level` option applied. */
  protected levelOf({ depth }: HeadingNode): number {
    return Math.max(1, Math.min(6, Math.trunc(depth + (this.options.level ?? 1) - 1) || 1));
  }

  #writeRefused(node: LinkNode | ImageNode): string {
    const label = node.type === "link" ? this.inline(node.children) : this.escape(node.alt ?? "");
    return label + this.escape(` (${node.url})`);
  }

  /** Writes the content of a node whose type has no writer, so that its text is not lost. */
  protected writeUnknown(node: TreeNode): string {
    const value = "value" in node ? node.value : undefined;
    const children: readonly TreeNode[] = value ? [{ type: "text", value }] : childrenOf(node);
    if (this.inInline) return this.inline(children);
    if (!children.some(isInline)) return this.blocks(children);
    return this.write({ type: "paragraph", children: [...children] });
  }
}

/** Whether a link or image could run a script. Parsers make none, but a tree made by hand may have one. */
function isRefused(node: TreeNode): boolean {
  return (node.type === "link" || node.type === "image") && isScriptAddress(node.url);
}
