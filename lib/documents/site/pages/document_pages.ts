// Gives each document and record a page, and the page its place in the site.
import { lineOf } from "../../links/survey.ts";
import { entryIn } from "../../links/target_index.ts";
import type { Project } from "../../sources/project/project.ts";
import { isDraft } from "../../sources/read_document.ts";
import { section } from "../../tree/build.ts";
import type { RootNode } from "../../tree/nodes.ts";
import { childrenOf } from "../../tree/walk.ts";
import { folderOf, nameOf, withoutExtension } from "../addresses.ts";
import type { GivenFolders } from "../given_folders.ts";
import { titleSection } from "../nodes.ts";
import { newPage, type Page } from "../page.ts";
import type { SourceDocument } from "../reading.ts";
import type { SitePaths } from "../site_paths.ts";

/** The Markdown files that serve as a folder's index where it has none, the better first. */
const OTHER_INDEXES = [/^_index\.(?:md|markdown)$/i, /^readme\.(?:md|markdown)$/i];

const titledTrees = new WeakMap<RootNode, RootNode>();

/** A page for each document that is not a draft. */
export function documentPages(
  all: readonly SourceDocument[],
  folders: GivenFolders,
  paths: SitePaths,
  project: Project | undefined,
): Map<Page, SourceDocument> {
  const documents = all.filter((document) => !isDraft(document));
  const origins = documents.map(({ source }) => folders.originOf(source.path)!);
  const names = pageNames(origins.map(({ file }) => folders.sitePathOf(file)!), project);
  return new Map(documents.map((document, at) => {
    const { tree, source } = document, name = names[at];
    const title = document.title || nameOf(withoutExtension(source.path.replaceAll("\\", "/")));
    const kind = tree.dialect === "st" ? "record" : "document";
    const place = paths.placeOf(name);
    paths.claim(place.path, source.path);
    const page = newPage({
      ...place,
      kind,
      title,
      draft: project ? tree : withTitle(tree, title),
      fields: kind === "record" || document.fields.length > 0
        ? document.fields
        : openingFields(tree),
      origin: origins[at],
    });
    return [page, document];
  }));
}

/** The name of the page for each of some files, which are given by their places in the site. */
export function pageNames(files: readonly string[], project: Project | undefined): string[] {
  if (project !== undefined) {
    const suffixes = [...project.settings.source_suffix.keys()];
    return files.map((file) => {
      const suffix = suffixes.find((one) => one !== "" && file.endsWith(one));
      return suffix ? file.slice(0, -suffix.length) : withoutExtension(file);
    });
  }
  // A server looks for a folder's index in lower case.
  const names = files.map((file) => withoutExtension(file).replace(/(?<=^|\/)index$/i, "index"));
  const taken = new Set(names);
  for (const pattern of OTHER_INDEXES) {
    files.forEach((file, at) => {
      const index = `${folderOf(file)}index`;
      if (pattern.test(nameOf(file)) && !taken.has(index)) taken.add(names[at] = index);
    });
  }
  return names;
}

/** A document that has no heading gets its title as one. */
function withTitle(tree: RootNode, title: string): RootNode {
  if (tree.children.some(({ type }) => type === "section")) return tree;
  return entryIn(titledTrees, tree, () => ({
    ...tree,
    children: [section(title, 1, tree.children)],
  }));
}

/** The fields that open a document, such as `:Author:`, before or straight after its title. */
function openingFields(tree: RootNode): [string, string][] {
  const list = [tree.children[0], titleSection(tree)?.children[1]].find((node) =>
    node?.type === "fieldList"
  );
  const fields = list ? childrenOf(list).map(childrenOf) : [];
  return fields.map(([name, value]) => [lineOf(name), lineOf(value)]);
}
