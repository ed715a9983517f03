// DocBook, as xmllint and pandoc read it.
import assert from "node:assert/strict";
import { findAll, parseMarkup, renderDocBook } from "../../../lib/documents/markup/legacy/mod.ts";
import { parseRst } from "../../../rst.ts";
import { documents } from "../markup/zope/generate.ts";
import { GUIDE, readCases } from "../markup/zope/golden.ts";
import { hasProgram, inFolder, runProgram } from "../../support.ts";
import { sample, trees } from "./generate.ts";

const CHAPTER_TYPE = '<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.1.2//EN" ' +
  '"http://www.oasis-open.org/docbook/xml/4.1.2/docbookx.dtd">\n';
const XMLLINT = ["xmllint", "--valid", "--noout", "--nonet"];

const hasDtd = hasProgram("xmllint") &&
  (await runProgram([...XMLLINT, "-"], {
      stdin: `${CHAPTER_TYPE}<chapter><title/><para/></chapter>`,
    }))
      .status === 0;

/** Validates each input under one of the three roots, in turn. */
function validate(inputs, options = {}) {
  const files = Object.fromEntries(inputs.map((input, rank) => {
    const docBookRoot = ["book", "article", "chapter"][rank % 3];
    const xml = renderDocBook(input, { ...options, docBookRoot, standalone: true });
    return [`${rank}.xml`, xml.replace(/^(?=<chapter>)(?<!DOCTYPE[^]*)/m, CHAPTER_TYPE)];
  }));
  return inFolder(files, async (cwd) => {
    const { status, stderr } = await runProgram([...XMLLINT, ...Object.keys(files)], { cwd });
    assert.equal(status, 0, stderr.slice(0, 2000) + files[/^\d+\.xml/.exec(stderr)?.[0]]);
  });
}

Deno.test("DocBook of Zope's markup is valid", { ignore: !hasDtd }, async () => {
  const cases = readCases().filter((_, rank) => rank % 4 === 0).map(({ input }) => input);
  await validate([GUIDE, GUIDE, GUIDE, "", "", "", ...cases]);
  await validate(await sample(documents, 60), { rules: ["modern"] });
});

Deno.test("DocBook of any tree, or any part of one, is valid", { ignore: !hasDtd }, async () => {
  const wholes = await sample(trees, 120);
  const parts = new Map();
  for (const tree of wholes) {
    for (const node of findAll(tree, () => true)) parts.set(node.type, node);
  }
  for (const node of findAll(parseMarkup(GUIDE), () => true)) parts.set(`zope ${node.type}`, node);
  await validate([...wholes, ...parts.values()]);
});

async function viaPandoc(input) {
  const line = ["pandoc", "-f", "docbook", "-t", "html", "--wrap=none"];
  return (await runProgram(line, { stdin: renderDocBook(input) })).stdout;
}

Deno.test(
  "pandoc keeps DocBook's links, anchors and bold",
  { ignore: !hasProgram("pandoc") },
  async () => {
    const zope = await viaPandoc('Lead.\n\nHead\n\n  **b** "a":http://x.org [n]\n\n  .. [n] Note');
    for (const part of ["<p>Lead.</p>", "Head</h1>", "<strong>b</strong>", 'id="refn"']) {
      assert.ok(zope.includes(part), part + zope);
    }
    assert.ok(zope.includes('<a href="http://x.org">a</a> <a href="#refn">[n]</a>'), zope);

    const rst = await viaPandoc(parseRst("Head\n====\n\nSee Head_ [#]_.\n\n.. [#] A *note*."));
    assert.match(
      rst,
      /<h1 id="head">[^]*<a href="#head">Head<\/a>[^]*footnotes[^]*A <em>note<\/em>/,
    );
  },
);
