// How a site shows code, formulas and long names.
import assert from "node:assert/strict";
import { build, rst } from "./support.ts";

async function articleOf(...blocks) {
  const { site } = await build({ "index.rst": rst("Top", ...blocks) });
  return /<\/h1>\n([^]*)<\/section>\n<\/article>/.exec(site["index.html"])[1];
}

const wordsIn = (html) => html.replace(/<[^>]*>/g, "").trim();

Deno.test("a page's libraries are loaded for it, and add nothing to its text", async () => {
  const html = await articleOf(
    ".. code-block:: JS\n   :lineno-start: 7\n   :emphasize-lines: 2\n\n   /* a\n   b */ let c;",
  );
  assert.match(html, /<span class="code-line" data-line="7"><span class="hljs-comment">\/\* a</);
  assert.match(
    html,
    /<span class="code-line emphasized" data-line="8"><span class="hljs-comment">/,
  );
  assert.equal(wordsIn(html), "/* a\nb */ let c;");
});

Deno.test("formulas become MathML, with several lines as in Sphinx", async () => {
  assert.match(await articleOf(":math:`x^2`"), /<span class="math"><math><msup><mi>x/);
  for (
    const lines of ["a &= 1 \\\\ b &= 2", "\\begin{eqnarray} a &=& 1 \\\\ b &=& 2 \\end{eqnarray}"]
  ) {
    assert.equal((await articleOf(`.. math:: ${lines}`)).match(/<mtr/g).length, 2);
  }
});

Deno.test("a formula that fails, is too long, or asks for a link is shown as typed", async () => {
  const formulas = [
    "\\frac{1",
    "\\unknown <b>",
    "x+".repeat(5001),
    "\\def\\a{\\a\\a}\\a",
    "\\href{javascript:alert(1)}{x}",
    "{".repeat(4000) + "}".repeat(4000),
  ];
  for (const formula of formulas) {
    const html = await articleOf(`.. math:: ${formula}`, `:math:\`${formula}\``);
    assert.doesNotMatch(html, /<math|<b>|<a /, formula);
    assert.ok(html.includes(formula.replace("<b>", "&lt;b&gt;")));
  }
  assert.doesNotMatch(await articleOf(":math:`\\text{<img src=x>}`"), /<img/);
});

Deno.test("an equation shows the number that the site gives it", async () => {
  const files = { "conf.py": "", "index.rst": rst("Top", ".. math:: x\n   :label: one") };
  const { site } = await build(files, { project: true });
  assert.match(site["index.html"], /<\/math><\/div><span class="equation-number">\(1\)<\/span>/);
});

Deno.test("a long name may break between its parts, and a short one may not", async () => {
  assert.equal(
    await articleOf("``os.path`` ``flask.json.JSONProvider.PyImport_ImportFrozenModuleObject``"),
    "<p><code>os.path</code> <code>flask.<wbr>json.<wbr>JSONProvider.<wbr>" +
      "PyImport_<wbr>Import<wbr>Frozen<wbr>Module<wbr>Object</code></p>\n",
  );
});

Deno.test("each parameter of a long signature can wrap as a whole", async () => {
  const html = await articleOf(
    ".. function:: sail(to: dict[str, int], via='a, (b', crew=(1, 2)) -> X",
  );
  const parameters = html.split(/ ?<span class="parameter">/).slice(1).map(wordsIn);
  assert.deepEqual(parameters.map((text) => text.replaceAll("&#39;", "'").split("\n")[0]), [
    "to: dict[str, int],",
    "via='a, (b',",
    "crew=(1, 2)) -&gt; X",
  ]);
  assert.equal(html.split("<span").length, html.split("</span>").length);
});
