import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import { SaxesParser } from "saxes";
import {
  findAll,
  markupExtensions,
  type MarkupNode,
  type MarkupOptions,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
  walk,
} from "../../../../lib/documents/markup/legacy/mod.ts";
import { parseZope } from "../../../../lib/documents/markup/zope/neutral.ts";
import { looseShape } from "./html_shape.ts";

const EXTENDED = { extensions: Object.values(markupExtensions) };
const REFERENCE = /&#?[A-Za-z0-9]+;/g;
const HTML_TAG = /^(?:body|p|h[1-6]|[uod]l|li|d[td]|pre|table|t[rdh]|code|em|strong|u|a|img)$/;
const PROSE_ATTRIBUTES = ["href", "src", "alt", "url", "fileref"];

/** Throws if a writer throws, HTML or DocBook is ill formed, or prose or a position is wrong. */
export function checkMarkup(text: string): void {
  for (const options of [{}, EXTENDED, { rules: ["modern"] }]) {
    const tree = parseMarkup(text, { ...options, onProblem() {} });
    checkPositions(text, tree);
    const letters = countProse(text, tree);
    checkLetters(letters, readHtml(renderHtml(tree, options)), "HTML");
    checkLetters(
      letters,
      readXml(renderDocBook(tree, { ...options, standalone: true })),
      "DocBook",
    );
    checkLetters(letters, renderMarkdown(tree, options), "Markdown");
    checkLetters(letters, renderText(tree, options) + listSelfLinks(tree), "text");
    renderOutline(tree);
    checkLetters(letters, renderMarkdown(parseZope(text, options)), "the neutral tree");
  }
  readXml(renderDocBook(text, { rawHtml: true, standalone: true, docBookRoot: "chapter" }));
  renderHtml(text, { rawHtml: true, standalone: true });
  renderMarkdown(text, { rawHtml: true });
}

const markdownIt = new MarkdownIt({ html: true, maxNesting: 1000 });
markdownIt.normalizeLink = (url: string) => url;

/** Throws unless our Markdown, read by markdown-it, has the text and structure of our HTML. */
export function checkMarkdown(text: string, options: MarkupOptions = EXTENDED): void {
  const viaMarkdown = markdownIt.render(renderMarkdown(text, options));
  assert.equal(looseShape(viaMarkdown), looseShape(renderHtml(text, options)));
}

/** Counts the input's letters, less those that are marks: references, `:img:`, `o` and `a.`. */
function countProse(text: string, tree: MarkupNode): Map<string, number> {
  const letters = count(text.replace(REFERENCE, " "), new Map(), 1);
  for (const { marker = "" } of findAll(tree, "listItem")) count(marker.slice(0, 1), letters, -1);
  return count("img".repeat([...findAll(tree, "image")].length), letters, -1);
}

/** Plain text writes an address only once when it is also the label. */
function listSelfLinks(tree: MarkupNode): string {
  return [...findAll(tree, "link"), ...findAll(tree, "image")]
    .map((node) => renderText(node) === `${node.url}\n` ? node.url : "").join("");
}

function count(text: string, letters: Map<string, number>, step: number): Map<string, number> {
  for (const letter of text.match(/\p{L}/gu) ?? []) {
    letters.set(letter, (letters.get(letter) ?? 0) + step);
  }
  return letters;
}

function checkLetters(letters: Map<string, number>, output: string, format: string): void {
  for (const [letter, lost] of count(output, new Map(letters), -1)) {
    assert.ok(lost <= 0, `${format} lost the letter ${letter}`);
  }
}

/** Our HTML is also XML, but for character references and control characters. */
function readHtml(html: string): string {
  const xml = html
    .replace(REFERENCE, (reference) => reference === "&amp;" ? reference : " ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
  return readXml(`<body>${xml}</body>`, HTML_TAG);
}

/** The text of a well-formed document, with its addresses and alt text. */
function readXml(xml: string, tags = /./): string {
  let text = "";
  const parser = new SaxesParser();
  parser.on("text", (run) => text += run);
  parser.on("cdata", (run) => text += run);
  parser.on("opentag", ({ name, attributes }) => {
    assert.match(name, tags);
    for (const key of PROSE_ATTRIBUTES) {
      if (key !== "alt") {
        assert.doesNotMatch(attributes[key] ?? "", /^(?:(?:java|vb)script|data):/i);
      }
      text += attributes[key] ?? "";
    }
  });
  parser.write(xml).close();
  return text;
}

function checkPositions(text: string, tree: MarkupNode): void {
  const lineStarts = [text.startsWith("\ufeff") ? 1 : 0];
  for (const found of text.matchAll(/\r\n?|\n/g)) lineStarts.push(found.index + found[0].length);
  let tables = 0;
  walk(tree, {
    enter(node, parent) {
      const { start, end } = node.position!;
      assert.ok(start.offset <= end.offset && end.offset <= text.length, `${node.type}'s position`);
      for (const { line, column, offset } of [start, end]) {
        assert.equal(lineStarts[line - 1] + column - 1, offset);
        assert.ok(offset < (lineStarts[line] ?? Infinity), `${node.type}'s line`);
      }
      // A cell's lines alternate with its neighbours', so its nodes are not simple slices.
      if (node.type === "table") tables++;
      if (tables > 0 || !parent) return;
      const outer = parent.position!;
      assert.ok(outer.start.offset <= start.offset && end.offset <= outer.end.offset, node.type);
      if (node.type !== "text") return;
      const source = text.slice(start.offset, end.offset);
      // The `escapes` rule drops backslashes.
      assert.equal(source.replace(/[\s\\]/g, ""), node.value.replace(/[\s\\]/g, ""));
    },
    leave(node) {
      if (node.type === "table") tables--;
    },
  });
}
