// What a parser notes for the passes that follow it: targets, references and requests.

import type {
  CrossReferenceNode,
  Declaration,
  LinkNode,
  NodeOf,
  TreeNode,
} from "../../tree/nodes.ts";
import type { SphinxId } from "./names.ts";

/** Where a link leads: to an address, or to wherever a name leads. */
export interface Destination {
  url?: string;
  alias?: string;
}

/** Something that gets an id, and that links can lead to or through. */
export interface Target extends Destination {
  /**
   * A title or an embedded address is `implicit`, and gives way to a name that was declared. A
   * `spare` name is used only if it is free. Only Sphinx's roles find a `term` or an `object`.
   * What is `anonymous` or only `captioned` has no name.
   */
  kind: "explicit" | "implicit" | "spare" | "anonymous" | "term" | "object" | "captioned";
  /** Its normalized name, if it has one. */
  name?: string;
  /** The node that bears its id. */
  node: TreeNode;
  /** What to make its id of, if not of its name. */
  stem?: string;
  /** For an object or a term, the id that Sphinx gives it. */
  sphinxId?: SphinxId;
  /** Its declarations, which are on its node too. The pass tells them their id. */
  declarations?: Declaration[];
  /** Its markup, if that is a block of its own. */
  typed?: string;
  /** Its id, once the pass has made one. */
  id?: string;
  /** Set if a substitution's definition follows it. It then does not share the next target's address. */
  endsChain?: true;
  /** The target with an address that follows it directly, and whose address it shares. */
  next?: Target;
}

/** A node that stands in the tree until a pass has found what it refers to. */
export interface PendingReference<Node extends TreeNode> {
  node: Node;
  /** The markup as typed, which is shown if nothing is found. */
  typed: string;
}

/** A place where a directive asked a pass to make something. */
export interface Request {
  directive: string;
  node: TreeNode;
  options: ReadonlyMap<string, string>;
}

/** What the parser notes for the passes, each kind in source order. */
export interface Notes {
  targets: Target[];
  /** A link with no name is anonymous. */
  links: (PendingReference<LinkNode> & { name?: string })[];
  /** `rank` is the number of targets that came before, on which Sphinx's ids depend. */
  noteReferences:
    (PendingReference<NodeOf<"footnoteReference" | "citationReference">> & { rank?: number })[];
  substitutions: (PendingReference<TreeNode> & { name: string })[];
  crossReferences: CrossReferenceNode[];
  requests: Request[];
}

/** What a substitution stands for. */
export interface Definition {
  nodes: TreeNode[];
  trimsLeft: boolean;
  trimsRight: boolean;
}

export function leadsElsewhere({ url, alias }: Target): boolean {
  return url !== undefined || alias !== undefined;
}
