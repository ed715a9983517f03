// Reports links that lead nowhere, each at its place in the source.
import { orNothing } from "../../../files/file_error.ts";
import { readText } from "../../../files/read.ts";
import { statOrNothing } from "../../../files/walk.ts";
import { ColumnCounter } from "../../../text/columns.ts";
import { encodingName } from "../../../text/encodings.ts";
import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import { entryIn } from "../../links/target_index.ts";
import type { ReadOptions } from "../../sources/options.ts";
import type { SiteProblemCode } from "../../sources/problems.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { rangeOf } from "../../tree/positions.ts";
import { withoutExtension } from "../addresses.ts";
import type { Page } from "../page.ts";
import { type Documents, fileAt } from "./documents.ts";

export const LINK_CODES: ReadonlySet<string> = new Set<SiteProblemCode>([
  "dead-link",
  "dead-anchor",
  "missing-image",
  "outside-link",
  "repeated-label",
]);

/** Each suggestion compares a name with all others, so only the first problems get one. */
const MAX_SUGGESTIONS = 100;
const DOCUMENT_ENDINGS = ["", ".rst", ".stx", ".st", ".md"];

/** What a problem is reported at. */
export type Positioned = Pick<TreeNode, "position">;

/** What a problem may say besides its message. */
export interface ProblemDetails {
  name?: string;
  suggestion?: string;
  hint?: string;
  /** Sphinx's type for the same warning, such as `ref.doc`, by which `suppress_warnings` names it. */
  sphinxType?: string;
}

export interface LinkProblemOptions extends Pick<ReadOptions, "onProblem" | "encoding"> {
  /** Whether a file that was given by itself may refer to the files beside it, which are not read. */
  trustsNamedFiles: boolean;
  /** A project's `suppress_warnings`. */
  suppressed?: readonly string[];
}

export class LinkProblems {
  readonly #documents: Documents;
  readonly #options: LinkProblemOptions;
  readonly #counters = new Map<string, ColumnCounter>();
  #suggestionsLeft = MAX_SUGGESTIONS;

  constructor(documents: Documents, options: LinkProblemOptions) {
    this.#documents = documents;
    this.#options = options;
  }

  /** A check of single files, as before a commit, can't know what the files beside them define. */
  isPartial(page: Page): boolean {
    return this.#options.trustsNamedFiles && page.origin?.isNamed === true;
  }

  report(
    code: SiteProblemCode | "limit" | "missing-target",
    message: string,
    at: Positioned,
    page: Page,
    { name, suggestion, hint, sphinxType = "" }: ProblemDetails = {},
  ): void {
    const { onProblem, suppressed = [] } = this.#options;
    const [group] = sphinxType.split(".");
    if (!onProblem || suppressed.some((one) => [sphinxType, group, `${group}.*`].includes(one))) {
      return;
    }
    const range = rangeOf(at.position), source = range.source ?? page.origin?.path;
    hint ??= suggestion && `did you mean ${quote(suggestion)}?`;
    onProblem({
      code,
      message,
      ...source && at.position ? this.#counterFor(source).inCodePoints(range) : range,
      source,
      ...hint && { hint },
      ...name && { name },
      ...suggestion && { suggestion },
    });
  }

  /** Trees don't keep their text, so a file is read again once it has a problem. */
  #counterFor(source: string): ColumnCounter {
    return entryIn(this.#counters, source, () => {
      const encoding = this.#options.encoding && encodingName(this.#options.encoding);
      const isFile = statOrNothing(source)?.isFile;
      return new ColumnCounter(isFile && orNothing(() => readText(source, { encoding })) || "");
    });
  }

  /** Reports the path in `details.name`, which leads to no page or file of the site. */
  reportPath(
    code: SiteProblemCode,
    message: string,
    at: Positioned,
    page: Page,
    details: ProblemDetails & { name: string },
  ): void {
    const path = details.name;
    const isBeyondCheck = this.isPartial(page) &&
      (path.startsWith("/") || existsNearby(fileAt(path, page.origin!)));
    if (isBeyondCheck) return;
    const maySuggest = code === "dead-link" && page.kind !== "module" &&
      this.#suggestionsLeft-- > 0;
    const suggestion = maySuggest ? this.#documents.suggest(path, page) : undefined;
    this.report(code, message, at, page, { ...details, suggestion });
  }

  /** The known name for which `name` is probably a slip. */
  suggest(name: string, known: () => Iterable<string>): string | undefined {
    return this.#suggestionsLeft-- > 0 ? nearest(name, known()) : undefined;
  }
}

/** Passes each problem on once. Included text and summaries stand on several pages, and so recur. */
export function onceEach({ onProblem }: ReadOptions): ReadOptions["onProblem"] {
  const heard = new Set<string>();
  return onProblem && ((problem) => {
    const key = [problem.source, problem.line, problem.column, problem.message].join("\n");
    if (!heard.has(key)) onProblem(problem);
    heard.add(key);
  });
}

function existsNearby(file: string): boolean {
  return [file, withoutExtension(file)]
    .some((name) => DOCUMENT_ENDINGS.some((ending) => statOrNothing(name + ending) !== undefined));
}
