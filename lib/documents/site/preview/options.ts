import type { SiteOptions } from "../options.ts";

/** How to serve a site, besides how to make it. The file at `templatePath` is read and watched. */
export interface PreviewOptions extends SiteOptions {
  /** The port on 127.0.0.1. By default, a free one. */
  port?: number;
  /** Inventories to read and watch, each with the address of the site that it describes. */
  inventoryFiles?: readonly { path: string; url: string }[];
  /** Hears of each build after the first, with the paths whose change caused it. */
  onRebuild?: (changed: readonly string[]) => void;
}

/** A site that is being served. */
export interface Preview {
  /** The address of its home page, such as `http://127.0.0.1:8000/`. */
  url: string;
  /** Stops serving and watching. */
  close(): Promise<void>;
}
