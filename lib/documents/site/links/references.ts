// Finds what a reference by name stands for: `:ref:`, `:doc:`, `:term:` or a Python name.
import { type Destination, namesInScope, parseAddress, rolesOf } from "../../links/references.ts";
import { quote } from "../../../text/wording.ts";
import type { CrossReferenceNode } from "../../tree/nodes.ts";
import { addressOf, topFrom } from "../addresses.ts";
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
/** Intersphinx lets the other project's name come first, as in `python:tutorial/index`. */
const OTHER_PROJECT = /^[\w.-]+:/;

export class References {
  readonly #context: LinkContext;
  /** The docstrings' references to a manual that led nowhere. */
  readonly #unanswered: [CrossReferenceNode, Page][] = [];
  /** Whether any reference has led from a document to the API, or the other way. */
  #manualIsTheirs = false;

  constructor(context: LinkContext) {
    this.#context = context;
  }

  /** Looks in the site, then in the inventories, and reports a reference that is surely dead. */
  resolve(node: CrossReferenceNode, page: Page): Destination | undefined {
    const roles = rolesOf(node), isDocstring = page.kind === "module";
    for (const role of roles) {
      const target = this.#findInSite(role, node, page);
      if (target === undefined) continue;
      const leadsToApi = this.#context.reference?.hasModuleAt(target.path) ?? false;
      this.#manualIsTheirs ||= leadsToApi !== isDocstring;
      return { url: addressOf(target, page.path), title: target.title };
    }
    const link = roles.map((role) => this.#findElsewhere(role, node, page)).find(Boolean);
    if (link !== undefined || node.implicit) return link;
    if (!isDocstring) this.#reportDead(node, page);
    // Python's own check has the dead names in docstrings.
    else if (NOUNS.has(node.role)) this.#unanswered.push([node, page]);
  }

  /** Docstrings refer to their package's manual, so they are judged only if it is in the site. */
  judgeDocstrings(): void {
    if (!this.#manualIsTheirs) return;
    for (const [node, page] of this.#unanswered) this.#reportDead(node, page);
  }

  #findInSite(role: string, node: CrossReferenceNode, page: Page): Target | undefined {
    const { documents, targets, reference } = this.#context;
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

  #findElsewhere(role: string, node: CrossReferenceNode, page: Page): Destination | undefined {
    const { inventories, reference } = this.#context;
    if (inventories.length === 0) return undefined;
    const names = [node.target, node.target.replace(OTHER_PROJECT, "")];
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

  #reportDead(node: CrossReferenceNode, page: Page): void {
    const { problems, reference } = this.#context;
    const { role, target } = node, noun = NOUNS.get(role);
    if (role === "ref" && SPHINX_LABELS.has(target)) return;
    // A module that is named alone need not be ours.
    if (role === "py:mod" && !target.includes(".")) return;
    const message = `no such ${noun ?? "Python name"}: ${quote(target)}`;
    if (role === "doc" && OTHER_PROJECT.test(target)) {
      const hint = "to link to another project, give its objects.inv with --inventory";
      return problems.report("dead-link", message, node, page, hint);
    }
    if (role === "doc") return problems.reportPath("dead-link", message, node, page, target);
    const isSure = noun
      ? !problems.isPartial(page)
      : reference?.lookup(node, page).status === "missing";
    if (isSure) problems.report("dead-link", message, node, page);
  }
}
