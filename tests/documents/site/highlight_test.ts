import assert from "node:assert/strict";
import * as fc from "fast-check";
import { escapeHtml } from "../../../lib/documents/site/html/escape.ts";
import { highlight } from "../../../lib/documents/site/html/highlight.ts";
import { SEEDED } from "../../support.ts";

const marked = (code, language) =>
  highlight(code, language)?.replace(/<span class="hl-(\w+)">(.*?)<\/span>/g, "[$1 $2]")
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
  assert.equal(marked("import os", "java"), undefined);
});

Deno.test("taking the tags away gives back the code", () => {
  const parts = fc.constantFrom(..."'\"\\\n\r #@<&.1é$", "'''", ">>> ", "... ", "def", "$&", "f");
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 30 }), (list) => {
      const code = list.join("");
      assert.equal(highlight(code, "python").replace(/<[^>]*>/g, ""), escapeHtml(code));
    }),
    SEEDED,
  );
});
