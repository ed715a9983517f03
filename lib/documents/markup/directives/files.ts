// The way to other files, which only the caller can open.

import { StructuredTextError } from "../../../text/error.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import { quote } from "../../../text/wording.ts";
import { hasTooManySigns, NODE_COST, TOO_MANY_SIGNS } from "../model/document.ts";
import type { RstFault, RstFile } from "../model/options.ts";
import type { Use } from "../model/context.ts";

export function refused(fault: string, hint?: string): RstFault {
  return { code: "refused-include", fault, hint };
}

/** Asks the caller for a file. A path may be wrapped over lines. */
export function readFile(use: Use, typedPath: string): RstFile | RstFault {
  const { document } = use;
  const { include, source } = document.settings;
  const path = typedPath.replaceAll("\n", "");
  const position = use.position();
  if (!include) return refused(`${quote(path)} is not read, since no files may be included here`);
  const tooMuch: RstFault = { code: "limit", fault: `${quote(path)} would repeat too much text` };
  if (!document.mayRepeat(NODE_COST, position)) return tooMuch;
  let file: RstFile;
  try {
    file = include(path, position.source ?? source);
  } catch (error) {
    if (error instanceof StructuredTextError) {
      return refused(`${quote(path)} is not read: ${error.reason}`, error.hint);
    }
    return refused(`${quote(path)} is not read: ${error instanceof Error ? error.message : error}`);
  }
  if (hasTooManySigns(file.text)) return { code: "limit", fault: TOO_MANY_SIGNS };
  const text = normalizeLineEnds(file.text.replace(/^\ufeff/, ""));
  const isNew = document.addFile(file.source, text);
  return isNew || document.mayRepeat(text.length, position)
    ? { source: file.source, text }
    : tooMuch;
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
  return path === undefined ? undefined : readFile(use, path);
}
