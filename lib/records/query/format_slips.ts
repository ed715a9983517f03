// Notices a file that is being read as our own format, although its name tells of another.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { isPageName, openingOf } from "../convert/page_kind.ts";
import { pathChunks } from "../../files/chunks.ts";
import { orNothing } from "../../files/file_error.ts";
import { extensionOf } from "../../files/paths.ts";
import { statOrNothing } from "../../files/walk.ts";
import type { Scope } from "./scope.ts";

/** One warning serves the run. A file that a folder's walk found has an extension that was asked for. */
export function warnOfOtherFormat(scope: Scope): void {
  for (const { path, folder } of scope.inputs) {
    const format = folder === undefined ? likelyFormat(path) : undefined;
    if (format === undefined) continue;
    const hint = `to read it as ${format}, give that as the \`from\` option`;
    return scope.warn({ source: path, message: "this is read as KEY: value lines", hint });
  }
}

function likelyFormat(path: string): string | undefined {
  // Looking into a pipe would use up its text.
  if (statOrNothing(path)?.isFile !== true) return undefined;
  if (isPageName(path)) return orNothing(() => hasFrontMatter(path)) ? "md" : undefined;
  return dataFormatByName(path);
}

/** The format of tables or JSON that a file's extension stands for, if any. */
export function dataFormatByName(path: string): string | undefined {
  const extension = extensionOf(path).slice(1).toLowerCase();
  return Object.entries(INPUT_FORMATS).find(([, { records, extensions }]) =>
    records !== "one" && extensions.includes(extension)
  )?.[0];
}

function hasFrontMatter(path: string): boolean {
  const [start] = pathChunks(path);
  return openingOf(new TextDecoder().decode(start)) !== undefined;
}
