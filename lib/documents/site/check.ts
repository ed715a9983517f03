// Lists the problems of a site's sources without writing anything.
import { noteInput } from "../../files/reads.ts";
import { checkOptions } from "../../text/arguments.ts";
import { bySourceOrder } from "../../text/order.ts";
import { checkPython } from "../python/check/check.ts";
import type { DocumentProblem } from "../sources/problems.ts";
import type { Source } from "../sources/sources.ts";
import { SiteBuilder } from "./builder.ts";
import { LINK_CODES } from "./links/problems.ts";
import { settleOptions, type SiteOptions } from "./options.ts";
import { SiteFolder } from "./output.ts";
import type { Reading } from "./reading.ts";

/** How to check, besides how to read. */
export interface DocumentCheckOptions extends SiteOptions {
  /** The folder of the site to be. With it, the check throws if the sources can't make that site. */
  site?: string;
}

/**
 * Lists every problem of the documents, records and Python source at `paths`, by file and line:
 * faulty markup, dead links, and docstrings that break PEP 257. It writes nothing. Unlike
 * `checkDocuments`, it can load the Markdown parser and unpack a project's inventories.
 */
export async function checkDocumentsAsync(
  paths: readonly string[],
  options?: DocumentCheckOptions,
): Promise<DocumentProblem[]> {
  const check = new Check(options), builder = new SiteBuilder(paths, check.options);
  const sources = await builder.findSources();
  // The command's report must not replace a source, even one that the check leaves unread.
  for (const { path, stream } of sources) if (stream === undefined) noteInput(path);
  check.judgeFolder(sources);
  return check.problemsOf(builder.plan(check.purpose).reading);
}

/** The steps that the synchronous check and the asynchronous one share. */
export class Check {
  /** The options for the run, which collect its problems. */
  readonly options: SiteOptions;
  readonly purpose: "build" | "check";
  readonly #folder: string | undefined;
  readonly #found: DocumentProblem[] = [];

  constructor(given: DocumentCheckOptions | undefined) {
    this.#folder = checkOptions(given, { site: "string" }).site;
    this.purpose = this.#folder === undefined ? "check" : "build";
    this.options = {
      ...settleOptions(given, "checkDocuments"),
      onProblem: (problem) => this.#found.push(problem),
    };
  }

  judgeFolder(sources: readonly Source[]): void {
    if (this.#folder !== undefined) new SiteFolder(this.#folder).refuseToHold(sources);
  }

  /** All the problems in order, once the site has been planned. */
  problemsOf({ packages }: Reading): DocumentProblem[] {
    const { docformat, ignore = [] } = this.options, modules = packages?.modules ?? [];
    // Python's own check has the other problems of these files, and heeds their `# noqa` comments.
    const pythonFiles = new Set(modules.map(({ file }) => file));
    const ofPython = checkPython(modules, {
      docformat,
      private: this.options.private,
      parseMarkdown: packages?.parseMarkdown,
    });
    // A docstring that autodoc shows would have its dead references reported by both.
    const placeOf = ({ source, line, column }: DocumentProblem) => `${source}:${line}:${column}`;
    const dead = new Set(ofPython.filter(({ code }) => code === "dead-reference").map(placeOf));
    return this.#found.filter((problem) =>
      !pythonFiles.has(problem.source) ||
      LINK_CODES.has(problem.code) && !dead.has(placeOf(problem))
    )
      .concat(ofPython)
      .filter(({ code }) => !ignore.includes(code))
      .sort(bySourceOrder);
  }
}
