import assert from "node:assert/strict";
import * as fc from "fast-check";
import { extract, print } from "../../../mod.ts";
import { anyText, document, fieldsOf, key, readingOptions } from "../arbitraries.ts";
import { readInChunks, readWhole } from "../../outcome.ts";
import { bytesOf, SEEDED, utf16, utf8 } from "../../support.ts";

const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
const property = (name, ...rest) =>
  Deno.test(name, () => fc.assert(fc.asyncProperty(...rest), { ...SEEDED, numRuns: 2000 }));

property("what is printed reads back, as text and as bytes", fieldsOf(key), (fields) => {
  const expected = Object.entries(fields).map((
    [key, value],
  ) => [key, value.replace(/\r\n?/g, "\n")]);
  for (
    const input of [
      print(fields),
      utf8(print(fields)),
      print(fields, { spaces: 0, newlines: 1 }),
      fields,
    ]
  ) {
    assert.deepEqual(Object.entries(extract(input, { strict: true })), expected);
  }
});

const damaged = fc.tuple(document, fc.uint8Array({ maxLength: 3 }), document)
  .map(([before, bytes, after]) => new Uint8Array([...utf8(before), ...bytes, ...utf8(after)]));
const anyInput = fc.oneof(
  anyText,
  anyText.map(utf8),
  anyText.map((text) => utf16(text)),
  anyText.map((text) => utf16("\ufeff" + text, false)),
  anyText.map(bytesOf),
  damaged,
  fc.uint8Array(),
);

property(
  "any input, in any chunks, gives one result or one StructuredTextError",
  anyInput,
  sizes,
  readingOptions,
  async (input, sizes, options) => {
    assert.deepEqual(await readInChunks(input, sizes, options), await readWhole(input, options));
  },
);

property(
  "line ends, marks and encodings change nothing",
  document,
  readingOptions,
  async (text, options) => {
    const clean = "# start\n" + text.replace(/\r\n?/g, "\n");
    const expected = await readWhole(clean, options);
    const crlf = clean.replaceAll("\n", "\r\n");
    const forms = [
      crlf,
      clean.replaceAll("\n", "\r"),
      clean.split("\n"),
      utf8("\ufeff" + clean),
      utf16(crlf),
      utf16("\ufeff" + crlf, false),
    ];
    for (const form of forms) {
      const actual = JSON.stringify(await readWhole(form, options)).replaceAll(
        /(in|from) list/g,
        "$1 text",
      );
      assert.equal(actual, JSON.stringify(expected));
    }
  },
);

property(
  "a selection is that part of the whole",
  document,
  readingOptions,
  fc.constantFrom("first", "last", "join"),
  (text, options, duplicates) => {
    const all = { ...options, duplicates, strict: false, omit: [] };
    const keys = ["A", "C", "_COMMENT_2", "_FREETEXT_"].filter((_, index) =>
      (text.length >> index) % 2 === 0
    );
    const expected = Object.entries(extract(text, { ...all, keys: [] })).filter(([key]) =>
      keys.length === 0 || keys.includes(key)
    );
    assert.deepEqual(Object.entries(extract(text, { ...all, keys })), expected);
  },
);

property("listening for problems changes no result", anyText, readingOptions, (text, given) => {
  const options = { ...given, strict: false };
  assert.deepEqual(
    Object.entries(extract(text, { ...options, onProblem() {} })),
    Object.entries(extract(text, options)),
  );
});

property("a problem's line is the line that has it", document, sizes, async (text, sizes) => {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^\ufeff+/, ""));
  for (const { code, line, key, message } of (await readInChunks(text, sizes, {})).problems) {
    if (code === "free-text") assert.equal(message, `no key in '${lines[line - 1]}'`);
    else assert.ok(lines[line - 1].startsWith(key));
  }
});
