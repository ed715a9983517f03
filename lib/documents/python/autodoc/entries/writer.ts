// Writes an entry and its members as the Python domain's directives, with their docstrings within.

import { type Line, withText } from "../../../markup/model/lines.ts";
import type { ApiClass, ApiModule, ApiObject } from "../../resolve/api.ts";
import { type Calls, spellSignature } from "../format/signatures.ts";
import type { Member } from "../objects/inspector.ts";
import { aliasLine, basesLine, optionsOf } from "./details.ts";
import type { Entry } from "./names.ts";
import type { Options } from "./options.ts";
import { chooseMembers } from "./selection.ts";
import { type EntryText, isClassAlias, textOfEntry } from "./text.ts";
import type { Tools } from "./tools.ts";
import { withTypeFields } from "./type_fields.ts";

/** The directive that is being expanded. */
export interface Request {
  options: Options;
  /** Its first line, which is the place of every line that is not a docstring's. */
  at: Line;
  /**
   * Called for each entry before it is written, with the length of the lines that were made since
   * the last call. It refuses at the limit on repeated text.
   */
  admits(text: EntryText, madeLength: number): boolean;
  /** Hears of a member that is asked for by name and can't be described. */
  onUnfound(owner: Entry, member: Member): void;
  /** Hears of each class whose inherited members are asked for. */
  onInheritance(object: ApiClass): void;
  sourceUrl(object: ApiObject): string | undefined;
}

const STEP = 3;
/** How deep classes in classes are followed. */
const MAX_NESTING = 20;
const CALLABLE_KINDS = new Set(["class", "exception", "function", "decorator", "method"]);

/** How an entry is called, if its kind has a signature. */
export function callsOf({ signatures, inspector }: Tools, entry: Entry): Calls | undefined {
  const { kind, member: { name, owner, value } } = entry;
  if (!CALLABLE_KINDS.has(kind) || isClassAlias(entry)) return undefined;
  // A dataclass has an `__init__` that is in no source.
  const isGenerated = name === "__init__" && owner !== undefined && !("object" in value);
  return signatures.of(isGenerated ? inspector.valueOf(owner) : value, kind === "method");
}

/** Collects the lines for one directive. */
export class EntryWriter {
  readonly #tools: Tools;
  readonly #request: Request;
  #lines: Line[] = [];
  #madeLength = 0;
  /** The classes being written, since a class may hold itself. */
  readonly #open = new Set<ApiObject>();

  constructor(tools: Tools, request: Request) {
    this.#tools = tools;
    this.#request = request;
  }

  /**
   * The blocks for an entry, each at the left edge. `content` is the directive's own. A module
   * gives its members in a second block, so that they don't fall under a title in its docstring.
   */
  blocksOf(entry: Entry, content: readonly Line[]): Line[][] {
    if (entry.kind !== "module") {
      this.#write(entry, 0, content, false);
      return [this.#lines];
    }
    const { options, at } = this.#request, { value } = entry.member;
    const text = textOfEntry(this.#tools, entry, options, at);
    this.#add(0, `.. py:module:: ${entry.module}`);
    for (const name of ["no-index", "no-index-entry", "synopsis", "platform", "deprecated"]) {
      if (options.has(name)) this.#add(STEP, `:${name}: ${options.get(name)}`);
    }
    this.#add(0, "");
    const isAdmitted = this.#admits(text);
    this.#addLines(0, isAdmitted ? [...text.lines, ...content] : content);
    const introduction = this.#lines;
    this.#lines = [];
    if (isAdmitted && value.kind === "module") this.#writeMembers(entry, value.object, 0, false);
    return [introduction, this.#lines];
  }

  #admits(text: EntryText): boolean {
    const isAdmitted = this.#request.admits(text, this.#madeLength);
    this.#madeLength = 0;
    return isAdmitted;
  }

  #add(indent: number, text: string): void {
    this.#madeLength += text.length;
    this.#lines.push(withText(this.#request.at, text.replaceAll("\n", " ").trimEnd(), indent, 0));
  }

  #addLines(indent: number, lines: readonly Line[]): void {
    for (const line of lines) this.#lines.push(withText(line, line.text, line.indent + indent, 0));
    this.#add(0, "");
  }

