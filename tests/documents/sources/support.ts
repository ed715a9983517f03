import { convertDocuments } from "../../../site.ts";
import { findProjectSources } from "../../../lib/documents/sources/project/open.ts";
import { inFolder } from "../../support.ts";

/** Opens a project that has these files, and `docs/index.rst` unless they say `null` for it. */
export function open(files, options = {}) {
  const all = Object.entries({ "docs/index.rst": "Home\n====\n", ...files });
  return inFolder(Object.fromEntries(all.filter(([, text]) => text !== null)), (folder) => {
    const short = (path) => path.replaceAll("\\", "/").slice(folder.length + 1);
    const messages = [];
    const sources = findProjectSources([folder], {
      project: true,
      onProblem: ({ line, code, name }) => messages.push([line, code, name].join(" ").trim()),
      onWarning: ({ message }) => messages.push(message),
      ...options,
    });
    const { project } = sources[0], { settings } = project;
    return {
      project,
      settings,
      messages,
      short,
      documents: sources.map(({ path }) => short(path)),
    };
  });
}

/** A project of one document, written as one page. */
export function convert(conf, text, to = "markdown") {
  const files = { "conf.py": conf, "index.rst": text };
  return inFolder(files, (folder) => convertDocuments([folder], { project: true, to }));
}
