import { checkOptions } from "../../../text/arguments.ts";
import { bySourceOrder } from "../../../text/order.ts";
import type { DocstringFormat, MarkdownParser } from "../docstrings/docstring.ts";
import type { PythonModule } from "../read/model.ts";
import { definitionsIn } from "../read/walk.ts";
import { resolveApi } from "../resolve/resolve.ts";
import { ALL_LINTER_CODES, type Finding, silences } from "./codes.ts";
import { checkContent } from "./content.ts";
import { checkPresence } from "./presence.ts";
import { checkStyle } from "./style.ts";
import type { PythonProblem } from "../problems.ts";

/** The line number used as the key for `# noqa` comments that cover a whole file. */
const WHOLE_FILE = 0;

/** Options for {@linkcode checkPython}. */
export interface CheckPythonOptions {
  /** Also checks the markup, references and parameters of private things. */
  private?: boolean;
  /** The format of the docstrings whose module declares none. By default it is detected. */
  docformat?: DocstringFormat;
  /** The `parseMarkdown` of `./markdown`, for the docstrings that are in Markdown. */
  parseMarkdown?: MarkdownParser;
}

/**
 * Lists the faults of some modules, by file and line: their syntax errors, the style of every
 * docstring, and for what would be documented, missing docstrings, faulty markup, dead references
 * and parameters that the signature lacks. Each problem's `source` is its module's `file`.
 */
export function checkPython(
  modules: readonly PythonModule[],
  options: CheckPythonOptions = {},
): PythonProblem[] {
  const settings = checkOptions(options, {
    docformat: "string",
    private: "boolean",
    parseMarkdown: "function",
  }, {
    name: "checkPython",
  });
  const duplicates: PythonProblem[] = [];
  const api = resolveApi(modules, {
    private: settings.private,
    parseMarkdown: settings.parseMarkdown,
    onProblem: (problem) => duplicates.push(problem),
  });
  const objects = [...new Set(api.objects.values())];
  // Private things may be shown, but PEP 257 asks docstrings only of public ones.
  const publicObjects = settings.private
    ? [...new Set(resolveApi(modules).objects.values())]
    : objects;
  const findings = [
    ...modules.flatMap(checkStyle),
    ...checkPresence(publicObjects, modules, settings.docformat),
    ...checkContent(objects, api, settings.docformat),
  ];
  const problems = [
    ...modules.flatMap((module) => module.problems ?? []),
    ...duplicates,
    ...withoutSilenced(findings, modules),
  ];
  return withoutRepeats(problems).sort(bySourceOrder);
}

function withoutSilenced(findings: Finding[], modules: readonly PythonModule[]): PythonProblem[] {
  const comments = new Map(modules.map((module) => [module.file ?? "", noqaByLine(module)]));
  return findings.flatMap(({ problem, docstringLine }) => {
    const table = comments.get(problem.source ?? "");
    const isSilenced = [docstringLine ?? problem.line, WHOLE_FILE].some((line) => {
      const codes = table?.get(line);
      return codes && silences(codes, problem);
    });
    return isSilenced ? [] : [problem];
  });
}

/**
 * The codes silenced on each line. A `# noqa` after a docstring's closing quotes covers the whole
 * docstring.
 */
function noqaByLine(module: PythonModule): Map<number, string[]> {
  const { suppressions = [] } = module;
  const table = new Map(suppressions.map(({ line, codes }) => [line, codes]));
  const general = suppressions.filter(({ wholeFile }) => wholeFile).map(({ codes }) => codes);
  if (general.length > 0) {
    // Without codes, `# ruff: noqa` silences every rule that ruff also has.
    const codes = general.flatMap((codes) => codes.length > 0 ? codes : ALL_LINTER_CODES);
    table.set(WHOLE_FILE, [...new Set(codes)]);
  }
  const documented = definitionsIn(module).flatMap((owner) => [owner, ...owner.members ?? []]);
  for (const { docstringPlace: place, docstringQuoting: quoting } of documented) {
    const codes = quoting && table.get(quoting.endLine);
    if (place && codes) table.set(place.line, codes);
  }
  return table;
}

/** Objects can share one docstring, as `a = b = 1` makes them, but each fault is listed once. */
function withoutRepeats(problems: PythonProblem[]): PythonProblem[] {
  const distinct = new Map<string, PythonProblem>();
  for (const problem of problems) {
    const { source, line, column, message } = problem;
    const key = [source, line, column, message].join("\n");
    if (!distinct.has(key)) distinct.set(key, problem);
  }
  return [...distinct.values()];
}
