// A site in memory that is built again when its sources change.
import { readText } from "../../../files/read.ts";
import { Snapshot } from "../../../files/snapshot.ts";
import { StructuredTextError } from "../../../text/error.ts";
import type { Inventory } from "../../links/inventory.ts";
import { type BuiltSite, SiteBuilder } from "../builder.ts";
import { readInventory } from "../inventory_files.ts";
import type { SiteFile } from "../output.ts";
import { checkTemplate } from "../template.ts";
import type { PreviewOptions } from "./options.ts";

const SEARCH_FOLDER = "st-doc/search/";

interface Messages {
  fresh: string[];
  old: string[];
}

export class LiveSite {
  /** How many builds have ended. */
  builds = 0;
  /** What the last build said, as `path:line:column: message`. The one before said the `old` too. */
  messages: Messages = { fresh: [], old: [] };
  readonly snapshot = new Snapshot();
  readonly #paths: readonly string[];
  readonly #options: PreviewOptions;
  /** The template and the inventories, which are settings of the builder and not read by it. */
  readonly #settingFiles: readonly string[];
  #builder: SiteBuilder | undefined;
  /** The last build that gave a site. It is served for as long as later ones fail. */
  #built: BuiltSite | undefined;
  #files = new Map<string, SiteFile>();
  /** The messages of the build before this one, which the caller has heard. */
  #heard = new Set<string>();
  /** The messages of the build that is under way. */
  #pending: Messages = { fresh: [], old: [] };

  constructor(paths: readonly string[], options: PreviewOptions) {
    const { templatePath, inventoryFiles = [] } = options;
    this.#paths = paths;
    this.#options = options;
    this.#settingFiles = inventoryFiles.map(({ path }) => path).concat(templatePath ?? []);
  }

  get hasSite(): boolean {
    return this.#built !== undefined;
  }

  /** One of the site's files, by its path in the site. */
  file(path: string): SiteFile | undefined {
    // The search index takes every page to make, so it waits until someone searches.
    if (path.startsWith(SEARCH_FOLDER) && !this.#files.has(path)) {
      for (const file of this.#built?.searchFiles() ?? []) this.#files.set(file.path, file);
    }
    return this.#files.get(path);
  }

  /** Builds the site. Only the first build throws; a later failure becomes one of the messages. */
  async build(changed: readonly string[]): Promise<void> {
    const start = Date.now();
    this.#heard = new Set([...this.messages.fresh, ...this.messages.old]);
    this.#pending = { fresh: [], old: [] };
    try {
      if (changed.some((path) => this.#settingFiles.includes(path))) this.#builder = undefined;
      this.#builder?.noteChanges(changed);
      this.#builder ??= await this.#newBuilder();
      const built = await this.#builder.build();
      if (built !== undefined) {
        this.#built = built;
        this.#files = new Map(built.files.map((file) => [file.path, file]));
      }
    } catch (error) {
      if (this.builds === 0) throw error;
      this.#fail(
        error instanceof StructuredTextError
          ? error
          : new StructuredTextError("invalid-input", `the build failed: ${error}`, {
            cause: error,
          }),
      );
    } finally {
      this.builds++;
      this.messages = this.#pending;
      this.snapshot.follow(this.#dependencies(), start);
    }
  }

  *#dependencies(): Iterable<string> {
    yield* [...this.#paths, ...this.#settingFiles];
    yield* this.#builder?.reads.files ?? [];
    yield* this.#builder?.reads.lookups ?? [];
    for (const file of this.#files.values()) if ("copyOf" in file) yield file.copyOf;
  }

  async #newBuilder(): Promise<SiteBuilder> {
    const { templatePath, inventoryFiles = [], onProblem, onWarning } = this.#options;
    const template = templatePath === undefined ? this.#options.template : readText(templatePath);
    if (template !== undefined) checkTemplate(template, templatePath);
    const inventories: Inventory[] = [...this.#options.inventories ?? []];
    for (const { path, url } of inventoryFiles) inventories.push(await readInventory(path, url));
    return new SiteBuilder(this.#paths, {
      ...this.#options,
      template,
      inventories,
      onProblem: (problem) => {
        if (this.#options.ignore?.includes(problem.code)) return;
        const { source, line, column } = problem;
        if (this.#say(`${source}:${line}:${column}`, problem)) onProblem?.(problem);
      },
      onWarning: (warning) => this.#say(warning.source, warning) && onWarning?.(warning),
      onError: (error) => this.#fail(error),
    });
  }

  /** Adds a message, and tells whether it is new since the last build. */
  #say(place: string, { message, hint }: { message: string; hint?: string }): boolean {
    const line = `${place}: ${message}${hint ? ` (${hint})` : ""}`;
    this.#pending[this.#heard.has(line) ? "old" : "fresh"].push(line);
    return !this.#heard.has(line);
  }

  #fail(error: StructuredTextError): void {
    const { onError } = this.#options;
    if (onError === undefined && this.builds === 0) throw error;
    // An error keeps text out of the site, so it always comes first.
    this.#pending.fresh.unshift(error.message);
    if (!this.#heard.has(error.message)) onError?.(error);
  }
}
