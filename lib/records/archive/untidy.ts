// Finds the files that tidying would change.
import type { TidyOptions } from "../edit/document.ts";
import type { Scope } from "../query/scope.ts";
import { positionAt } from "../../text/lines.ts";
import { openDocument } from "./documents.ts";
import { Editor } from "./editor.ts";
import type { Finding } from "./findings.ts";

/** One finding for each such file, at the first place that would change. */
export async function* untidyFiles(scope: Scope, options?: TidyOptions): AsyncIterable<Finding> {
  const editor = await Editor.create(scope);
  for (const input of scope.inputs) {
    try {
      const file = await openDocument(scope, input, scope.chunks(input));
      if (!await editor.picks(input, file) || !file.document.tidy(options)) continue;
      const { text } = file, tidied = file.document.toString();
      let at = 0;
      while (text[at] === tidied[at]) at++;
      yield {
        code: "untidy",
        message: "the spacing is not tidy",
        ...positionAt(text, at),
        source: input.source.name,
      };
    } catch (error) {
      scope.fail(error, input);
    }
  }
}
