// The index of a site's targets, and the page that holds each anchor.
import { compareText } from "../../../text/order.ts";
import { quote } from "../../../text/wording.ts";
import { type Definition, lineOf, shortened, surveyOf } from "../../links/survey.ts";
import { entryIn, type Target, TargetIndex } from "../../links/target_index.ts";
import type { ProjectSettings } from "../../sources/project/settings.ts";
import { slug, UniqueNames } from "../../tree/slugs.ts";
import { findAll } from "../../tree/walk.ts";
import { documentOf, type Page } from "../page.ts";
import { type OutlineEntry, type OutlineHeading, outlineOf } from "../pages/outline.ts";
import type { LinkProblems } from "./problems.ts";
import { anchorsIn, isRawHtml } from "./raw_html.ts";

/** An id, and the page that has it. `title` is that of its section, if it is one's. */
export interface PageAnchor {
  page: Page;
  anchor: string | undefined;
  title?: string;
}

const inSphinx = new WeakMap<Definition[], Definition[]>();

export class SiteTargets {
  readonly index: TargetIndex<Page>;
  readonly #pages: readonly Page[];
  readonly #settings: ProjectSettings | undefined;
  readonly #rawHtml: boolean;
  /** Each document's own page, and the parts that were split from it. */
  readonly #pagesOf = new Map<Page, Page[]>();
  /** For each document that a link has led into, its anchors by every name that they go by. */
  readonly #anchors = new Map<Page, Map<string, PageAnchor>>();

  /** `settings` is there in a Sphinx project. */
  constructor(pages: readonly Page[], settings: ProjectSettings | undefined, rawHtml: boolean) {
    this.#pages = pages;
    this.#settings = settings;
    this.#rawHtml = rawHtml;
    this.index = new TargetIndex(settings ? "last" : "first");
    // Sphinx reads documents in the order of their names.
    const ordered = settings ? pages.toSorted((a, b) => compareText(a.name, b.name)) : pages;
    const labelsSections = settings?.extensions.includes("sphinx.ext.autosectionlabel");
    for (const page of ordered) {
      entryIn(this.#pagesOf, documentOf(page), () => []).push(page);
      const { definitions } = surveyOf(page.draft);
      this.index.add(
        page,
        settings
          ? entryIn(inSphinx, definitions, () => definitions.flatMap(asInSphinx))
          : definitions,
      );
      if (labelsSections && page.origin) this.index.add(page, sectionLabels(page, settings!));
    }
  }

  /** Lets a label lead to a whole page, unless a document defines that label. */
  addPageLabel(name: string, page: Page, title = page.title): void {
    this.index.add(page, [{ type: "std:label", name, title, alias: true, node: page.draft }]);
  }

  /**
   * Finds an anchor in a document, which may have been split. With `byHeading`, the name may also
   * be a heading's text or GitHub's anchor for it.
   */
  findAnchor(name: string, document: Page, byHeading: boolean): PageAnchor | undefined {
    const anchors = this.#anchorsOf(documentOf(document));
    const byId = anchors.get(`id ${name}`);
    if (byId !== undefined || !byHeading) return byId;
    return anchors.get(`slug ${slug(name)}`) ?? anchors.get(`words ${wordsOf(name)}`);
  }

  #anchorsOf(document: Page): ReadonlyMap<string, PageAnchor> {
    return entryIn(this.#anchors, document, () => {
      const anchors = new Map<string, PageAnchor>(), slugs = new UniqueNames();
      for (const page of this.#pagesOf.get(document) ?? []) {
        const { ids, referrers } = surveyOf(page.draft);
        const inHtml = this.#rawHtml ? referrers.filter(isRawHtml).flatMap(anchorsIn) : [];
        for (const anchor of [...ids, ...inHtml]) anchors.set(`id ${anchor}`, { page, anchor });
        for (const [{ node, title }] of sectionsIn(outlineOf(page.draft))) {
          const place = { page, anchor: node.ids?.[0], title };
          for (const anchor of node.ids ?? []) anchors.set(`id ${anchor}`, { ...place, anchor });
          anchors.set(`slug ${slugs.claim(slug(title))}`, place);
          entryIn(anchors, `words ${wordsOf(title)}`, () => place);
        }
      }
      return anchors;
    });
  }

  /** A project hears of every name that is defined twice. Otherwise only a label in use counts. */
  reportRepeats(problems: LinkProblems): void {
    const { repeats } = this.index;
    if (repeats.length === 0) return;
    const used = this.#settings ? undefined : new Set(
      this.#pages.flatMap(({ draft }) => surveyOf(draft).referrers)
        .flatMap((node) =>
          node.type === "crossReference" && node.role === "ref" ? node.target : []
        ),
    );
    for (const { kept, dropped } of repeats) {
      const { type, name, node, home } = dropped, isLabel = type === "std:label";
      // Within one document, the parser has reported a label already.
      if (isLabel && kept.home.origin === home.origin) continue;
      if (used ? !isLabel || !used.has(name) : type === "std:cmdoption") continue;
      const noun = isLabel ? "label" : type.slice(type.indexOf(":") + 1);
      const message = `the ${noun} ${quote(name)} is also in ${kept.home.origin?.path}`;
      const isMade = isLabel && ![kept, dropped].every((one) => one.node.labels?.includes(name));
      problems.report(isLabel ? "repeated-label" : "repeated-object", message, node, home, {
        name,
        hint: "references lead to that one",
        sphinxType: isMade ? `autosectionlabel.${home.name}` : undefined,
      });
    }
  }
}

