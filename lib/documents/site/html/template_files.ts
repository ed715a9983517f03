// Finds the files beside a template that it links to, such as a style sheet and its fonts.
import { orNothing } from "../../../files/file_error.ts";
import { isInside } from "../../../files/folders.ts";
import { folderOf as folderOnDisk, joinPath } from "../../../files/paths.ts";
import { readText } from "../../../files/read.ts";
import { statOrNothing } from "../../../files/walk.ts";
import { folderOf, resolvePath } from "../addresses.ts";
import type { CopiedFile } from "../output.ts";

const ROOT_SLOT = /^\{\{ *root *\}\}\/?/;
/** An attribute that holds addresses: its start, then its value in one of three forms. */
const ATTRIBUTE =
  /(\s(href|src|srcset|poster)\s*=\s*)("[^"]*"|'[^']*'|(?:\{\{ *\w+ *\}\}|[^\s"'>])+)/gi;
/** What leads up to an address in CSS, and the address. */
const CSS_ADDRESS = /(url\(\s*["']?|@import\s*["'])((?:\{\{ *\w+ *\}\}|[^"'()\n])+)/gi;
/** One of the addresses in a `srcset`, with what stands before it. */
const SRCSET_ADDRESS = /((?:^|,)\s*)((?:\{\{ *\w+ *\}\}|[^\s,])+)/g;

export interface LinkedFiles {
  /** The template, with `{{root}}` before each address of a copy, so that it works on every page. */
  template: string | undefined;
  copies: CopiedFile[];
}

/** An address that names no file in the template's folder is left as it is. */
export function linkedFiles(template?: string, templatePath?: string): LinkedFiles {
  if (template === undefined || templatePath === undefined) return { template, copies: [] };
  const folder = folderOnDisk(templatePath);
  const copies = new Map<string, CopiedFile>();

  /** Adds the file that an address names, as seen from the site's folder `from`. */
  function add(address: string, from: string): boolean {
    const path = sitePathOf(address, from);
    if (path === undefined) return false;
    if (copies.has(path)) return true;
    const file = joinPath(folder, path);
    if (!statOrNothing(file)?.isFile || !isInside(folder, file)) return false;
    copies.set(path, { path, copyOf: file });
    const css = /\.css$/i.test(path) ? orNothing(() => readText(file)) ?? "" : "";
    for (const [, , inner] of css.matchAll(CSS_ADDRESS)) add(inner, folderOf(path));
    return true;
  }

  function rooted(_: string, before: string, address: string): string {
    const bare = address.replace(ROOT_SLOT, "");
    return before + (add(bare, "") ? `{{root}}${bare}` : address);
  }

  const rewritten = template.replace(CSS_ADDRESS, rooted)
    .replace(ATTRIBUTE, (_, start: string, name: string, quoted: string) => {
      const [, mark, value] = /^(["']?)([^]*?)\1$/.exec(quoted)!;
      const isList = name.toLowerCase() === "srcset";
      const changed = isList ? value.replace(SRCSET_ADDRESS, rooted) : rooted("", "", value);
      return start + mark + changed + mark;
    });
  return { template: rewritten, copies: [...copies.values()] };
}

/** The path that a relative address names. Undefined if it is hidden or lies above the top. */
function sitePathOf(address: string, from: string): string | undefined {
  const encoded = address.trim().replace(/[?#][^]*/, "");
  if (encoded === "" || /^(?:[a-z][\w+.-]*:|\/)/i.test(encoded)) return undefined;
  const path = resolvePath(`./${from}`, orNothing(() => decodeURIComponent(encoded)) ?? encoded);
  return /(?:^|\/)\.|\\/.test(path) ? undefined : path;
}
