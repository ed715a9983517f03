// Expands the `auto*` directives from source, never running it. Each becomes the Python domain's
// directives with the docstrings within, which are then parsed as part of the document.

import { StructuredTextError } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import type { Use } from "../../markup/model/context.ts";
import { type Line, spanOf, withText } from "../../markup/model/lines.ts";
import { RST } from "../../markup/rst/grammar.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { ApiObject } from "../resolve/api.ts";
import { type Entry, entryNamed, fullNameOf, splitSignature } from "./entries/names.ts";
import { Options } from "./entries/options.ts";
import type { EntryText } from "./entries/text.ts";
import { type Tools, toolsFor } from "./entries/tools.ts";
import { EntryWriter } from "./entries/writer.ts";
import type { ModuleFinder } from "./objects/importer.ts";
import type { EntryKind } from "./objects/members.ts";
import type { AutodocSettings } from "./settings.ts";
import { pageText, type Templates } from "./summary/pages.ts";
import { type Item, itemsOf, tableLines, toctreeLines } from "./summary/table.ts";
import { type OnUnread, Unfound } from "./unfound.ts";

/** What the expander is given for a whole run. */
export interface Surroundings {
  finder: ModuleFinder;
  settings: AutodocSettings;
  templates?: Templates;
  sourceUrl?(object: ApiObject): string | undefined;
  /** Whether a name in a package that the finder lacks is left as a pointer, with no problem. */
  allowsOtherPackages?: boolean;
}

/** What the expander tells the reader of one document. */
export interface Listener {
  onUnread: OnUnread;
  /**
   * Gets a page that autosummary makes, named from the document's folder and with no extension.
   * Returns whether there is such a page, and so whether a toctree may list it.
   */
  onPage(name: string, text: (() => string) | undefined): boolean;
}

/** What an entry counts as, in characters, towards a document's limit on repeated text. */
const ENTRY_COST = 100;

