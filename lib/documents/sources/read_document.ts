// Reads a file of any dialect but Python into the document tree.
import { parseDocument } from "../../records/edit/document.ts";
import { stemOf } from "../../files/paths.ts";
import { parseEpytext, parsePlainText } from "../markup/epytext/mod.ts";
import { readTree } from "../markup/read.ts";
import { RST } from "../markup/rst/grammar.ts";
import type { ReadSettings } from "../markup/settings.ts";
import { parseZope } from "../markup/zope/neutral.ts";
import { rulesNamed } from "../markup/zope/rule_sets.ts";
import { findPythonObject } from "../python/read/find_object.ts";
import { decodeAll } from "../../text/decoder.ts";
import { encodingName } from "../../text/encodings.ts";
import { inSource } from "../../text/error.ts";
import { nearest } from "../../text/nearest.ts";
import { quote } from "../../text/wording.ts";
import type { RootNode } from "../tree/nodes.ts";
import { findAll, plainText } from "../tree/walk.ts";
import { type Includer, includerFor } from "./include.ts";
import { readFields } from "./markdown_page.ts";
import type { ReadOptions } from "./options.ts";
import { type Body, layOutRecord, type Piece, piecesOf, type RecordPage } from "./record/layout.ts";
import { chunksOf, type Expansion, markdownOf, type Source } from "./sources.ts";
import type { DocumentProblem } from "./problems.ts";

/** A document's tree, its title if it has one, and for a record its short fields. */
export interface ReadDocument extends RecordPage {
  /** The files that it includes. */
  included: string[];
  /** Those of them whose whole text it takes as markup. */
  includedWhole: string[];
  /** The pages that its `autosummary` directives make. */
  generated: Source[];
}

/** `linksLater` leaves the references by name to the resolver of a site or page. */
type DocumentOptions = ReadOptions & { linksLater?: boolean };

/** What a dialect's reader works with. Its problems are given their file. */
interface Reading extends DocumentOptions {
  source: Source;
  include: Includer;
  expand: Expansion["expand"];
  onInclude: (source: string, isWhole: boolean) => void;
  onProblem: (problem: DocumentProblem) => void;
}

/** The settings for a dialect that has directives. Each can include the other. */
function settingsOf(reading: Reading): ReadSettings {
  const { source, include, expand, onInclude, linksLater, rawHtml, onProblem } = reading;
  return {
    mode: "mixed",
    ...source.project?.reading,
    dialects: { rst: RST, ...source.markdown && { markdown: source.markdown.dialect } },
    source: source.path,
    include,
    expand,
    onInclude,
    findPythonObject,
    linksLater,
    rawHtml,
    onProblem,
  };
}

const PARSERS = {
  rst: (text, reading) => readTree(RST, text, settingsOf(reading)),
  markdown: (text, reading) =>
    readTree(markdownOf(reading.source).dialect, text, settingsOf(reading)),
  stx: (text, { rules = [], rawHtml, onProblem }) =>
    parseZope(text, { extensions: rulesNamed(rules), rawHtml, onProblem }),
  epytext: (text, { onProblem }) => parseEpytext(text, { onProblem }),
  plaintext: (text) => parsePlainText(text),
} satisfies Record<string, (text: string, reading: Reading) => RootNode>;

/** Faulty markup is a problem. It throws only if the file can't be read as text, or at a limit. */
export function readDocument(source: Source, options: DocumentOptions = {}): ReadDocument {
  const { path, dialect } = source;
  if (dialect === "python") throw new TypeError("Python source is read by readPython");
  const stated = options.encoding ?? source.project?.encoding;
  const encoding = stated && encodingName(stated);
  const included: string[] = [], readIncluded = includerFor(source, encoding);
  const includedWhole: string[] = [];
  const texts = new Map<string | undefined, string>();
  const expansion = source.autodoc?.forDocument(source, options);
  const reading: Reading = {
    ...options,
    source,
    expand: expansion?.expand,
    include(path, from) {
      const file = readIncluded(path, from);
      included.push(file.source);
      texts.set(file.source, file.text);
      return file;
    },
    onInclude: (file, isWhole) => void (isWhole && includedWhole.push(file)),
    onProblem: (problem) => options.onProblem?.({ ...problem, source: problem.source ?? path }),
  };
  return inSource(path, () => {
    const { text } = decodeAll(chunksOf(source), encoding, reading.onProblem);
    const others = () => ({ included, includedWhole, generated: expansion?.finish() ?? [] });
    if (dialect === "st") return { ...readRecord(text, reading), ...others() };
    const tree = PARSERS[dialect](text, reading);
    source.project?.finish(
      tree,
      (file) => file === undefined ? text : texts.get(file) ?? expansion?.textOf(file),
    );
    const fields = readFields(tree, dialect === "markdown" && !source.project);
    return { tree, title: titleOf(tree), ...fields, ...others() };
  });
}

/** Calls `read` for each source but Python's, and then once for each page that autosummary makes. */
export function readEachDocument<Read extends ReadDocument>(
  sources: readonly Source[],
  read: (source: Source) => Read | undefined,
): Read[] {
  const queue = sources.filter(({ dialect }) => dialect !== "python"), made = new Set<string>();
  const documents: Read[] = [];
  for (const source of queue) {
    const document = read(source);
    if (document !== undefined) documents.push(document);
    for (const page of document?.generated ?? []) {
      if (!made.has(page.path)) queue.push(page);
      made.add(page.path);
    }
  }
  return documents;
}

/** The title that a document asks for, or else its first heading. */
export function titleOf(tree: RootNode): string | undefined {
  if (tree.title !== undefined) return tree.title;
  const [heading] = findAll(tree, "heading");
  return heading && plainText(heading).replace(/\s+/g, " ").trim();
}

function readRecord(text: string, reading: Reading): RecordPage {
  const document = parseDocument(text);
  // Free text is part of the page, so here it is no fault.
  for (const problem of document.problems) {
    if (problem.code !== "free-text") reading.onProblem(problem);
  }
  const lines = text.split(/\r\n?|\n/);
  const opensBlock = (line: number): boolean => /^[^:]*:\s*"""\s*$/.test(lines[line - 1]);
  const pieces = piecesOf(document.entries(), opensBlock);
  return layOutRecord(pieces, stemOf(reading.source.path), readBody(pieces, reading));
}

function readBody(pieces: readonly Piece[], reading: Reading): Body | undefined {
  const { body: key, markup = "stx", source, onProblem } = reading;
  if (key === undefined) return undefined;
  const piece = pieces.findLast((one) => one.key === key);
  if (piece !== undefined) {
    // With blank lines for those above it, the value's positions and problems have the file's lines.
    return { key, tree: PARSERS[markup]("\n".repeat(piece.line - 1) + piece.value, reading) };
  }
  // In an archive some records lack a key as a matter of course.
  const near = nearest(key, pieces.map((one) => one.key));
  if (source.isNamed || near !== undefined) {
    const message = `missing key ${quote(key)}`, hint = near && `did you mean ${quote(near)}?`;
    onProblem({ code: "missing-key", message, hint, key, line: 1, column: 1 });
  }
  return undefined;
}
