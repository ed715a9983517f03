// The Markdown that we write reads back with the same words and links.
import assert from "node:assert/strict";
import { findAll } from "../../../../lib/documents/tree/walk.ts";
import { writeMarkdown } from "../../../../lib/documents/tree/writers/markdown.ts";
import { parseMarkdown } from "../../../../lib/markdown.ts";
import { parseRst } from "../../../../rst.ts";
import { ROOT } from "../../../support.ts";
import { readCases } from "../rst/cases.ts";
import { roundTrip } from "./round_trip.ts";

Deno.test("reStructuredText keeps its words and links through Markdown", () => {
  const tour = { name: "tour", input: Deno.readTextFileSync(`${ROOT}testdata/tree/tour.rst`) };
  for (const { name, input } of [tour, ...readCases()]) {
    const { lostWords, lostLinks, newLinks, lostAnchors, problems } = roundTrip(parseRst(input));
    assert.deepEqual([name, lostWords, lostLinks, newLinks, lostAnchors, problems], [
      name,
      [],
      [],
      [],
      0,
      [],
    ]);
  }
});

Deno.test("Markdown that is in our own spelling is written back as it was", () => {
  const text = `# Tides

~~Old~~ <kbd>K</kbd> <mark>new</mark><br>[a](b.md "The &quot;b&quot;") ![c](d.png "e") $\`f\`$[^1]

- [x] Done
- [ ] To do

1. Loose

2. List

> [!TIP]
> Go.

| A | B |
| --- | ---: |
| 1 | 2 |

[^1]: Note.
`;
  assert.equal(writeMarkdown(parseMarkdown(text)), text);
});

Deno.test("an initial at a paragraph's start is not written as a list's number", () => {
  for (const text of ["J. Doe wrote it.\n", "J. Doe\n\nK. Roe\n"]) {
    assert.equal(writeMarkdown(parseRst(text)), text);
    assert.deepEqual([...findAll(parseMarkdown(text), "list")], []);
  }
  assert.equal(writeMarkdown(parseRst("a. One\nb. Two")), "1. One\n2. Two\n");
});
