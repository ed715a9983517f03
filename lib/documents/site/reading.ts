// The first stage of a build: reads each source, and keeps the result until a file that it needed changes.
import { type Reads, recordReads, repeatReads } from "../../files/reads.ts";
import type { Readers } from "../sources/all_readers.ts";
import type { DocumentProblem } from "../sources/problems.ts";
import { type ReadDocument, readDocument, readEachDocument } from "../sources/read_document.ts";
import { type Source, unlessItFails } from "../sources/sources.ts";
import { Messages } from "./messages.ts";
import type { SiteOptions } from "./options.ts";
import type { readPackages, SourcePackages } from "./packages.ts";

/** A document or record, with the problems that reading it found. */
export interface SourceDocument extends ReadDocument {
  source: Source;
  problems: readonly DocumentProblem[];
  /** The warnings and errors that reading it gave, such as those of the modules that it describes. */
  messages: Messages;
}

/** What a site is planned from. Later stages change none of it. */
export interface Reading {
  sources: readonly Source[];
  documents: readonly SourceDocument[];
  packages: SourcePackages | undefined;
}

/** The code that some sources need. `readPackages` must be there if any is Python. */
export interface SiteReaders extends Readers {
  readPackages?: typeof readPackages;
}

interface Kept<Result> {
  result: Result;
  reads: Reads;
}

export class SourceReader {
  readonly #options: SiteOptions;
  /** By the source's path. A source that could not be read is not here, and is tried again. */
  #documents = new Map<string, Kept<SourceDocument>>();
  #packages: (Kept<SourcePackages> & { paths: string }) | undefined;

  constructor(options: SiteOptions) {
    this.#options = options;
  }

  /** Drops each result that `isStale` says has had one of its files changed. */
  forget(isStale: (reads: Reads) => boolean): void {
    for (const [path, { reads }] of this.#documents) {
      if (isStale(reads)) this.#documents.delete(path);
    }
    if (this.#packages && isStale(this.#packages.reads)) this.#packages = undefined;
  }

  forgetDocuments(): void {
    this.#documents.clear();
  }

  read(sources: readonly Source[], readers: SiteReaders): Reading {
    const { onProgress } = this.#options;
    let done = 0;
    const count = () => onProgress?.({ stage: "read", done: ++done, total: sources.length });
    const kept = new Map<string, Kept<SourceDocument>>();
    // A page that a kept document generated must not use the autodoc of an earlier build.
    const { autodoc } = sources.find((source) => source.autodoc) ?? {};
    const documents = readEachDocument(sources, (source) => {
      const document = this.#document(source.autodoc ? { ...source, autodoc } : source, readers);
      if (document !== undefined) kept.set(source.path, document);
      if (source.text === undefined) count();
      return document?.result;
    });
    this.#documents = kept;
    const python = sources.filter(({ dialect }) => dialect === "python");
    const generated = documents.map(({ source }) => source).filter(({ text }) =>
      text !== undefined
    );
    return {
      sources: [...sources, ...generated],
      documents,
      packages: this.#python(python, readers, count),
    };
  }

  #document(source: Source, readers: Readers): Kept<SourceDocument> | undefined {
    const kept = this.#documents.get(source.path);
    if (kept !== undefined && kept.result.source.text === source.text) {
      repeatReads(kept.reads);
      kept.result.messages.repeat();
      return kept;
    }
    const problems: DocumentProblem[] = [], messages = new Messages();
    const onProblem = (one: DocumentProblem) => problems.push(one);
    const options = { ...messages.keptFor(this.#options), onProblem };
    const read = () => ({
      ...readDocument(source, { ...options, linksLater: true, readers }),
      source,
      problems,
      messages,
    });
    return unlessItFails(source.path, options, () => recordReads(read));
  }

  /** A name may be defined in any module, so a change to one has them all read again. */
  #python(
    sources: readonly Source[],
    readers: SiteReaders,
    count: () => void,
  ): SourcePackages | undefined {
    if (sources.length === 0) return undefined;
    const paths = sources.map(({ path }) => path).join("\0");
    if (this.#packages?.paths === paths) {
      repeatReads(this.#packages.reads);
      return this.#packages.result;
    }
    const read = recordReads(() => readers.readPackages!(sources, this.#options, count));
    const { length } = read.result.modules;
    this.#packages = length === sources.length ? { ...read, paths } : undefined;
    return length > 0 ? read.result : undefined;
  }
}
