import assert from "node:assert/strict";
import * as fc from "fast-check";
import { escapeHtml } from "../../../lib/documents/site/html/escape.ts";
import { loadGrammar } from "../../../lib/documents/site/html/code/grammars.ts";
import { grammarNeededBy, highlight } from "../../../lib/documents/site/html/highlight.ts";
import { SEEDED } from "../../support.ts";

for (const grammar of ["bash", "dos", "java", "xml"]) await loadGrammar(grammar);

const marked = (code, language) =>
  highlight(code, language)?.replace(/<span class="hl(?:js)?-(\w+)">(.*?)<\/span>/g, "[$1 $2]")
    .replaceAll("&#39;", "'").replaceAll("&gt;", ">");

Deno.test("Python's tokens are told apart", () => {
  assert.equal(
    marked("@a.b\ndef f(x1=0x1F): return len(x.len @c), rb'#\\'', None # 'c'", "python"),
    "[definition @a.b]\n[keyword def] [definition f](x1=[constant 0x1F]): [keyword return] " +
      "[builtin len](x.len @c), [string rb'#\\''], [constant None] [comment # 'c']",
  );
});

Deno.test("a session has prompts, statements and output", () => {
  assert.equal(
    marked(">>> '''a\n... if'''\nif\n..."),
    "[prompt >>> ][string '''a]\n[prompt ... ][string if''']\n[output if]\n[output ...]",
  );
});

Deno.test("code that names no language is highlighted only if it is plainly Python", () => {
  assert.equal(marked("import os"), "[keyword import] os");
  assert.equal(marked("import the data if it is new"), undefined);
  assert.equal(marked("import os", "text"), undefined);
});

Deno.test("Sphinx's default language is Python wherever that is possible", () => {
  assert.equal(marked("x = 'a?' != 1", "default"), "x = [string 'a?'] != [constant 1]");
  for (const code of ["it's 1", "echo $HOME 1", "Is it 1?"]) {
    assert.equal(marked(code, "default"), undefined);
  }
});

Deno.test("a shell session is told by its prompts, whatever the block is called", () => {
  const session = "(venv) $ cd \\\n> a\n# done\nada@host:~$ x";
  for (const language of ["console", "shell-session", "sh"]) {
    assert.equal(
      marked(session, language),
      "[prompt (venv) $ ][built_in cd] \\\n[prompt > ]a\n[output # done]\n[prompt ada@host:~$ ]x",
    );
  }
  assert.equal(marked("$ cd\nok", "text"), "[prompt $ ]cd\n[output ok]");
  assert.equal(marked("> cd\nok", "text"), "[prompt > ]cd\n[output ok]");
  assert.equal(marked("# cd\nok", "console"), "[prompt # ][built_in cd]\n[output ok]");
  assert.equal(marked("# cd\nok", "bash"), "[comment # cd]\nok");
  assert.equal(marked("C:\\a> cd\nok", "doscon"), "[prompt C:\\a> ][built_in cd]\n[output ok]");
});

Deno.test("a program with a prompt in a string is no session, so all of it is copied", () => {
  for (const language of ["python", undefined]) {
    assert.doesNotMatch(marked("def f():\n  '''\n  >>> f()\n  '''", language), /\[output/);
  }
  assert.doesNotMatch(marked("cat <<END\n$ ls\nEND", "bash"), /\[output/);
  assert.equal(marked("# So:\n>>> x", "python"), "[output # So:]\n[prompt >>> ]x");
});

Deno.test("Python, unknown languages and very large blocks need no library", () => {
  assert.equal(grammarNeededBy("a = 1", "TOML"), "ini");
  for (const language of ["python", "text", "constructor", undefined]) {
    assert.equal(grammarNeededBy("a = 1", language), undefined);
  }
  for (const code of ["int a;\n".repeat(5000), "int a; ".repeat(300)]) {
    assert.deepEqual([grammarNeededBy(code, "java"), marked(code, "java")], [undefined, undefined]);
  }
});

Deno.test("taking the tags away gives back the code", () => {
  const marks = [
    ..."'\"\\\n\r #@<>&.1é$",
    "'''",
    ">>> ",
    "... ",
    "$ ",
    "def",
    "$&",
    "f",
    "/*",
    "<a",
  ];
  const languages = fc.constantFrom("python", "console", "doscon", "java", "html");
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...marks), { maxLength: 30 }), languages, (list, name) => {
      const code = list.join(""), html = highlight(code, name);
      assert.equal(html.replace(/<[^>]*>/g, "").replaceAll("&#x27;", "&#39;"), escapeHtml(code));
      for (const line of html.split("\n")) {
        assert.equal(line.split("<span").length, line.split("</span>").length);
      }
    }),
    SEEDED,
  );
});