/** A whole page as a target. */
export function pageTarget(page: Page): Target<Page> {
  const { name, title, draft } = page;
  return { type: "std:doc", name, title: shortened(title), node: draft, home: page };
}

/**
 * Sphinx leads a label to the id made from it, and takes a list's first term as its title.
 * A citation is a label too.
 */
function asInSphinx(definition: Definition): Definition | Definition[] {
  const { type, name, node, id, title } = definition;
  if (type === "std:citation") {
    return [definition, { type: "std:label", name: name.toLowerCase(), id, node, alias: true }];
  }
  if (type !== "std:label") return definition;
  const own = name.replace(/[^a-z\d]+/g, "-").replace(/^[-\d]+|-$/g, "");
  const isList = node.type === "definitionList" || node.type === "fieldList";
  const [term] = isList ? findAll(node, ({ type }) => type === "term" || type === "fieldName") : [];
  const shown = term ? shortened(lineOf(term)) : title;
  return { ...definition, id: node.ids!.includes(own) ? own : id, title: shown };
}

/** The label that the extension autosectionlabel gives each section. */
function sectionLabels(page: Page, settings: ProjectSettings): Definition[] {
  const prefix = settings.autosectionlabel_prefix_document ? `${documentOf(page).name}:` : "";
  return [...sectionsIn(outlineOf(page.draft))]
    .filter(([, level]) => level <= (settings.autosectionlabel_maxdepth || Infinity))
    .flatMap(([{ node, title }]) => {
      const shown = (prefix + title).toLowerCase(), typed = withPlainMarks(shown);
      const label = { type: "std:label", name: typed, id: node.ids?.[0], title, node };
      // The author may have typed the curly quotes or dashes too.
      return typed === shown ? label : [label, { ...label, name: shown, alias: true }];
    });
}

/** Undoes smart quotes, dashes and ellipses. */
function withPlainMarks(text: string): string {
  return text.replace(/[‘’‚]/g, "'").replace(/«\s?|\s?»|[“”„]/g, '"').replaceAll("–", "--")
    .replaceAll("—", "---").replaceAll("…", "...");
}

/** Each section with its level, from 1. */
function* sectionsIn(
  entries: readonly OutlineEntry[],
  level = 1,
): Iterable<[OutlineHeading, number]> {
  for (const entry of entries) {
    if (entry.kind === "section") yield [entry, level];
    if ("children" in entry) yield* sectionsIn(entry.children, level + 1);
  }
}

/** A wiki's link to a heading may drop its punctuation. */
function wordsOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}
