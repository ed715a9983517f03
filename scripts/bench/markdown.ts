// Renders the same Markdown to HTML with our parser and writer, and with markdown-it's own `render`.
// `deno run -A scripts/bench/markdown.ts FILE...` measures on files of your own instead.
import MarkdownIt from "markdown-it";
import { writeHtml } from "../../lib/documents/tree/writers/html.ts";
import { parseMarkdown } from "../../lib/markdown.ts";
import { figure, interleave, median, medianRatio, printTable } from "./measure.ts";

/** Each kind of text is this many documents, each of this many parts. */
const DOCUMENTS = 10;
const PARTS = 40;
const WARM_UP_ROUNDS = 10;
const ROUNDS = 7;
const SAMPLE_TIME = 300;

function prose(n: number): string {
  return `## Day ${n}

The ferry left at ${n} minutes past the hour, with the tide under her and two
passengers on deck. By the second buoy the wind had gone round to the west,
and the mate, who had *never* trusted the forecast, took in the awning.

They raised the island at noon. Nobody stood on the pier to take a line, so
he jumped for it himself, and wrote in the log that the steps want mending.

`;
}

function manual(n: number): string {
  return `## The option \`--level-${n}\`

Give \`--level-${n}\` to **compress** the archive, as [the guide](guide.md#level-${n}) explains.

- \`fast\` keeps the *old* index, which helps when the disk
  is slow.
- \`small\` reads every file **twice**.

\`\`\`sh
pack --level-${n} < input > output
\`\`\`

1. Stop the server.
2. Read [log ${n}](https://example.org/logs/${n} "The log").

> The archive is replaced only when the new one is complete.

`;
}

function tables(n: number): string {
  const rows = [1, 2, 3, 4, 5].map((row) =>
    `| Pier ${n}.${row} | \`${row * n}\` | *sound* timber |\n`
  );
  return `| Place | Depth | State |\n| --- | ---: | --- |\n${rows.join("")}\n`;
}

const encoder = new TextEncoder();
// As fast as it goes: it looks for no bare addresses, which ours does.
const markdownIt = new MarkdownIt({ html: true });

function measure(name: string, texts: readonly string[]): string[] {
  // Encoding makes the engine finish joining the string.
  const contestants = [
    (text: string) => writeHtml(parseMarkdown(text, { onProblem() {} })),
    (text: string) => markdownIt.render(text),
  ].map((render) => () => texts.forEach((text) => encoder.encode(render(text))));
  for (let round = 0; round < WARM_UP_ROUNDS; round++) contestants.forEach((work) => work());
  const [ours, theirs] = interleave(contestants, ROUNDS, SAMPLE_TIME);
  const bytes = texts.reduce((sum, text) => sum + encoder.encode(text).length, 0);
  return [name, figure(bytes / 1000 / median(ours)), figure(medianRatio(ours, theirs))];
}

function report(kinds: readonly [name: string, texts: string[]][]): void {
  console.log("Markdown to HTML\n");
  printTable(
    ["Text", "MB/s", "Time, with markdown-it's as 1"],
    kinds.map(([name, texts]) => measure(name, texts)),
  );
}

export function benchMarkdown(): void {
  const range = (count: number): number[] => Array.from({ length: count }, (_, rank) => rank);
  report([prose, manual, tables].map((part) => [
    part.name,
    range(DOCUMENTS).map((document) =>
      range(PARTS).map((rank) => part(document * PARTS + rank)).join("")
    ),
  ]));
}

if (import.meta.main) {
  if (Deno.args.length === 0) benchMarkdown();
  else report([["files", Deno.args.map((path) => Deno.readTextFileSync(path))]]);
}
