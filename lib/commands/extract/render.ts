// --render: the only part of the command that loads the markup code.
import type { Conversion, Layout } from "../../records/archive/convert.ts";
import type { Fields } from "../../records/format/syntax.ts";
import {
  type MarkupOptions,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
} from "../../documents/markup/legacy/mod.ts";
import { rulesNamed } from "../../documents/markup/zope/rule_sets.ts";
import type { Match, Query } from "../../records/query/query.ts";
import { givenKeys } from "../../records/query/selection.ts";
import { valueOf } from "../../records/query/values.ts";
import { inSource } from "../../text/error.ts";
import { limitError, MAX_MARKS } from "../../text/limits.ts";
import { withoutLastLineEnd } from "../../text/lines.ts";
import type { Markup } from "./request.ts";
import type { Run } from "./run.ts";

const WRITERS = {
  html: renderHtml,
  markdown: renderMarkdown,
  docbook: renderDocBook,
  text: renderText,
  tree: renderOutline,
};

/** Writes records whose one field is a rendered document. */
const DOCUMENT: Layout = {
  records: "one",
  load: () => Promise.resolve({ write: (records) => Array.from(records, ({ text }) => text) }),
};

/** Renders the file. It reads only once it is iterated, by which time the output's lock is held. */
export function wholeFileRendered(markup: Markup, run: Run): Iterable<string> {
  return new Renderer(markup, run).wholeFile();
}

/** A conversion that writes the values of `keys` as one document. */
export function asDocument(
  query: Query,
  keys: readonly string[],
  markup: Markup,
  run: Run,
): Conversion {
  const renderer = new Renderer(markup, run);
  return {
    query: renderer.withNeeds(query),
    layout: DOCUMENT,
    writing: {},
    through: (matches) =>
      withFields(matches, (match) => ({ text: renderer.together(match, keys) })),
  };
}

/** The same conversion, with each record's body, or else its selected values, rendered. */
export function withValuesRendered(conversion: Conversion, markup: Markup, run: Run): Conversion {
  const { query, layout, writing } = conversion, renderer = new Renderer(markup, run);
  const keys = layout.options?.includes("body")
    ? [writing.body ?? run.scope.settings.freeTextKey]
    : givenKeys(query)!;
  return {
    ...conversion,
    query: renderer.withNeeds(query),
    through: (matches) => withFields(matches, (match) => renderer.apart(match, keys)),
  };
}

function* withFields(
  matches: Iterable<Match>,
  fieldsOf: (match: Match) => Fields,
): Iterable<Match> {
  for (const match of matches) yield { ...match, fields: fieldsOf(match) };
}

/** Limits the punctuation and line ends to render, since each can become a node of the tree. */
function checkSize(source: string, texts: readonly string[]): void {
  if (texts.reduce((length, text) => length + text.length, 0) <= MAX_MARKS) return;
  const mark = /[^ 0-9A-Za-z\xa0-\uffff]/g;
  let marks = 0;
  inSource(source, () => {
    for (const text of texts) {
      while (mark.test(text)) if (++marks > MAX_MARKS) throw limitError("marks");
    }
  });
}

class Renderer {
  readonly #run: Run;
  readonly #write: typeof renderHtml;
  readonly #options: MarkupOptions;

  constructor({ format, rules, level, standalone, rawHtml, title }: Markup, run: Run) {
    this.#run = run;
    this.#write = WRITERS[format];
    this.#options = { level, standalone, rawHtml, title, extensions: rulesNamed(rules, "--rules") };
  }

  /** The query, also asking for a page's title and for the lines that a warning names. */
  withNeeds(query: Query): Query {
    const alsoRead = this.#options.standalone ? ["TITLE"] : [];
    return { ...query, alsoRead, needsPlaces: this.#run.request.verbose };
  }

  *wholeFile(): Iterable<string> {
    const { scope } = this.#run, [input] = scope.inputs;
    const { text } = scope.decode(input, scope.chunks(input), scope.settings.encoding);
    checkSize(input.source.name, [text]);
    yield this.#write(text, this.#reporting(input.source.name, 1));
  }

  /** The values as one document. Each is parsed alone, so that none nests under another. */
  together(match: Match, keys: readonly string[]): string {
    const texts = keys.map((key) => valueOf(match.fields, key) ?? "");
    checkSize(match.input.source.name, texts);
    const tree = parseMarkup("");
    tree.children = keys.flatMap((key, index) => {
      const part = parseMarkup(texts[index], this.#optionsFor(match, key));
      if (keys.length === 1) tree.position = part.position;
      return part.children;
    });
    return this.#write(tree, this.#optionsFor(match, keys[0]));
  }

  /** The record's fields, with each of these values rendered on its own. */
  apart(match: Match, keys: readonly string[]): Fields {
    return Object.fromEntries(
      Object.entries(match.fields).map(([key, value]) => {
        if (!keys.includes(key)) return [key, value];
        checkSize(match.input.source.name, [value]);
        return [key, withoutLastLineEnd(this.#write(value, this.#optionsFor(match, key)))];
      }),
    );
  }

  #optionsFor({ input: { source }, places, asked }: Match, key: string): MarkupOptions {
    // Free text is gathered from all over a file, so its lines can only be counted within it.
    const line = key === this.#run.scope.settings.freeTextKey ? undefined : places?.get(key)?.line;
    const options = line === undefined
      ? this.#reporting(`${source.name}: ${key}`, 1)
      : this.#reporting(source.name, line);
    const ownTitle = options.standalone ? asked[0] : undefined;
    return { ...options, title: options.title ?? (ownTitle || undefined) };
  }

  #reporting(source: string, firstLine: number): MarkupOptions {
    const { request, report } = this.#run;
    if (!request.verbose) return this.#options;
    return {
      ...this.#options,
      onProblem: (problem) =>
        report.warn(source, { ...problem, line: firstLine - 1 + problem.line }),
    };
  }
}
