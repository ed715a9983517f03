// Each job calls the library and prints. What only some runs need is loaded by those runs.
import { suggestion } from "../shared/arguments.ts";
import { type Outlets, writeOutput, writeStandardOutput } from "../shared/output.ts";
import { problemLine } from "../shared/report.ts";
import {
  convertSources,
  type DocumentOutputOptions,
  sourcesToConvert,
} from "../../documents/site/one_page/convert.ts";
import type { ReadOptions } from "../../documents/sources/options.ts";
import { readChunks } from "../../files/chunks.ts";
import { readText } from "../../files/read.ts";
import { noteInput } from "../../files/reads.ts";
import type { Inventory } from "../../documents/links/inventory.ts";
import { counted, quote } from "../../text/wording.ts";
import type {
  CheckRequest,
  ConvertRequest,
  Request,
  ServeRequest,
  SiteRequest,
} from "./request.ts";
import type { DocumentProblem } from "../../documents/sources/problems.ts";

const STAGES = { read: "read", prepare: "prepared", write: "written" };

export async function runConvert(request: ConvertRequest, outlets: Outlets): Promise<void> {
  const { to, output, standalone, layout } = request;
  const reading = { ...readOptions(request, outlets), to };
  const inventories = await readInventories(request), template = await readTemplate(request);
  const sources = await sourcesToConvert(request.paths, reading);
  // Some formats leave some of the sources unread.
  for (const { path, stream } of sources) if (stream === undefined) noteInput(path);
  // Nobody sets a whole API reference into another page, and a browser needs its style.
  const isApiPage = to === "html" && /\.html?$/i.test(output ?? "") &&
    sources.some(({ dialect }) => dialect === "python");
  const parts = await convertSources(sources, {
    ...reading,
    ...layout,
    standalone: standalone || isApiPage,
    inventories,
    wrap: template === undefined ? undefined : await wrapperOf(template),
  });
  await writeOutput(parts, { path: output }, outlets);
}

export async function runSite(request: SiteRequest, outlets: Outlets): Promise<void> {
  const { paths, layout } = request, { folder, ...site } = request.site, { report } = outlets;
  const { buildSite } = await import("../../documents/site/build.ts");
  const { pages, written, removed } = await buildSite(paths, folder, {
    ...readOptions(request, outlets),
    ...layout,
    ...site,
    template: await readTemplate(request),
    templatePath: request.templatePath,
    inventories: await readInventories(request),
    onProgress: ({ stage, done, total }) =>
      report.progress(() => `${done} of ${total} files ${STAGES[stage]}`),
  });
  if (!request.verbose && !outlets.streams.errorsGoToTerminal()) return;
  const changes = `${counted(written, "file")} written, ${removed} removed`;
  report.say(`${folder}: ${counted(pages, "page")}; ${changes}`);
}

/** Serves until the process is stopped. */
export async function runServe(request: ServeRequest, outlets: Outlets): Promise<void> {
  const { paths, layout, site, port, templatePath, inventories } = request, { report } = outlets;
  const { serveSite } = await import("../../documents/site/preview/mod.ts");
  const { url } = await serveSite(paths, {
    ...readOptions(request, outlets),
    ...layout,
    ...site,
    port,
    templatePath,
    inventoryFiles: inventories,
    ignore: [...request.ignored],
    standardInput: undefined,
    onRebuild: (changed) =>
      request.verbose && report.say(`rebuilt after a change to ${changed[0]}`),
  });
  writeStandardOutput([`Serving at ${url} (press Ctrl-C to stop)\n`], outlets);
  await new Promise(() => {});
}

export async function runCheck(request: CheckRequest, outlets: Outlets): Promise<void> {
  const { paths, output, site, ignored } = request, { report } = outlets;
  const { checkDocumentsAsync } = await import("../../documents/site/check.ts");
  const found = await checkDocumentsAsync(paths, {
    ...readOptions(request, outlets),
    ...site && { site: site.folder, to: site.to, split: site.split, browse: site.browse },
    template: await readTemplate(request),
    inventories: await readInventories(request),
  });
  const problems = found.filter(({ code }) => !ignored.has(code));
  const remaining = new Set(problems.map(({ code }) => code));
  for (const code of ignored) {
    const hint = found.some((one) => one.code === code) ? undefined : suggestion(code, remaining);
    if (hint) report.warn(undefined, { message: `no problem has the code ${quote(code)}`, hint });
  }
  // Before the writing, so that the status outlasts a reader that closes the pipe.
  if (problems.length > 0) report.raiseStatus(1);
  const lines = problems.map(request.asJsonLines ? jsonLine : textLine);
  if (!await writeOutput(lines, { path: output, despiteFailure: true }, outlets)) return;
  const files = new Set(problems.map(({ source }) => source)).size;
  if (files > 0) report.say(`${counted(problems.length, "problem")} in ${counted(files, "file")}`);
  else if (request.verbose) report.say("no problems");
}

function textLine(problem: DocumentProblem): string {
  // The code is shown, since it is what --ignore takes.
  return problemLine(problem.source!, problem).replace(/\n$/, ` [${problem.code}]\n`);
}

function jsonLine({ source, ...problem }: DocumentProblem): string {
  return JSON.stringify({ _FILE_: source, ...problem }) + "\n";
}

function readOptions({ reading, ignored }: Request, { streams, report }: Outlets): ReadOptions {
  return {
    ...reading,
    standardInput: readChunks(streams.read, "stdin"),
    onProblem: (problem) => ignored.has(problem.code) || report.warn(problem.source, problem),
    onWarning: (warning) => report.warn(warning.source, warning),
    onError: (error) => report.fail(error),
  };
}

async function readInventories({ inventories }: Request): Promise<Inventory[]> {
  if (inventories.length === 0) return [];
  const { readInventory } = await import("../../documents/site/inventory_files.ts");
  return Promise.all(inventories.map(({ path, url }) => readInventory(path, url)));
}

async function readTemplate({ templatePath }: Request): Promise<string | undefined> {
  if (templatePath === undefined) return undefined;
  const { checkTemplate } = await import("../../documents/site/template.ts");
  const template = readText(templatePath);
  checkTemplate(template, templatePath);
  return template;
}

async function wrapperOf(template: string): Promise<DocumentOutputOptions["wrap"]> {
  const { applyToLonePage } = await import("../../documents/site/template.ts");
  return (content, title) => applyToLonePage(template, content, title);
}
