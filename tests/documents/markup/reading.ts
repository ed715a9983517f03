// Reads reStructuredText with Sphinx's rules, and picks from the tree what the tests look at.
import { readTree } from "../../../lib/documents/markup/read.ts";
import { RST } from "../../../lib/documents/markup/rst/grammar.ts";
import { findAll, plainText } from "../../../lib/documents/tree/walk.ts";

/** Reads the lines as a document of a project. `files` holds what it may include. */
export function read(lines, { files = {}, ...settings } = {}) {
  const problems = [];
  const tree = readTree(RST, [lines].flat().join("\n"), {
    mode: "sphinx",
    onProblem: (problem) => problems.push(problem),
    include: (source) => ({ source, text: files[source] }),
    ...settings,
  });
  const nodes = [...findAll(tree, () => true)];
  const ofType = (type) => nodes.filter((node) => node.type === type);
  return {
    tree,
    problems,
    ofType,
    texts: (type) => ofType(type).map((node) => plainText(node)),
    ids: nodes.flatMap(({ ids = [] }) => ids),
    declared: nodes.flatMap(({ declarations = [] }) =>
      declarations.map(({ type, name, id }) => `${type} ${name} #${id}`)
    ),
    indexed: nodes.flatMap(({ indexEntries = [] }) =>
      indexEntries.map(({ term, subterm, main }) =>
        `${main ? "!" : ""}${term}${subterm ? ` > ${subterm}` : ""}`
      )
    ),
    references: ofType("crossReference").map((node) =>
      `${node.role} ${node.target} = ${plainText(node)}`
    ),
  };
}
