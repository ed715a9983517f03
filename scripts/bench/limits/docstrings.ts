// Docstrings and API references that must take time in step with their size.
import type { Growing } from "../limit_types.ts";

/** One module's docstring, made of an opening and many parts. */
function docstring(name: string, opening: string, part: (index: number) => string): Growing {
  const count = 5000;
  return {
    name: `a docstring of ${name}`,
    program: "doc.ts",
    count,
    part,
    file: "parts.txt",
    prepare(folder, size) {
      const parts = Array.from({ length: size }, (_, index) => part(index)).join("");
      Deno.writeTextFileSync(`${folder}/m.py`, `r"""${opening}${parts}\n"""\n`);
    },
    args: () => "m.py",
  };
}

function definitions(name: string, part: (index: number) => string, args = ""): Growing {
  return { name, program: "doc.ts", count: 1000, part, file: "m.py", args: () => `m.py${args}` };
}

export const growing: Growing[] = [
  docstring("fields", "", (index) => `:param p${index}: See \`p\`.\n:type p${index}: int\n`),
  docstring("Google's entries", "Go.\n\nArgs:\n", (index) => `    p${index} (int): Text.\n`),
  docstring("Google's titles", "", () => "Args:\nx: Text.\n"),
  docstring("NumPy's sections", "", () => "Returns\n-------\nint\n    Text.\n\n"),
  docstring("one-line remarks", "Go.\n\nArgs:\n", () => "    Some words (and a bracket\n"),
  docstring("unclosed tables and fences", "", () => "== ==\na  b\n\n```x\n"),
  docstring("lines in columns", "", () => "a: b   c:\n"),
  docstring("unclosed marks", "``a`` ", () => "(*a, \\x [b]( "),
  docstring("unclosed marks among emoji", "``a`` ", () => "😀 (*a, \\x [b]( "),
  docstring("code and paths", "", () => "`~a.b(c <d.e>` :obj:`~a.b[` C:\\a\\ \\\\b "),
  docstring("unclosed braces", "@param x: ", () => "C{a {"),
  definitions(
    "documented functions",
    (index) => `def f${index}(x: int = 1):\n    """See \`f0\`.\n\n    :param x: One.\n    """\n`,
  ),
  definitions(
    "subclasses of one class",
    (index) => `class C${index}${index ? "(C0)" : ""}:\n    def f(self): "Text."\n`,
  ),
  definitions(
    "examples",
    (index) => `def f${index}():\n    """\n    >>> f${index}()\n    """\n`,
    " --to doctest",
  ),
];
