import assert from "node:assert/strict";
import { extract, parseDocument, print } from "../../../mod.ts";
import { readInChunks, readWhole } from "../../outcome.ts";
import { fromUtf8 } from "../../support.ts";
import { goldenInputs } from "../seeds.ts";

async function checkFormat(bytes, random) {
  const options =
    [{}, { keys: ["A"] }, { strict: true }, { comments: false }, { encoding: "utf-16" }][random(5)];
  const whole = await readWhole(bytes, options);
  assert.deepEqual(await readInChunks(bytes, [1 + random(7), 1 + random(40)], options), whole);
  if ((await readWhole(bytes)).error) return;

  const fields = Object.entries(extract(bytes, { errors: false })).filter(([key]) =>
    !key.startsWith("_COMMENT_")
  );
  assert.deepEqual(Object.entries(extract(print(Object.fromEntries(fields)))), fields);
  const document = parseDocument(bytes, { force: true });
  assert.deepEqual(document.toBytes(), bytes);
  const text = fromUtf8(bytes).replace(/\r\n?/g, "\n");
  assert.equal(extract(document.set("A", text).toString()).A, text);
}

export default [{ name: "format", seeds: goldenInputs(), check: checkFormat }];
