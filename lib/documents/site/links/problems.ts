// Reports links that lead nowhere, each at its place in the source.
import { statOrNothing } from "../../../files/walk.ts";
import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { withoutExtension } from "../addresses.ts";
import type { Page } from "../page.ts";
import { type Documents, fileAt } from "./documents.ts";
import type { DocumentProblem } from "../../sources/problems.ts";
import type { SiteProblemCode } from "../../sources/problems.ts";

export const LINK_CODES: ReadonlySet<string> = new Set<SiteProblemCode>([
  "dead-link",
  "dead-anchor",
  "missing-image",
  "outside-link",
  "repeated-label",
]);

/** Each suggestion compares a name with every page's, so only the first problems get one. */
const MAX_SUGGESTIONS = 100;
const DOCUMENT_ENDINGS = ["", ".rst", ".stx", ".st"];

/** What a problem is reported at. */
export type Spot = Pick<TreeNode, "position">;

export class LinkProblems {
  readonly #documents: Documents;
  readonly #onProblem: ((problem: DocumentProblem) => void) | undefined;
  readonly #isCheck: boolean;
  #suggestionsLeft = MAX_SUGGESTIONS;

  constructor(
    documents: Documents,
    onProblem: ((problem: DocumentProblem) => void) | undefined,
    isCheck: boolean,
  ) {
    this.#documents = documents;
    this.#onProblem = onProblem;
    this.#isCheck = isCheck;
  }

  /** A check of single files, as before a commit, can't know what the files beside them define. */
  isPartial(page: Page): boolean {
    return this.#isCheck && page.origin?.isNamed === true;
  }

  report(code: SiteProblemCode, message: string, at: Spot, page: Page, hint?: string): void {
    const { start, end, source = page.origin?.path } = at.position ?? {};
    this.#onProblem?.({
      code,
      message,
      line: start?.line ?? 1,
      column: start?.column ?? 1,
      ...end && { endLine: end.line, endColumn: end.column },
      source,
      ...hint && { hint },
    });
  }

  /** Reports a path that leads to no page or file of the site. */
  reportPath(code: SiteProblemCode, message: string, at: Spot, page: Page, path: string): void {
    const isBeyondCheck = this.isPartial(page) &&
      (path.startsWith("/") || existsNearby(fileAt(path, page.origin!)));
    if (isBeyondCheck) return;
    const maySuggest = code === "dead-link" && page.kind !== "module" &&
      this.#suggestionsLeft-- > 0;
    const meant = maySuggest ? this.#documents.suggest(path, page) : undefined;
    this.report(code, message, at, page, meant && `did you mean ${quote(meant)}?`);
  }
}

function existsNearby(file: string): boolean {
  return [file, withoutExtension(file)]
    .some((name) => DOCUMENT_ENDINGS.some((ending) => statOrNothing(name + ending) !== undefined));
}
