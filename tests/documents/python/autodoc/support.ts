import { withAutodoc } from "../../../../lib/documents/sources/autodoc.ts";
import { findProjectSources } from "../../../../lib/documents/sources/project/open.ts";
import { ALL_READERS } from "../../../../lib/documents/sources/all_readers.ts";
import { readDocument, readEachDocument } from "../../../../lib/documents/sources/read_document.ts";
import { childrenOf, findAll, plainText } from "../../../../lib/documents/tree/walk.ts";
import { inFolder } from "../../../support.ts";

/** Removes the first line end of a text, and the margin that its lines share. */
export function dedent(text) {
  const lines = text.replace(/^\n/, "").trimEnd().split("\n");
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(margin)).join("\n") + "\n";
}

/** A line for each signature and each paragraph, indented by the entries that it is in. */
function outline(node, margin = "") {
  const flat = (one) => plainText(one).replace(/\s+/g, " ").trim();
  if (node.type === "apiEntry") {
    return node.children.flatMap((one) =>
      outline(one, one.type === "signature" ? margin : `${margin}  `)
    );
  }
  if (node.type === "field") {
    const [name, body] = node.children;
    return outline(body).map((line) => `${margin}${flat(name)}: ${line}`);
  }
  if (node.type === "tableRow") return [margin + node.children.map(flat).join(" | ").trimEnd()];
  if (/^(?:signature|paragraph|heading|title|rubric|term|code)$/.test(node.type)) {
    return [margin + flat(node)];
  }
  return childrenOf(node).flatMap((one) => outline(one, margin));
}

/**
 * Reads a project whose `index.rst` is `page`. `python` is the module `m`, or a table of files.
 * `conf` is added to `conf.py`.
 */
export function expand(python, page, conf = "", options = {}) {
  const given = typeof python === "string" ? { "m.py": python } : python;
  const files = {
    "conf.py": `extensions = ["sphinx.ext.autodoc"]\nsmartquotes = False\n${conf && dedent(conf)}`,
    "index.rst": dedent(page),
  };
  for (const [path, text] of Object.entries(given)) {
    files[path] = typeof text === "string" && text ? dedent(text) : text;
  }
  return inFolder(files, (folder) => {
    const short = (path) => path.replaceAll("\\", "/").slice(folder.length + 1);
    const problems = [], warnings = [];
    const reading = {
      project: true,
      onProblem: (problem) => problems.push({ ...problem, source: short(problem.source) }),
      onWarning: ({ source, message }) => warnings.push(`${short(source)}: ${message}`),
      ...options,
      pythonPath: options.pythonPath?.map((path) => `${folder}/${path}`),
    };
    const sources = withAutodoc(findProjectSources([folder], reading), reading);
    const documents = readEachDocument(sources, (source) => ({
      source,
      ...readDocument(source, { ...reading, readers: ALL_READERS }),
    }));
    const { tree } = documents.find(({ source }) => short(source.path) === "index.rst");
    const entries = [...findAll(tree, "apiEntry")];
    return {
      tree,
      text: outline(tree).join("\n") + "\n",
      /** The last part of each entry's name. */
      names: entries.map(({ name }) => name.split(".").at(-1)).join(" "),
      declared: entries.flatMap(({ declarations = [] }) =>
        declarations.map(({ type, name }) => `${type} ${name}`)
      ),
      pages: Object.fromEntries(
        documents.filter(({ source }) => source.text !== undefined)
          .map(({ source, tree }) => [short(source.path), outline(tree).join("\n") + "\n"]),
      ),
      problems,
      warnings,
    };
  });
}
