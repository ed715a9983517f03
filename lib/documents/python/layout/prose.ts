// An object's docstrings as blocks that can share a page with all the others.

import { paragraph, section, textNode } from "../../tree/build.ts";
import type { ParentNode, TreeNode } from "../../tree/nodes.ts";
import { slug, UniqueNames } from "../../tree/slugs.ts";
import { findAll, plainText, walk } from "../../tree/walk.ts";
import type { Docstring, DocstringFormat, DocstringText } from "../docstrings/docstring.ts";
import { parseApiDocstring } from "../docstrings/source.ts";
import { copySpans } from "../docstrings/summary.ts";
import type { Api, ApiDocstring, ApiObject } from "../resolve/api.ts";
import { qualifyNames } from "./links.ts";
import { entriesThatApply, layOutList } from "./lists.ts";
import { label } from "./nodes.ts";
import { TOO_MANY_REPEATS } from "../resolve/repeats.ts";
import type { PythonProblem } from "../problems.ts";

/** How docstrings are read. */
export interface ProseOptions {
  /** The format of the docstrings whose module declares none. By default it is detected. */
  docformat?: DocstringFormat;
  /** Hears each fault in a docstring's markup, once. Its `source` is the file. */
  onProblem?: (problem: PythonProblem) => void;
}

const ADMONITIONS = /^(?:attention|caution|danger|hint|important|note|tip|warning)$/;

/** Prefixes a node's ids, and its links to them, so that they are unique in the whole API. */
function prefixIds(node: TreeNode, prefix: string): void {
  if (node.ids) node.ids = node.ids.map((id) => prefix + id);
  if ("backlinks" in node) node.backlinks = node.backlinks?.map((id) => prefix + id);
  if (!("targetId" in node) || !node.targetId) return;
  node.targetId = prefix + node.targetId;
  if (node.type === "link") node.url = `#${node.targetId}`;
}

/**
 * Turns sections into labels followed by their blocks, since headings within an entry would break
 * the page's outline.
 */
function flattenSections(blocks: readonly TreeNode[]): TreeNode[] {
  return blocks.flatMap((block) => {
    if (block.type !== "section") return block;
    const [heading, ...rest] = block.children as [ParentNode<"heading">, ...TreeNode[]];
    return [{ ...label(heading.children), ids: block.ids }, ...flattenSections(rest)];
  });
}

function lowerHeadings(blocks: TreeNode[], by: number): TreeNode[] {
  for (const heading of findAll({ type: "group", children: blocks }, "heading")) {
    heading.depth += by;
  }
  return blocks;
}

function layOutText({ title, children }: DocstringText): TreeNode[] {
  if (!title) return children;
  const kind = plainText(title).toLowerCase();
  return ADMONITIONS.test(kind)
    ? [{ type: "admonition", kind, children }]
    : [label(title), ...children];
}

/** Nests the sections of a module's docstring by their levels. */
class Outline {
  readonly blocks: TreeNode[] = [];
  readonly #open: { level: number; blocks: TreeNode[] }[] = [];
  readonly #ids = new UniqueNames();

  add(blocks: readonly TreeNode[]): void {
    const siblings = this.#open.at(-1)?.blocks ?? this.blocks;
    for (const block of blocks) siblings.push(block);
  }

  open(title: TreeNode[], level: number): void {
    while ((this.#open.at(-1)?.level ?? 0) >= level) this.#open.pop();
    const id = this.#ids.claim(`section-${slug(plainText(title))}`);
    const node = section(title, this.#open.length + 1, [], id);
    this.add([node]);
    this.#open.push({ level, blocks: node.children });
  }
}

/** Reads the docstrings of an API. */
export class Prose {
  readonly #api: Api;
  readonly #options: ProseOptions;
  readonly #summaries = new Map<ApiDocstring, TreeNode[]>();
  #hasAbridged = false;

  constructor(api: Api, options: ProseOptions) {
    this.#api = api;
    this.#options = options;
  }

  /** The first sentence of an object's docstring. */
  summary(object: ApiObject): TreeNode[] {
    const [first] = object.docstrings;
    if (!first) return [];
    const summary = this.#summaries.get(first) ?? this.#parse(first).summary;
    const children = copySpans(summary);
    // Note the file in each position, since a summary is also shown on other modules' pages.
    walk({ type: "group", children }, {
      enter(node) {
        if (node.position) node.position.source = first.file;
      },
    });
    return qualifyNames(children, this.#api, first.owner, object);
  }

  /** All of an object's docstrings. A module's headings come below those of `depth`. */
  blocks(object: ApiObject, depth = 0): TreeNode[] {
    const blocks = object.docstrings.flatMap((docstring, rank) => {
      const children = this.#layOut(docstring, object);
      const prefix = `${object.qualifiedName}-${rank > 0 ? `${rank + 1}-` : ""}`;
      walk({ type: "group", children }, {
        enter(node) {
          prefixIds(node, prefix);
          if (node.position) node.position.source = docstring.file;
          // Drop the labels from an inherited docstring, so that they lead to where it was written.
          if (node.labels && docstring.owner !== object && docstring.owner.documented) {
            delete node.labels;
          }
        },
      });
      return object.kind === "module" ? lowerHeadings(children, depth) : flattenSections(children);
    });
    return object.abridged ? [...blocks, this.#abridged(object)] : blocks;
  }

  /** Says where text was left out at the limit on repeats. Only the first place is a problem. */
  #abridged({ file: source, line }: ApiObject): TreeNode {
    if (!this.#hasAbridged) {
      const hint = "from here on, it is shown only where it first stands";
      this.#options.onProblem?.({
        code: "limit",
        message: TOO_MANY_REPEATS,
        hint,
        source,
        line,
        column: 1,
      });
    }
    this.#hasAbridged = true;
    return paragraph(
      [textNode("What this inherits or copies is not repeated here.")],
      "api-remark",
    );
  }

  #parse(source: ApiDocstring): Docstring {
    const { docformat, onProblem } = this.#options;
    const isNew = !this.#summaries.has(source);
    const docstring = parseApiDocstring(source, docformat, {
      onProblem: (problem) => isNew && onProblem?.({ ...problem, source: source.file }),
    });
    this.#summaries.set(source, docstring.summary);
    return docstring;
  }

  #layOut(source: ApiDocstring, object: ApiObject): TreeNode[] {
    const fromDocstring = (nodes: TreeNode[]) =>
      qualifyNames(nodes, this.#api, source.owner, object);
    const fromSource = (nodes: TreeNode[]) => qualifyNames(nodes, this.#api, object);
    const outline = new Outline();
    for (const part of this.#parse(source).sections) {
      if (part.kind !== "text") {
        const applicable = entriesThatApply(part, object, source.owner);
        if (applicable.length === 0 && part.entries.length > 0) continue;
        const entries = applicable.map((entry) => ({
          ...entry,
          type: fromDocstring(entry.type),
          description: fromDocstring(entry.description),
        }));
        outline.add(layOutList({ ...part, entries }, object, fromSource));
      } else if (part.title && part.level && object.kind === "module") {
        outline.open(fromDocstring(part.title), part.level);
        outline.add(fromDocstring(part.children));
      } else outline.add(fromDocstring(layOutText(part)));
    }
    return outline.blocks;
  }
}
