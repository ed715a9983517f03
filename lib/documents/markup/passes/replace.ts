// Puts what the passes made in the place of the nodes that stood for it.

import { quote } from "../../../text/wording.ts";
import { textNodes } from "../../tree/build.ts";
import { namedCharacter } from "../../tree/entities.ts";
import type { Position, TreeNode } from "../../tree/nodes.ts";
import type { Document } from "../model/document.ts";
import { faultyText, HOLDS_TEXT } from "../model/leaves.ts";
import { MAX_DEPTH, NODE_COST } from "../model/limits.ts";
import { copyOf } from "../model/lines.ts";
import { rowOf } from "../model/names.ts";
import type { Definition, PendingReference } from "../model/notes.ts";
import { copyInline, sizeOf } from "./copies.ts";

type Substitution = PendingReference<TreeNode> & { name: string };

/** Applies the document's replacements and substitutions to some nodes and all below them. */
export function applyReplacements(document: Document, nodes: TreeNode[]): TreeNode[] {
  const hasWork = document.replacements.size > 0 || document.notes.substitutions.length > 0;
  if (!hasWork) return nodes;
  const replacer = new Replacer(document);
  const replaced = replacer.apply(nodes);
  // A faulty definition is reported even if nothing uses it.
  for (const definition of document.definitions.values()) replacer.expand(definition);
  document.replacements.clear();
  document.notes.substitutions.length = 0;
  return replaced;
}

class Replacer {
  readonly #document: Document;
  /** Running text, which is most of a tree, is skipped if only the anchors among blocks change. */
  readonly #entersText: boolean;
  readonly #substitutions = new Map<TreeNode, Substitution>();
  readonly #byLowerCase = new Map<string, Definition>();
  /** The definitions whose own substitutions are being made, and the sizes of finished ones. */
  readonly #open = new Set<Definition>();
  readonly #sizes = new Map<Definition, number>();

  constructor(document: Document) {
    this.#document = document;
    this.#entersText = document.notes.substitutions.length > 0 ||
      [...document.replacements.keys()].some(({ type }) => type !== "anchor");
    for (const use of document.notes.substitutions) this.#substitutions.set(use.node, use);
    for (const [name, found] of document.definitions) {
      this.#byLowerCase.set(name.toLowerCase(), found);
    }
  }

  apply(nodes: TreeNode[]): TreeNode[] {
    const { replacements } = this.#document;
    let result: TreeNode[] | undefined;
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      if (node.type === "text") {
        result?.push(node);
        continue;
      }
      const substitution = node.type === "span" ? this.#substitutions.get(node) : undefined;
      const replacement = replacements.get(node);
      if (substitution) {
        this.#substitute(substitution, result ??= nodes.slice(0, at), nodes[at + 1]);
      } else if (replacement) {
        result ??= nodes.slice(0, at);
        for (const made of this.apply(replacement)) result.push(made);
      } else {
        const parent = node as { children?: TreeNode[] };
        if (parent.children && (this.#entersText || !HOLDS_TEXT.has(node.type))) {
          parent.children = this.apply(parent.children);
        }
        result?.push(node);
      }
    }
    return result ?? nodes;
  }

  /** Makes the substitutions within a definition, once, and returns its size. */
  expand(definition: Definition): number {
    let size = this.#sizes.get(definition);
    if (size === undefined) {
      this.#open.add(definition);
      definition.nodes = this.apply(definition.nodes);
      this.#open.delete(definition);
      this.#sizes.set(definition, size = NODE_COST + sizeOf(definition.nodes));
    }
    return size;
  }

  #substitute({ node, name, typed }: Substitution, result: TreeNode[], next?: TreeNode): void {
    const position = node.position!;
    const definition = this.#find(name, position);
    if (!definition || !this.#document.mayRepeat(this.expand(definition), position)) {
      result.push(faultyText(typed, position));
      return;
    }
    const previous = result.at(-1);
    if (definition.trimsLeft && previous?.type === "text") {
      previous.value = previous.value.trimEnd();
    }
    if (definition.trimsRight && next?.type === "text") next.value = next.value.trimStart();
    for (const made of definition.nodes) result.push(copyInline(made, () => copyOf(position)));
  }

  /** The definition that a name may use. If there is none, the reason is reported. */
  #find(name: string, position: Position): Definition | undefined {
    const document = this.#document;
    const found = document.definitions.get(name) ?? this.#byLowerCase.get(name.toLowerCase()) ??
      textDefinition(
        rowOf(document.settings.substitutions, name) ??
          (document.hasCharacterNames ? namedCharacter(name) : undefined),
      );
    if (!found) {
      document.reportUnknown(
        "bad-substitution",
        position,
        `there is no substitution ${quote(name)}`,
        {
          name,
          candidates: () => document.definitions.keys(),
          hint: "define it, or put a backslash before the first bar",
        },
      );
    } else if (this.#open.has(found)) {
      document.report("bad-substitution", position, `the substitution ${quote(name)} holds itself`);
    } else if (this.#open.size >= MAX_DEPTH) {
      document.report(
        "limit",
        position,
        `substitutions nest deeper than the limit of ${MAX_DEPTH}`,
      );
    } else return found;
    return undefined;
  }
}

function textDefinition(value: string | undefined): Definition | undefined {
  if (value === undefined) return undefined;
  return { nodes: textNodes(value), trimsLeft: false, trimsRight: false };
}
