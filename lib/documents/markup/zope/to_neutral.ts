// Turns `parseMarkup`'s tree into the neutral one: text becomes plain, and references are resolved.
import { isWordAt } from "../../../text/characters.ts";
import type { RootNode, TreeNode } from "../../tree/nodes.ts";
import { isMarkedPlain } from "../../tree/plain.ts";
import { slug, UniqueNames } from "../../tree/slugs.ts";
import { plainText } from "../../tree/walk.ts";
import { dedent } from "../../tree/writers/lines.ts";
import type { MarkupOptions } from "./options.ts";
import { anchorName, decodeReferences, splitTags } from "./references.ts";
import type { MarkupCustomNode, MarkupNode, MarkupReference, MarkupRoot } from "./tree.ts";
import { findAll } from "./walk.ts";

/** A neutral copy of a whole document. */
export function convertRoot(root: MarkupRoot, options: MarkupOptions): RootNode {
  return { ...root, dialect: "zope", children: new Converter(root, options).all(root.children) };
}

/** A neutral copy of any node. The parts of it that are marked as plain stay as they are. */
export function convertNode(node: MarkupNode, options: MarkupOptions): TreeNode {
  return new Converter(node, options).one(node);
}

const pythonName = (): RegExp => /^[\p{L}_][\p{L}\p{N}_.]*/u;

class Converter {
  readonly #rawHtml: boolean;
  readonly #ids = new UniqueNames();
  /** The id that each target's name has, and the first target of that name. */
  readonly #targets = new Map<string, { id: string; node: MarkupNode }>();

  constructor(tree: MarkupNode, { rawHtml }: MarkupOptions) {
    this.#rawHtml = rawHtml === true;
    for (const node of findAll(tree, "target")) {
      if (this.#targets.has(node.identifier)) continue;
      const id = this.#ids.claim(anchorName(node.identifier).replaceAll("\n", ""));
      this.#targets.set(node.identifier, { id, node });
    }
  }

  all(nodes: readonly MarkupNode[]): TreeNode[] {
    return nodes.flatMap((node, rank) => {
      if (node.type === "paragraph" && node.children.length === 0) return [];
      if (node.type === "reference") return this.#reference(node, nodes[rank - 1]);
      const converted = this.one(node);
      return node.type === "text" && converted.type === "span" ? converted.children : converted;
    });
  }

  one(node: MarkupNode): TreeNode {
    if (isMarkedPlain(node as TreeNode)) return node as TreeNode;
    const { position } = node;
    switch (node.type) {
      case "text":
        return this.#text(node.value, position);
      case "html":
        return { type: "raw", format: "html", value: node.value, position };
      case "image":
        return { ...node, alt: decodeReferences(node.alt) };
      case "code":
        return {
          ...node,
          value: dedent(node.value),
          ...node.lang === "pycon" && { doctest: true },
        };
      case "section": {
        const heading = this.all(node.children.slice(0, 1));
        const ids = (node as TreeNode).ids ??
          [this.#ids.claim(slug(plainText(heading)) || "section")];
        return { ...node, ids, children: heading.concat(this.all(node.children.slice(1))) };
      }
      case "tableCell": {
        // Drop `middle`, which Zope gives to every cell of one line whatever its author meant.
        const { valign, ...cell } = node;
        return { ...cell, children: this.all(node.children), ...valign !== "middle" && { valign } };
      }
      case "reference":
        return this.#reference(node, undefined);
      case "target": {
        const target = this.#targets.get(node.identifier);
        const children: TreeNode[] = [{ type: "text", value: `[${node.identifier}]`, position }];
        return {
          type: "span",
          ...target?.node === node && { ids: [target.id] },
          children,
          position,
        };
      }
      case "x-fieldList":
        return {
          type: "fieldList",
          children: this.all(node.children ?? []).map(asField),
          position,
        };
      case "x-expression":
        return convertExpression(node);
      default:
        if (!("children" in node && node.children)) return node as TreeNode;
        return { ...node, children: this.all(node.children) } as TreeNode;
    }
  }

  /** With raw HTML on, text may hold tags that the `tag` rule does not know. A span holds the parts. */
  #text(text: string, position: TreeNode["position"]): TreeNode {
    const parts = (this.#rawHtml ? splitTags(text) : [text]).map((part, rank): TreeNode =>
      rank % 2 === 1
        ? { type: "raw", format: "html", value: part, position }
        : { type: "text", value: decodeReferences(part), position }
    );
    return parts.length === 1 ? parts[0] : { type: "span", children: parts, position };
  }

  /** A name with no target may be Python's, unless it is a subscript, as in `items[key]`. */
  #reference({ identifier, position }: MarkupReference, before: MarkupNode | undefined): TreeNode {
    const text: TreeNode = { type: "text", value: `[${identifier}]`, position };
    const targetId = this.#targets.get(identifier)?.id;
    if (targetId) {
      return { type: "link", url: `#${targetId}`, targetId, children: [text], position };
    }
    const isSubscript = before?.type === "reference" ||
      (before?.type === "text" && isWordAt(before.value, before.value.length - 1));
    if (isSubscript || pythonName().exec(identifier)?.[0] !== identifier) return text;
    return guessAt(identifier, text);
  }
}

function asField(item: TreeNode): TreeNode {
  if (item.type !== "definitionItem") return item;
  const children = item.children.map((part): TreeNode =>
    part.type === "term" ? { ...part, type: "fieldName" } : part
  );
  return { ...item, type: "field", children };
}

/** `#name#` and `#name(arguments)#` name something. Any other expression is only code. */
function convertExpression({ value = "", position }: MarkupCustomNode): TreeNode {
  const code: TreeNode = { type: "inlineCode", value, position };
  const name = pythonName().exec(value)?.[0];
  const isName = name === value || (name && value[name.length] === "(" && value.endsWith(")"));
  return isName ? guessAt(name!, code) : code;
}

function guessAt(target: string, shown: TreeNode): TreeNode {
  const { position } = shown;
  return {
    type: "crossReference",
    role: "py:obj",
    target,
    implicit: true,
    children: [shown],
    position,
  };
}
