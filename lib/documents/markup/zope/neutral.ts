import type { RootNode } from "../../tree/nodes.ts";
import { markPlain } from "../../tree/plain.ts";
import type { MarkupOptions } from "./options.ts";
import { parseMarkup } from "./parse.ts";
import { convertRoot } from "./to_neutral.ts";

/**
 * Parses Zope's markup into the neutral tree. Sections get ids, `[name]` becomes a link to its
 * target, and with none it becomes a cross-reference, as `#name#` does.
 */
export function parseZope(text: string, options: MarkupOptions = {}): RootNode {
  return markPlain(convertRoot(parseMarkup(text, options), options));
}
