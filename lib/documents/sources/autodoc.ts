// Gives documents the expander of their `auto*` directives, and does its reading of files.
import { folderOf, namesOf } from "../../files/paths.ts";
import { readBytes } from "../../files/read.ts";
import { type Reads, recordReads, repeatReads } from "../../files/reads.ts";
import { statOrNothing } from "../../files/walk.ts";
import { StructuredTextError } from "../../text/error.ts";
import type { Use } from "../markup/model/context.ts";
import { Expander, type Listener } from "../python/autodoc/expander.ts";
import type { ModuleFinder } from "../python/autodoc/objects/importer.ts";
import type { Data } from "../python/autodoc/summary/expressions.ts";
import type { Templates } from "../python/autodoc/summary/pages.ts";
import { sourceAddress } from "../python/layout/source_links.ts";
import type { ApiObject } from "../python/resolve/api.ts";
import { whyRefused } from "./boundary.ts";
import { ModuleLocator } from "./modules.ts";
import type { ReadOptions } from "./options.ts";
import { isFile, pathIn, textIn } from "./project/disk.ts";
import type { Project } from "./project/project.ts";
import { DEFAULT_SETTINGS } from "./project/settings.ts";
import { moduleNames } from "./read_python.ts";
import {
  type Autodoc,
  type Expansion,
  hasPythonToRead,
  type Source,
  unlessItFails,
} from "./sources.ts";

/** With no `conf.py` to say so, docstrings may be in Google's or NumPy's style. */
const WITHOUT_PROJECT = { ...DEFAULT_SETTINGS, extensions: ["sphinx.ext.napoleon"] };
/** A template can list its own page again, each time one folder further down. */
const MAX_PAGES = 20_000;
const MAX_PATH_LENGTH = 1000;
/** A package that makes its functions at run time would otherwise draw a warning for each. */
const MAX_WARNINGS = 10;

/** The same sources, with autodoc for each document if there is any Python source for it to read. */
export function withAutodoc(sources: readonly Source[], options: ReadOptions): readonly Source[] {
  const python = sources.filter(({ dialect, stream }) => dialect === "python" && !stream);
  if (!hasPythonToRead(sources, options)) return sources;
  const autodoc = new SharedAutodoc(sources[0]?.project, python);
  return sources.map((source) => source.dialect === "python" ? source : { ...source, autodoc });
}

/** What is kept from one document to the next. */
interface Memory {
  expander: Expander;
  /** All that has been read so far. Which of it a document needed is not told apart. */
  reads: Reads;
  /** Each warning that has been given, and the path of the document that drew it. */
  warnings: Map<string, string>;
  pages: Set<string>;
}

class SharedAutodoc implements Autodoc {
  hasMetFaults = false;
  readonly #project: Project | undefined;
  readonly #python: readonly Source[];
  #memory: Memory | undefined;
  /** Those of the document being read, which hears of the faults in the modules that it needs. */
  #options: ReadOptions = {};

  constructor(project: Project | undefined, python: readonly Source[]) {
    this.#project = project;
    this.#python = python;
  }

  forDocument(source: Source, options: ReadOptions): Expansion {
    // A document that is read again, in a rebuild, draws its warnings again.
    for (const [message, path] of this.#memory?.warnings ?? []) {
      if (path === source.path) this.#memory!.warnings.delete(message);
    }
    const generated: Source[] = [];
    let memory: Memory | undefined;
    const listener: Listener = {
      onUnread(at, message, hint) {
        const { warnings } = memory!;
        if (warnings.has(message) || warnings.size > MAX_WARNINGS) return;
        if (warnings.set(message, source.path).size > MAX_WARNINGS) {
          message += "; more like it are not listed";
        }
        options.onWarning?.({ source: `${at.source ?? source.path}:${at.number}`, message, hint });
      },
      onPage: (name, text) => addPage(source, name, text, memory!.pages, generated),
    };
    const expand = (use: Use) => {
      this.#options = options;
      const { expander, reads } = memory = this.#memory ??= this.#open();
      return recordReads(() => expander.expand(use, listener), reads).result;
    };
    return {
      expand,
      textOf: (file) => memory?.expander.textOf(file),
      finish() {
        if (memory) repeatReads(memory.reads);
        return generated;
      },
    };
  }

