// Notices a file that is being read as our own format, although its name tells of another.
import { INPUT_FORMATS } from "../convert/input_formats.ts";
import { isOnlyRule, isPageName, openingOf } from "../convert/page_kind.ts";
import { pathChunks } from "../../files/chunks.ts";
import { orNothing } from "../../files/file_error.ts";
import { extensionOf } from "../../files/paths.ts";
import { statOrNothing } from "../../files/walk.ts";
import type { Scope } from "./scope.ts";

/** How many files of a folder are looked into. */
const MOST_PAGES_TRIED = 20;

/** Warns once if a named file looks like another format, or a folder's page has front matter. */
export function warnOfOtherFormat(scope: Scope): void {
  let pagesTried = 0;
  for (const { path, folder } of scope.inputs) {
    if (folder !== undefined && (!isPageName(path) || pagesTried++ >= MOST_PAGES_TRIED)) continue;
    const format = likelyFormat(path);
    if (format === undefined) continue;
    const message = `this ${
      format === "md" ? "has front matter, but " : ""
    }is read as KEY: value lines`;
    return scope.warn({ source: path, message, hint: `give the \`from: ${format}\` option` });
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
  const text = new TextDecoder().decode(start), opening = openingOf(text);
  if (opening?.language !== "yaml") return opening !== undefined;
  return !isOnlyRule(text.slice(opening.end), false);
}
