// How reading Markdown grows, on the texts that a careless parser would take longest over.
import { HOSTILE } from "../../../tests/documents/markup/markdown/hostile.ts";
import type { Growing } from "../limit_types.ts";

export const growing: Growing[] = Object.entries(HOSTILE).map(([name, make]) => ({
  name: `Markdown: ${name}`,
  program: "doc.ts",
  count: 10_000,
  part: () => "",
  prepare: (folder, count) => Deno.writeTextFileSync(`${folder}/input.md`, make(count)),
  args: () => "input.md",
}));
