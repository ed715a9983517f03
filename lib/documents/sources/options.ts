import type { DocstringFormat } from "../python/docstrings/docstring.ts";
import type { OptionTypes } from "../../text/arguments.ts";
import type { StructuredTextError } from "../../text/error.ts";
import type { DocumentProblem } from "./problems.ts";

/** What a file can be written in. `stx` is Zope's markup, and `st` is keys and values. */
export type Dialect = "python" | "rst" | "markdown" | "stx" | "epytext" | "plaintext" | "st";

/** Which files to read, how to read them, and who hears of what goes wrong. */
export interface ReadOptions {
  /** The dialect of every file. By default, each file's extension tells. */
  from?: Dialect;
  /** The extensions that pick a folder's files, in any case. By default, the dialects' own. */
  extensions?: readonly string[];
  /** The encoding of files that have no byte order mark or coding line. Detected by default. */
  encoding?: string;
  /** `st`: the key whose value is markup. */
  body?: string;
  /** `st`: the markup in which `body` is written. Default `"stx"`. */
  markup?: "rst" | "markdown" | "stx";
  /** `stx`: the names of the rules to switch on, such as `modern`. */
  rules?: readonly string[];
  /** Let HTML in the text through to the output. For trusted text only. */
  rawHtml?: boolean;
  /** `python`: the format of docstrings whose module declares none. Detected by default. */
  docformat?: DocstringFormat;
  /** `python`: show private names too. */
  private?: boolean;
  /** `python`: the address of the source, with `{path}` and `{line}` in it. */
  sourceUrl?: string;
  /** Take the one path for the root of a Sphinx project, and read its `conf.py` without running it. */
  project?: boolean;
  /** `project`: the path of `conf.py`, or of its folder. By default, it is searched for. */
  conf?: string;
  /** `project`: settings that replace those of `conf.py`, each spelled as for Sphinx's `-D`. */
  define?: Readonly<Record<string, string>>;
  /** `project`: give pages the addresses of Sphinx's `dirhtml` builder. */
  directoryUrls?: boolean;
  /** Folders of installed packages, which autodoc may read and which get no pages. */
  pythonPath?: readonly string[];
  /** The bytes that the path `-` stands for. Without this, `-` is a path like any other. */
  standardInput?: Iterable<Uint8Array>;
  /** Gets what an author probably didn't mean. Its `source` is the file. */
  onProblem?: (problem: DocumentProblem) => void;
  /** Gets a doubt about the paths given, such as files that were passed over. */
  onWarning?: (warning: { source: string; message: string; hint?: string }) => void;
  /** Gets the error of a file that can't be read, and the rest are done. Else it is thrown. */
  onError?: (error: StructuredTextError) => void;
}

export const READ_OPTION_TYPES: OptionTypes<ReadOptions> = {
  from: "other",
  markup: "other",
  docformat: "other",
  standardInput: "other",
  extensions: "strings",
  encoding: "string",
  body: "string",
  rules: "strings",
  rawHtml: "boolean",
  private: "boolean",
  sourceUrl: "string",
  project: "boolean",
  conf: "string",
  define: "object",
  directoryUrls: "boolean",
  pythonPath: "strings",
  onProblem: "function",
  onWarning: "function",
  onError: "function",
};
