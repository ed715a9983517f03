// Turns arguments into the one job that a run is to do. Nothing below this sees an option's name.
import { type Arguments, checkCompany, suggestion, usageError } from "../shared/arguments.ts";
import { outputPath } from "../shared/output.ts";
import type { DocumentFormat } from "../../documents/site/one_page/convert.ts";
import type { ReadOptions } from "../../documents/sources/options.ts";
import { encodingName } from "../../text/encodings.ts";
import { quote } from "../../text/wording.ts";
import type { ST_DOC } from "./options.ts";

type DocArguments = Arguments<typeof ST_DOC["groups"]>;

/** What every job has. */
interface Common {
  paths: readonly string[];
  reading: ReadOptions;
  layout: { title: string | undefined; level: number | undefined };
  templatePath: string | undefined;
  inventories: readonly { path: string; url: string }[];
  ignored: ReadonlySet<string>;
  verbose: boolean;
}

interface SiteSettings {
  folder: string;
  to: "html" | "markdown";
  split: number | undefined;
  baseUrl: string | undefined;
  browse: string[] | undefined;
}

export type ConvertRequest = Common & {
  job: "convert";
  to: DocumentFormat;
  output: string | undefined;
  standalone: boolean;
};
export type SiteRequest = Common & { job: "site"; site: SiteSettings };
export type ServeRequest = Common & {
  job: "serve";
  site: Omit<SiteSettings, "folder">;
  port: number | undefined;
};
export type CheckRequest = Common & {
  job: "check";
  output: string | undefined;
  asJsonLines: boolean;
  /** The site that the same command line would write without `--check`. */
  site: SiteSettings | undefined;
};
export type Request = ConvertRequest | SiteRequest | ServeRequest | CheckRequest;

export async function makeRequest(args: DocArguments): Promise<Request> {
  const { flags } = args;
  const job = flags.check
    ? "check"
    : flags.serve
    ? "serve"
    : flags.site === undefined
    ? "convert"
    : "site";
  checkCompany(args, job);
  const common = await commonPart(args), output = outputPath(flags.output);
  // With --check, JSON Lines is the form of the problems, and no longer that of the pages.
  const asJsonLines = job === "check" && flags.to === "jsonl";
  const to = asJsonLines ? "html" : flags.to ?? "html";
  if (flags.template !== undefined && to !== "html") {
    throw usageError(`--template can't be used with --to ${to}`);
  }
  if (job === "serve") {
    if (to !== "html") throw usageError(`--serve can't be used with --to ${to}`);
    if (common.paths.includes("-")) throw usageError("--serve can't watch standard input");
    return { ...common, job, site: pageSettings(to, args), port: flags.port };
  }
  const site = flags.site === undefined ? undefined : siteSettings(flags.site, to, args);
  if (job === "check") return { ...common, job, output, asJsonLines, site };
  if (site !== undefined) return { ...common, job: "site", site };
  if (flags.to === undefined && /\.(md|markdown|jsonl?|xml)$/i.test(output ?? "")) {
    throw usageError(`${output} would hold HTML`, "name the format that you want with --to");
  }
  return { ...common, job: "convert", to, output, standalone: flags.standalone };
}

function siteSettings(folder: string, to: DocumentFormat, args: DocArguments): SiteSettings {
  if (to !== "html" && to !== "markdown") {
    throw usageError(`--site can't be used with --to ${to}`, "a site is html or markdown");
  }
  if (folder === "") throw usageError("--site needs the name of a folder");
  return { folder, ...pageSettings(to, args) };
}

/** The settings of a site that apply whether it is written or served. */
function pageSettings(
  to: SiteSettings["to"],
  { flags }: DocArguments,
): Omit<SiteSettings, "folder"> {
  const baseUrl = flags["base-url"];
  if (baseUrl !== undefined && to !== "html") {
    throw usageError(`--base-url can't be used with --to ${to}`);
  }
  const browse = flags.browse.length > 0 ? flags.browse.filter((key) => key !== "none") : undefined;
  return { to, split: level(flags.split, "--split"), baseUrl, browse };
}

async function commonPart({ flags, operands: paths }: DocArguments): Promise<Common> {
  if (paths.length === 0) {
    throw usageError("no file was given", "give - for standard input, or see --help");
  }
  return {
    paths,
    reading: {
      from: flags.from,
      extensions: flags.ext,
      encoding: flags.encoding === undefined ? undefined : encodingName(flags.encoding),
      body: flags.body,
      markup: flags.markup,
      rules: await rules(flags.rules),
      rawHtml: flags["raw-html"],
      docformat: await docformat(flags.docformat),
      private: flags.private,
      sourceUrl: flags["source-url"],
      project: flags.project,
      conf: flags.conf,
      define: flags.define.length > 0 ? Object.fromEntries(flags.define.map(setting)) : undefined,
      directoryUrls: flags["directory-urls"],
      pythonPath: flags["python-path"],
    },
    layout: { title: flags.title, level: level(flags.level, "--level") },
    templatePath: flags.template,
    inventories: flags.inventory.map(inventory),
    ignored: new Set(flags.ignore),
    verbose: flags.verbose,
  };
}

// These two load a parser to check a name, so only a run that gives one pays for that.

async function rules(names: readonly string[]): Promise<ReadOptions["rules"]> {
  if (names.length === 0) return undefined;
  (await import("../../documents/markup/zope/rule_sets.ts")).rulesNamed(names, "--rules");
  return names;
}

async function docformat(name: string | undefined): Promise<ReadOptions["docformat"]> {
  if (name === undefined) return undefined;
  const { DOCSTRING_FORMATS, docstringFormat } = await import(
    "../../documents/python/docstrings/formats.ts"
  );
  const format = docstringFormat(name);
  if (format !== undefined) return format;
  const reason = `--docformat takes ${DOCSTRING_FORMATS.join(", ")}, not ${quote(name)}`;
  throw usageError(reason, suggestion(name, DOCSTRING_FORMATS));
}

function level(given: number | undefined, option: string): number | undefined {
  if (given === undefined || (given >= 1 && given <= 6)) return given;
  throw usageError(`${option} must be from 1 to 6, not ${given}`);
}

function setting(text: string): [name: string, value: string] {
  const found = /^([^=]+)=(.*)$/s.exec(text);
  if (found !== null) return [found[1], found[2]];
  throw usageError(`-D takes NAME=VALUE, not ${quote(text)}`);
}

function inventory(text: string): { path: string; url: string } {
  const found = /^([^=]+)=(.+)$/s.exec(text);
  if (found !== null) return { path: found[1], url: found[2] };
  throw usageError(`--inventory takes FILE=URL, not ${quote(text)}`, "nothing is ever fetched");
}
