// Reads other projects' inventories from files. Nothing is ever fetched.
import { isInside } from "../../files/folders.ts";
import { folderOf, joinPath } from "../../files/paths.ts";
import { readBytes } from "../../files/read.ts";
import { statOrNothing } from "../../files/walk.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import { type Inventory, parseInventory } from "../links/inventory.ts";
import { parseAddress } from "../links/references.ts";
import type { ReadOptions } from "../sources/options.ts";
import type { Project } from "../sources/project/project.ts";

/** Reads an `objects.inv` file. `url` is the address of the site that it describes. */
export async function readInventory(path: string, url: string): Promise<Inventory> {
  return await inventoryOf({ path, url, bytes: readBytes(path) });
}

/** The bytes of an inventory, and the address of the site that it describes. */
export interface InventoryFile {
  path: string;
  url: string;
  bytes: Uint8Array;
  /** Its key in `intersphinx_mapping`. */
  name?: string;
}

/** Unpacks a project's inventories. With `onError`, a damaged one is reported and left out. */
export async function inventoriesOf(
  files: readonly InventoryFile[],
  { onError }: ReadOptions,
): Promise<Inventory[]> {
  const inventories: Inventory[] = [];
  for (const file of files) {
    try {
      inventories.push(await inventoryOf(file));
    } catch (error) {
      if (onError === undefined || !(error instanceof StructuredTextError)) throw error;
      onError(error);
    }
  }
  return inventories;
}

async function inventoryOf({ path, url, bytes, name }: InventoryFile): Promise<Inventory> {
  try {
    return { ...await parseInventory(bytes, url), name };
  } catch (error) {
    throw withPlace(error, { source: path });
  }
}

/**
 * Reads the inventory of each project in `intersphinx_mapping`, from `_inventories/NAME.inv` or from
 * a local file that the mapping names. One warning says how to download those that are missing.
 */
export function intersphinxFiles(project: Project, { onWarning }: ReadOptions): InventoryFile[] {
  const inFolder = (path: string) => joinPath(folderOf(project.conf) || ".", path);
  const files: InventoryFile[] = [], missing: string[] = [], commands: string[] = [];
  for (const [name, { url, inventories }] of project.settings.intersphinx_mapping) {
    const usual = inFolder(`_inventories/${name}.inv`);
    const path = [usual, ...inventories.filter((one) => parseAddress(one)).map(inFolder)]
      .find((one) => statOrNothing(one)?.isFile && isInside(project.root, one));
    if (path !== undefined) {
      files.push({ path, url, name, bytes: readBytes(path) });
      continue;
    }
    const address = [...inventories, url.replace(/\/?$/, "/objects.inv")]
      .find((one) => /^https?:\/\//i.test(one));
    missing.push(name);
    if (address !== undefined && /^[\w-][\w.-]*$/.test(name)) {
      commands.push(`curl -fL --create-dirs -o ${forShell(usual)} ${forShell(address)}`);
    }
  }
  if (missing.length > 0) {
    onWarning?.({
      source: project.conf,
      message: `there are no links to ${missing.join(", ")}, since nothing is fetched`,
      hint: commands.length > 0 ? `download the inventories: ${commands.join("; ")}` : undefined,
    });
  }
  return files;
}

/** A word that a shell takes as it is, and that `curl` does not take for an option. */
function forShell(word: string): string {
  const safe = word.replace(/^-/, "./-");
  return /^[\w./:@%+,=-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", "'\\''")}'`;
}
