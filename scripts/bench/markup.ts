// Renders one document to HTML: we from StructuredText, the others from the same in Markdown.
import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import { renderHtml, renderMarkdown } from "../../lib/documents/markup/legacy/mod.ts";
import { looseShape } from "../../tests/documents/markup/zope/html_shape.ts";
import { median } from "./measure.ts";

const SIZE = 250_000;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 15;

function prose(n: number): string {
  return `Chapter ${n}

  The river had been rising for ${n} days when the first of the barges came
  down from the mills, low in the water and smelling of tar. Nobody on the
  quay could say who had sent for them, and the harbour master, who might
  have known, was *not* to be found at home or at the customs house.

  By evening there were nine. They lay three abreast below the bridge, and
  their crews sat on the hatches and watched the town, as the town watched
  them, until it was too dark for either to see what the other was doing.

`;
}

function manual(n: number): string {
  return `Command ${n}

  Run 'tool --step ${n}' to **rebuild** the index, as "the guide":http://example.org/${n}
  explains. It is *safe* to run it twice.

  Options

    - 'quiet' hides the *progress* bar

    - 'force' ignores the **lock** file

    For example::

      tool --step ${n} < input > output

    1. Stop the server.

    2. Read the "log":logs/${n}.html.

`;
}

function tables(n: number): string {
  const rule = "|------------------------------|\n";
  const row = `| pears | *ripe* | ${String(n).padEnd(12)}|\n${rule}`;
  return `${rule}| Fruit | State  | Count       |\n${rule.replaceAll("-", "=")}${row.repeat(6)}\n`;
}

/** Prints the median speed of each renderer on each kind of document. */
export function benchMarkup(): void {
  const markdownIt = new MarkdownIt();
  // Markdown is terser. Dividing one size by every time keeps that from flattering us.
  console.log("Markup to HTML, in MB/s of the Markdown form of equal content");
  console.log(["", "ours", "markdown-it", "marked"].map((name) => name.padStart(12)).join(""));
  for (const part of [prose, manual, tables]) {
    let text = "";
    for (let n = 0; text.length < SIZE; n++) text += part(n);
    const markdown = renderMarkdown(text);
    const renderers: (() => string)[] = [
      () => renderHtml(text),
      () => markdownIt.render(markdown),
      () => marked.parse(markdown, { async: false }),
    ];
    const [ours, ...others] = renderers.map((render) => looseShape(render()));
    for (const other of others) assert.ok(other === ours, `The HTML for ${part.name} differs`);

    const encoder = new TextEncoder();
    const times: number[][] = renderers.map(() => []);
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      renderers.forEach((render, rank) => {
        const start = performance.now();
        // Encoding makes the engine finish joining the string.
        encoder.encode(render());
        if (round >= 0) times[rank].push(performance.now() - start);
      });
    }
    const speeds = times.map((runs) => (markdown.length / 1000 / median(runs)).toFixed(1));
    console.log([part.name, ...speeds].map((cell) => cell.padStart(12)).join(""));
  }
}
