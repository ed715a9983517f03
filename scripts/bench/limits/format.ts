// The limits of reading, printing and editing StructuredText.
import type { Endless, Growing } from "../limit_types.ts";

/** A name, a command that writes input without end, options, and words of the refusal. */
const ENDLESS: [string, string, string, string][] = [
  ["a line", "tr '\\0' x < /dev/zero", "", "line is longer"],
  ["a line of non-ASCII text", "yes 仏 | tr -d '\\n'", "A", "line is longer"],
  ["a key", `(head -c 1000000 /dev/zero | tr '\\0' K; yes ': 1')`, "", "key is longer"],
  ["fields", "seq -f 'K%.0f: 1' inf", "", "more fields"],
  ["fields, checked", "seq -f 'K%.0f: 1' inf", "--check", "more fields"],
  ["comments", "yes '# c'", "", "more fields"],
  ["a block", `(echo 'A: """'; yes 'some text')`, "", "more text"],
  ["a block of escaped quotes", `(echo 'A: """'; yes '\\"""')`, "", "10,000,000"],
  ["free text", "yes 'some text'", "", "more text"],
  ["free text in tiny paragraphs", "yes 'x\n'", "-e", "10,000,000"],
  ["a repeated key", "yes 'A: 1'", "", "more text"],
  ["a repeated key, joined", "yes 'A:'", "--duplicates join", "more text"],
  ["text to edit", "yes 'some text'", "--set A=1", "more text"],
  ["problems, checked in files that a condition picks", "yes x", "--check --where A", "to list"],
  [
    "files to sort",
    "(printf 'A: '; head -c 9000000 /dev/zero | tr '\\0' x) > large.st; echo",
    "$(yes large.st | head -1000) --sort A",
    "1 GiB",
  ],
  ["JSON", "yes '['", "--from json", "more text"],
];

export const endless: Endless[] = ENDLESS.map(([name, input, args, refusal]) => ({
  name,
  input,
  args: `- ${args}`,
  refusal,
}));

const field = (index: number): string => `KEY_${index}: the value of key ${index}\n`;
const indented = (index: number): string => `  ${field(index)}`;
const prose = (): string =>
  "A line of prose with a “quotation” in it, of about eighty characters in all.\n";
const eachKey = (count: number, word: (key: string) => string): string =>
  Array.from({ length: count }, (_, index) => word(`KEY_${index * 100}`)).join("");

export const growing: Growing[] = [
  { name: "reading fields", count: 100_000, part: field, args: () => "input.st -k" },
  { name: "printing fields", count: 100_000, part: field, args: () => "input.st" },
  { name: "fields to JSON", count: 100_000, part: field, args: () => "input.st -j" },
  { name: "long text to JSON", count: 130_000, part: prose, args: () => "input.st -j -e" },
  {
    name: "an edit for each 100 fields",
    count: 50_000,
    part: field,
    args: (count) => "input.st" + eachKey(count / 100, (key) => ` --set=${key}=x`),
  },
  {
    name: "selecting 1 key in 100",
    count: 100_000,
    part: field,
    args: (count) => "input.st " + eachKey(count / 100, (key) => key + ","),
  },
  { name: "all problems, read", count: 100_000, part: indented, args: () => "input.st" },
  {
    name: "all problems, checked",
    count: 100_000,
    part: indented,
    args: () => "input.st --check",
    status: 1,
  },
];
