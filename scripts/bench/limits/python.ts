// The limits of reading, resolving and checking Python.
import type { Endless, Growing } from "../limit_types.ts";

/** A name, a command that writes Python source, and words of the refusal. */
const ENDLESS: [string, string, string][] = [
  ["Python source", "head -c 40000000 /dev/zero | tr '\\0' '#'", "file is longer"],
  ["Python brackets", "head -c 30000000 /dev/zero | tr '\\0' '('", "nested deeper"],
  ["Python tokens", "yes 1, | tr -d '\\n' | head -c 30000000", "more tokens"],
  ["Python definitions", "yes a=1 | head -c 30000000", "more definitions"],
];

export const endless: Endless[] = ENDLESS.map(([name, input, refusal]) => ({
  name,
  program: "doc.ts",
  input,
  args: "- --from python --check >&2",
  refusal,
}));

const definitions = (n: number): string =>
  `class C${n}(C${n >> 1}):\n  """See :class:\`C${n >> 2}\`."""\n  def m${
    n % 9
  }(self, a=1): pass\n`;

/** A name, the number of parts, a part, and the options. */
const GROWING: [string, number, (index: number) => string, string][] = [
  ["Python definitions", 20_000, definitions, "--to jsonl"],
  ["Python statements on one line", 30_000, (n) => `a${n} = 1; `, "--to jsonl"],
  ["unclosed Python brackets", 50_000, () => "x = (\n", "--to jsonl"],
  ["unclosed Python strings", 50_000, () => 'f"{(\\"""\n', "--to jsonl"],
  ["Python comments", 50_000, (n) => n % 1000 ? "#: text\n" : "a = 1\n", "--to tree"],
  ["additions to __all__", 10_000, (n) => `a${n} = 1\n__all__ += ["a${n}"]\n`, "--check"],
  ["one Python name, defined again", 10_000, (n) => `a = ${n}\n"Text ${n}."\n`, "--check"],
  ["Python classes, checked", 2_000, definitions, "--check"],
];

export const growing: Growing[] = GROWING.map(([name, count, part, options]) => ({
  name,
  program: "doc.ts",
  file: "input.py",
  count,
  part,
  args: () => `input.py ${options}`,
  status: options === "--check" ? 1 : 0,
}));
