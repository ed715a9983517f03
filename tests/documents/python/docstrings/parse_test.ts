import assert from "node:assert/strict";
import {
  EPYTEXT_NESTING_LIMIT,
  parseEpytext,
} from "../../../../lib/documents/markup/epytext/mod.ts";
import {
  DOCSTRING_FORMATS,
  docstringFormat,
} from "../../../../lib/documents/python/docstrings/mod.ts";
import {
  documentedParameters,
  explicitReferences,
} from "../../../../lib/documents/python/docstrings/mod.ts";
import { parseDocstring } from "../../../../lib/documents/python/docstrings/mod.ts";
import { findAll, plainText } from "../../../../lib/documents/tree/walk.ts";

const place = { line: 10, column: 8, indent: 4 };

Deno.test("a format is named by its first word, in any case", () => {
  assert.equal(docstringFormat("reStructuredText en"), "restructuredtext");
  assert.equal(docstringFormat("rst"), "restructuredtext");
  assert.equal(docstringFormat("constructor"), undefined);
});

Deno.test("all the formats with markup give the same parameters", () => {
  for (
    const [format, text] of Object.entries({
      restructuredtext: "Go.\n\n:param *x: One.\n:keyword k: Two.",
      google: "Go.\nArgs:\n    *x: One.\nKeyword Args:\n    k: Two.",
      numpy: "Parameters\n----------\n*x\n    One.",
      epytext: "Go.\n\n@param x: One.\n@kwarg k: Two.",
      structuredtext: "Arguments:\n\n  x -- One.",
    })
  ) {
    const found = documentedParameters(parseDocstring(text, { format, place }));
    assert.deepEqual(found.map(({ name, line }) => [name, line]), [["x", 12]], format);
  }
});

Deno.test("explicit references have their places in the file", () => {
  const text = "See :func:`f` and `g`.\n\nArgs:\n    x (:class:`A`): Or\n        a :meth:`~B.run`.";
  assert.deepEqual(explicitReferences(parseDocstring(text, { place })), [
    { name: "f", role: "func", line: 10, column: 12 },
    { name: "A", role: "class", line: 13, column: 12 },
    { name: "B.run", role: "meth", line: 14, column: 15 },
  ]);
  assert.deepEqual(explicitReferences(parseDocstring("C{a}\nor L{b}.", { place })), [
    { name: "b", role: "obj", line: 11, column: 8 },
  ]);
});

Deno.test("an empty docstring has nothing in it", () => {
  for (const format of DOCSTRING_FORMATS) {
    assert.deepEqual(parseDocstring(" \n", { format }), { format, summary: [], sections: [] });
  }
});

Deno.test("the characters that hide marks are themselves kept", () => {
  const text = "a \ufdd0 b \ufdd1 *c*";
  assert.equal(plainText(parseDocstring(text).summary), "a \ufdd0 b \ufdd1 c");
});

Deno.test("epytext that nests too deep keeps its text", () => {
  const depth = EPYTEXT_NESTING_LIMIT * 4;
  const codes = [];
  const onProblem = ({ code }) => codes.push(code);
  const lists = parseEpytext(`${"- ".repeat(depth)}end`, { onProblem });
  assert.match(plainText(lists), /end$/);
  const marks = parseEpytext(`${"B{".repeat(depth)}end${"}".repeat(depth)}`, { onProblem });
  assert.equal([...findAll(marks, "strong")].length, EPYTEXT_NESTING_LIMIT);
  assert.deepEqual(codes, ["too-deep"]);
});

Deno.test("the sections of an epytext document have ids", () => {
  const tree = parseEpytext("Use it\n======\n\nUse it\n------\n");
  assert.deepEqual([...findAll(tree, "section")].map(({ ids }) => ids), [["use-it"], ["use-it-1"]]);
});
