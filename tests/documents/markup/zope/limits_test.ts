import assert from "node:assert/strict";
import {
  findAll,
  MARKUP_NESTING_LIMIT,
  markupExtensions,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
} from "../../../../lib/documents/markup/legacy/mod.ts";
import { checkMarkdown, checkMarkup } from "./invariants.ts";

function staircase(steps: number, text: string) {
  return Array.from({ length: steps }, (_, step) => " ".repeat(step) + text).join("\n\n");
}

function listProblems(text: string) {
  const problems: string[] = [];
  parseMarkup(text, { onProblem: ({ code, line }) => problems.push(`${line} ${code}`) });
  return problems;
}

Deno.test("paragraphs nest up to the limit and are flattened past it", () => {
  assert.deepEqual(listProblems(staircase(MARKUP_NESTING_LIMIT + 1, "- a")), []);
  const text = staircase(1500, "- a");
  assert.deepEqual(listProblems(text), ["201 too-deep"]);
  const tree = parseMarkup(text);
  assert.equal([...findAll(tree, "list")].length, MARKUP_NESTING_LIMIT + 1);
  assert.equal([...findAll(tree, "listItem")].length, 1500);
  for (const line of ["- a", "a", "a -- b", "a\nb", "|-|\n|a|"]) checkMarkup(staircase(130, line));
});

Deno.test("an example is whole however deep it goes", () => {
  const example = staircase(300, " a");
  assert.equal(renderHtml(`::\n\n${example}`), `<pre>\n${example}\n</pre>\n`);
});

Deno.test("tables in tables are flattened past the limit", () => {
  let lines = ["a"];
  for (let level = 0; level < 30; level++) lines = ["|-|", ...lines.map((line) => `| ${line} |`)];
  const text = lines.join("\n");
  assert.equal([...findAll(parseMarkup(text), "table")].length, MARKUP_NESTING_LIMIT / 10 + 1);
  assert.equal(listProblems(text).filter((problem) => problem.endsWith("too-deep")).length, 1);
  assert.match(renderText(text), /a/);
});

// Quadratic time would take from ten seconds to hours on these; linear time, tens of milliseconds.
Deno.test("long runs of marks take no long time", () => {
  const size = 100_000;
  const options = { extensions: Object.values(markupExtensions), rawHtml: true, onProblem() {} };
  const units = [..."*_'\"[-| \t<&`1@", "_a ", "* ", '"a":', ".. ", "[a", "<a ", "' ", "&a"];
  const texts = units.map((unit) => `a ${unit.repeat(size / unit.length)} a`);
  texts.push(`|${"-".repeat(size)}|${"\na".repeat(size / 10)}`, `|-|\n|${"-".repeat(size)} a|`);
  const optional = [
    "#a ",
    "\\*",
    "a[b]",
    "http://a ",
    "www.a_*",
    '"a":b(',
    "\n- a",
    "\n---",
    "'\\*' ",
    "*a 'b' ",
    "*a 'b'* ",
    "a@b.",
    "a.b-",
    "x['a']",
    "www.a|",
  ];
  texts.push(...optional.map((unit) => `a ${unit.repeat(size / 10)} a`));
  texts.push(`${"1".repeat(size)}. a${"\na".repeat(size / 10)}`);
  for (const text of texts) {
    const start = performance.now();
    const tree = parseMarkup(text, options);
    for (const render of [renderHtml, renderMarkdown, renderDocBook, renderText]) {
      render(tree, options);
    }
    renderHtml(text, { rules: ["modern"], onProblem() {} });
    assert.ok(performance.now() - start < 8000, text.slice(0, 20));
  }
});

Deno.test("many short lines, nested very deep, give output of about their own size", () => {
  const lines = "\nb".repeat(100_000);
  for (const innermost of [`- a${lines}`, `::\n\n${" ".repeat(101)}a${lines}`]) {
    const text = `${staircase(99, "- a")}\n\n${" ".repeat(99)}${innermost}`;
    for (const render of [renderMarkdown, renderText]) {
      const written = render(text);
      assert.ok(written.length < 2 * text.length, `${render.name} wrote ${written.length}`);
      assert.equal(written.match(/^b$/gm)?.length, 100_000);
    }
  }
  const outline = renderOutline(staircase(99, "- a") + " *a*".repeat(20_000));
  assert.ok(outline.length < 12_000_000 && outline.includes("\n[200] emphasis"));
  checkMarkdown(`${staircase(30, "- a")}${"\nb".repeat(20_000)}`);
});
