import { EscapedText } from "./escaped_text.ts";
import { type Locate, locate, type MappedText } from "./mapped_text.ts";
import type {
  MarkupExtension,
  MarkupInlineContext,
  MarkupInlineRule,
  MarkupNotice,
  MarkupOptions,
  MarkupSpan,
} from "./options.ts";
import { MARKUP_NESTING_LIMIT } from "./paragraphs.ts";
import { findEscapedTag, type ProblemList } from "./problems.ts";
import type { MarkupNode } from "./tree.ts";

/** Copies an array to free its spare capacity, which would double the memory that a tree takes. */
export function compact(nodes: MarkupNode[]): MarkupNode[] {
  return nodes.length === 1 ? [nodes[0]] : nodes;
}

/** What stays the same for all the running text of one parse. */
interface InlineSetup {
  rules: readonly MarkupInlineRule[];
  settings: MarkupOptions & { extensions: readonly MarkupExtension[] };
  /** The text of the whole document. */
  whole: string;
  problems: ProblemList | undefined;
  locate: Locate;
}

const TARGET = /\.\.\s?\[([^[\]]{1,200})\]/g;

/** Applies the inline rules, each as a pass over the stretches that earlier passes left. */
export class InlineParser implements MarkupInlineContext {
  readonly rawHtml: boolean;
  readonly #setup: InlineSetup;
  readonly #rules: readonly MarkupInlineRule[];
  readonly #escapeFinders: readonly ((text: string) => readonly number[])[];
  /** Matches any text in which a rule could find something. */
  readonly #marks: RegExp;
  #targets: Set<string> | undefined;
  #source!: MappedText;
  /** The running text being parsed, if it has escapes. */
  #escaped: EscapedText | undefined;
  /** Where the text that a rule is looking at starts in the source. */
  #start = 0;
  #depth = 0;

  constructor(setup: InlineSetup) {
    const { rules, settings } = setup;
    this.rawHtml = settings.rawHtml ?? false;
    this.#setup = setup;
    this.#rules = rules;
    this.#escapeFinders = settings.extensions.flatMap(({ findEscapes }) => findEscapes ?? []);
    const marks = rules.map(({ mark = "" }) => mark.replace(/[^\w]/g, "\\$&"));
    this.#marks = new RegExp(marks.includes("") ? "" : `[${marks.join("")}]`);
  }

  parse(source: MappedText, start: number, end: number): MarkupNode[] {
    this.#source = source;
    if (this.#escapeFinders.length > 0) {
      const text = source.text.slice(start, end);
      const escapes = this.#escapeFinders.flatMap((find) => find(text));
      this.#escaped = escapes.length > 0 ? new EscapedText(text, start, escapes) : undefined;
    }
    return compact(this.#stretch(start, end, 0, false, []));
  }

  hasTarget(name: string): boolean {
    this.#targets ??= new Set(Array.from(this.#setup.whole.matchAll(TARGET), (found) => found[1]));
    return this.#targets.has(name);
  }

  report(notice: MarkupNotice, index: number, end: number = index + 1): void {
    this.#setup.problems?.add(notice, locate(this.#source, this.#start + index, this.#start + end));
  }

  /** Adds to `nodes` what the rules from rank `pass` on make of part of the source. */
  #stretch(
    start: number,
    end: number,
    pass: number,
    inLabel: boolean,
    nodes: MarkupNode[],
  ): MarkupNode[] {
    let text = this.#escaped?.masked(start, end) ?? this.#source.text.slice(start, end);
    if (!this.#marks.test(text)) pass = this.#rules.length;
    while (pass < this.#rules.length && start < end) {
      const rule = this.#rules[pass];
      this.#start = start;
      const span = inLabel && !rule.inLabels ? undefined : rule.find(text, this);
      // Stop at an empty span, or the loop would never end.
      if (span === undefined || span.end <= span.start) {
        pass++;
        continue;
      }
      if (span.start > 0) this.#stretch(start, start + span.start, pass + 1, inLabel, nodes);
      nodes.push(this.#complete(span, start, inLabel));
      start += span.end;
      text = text.slice(span.end);
    }
    if (start < end) nodes.push(this.#textNode(text, start, end));
    return nodes;
  }

  #textNode(text: string, start: number, end: number): MarkupNode {
    const tag = this.#setup.problems && !this.rawHtml ? findEscapedTag(text) : undefined;
    if (tag) {
      this.#start = start;
      this.report(...tag);
    }
    const value = this.#escaped?.unescaped(start, end) ?? text;
    return { type: "text", value, position: this.#setup.locate(this.#source, start, end) };
  }

  /** Gives a span's node its children and its position. The span counts from `base`. */
  #complete(span: MarkupSpan, base: number, inLabel: boolean): MarkupNode {
    const { node, start, end, content, verbatim } = span;
    if (content) {
      this.#depth++;
      const pass = this.#depth < MARKUP_NESTING_LIMIT && !verbatim ? 0 : this.#rules.length;
      const isLabel = inLabel || node.type === "link";
      const children = this.#stretch(base + content[0], base + content[1], pass, isLabel, []);
      (node as { children: MarkupNode[] }).children = compact(children);
      this.#depth--;
    } else this.#escaped?.restore(node, base + start, base + end);
    node.position = this.#setup.locate(this.#source, base + start, base + end);
    return node;
  }
}
