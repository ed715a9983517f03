import assert from "node:assert/strict";
import { writeOutline } from "../../../../lib/documents/tree/writers/outline.ts";
import { parseWith, readCaseFiles } from "./cases.ts";
import { checkRst } from "./invariants.ts";

function describe({ source, line, column, code, message, hint }) {
  const place = `${source ? `${source}:` : ""}${line}:${column}`;
  return `${place} ${code}: ${message}${hint ? ` (${hint})` : ""}\n`;
}

function outcomeOf({ input, files }) {
  const { tree, problems } = parseWith(input, files);
  const listed = problems.length > 0 ? `%% problems\n${problems.map(describe).join("")}` : "";
  return `%% tree\n${writeOutline(tree)}${listed}`;
}

for (const { name, path, cases } of readCaseFiles()) {
  Deno.test(`golden reStructuredText: ${name}`, () => {
    if (Deno.env.get("UPDATE_GOLDEN")) {
      return Deno.writeTextFileSync(
        path,
        cases.map((one) => one.given + outcomeOf(one)).join("\n"),
      );
    }
    for (const one of cases) {
      assert.equal(`${one.name}\n${outcomeOf(one)}`, `${one.name}\n${one.expected}`);
      checkRst(one.input);
    }
  });
}
