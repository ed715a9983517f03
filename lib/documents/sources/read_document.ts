// Reads a file of any dialect but Python into the document tree.
import type { ReadSettings } from "../markup/settings.ts";
import { decodeAll } from "../../text/decoder.ts";
import { encodingName } from "../../text/encodings.ts";
import { inSource } from "../../text/error.ts";
import type { RootNode } from "../tree/nodes.ts";
import { findAll, plainText } from "../tree/walk.ts";
import type { Readers } from "./all_readers.ts";
import { type Includer, includerFor } from "./include.ts";
import type { ReadOptions } from "./options.ts";
import type { RecordPage } from "./record/layout.ts";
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

interface DocumentOptions extends ReadOptions {
  /** Leaves the references by name to the resolver of a site or page. */
  linksLater?: boolean;
  /** What `loadReaders` gave for the run's sources. */
  readers: Readers;
}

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
  const { source, readers, include, expand, onInclude, linksLater, rawHtml, onProblem } = reading;
  return {
    mode: "mixed",
    ...source.project?.reading,
    dialects: { rst: readers.RST!, ...source.markdown && { markdown: source.markdown.dialect } },
    source: source.path,
    include,
    expand,
    onInclude,
    findPythonObject: readers.findPythonObject,
    linksLater,
    rawHtml,
    onProblem,
  };
}

const PARSERS = {
  rst: (text, reading) =>
    reading.readers.readTree!(reading.readers.RST!, text, settingsOf(reading)),
  markdown: (text, reading) =>
    reading.readers.readTree!(markdownOf(reading.source).dialect, text, settingsOf(reading)),
  stx: (text, { readers, rules, rawHtml, onProblem }) =>
    readers.parseZope!(text, { rules, rawHtml, onProblem }),
  epytext: (text, { readers, onProblem }) => readers.parseEpytext!(text, { onProblem }),
  plaintext: (text, { readers }) => readers.parsePlainText!(text),
} satisfies Record<string, (text: string, reading: Reading) => RootNode>;

/** Faulty markup is a problem. It throws only if the file can't be read as text, or at a limit. */
export function readDocument(source: Source, options: DocumentOptions): ReadDocument {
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
    if (dialect === "st") {
      const parseBody = (body: string) => PARSERS[options.markup ?? "stx"](body, reading);
      return { ...options.readers.readRecord!(text, { ...reading, parseBody }), ...others() };
    }
    const tree = PARSERS[dialect](text, reading);
    source.project?.finish(
      tree,
      (file) => file === undefined ? text : texts.get(file) ?? expansion?.textOf(file),
    );
    const fields = options.readers.readFields?.(tree, dialect === "markdown" && !source.project);
    return { tree, title: titleOf(tree), fields: [], recordFields: [], ...fields, ...others() };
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

/** Whether a document's front matter keeps it from being published. */
export function isDraft({ tree }: ReadDocument): boolean {
  return tree.dialect === "markdown" && tree.metadata?.draft === "true";
}

/** The title that a document asks for, or else its first heading. */
export function titleOf(tree: RootNode): string | undefined {
  if (tree.title !== undefined) return tree.title;
  const [heading] = findAll(tree, "heading");
  return heading && plainText(heading).replace(/\s+/g, " ").trim();
}
