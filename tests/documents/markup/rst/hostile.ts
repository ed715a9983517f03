// Texts that would take quadratic time or worse in a careless parser, each at any size.

export const times = (count: number, part: (rank: number) => string) =>
  Array.from({ length: count }, (_, rank) => part(rank)).join("");
export const repeated = (part: string, head = "", tail = "") => (count: number) =>
  head + part.repeat(count) + tail;

export const HOSTILE: Record<string, (count: number) => string> = {
  ...Object.fromEntries(
    [
      "*a ",
      "**a ",
      "`a ",
      "``a ",
      "_`a ",
      "|a ",
      ":a:`b ",
      "[1",
      "a_",
      "a_-",
      "a-",
      "a:",
      "\\",
      "*",
    ]
      .concat(["a@", "a.", "http:", "-http:(", "`a`:b", "<", "\\*", "x <a ", "\t", "港", " : "])
      .map((part) => [`a run of ${JSON.stringify(part)}`, repeated(part, "x ", "@ \\ y_\n z")]),
  ),
  "addresses of another scheme": repeated("-a:(", "x ", "@ y"),
  "empty marks": repeated("**** "),
  "brackets in a reference": repeated("<a ", "`", ">`_"),
  "spaces in a reference": repeated(" ", "`a <b", "c>`_"),
  "backslashes in a reference": repeated("\\", "`a <", "\\>`_"),
  "spaces in a role": repeated(" ", ":ref:`a", "<b>`"),
  "a wide title": repeated("港", "", "\n====\n"),
  "spaces in a line": repeated(" ", "=", "x =\n\n"),
  "a simple table's top of many runs": repeated("= ", "", "x"),
  "a grid's top of many corners": repeated("+-", "", "x"),
  "a target's name of colons": repeated(":: ", ".. _ a"),
  "a target's name of spaces": repeated(" \\: ", ".. _a", ": b"),
  "a substitution's name of many lines": repeated("   a\n", ".. |a\n"),
  "an attribution's dashes": repeated(" ", "  a\n\n  --", "x"),
  "options in one line": repeated("-a, ", "", "-b  x"),
  "bullets in one line": repeated("- ", "", "x"),
  "fields in one line": repeated(":a: ", "", "x"),
  "notes in one line": repeated(".. note:: ", "", "x"),
  "classifiers": repeated("a : *b* : ", "", "c\n  d"),
  "an address of dots": repeated("a.", ".. _a: ", "@"),
  "a Python name of dots": repeated("a.", ".. function:: "),
  "many signatures": repeated("   a(b: c)\n", ".. function:: a\n"),
  "a continued signature": repeated("   a, \\\n", ".. function:: f(\\\n", "   )"),
  "arrows in a signature": repeated(") ", ".. function:: f(", "x"),
  "brackets in an annotation": repeated("a[", ".. function:: f(x: ", ")"),
  "quotes in an annotation": repeated("'\\", ".. function:: f(x: ", ")"),
  "many parameters": (count) =>
    ".. function:: f()\n\n" + times(count, (n) => `   :param a${n}: x\n   :type a${n}: b\n`),
  "spellings of an option": (count) => `.. option:: ${times(count, (n) => `-a${n}, `)}-b`,
  "options of a long program": (count) =>
    `.. program:: ${"p".repeat(count)}\n${".. option:: -a\n".repeat(count)}`,
  "members of a long struct": (count) =>
    `.. c:struct:: ${"s".repeat(count)}\n\n${"   .. c:var:: int a\n".repeat(count)}`,
  "parameters of a long function": (count) =>
    `.. c:function:: void ${"f".repeat(count)}(${"int a, ".repeat(count)}int b)`,
  "members of a long JavaScript class": (count) =>
    `.. js:class:: ${"c".repeat(count)}\n\n${"   .. js:data:: a\n".repeat(count)}`,
  "rules of a long group": (count) =>
    `.. productionlist:: ${"g".repeat(count)}\n${"   a: `b`\n".repeat(count)}`,
  "scopes in a C++ name": repeated("a::", ".. cpp:function:: void ", "(a<"),
  "nested C++ templates": repeated("a<", ".. cpp:function:: void f(", ")"),
  "equal functions": repeated(".. function:: a\n"),
  "braces in a sample": repeated("{a", ":samp:`", "`"),
  "dots in a manual page": repeated(".1", ":manpage:`a", "!`"),
  "flags in a session": repeated("# ", ">>> doctest: ", "x"),
  "blank lines": repeated("\n", "- - - - a\n", "b"),
  "attributions": repeated("  a\n\n  -- b\n\n"),
  "false attributions": repeated("  -- b\n", "  a\n\n"),
  "tables that never end": repeated("== ==\nx\n\n"),
  "transitions": repeated("----\n\n.. _a:\n\n"),
  "equal titles": repeated("a\n=\n\n"),
  "chained targets": (count) => times(count, (n) => `.. _a${n}:\n`) + "\nx",
  "chained classes": repeated(".. class:: a\n", "", "\nx"),
  "indirect targets": (count) => times(count, (n) => `.. _a${n}: a${n + 1}_\n`),
  "missing targets": (count) => times(count, (n) => `.. _abc${n}: x\n\nabd${n}_\n\n`),
  "derived roles": (count) =>
    ".. role:: a0\n" + times(count, (n) => `.. role:: a${n + 1}(a${n})\n\n:a${n}:\`x\`\n\n`),
  "symbol footnotes": repeated("[*]_\n\n.. [*] a\n\n"),
  "a long address, often used": (count) => `.. _a: ${"x".repeat(count)}\n\n${"a_ ".repeat(count)}`,
  "a long title, often used": (count) =>
    `.. _a:\n\n${"*x* ".repeat(count)}\n====\n\n${":ref:`a` ".repeat(count)}`,
  "a long class, often used": (count) =>
    `.. class:: ${"x".repeat(count)}\n\n${"   a\n\n".repeat(count)}`,
  "many tables of contents": repeated("a\n=\n\n.. contents::\n\n"),
  "substitutions that double": (count) =>
    "|a0|\n\n" + times(count, (n) => `.. |a${n}| replace:: |a${n + 1}| |a${n + 1}|\n`),
  "substitutions that nest links": (count) =>
    times(count, (n) => `.. |a${n + 1}| replace:: |a${n}|_\n.. _a${n}: x\n`),
  "a wide simple table of short rows": (count) =>
    `${"= ".repeat(count)}\n${"a\n".repeat(count)}${"= ".repeat(count)}`,
  "a wide CSV table of short rows": (count) =>
    `.. csv-table::\n\n ${"a,".repeat(count)}\n${" a\n".repeat(count)}`,
  "a grid that is all corners": (count) => {
    const side = Math.ceil(Math.sqrt(count)) * 2;
    const border = `+-${"+".repeat(side)}-+\n`;
    return border + `|${"+".repeat(side + 2)}|\n`.repeat(side) + border;
  },
  "a line block that goes ever deeper": (count) =>
    times(Math.ceil(Math.sqrt(count)) * 3, (n) => `| ${" ".repeat(n)}a\n`),
  "quotes that go ever shallower": (count) =>
    times(Math.ceil(Math.sqrt(count)) * 3, (n) => `${" ".repeat(n)}a\n`).split("\n").reverse()
      .join("\n\n"),
};
