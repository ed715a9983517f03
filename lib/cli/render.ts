// --render: the only part of the command that loads the markup code.
import { emptyTable } from "../format/syntax.ts";
import {
  markupExtensions,
  type MarkupOptions,
  parseMarkup,
  renderDocBook,
  renderHtml,
  renderMarkdown,
  renderOutline,
  renderText,
} from "../markup/mod.ts";
import { inSource } from "../text/error.ts";
import { limitError, MAX_MARKS } from "../text/limits.ts";
import { quote } from "../text/wording.ts";
import { withoutLastLineEnd } from "../text/lines.ts";
import { suggestion, usageError } from "./arguments.ts";
import { type Run, sourceOf } from "./inputs.ts";
import { type FileRecord, valueOf } from "./records.ts";

const WRITERS = {
  html: renderHtml,
  markdown: renderMarkdown,
  docbook: renderDocBook,
  text: renderText,
  tree: renderOutline,
};

/** Each mark can become a node of the tree, so their number bounds its memory. Letters cost little. */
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

export class Renderer {
  readonly #run: Run;
  readonly #write: typeof renderHtml;
  readonly #options: MarkupOptions;

  constructor(run: Run) {
    const { args } = run.plan;
    const level = args.integer("level") ?? 1;
    if (level < 1 || level > 6) throw usageError(`--level must be from 1 to 6, not ${level}`);
    const names = Object.keys(markupExtensions);
    const extensions = [...new Set(args.list("rules"))].map((name) => {
      if (names.includes(name)) return markupExtensions[name as keyof typeof markupExtensions];
      throw usageError(
        `--rules takes ${names.join(", ")}, not ${quote(name)}`,
        suggestion(name, names),
      );
    });
    this.#run = run;
    this.#write = WRITERS[args.last("render") as keyof typeof WRITERS];
    this.#options = {
      level,
      extensions,
      standalone: args.has("standalone"),
      rawHtml: args.has("raw-html"),
    };
  }

  wholeFile(): string {
    const { plan, inputs } = this.#run;
    const path = plan.paths[0];
    const { text } = inputs.decode(path, inputs.chunks(path), plan.settings.encoding);
    const { name } = sourceOf(path);
    checkSize(name, [text]);
    return this.#write(text, this.#reporting(name, 1));
  }

  /** The selected values as one document. Each is parsed alone, so that none nests under another. */
  values(record: FileRecord, keys: readonly string[]): string {
    const texts = keys.map((key) => valueOf(record.fields, key) ?? "");
    checkSize(record.source, texts);
    const tree = parseMarkup("");
    tree.children = keys.flatMap((key, index) => {
      const part = parseMarkup(texts[index], this.#optionsFor(record, key));
      if (keys.length === 1) tree.position = part.position;
      return part.children;
    });
    return this.#write(tree, this.#optionsFor(record, keys[0]));
  }

  /** The record with its body, or else its selected values, rendered. */
  inPlace(record: FileRecord, selected: readonly string[] | undefined): FileRecord {
    const { args, format, settings } = this.#run.plan;
    const keys = format === "md" ? [args.last("body") ?? settings.freeTextKey] : selected!;
    const fields = Object.assign(emptyTable<string>(), record.fields);
    for (const key of keys) {
      if (key in fields) {
        checkSize(record.source, [fields[key]]);
        fields[key] = withoutLastLineEnd(this.#write(fields[key], this.#optionsFor(record, key)));
      }
    }
    return { ...record, fields };
  }

  #optionsFor({ source, title, lines }: FileRecord, key: string): MarkupOptions {
    // Free text is gathered from all over a file, so its lines can only be counted within it.
    const line = key === this.#run.plan.settings.freeTextKey ? undefined : lines.get(key);
    const options = line === undefined
      ? this.#reporting(`${source}: ${key}`, 1)
      : this.#reporting(source, line);
    return { ...options, title: title || undefined };
  }

  #reporting(source: string, firstLine: number): MarkupOptions {
    const { plan, report } = this.#run;
    if (!plan.args.has("verbose")) return this.#options;
    return {
      ...this.#options,
      onProblem: (problem) =>
        report.warn(source, { ...problem, line: firstLine - 1 + problem.line }),
    };
  }
}
