// Builds a site in memory, and builds it again after a change without reading every file again.
import { type Reads, recordReads, repeatReads } from "../../files/reads.ts";
import { loadAutodoc, loadMarkdown, loadSourceFinder } from "../sources/load.ts";
import type { Source } from "../sources/sources.ts";
import { FileChanges } from "./file_changes.ts";
import { type SiteFiles, siteFiles } from "./files.ts";
import { intersphinxFiles, inventoryOf } from "./inventory_files.ts";
import type { SiteOptions } from "./options.ts";
import { planSite, type Site } from "./plan.ts";
import { type Reading, SourceReader } from "./reading.ts";
import type { Inventory } from "../links/inventory.ts";

/** One build of a site. */
export interface BuiltSite extends SiteFiles {
  site: Site;
}

/** The sources of a site, and what finding them took and said. */
interface Found {
  sources: Source[];
  inventories: Inventory[];
  reads: Reads;
  /** Repeats each problem, warning and error, so that every build reports the same. */
  messages: (() => void)[];
}

export class SiteBuilder {
  /** What the last build read or looked for, even if it failed. Only a change to these matters. */
  reads: Reads = { files: new Set(), lookups: new Set() };
  readonly #paths: readonly string[];
  readonly #options: SiteOptions;
  readonly #reader: SourceReader;
  #found: Found | undefined;
  /** The sources for the build that has begun. Each build reads Python for autodoc anew. */
  #sources: readonly Source[] = [];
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
    // A project's `conf.py` and the docstrings in its documents may come from any Python file.
    if (changes.hasPython) this.#settings = "";
    if (changes.hasPython || (this.#found && changes.affect(this.#found.reads))) {
      this.#found = undefined;
    }
    this.#reader.forget((reads) => changes.affect(reads));
  }

  /** Begins a build. It gives what a new builder would, and must end before the next begins. */
  async findSources(): Promise<readonly Source[]> {
    this.reads = { files: new Set(), lookups: new Set() };
    if (this.#found !== undefined) {
      this.#recording(() => repeatReads(this.#found!.reads));
      for (const say of this.#found.messages) say();
    }
    const { sources } = this.#found ??= await this.#find();
    const settings = JSON.stringify([sources[0]?.project], withEntries);
    if (settings !== this.#settings) this.#reader.forgetDocuments();
    this.#settings = settings;
    return this.#sources = await loadAutodoc(sources, this.#options);
  }

  /** Reads and plans the sources that `findSources` has just found. */
  plan(purpose: "build" | "check"): { site: Site; reading: Reading } {
    const inventories = [...this.#options.inventories ?? [], ...this.#found!.inventories];
    return this.#recording(() => {
      const reading = this.#reader.read(this.#sources);
      return { reading, site: planSite(reading, { ...this.#options, inventories }, purpose) };
    });
  }

  /** Goes through all the stages. The result is undefined if no source could be found. */
  async build(checkSources?: (sources: readonly Source[]) => void): Promise<BuiltSite | undefined> {
    const sources = await this.findSources();
    checkSources?.(sources);
    if (sources.length === 0) return undefined;
    const { site } = this.plan("build");
    return { site, ...await this.#recording(() => siteFiles(site, this.#options)) };
  }

  async #find(): Promise<Found> {
    const messages: Found["messages"] = [];
    const kept = <Message>(hear?: (message: Message) => void) =>
      hear && ((message: Message) => {
        messages.push(() => hear(message));
        hear(message);
      });
    const { onProblem, onWarning, onError } = this.#options;
    const listeners = {
      onProblem: kept(onProblem),
      onWarning: kept(onWarning),
      onError: kept(onError),
    };
    const options = { ...this.#options, ...listeners };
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
    return { sources, inventories: await Promise.all(files.map(inventoryOf)), reads, messages };
  }

  /** Adds what some work reads to `reads`, also if it throws. */
  #recording<Result>(work: () => Result): Result {
    return recordReads(work, this.reads).result;
  }
}

function withEntries(_key: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
