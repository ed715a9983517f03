// Finds a project's documents, by its suffixes and its patterns.
import { isInside, realLocation } from "../../../files/folders.ts";
import { folderOf, joinPath, nameOf } from "../../../files/paths.ts";
import { listFolder, statOrNothing } from "../../../files/walk.ts";
import type { Dialect, ReadOptions } from "../options.ts";
import { isOutputFolder } from "../bystanders.ts";
import { mayFollowLink, type Source, unlessItFails } from "../sources.ts";
import { normalized } from "./conf/paths.ts";
import { isFile, pathIn } from "./disk.ts";
import { matcherFor } from "./patterns.ts";
import type { Project } from "./project.ts";

/** What Sphinx leaves out of every project. */
const NEVER_SOURCES = ["**/_sources", "_sources", "*.lproj/**"];
const MYST_EXTENSIONS = /^myst_(?:parser|nb)$|^(?:recommonmark|m2r2?|sphinx_mdinclude)$/;

export function findDocuments(project: Project, options: ReadOptions): Source[] {
  const { sourceFolder: root, settings } = project;
  const served = [settings.templates_path, settings.html_static_path, settings.html_extra_path];
  const isExcluded = matcherFor([
    ...NEVER_SOURCES,
    ...settings.exclude_patterns,
    ...served.flat().map(normalized),
  ]);
  const isIncluded = matcherFor(settings.include_patterns);
  const dialects = dialectsBySuffix(project), sources = new Map<string, Source>();

  const followed = new Set<string>();
  /** A link to a folder is followed once, and not if it leads back to one that the walk is in. */
  function mayEnterLink(path: string, above: readonly string[]): boolean {
    const link = joinPath(realLocation(folderOf(path)), nameOf(path));
    if (followed.has(link) || above.some((folder) => isInside(path, folder))) return false;
    followed.add(link);
    return mayFollowLink(path, project.root, options);
  }

  function walk(folder: string, above: readonly string[]): void {
    const here = pathIn(root, folder.slice(0, -1));
    for (const entry of unlessItFails(here, options, () => listFolder(here)) ?? []) {
      const below = folder + entry.name, path = pathIn(root, below);
      if (entry.name.startsWith(".") || isExcluded(below)) continue;
      if (entry.isDirectory || (entry.isSymlink && statOrNothing(path)?.isDirectory)) {
        const mayEnter = !entry.isSymlink || mayEnterLink(path, [...above, here]);
        const isForeign = isOutputFolder(path) || isFile(joinPath(path, "pyvenv.cfg"));
        if (mayEnter && !isForeign) walk(`${below}/`, [...above, here]);
        continue;
      }
      const [suffix, dialect] = dialects.find(([one]) => below.endsWith(one)) ?? [];
      if (dialect === undefined || !isIncluded(below)) continue;
      if (!entry.isFile && !(entry.isSymlink && mayFollowLink(path, project.root, options))) {
        continue;
      }
      const name = below.slice(0, -suffix!.length), rival = sources.get(name);
      const source = { path, root, dialect, isNamed: false, project };
      // Of two files with one name, Sphinx reads the one whose suffix is listed first.
      const [kept, dropped] = [source, ...rival ? [rival] : []].sort((a, b) => rank(a) - rank(b));
      sources.set(name, kept);
      const message = `passed over, since ${kept.path} makes the same page`;
      if (dropped) options.onWarning?.({ source: dropped.path, message });
    }
  }
  const rank = ({ path }: Source) => dialects.findIndex(([suffix]) => path.endsWith(suffix));
  walk("", []);
  return [...sources.values()];
}

function dialectsBySuffix({ settings }: Project): [string, Dialect][] {
  const parsers = new Map(settings.source_suffix);
  if (settings.extensions.some((name) => MYST_EXTENSIONS.test(name))) {
    parsers.set(".md", "markdown");
  }
  return [...parsers].filter(([suffix]) => suffix !== "" && suffix !== ".ipynb")
    .map(([suffix, parser]) => [suffix, /markdown|myst/.test(parser) ? "markdown" : "rst"]);
}
