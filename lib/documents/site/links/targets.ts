// Every place in the site that a link can name: anchors, labels, glossary terms and Python objects.
import type { Place } from "../../links/references.ts";
import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { eachNode, lineOf, titleOf } from "../nodes.ts";
import type { Page } from "../page.ts";
import { documentOf } from "./documents.ts";
import type { LinkProblems } from "./problems.ts";
import { anchorsIn, isRawHtml } from "./raw_html.ts";

export interface Target extends Place {
  /** The text for a reference that gives none. */
  title?: string;
  /** For a Python object, its kind. */
  kind?: string;
}

export class Targets {
  readonly labels = new Map<string, Target>();
  readonly terms = new Map<string, Target>();
  /** The Python objects that documents describe by hand. */
  readonly objects = new Map<string, Target>();
  /** For each document, the page that has each of its anchors. */
  readonly #anchors = new Map<Page, Map<string, Page>>();
  readonly #labelOwners = new Map<string, Page>();
  readonly #usedLabels = new Set<string>();
  readonly #repeats: { label: string; node: TreeNode; page: Page }[] = [];

  constructor(pages: readonly Page[], problems: LinkProblems, rawHtml: boolean) {
    for (const page of pages) {
      const anchors = this.#anchors.get(documentOf(page)) ?? new Map<string, Page>();
      this.#anchors.set(documentOf(page), anchors);
      eachNode(page.tree, (node) => {
        if (rawHtml && isRawHtml(node)) anchorsIn(node).forEach((id) => anchors.set(id, page));
        node.ids?.forEach((id) => anchors.set(id, page));
        if (node.ids?.length) this.#addLabels(node, page);
        if (page.kind !== "module") this.#addDefinitions(node, page);
        if (node.type === "crossReference" && node.role === "ref") {
          this.#usedLabels.add(node.target);
        }
      });
    }
    this.#reportRepeats(problems);
  }

  /** The page that has an anchor of a document, which may have been split. */
  pageWith(anchor: string, document: Page): Page | undefined {
    return this.#anchors.get(documentOf(document))?.get(anchor);
  }

  /** A label that two documents have is a problem only if something refers to it. */
  #reportRepeats(problems: LinkProblems): void {
    for (const { label, node, page } of this.#repeats) {
      if (!this.#usedLabels.has(label)) continue;
      const owner = this.#labelOwners.get(label)!.origin?.path;
      const message = `the label ${quote(label)} is also in ${owner}`;
      problems.report("repeated-label", message, node, page, "references lead to that one");
    }
  }

  #addLabels(node: TreeNode, page: Page): void {
    for (const label of node.labels ?? []) {
      const owner = this.#labelOwners.get(label);
      if (owner === undefined) {
        this.#labelOwners.set(label, page);
        this.labels.set(label, { path: page.path, anchor: node.ids![0], title: titleOf(node) });
      } else if (owner.origin !== page.origin) {
        this.#repeats.push({ label, node, page });
      }
    }
  }

  #addDefinitions(node: TreeNode, { path }: Page): void {
    if (node.type === "apiEntry" && node.ids?.length && !this.objects.has(node.name)) {
      this.objects.set(node.name, { path, anchor: node.ids[0], kind: node.kind });
    }
    if (node.type !== "definitionList" || !node.classes?.includes("glossary")) return;
    eachNode(node, (term) => {
      if (term.type !== "term" || !term.ids?.length) return;
      const title = lineOf(term);
      this.terms.set(title.toLowerCase(), { path, anchor: term.ids[0], title });
    });
  }
}
