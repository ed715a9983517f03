// Numbers the sections below a `:numbered:` toctree, and figures, tables, listings and equations.
import type { Changes } from "../../links/changes.ts";
import { type Definition, lineOf, surveyOf, titleNodeOf } from "../../links/survey.ts";
import { entryIn } from "../../links/target_index.ts";
import { DEFAULT_SETTINGS, type ProjectSettings } from "../../sources/project/settings.ts";
import { textNode } from "../../tree/build.ts";
import type { CrossReferenceNode, ToctreeNode, TreeNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import type { Page } from "../page.ts";
import { type FigureKind, type OutlineEntry, outlineOf } from "./outline.ts";
import { isListing, type Toctrees } from "./toctrees.ts";

const MAX_NUMBERED_DEPTH = 32;

/** The settings that decide numbers. */
export type NumberSettings = Pick<
  ProjectSettings,
  | "numfig"
  | "numfig_format"
  | "numfig_secnum_depth"
  | "math_numfig"
  | "math_number_all"
  | "math_eqref_format"
  | "html_secnumber_suffix"
>;

/** Outside a project, figures are numbered if any reference asks for a number. */
export function numberSettings(pages: readonly Page[]): NumberSettings {
  const numfig = pages.some(({ kind, draft }) =>
    kind !== "module" &&
    surveyOf(draft).referrers.some((node) =>
      node.type === "crossReference" && node.role === "numref"
    )
  );
  return { ...DEFAULT_SETTINGS, numfig };
}

interface Numbered {
  kind: FigureKind | "section";
  number: readonly number[];
}

export class Numbers {
  readonly #numbers = new Map<TreeNode, Numbered>();
  readonly #nodesOn = new Map<Page, TreeNode[]>();
  readonly #toctrees: Toctrees | undefined;
  readonly #settings: NumberSettings;

  /** `pages` are in reading order. */
  constructor(pages: readonly Page[], toctrees: Toctrees | undefined, settings: NumberSettings) {
    this.#toctrees = toctrees;
    this.#settings = settings;
    const documents = pages.filter(({ kind }) => kind === "document" || kind === "part");
    const done = new Set<Page>();
    for (const toctree of documents.flatMap(({ draft }) => surveyOf(draft).toctrees)) {
      const depth = Math.min(toctree.numbered ?? 0, MAX_NUMBERED_DEPTH);
      if (depth > 0) this.#numberListed(toctree, [0], depth, done);
    }
    this.#numberFigures(documents);
  }

  #set(page: Page, node: TreeNode, numbered: Numbered): void {
    this.#numbers.set(node, numbered);
    entryIn(this.#nodesOn, page, () => []).push(node);
  }

  #placedBy(toctree: ToctreeNode): Page[] {
    const entries = this.#toctrees?.entriesOf(toctree) ?? [];
    return entries.filter(isListing).filter(({ places }) => places).map(({ page }) => page);
  }

  /** `count` is the last number given at this level, and is advanced in place. */
  #numberListed(toctree: ToctreeNode, count: number[], depth: number, done: Set<Page>): void {
    for (const page of this.#placedBy(toctree)) {
      if (done.has(page)) continue;
      done.add(page);
      const visit = (entries: readonly OutlineEntry[], count: number[]): void => {
        for (const entry of count.length > depth ? [] : entries) {
          if (entry.kind === "toctree") this.#numberListed(entry.node, count, depth, done);
          if (entry.kind !== "section") continue;
          count[count.length - 1]++;
          this.#set(page, entry.node, { kind: "section", number: [...count] });
          visit(entry.children, [...count, 0]);
        }
      };
      // A page with no title would add no level, so a long chain of them could exhaust the stack.
      const sections = outlineOf(page.draft).filter(({ kind }) => kind === "section");
      visit(sections, count);
      // The sidebar shows the number too.
      if (sections.length > 0) {
        page.label = this.prefixOf(sections[0].node) + (page.label ?? page.title);
      }
    }
  }

  /** Goes through the documents as a reader would, entering each toctree where it stands. */
  #numberFigures(pages: readonly Page[]): void {
    const { numfig, math_numfig, math_number_all, numfig_secnum_depth } = this.#settings;
    const counts = new Map<string, number>(), entered = new Set<Page>();
    type Step = { page: Page; entry?: OutlineEntry; section: readonly number[] };
    const waiting: Step[] = pages.map((page) => ({ page, section: [] })).reverse();
    const enqueue = (steps: Step[]) => steps.reverse().forEach((step) => waiting.push(step));
    for (let step = waiting.pop(); step !== undefined; step = waiting.pop()) {
      const { page, entry } = step;
      const section = (entry?.kind === "section" && this.#numbers.get(entry.node)?.number) ||
        step.section;
      if (entry === undefined) {
        if (!entered.has(page)) {
          enqueue(outlineOf(page.draft).map((entry) => ({ page, entry, section })));
        }
        entered.add(page);
      } else if ("children" in entry) {
        if (entry.children.length === 0) continue;
        enqueue(entry.children.map((entry) => ({ page, entry, section })));
      } else if (entry.kind === "toctree") {
        enqueue(this.#placedBy(entry.node).map((page) => ({ page, section })));
      } else {
        const isEquation = entry.kind === "equation";
        if (isEquation ? !math_number_all && !hasLabel(entry.node) : !numfig) continue;
        const isOfPage = isEquation && !(numfig && math_numfig);
        const prefix = isOfPage ? [] : section.slice(0, numfig_secnum_depth);
        const series = `${entry.kind} ${isOfPage ? page.path : prefix.join(".")}`;
        counts.set(series, (counts.get(series) ?? 0) + 1);
        this.#set(page, entry.node, { kind: entry.kind, number: [...prefix, counts.get(series)!] });
      }
    }
  }

  /** What stands before a section's title, such as `2.1. `, or nothing. */
  prefixOf(section: TreeNode): string {
    const number = this.#numbers.get(section)?.number.join(".");
    return number === undefined ? "" : number + this.#settings.html_secnumber_suffix;
  }

  /** The text of a `:numref:` or `:eq:`, or undefined if its target has no number. */
  textOf(reference: CrossReferenceNode, { node, title }: Definition): string | undefined {
    const { kind, number: parts } = this.#numbers.get(node) ?? {};
    if (kind === undefined) return undefined;
    const number = parts!.join(".");
    const format = reference.titled ? lineOf(reference) : this.#formatOf(kind);
    return format.replace(
      /%s|\{number\}|\{name\}/g,
      (slot) => slot === "{name}" ? title ?? "" : number,
    );
  }

  #formatOf(kind: Numbered["kind"]): string {
    const { math_eqref_format, numfig_format } = this.#settings;
    if (kind === "equation") return math_eqref_format ?? "({number})";
    return numfig_format.get(kind) ?? DEFAULT_SETTINGS.numfig_format.get(kind)!;
  }

  /** Notes the changes that put a page's numbers into its headings, captions and equations. */
  addChanges(page: Page, changes: Changes): void {
    for (const node of this.#nodesOn.get(page) ?? []) {
      const { kind, number: parts } = this.#numbers.get(node)!, number = parts.join(".");
      if (node.type === "math") {
        changes.set(node, (math) => ({ ...math, number }));
        continue;
      }
      const [name, text] = kind === "section"
        ? ["section-number", this.prefixOf(node)]
        : ["caption-number", `${this.#formatOf(kind).replace("%s", number)} `];
      const mark: TreeNode = { type: "span", classes: [name], children: [textNode(text)] };
      changes.set(
        titleNodeOf(node)!,
        (title) => ({ ...title, children: [mark, ...childrenOf(title)] }) as TreeNode,
      );
    }
  }
}

function hasLabel({ declarations }: TreeNode): boolean {
  return declarations?.some(({ type }) => type === "math:equation") ?? false;
}
