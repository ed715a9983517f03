// Finds what a reference by name stands for: `:ref:`, `:doc:`, `:term:` or a Python name.
import { type Destination, namesInScope } from "../../doc/links.ts";
import { quote } from "../../text/wording.ts";
import type { CrossReferenceNode } from "../../tree/nodes.ts";
import { addressOf, parseAddress, topFrom } from "../addresses.ts";
import type { GivenFolders } from "../given_folders.ts";
import { findInInventories, type Inventory } from "../inventory.ts";
import type { Page } from "../page.ts";
import type { Reference } from "../pages/python.ts";
import type { Documents } from "./documents.ts";
import type { LinkProblems } from "./problems.ts";
import type { Target, Targets } from "./targets.ts";

/** What links are resolved against. */
export interface LinkContext {
  documents: Documents;
  folders: GivenFolders;
  targets: Targets;
  problems: LinkProblems;
  reference: Reference | undefined;
  inventories: readonly Inventory[];
}

const NOUNS = new Map([["ref", "label"], ["doc", "document"], ["term", "glossary term"]]);
/** Sphinx defines these itself, so nothing is amiss in a manual that uses them. */
const SPHINX_LABELS = new Set(["genindex", "modindex", "py-modindex", "search"]);

/** Looks in the site, then in the inventories, and reports a reference that is surely dead. */
export function resolveReference(
  node: CrossReferenceNode,
  page: Page,
  context: LinkContext,
): Destination | undefined {
  const roles = node.role === "any" ? ["ref", "doc", "term", "py"] : [node.role.split(":")[0]];
  for (const role of roles) {
    const target = findInSite(role, node, page, context);
    if (target) return { url: addressOf(target, page.path), title: target.title };
  }
  for (const role of roles) {
    const link = findElsewhere(role, node, page, context);
    if (link) return link;
  }
  if (!node.implicit) reportDead(node, page, context);
}

function findInSite(
  role: string,
  node: CrossReferenceNode,
  page: Page,
  { documents, targets, reference }: LinkContext,
): Target | undefined {
  switch (role) {
    case "ref":
      return targets.labels.get(node.target.toLowerCase()) ?? reference?.indexCalled(node.target);
    case "term": {
      const term = targets.terms.get(node.target.toLowerCase());
      return term && { ...term, title: undefined };
    }
    case "doc":
      return documents.find(node.target, page);
    case "py": {
      const byHand = namesInScope(node).map((name) => targets.objects.get(name)).find(Boolean);
      const found = byHand ? undefined : reference?.lookup(node, page);
      return found?.status === "documented" ? reference!.placeOf(found.object) : byHand;
    }
  }
}

function findElsewhere(
  role: string,
  node: CrossReferenceNode,
  page: Page,
  { inventories, reference }: LinkContext,
): Destination | undefined {
  if (inventories.length === 0) return undefined;
  // Intersphinx lets the other project's name come first, as in `python:tutorial/index`.
  const names = [node.target, node.target.replace(/^[\w.-]+:/, "")];
  const found = role === "py" ? reference?.lookup(node, page) : undefined;
  if (found?.status === "hidden") return undefined;
  if (found?.status === "external") names.unshift(found.name);
  const link = names.map((name) => findInInventories(inventories, name, role)).find(Boolean);
  if (link === undefined) return undefined;
  // An inventory may describe a site beside this one, as `../other/` does.
  const isRelative = parseAddress(link.url)?.path.startsWith("/") === false;
  const url = isRelative ? topFrom(page.path) + link.url : link.url;
  return { url, title: role === "ref" || role === "doc" ? link.title : undefined };
}

function reportDead(node: CrossReferenceNode, page: Page, context: LinkContext): void {
  const { documents, problems, reference } = context;
  const noun = NOUNS.get(node.role);
  // Docstrings refer to a manual that may not be among the sources, and Python's own check has
  // their dead names.
  if (page.kind === "module" && (noun === undefined || documents.pages.length === 0)) return;
  if (node.role === "ref" && SPHINX_LABELS.has(node.target)) return;
  const message = `no such ${noun ?? "Python name"}: ${quote(node.target)}`;
  if (node.role === "doc") problems.reportPath("dead-link", message, node, page, node.target);
  else if (noun ? !problems.isPartial(page) : reference?.lookup(node, page).status === "missing") {
    problems.report("dead-link", message, node, page);
  }
}
