// The synchronous check. It has its own file because it must import every reader, and the code for projects, up front.
import { ALL_READERS } from "../sources/all_readers.ts";
import { withAutodoc } from "../sources/autodoc.ts";
import type { DocumentProblem } from "../sources/problems.ts";
import { findProjectSources } from "../sources/project/open.ts";
import { withoutUnasked } from "../sources/sources.ts";
import { Check, type DocumentCheckOptions } from "./check.ts";
import { readPackages } from "./packages.ts";
import { planSite } from "./plan.ts";
import { SourceReader } from "./reading.ts";

/**
 * Lists every problem of the documents, records and Python source at `paths`, by file and line:
 * faulty markup, dead links, and docstrings that break PEP 257. It writes nothing. For Markdown, or
 * for a project that has inventories, use `checkDocumentsAsync`.
 */
export function checkDocuments(
  paths: readonly string[],
  options?: DocumentCheckOptions,
): DocumentProblem[] {
  const check = new Check(options),
    sources = withoutUnasked(findProjectSources(paths, check.options), check.options);
  check.judgeFolder(sources);
  const reading = new SourceReader(check.options)
    .read(withAutodoc(sources, check.options), { ...ALL_READERS, readPackages });
  planSite(reading, check.options, check.purpose);
  return check.problemsOf(reading);
}
