// Opens a Sphinx project: finds its `conf.py`, its packages and its documents.
import { orFileError } from "../../../files/file_error.ts";
import { isInside } from "../../../files/folders.ts";
import { folderOf, foldersAbove, joinPath } from "../../../files/paths.ts";
import { fileSystem } from "../../../files/system.ts";
import { StructuredTextError } from "../../../text/error.ts";
import type { ReadOptions } from "../options.ts";
import { checkRequest, findSources, type Source } from "../sources.ts";
import { isFolder } from "./disk.ts";
import { findDocuments } from "./documents.ts";
import { findConf, isHostedWithDirectoryUrls } from "./find_conf.ts";
import { hasPackaging, readPackaging, sitePackagesIn } from "./packaging.ts";
import type { Project } from "./project.ts";
import { readConf } from "./read_conf.ts";
import { finisherFor, readingSettings } from "./reading.ts";
import type { ProjectSettings } from "./settings.ts";

/** With the option `project`, the documents of the project at the one path. Else as `findSources`. */
export function findProjectSources(paths: readonly string[], options: ReadOptions = {}): Source[] {
  if (!options?.project) return findSources(paths, options);
  checkRequest(paths, options);
  if (paths.length !== 1) {
    throw new StructuredTextError("invalid-option", `a project is one folder, not ${paths.length}`);
  }
  const project = openProject(paths[0], options), sources = findDocuments(project, options);
  if (sources.length > 0) return sources;
  const suffixes = [...project.settings.source_suffix.keys()].join(", ");
  throw new StructuredTextError("empty-input", `no document in it ends in ${suffixes}`, {
    source: project.sourceFolder,
    hint: "see source_suffix and exclude_patterns in conf.py",
  });
}

export function openProject(root: string, options: ReadOptions): Project {
  if (!orFileError("read", root, () => fileSystem().stat(root)).isDirectory) {
    const hint = "give the folder of its repository";
    throw new StructuredTextError("invalid-option", "a project is a folder", {
      source: root,
      hint,
    });
  }
  const conf = findConf(root, options.conf), sourceFolder = folderOf(conf).slice(0, -1) || ".";
  if (!isInside(root, sourceFolder)) {
    const reason = `it is not below ${root}, the folder that was given`;
    throw new StructuredTextError("invalid-option", reason, { source: conf });
  }
  // In a repository of several packages, the manual's own is the nearest.
  const home = foldersAbove(conf).find((one) => isInside(root, one) && hasPackaging(one)) ?? root;
  const read = readConf(root, conf, readPackaging(root, home), options);
  const { directoryUrls = false, pythonPath = [] } = options;
  if (!directoryUrls && isHostedWithDirectoryUrls(root)) {
    const message = "Read the Docs builds this project with dirhtml, whose addresses differ";
    const hint = "keep them with the `directoryUrls` option";
    options.onWarning?.({ source: root, message, hint });
  }
  const above = joinPath(root, "..");
  if (!hasPackaging(home) && isInside(sourceFolder, root) && hasPackaging(above)) {
    const message = "only what is below this folder is read, so its package is not";
    options.onWarning?.({ source: root, message, hint: "give the folder above it" });
  }
  const environments = [...new Set([home, root])].flatMap(sitePackagesIn);
  const project = {
    ...read,
    root,
    conf,
    sourceFolder,
    dependencyRoots: [...pythonPath.filter(isFolder), ...environments],
    title: titleOf(read.settings),
    encoding: encodingOf(read.settings),
    directoryUrls,
  };
  return { ...project, reading: readingSettings(project), finish: finisherFor(project) };
}

function encodingOf({ source_encoding: name }: ProjectSettings): string | undefined {
  return name && !/^utf[-_]?8/i.test(name) ? name.replaceAll("_", "-") : undefined;
}

function titleOf({ html_title, project, release }: ProjectSettings): string {
  return html_title || [project, release, "documentation"].filter(Boolean).join(" ");
}
