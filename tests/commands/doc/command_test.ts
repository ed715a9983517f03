import assert from "node:assert/strict";
import {
  fromUtf8,
  hasProgram,
  inFolder,
  readFiles,
  run,
  runProgram,
  utf16,
  WINDOWS,
} from "../../support.ts";

function doc(args, files, { prepare = () => {}, ...options } = {}) {
  return inFolder(files, async (cwd) => {
    prepare(cwd);
    const result = await run(args, { command: "st.doc", cwd, ...options });
    return { ...result, files: readFiles(cwd) };
  });
}

const include = (path) => `Before.\n\n.. include:: ${path}\n\nAfter.\n`;

Deno.test("a file is included from below the folder that was given", async () => {
  const files = {
    "docs/deep/a.rst": include("../part.inc"),
    "docs/part.inc": include("/b.inc"),
    "docs/b.inc": "Inner *words.\n",
  };
  const { status, stdout, stderr } = await doc(["docs", "--to", "text"], files);
  assert.deepEqual([status, stdout.match(/\w+/g).join(" ")], [
    0,
    "Before Before Inner words After After",
  ]);
  assert.match(stderr, /^st.doc: docs\/b.inc:1: warning: [^\n]*\n$/);
});

Deno.test("nothing else is included, and the document is still written", async () => {
  for (
    const [path, reason] of [
      ["../secret.txt", /not below docs/],
      ["/../secret.txt", /not below docs/],
      ["https://example.org/a.rst", /nothing is ever fetched/],
      ["none.rst", /no such file/],
      ["sub", /not a regular file/],
      ["sub/../a.rst", /itself|cycle/],
      ...WINDOWS ? [] : [["link.inc", /not below docs/]],
    ]
  ) {
    const files = { "docs/a.rst": include(path), "docs/sub/x": "", "secret.txt": "Private" };
    const prepare = (cwd) => WINDOWS || Deno.symlinkSync("../secret.txt", `${cwd}/docs/link.inc`);
    const { status, stdout, stderr } = await doc(["docs/a.rst"], files, { prepare });
    assert.equal(status, 0);
    assert.match(stdout, /^<p>Before[^]*After/);
    assert.doesNotMatch(stdout, /Private/);
    assert.match(stderr, /docs\/a.rst:3: warning/);
    assert.match(stderr, reason);
  }
  const piped = await doc(["-", "--from", "rst"], { "b.rst": "Private" }, {
    stdin: include("b.rst"),
  });
  assert.match(piped.stderr, /stdin:3: .*standard input is in no folder/);
});

Deno.test("a document saved on Windows reads like a clean one, in every dialect", async () => {
  const texts = {
    "a.rst": "Café\n====\n\n- one\n- two\n",
    "a.stx": "Café\n\n  Some *text*.\n",
    "a.epytext": "Café I{text}.\n\nMore.\n",
    "a.st": 'TITLE: Café\nBODY: """\nOne\n\nTwo\n"""\n',
  };
  for (const [name, text] of Object.entries(texts)) {
    const { stdout } = await doc([name], { [name]: text });
    assert.match(stdout, /Café/);
    const saved = "\ufeff" + text.replaceAll("\n", "\r\n");
    for (const content of [saved, utf16(saved)]) {
      const result = await doc([name], { [name]: content });
      assert.deepEqual([result.stdout, result.stderr], [stdout, ""], name);
    }
  }
});

