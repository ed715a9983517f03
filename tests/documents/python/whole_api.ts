import { linkFor } from "../../../lib/documents/links/resolver.ts";
import { ApiLayout } from "../../../lib/documents/python/layout/mod.ts";
import { replaceNodes } from "../../../lib/documents/tree/walk.ts";

/** An API as one tree, with a link for each full name that it or `locate` knows. */
export function layOutApi(api, options = {}) {
  return replaceNodes(new ApiLayout(api, options).whole(options.title), (node) => {
    if (node.type !== "crossReference") return undefined;
    const id = api.objects.get(node.target)?.qualifiedName;
    const url = id ? `#${id}` : options.locate?.(node.target);
    return url && linkFor(node, { url }, id);
  });
}
