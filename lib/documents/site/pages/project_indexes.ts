// The pages that Sphinx adds to a manual: the general index and the index of modules.
import { surveyOf } from "../../links/survey.ts";
import { entryIn } from "../../links/target_index.ts";
import type { ProjectSettings } from "../../sources/project/settings.ts";
import {
  bulletList,
  codeNode,
  joinInline,
  link,
  listItem,
  paragraph,
  section,
  table,
  textNode,
} from "../../tree/build.ts";
import type { ListItemNode, TreeNode } from "../../tree/nodes.ts";
import { withBlocks } from "../nodes.ts";
import { finishLater, indexPage, linkTo, newPage, type Page, sortNaturally } from "../page.ts";
import type { SitePaths } from "../site_paths.ts";

const SYMBOLS = "Symbols";

/** One of the places that a line of the index leads to. */
interface Mention {
  page: Page;
  anchor: string;
  isMain: boolean;
}

/** The mentions of a term by subterm. Those of the term itself are under the empty string. */
type Term = Map<string, Mention[]>;

/** Makes the indexes that the settings ask for and that no document stands in for, by name. */
export function projectIndexes(
  documents: readonly Page[],
  paths: SitePaths,
  settings: ProjectSettings,
): Map<string, Page> {
  const indexes = new Map<string, Page>();
  function add(name: string, title: string, blocks: (page: Page) => TreeNode[]): void {
    const place = paths.placeOf(name);
    if (!paths.isFree(place.path)) return;
    const page = newPage({ ...indexPage(paths.claim(place.path, "an index"), title), ...place });
    finishLater(page, () => withBlocks(page.draft, blocks(page)));
    indexes.set(name, page);
  }
  if (settings.html_use_index) add("genindex", "Index", (page) => generalIndex(documents, page));
  const modules = documents.flatMap((page) =>
    surveyOf(page.draft).definitions.filter(({ type }) => type === "py:module")
      .map(({ name, id, title }) => ({ page, name, anchor: id, synopsis: title ?? "" }))
  );
  if (settings.html_domain_indices && modules.length > 0) {
    add("py-modindex", "Python Module Index", (index) => {
      const keyOf = (name: string) => {
        const prefix = settings.modindex_common_prefix.filter((one) => name.startsWith(one))
          .sort((one, other) => other.length - one.length)[0] ?? "";
        return name.slice(prefix.length) || name;
      };
      const unique = [...new Map(modules.map((one) => [one.name, one])).values()];
      const rows = sortNaturally(unique, ({ name }) => keyOf(name)).map((one) => [
        [linkTo(one.page, index, codeNode(one.name), one.anchor)],
        [textNode(one.synopsis)],
      ]);
      return [table(["Module", "Summary"], rows, ["site-listing", "site-modules"])];
    });
  }
  return indexes;
}

function generalIndex(documents: readonly Page[], index: Page): TreeNode[] {
  const byLetter = new Map<string, ListItemNode[]>([[SYMBOLS, []]]);
  for (const [name, term] of sortNaturally([...termsIn(documents)], ([name]) => name)) {
    const below = sortNaturally([...term].filter(([subterm]) => subterm !== ""), ([name]) => name)
      .map(([subterm, mentions]) => listItem(lineFor(subterm, mentions, index)));
    const letter = /^[\p{L}_]/u.exec(name.normalize("NFD"))?.[0].toUpperCase() ?? SYMBOLS;
    entryIn(byLetter, letter, () => []).push(
      listItem(lineFor(name, term.get("") ?? [], index), below),
    );
  }
  const groups = [...byLetter].filter(([, items]) => items.length > 0);
  if (groups.length === 0) return [paragraph([textNode("The index has no entries.")])];
  const letters = groups.map((
    [letter],
  ) => [link(`#${encodeURIComponent(letter)}`, [textNode(letter)])]);
  return [
    paragraph(joinInline(letters, " "), "site-letters"),
    ...groups.map(([letter, items]) =>
      section(letter, 2, [bulletList(items, "site-index")], letter)
    ),
  ];
}

function termsIn(documents: readonly Page[]): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (const page of documents) {
    for (const { ids, indexEntries } of surveyOf(page.draft).indexed) {
      for (const { term, subterm = "", main = false } of indexEntries!) {
        const mention = { page, anchor: ids![0], isMain: main };
        entryIn(entryIn(terms, term, (): Term => new Map()), subterm, () => []).push(mention);
      }
    }
  }
  return terms;
}

/** The words lead to the first place, and numbers to the others. Main places come first, in bold. */
function lineFor(words: string, mentions: readonly Mention[], index: Page): TreeNode[] {
  if (mentions.length === 0) return [textNode(words)];
  const ordered = mentions.toSorted((one, other) => Number(other.isMain) - Number(one.isMain));
  const links = ordered.map(({ page, anchor, isMain }, at) => {
    const text = textNode(at === 0 ? words : `[${at}]`);
    return [linkTo(page, index, isMain ? { type: "strong", children: [text] } : text, anchor)];
  });
  return joinInline(links, ", ");
}
