// Decides when a live site is built again: soon after a file changes, and before a page is served.
import { unrecorded } from "../../../files/reads.ts";
import { statOrNothing } from "../../../files/walk.ts";
import { watchFolders } from "../../../files/watch.ts";
import type { LiveSite } from "./live_site.ts";

/** How long to wait after an event for the rest of the same save, in milliseconds. */
const SETTLING_TIME = 5;
/** How long to wait for a file that is missing or empty, as it is in the middle of many saves. */
const SAVING_TIME = 60;
/** How often to look at the files in any case, since events can be missed. */
const POLLING_TIME = 1000;

export class Rebuilder {
  readonly #site: LiveSite;
  readonly #onRebuild: (changed: readonly string[]) => void;
  readonly #polling = setInterval(() => this.refresh(), POLLING_TIME);
  /** The last look at the files that was asked for. Each waits for the one before. */
  #latest = Promise.resolve();
  #isWaiting = false;
  #isClosed = false;
  #settling: ReturnType<typeof setTimeout> | undefined;
  #watched = "";
  #watcher: { close(): void } | undefined;

  constructor(site: LiveSite, onRebuild: (changed: readonly string[]) => void) {
    this.#site = site;
    this.#onRebuild = onRebuild;
    this.#watch();
  }

  /** Resolves once the site has all the changes that were made before this call. */
  refresh(): Promise<void> {
    // A look that has not begun yet will see these changes too.
    if (this.#isWaiting) return this.#latest;
    this.#isWaiting = true;
    return this.#latest = this.#latest.then(() => {
      this.#isWaiting = false;
      return this.#isClosed ? undefined : this.#rebuildIfChanged();
    });
  }

  close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#polling);
    clearTimeout(this.#settling);
    this.#watcher?.close();
    return this.#latest;
  }

  async #rebuildIfChanged(): Promise<void> {
    const { snapshot } = this.#site;
    let changed = snapshot.changes();
    if (changed.length === 0) return;
    if (changed.some((path) => !unrecorded(() => statOrNothing(path))?.size)) {
      await new Promise((resume) => setTimeout(resume, SAVING_TIME));
      changed = [...new Set([...changed, ...snapshot.changes()])];
    }
    await this.#site.build(changed);
    if (!this.#isClosed) this.#watch();
    this.#onRebuild(changed);
  }

  #watch(): void {
    const folders = [...this.#site.snapshot.folders()].sort(), key = folders.join("\0");
    if (key === this.#watched) return;
    this.#watched = key;
    this.#watcher?.close();
    this.#watcher = watchFolders(folders, () => {
      if (this.#isClosed) return;
      this.#settling ??= setTimeout(() => {
        this.#settling = undefined;
        this.refresh();
      }, SETTLING_TIME);
    });
  }
}
