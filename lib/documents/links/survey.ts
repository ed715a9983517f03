// Lists what one tree defines and what it refers to, so that linking need not walk it again.
import type {
  CrossReferenceNode,
  Declaration,
  ImageNode,
  LinkNode,
  RawNode,
  ToctreeNode,
  TreeNode,
} from "../tree/nodes.ts";
import { childrenOf, plainText } from "../tree/walk.ts";

/** A name that a tree defines. A label has the type `std:label`, and a citation `std:citation`. */
export interface Definition extends Declaration {
  node: TreeNode;
}

/** A node that may lead elsewhere. Raw HTML can hold addresses. */
export type Referrer = CrossReferenceNode | LinkNode | ImageNode | RawNode;

/** All in source order. */
export interface Survey {
  ids: Set<string>;
  definitions: Definition[];
  /** A toctree's entries are not among them. */
  referrers: Referrer[];
  toctrees: ToctreeNode[];
  /** The nodes that have entries in the general index. */
  indexed: TreeNode[];
  /** The notes of the kind `todo`, and the groups that are to list those of the whole site. */
  todos: TreeNode[];
}

/** The domain of the names in a generated API reference. A document's own `py` names outrank them. */
export const API_DOMAIN = "api";

const MAX_TITLE_LENGTH = 1000;

const surveys = new WeakMap<TreeNode, Survey>();

/** The result is kept for as long as the tree lives, so the tree must not change afterwards. */
export function surveyOf(tree: TreeNode): Survey {
  let survey = surveys.get(tree);
  if (survey === undefined) {
    survey = {
      ids: new Set(),
      definitions: [],
      referrers: [],
      toctrees: [],
      indexed: [],
      todos: [],
    };
    visit(tree, survey, tree.type === "root" && tree.dialect === "python");
    surveys.set(tree, survey);
  }
  return survey;
}

function visit(node: TreeNode, survey: Survey, isApi: boolean): void {
  const { type, ids } = node;
  if (ids !== undefined && ids.length > 0) {
    for (const id of ids) survey.ids.add(id);
    for (const name of node.labels ?? []) {
      survey.definitions.push({ type: "std:label", name, id: ids[0], title: titleOf(node), node });
    }
    for (const one of isApi ? apiNamesOf(node, ids) : declarationsOf(node)) {
      survey.definitions.push({ ...one, id: one.id ?? ids[0], node });
    }
    if (node.indexEntries?.length) survey.indexed.push(node);
  }
  const isTodo = type === "admonition"
    ? node.kind === "todo"
    : type === "group" && node.classes?.includes("todolist");
  if (isTodo) survey.todos.push(node);
  if (type === "toctree") return void survey.toctrees.push(node);
  for (const child of childrenOf(node)) {
    if (child.type !== "text" || child.ids !== undefined) visit(child, survey, isApi);
  }
  if (type === "crossReference" || type === "link" || type === "image" || type === "raw") {
    survey.referrers.push(node);
  }
}

function declarationsOf(node: TreeNode): Declaration[] {
  if (node.type === "citation") return [{ type: "std:citation", name: node.label }];
  return node.declarations ?? [];
}

/** The id of a module or member is its full name. What a docstring declares is left out. */
function apiNamesOf(node: TreeNode, ids: readonly string[]): Declaration[] {
  const isMember = node.type === "apiEntry" && node.name === ids[0];
  if (!isMember && !node.classes?.includes("api-module")) return [];
  const type = `${API_DOMAIN}:${isMember ? node.kind : "module"}`;
  return ids.map((id) => ({ type, name: id, id }));
}

/** A node's text on one line. */
export function lineOf(node: TreeNode): string {
  return plainText(node).replace(/\s+/g, " ").trim();
}

/** The heading, title or caption that a node has. A rubric is its own. */
export function titleNodeOf(node: TreeNode): TreeNode | undefined {
  if (node.type === "rubric") return node;
  return childrenOf(node).find(({ type }) =>
    type === "heading" || type === "title" || type === "caption"
  );
}

/** The text of a node's heading, title or caption. */
export function titleOf(node: TreeNode): string | undefined {
  const title = titleNodeOf(node);
  return node.type === "toctree" ? node.caption : title && shortened(lineOf(title));
}

/** Cuts a title that is too long to repeat in every link. */
export function shortened(title: string): string {
  if (title.length <= MAX_TITLE_LENGTH) return title;
  return `${title.slice(0, MAX_TITLE_LENGTH).replace(/\p{Surrogate}$/u, "")}…`;
}
