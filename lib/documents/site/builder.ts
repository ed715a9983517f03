// Builds a site in memory, and builds it again after a change without reading every file again.
import { type Reads, recordReads, repeatReads } from "../../files/reads.ts";
import type { Inventory } from "../links/inventory.ts";
import { loadAutodoc, loadMarkdown, loadReaders, loadSourceFinder } from "../sources/load.ts";
import { readFields } from "../sources/markdown_page.ts";
import type { Source } from "../sources/sources.ts";
import { FileChanges } from "./file_changes.ts";
import { loadFileLister, type SiteFiles } from "./files.ts";
import { intersphinxFiles, inventoriesOf } from "./inventory_files.ts";
import { Messages } from "./messages.ts";
import type { SiteOptions } from "./options.ts";
import { planSite, type Site } from "./plan.ts";
import { type Reading, type SiteReaders, SourceReader } from "./reading.ts";

/** One build of a site. */
export interface BuiltSite extends SiteFiles {
  site: Site;
}

/** The sources of a site, and what finding them took and said. */
interface Found {
  sources: Source[];
  readers: SiteReaders;
  inventories: Inventory[];
  reads: Reads;
  messages: Messages;
}

export class SiteBuilder {
  /** What the last build read or looked for. Only a change to these can alter the site. */
  reads: Reads = { files: new Set(), lookups: new Set() };
  readonly #paths: readonly string[];
  readonly #options: SiteOptions;
  readonly #reader: SourceReader;
  #found: Found | undefined;
  /** The found sources with autodoc, which keeps the Python that it has read. */
  #sources: readonly Source[] | undefined;
  /** The documents that were saved since the last build. One may now be the first to need autodoc. */
  readonly #saved = new Set<Source>();
  /** Stands for the settings with which the kept documents were read. */
  #settings = "";

  /** `options` must have been through `settleOptions`. Each build reports all its problems to them. */
  constructor(paths: readonly string[], options: SiteOptions) {
    this.#paths = paths;
    this.#options = options;
    this.#reader = new SourceReader(options);
  }

  /** Says that files or folders have been saved, made, removed or renamed since the last build. */
  noteChanges(paths: Iterable<string>): void {
    const changes = new FileChanges(paths, this.reads);
    const found = this.#found;
    this.#reader.forget((reads) => changes.affect(reads));
    const documents = found?.sources.filter(({ dialect }) => dialect !== "python") ?? [];
    const saved = changes.onlySaved(documents);
    if (found !== undefined && changes.affect(found.reads)) {
      this.#found = undefined;
      // Not all that `conf.py` says shows in the project's settings.
      if (found.sources[0]?.project && changes.affectFiles(found.reads)) this.#settings = "";
    }
    const hasMetFaults = this.#sources?.some(({ autodoc }) => autodoc?.hasMetFaults);
    if (saved === undefined || hasMetFaults || this.#found === undefined) this.#sources = undefined;
    for (const source of saved ?? []) this.#saved.add(source);
  }

  /** Begins a build. It gives what a new builder would, and must end before the next begins. */
  async findSources(): Promise<readonly Source[]> {
    this.reads = { files: new Set(), lookups: new Set() };
    if (this.#found !== undefined) {
      this.#recording(() => repeatReads(this.#found!.reads));
      this.#found.messages.repeat();
    }
    const { sources } = this.#found ??= await this.#find();
    if (this.#sources === undefined || this.#sources === sources) {
      const unseen = this.#sources ? [...this.#saved] : sources;
      this.#sources = await loadAutodoc(sources, this.#options, unseen);
    }
    this.#saved.clear();
    // Whether autodoc can find a name depends on which Python files were given.
    const python = sources.filter(({ dialect }) => dialect === "python").map(({ path }) => path);
    const hasAutodoc = this.#sources !== sources;
    const settings = JSON.stringify([sources[0]?.project, hasAutodoc && python], withEntries);
    if (settings !== this.#settings) this.#reader.forgetDocuments();
    this.#settings = settings;
    return this.#sources;
  }

  /** Reads and plans the sources that `findSources` has just found. */
  plan(purpose: "build" | "check"): { site: Site; reading: Reading } {
    const inventories = [...this.#options.inventories ?? [], ...this.#found!.inventories];
    return this.#recording(() => {
      const reading = this.#reader.read(this.#sources!, this.#found!.readers);
      return { reading, site: planSite(reading, { ...this.#options, inventories }, purpose) };
    });
  }

  /** Goes through all the stages. The result is undefined if no source could be found. */
  async build(checkSources?: (sources: readonly Source[]) => void): Promise<BuiltSite | undefined> {
    const earlier = this.reads;
    try {
      const sources = await this.findSources();
      checkSources?.(sources);
      if (sources.length === 0) return undefined;
      const listFiles = await loadFileLister(this.#options);
      const { site } = this.plan("build");
      return { site, ...await this.#recording(() => listFiles(site)) };
    } catch (error) {
      // The results of the last good build are still kept, so its files still matter.
      this.#recording(() => repeatReads(earlier));
      throw error;
    }
  }

  async #find(): Promise<Found> {
    const messages = new Messages(), options = messages.keptFor(this.#options);
    const find = await loadSourceFinder(options);
    const { result: { found, files }, reads } = this.#recording(() =>
      recordReads(() => {
        const found = find(this.#paths, options), project = found[0]?.project;
        return { found, files: project ? intersphinxFiles(project, options) : [] };
      })
    );
    const sources = await loadMarkdown(
      found,
      options,
      (work) => this.#recording(() => recordReads(work, reads).result),
    );
    const readers: SiteReaders = { ...await loadReaders(sources, options), readFields };
    if (sources.some(({ dialect }) => dialect === "python")) {
      readers.readPackages = (await import("./packages.ts")).readPackages;
    }
    return { sources, readers, inventories: await inventoriesOf(files, options), reads, messages };
  }

  /** Adds what some work reads to `reads`, also if it throws. */
  #recording<Result>(work: () => Result): Result {
    return recordReads(work, this.reads).result;
  }
}

function withEntries(_key: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
