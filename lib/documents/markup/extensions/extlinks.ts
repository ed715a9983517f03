// sphinx.ext.extlinks: a role for each pattern of addresses that a project names.

import { link, textNodes } from "../../tree/build.ts";
import type { Role } from "../model/document.ts";
import { splitTitle } from "../roles/references.ts";
import type { Extension } from "./extension.ts";

export interface ExtlinksSettings {
  extlinks: ReadonlyMap<string, readonly [address: string, caption: string | null]>;
}

export function extlinks(settings: ExtlinksSettings): Extension {
  const roles = Array.from(settings.extlinks, ([name, [address, caption]]): [string, Role] => [
    name.toLowerCase(),
    (_, raw) => {
      const { title, target } = splitTitle(raw), url = filled(address, target);
      return link(url, textNodes(title ?? (caption === null ? url : filled(caption, target))));
    },
  ]);
  return { roles: Object.fromEntries(roles) };
}

/** Puts a text in the place of `%s`. With no `%s`, the pattern is a prefix, as before Sphinx 4. */
function filled(pattern: string, text: string): string {
  const at = [...pattern.matchAll(/%[s%]/g)].find(([code]) => code === "%s")?.index ??
    pattern.length;
  const [before, after] = [pattern.slice(0, at), pattern.slice(at + 2)];
  return before.replaceAll("%%", "%") + text + after.replaceAll("%%", "%");
}
