// Renders the same reStructuredText to HTML with our parser, Docutils and rst-compiler.
// `deno run -A scripts/bench/rst.ts FILE...` measures on files of your own instead.
import assert from "node:assert/strict";
import { RstToHtmlCompiler } from "rst-compiler";
import { writeHtml } from "../../lib/documents/tree/writers/html.ts";
import { parseRst } from "../../rst.ts";
import { docutilsVersion, withDocutils } from "../../tests/documents/markup/rst/docutils.ts";
import { figure, interleave, median, medianRatio, printTable } from "./measure.ts";

/** Each kind of text is this many documents, each about as long as a chapter. */
const DOCUMENTS = 10;
const DOCUMENT_SIZE = 20_000;
const WARM_UP_ROUNDS = 30;
const ROUNDS = 7;
/** In milliseconds. In a short sample, a contestant mostly pays for the garbage of the one before. */
const SAMPLE_TIME = 400;

function prose(n: number): string {
  return `Chapter ${n}
============

The keeper climbed the ${n} steps at dusk, as he had on every evening since
the old man left, and trimmed the wick before he looked at the weather. A
bank of fog lay to the north, and the glass, which he tapped twice to be
sure, had *not* moved since noon, though the gulls had all come inland.

He wrote as much in the log. Then he wound the clockwork, set the kettle
on the stove, and sat where he could see both the lamp and the channel,
for the mail boat was a day late and her master was known to cut corners.

`;
}

function manual(n: number): string {
  return `Command ${n}
============

Run \`\`tool --step ${n}\`\` to **rebuild** the index, as \`guide ${n}\`_ explains.
It is *safe* to run it twice [${n}]_, though the second run has nothing to do.

- \`\`quiet\`\` hides the *progress* bar, which helps when the output goes
  to a file.
- \`\`force\`\` ignores the **lock** file.

For example::

    tool --step ${n} < input > output

1. Stop the server.
2. Read the \`log ${n} <https://example.org/logs/${n}>\`_.

.. note:: The index is replaced only when the new one is complete.

index
   The file that maps each word to the pages that hold it.

.. _guide ${n}: https://example.org/${n}
.. [${n}] Unless another program changes the pages in between.

`;
}

function tables(n: number): string {
  const count = String(n).padEnd(10);
  const border = "+-------+--------+------------+\n";
  const rule = "=====  ======  ==========\n";
  return `${border}| Fruit | State  | Count      |\n${border.replaceAll("-", "=")}` +
    `| pears | *ripe* | ${count} |\n${border}`.repeat(5) +
    `\n${rule}Fruit  State   Count\n${rule}${`plums  *ripe*  ${n}\n`.repeat(5)}${rule}\n`;
}

function documentsOf(part: (n: number) => string): string[] {
  let n = 0;
  return Array.from({ length: DOCUMENTS }, () => {
    let text = "";
    while (text.length < DOCUMENT_SIZE) text += part(++n);
    return text;
  });
}

const encoder = new TextEncoder();

function ours(text: string): Uint8Array {
  // Encoding makes the engine finish joining the string.
  return encoder.encode(writeHtml(parseRst(text, { onProblem() {} })));
}

function rstCompiler(text: string): Uint8Array {
  const quiet = { disableWarnings: true, disableErrors: true };
  return encoder.encode(new RstToHtmlCompiler().compile(text, quiet, quiet).body);
}

function compiles(text: string): boolean {
  try {
    return rstCompiler(text).length > 0;
  } catch {
    return false;
  }
}

/** Docutils' milliseconds for the texts: the best of three, in a process that has started. */
function docutilsTime(texts: readonly string[]): number {
  const script = `
def run():
    start = time.perf_counter()
    for text in given: publish(text, "html5")
    return (time.perf_counter() - start) * 1000
result = min(run() for _ in range(3))`;
  return withDocutils(texts, script);
}

function measure(name: string, texts: readonly string[], hasDocutils: boolean): string[] {
  for (let round = 0; round < WARM_UP_ROUNDS; round++) texts.forEach(ours);
  // rst-compiler throws on some sound documents, so it is compared on the others.
  const shared = texts.filter(compiles);
  const [all, part, theirs] = interleave(
    [
      () => texts.forEach(ours),
      () => shared.forEach(ours),
      () => shared.forEach(rstCompiler),
    ],
    ROUNDS,
    SAMPLE_TIME,
  );
  const bytes = texts.reduce((sum, text) => sum + encoder.encode(text).length, 0);
  return [
    name,
    figure(bytes / 1000 / median(all)),
    hasDocutils ? figure(docutilsTime(texts) / median(all)) : "not installed",
    shared.length > 0 ? figure(medianRatio(theirs, part)) : "fails",
    `${shared.length} of ${texts.length}`,
  ];
}

function report(kinds: readonly [name: string, texts: string[]][]): void {
  const version = docutilsVersion();
  console.log("reStructuredText to HTML\n");
  printTable(
    ["Text", "MB/s", `× Docutils ${version ?? ""}`, "× rst-compiler", "rst-compiler reads"],
    kinds.map(([name, texts]) => measure(name, texts, version !== undefined)),
  );
}

/** Prints our speed on each kind of text, and how many times as fast as the others that is. */
export function benchRst(): void {
  report([prose, manual, tables].map((part) => {
    const texts = documentsOf(part);
    parseRst(texts[0], { onProblem: ({ message }) => assert.fail(message) });
    return [part.name, texts];
  }));
}

if (import.meta.main) {
  if (Deno.args.length === 0) benchRst();
  else report([["files", Deno.args.map((path) => Deno.readTextFileSync(path))]]);
}
