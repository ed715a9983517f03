import assert from "node:assert/strict";
import { fromUtf8, run } from "../../support.ts";
import { goldenInputs } from "../seeds.ts";

function foreign(format, checkResult = () => {}) {
  return async (stdin) => {
    const { status, stdout, stderr } = await run(["-", "--from", format, "-e", "-t", "json"], {
      stdin,
    });
    if (status === 0) {
      assert.ok(Object.values(JSON.parse(stdout)).every((value) => typeof value === "string"));
    } else assert.match(stderr, /^st\.extract: stdin(:\d+: |: this is |: there is nothing)/m);
    checkResult(stdin, status === 0, stderr);
  };
}

function agreesWithJsonParse(bytes, accepted, stderr) {
  if (
    /encoding|UTF-32|surrogate|valid key|nothing/.test(stderr) || bytes.includes(0) ||
    bytes[0] > 0xfd
  ) return;
  let isObject = false;
  try {
    isObject = JSON.stringify(JSON.parse(fromUtf8(bytes).replace(/^\ufeff+/, "")))[0] === "{";
  } catch { /* then we must refuse it too */ }
  assert.equal(accepted, isObject);
}

export default [
  { name: "json", seeds: goldenInputs("from-json"), check: foreign("json", agreesWithJsonParse) },
  { name: "env", seeds: goldenInputs("from-env"), check: foreign("env") },
  { name: "header", seeds: goldenInputs("from-header"), check: foreign("header") },
];
