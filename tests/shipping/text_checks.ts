// What the installed package must do on every runtime, browsers included.
import * as st from "@structuredtext/st";
import { parsePython } from "@structuredtext/st/python";
import { parseRst } from "@structuredtext/st/rst";
import { failureOf, same } from "./run_checks.ts";

export const TEXT = 'TITLE: Marées 🌊\nBODY: """\nHigh water\n\n  at noon\n"""\n';
export const FIELDS = { TITLE: "Marées 🌊", BODY: "High water\n\n  at noon" };

const HIGH_BYTES = Array.from({ length: 32 }, (_, index) => 0x80 + index);
/** 0x80 to 0x9F in Windows-1252, which Node 20's own decoder reads as Latin-1. */
const HIGH_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const MARKUP = 'Tides\n\n  At *noon*, see "the pier":https://example.com/pier\n';

const utf8 = (text) => new TextEncoder().encode(text);

export function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

function byteByByte(bytes) {
  return new ReadableStream({
    start(controller) {
      for (const byte of bytes) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
}

export const TEXT_CHECKS = {
  "extract reads text, bytes and lines"() {
    for (const source of [TEXT, utf8(TEXT), TEXT.split("\n")]) same(st.extract(source), FIELDS);
  },
  "print writes what extract reads back"() {
    same(st.print({ ID: "007" }), "ID: 007\n\n");
    same(st.extract(st.print(FIELDS)), FIELDS);
  },
  async "a stream is read in chunks of one byte"() {
    same(await st.extractStream(byteByByte(utf8(TEXT))), FIELDS);
  },
  async "UTF-16 is read in both byte orders, with and without a mark"() {
    for (const littleEndian of [true, false]) {
      for (const mark of ["\ufeff", ""]) {
        const bytes = utf16(mark + TEXT, littleEndian);
        same(st.extract(bytes), FIELDS);
        same(await st.extractStream(byteByByte(bytes)), FIELDS);
      }
    }
  },
  "Windows-1252 is read from 0x80 to 0x9F"() {
    const bytes = Uint8Array.of(...utf8("A: "), ...HIGH_BYTES, 0x0a);
    same(st.extract(bytes, { encoding: "windows-1252" }), { A: HIGH_CHARACTERS });
    same(st.extract(Uint8Array.of(...utf8("A: "), 0x93, 0x80, 0x35, 0x94)).A, "“€5”");
  },
  "a stated encoding is read by the runtime's decoder"() {
    const bytes = Uint8Array.of(...utf8("A: "), 0x8a, 0x43);
    same(st.extract(bytes, { encoding: "shift_jis" }), { A: "海" });
  },
  "an edit keeps layout and line ends"() {
    const document = st.parseDocument("# note\r\nID : 7\r\nOLD: x\r\n");
    same(document.set("ID", "8").rename("OLD", "NEW").toString(), "# note\r\nID : 8\r\nNEW: x\r\n");
  },
  "an edit keeps the encoding"() {
    const wide = st.parseDocument(utf16("\ufeffA: é\n", false)).set("A", "🌊");
    same([...wide.toBytes()], [...utf16("\ufeffA: 🌊\n", false)]);
    const narrow = st.parseDocument(utf8("A: x"), { encoding: "windows-1252" });
    same([...narrow.set("A", HIGH_CHARACTERS).toBytes()], [...utf8("A: "), ...HIGH_BYTES]);
  },
  async "strict mode throws the package's error"() {
    const error = await failureOf(() => st.extract("A: 1\nA: 2\n", { strict: true }));
    same([error instanceof st.StructuredTextError, error.code, error.line], [
      true,
      "duplicate-key",
      2,
    ]);
  },
  "markup is parsed and rendered"() {
    const tree = st.parseMarkup(MARKUP);
    same([...st.findAll(tree, "link")].map(({ url }) => url), ["https://example.com/pier"]);
    const expected = [
      [st.renderHtml, "<em>noon</em>"],
      [st.renderMarkdown, "[the pier](https://example.com/pier)"],
      [st.renderDocBook, ">noon</emphasis>"],
      [st.renderText, "At noon, see the pier"],
    ];
    for (const [render, part] of expected) same([part, render(tree).includes(part)], [part, true]);
  },
  "reStructuredText becomes HTML"() {
    const html = st.renderHtml(parseRst("== ==\n港 a_\n== ==\n\n.. _a: b.html"));
    same(html.includes('<td>港</td>\n<td><a href="b.html">a</a></td>'), true);
  },
  "Python source is read"() {
    const { members } = parsePython('def rise(by=1):\n    """Rise."""\n');
    same([members[0].name, members[0].docstring], ["rise", "Rise."]);
  },
};
