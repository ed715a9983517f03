// What the directives that describe objects share, in all of Sphinx's domains.

import { textNode } from "../../tree/build.ts";
import type {
  ApiEntryNode,
  Declaration,
  IndexEntry,
  Position,
  TreeNode,
} from "../../tree/nodes.ts";
import { tolerated } from "../directives/option_kinds.ts";
import type { Directive, Use } from "../model/context.ts";
import type { Document } from "../model/document.ts";
import { MAX_SCOPE_LENGTH } from "../model/limits.ts";
import { spanOf } from "../model/lines.ts";
import type { SphinxId } from "../model/names.ts";
import type { RstFault, RstOptionKind } from "../model/options.ts";
import { type FieldSet, groupInfoFields } from "./info_fields.ts";

/** A name that a signature defines. */
export interface ObjectName {
  /** The first is its own, and any others are second names for the same place. */
  declarations: Declaration[];
  id: SphinxId;
  index?: IndexEntry[];
  /** The id that it has outside a project, if that is not Sphinx's. */
  stem?: string;
}

/** One signature, read. */
export interface Signature {
  nodes: TreeNode[];
  /** Empty if the signature can't be understood. */
  names: ObjectName[];
  /** The scope for the content, in the domain's own terms. */
  scope?: string;
}

/** How a directive reads its signatures and content. */
export interface ObjectKind {
  /** The entry's `kind`. By default, the directive's name. */
  kind?: string;
  options?: Record<string, RstOptionKind>;
  /** The info fields, such as `:param x:`, that are grouped in its content. */
  fields?(document: Document): FieldSet;
  /** Reads the signature that has an index among the directive's. */
  read(text: string, use: Use, index: number): Signature;
  /** Sets the scope for the content, and returns a function that restores the outer one. */
  enter?(use: Use, last: Signature): () => void;
  /** Blocks that go before the content. */
  lead?(use: Use): TreeNode[];
}

/** The options that keep an object out of the inventory, so that nothing links to it. */
export const UNLISTED = "noindex no-index";
const OBJECT_OPTIONS = tolerated(
  `${UNLISTED} noindexentry no-index-entry nocontentsentry no-contents-entry no-typesetting ` +
    "single-line-parameter-list single-line-type-parameter-list module type value annotation " +
    "canonical default",
);

/** The fault of a directive that would set a scope of too long a name. */
export const SCOPE_TOO_LONG: RstFault = {
  code: "limit",
  fault: "the name is longer than the limit of 1,000 characters",
};

export function dotted(...names: string[]): string {
  return names.filter(Boolean).join(".");
}

/** Gives a node a name, unless the directive's options say not to. A pass adds the id. */
export function declare({ document, options }: Use, node: TreeNode, name: ObjectName): void {
  if (options.has("no-index") || options.has("noindex")) return;
  const isIndexed = !options.has("no-index-entry") && !options.has("noindexentry");
  declareIn(document, node, isIndexed ? name : { ...name, index: [] });
}

export function declareIn(document: Document, node: TreeNode, name: ObjectName): void {
  const { declarations, id: sphinxId, index = [], stem } = name;
  const pythonName = declarations[0]?.type.startsWith("py:") ? declarations[0].name : undefined;
  document.notes.targets.push({
    kind: "object",
    name: pythonName,
    stem,
    sphinxId,
    declarations,
    node,
  });
  for (const declaration of declarations) (node.declarations ??= []).push(declaration);
  if (document.followsSphinx) { for (const entry of index) (node.indexEntries ??= []).push(entry); }
}

/** The signatures of a directive, one to a line. A backslash continues one on the next line. */
function signaturesOf({ parts }: Use): { text: string; position: Position }[] {
  const lines = parts.argument;
  const signatures = [];
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    let text = "";
    for (; end + 1 < lines.length && lines[end].text.endsWith("\\"); end++) {
      text += lines[end].text.slice(0, -1);
    }
    signatures.push({ text: text + lines[end].text, position: spanOf(lines[start], lines[end]) });
  }
  return signatures;
}

/** Makes the directive for a kind of object. */
export function objectDirective(kind: ObjectKind): Directive {
  function run(use: Use): TreeNode {
    const { document, options } = use;
    const entry: ApiEntryNode = {
      type: "apiEntry",
      kind: kind.kind ?? use.name,
      name: "",
      children: [],
    };
    const hidden: TreeNode | undefined = options.has("no-typesetting") && document.followsSphinx
      ? { type: "group", children: [] }
      : undefined;
    const declared = new Set<string>();
    let last: Signature | undefined;
    for (const [index, { text, position }] of signaturesOf(use).entries()) {
      last = kind.read(text, use, index);
      if (last.names.some(({ declarations }) => declarations[0].name.length > MAX_SCOPE_LENGTH)) {
        last = { nodes: last.nodes, names: [] };
      }
      const node: TreeNode = { type: "signature", children: last.nodes };
      entry.children.push(document.place(node, position));
      entry.name ||= last.names[0]?.declarations[0].name ?? text;
      for (const name of last.names) {
        if (declared.has(name.declarations[0].name)) continue;
        declared.add(name.declarations[0].name);
        declare(use, hidden ?? (index === 0 ? entry : node), name);
      }
    }
    if (hidden) return hidden;
    if (options.has("no-contents-entry") || options.has("nocontentsentry")) {
      entry.classes = ["no-contents-entry"];
    }
    for (const block of kind.lead?.(use) ?? []) entry.children.push(block);
    const leave = kind.enter?.(use, last!);
    readContent(use, entry.children);
    if (kind.fields && document.followsSphinx) {
      entry.children = groupInfoFields(document, entry.children, kind.fields(document));
    }
    leave?.();
    return entry;
  }
  return {
    argument: "required",
    options: { ...OBJECT_OPTIONS, ...kind.options },
    content: "optional",
    run,
  };
}

/** Appends a directive's content to `nodes`. Sphinx lets it have sections, and Docutils does not. */
export function readContent({ context, document, parts }: Use, nodes: TreeNode[]): TreeNode[] {
  if (document.followsSphinx) return context.blocksWithSections(parts.content, nodes);
  return context.blocks(parts.content, { nodes });
}

/** An `enter` for a domain that keeps its scope in `document.scopes`. */
export function enterScope(domain: string): NonNullable<ObjectKind["enter"]> {
  return ({ document: { scopes } }, { scope }) => {
    const outer = scopes.get(domain) ?? "";
    scopes.set(domain, scope ?? outer);
    return () => void scopes.set(domain, outer);
  };
}

/** The object's own name within a signature, which stands out in a project. */
export function ownName(document: Document, name: string): TreeNode {
  if (!document.isProject) return textNode(name);
  return { type: "strong", classes: ["api-name"], children: [textNode(name)] };
}

/** Drops empty texts and joins neighbouring ones. */
export function joinTexts(parts: readonly (TreeNode | string)[]): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (const part of parts) {
    const node = typeof part === "string" ? textNode(part) : part;
    const last = nodes.at(-1);
    if (node.type !== "text") nodes.push(node);
    else if (last?.type === "text") last.value += node.value;
    else if (node.value !== "") nodes.push(node);
  }
  return nodes;
}

/** An option that is for the reader, as a paragraph that starts with its name. */
export function optionAsText(use: Use, option: string): TreeNode[] {
  if (!use.options.get(option)) return [];
  const label = textNode(`${option[0].toUpperCase()}${option.slice(1)}: `);
  return [{ type: "paragraph", children: [label, ...use.inline(option)] }];
}
