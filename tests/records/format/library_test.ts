import assert from "node:assert/strict";
import { extract, extractStream, parseDocument, print, StructuredTextError } from "../../../mod.ts";
import { isBlank } from "../../../lib/records/format/syntax.ts";
import { readWhole } from "../../outcome.ts";
import { bytesOf, utf16, utf8 } from "../../support.ts";

Deno.test("the result is a plain object whose __proto__ is an own key", () => {
  assert.deepEqual(extract("__proto__: 1\n"), JSON.parse('{"__proto__": "1"}'));
  assert.deepEqual(extract(""), {});
});

Deno.test("each kind of source is named in _ERRORS_, and none is changed", () => {
  const omit = Object.freeze(["X"]);
  const sources = {
    text: "A: 1",
    list: Object.freeze(["A: 1"]),
    dictionary: Object.freeze({ A: "1" }),
  };
  for (const [name, source] of Object.entries(sources)) {
    assert.deepEqual(extract(source, Object.freeze({ omit })), {
      A: "1",
      _ERRORS_: `Variable 'X' could not be deleted from ${name}.`,
    });
  }
});

Deno.test("_ERRORS_ shows 40 code points of each line, however long the text and in any script", () => {
  for (const letter of ["x", "é", "🙏", "\ud800"]) {
    for (const longest of [2, 90]) {
      const lines = Array.from(
        { length: longest > 2 ? 3000 : 30_000 },
        (_, index) => letter.repeat(1 + index % longest),
      );
      const expected = lines.map((line) =>
        `No variable key in '${[...line].slice(0, 40).join("")}...' in text`
      );
      assert.ok(extract(`A: 1\n${lines.join("\r\n")}`)._ERRORS_ === expected.join("\n"), letter);
    }
  }
});

Deno.test("lines may keep their line ends", () => {
  assert.deepEqual(extract(['A: """\r\n', "x\n", "y\n", '"""']), { A: "x\ny" });
});

Deno.test("an object is read with any separator", () => {
  assert.deepEqual(extract({ A: "x = y" }, { separator: "=" }), { A: "x = y" });
});

Deno.test("a separator may be made of key characters", () => {
  assert.deepEqual(extract("A__1\nB_b __ 2\n", { separator: "__" }), { A: "1", B_b: "2" });
  const options = { separator: "__", spaces: 0 };
  assert.deepEqual(extract(print({ A: "b__c" }, options), options), { A: "b__c" });
});

Deno.test("blanks are what trim removes", () => {
  for (let code = 0; code <= 0xffff; code++) {
    assert.equal(
      isBlank(code),
      String.fromCharCode(code).trim() === "" && code !== 10 && code !== 13,
    );
  }
});

Deno.test("a missing selected key is left out, or thrown in strict mode", async () => {
  assert.deepEqual(await readWhole("Title: x\nA: 1", { keys: ["A", "TITLE"] }), {
    fields: [["A", "1"]],
    problems: [{
      code: "missing-key",
      message: "missing key 'TITLE'",
      line: 1,
      column: 1,
      hint: "did you mean 'Title'?",
      key: "TITLE",
    }],
  });
  assert.throws(() => extract("A: 1", { keys: ["B"], strict: true }), { code: "missing-key" });
});

Deno.test("a strict error has its code, place and hint", () => {
  assert.throws(() => extract("A: 1\nMy-Key: 2", { strict: true }), {
    name: "StructuredTextError",
    code: "free-text",
    line: 2,
    column: 3,
    hint: "a key can't hold a hyphen; write 'My_Key'",
    message: "line 2: no key in 'My-Key: 2' (a key can't hold a hyphen; write 'My_Key')",
  });
});

Deno.test("stray closing quotes point back to the line that failed to open a block", async () => {
  const { problems } = await readWhole('A: """Ana\nBo: hi\n"""\n');
  assert.deepEqual(problems.map(({ line, hint }) => [line, hint]), [[
    3,
    'text follows the opening """, so line 1 opens no block',
  ]]);
});