  #open(): Memory {
    const project = this.#project, { sourceUrl } = this.#options, finder = this.#finder();
    const expander = new Expander({
      finder,
      settings: project?.settings ?? WITHOUT_PROJECT,
      templates: project && templatesOf(project),
      allowsOtherPackages: project === undefined,
      sourceUrl: (object) =>
        sourceUrl && !finder.find(object.module.qualifiedName)?.isDependency
          ? sourceAddress(sourceUrl, project ? fromRoot(project, object) : object)
          : undefined,
    });
    const reads = { files: new Set<string>(), lookups: new Set<string>() };
    return { expander, reads, warnings: new Map(), pages: new Set() };
  }

  #finder(): ModuleFinder {
    const project = this.#project, { pythonPath = [], encoding } = this.#options;
    const locator = new ModuleLocator([
      ...(project?.importRoots ?? []).map((path) => ({ path, isDependency: false })),
      ...(project?.dependencyRoots ?? pythonPath).map((path) => ({ path, isDependency: true })),
    ], filesByName(this.#python));
    const mocked = project?.settings.autodoc_mock_imports ?? [];
    const isMocked = (name: string) => mocked.some((one) => `${name}.`.startsWith(`${one}.`));
    return {
      find: (name) => isMocked(name) ? undefined : locator.find(name),
      submodules: (name) => locator.submodules(name),
      read: (file, isDependency) => {
        const bytes = unlessItFails(
          file,
          this.#options,
          () => readModule(file, isDependency ? undefined : project),
        );
        this.hasMetFaults ||= bytes === undefined;
        return bytes;
      },
      encoding,
      // Without a project, the API reference reports these.
      onProblem: project && ((problem) => {
        this.hasMetFaults = true;
        this.#options.onProblem?.(problem);
      }),
    };
  }
}

/** A module of a project is held to the same boundary as a file that is included. */
function readModule(file: string, project: Project | undefined): Uint8Array {
  if (project && whyRefused(file, project.root)) {
    throw new StructuredTextError("file", "it is a link that leads out of the project");
  }
  if (statOrNothing(file)?.isFile === false) {
    throw new StructuredTextError("file", "it is no regular file");
  }
  return readBytes(file);
}

/** The file of each given module. Of several, the source comes before a stub, and then the first. */
function filesByName(python: readonly Source[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const [file, name] of moduleNames(python)) {
    if (files.get(name)?.endsWith(".pyi") ?? true) files.set(name, file);
  }
  return files;
}

/** An object with its file spelled from the project's root, which is its path in the repository. */
function fromRoot({ root }: Project, object: ApiObject): ApiObject {
  return { ...object, file: namesOf(object.file).slice(namesOf(root).length).join("/") };
}

function templatesOf(project: Project): Templates {
  const { root, sourceFolder, settings } = project, texts = new Map<string, string | undefined>();
  const context = project.confValue("autosummary_context");
  return {
    read(name) {
      if (!texts.has(name)) {
        const files = settings.templates_path.map((one) => pathIn(pathIn(sourceFolder, one), name));
        texts.set(name, files.map((file) => textIn(root, file)).find((text) => text !== undefined));
      }
      return texts.get(name);
    },
    context: typeof context === "object" ? context as Record<string, Data> : {},
  };
}

/** Adds the source of a page that autosummary makes, unless a real file takes its place. */
function addPage(
  parent: Source,
  name: string,
  text: (() => string) | undefined,
  pages: Set<string>,
  generated: Source[],
): boolean {
  const below = namesOf(name[0] === "/" ? parent.root : folderOf(parent.path))
    .slice(namesOf(parent.root).length);
  for (const part of namesOf(name)) {
    if (part !== "..") below.push(part);
    else if (below.pop() === undefined) return false;
  }
  const stem = pathIn(parent.root, below.join("/"));
  const suffixes = parent.project?.settings.source_suffix ?? DEFAULT_SETTINGS.source_suffix;
  if ([...suffixes.keys()].some((suffix) => isFile(stem + suffix))) return true;
  if (text === undefined || stem.length > MAX_PATH_LENGTH) return false;
  if (pages.add(stem).size > MAX_PAGES) {
    throw new StructuredTextError("limit", "autosummary makes more pages than the limit of 20,000");
  }
  const [suffix = ".rst"] = [...suffixes].find(([, parser]) => parser === "restructuredtext") ?? [];
  const { root, project, autodoc } = parent;
  generated.push({
    path: stem + suffix,
    root,
    dialect: "rst",
    isNamed: false,
    project,
    autodoc,
    text: text(),
  });
  return true;
}
