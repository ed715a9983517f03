import assert from "node:assert/strict";
import {
  type MarkupOptions,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
} from "../../../../lib/documents/markup/legacy/mod.ts";
import { readCases } from "./golden.ts";
import { normalizeHtml } from "./html_shape.ts";
import { checkMarkdown, checkMarkup } from "./invariants.ts";

function listProblems(text: string, options: MarkupOptions) {
  let lines = "";
  renderDocBook(text, {
    ...options,
    onProblem: ({ line, column, code }) => lines += `${line}:${column} ${code}\n`,
  });
  return lines;
}

const EXACT: Record<string, typeof listProblems> = {
  markdown: renderMarkdown,
  docbook: renderDocBook,
  text: renderText,
  tree: renderOutline,
  problems: listProblems,
};

for (const { name, input, options, expected } of readCases()) {
  Deno.test(`markup ${name}`, () => {
    assert.notDeepEqual(expected, {});
    for (const [format, output] of Object.entries(expected)) {
      if (format !== "html") assert.equal(EXACT[format](input, options), output && `${output}\n`);
      else {
        const tree = JSON.parse(JSON.stringify(parseMarkup(input, options)));
        assert.equal(normalizeHtml(renderHtml(tree, options)), normalizeHtml(output));
      }
    }
    checkMarkup(input);
    checkMarkdown(input, { ...options, standalone: false, rawHtml: false });
  });
}