Deno.test("several documents make one page, whose ids differ and whose links work", async () => {
  const { stdout, stderr } = await doc(["."], {
    "a.rst": "Notes\n=====\n\nSee :ref:`tide`, :doc:`b`, :func:`sea.rise` [#]_.\n\n.. [#] One.\n",
    "b.rst": "Notes\n=====\n\n.. _tide:\n\nTides\n-----\n\nNotes_ [#]_.\n\n.. [#] Two.\n",
    "sea.py": '"""The sea."""\ndef rise():\n    """Rise."""\n',
  });
  assert.equal(stderr, "");
  const ids = Array.from(stdout.matchAll(/ id="([^"]*)"/g), ([, id]) => id);
  assert.equal(new Set(ids).size, ids.length);
  for (const [, id] of stdout.matchAll(/href="#([^"]*)"/g)) assert.ok(ids.includes(id), id);
  assert.match(
    stdout,
    /See <a href="#tides?">Tides<\/a>, <a href="#notes-1">Notes<\/a>, <a href="#sea.rise">/,
  );
  assert.match(stdout, /<p><a href="#notes-1">Notes<\/a>/);
});

Deno.test("a record's markup has its problems on the file's lines", async () => {
  const files = { "a.st": 'TITLE: T\n\nBODY: """\nFine.\n\nNot *fine.\n"""\n' };
  const { stderr } = await doc(["a.st", "--body", "BODY", "--markup", "rst"], files);
  assert.match(stderr, /^st.doc: a.st:6: warning: [^\n]*\n$/);
});

Deno.test("an API reference written to an HTML file is a whole page", async () => {
  const { files } = await doc(["sea.py", "-o", "api.html"], { "sea.py": '"""Die Flüsse."""\n' });
  assert.match(fromUtf8(files["api.html"]), /^<!DOCTYPE html>[^]*charset="utf-8"[^]*Flüsse/);
});

Deno.test("a failure that --check found outlasts a closed pipe", async () => {
  const streams = {
    write() {
      throw new Deno.errors.BrokenPipe();
    },
  };
  assert.equal((await doc(["a.rst", "--check"], { "a.rst": "*open\n" }, { streams })).status, 1);
});

Deno.test(
  "Python runs the examples of --to doctest",
  { ignore: !hasProgram("python3") },
  async () => {
    const { stdout } = await doc(["a.rst", "b.rst", "--to", "doctest"], {
      "a.rst": "Add:\n\n>>> 1 + 1\n2\n",
      "b.rst": "Then:\n\n>>> 2 * 3\n7\n",
    });
    const ran = await inFolder(
      { "t.txt": stdout },
      (cwd) => runProgram(["python3", "-m", "doctest", "t.txt"], { cwd }),
    );
    assert.match(ran.stdout, /Expected:\s+7\s+Got:\s+6[^]*1 of +2/);
  },
);

Deno.test("a link to another document of the same page leads within it", async () => {
  const { stdout } = await doc(["."], {
    "a.rst": "Notes\n=====\n\n`1 <b.rst>`_ `2 <b.html#notes>`_ `3 <c.rst>`_\n",
    "b.rst": "Tides\n=====\n\nNotes\n-----\n",
  });
  const addresses = Array.from(stdout.matchAll(/href="([^"]*)"/g), ([, address]) => address);
  assert.deepEqual(addresses, ["#tides", "#notes-1", "c.rst"]);
});

Deno.test("a template's head gives a lone page its title and style", async () => {
  const files = { "a.rst": "A & B\n=====\n", "shell.html": "{{head}}{{site}}{{content}}" };
  const { stdout } = await doc(["a.rst", "--template", "shell.html"], files);
  assert.match(stdout, /^<title>A &amp; B<\/title>\n<style>[^]+<\/style>A &amp; B<section/);
  const result = await doc(["a.rst", "--template", "shell.html", "-o", "shell.html"], files);
  assert.deepEqual([result.status, fromUtf8(result.files["shell.html"])], [2, files["shell.html"]]);
});

Deno.test("--check refuses the options that the same line without it would", async () => {
  for (const options of ["--site o --to xml", "--site o --split 9", "--template no", "--site ."]) {
    const args = [".", ...options.split(" ")];
    const built = await doc(args, { "a.rst": "Text.\n" });
    const checked = await doc([...args, "--check"], { "a.rst": "Text.\n" });
    assert.deepEqual([checked.status, checked.stderr], [2, built.stderr]);
  }
});
