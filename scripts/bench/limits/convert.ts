// The limits of reading, editing and writing other formats.
import type { Endless, Growing } from "../limit_types.ts";

const repeated = (text: string, bytes: string): string =>
  `yes '${text}' | tr -d '\\n' | head -c ${bytes}`;

/** A name, the format, a command that writes the input, and words of the refusal. */
const ENDLESS: [string, string, string, string][] = [
  ["a CSV cell that is never closed", "csv", `(printf 'A,B\\n"'; yes 'some text')`, "more text"],
  ["a row of cells", "csv", `(echo A,B; ${repeated("x,", "1G")})`, "more fields"],
  ["a line of JSON Lines", "jsonl", repeated("x", "1G"), "more text"],
  ["an element of a JSON array", "json", `(echo '[{'; yes '"a": 1,')`, "more text"],
  ["front matter that is never closed", "md", "(echo ---; yes 'a: 1')", "more text"],
  [
    "fields of front matter",
    "md",
    "(echo ---; seq -f 'K%.0f: 1' 3000000; echo ---)",
    "more fields",
  ],
  [
    "nesting in front matter",
    "md",
    `(printf -- '---\\na: '; ${repeated("[", "9M")}; printf '\\n---')`,
    "limit of 200",
  ],
  ["labels", "labels", "seq -f 'K%.0f: 1' 3000000", "more fields"],
  ["the lines of a header's value", "header", "(echo A:; yes ' x' | head -c 90M)", "to list"],
];

export const endless: Endless[] = ENDLESS.map(([name, format, input, refusal]) => ({
  name,
  input,
  args: `- --from ${format}`,
  refusal,
}));

/** Input whose first part is `first`, and whose others `part` gives. */
function reading(
  name: string,
  args: string,
  first: string,
  part: (index: number) => string,
  status = 0,
): Growing {
  return {
    name,
    count: 30_000,
    part: (index) => index === 0 ? first : part(index),
    args: () => `input.st --from ${args}`,
    status,
  };
}

/** The same, with `last` after the parts. */
function enclosed(last: string, workload: Growing): Growing {
  return {
    ...workload,
    prepare: (folder) => Deno.writeTextFileSync(`${folder}/input.st`, last, { append: true }),
  };
}

export const growing: Growing[] = [
  reading("rows of CSV", "csv --to jsonl", "A,B\n", (index) => `${index},"x, y"\n`),
  reading("rows with stray quotes", "csv --count", "A,B\n", () => '"x,1\n', 1),
  reading("columns of CSV", "csv --count", "A", (index) => `,K${index}`),
  reading("bad JSON Lines", "jsonl --count", "{}\n", () => "{\n", 1),
  enclosed("]", reading("a JSON array on one line", "json --grep y", "[{}", () => ',{"a":"y"}')),
  enclosed("---\n", reading("a list in front matter", "md -j", "---\na:\n", () => "  - b: [1]\n")),
  enclosed(
    "---\n",
    reading("editing front matter", "md --set a=1", "---\n", (index) => `K${index}: x\n`),
  ),
  reading("labels between blank lines", "labels -j", "# H\n", (index) => `\n**K${index}:** x\n`),
  enclosed(" x\n", reading("lines of blanks in a header", "header -j", "A: 1\n", () => "  \n")),
  reading("encoded words", "header -j", "A:", () => " =?utf-8?q?x?= y\n"),
];
