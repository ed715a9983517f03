import type { Endless, Growing } from "../limit_types.ts";

export const endless: Endless[] = [
  {
    name: "tiny paragraphs to render",
    input: "yes 'x\n'",
    args: "- --render html",
    refusal: "limit",
  },
];

const DEPTH = 99;

export const growing: Growing[] = [
  {
    name: "lines in a very deep list, to Markdown",
    count: 100_000,
    part: (index) => index < DEPTH ? `\n${" ".repeat(index)}- item\n` : "a\n",
    file: "input.stx",
    args: () => "input.stx --render markdown",
  },
  {
    name: "markup under the modern rules, to DocBook",
    count: 3000,
    part: (index) => `Part ${index}\n---\nRun:\n\n  make a[0]\n\n- see http://a.org\n- \\* #b#\n\n`,
    file: "input.stx",
    args: () => "input.stx --render docbook --rules modern",
  },
];
