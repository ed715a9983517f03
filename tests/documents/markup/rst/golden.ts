// Runs the golden cases of a dialect, or rewrites their expected output.
import assert from "node:assert/strict";
import { writeOutline } from "../../../../lib/documents/tree/writers/outline.ts";
import { readCaseFiles } from "./cases.ts";

function describe({ source, line, column, code, message, hint }) {
  const place = `${source ? `${source}:` : ""}${line}:${column}`;
  return `${place} ${code}: ${message}${hint ? ` (${hint})` : ""}\n`;
}

/** `parse` takes a case, and gives its tree and problems. `check` gets each case's input too. */
export function testGoldenCases(dialect, title, parse, check) {
  function outcomeOf(one) {
    const { tree, problems } = parse(one);
    const listed = problems.length > 0 ? `%% problems\n${problems.map(describe).join("")}` : "";
    return `%% tree\n${writeOutline(tree)}${listed}`;
  }

  for (const { name, path, cases } of readCaseFiles(dialect)) {
    Deno.test(`golden ${title}: ${name}`, () => {
      if (Deno.env.get("UPDATE_GOLDEN")) {
        return Deno.writeTextFileSync(
          path,
          cases.map((one) => one.given + outcomeOf(one)).join("\n"),
        );
      }
      for (const one of cases) {
        assert.equal(`${one.name}\n${outcomeOf(one)}`, `${one.name}\n${one.expected}`);
        check(one.input);
      }
    });
  }
}
