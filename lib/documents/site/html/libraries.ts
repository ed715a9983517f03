// Loads the libraries for code and mathematics, as far as a site's pages need them.
import type { RootNode } from "../../tree/nodes.ts";
import { eachNode } from "../../tree/walk.ts";
import { loadGrammar } from "./code/grammars.ts";
import { grammarNeededBy } from "./highlight.ts";
import { loadMathematics } from "./mathematics.ts";

/** The trees whose libraries have been loaded. */
const READY = new WeakSet<RootNode>();

/**
 * Resolves to the error if a library can't be loaded, as when Deno has yet to download it and is
 * offline. The pages can still be written, with their code and formulas as typed.
 */
export async function loadLibraries(trees: readonly RootNode[]): Promise<Error | undefined> {
  const fresh = trees.filter((tree) => !READY.has(tree));
  const grammars = new Set<string>();
  let hasMathematics = false;
  for (const tree of fresh) {
    eachNode(tree, (node) => {
      if (node.type === "math" || node.type === "inlineMath") hasMathematics = true;
      const grammar = node.type === "code" && grammarNeededBy(node.value, node.lang);
      if (grammar) grammars.add(grammar);
    });
  }
  const loads = [...Array.from(grammars, loadGrammar), hasMathematics && loadMathematics()];
  const failed = (await Promise.allSettled(loads)).find((load) => load.status === "rejected");
  if (failed === undefined) fresh.forEach((tree) => READY.add(tree));
  return (failed as PromiseRejectedResult | undefined)?.reason;
}
