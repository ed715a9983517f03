import assert from "node:assert/strict";
import { findAll, plainText } from "../../../lib/documents/tree/walk.ts";
import { convert } from "../sources/support.ts";

const using = (name, more = "") => `extensions = ["${name}"]\n${more}`;

/** The tabs of each set in a document, as `title: content`. */
async function tabsIn(conf, text) {
  const [tree] = JSON.parse(await convert(conf, text, "json"));
  return Array.from(
    findAll(tree, (node) => node.classes?.includes("tabs")),
    (set) => set.children.map((tab) => tab.children.map(plainText).join(": ")),
  );
}

Deno.test("the three kinds of tabs make the same sets", async () => {
  const nested = (outer, inner) =>
    `.. ${outer}::\n\n   .. ${inner}:: A\n\n      a\n\n   .. ${inner}:: *B*\n\n      b\n\n` +
    `.. ${outer}::\n\n   .. ${inner}:: C\n\n      c\n`;
  const inline = ".. tab:: A\n\n   a\n\n.. tab:: *B*\n\n   b\n\n.. tab:: C\n   :new-set:\n\n   c\n";
  for (
    const [name, text] of [
      ["sphinx_tabs.tabs", nested("tabs", "group-tab")],
      ["sphinx_design", nested("tab-set", "tab-item")],
      ["sphinx_inline_tabs", inline],
      ["sphinx_inline_tabs", inline.replace(".. tab:: C\n   :new-set:", "Text.\n\n.. tab:: C")],
    ]
  ) assert.deepEqual(await tabsIn(using(name), text), [["A: a", "B: b"], ["C: c"]], text);
  const code =
    ".. tabs::\n\n   .. code-tab:: py\n\n      *x\n\n   .. code-tab:: c Old C\n\n      y\n";
  assert.deepEqual(await tabsIn(using("sphinx_tabs.tabs"), code), [["Python: *x", "Old C: y"]]);
});

/** Each is a name, a `conf.py`, a document, and its Markdown. */
const CASES = [
  [
    "extlinks fill in an address and a caption",
    using(
      "sphinx.ext.extlinks",
      'extlinks = {"A": ("https://x.org/%s?%%", "no. %s"), "b": ("https://y.org/%s", None)}',
    ),
    ":a:`1` :a:`t <2>` :b:`3`",
    "[no. 1](https://x.org/1?%) [t](https://x.org/2?%) <https://y.org/3>",
  ],
  [
    "sphinx-issues links lists, other repositories, commits and users",
    using(
      "sphinx_issues",
      'issues_github_path = "g/p"\nissues_pr_uri = "https://x.org/{project}/{pr}"',
    ),
    ":issue:`1, a/b#2` :pr:`t <3>` :commit:`0123456789` :user:`ann`",
    "[#1](https://github.com/g/p/issues/1), [a/b#2](https://github.com/a/b/issues/2) [t](https://x.org/p/3) " +
    "[@0123456](https://github.com/g/p/commit/0123456789) [@ann](https://github.com/ann)",
  ],
  ["an issue of no known repository is text", using("sphinx_issues"), "See :issue:`1`.", "See #1."],
  ["a to-do note is hidden by default", using("sphinx.ext.todo"), "A\n\n.. todo:: Secret", "A"],
  [
    "a card keeps its header, title, link, body and footer",
    using("sphinx_design"),
    ".. card:: T\n   :link: https://x.org\n   :shadow: md\n\n   Head\n   ^^^\n   Body\n   +++\n   Foot",
    "Head\n\n**[T](https://x.org)**\n\nBody\n\nFoot",
  ],
  [
    "buttons, badges and dropdowns keep their text, and run no script",
    using("sphinx_design"),
    ".. button-link:: javascript:go()\n\n   Go\n\n.. dropdown:: More\n\n   :bdg-primary:`new`\\ :octicon:`star`",
    "Go\n\n**More**\n\nnew",
  ],
  [
    "a diagram is shown as its source",
    using("sphinx.ext.graphviz"),
    ".. digraph:: g\n\n   a -> b",
    "```dot\ndigraph g {\na -> b\n}\n```",
  ],
  [
    "sphinx-prompt puts a prompt before each command",
    using("sphinx_prompt"),
    ".. prompt:: bash\n\n   a \\\n     b\n   c",
    "```console\n$ a \\\n  b\n$ c\n```",
  ],
  [
    "a list of spellings is not shown",
    using("sphinxcontrib.spelling"),
    ":spelling:word:`Quay`\n\n.. spelling:word-list::\n\n   neap",
    "Quay",
  ],
  [
    "quotes, dashes and dots are set as Sphinx sets them, but not in code or after a backslash",
    "",
    `"A" 'b' it's '80s -- c --- d... ("\`\`e--e\`\`") *f*'s \\"g\\" \\-- 5" https://x.org/a--b`,
    `“A” ‘b’ it’s ’80s – c — d… (“\`e--e\`”) *f*’s "g" -- 5” <https://x.org/a--b>`,
  ],
  [
    "a title style that is new in `only` does not take a level of the document",
    "",
    "A\n=\n\n.. only:: html\n\n   B\n   ^\n\nC\n-\n\nD\n^",
    "# A\n\n## B\n\n## C\n\n### D",
  ],
  ["quotes follow the language", 'language = "de_DE"', `"a" 'b' c'd`, "„a“ ‚b‘ c’d"],
  ["quotes stay in Japanese", 'language = "ja"', '"a"', '"a"'],
  ["smart quotes can be switched off", "smartquotes = False", '"a" -- b', '"a" -- b'],
  ["smart quotes can leave dashes alone", 'smartquotes_action = "qe"', '"a" -- b', "“a” -- b"],
];

for (const [name, conf, text, markdown] of CASES) {
  Deno.test(name, async () => assert.equal(await convert(conf, text), markdown + "\n"));
}