Deno.test("bad arguments are refused by code", () => {
  const refusals = {
    "invalid-option": [
      () => extract("", { separator: "" }),
      () => extract("", { separator: "\n" }),
      () => extract("", { keys: "A" }),
      () => extract("", { duplicates: "both" }),
      () => extract("", { freeTextKey: "_x" }),
      () => extract("", { encoding: "klingon" }),
      () => print({}, { spaces: 1.5 }),
      () => print({}, { newlines: 1e9 }),
    ],
    "invalid-input": [
      () => extract(null),
      () => extract(7),
      () => extract([1]),
      () => extract(new Map()),
      () => print("A: 1"),
    ],
    "invalid-key": [
      () => print({ "a b": "" }),
      () => print({ "": "" }),
      () => print({ "A: 1\nB": "" }),
    ],
    "invalid-value": [() => print({ A: null }), () => print({ A: null })],
  };
  for (const [code, calls] of Object.entries(refusals)) {
    for (const call of calls) {
      assert.throws(
        call,
        (error) => error instanceof StructuredTextError && error.code === code,
        String(call),
      );
    }
  }
});

Deno.test("print selects keys in the order of the fields", () => {
  assert.equal(
    print({ A: "1", B: "2", C: "3" }, { keys: ["C", "A", "Z"], newlines: 1 }),
    "A: 1\nC: 3\n",
  );
});

Deno.test("a selection cancels an endless stream", async () => {
  let cancelled = false;
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(utf8("A: 1\n")),
    pull: (controller) => controller.enqueue(utf8("more\n")),
    cancel: () => void (cancelled = true),
  });
  assert.deepEqual(await extractStream(stream, { keys: ["A"] }), { A: "1" });
  assert.ok(cancelled);
});

Deno.test("a stream that is not iterable is read, and its own error passes through", async () => {
  const stream = new Blob(["A: 1"]).stream();
  assert.deepEqual(await extractStream({ getReader: () => stream.getReader() }), { A: "1" });
  const broken = new ReadableStream({
    pull: (controller) => controller.error(new TypeError("cut")),
  });
  await assert.rejects(extractStream({ getReader: () => broken.getReader() }), { message: "cut" });
});

Deno.test("a producer may reuse its buffer", async () => {
  async function* oneByteAtATime() {
    const buffer = new Uint8Array(1);
    for (const byte of utf8("名前: 🙏")) yield buffer.fill(byte);
  }
  assert.deepEqual(await extractStream(oneByteAtATime()), { 名前: "🙏" });
});

Deno.test("the first non-ASCII byte decides the encoding, however late it comes", async () => {
  const padding = "# filler\n".repeat(20_000);
  const { fields, problems } = await readWhole(bytesOf(padding + "A: \x80\x9f caf\xe9"), {
    comments: false,
  });
  assert.deepEqual(fields, [["A", "€Ÿ café"]]);
  assert.deepEqual(problems.map(({ code, line, column }) => [code, line, column]), [[
    "guessed-encoding",
    20_001,
    4,
  ]]);
  assert.throws(() => extract(bytesOf(`A: \xc3\xa9\n${padding}B: \xe9`)), {
    code: "bad-encoding",
    line: 20_002,
  });
});

Deno.test("U+FFFD that was written is text, and damage is not", () => {
  for (const encode of [utf8, utf16]) {
    assert.deepEqual(extract(encode("A: 🙏\ufffd")), { A: "🙏\ufffd" });
  }
  assert.throws(() => extract(utf16("A: 1\nB: \ud800x")), {
    code: "bad-encoding",
    line: 2,
    column: 4,
  });
  assert.throws(() => extract(utf16("A: 12").subarray(0, 9)), { code: "bad-encoding" });
  assert.throws(() => extract(bytesOf("A: \xe9"), { encoding: "utf8" }), { code: "bad-encoding" });
});

Deno.test("scripts whose bytes look like line ends read like any other", () => {
  for (const word of ["മലയാളം", "ਗੁਰਮੁਖੀ"]) {
    const body = `${word.repeat(8)}\n`.repeat(4000) + word;
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const text = `A: """\n${body}\n"""\n${body}\nB: 2\n`.replaceAll("\n", lineEnd);
      assert.deepEqual(extract(utf8(text), { errors: false }), {
        A: body,
        B: "2",
        _FREETEXT_: body,
      });
    }
  }
});

Deno.test("what is not fields is refused, though it has no keys to print", () => {
  const document = parseDocument("A: 1\n");
  assert.throws(() => print(document), { code: "invalid-input", hint: /toBytes/ });
  assert.throws(() => extract(new ArrayBuffer(4)), { message: /a Uint8Array.*not ArrayBuffer/ });
  class Settings {
    A = "1";
  }
  assert.equal(print(new Settings()), "A: 1\n\n");
  assert.equal(print(Object.create(null)), "");
});
