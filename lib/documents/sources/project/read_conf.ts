// Reads a project's `conf.py` from the disk, with the modules and packaging files that it refers to.
import { realLocation } from "../../../files/folders.ts";
import { folderOf, pathBelow } from "../../../files/paths.ts";
import { readBytes } from "../../../files/read.ts";
import { fileSystem } from "../../../files/system.ts";
import { statOrNothing } from "../../../files/walk.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import { decodeSource } from "../../python/read/decode.ts";
import { LIMITS, MAX_FILE_LENGTH } from "../../python/read/limits.ts";
import { whyRefused } from "../boundary.ts";
import type { ReadOptions } from "../options.ts";
import type { DocumentProblem } from "../problems.ts";
import type { Host } from "./conf/context.ts";
import { Evaluator } from "./conf/evaluator.ts";
import { type Arguments, Unknown, type Value } from "./conf/values.ts";
import { isFile, isFolder, pathIn, plainSource, textIn } from "./disk.ts";
import type { Packaging } from "./packaging.ts";
import type { ObjectType, Project } from "./project.ts";
import { applyDefinitions, type Gap, readSettings } from "./read_settings.ts";
import { asPlain, asText, bounded } from "./setting_kinds.ts";

/** What `conf.py` decides about a project. */
export type Conf = Pick<Project, "settings" | "objectTypes" | "tags" | "importRoots" | "confValue">;

export function readConf(
  root: string,
  path: string,
  packaging: Packaging,
  options: ReadOptions,
): Conf {
  const report = (problem: DocumentProblem) => options.onProblem?.({ ...problem, source: path });
  const { define = {} } = options;
  let version: [string | undefined] | undefined;
  const evaluator: Evaluator = new Evaluator(hostFor(root, path, packaging, () => {
    if (version !== undefined) return version[0];
    // Working it out may ask for it again.
    version = [undefined];
    return version[0] = define.release ?? define.version ??
      packaging.version((name) => evaluator.valueOf(name));
  }));
  const names = evaluator.readConf(absolutePath(path), confText(path, report));
  applyDefinitions(names, define, (message, hint) => {
    options.onWarning?.({ source: path, message, hint });
  });
  const argumentsOf = (name: string) =>
    evaluator.calls.filter((call) => call.name === name).map(({ given }) => given);
  const extensions = new Set(readSettings(names).settings.extensions);
  for (const name of extensions) evaluator.setUpExtension(name);
  for (const { positional: [name] } of argumentsOf("app.setup_extension")) {
    if (typeof name === "string") extensions.add(name);
  }
  if (extensions.size > 0) names.set("extensions", [...extensions]);
  for (const name of ["version", "release"]) {
    const found = names.get(name) instanceof Unknown && evaluator.host.version();
    if (found) names.set(name, found);
  }
  if (names.get("project") instanceof Unknown && packaging.name) {
    names.set("project", packaging.name);
  }

  const { settings, gaps } = readSettings(names);
  evaluator.problems.forEach(report);
  for (const name of evaluator.unreadImports) {
    const message = `the settings in ${quote(name)} are not read, since it is not in the project`;
    const hint = "give those that matter with -D";
    report({ code: "unknown-setting", message, hint, name, line: 1, column: 1 });
  }
  // One -D supplies the version, and with it the release and a title that shows either.
  const lacksVersion = gaps.find(({ name }) => name === "release" || name === "version");
  for (const gap of gaps) {
    if (lacksVersion && gap !== lacksVersion && /^(?:version|release|html_title)$/.test(gap.name)) {
      continue;
    }
    report(problemOf(gap, evaluator.lines.get(gap.name) ?? 1));
  }

  const defaults = new Map(
    argumentsOf("app.add_config_value").map(({ positional: [name, value] }) => [name, value]),
  );
  const added = evaluator.importFolders.map((folder) => pathBelow(absolutePath(root), folder))
    .flatMap((below) => below === undefined ? [] : [pathIn(root, below)]).filter(isFolder);
  return {
    settings,
    objectTypes: [
      ...argumentsOf("app.add_object_type").flatMap((given) => objectTypeOf(given, true)),
      ...argumentsOf("app.add_crossref_type").flatMap((given) => objectTypeOf(given, false)),
    ],
    tags: new Set(argumentsOf("tags.add").flatMap(({ positional: [tag] }) => asText(tag) ?? [])),
    importRoots: [...new Set([...added, ...packaging.importRoots])],
    confValue(name) {
      const value: Value | undefined = names.has(name) ? names.get(name) : defaults.get(name);
      return value === undefined ? undefined : asPlain(bounded(value), () => {});
    },
  };
}

function confText(path: string, report: (problem: DocumentProblem) => void): string {
  if ((statOrNothing(path)?.size ?? 0) > MAX_FILE_LENGTH) {
    throw new StructuredTextError("limit", LIMITS.file, { source: path });
  }
  return plainSource(decodeSource(readBytes(path), undefined, report));
}

/** With `/` on every system, and with the last name as it is even if that is a link. */
function absolutePath(path: string): string {
  const folder = folderOf(path);
  const real = isFolder(path)
    ? realLocation(path)
    : `${realLocation(folder)}/${path.slice(folder.length)}`;
  return fileSystem().isWindows ? real.replaceAll("\\", "/") : real;
}

function hostFor(root: string, conf: string, packaging: Packaging, version: Host["version"]): Host {
  const folder = absolutePath(folderOf(conf) || ".");
  const installed = [...packaging.importRoots.map(absolutePath), folder];
  return {
    folder,
    version,
    read: (path) => textIn(root, path),
    exists: (path) => whyRefused(path, root) ? undefined : statOrNothing(path) !== undefined,
    findModule: (name, added) =>
      [...added, ...installed].map((top) => `${top}/${name.replaceAll(".", "/")}`)
        .flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`]).find(isFile),
  };
}

function problemOf({ name, isPartial }: Gap, line: number): DocumentProblem {
  const message = `${isPartial ? "part of " : ""}the setting ${quote(name)} can't be worked out`;
  const hint = `conf.py is never run; write the value out, or give -D ${name}=VALUE`;
  return { code: "unknown-setting", message, hint, name, line, column: 1 };
}

function objectTypeOf({ positional, named }: Arguments, describes: boolean): ObjectType[] {
  const [directive, role, indexTemplate = ""] = ["directivename", "rolename", "indextemplate"]
    .map((name, at) => asText(positional[at] ?? named.get(name) ?? null));
  return directive && role ? [{ directive, role, indexTemplate, describes }] : [];
}
