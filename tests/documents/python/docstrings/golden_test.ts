import assert from "node:assert/strict";
import { describe, FOLDER, readCases } from "./golden.ts";

const cases = readCases();

function rewrite(file) {
  const texts = cases.filter((one) => one.file === file).map(({ name, format, input }) =>
    `%% case ${name}\n${format ? `%% format ${format}\n` : ""}%% input\n${input}\n` +
    `%% expected\n${describe(input, format)}\n`
  );
  Deno.writeTextFileSync(FOLDER + file, texts.join("\n"));
}

if (Deno.env.get("UPDATE_GOLDEN")) {
  Deno.test("golden docstrings are rewritten", () => {
    new Set(cases.map(({ file }) => file)).forEach(rewrite);
  });
} else {
  for (const { file, name, format, input, expected } of cases) {
    Deno.test(`golden docstring in ${file}: ${name}`, () => {
      assert.equal(describe(input, format), expected);
      const saved = `\ufeff${input.replaceAll("\n", " \r\n")}\r\n`;
      assert.equal(describe(saved, format), expected, "with a BOM, CRLF and trailing spaces");
    });
  }
}
