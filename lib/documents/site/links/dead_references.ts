// Decides whether a reference that leads nowhere is a problem, and words the problem.
import { quote } from "../../../text/wording.ts";
import { bareName, domainOf, typesOf } from "../../links/roles.ts";
import { BUILTINS } from "../../python/resolve/builtins.ts";
import type { ProjectSettings } from "../../sources/project/settings.ts";
import type { CrossReferenceNode } from "../../tree/nodes.ts";
import type { Page } from "../page.ts";
import { traceName } from "../pages/api_pages.ts";
import type { LinkContext } from "./context.ts";
import { nitpickIgnorer } from "./nitpick.ts";

/** The roles whose targets must exist, and what each names. */
const NOUNS = new Map([
  ["ref", "label"],
  ["numref", "label"],
  ["doc", "document"],
  ["term", "glossary term"],
  ["eq", "equation"],
]);
/** In a project, Sphinx warns of these too. It warns of the rest only if it is `nitpicky`. */
const PROJECT_NOUNS = new Map([
  ["std:option", "option"],
  ["std:keyword", "keyword"],
  ["any", "label, document or object"],
]);
/** Sphinx defines these itself, so nothing is amiss in a manual that uses them. */
const SPHINX_LABELS = new Set(["genindex", "modindex", "py-modindex", "search"]);
/** Intersphinx lets the other project's name come first, as in `python:tutorial/index`. */
const OTHER_PROJECT = /^([\w.-]+):/;

export class DeadReferences {
  readonly #context: LinkContext;
  /** The projects in `intersphinx_mapping` whose inventories are not at hand, in lower case. */
  readonly #unread: ReadonlySet<string>;
  #isIgnored: ((reference: CrossReferenceNode) => boolean) | undefined;

  constructor(context: LinkContext) {
    this.#context = context;
    const read = new Set(context.inventories.map(({ name }) => name));
    const mapped = [...context.project?.settings.intersphinx_mapping.keys() ?? []];
    this.#unread = new Set(mapped.filter((one) => !read.has(one)).map((one) => one.toLowerCase()));
  }

  report(node: CrossReferenceNode, page: Page): void {
    const { problems, project, targets } = this.#context;
    const { role, target: name } = node;
    if (role === "ref" && SPHINX_LABELS.has(name)) return;
    if (role === "citation") {
      const hint = `add ${quote(`.. [${name}] text`)}`;
      const details = { name, hint, sphinxType: "ref.ref" };
      return problems.report(
        "missing-target",
        `there is no note ${quote(`[${name}]`)}`,
        node,
        page,
        details,
      );
    }
    const noun = NOUNS.get(role) ?? (project && PROJECT_NOUNS.get(role));
    const isSure = project
      ? this.#wouldSphinxWarn(node, noun !== undefined, project.settings)
      : this.#isSurelyDead(node, noun !== undefined, page);
    if (!isSure) return;
    const domain = domainOf(role), sphinxType = `ref.${role.slice(role.indexOf(":") + 1)}`;
    const message = `no such ${noun ?? (domain === "py" ? "Python name" : role)}: ${quote(name)}`;
    const details = { name, sphinxType };
    if (role === "doc" && OTHER_PROJECT.test(name) && !project) {
      const hint = "to link to another project, give its objects.inv with --inventory";
      return problems.report("dead-link", message, node, page, { ...details, hint });
    }
    if (role === "doc") return problems.reportPath("dead-link", message, node, page, details);
    const kind = domain === "std" ? typesOf(role)?.[0] ?? "" : domain;
    const suggestion = problems.suggest(name, () => targets.index.all(kind).map((one) => one.name));
    const hint = suggestion === undefined && this.#unread.size > 0
      ? "it may be in a project whose inventory is missing"
      : undefined;
    problems.report("dead-link", message, node, page, { ...details, suggestion, hint });
  }

  #isSurelyDead(node: CrossReferenceNode, mustExist: boolean, page: Page): boolean {
    const { api, problems, inventories } = this.#context;
    const { role, target, inventory } = node;
    if (inventory !== undefined) return inventories.length > 0;
    if (mustExist) return role === "doc" || !problems.isPartial(page);
    // A module that is named with no dot may be defined elsewhere.
    if (role === "py:mod" && !target.includes(".")) return false;
    const isPython = role === "any" || domainOf(role) === "py";
    return isPython && api !== undefined && traceName(api, node, page).status === "missing";
  }

  #wouldSphinxWarn(
    node: CrossReferenceNode,
    mustExist: boolean,
    settings: ProjectSettings,
  ): boolean {
    const { role, target, inventory } = node;
    const other = (inventory ?? OTHER_PROJECT.exec(target)?.[1])?.toLowerCase();
    if (other === "" ? this.#unread.size > 0 : this.#unread.has(other ?? "")) return false;
    if (!settings.nitpicky) return mustExist || inventory !== undefined;
    if ((this.#isIgnored ??= nitpickIgnorer(settings))(node)) return false;
    if (mustExist || inventory !== undefined) return true;
    const name = bareName(node), [top] = name.split(".");
    if (domainOf(role) === "py" && (BUILTINS.has(name) || top === "typing")) return false;
    // With an inventory missing, only a name in one of the project's own modules can be judged.
    return this.#unread.size === 0 || this.#context.targets.index.named("py", top).length > 0;
  }
}
