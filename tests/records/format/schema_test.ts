// Reading through a Standard Schema, with three real validators.
import assert from "node:assert/strict";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { extract, extractFile, extractStream, StructuredTextError } from "../../../mod.ts";
import { inFolder } from "../../support.ts";

/** Each refuses keys that it does not know, and makes a number of PORT. */
const SCHEMAS = {
  zod: z.strictObject({ HOST: z.string(), PORT: z.coerce.number(), MODE: z.enum(["on", "off"]) }),
  valibot: v.strictObject({
    HOST: v.string(),
    PORT: v.pipe(v.string(), v.digits(), v.transform(Number)),
    MODE: v.picklist(["on", "off"]),
  }),
  arktype: type({
    "+": "reject",
    HOST: "string",
    PORT: "string.numeric.parse",
    MODE: "'on'|'off'",
  }),
};
const GOOD = "# a comment\nHOST: example.org\nPORT: 80\nloose text\nMODE: on\n";
const BAD = '# a comment\nMODE: """\nof\n"""\nPORT: 80\nPORT: eighty\n';

for (const [name, schema] of Object.entries(SCHEMAS)) {
  Deno.test(`${name} converts the fields, and sees no generated key`, () =>
    inFolder({ "app.st": GOOD }, async (folder) => {
      const expected = { HOST: "example.org", PORT: 80, MODE: "on" };
      assert.deepEqual(extract(GOOD, { schema }), expected);
      assert.deepEqual(await extractFile(`${folder}/app.st`, { schema }), expected);
      assert.deepEqual(await extractStream(new Blob([GOOD]).stream(), { schema }), expected);
    }));

  Deno.test(`${name}'s issues come as one error, each with the line of its key`, () =>
    inFolder({ "app.st": BAD }, async (folder) => {
      const path = `${folder}/app.st`;
      const error = await extractFile(path, { schema }).then(assert.fail, (error) => error);
      assert.ok(error instanceof StructuredTextError);
      assert.deepEqual([error.code, error.source, error.line], ["schema", path, 2]);
      assert.deepEqual(
        error.issues.map(({ key, line }) => [key, line]),
        [["MODE", 2], ["PORT", 6], ["HOST", undefined]],
      );
      assert.match(
        error.message.replaceAll(path, "app.st"),
        /^app\.st:2: MODE: \S.*\napp\.st:6: PORT: \S.*\napp\.st: HOST: \S.*$/,
      );
      assert.throws(() => extract(BAD, { schema }), {
        message: /^line 2: MODE: .*\nline 6: PORT: /,
      });
    }));
}

Deno.test("generated keys that the options name reach the schema", () => {
  const schema = z.record(z.string(), z.string());
  assert.equal(extract(GOOD, { schema, freeTextKey: "TEXT" }).TEXT, "loose text");
  assert.deepEqual(extract(GOOD, { schema, keys: ["_COMMENT_1"] }), { _COMMENT_1: "a comment" });
  assert.deepEqual(extract("only text", { schema }), {});
});

Deno.test("an issue inside a value, or of the whole, is placed as far as it can be", () => {
  const list = z.string().transform((text) => text.split(",")).pipe(
    z.array(z.string().min(1, "empty")),
  );
  assert.throws(() => extract("\nTAGS: a,,b", { schema: z.object({ TAGS: list }) }), {
    message: "line 2: TAGS.1: empty",
  });
  const schema = z.object({}).refine(() => false, "never right");
  assert.throws(() => extract("A: 1", { schema }), { message: "never right", line: undefined });
});

Deno.test("an asynchronous schema is waited for where that is possible", async () => {
  const schema = z.object({ A: z.string().transform((text) => Promise.resolve(text + "!")) });
  assert.deepEqual(await extractStream(new Blob(["A: 1"]).stream(), { schema }), { A: "1!" });
  assert.throws(() => extract("A: 1", { schema }), { code: "invalid-option", hint: /extractFile/ });
});

Deno.test("what is no schema is refused", () => {
  for (const schema of [{ A: z.string() }, "app.schema.st", () => true]) {
    assert.throws(() => extract("A: 1", { schema }), { code: "invalid-option" });
  }
});
