// Links the references by name, such as `:ref:`, `:doc:` and `:func:`, and reports the dead ones.
import { counted, quote } from "../../../text/wording.ts";
import { type Destination, parseAddress } from "../../links/references.ts";
import { linkFor, Resolver, titleFor } from "../../links/resolver.ts";
import type { Target } from "../../links/target_index.ts";
import type { CrossReferenceNode, LinkNode } from "../../tree/nodes.ts";
import type { Page } from "../page.ts";
import { traceName } from "../pages/api_pages.ts";
import type { LinkContext } from "./context.ts";
import { DeadReferences } from "./dead_references.ts";
import { pageTarget } from "./site_targets.ts";

/** Makes the link for a reference, which it is given once the reference's children are done. */
export type MakeLink = (reference: CrossReferenceNode) => LinkNode;

export class References {
  readonly #context: LinkContext;
  readonly #resolver: Resolver<Page>;
  readonly #dead: DeadReferences;
  /** The docstrings' references to a manual that led nowhere. */
  readonly #unanswered: [CrossReferenceNode, Page][] = [];
  /** Whether any reference has led from a document to the API, or the other way. */
  #siteHasPackageManual = false;

  constructor(context: LinkContext) {
    const { api, documents, inventories, project, targets } = context;
    this.#context = context;
    this.#dead = new DeadReferences(context);
    this.#resolver = new Resolver(targets.index, {
      inventories,
      findDocument(path, from) {
        const page = documents.findDocument(path, from);
        return page && pageTarget(page);
      },
      trace: api && ((reference, from) => traceName(api, reference, from)),
      isApi: ({ kind }) => kind === "module",
      search: project ? "sphinx" : "lenient",
      ownTypes: new Map(
        project?.objectTypes.map(({ role, directive }) => [`std:${role}`, `std:${directive}`]),
      ),
      localTypes: project?.settings.intersphinx_disabled_reftypes,
    });
  }

  /** Looks in the site and then in the inventories. A reference that is surely dead is reported. */
  resolve(node: CrossReferenceNode, page: Page): MakeLink | undefined {
    const found = this.find(node, page);
    if (found !== undefined || node.implicit) return found;
    if (page.kind !== "module") this.#dead.report(node, page);
    // Python's own check has the dead names in docstrings.
    else if (["ref", "doc", "term"].includes(node.role)) this.#unanswered.push([node, page]);
  }

  /** The same, but finding nothing is no problem. */
  find(node: CrossReferenceNode, page: Page): MakeLink | undefined {
    const targets = this.#resolver.find(node, page), [target] = targets;
    if (target === undefined) {
      const link = this.#resolver.findElsewhere(node, page);
      return link && ((node) => linkFor(node, this.#fromPage(link, page)));
    }
    if (targets.length > 1 && !node.implicit) this.#reportAmbiguous(node, page, targets);
    this.#siteHasPackageManual ||= (target.home.kind === "module") !== (page.kind === "module");
    this.#checkTitle(node, page, target);
    const number = this.#numberFor(node, page, target);
    return (node) => {
      const { url, targetId } = this.#context.addresses.of(target.home, target.id, page);
      const title = number ?? titleFor(node, target);
      return linkFor(number ? { ...node, titled: false } : node, { url, title }, targetId);
    };
  }

  /** Docstrings refer to their package's manual, so they are judged only if it is in the site. */
  judgeDocstrings(): void {
    if (!this.#siteHasPackageManual) return;
    for (const [node, page] of this.#unanswered) this.#dead.report(node, page);
  }

  #checkTitle(node: CrossReferenceNode, page: Page, target: Target<Page>): void {
    const { problems, project } = this.#context;
    if (!project || node.role !== "ref" || node.titled || target.title !== undefined) return;
    problems.report(
      "untitled-link",
      `the label ${quote(node.target)} marks nothing that has a title`,
      node,
      page,
      {
        name: node.target,
        hint: "give the reference its text, as in :ref:`text <label>`",
        sphinxType: "ref.ref",
      },
    );
  }

  #numberFor(node: CrossReferenceNode, page: Page, target: Target<Page>): string | undefined {
    if (node.role !== "numref" && node.role !== "eq") return undefined;
    const { numbers, problems, project } = this.#context;
    const text = numbers.textOf(node, target);
    if (text !== undefined || project === undefined) return text ?? target.title;
    const hint = project.settings.numfig
      ? "give it a caption, or list its document in a toctree with :numbered:"
      : "set numfig = True in conf.py";
    const details = { name: node.target, hint, sphinxType: `ref.${node.role}` };
    problems.report("dead-link", `${quote(node.target)} has no number`, node, page, details);
    return target.title;
  }

  /** An inventory may describe a site beside this one, as `../other/` does. */
  #fromPage(link: Destination, page: Page): Destination {
    const isRelative = parseAddress(link.url)?.path.startsWith("/") === false;
    return isRelative ? { ...link, url: this.#context.addresses.top(page) + link.url } : link;
  }

  #reportAmbiguous(node: CrossReferenceNode, page: Page, all: readonly Target<Page>[]): void {
    const names = all.slice(0, 3).map(({ name }) => name).join(", ");
    const message = `${quote(node.target)} could mean ${counted(all.length, "object")}: ${names}`;
    this.#context.problems.report("ambiguous-link", message, node, page, {
      name: node.target,
      hint: "the link leads to the first; give more of the name",
      sphinxType: node.role === "any" ? "ref.any" : "ref.python",
    });
  }
}