/** Expands the directives of any number of documents. Each module is read once, when first needed. */
export class Expander {
  readonly #surroundings: Surroundings;
  readonly #tools: Tools;
  /** The directives being expanded, since a docstring may hold one that names its own object. */
  readonly #open = new Set<string>();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#tools = toolsFor(surroundings.finder, surroundings.settings);
  }

  /** The text of a Python file that has been read. */
  textOf(file: string): string | undefined {
    return this.#tools.inspector.importer.texts.get(file);
  }

  /** Undefined if there is nothing to expand, which has then been reported. */
  expand(use: Use, listener: Listener): TreeNode[] | undefined {
    const unfound = new Unfound(this.#tools, use.document, listener.onUnread);
    try {
      return use.name === "autosummary"
        ? this.#summarize(use, unfound, listener)
        : this.#describe(use, unfound);
    } catch (error) {
      if (!(error instanceof StructuredTextError && error.code === "limit")) throw error;
      use.document.report("limit", use.position(), error.reason, "this object is not described");
      return undefined;
    }
  }

  #isOfOtherPackage(name: string): boolean {
    return this.#surroundings.allowsOtherPackages === true &&
      !this.#tools.inspector.importer.has(name.split(".")[0]);
  }

  #describe(use: Use, unfound: Unfound): TreeNode[] | undefined {
    const { document, context, parts } = use, [at] = parts.argument, tools = this.#tools;
    const typed = signatureTexts(use.argument).map(splitSignature), [first] = typed;
    if (first === undefined) {
      const message = `in the directive ${quote(use.name)}, ${
        quote(use.argument)
      } is no Python name`;
      document.report("bad-directive", spanOf(at), message);
      return undefined;
    }
    const kind = use.name.slice("auto".length) as EntryKind;
    const entry = entryNamed(tools.inspector, kind, first.name, document), name = fullNameOf(entry);
    if (first.rest) entry.signatures = typed.flatMap((one) => one?.rest ?? []);
    if (this.#isOfOtherPackage(name)) return undefined;
    unfound.check(name, entry.member, at);
    if (Unfound.isMissing(name, entry.member) || entry.module === "") return undefined;
    if (isComputed(tools, entry)) unfound.reportComputed(name, at);
    const key = `${name} ${at.source} ${at.number}`;
    if (this.#open.has(key)) {
      document.report(
        "bad-directive",
        spanOf(at),
        `the description of ${quote(name)} holds itself`,
      );
      return [];
    }

    const writer = new EntryWriter(tools, {
      options: new Options(use.options, tools.settings.autodoc_default_options),
      at,
      admits: (text, madeLength) => this.#admits(use, text, madeLength),
      onUnfound: (owner, member) =>
        unfound.check(`${fullNameOf(owner)}.${member.name}`, member, at),
      onInheritance: (object) => unfound.checkBases(object, at),
      sourceUrl: (object) => this.#surroundings.sourceUrl?.(object),
    });
    const isRst = context.dialect === RST, { lines, margin } = parts.content;
    const content = lines.map((line) => withText(line, line.text, line.indent - margin, 0));
    const nodes: TreeNode[] = [], { targets } = use.document.notes, known = targets.length;
    this.#open.add(key);
    try {
      for (const block of writer.blocksOf(entry, isRst ? content : [])) {
        context.blocksWithSections({ lines: block, margin: 0 }, nodes, RST);
      }
    } finally {
      this.#open.delete(key);
    }
    const declared = targets.slice(known).flatMap(({ declarations }) => declarations ?? []);
    for (const declaration of declared) declaration.generated = true;
    if (!isRst) addContent(use, entry, nodes);
    return nodes;
  }

  /** Makes an entry's files known to the document, and counts its text towards the limit. */
  #admits(use: Use, { files, lines }: EntryText, madeLength = 0): boolean {
    for (const file of files) use.document.addFile(file, this.textOf(file) ?? "");
    const length = lines.reduce((sum, { text }) => sum + text.length + 1, ENTRY_COST + madeLength);
    return use.document.mayRepeat(length, use.position());
  }

  #summarize(use: Use, unfound: Unfound, listener: Listener): TreeNode[] | undefined {
    const { document, context, options, parts: { content } } = use, [at] = content.lines;
    if (at === undefined) return [];
    const items = itemsOf(this.#tools.inspector, content.lines, document);
    const own = items.filter(({ entry }) => !this.#isOfOtherPackage(fullNameOf(entry)));
    if (own.length === 0 && items.length > 0) return undefined;
    for (const { entry, line } of own) unfound.check(fullNameOf(entry), entry.member, line);
    const pages = options.has("toctree")
      ? own.flatMap((item) => this.#pageOf(item, use, listener))
      : [];
    const rows = tableLines(this.#tools, items, options, at, (text) => this.#admits(use, text));
    const lines = [...rows, ...toctreeLines(pages, options.get("caption"), at)];
    return context.blocks({ lines, margin: 0 }, undefined, RST);
  }

  #pageOf({ entry, line }: Item, use: Use, listener: Listener): { name: string; line: Line }[] {
    const tools = this.#tools, { settings } = tools, fullName = fullNameOf(entry);
    if (Unfound.isMissing(fullName, entry.member)) return [];
    const folder = use.options.get("toctree")!.replace(/^\.(?:\/|$)|\/$/g, "");
    const name = (folder && `${folder}/`) +
      (settings.autosummary_filename_map.get(fullName) ?? fullName);
    const text = (): string => {
      try {
        return pageText(tools, entry, use.options, this.#surroundings.templates);
      } catch (error) {
        if (!(error instanceof StructuredTextError)) throw error;
        const message = `the template for ${quote(entry.kind)} pages is not used: ${error.reason}`;
        listener.onUnread(line, message, "the standard one stands in for it");
        return pageText(tools, entry, use.options, undefined);
      }
    };
    return listener.onPage(name, settings.autosummary_generate ? text : undefined)
      ? [{ name, line }]
      : [];
  }
}

/** Parses a directive's content in its own dialect, such as Markdown, and puts it before the members. */
function addContent(use: Use, { kind, module, path }: Entry, nodes: TreeNode[]): void {
  const { document } = use, { pythonModule, pythonClass } = document, [first] = nodes;
  const classPath = kind === "class" || kind === "exception" ? path : path.slice(0, -1);
  Object.assign(document, { pythonModule: module, pythonClass: classPath.join(".") });
  const content = use.blocks();
  Object.assign(document, { pythonModule, pythonClass });
  const body = first?.type === "apiEntry" ? first.children : nodes;
  const at = body.findIndex(({ type }) => type === "apiEntry");
  for (const node of content.concat(at < 0 ? [] : body.splice(at))) body.push(node);
}

/** Whether something to call is asked for, and the source only shows a value being assigned. */
function isComputed({ docs }: Tools, { kind, member }: Entry): boolean {
  const { value } = member;
  return /^(?:function|decorator|method)$/.test(kind) && value.kind === "variable" &&
    !value.instanceOf &&
    docs.commentOf(member) === undefined;
}

/** The signatures in an argument. One goes on over lines within brackets, or after a backslash. */
function signatureTexts(argument: string): string[] {
  const texts: string[] = [];
  let depth = 0, goesOn = false;
  for (const line of argument.split("\n")) {
    const text = line.replace(/ *\\$/, "");
    if (goesOn) texts[texts.length - 1] += ` ${text}`;
    else texts.push(text);
    depth += line.split(/[([]/).length - line.split(/[)\]]/).length;
    goesOn = depth > 0 || text !== line;
  }
  return texts;
}