  #write(entry: Entry, indent: number, content: readonly Line[], isNested: boolean): void {
    const tools = this.#tools, { options, at } = this.#request, { settings } = tools;
    const text = textOfEntry(tools, entry, options, at);
    if (!this.#admits(text)) return this.#addLines(indent, content);
    const calls = callsOf(tools, entry), { value } = entry.member, inner = indent + STEP;
    const isClass = value.kind === "class" && !isClassAlias(entry) &&
      (entry.kind === "class" || entry.kind === "exception");
    const isSeparated = isClass && settings.autodoc_class_signature === "separated";
    this.#writeHead(entry, text, isSeparated ? undefined : calls, indent);
    if (isClass && options.has("show-inheritance")) {
      this.#add(inner, basesLine(tools, value.object));
      this.#add(0, "");
    }

    const alias = aliasLine(tools, entry, text.docs);
    const aliasLines = alias ? [alias, ""].map((one) => withText(at, one, 0, 0)) : [];
    let body: readonly Line[] = [...text.lines, ...aliasLines, ...content];
    const describesTypes = /^(?:description|both)$/.test(settings.autodoc_typehints);
    if (describesTypes && calls?.overloads.length === 0 && !isSeparated) {
      this.#madeLength += spellSignature(calls.main, true).length;
      body = withTypeFields(body, calls.main, settings.autodoc_typehints_description_target, at);
    }
    this.#addLines(inner, body);
    if (isClass) this.#writeMembers(entry, value.object, inner, isNested);
  }

  #writeHead(entry: Entry, text: EntryText, calls: Calls | undefined, indent: number): void {
    const { options } = this.#request, { value } = entry.member;
    const opening = `.. py:${isClassAlias(entry) ? "attribute" : entry.kind}:: `;
    this.#signaturesOf(entry, text, calls).forEach((signature, at) => {
      const named = entry.path.join(".") + signature;
      this.#add(at === 0 ? indent : indent + STEP, at === 0 ? opening + named : named);
    });
    const hasSource = "object" in value && value.kind !== "variable" && !isClassAlias(entry);
    const sourceUrl = hasSource ? this.#request.sourceUrl(value.object) : undefined;
    const lines = [
      `:module: ${entry.module}`,
      ...["no-index", "no-index-entry"].flatMap((name) => options.has(name) ? [`:${name}:`] : []),
      ...optionsOf(this.#tools, entry, options, text.docs),
      ...sourceUrl ? [`:source-url: ${sourceUrl}`] : [],
    ];
    for (const line of lines) this.#add(indent + STEP, line);
    this.#add(0, "");
  }

  /** A signature given by hand comes first, then the docstring's, and then the source's. */
  #signaturesOf(entry: Entry, text: EntryText, calls: Calls | undefined): readonly string[] {
    if (!CALLABLE_KINDS.has(entry.kind) || isClassAlias(entry)) return [""];
    if (entry.signatures) return entry.signatures;
    if (text.signatures.length > 0) return text.signatures;
    if (calls === undefined) return [""];
    const hints = this.#tools.settings.autodoc_typehints;
    if (calls.overloads.length > 0 && hints !== "none") {
      return calls.overloads.map((overload) => spellSignature(overload, true));
    }
    const spelled = spellSignature(calls.main, hints === "signature" || hints === "both");
    // A decorator that takes only what it decorates is used without brackets.
    return [entry.kind === "decorator" && calls.main.parameters.length < 2 ? "" : spelled];
  }

  #writeMembers(
    entry: Entry,
    owner: ApiModule | ApiClass,
    indent: number,
    isNested: boolean,
  ): void {
    if (this.#open.has(owner) || this.#open.size >= MAX_NESTING) return;
    this.#open.add(owner);
    const { options } = this.#request;
    if (owner.kind === "class" && options.has("inherited-members")) {
      this.#request.onInheritance(owner);
    }
    const onUnfound = (member: Member) => this.#request.onUnfound(entry, member);
    for (const chosen of chooseMembers(this.#tools, { owner, options, isNested, onUnfound })) {
      const path = [...entry.path, chosen.member.name];
      this.#write({ ...chosen, module: entry.module, path }, indent, [], true);
    }
    this.#open.delete(owner);
  }
}
