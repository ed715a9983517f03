// The entry point `./tree`, which takes every tree for the neutral one.
import assert from "node:assert/strict";
import * as tree from "@structuredtext/st/tree";
import { renderHtml as releasedHtml } from "../../../mod.ts";

const text = (value) => ({ type: "text", value });

Deno.test("a node made by hand keeps its language and its plain text", () => {
  const code = { type: "code", lang: "py", value: "x" };
  assert.match(tree.renderHtml(code), /<code class="language-py">x/);
  assert.doesNotMatch(releasedHtml(code), /py/);
  assert.equal(
    tree.renderHtml({ type: "paragraph", children: [text("&copy;")] }),
    "<p>&amp;copy;</p>\n",
  );
});

Deno.test("each writer refuses what is no tree, and bad options", () => {
  for (const name of ["Html", "Markdown", "DocBook", "Text", "Xml", "Outline"]) {
    const render = tree["render" + name];
    assert.throws(() => render("Hi"), { code: "invalid-input", hint: "parse it first" });
    assert.throws(() => render({ type: "paragraph", children: [text("a"), null] }), {
      code: "invalid-input",
    });
    assert.throws(() => render({ type: "paragraph", children: [text(7)] }), {
      code: "invalid-input",
    });
  }
  assert.throws(() => tree.renderHtml(text("a"), { level: "2" }), { code: "invalid-option" });
});

Deno.test("replaceNodes gives a new tree, which shares what did not change", () => {
  const [first, second] = ["a", "b"].map((value) => ({
    type: "paragraph",
    children: [text(value)],
  }));
  const root = { type: "root", dialect: "", children: [first, second] };
  const made = tree.replaceNodes(
    root,
    (node) => node.value === "b" ? [text("x"), text("y")] : undefined,
  );
  assert.deepEqual([root, made].map(tree.plainText), ["ab", "axy"]);
  assert.equal(made.children[0], first);
  assert.equal(tree.replaceNodes(root, () => undefined), root);
});
