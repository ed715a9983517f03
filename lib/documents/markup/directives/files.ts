// Reads other files for directives, through the caller's `include` function.

import { StructuredTextError } from "../../../text/error.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import { quote } from "../../../text/wording.ts";
import type { Use } from "../model/context.ts";
import { type Document, EPILOG, PROLOG } from "../model/document.ts";
import { hasTooManySigns, NODE_COST, TOO_MANY_SIGNS } from "../model/limits.ts";
import type { RstFault, RstFile } from "../model/options.ts";
import { INTEGER, TEXT } from "./option_kinds.ts";

/** A file that a directive has asked for. Its text has LF line ends. */
export interface IncludedFile extends RstFile {
  /** Whether the document has read it before. */
  isRepeat: boolean;
}

/** Each document's files by name, or why one can't be used, so that each is checked only once. */
const FILES = new WeakMap<Document, Map<string, { text: string; lineCount: number } | RstFault>>();

/** Looking through a file again counts as repeating one in so many of its characters, and of its lines. */
const SEARCH_DISCOUNT = { characters: 50, lines: 4 };

export function refused(fault: string, hint?: string): RstFault {
  return { code: "refused-include", fault, hint };
}

function tooMuch(path: string): RstFault {
  return { code: "limit", fault: `${quote(path)} would repeat too much text` };
}

/** Asks the caller for a file. A path may be wrapped over lines. Pass what is used of it to `chargeFor`. */
export function readFile(use: Use, typedPath: string): IncludedFile | RstFault {
  const { document } = use;
  const path = typedPath.replaceAll("\n", "");
  const position = use.position();
  if (!document.mayRepeat(NODE_COST, position)) return tooMuch(path);
  // Sphinx takes the paths of its two kinds of include from the document, even in included text.
  const isFromDocument = document.isProject && use.name.endsWith("include");
  const file = askFor(document, path, isFromDocument ? undefined : position.source);
  if ("fault" in file) return file;

  if (!FILES.has(document)) FILES.set(document, new Map());
  const files = FILES.get(document)!, { source } = file;
  const isRepeat = files.has(source);
  if (!isRepeat) files.set(source, admit(document, file));
  const known = files.get(source)!;
  if ("fault" in known) return known;
  const cost = known.text.length / SEARCH_DISCOUNT.characters +
    known.lineCount / SEARCH_DISCOUNT.lines;
  if (isRepeat && !document.mayRepeat(cost, position)) return tooMuch(path);
  return { source, text: known.text, isRepeat };
}

function askFor(
  { settings }: Document,
  path: string,
  from: string | undefined,
): RstFile | RstFault {
  const { include, source } = settings;
  if (!include) return refused(`${quote(path)} is not read, since no files may be included here`);
  try {
    return include(path, from === undefined || from === PROLOG || from === EPILOG ? source : from);
  } catch (error) {
    if (error instanceof StructuredTextError) {
      return refused(`${quote(path)} is not read: ${error.reason}`, error.hint);
    }
    return refused(`${quote(path)} is not read: ${error instanceof Error ? error.message : error}`);
  }
}

function admit(document: Document, file: RstFile): { text: string; lineCount: number } | RstFault {
  if (hasTooManySigns(file.text)) return { code: "limit", fault: TOO_MANY_SIGNS };
  const text = normalizeLineEnds(file.text.replace(/^\ufeff/, ""));
  document.addFile(file.source, text);
  return { text, lineCount: text.split("\n").length };
}

/** Counts the characters that are taken from a file, if it is a repeat. Gives a fault past the limit. */
export function chargeFor(use: Use, file: IncludedFile, length: number): RstFault | undefined {
  return !file.isRepeat || use.document.mayRepeat(length, use.position())
    ? undefined
    : tooMuch(file.source);
}

/** For a directive that takes either content or `:file:`, the file if it has one. */
export function readFileOption(use: Use): RstFile | RstFault | undefined {
  const path = use.options.get("file");
  const hasContent = use.parts.content.lines.length > 0;
  if (use.options.has("url")) {
    return refused("nothing is ever fetched from an address", "save the file, and use ':file:'");
  }
  if (hasContent === (path !== undefined)) {
    return { fault: "it needs either content or the option 'file'" };
  }
  if (path === undefined) return undefined;
  const file = readFile(use, path);
  return "fault" in file ? file : chargeFor(use, file, file.text.length) ?? file;
}

export function notFound(option: string, text: string): RstFault {
  const sought = text === "" ? "a blank line" : quote(text);
  return { fault: `the file does not have ${sought}, which ${quote(option)} asks for` };
}

const MAX_TAB_WIDTH = 32;

/** The width that `:tab-width:` gives, unless it gives none or a negative one. */
export function tabWidthOf(use: Use): number | undefined {
  const width = use.number("tab-width") ?? 0;
  return width > 0 ? Math.min(width, MAX_TAB_WIDTH) : undefined;
}

/** The options that both `include` and `literalinclude` take. */
export const FILE_OPTIONS = { "tab-width": INTEGER, encoding: TEXT };
