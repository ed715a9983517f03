// Links the references by name within one page. A site has its own way, which spans pages.
import { extensionOf, folderOf, joinPath } from "../files/paths.ts";
import { realLocation } from "../files/folders.ts";
import type { Api } from "../python/resolve/api.ts";
import type { CrossReferenceNode, RootNode, TreeNode } from "../tree/nodes.ts";
import { childrenOf, findAll, plainText } from "../tree/walk.ts";
import type { Source } from "./sources.ts";

/** An address, and the text for a reference that gives none. */
export interface Destination {
  url: string;
  title?: string;
}

/** Finds a name in another project. `role` is `py`, `ref`, `doc` or `term`. */
export type FindElsewhere = (name: string, role: string) => Destination | undefined;

/** One of the documents that make the page. */
export interface Part {
  source: Source;
  tree: RootNode;
}

/** The parts' ids must already differ. A reference that leads nowhere stays as its text. */
export function linkParts(parts: readonly Part[], api?: Api, elsewhere?: FindElsewhere): void {
  const targets = new Map<string, Destination>();
  for (const part of parts) addTargets(part, targets);

  function find(node: CrossReferenceNode, role: string, source: Source): Destination | undefined {
    const names = role === "py" ? namesInScope(node) : [node.target];
    const key = (name: string): string =>
      `${role} ${role === "doc" ? documentName(documentPath(name, source)) : name}`;
    const inApi = (name: string): Destination | undefined => {
      const object = role === "py" ? api?.objects.get(name) : undefined;
      return object && { url: "#" + object.qualifiedName };
    };
    return names.map((name) => targets.get(key(name)) ?? inApi(name)).find(Boolean) ??
      elsewhere?.(names.at(-1)!, role);
  }

  for (const { source, tree } of parts) {
    for (const parent of findAll(tree, (node) => childrenOf(node).length > 0)) {
      const children = childrenOf(parent) as TreeNode[];
      children.forEach((node, rank) => {
        if (node.type !== "crossReference") return;
        const roles = node.role === "any"
          ? ["ref", "doc", "term", "py"]
          : [node.role.split(":")[0]];
        const found = roles.map((role) => find(node, role, source)).find(Boolean);
        if (found !== undefined) children[rank] = linkTo(found, node);
      });
    }
  }
}

function addTargets({ source, tree }: Part, targets: Map<string, Destination>): void {
  const add = (key: string, id: string, title?: string): void => {
    if (!targets.has(key)) targets.set(key, { url: "#" + id, title });
  };
  const name = source.path.slice(0, source.path.length - extensionOf(source.path).length);
  for (const node of findAll(tree, ({ ids = [] }) => ids.length > 0)) {
    const [id] = node.ids!;
    const title = node.type === "section" ? plainText(node.children[0]) : undefined;
    if (title !== undefined) add(`doc ${documentName(name)}`, id, title);
    for (const label of node.labels ?? []) add(`ref ${label}`, id, title);
    if (node.type === "term") add(`term ${plainText(node).toLowerCase()}`, id);
    if (node.type === "apiEntry") add(`py ${node.name}`, id);
  }
}

function documentPath(target: string, { path, root }: Source): string {
  return target.startsWith("/") ? joinPath(root, target.slice(1)) : folderOf(path) + target;
}

function documentName(path: string): string {
  return realLocation(path.replace(/\.(rst|stx)$/, ""));
}

function linkTo({ url, title }: Destination, node: CrossReferenceNode): TreeNode {
  const keepsText = node.titled || title === undefined || node.role.startsWith("py");
  return {
    type: "link",
    url,
    ...url.startsWith("#") && { targetId: url.slice(1) },
    children: keepsText ? node.children : [{ type: "text", value: title }],
    position: node.position,
  };
}

/** The full names that a Python name may stand for in its module or class, innermost first. */
export function namesInScope({ target, scope }: CrossReferenceNode): string[] {
  const outer = scope?.split(".") ?? [];
  const name = target.replace(/^\./, "");
  return [...outer.map((_, cut) => [...outer.slice(0, outer.length - cut), name].join(".")), name];
}
