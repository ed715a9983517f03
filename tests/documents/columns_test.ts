// Every parser counts a problem's columns in code points, so an emoji takes one, as a letter does.
import assert from "node:assert/strict";
import { parseEpytext } from "../../lib/documents/markup/epytext/mod.ts";
import { parseMarkup } from "../../mod.ts";
import { checkPython, parsePython } from "../../python.ts";
import { parseRst } from "../../rst.ts";
import { LineMeasure } from "../../lib/text/columns.ts";

const heardBy = (parse) => (text) => {
  const problems = [];
  parse(text, { onProblem: (problem) => problems.push(problem) });
  return problems;
};
const checked = (text) => checkPython([parsePython(`"""M."""\n${text}`, { name: "m" })]);

for (
  const [name, problemsOf, text] of [
    ["reStructuredText", heardBy(parseRst), "\ufeffXX :nope:`x`"],
    ["Zope's markup", heardBy(parseMarkup), "a\r\nXX see [nowhere]"],
    ["epytext", heardBy(parseEpytext), "XX B{open"],
    ["Python's syntax", checked, "x = 'XX' + )"],
    ["a docstring's markup", checked, 'def f(a="XX"): """Say XX :clas:`x`."""'],
    ["a docstring's field", checked, 'def f(a):\n  """Do.\n\n  :param XX a: XX :clas:`x`.\n  """'],
    ["a docstring's epytext", checked, 'def f(a):\n  """Do.\n\n  @param a: XX B{open\n  """'],
    ["a docstring's reference", checked, 'def f():\n  """Do.\n\n  XX :func:`nowhere`.\n  """'],
  ]
) {
  Deno.test(`columns in ${name} count code points`, () => {
    const places = (text) =>
      problemsOf(text).map((one) => [one.code, one.line, one.column, one.endColumn]);
    assert.notDeepEqual(places(text), []);
    assert.deepEqual(places(text.replaceAll("XX", "😀😀")), places(text));
  });
}

Deno.test("an unknown name and its suggestion are fields of the problem", () => {
  const [{ name, suggestion }] = checked('def f(): """See :clas:`x`."""');
  assert.deepEqual([name, suggestion], ["clas", "class"]);
});

Deno.test("a line's measure converts every length both ways", () => {
  for (const line of ["", "plain", "😀", "😀😀a😀bc😀", "a\ud83db\ude00😀c"]) {
    const measure = new LineMeasure(line), characters = [...line, " ", " "];
    for (let count = 0; count <= characters.length; count++) {
      const { length } = characters.slice(0, count).join("");
      assert.equal(measure.codeUnitsIn(count), length, line);
      assert.equal(measure.codePointsIn(length), count, line);
    }
  }
});
