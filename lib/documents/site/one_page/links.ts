// Links the documents that make one page to each other, and to its API.
import { realLocation } from "../../../files/folders.ts";
import { extensionOf } from "../../../files/paths.ts";
import type { Api } from "../../python/resolve/api.ts";
import type { CrossReferenceNode, LinkNode, RootNode, TreeNode } from "../../tree/nodes.ts";
import { childrenOf, findAll, plainText } from "../../tree/walk.ts";
import { type Destination, namesInScope, parseAddress, rolesOf } from "../../links/references.ts";
import { pathFrom, type Source } from "../../sources/sources.ts";

/** Finds a name in another project. `role` is `py`, `ref`, `doc` or `term`. */
export type FindElsewhere = (name: string, role: string) => Destination | undefined;

/** One of the documents that make the page. */
export interface Part {
  source: Source;
  tree: RootNode;
  /** What each of the document's own ids has become in the page. */
  newIds?: ReadonlyMap<string, string>;
}

/** Each place in the page by its role and name, such as `ref tides`. */
type Targets = Map<string, Destination>;

/** The parts' ids must already differ. What leads nowhere in the page stays as it is. */
export function linkParts(parts: readonly Part[], api: Api, elsewhere?: FindElsewhere): void {
  const targets: Targets = new Map();
  for (const part of parts) addTargets(part, targets);

  function findPython(name: string): Destination | undefined {
    const object = api.objects.get(name);
    return targets.get(`py ${name}`) ?? (object && { url: "#" + object.qualifiedName });
  }

  function find(node: CrossReferenceNode, role: string, source: Source): Destination | undefined {
    if (role === "py") {
      const names = namesInScope(node);
      return names.map(findPython).find(Boolean) ?? elsewhere?.(names.at(-1)!, role);
    }
    const name = role === "doc" ? documentName(pathFrom(source, node.target)) : node.target;
    return targets.get(`${role} ${name}`) ?? elsewhere?.(node.target, role);
  }

  for (const { source, tree } of parts) {
    for (const parent of findAll(tree, (node) => childrenOf(node).length > 0)) {
      const children = childrenOf(parent) as TreeNode[];
      children.forEach((node, rank) => {
        if (node.type === "link" && parts.length > 1) linkToPart(node, source, targets);
        if (node.type !== "crossReference") return;
        const found = rolesOf(node).map((role) => find(node, role, source)).find(Boolean);
        if (found !== undefined) children[rank] = linkTo(found, node);
      });
    }
  }
}

function addTargets({ source, tree, newIds }: Part, targets: Targets): void {
  const add = (key: string, id: string, title?: string): void => {
    if (!targets.has(key)) targets.set(key, { url: "#" + id, title });
  };
  const { path } = source;
  const name = realLocation(path.slice(0, path.length - extensionOf(path).length));
  for (const [id, newId] of newIds ?? []) add(`doc ${name}#${id}`, newId);
  for (const node of findAll(tree, ({ ids = [] }) => ids.length > 0)) {
    const [id] = node.ids!;
    const title = node.type === "section" ? plainText(node.children[0]) : undefined;
    if (title !== undefined) add(`doc ${name}`, id, title);
    for (const label of node.labels ?? []) add(`ref ${label}`, id, title);
    if (node.type === "term") add(`term ${plainText(node).toLowerCase()}`, id);
    if (node.type === "apiEntry") add(`py ${node.name}`, id);
  }
}

/** An author may name a document by its source, by the page that it will become, or by neither. */
function documentName(path: string): string {
  return realLocation(path.replace(/\.(?:re?st|stx?|txt|html?|md)$/i, ""));
}

function linkToPart(link: LinkNode, source: Source, targets: Targets): void {
  const place = parseAddress(link.url);
  if (!place?.path) return;
  const key = `doc ${documentName(pathFrom(source, place.path))}`;
  const found = targets.get(`${key}#${place.anchor}`) ?? targets.get(key);
  if (found !== undefined) Object.assign(link, { url: found.url, targetId: found.url.slice(1) });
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
