/** The rules of PEP 257 on how a docstring is written. */
import { kindOfTitle } from "../docstrings/titles.ts";
import type { Member, PythonModule, Quoting, TextPlace } from "../read/model.ts";
import { placeInFile } from "../read/place.ts";
import { definitionsIn } from "../read/walk.ts";
import type { Finding } from "./codes.ts";
import type { CheckCode } from "../problems.ts";

interface Subject {
  owner: PythonModule | Member;
  /** The docstring's lines, without blank ones at either end. */
  lines: string[];
  /** The line of the file on which the last of them stands. */
  lastLine: number;
  quoting: Quoting;
}

interface Rule {
  code: CheckCode;
  message: string;
  isBroken(subject: Subject): boolean;
}

const SENTENCE_END = /[.?!。？！]["')\]*`]*$/;
const UNDERLINE = /^\s*([-=~#^*])\1+\s*$/;
/** The start of a docstring that has only fields or sections, and so has no summary to judge. */
const NO_SUMMARY = /^(?::\w[^:]*:(?:\s|$)|@\w[^:]*:|[A-Z][\w ]*:$|>>> )/;

const SPELLING_RULES: Rule[] = [
  {
    code: "docstring-quotes",
    message: 'a docstring should be in """ quotes',
    isBroken: ({ quoting, lines }) =>
      !quoting.opening.endsWith('"""') && !lines.at(-1)!.endsWith('"') &&
      !lines.some((line) => line.includes('"""')),
  },
  {
    code: "backslash",
    message: 'a docstring with a backslash should start with r"""',
    // A raw string could not hold the escaped quotes.
    isBroken: ({ quoting, lines }) =>
      quoting.backslash === true && !lines.some((line) => line.includes(quoting.opening.slice(-3))),
  },
];

const LAYOUT_RULES: Rule[] = [
  {
    code: "summary-period",
    message: "the summary should end with a period",
    isBroken: ({ lines }) => hasSummary(lines[0].trim()) && !summaryIsSentence(lines),
  },
  {
    code: "blank-after-summary",
    message: "the summary should be one line, with a blank line after it",
    isBroken: ({ lines }) => lines.length > 1 && !isBlank(lines[1]) && !UNDERLINE.test(lines[1]),
  },
  {
    code: "repeated-signature",
    message: "the first line should say what the function does, not repeat its signature",
    isBroken: ({ owner, lines }) =>
      owner.kind === "function" && lines[0].trimStart().startsWith(owner.name + "("),
  },
  {
    code: "closing-quotes",
    message: "the closing quotes of a docstring of several lines should be on their own line",
    isBroken: ({ lines, lastLine, quoting }) => lines.length > 1 && lastLine === quoting.endLine,
  },
];

/** The faults of style in the docstrings of a module, its classes and its functions. */
export function checkStyle(module: PythonModule): Finding[] {
  const findings: Finding[] = [];
  for (const owner of definitionsIn(module)) {
    const { docstring, docstringPlace: place, docstringQuoting: quoting } = owner;
    if (docstring === undefined || !place || !quoting || quoting.joined) continue;
    for (const { code, message } of brokenRules(owner, docstring, place, quoting)) {
      const { line, column } = quoting;
      findings.push({
        problem: { code, message, line, column, source: module.file },
        docstringLine: place.line,
      });
    }
  }
  return findings;
}

function brokenRules(
  owner: Subject["owner"],
  text: string,
  place: TextPlace,
  quoting: Quoting,
): Pick<Rule, "code" | "message">[] {
  if (isBlank(text)) return [{ code: "empty-docstring", message: "the docstring is empty" }];
  const all = text.trimEnd().split("\n");
  const lines = all.slice(all.findIndex((line) => !isBlank(line)));
  const subject = { owner, lines, lastLine: placeInFile(place, all.length).line, quoting };
  // Where escapes make or join lines, the author did not see the lines that we do.
  const isAsSeen = place.lines === undefined;
  return [...SPELLING_RULES, ...isAsSeen ? LAYOUT_RULES : []].filter((rule) =>
    rule.isBroken(subject)
  );
}

function hasSummary(firstLine: string): boolean {
  return !NO_SUMMARY.test(firstLine) && kindOfTitle(firstLine) === undefined;
}

/** A summary that runs over several lines is judged at its end. A title needs no period. */
function summaryIsSentence(lines: string[]): boolean {
  const end = lines.findIndex((line) => isBlank(line) || UNDERLINE.test(line));
  if (end >= 0 && !isBlank(lines[end])) return true;
  return [lines[0], lines.at(end < 0 ? -1 : end - 1)!].some((line) =>
    SENTENCE_END.test(line.trimEnd())
  );
}

function isBlank(text: string): boolean {
  return text.trim() === "";
}
