// Finds the files that a run's paths name.
import { statOrNothing, walkFolder } from "../../files/walk.ts";
import { fileSource, type InputName } from "../format/reader.ts";
import type { Warning } from "./options.ts";

/** One file to read, or standard input. */
export interface Input {
  /** As it was given, or as the walk of its folder spelled it. */
  path: string;
  /** What messages call it. */
  source: InputName & { name: string };
  /** The folder, as given, whose walk found it. */
  folder?: string;
  /** The walk found it to be a regular file, and no link. */
  isRegular?: boolean;
  isStandardInput: boolean;
}

export interface InputSearch {
  extensions: readonly string[];
  hasStandardInput: boolean;
  onError(error: unknown): void;
  onWarning(warning: Warning): void;
}

export const STANDARD_INPUT: Input = {
  path: "-",
  source: { name: "stdin", origin: "stdin" },
  isStandardInput: true,
};

/** Deno opens `/dev/stdin` only with all permissions, so it is taken to mean the stream. */
export function namesStandardInput(path: string): boolean {
  return path === "-" || path === "/dev/stdin";
}

export function isFolder(path: string): boolean {
  return !namesStandardInput(path) && statOrNothing(path)?.isDirectory === true;
}

export function fileInput(path: string, folder?: string, isRegular = false): Input {
  const source = { ...fileSource(path), name: path };
  return { path, source, folder, isRegular, isStandardInput: false };
}

export function findInputs(paths: readonly string[], search: InputSearch): Input[] {
  return paths.flatMap((path) => {
    if (search.hasStandardInput && namesStandardInput(path)) {
      return [{ ...STANDARD_INPUT, path }];
    }
    return isFolder(path) ? inputsBelow(path, search) : [fileInput(path)];
  });
}

function inputsBelow(folder: string, { extensions, onError, onWarning }: InputSearch): Input[] {
  const endings = extensions.map((extension) => extension.toLowerCase().replace(/^\*?\.?/, "."));
  const links = new Set<string>();
  const paths = [...walkFolder(folder, endings, onError, (link) => links.add(link))];
  if (paths.length === 0) {
    onWarning({
      source: folder,
      message: `no file in it ends in ${endings.join(" or ")}`,
      hint: hasPages(folder) && !endings.includes(".md")
        ? "for its Markdown pages, give the `from: md` option"
        : "choose others with the `extensions` option; a hidden file must be named itself",
    });
  }
  return paths.map((path) => fileInput(path, folder, !links.has(path)));
}

function hasPages(folder: string): boolean {
  const [first] = walkFolder(folder, [".md"], () => {});
  return first !== undefined;
}
