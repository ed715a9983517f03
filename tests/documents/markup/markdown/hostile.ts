// Texts that would take quadratic time or worse in a careless parser, each at any size.
import { repeated, times } from "../rst/hostile.ts";

const INLINE_RUNS = [
  ..."[ ] * _ ` ~ = $ < & \\ ! { \" ' @ : % |".split(" "),
  ...["*a ", "a* ", "**a ", "*a **b ", "_a*", "*_", "~~a ", "==a ", "~a ", "a_", "`a ``b ", "\t"],
  ...[
    "[a ",
    "[a](",
    "[a](<",
    '[a](b "',
    "[a](b (",
    "[]([",
    "![",
    "![[",
    "[[a ",
    "[[a]",
    "[^",
    "[^a]",
    "[a][",
    "[a]{",
  ],
  ...[
    "$a ",
    "$$a ",
    "$`a ",
    "\\$",
    "{a}`",
    "{a}",
    "{{",
    "{{<",
    "{%",
    "{{ `",
    "`a`{.a",
    "`a`{.a}",
    "%%",
  ],
  ...["<a ", '<a b="', "<a>", "</a>", "<b>a", "<b><i>", "<!--", "<?", "<![CDATA[", "<http:", "&#"],
  ...[
    "http://",
    "http://a(",
    "http://a)",
    "www.",
    "www.a.",
    "a@",
    "a@a.",
    "a.",
    "a:/",
    "  \n",
    " ",
  ],
];
const LINE_RUNS = [
  ...["$$", "$$a", "\\begin{align}", "%%", "%", ":::{note}", "```{note}", "!!! note", '=== "a"'],
  ...["{{< highlight a >}}", "{% highlight a %}", "{.a}", "(a)=", "a\n: b", ": a", ":a: b", "# a"],
  ...[
    "[^a]: b",
    "[a]: b",
    "[a]:",
    "[a",
    "> a",
    ">",
    "- a",
    "- [ ]",
    "> [!note]",
    "---",
    "|a",
    "a ^abc",
  ],
  ...[
    "<div>",
    "<div align=center>\n",
    "<details>\n",
    "</div>",
    "<li>",
    "<td>",
    "<p>",
    "<!--",
    "<x>\n",
  ],
];

export const HOSTILE: Record<string, (count: number) => string> = {
  ...Object.fromEntries(
    INLINE_RUNS.map((part) => [`a run of ${JSON.stringify(part)}`, repeated(part, "x ", " y")]),
  ),
  ...Object.fromEntries(
    LINE_RUNS.map((
      line,
    ) => [`lines of ${JSON.stringify(line)}`, repeated(`${line}\n`, "(top)=\n\n")]),
  ),
  ...Object.fromEntries(
    ["$$", "%%", "\\begin{align}", ":::{note}", "{.a}"].map((
      line,
    ) => [`blocks of ${JSON.stringify(line)}`, repeated(`- ${line}\n\n`, "(top)=\n\n")]),
  ),
  ...Object.fromEntries(
    ["> ", "- ", "1. ", "> - ", "[^a]: "].map((
      mark,
    ) => [`nested ${JSON.stringify(mark)}`, repeated(mark, "", "a")]),
  ),
  "nested brackets": (count) => `${"[".repeat(count)}a${"]".repeat(count)}`,
  "nested images": (count) => `${"![".repeat(count)}a${"](b)".repeat(count)}`,
  "nested spans": (count) => `${"[".repeat(count)}a${"]{.b}".repeat(count)}`,
  "nested emphasis": (count) => `${"*a **a ".repeat(count)}b${" a** a*".repeat(count)}`,
  "nested stars": (count) => `${"*".repeat(count)}a${"*".repeat(count)}`,
  "nested tags": (count) => `x ${"<b>*a ".repeat(count)}a${" a*</b>".repeat(count)}`,
  "a deep quotation that goes on lazily": (count) => `${"> ".repeat(40)}a\n${"b\n".repeat(count)}`,
  "a wide table of short rows": (count) =>
    `${"|a".repeat(count)}\n${"|-".repeat(count)}\n${"|b\n".repeat(count)}`,
  "many tables of short rows": (count) =>
    `${"|a".repeat(250)}\n${"|-".repeat(250)}\n${"b\n".repeat(250)}\n`.repeat(count / 300),
  "a long address that is used often": (count) =>
    `[a]: ${"b".repeat(count)}\n\n${"[a] ".repeat(count)}`,
  "backticks of every length": (count) =>
    times(Math.sqrt(count * 4), (rank) => `a${"`".repeat(rank)}`),
  "many footnotes": (count) => times(count, (rank) => `a[^${rank}]\n\n[^${rank}]: b\n\n`),
  "a long tag": repeated(' a="b"', "<p", ">"),
  "unclosed quotes in HTML": repeated("<a '", "<div>\n"),
  "a long heading with attributes": repeated(" {.a", "# a", "}"),
  "spaces in a fence's first line": repeated(" ", "```{", "a\n```"),
  "spaces in an option": repeated(" ", "```{note}\n:class: a", "b\n\nc\n```"),
  "blank lines in mathematics": repeated("\n ", "$$\na", "b\n$$ (c)"),
  "many fields in front matter": (count) => `---\n${times(count, (rank) => `a${rank}: b\n`)}---\n`,
  "substitutions that multiply": (count) =>
    `---\nsubstitutions:\n${
      times(30, (rank) => `  a${rank}: "{{ a${rank + 1} }} {{ a${rank + 1} }}"\n`)
    }  a30: b\n---\n${"{{ a0 }} ".repeat(count)}`,
};
