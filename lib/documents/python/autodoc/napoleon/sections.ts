// Turns the Google and NumPy sections of a docstring into reStructuredText, as napoleon does.
// The entries of a section are cut by the readers that the API reference uses.

import {
  endOfIndented,
  findLine,
  leastIndent,
  type Line,
  trimLines,
} from "../../../markup/epytext/lines.ts";
import type { DocstringListKind } from "../../docstrings/docstring.ts";
import { readTypedEntry } from "../../docstrings/entries.ts";
import { cutGoogleList } from "../../docstrings/google.ts";
import { findHeading } from "../../docstrings/headings.ts";
import { cutNumpyList } from "../../docstrings/numpy.ts";
import { skipBlock } from "../../docstrings/shapes.ts";
import type { NapoleonSettings } from "../settings.ts";
import { blankAt, directive, flatText, lineAt, movedTo } from "./lines.ts";
import {
  attributeDirectives,
  type List,
  methodDirectives,
  namedFields,
  oneField,
  raisesFields,
  relatedNames,
  returnFields,
  type Subject,
  typeField,
} from "./lists.ts";

/** A section as it was typed. */
interface Section {
  at: Line;
  title: string;
  body: Line[];
  isNumpy: boolean;
  subject: Subject;
}

type Converter = (section: Section) => Line[];

const UNDERLINE = /^[-=`:'"~^_*+#<>]{2,}$/;

/** A name alone on its line is an entry with no description, and not the end of the one above. */
function withColons(kind: DocstringListKind, body: Line[]): Line[] {
  if (kind === "returns" || kind === "yields") return body;
  const margin = leastIndent(body);
  return body.map((line) =>
    line.indent === margin && /^\*{0,2}\w+(?:\.\w+)*$/.test(line.text)
      ? { ...line, text: `${line.text}:` }
      : line
  );
}

function list(
  kind: DocstringListKind,
  write: (list: List, settings: NapoleonSettings, title: string) => Line[],
): Converter {
  return ({ at, title, body, isNumpy, subject }) => {
    const entries = isNumpy
      ? cutNumpyList(kind, body)
      : cutGoogleList(kind, withColons(kind, body));
    return write({ at, entries, subject }, subject.settings, title);
  };
}

function parameters(title: string): Converter {
  return list(
    "parameters",
    (found, { napoleon_use_param }) =>
      napoleon_use_param ? namedFields(found, "param", "type") : oneField(found, title),
  );
}

function admonition(name: string): Converter {
  return ({ at, body }) => directive(at, [`${name}::`], body);
}

/** A rubric above the text, or with the setting, a box round it. */
function titled(title?: string, setting?: keyof NapoleonSettings): Converter {
  return ({ at, title: typed, body, subject }) => {
    const shown = title ?? typed;
    if (setting && subject.settings[setting]) return directive(at, [`admonition:: ${shown}`], body);
    return [lineAt(at, `.. rubric:: ${shown}`), blankAt(at), ...movedTo(body, at.indent)];
  };
}

const KEYWORDS = list(
  "keywords",
  (found, { napoleon_use_keyword }) =>
    napoleon_use_keyword
      ? namedFields(found, "keyword", "kwtype")
      : oneField(found, "Keyword Arguments"),
);

const ATTRIBUTES = list(
  "attributes",
  (found, { napoleon_use_ivar }) =>
    napoleon_use_ivar ? namedFields(found, "ivar", "vartype") : attributeDirectives(found),
);

const ROWS: Readonly<Record<string, Converter>> = {
  "args,arguments,parameters": parameters("Parameters"),
  "other parameters": parameters("Other Parameters"),
  "receive,receives": parameters("Receives"),
  "keyword args,keyword arguments": KEYWORDS,
  "attributes": ATTRIBUTES,
  "methods": list("attributes", methodDirectives),
  "return,returns": list("returns", returnFields),
  "yield,yields": list("yields", (found) => oneField(found, "Yields")),
  "raise,raises": list("raises", raisesFields),
  "warn,warns": list("warns", (found) => oneField(found, "Warns")),
  "example": titled("Example", "napoleon_use_admonition_for_examples"),
  "examples": titled("Examples", "napoleon_use_admonition_for_examples"),
  "notes": titled("Notes", "napoleon_use_admonition_for_notes"),
  "references": titled("References", "napoleon_use_admonition_for_references"),
  "see also": (section) =>
    (section.isNumpy ? list("related", relatedNames) : admonition("seealso"))(section),
  "warnings": admonition("warning"),
  ...Object.fromEntries(
    "attention caution danger error hint important note tip todo warning".split(" ")
      .map((name) => [name, admonition(name)]),
  ),
};

const STANDARD = new Map(
  Object.entries(ROWS).flatMap(([titles, row]) => titles.split(",").map((one) => [one, row])),
);

/** What the second item of an entry in `napoleon_custom_sections` can be, besides a title. */
const STYLES = new Map([
  ["params_style", list("parameters", (found, _, title) => oneField(found, title))],
  ["returns_style", list("returns", (found, _, title) => oneField(found, title))],
]);

function converterOf(title: string, settings: NapoleonSettings): Converter | undefined {
  const lower = title.toLowerCase();
  const custom = settings.napoleon_custom_sections.find(([name]) => name.toLowerCase() === lower);
  if (custom === undefined) return STANDARD.get(lower);
  const like = custom[1]?.toLowerCase() ?? "";
  return STYLES.get(like) ?? STANDARD.get(like) ?? titled();
}

function isNumpyTitle(lines: readonly Line[], index: number, settings: NapoleonSettings): boolean {
  return settings.napoleon_numpy_docstring && UNDERLINE.test(lines[index + 1]?.text ?? "") &&
    converterOf(lines[index].text, settings) !== undefined;
}

/** A NumPy section runs to the next title, to text that is indented less, or to two blank lines. */
function endOfNumpySection(lines: readonly Line[], title: number, subject: Subject): number {
  let end = findLine(lines, title + 2, ({ text }) => text !== "");
  while (end < lines.length) {
    const { text, indent } = lines[end];
    const ends = text === ""
      ? !lines[end + 1]?.text
      : indent < lines[title].indent || isNumpyTitle(lines, end, subject.settings) ||
        findHeading(lines, end) !== undefined;
    if (ends) break;
    end = skipBlock(lines, end);
  }
  return end;
}

/** Converts the section whose title is on a line at the margin, if there is one, and gives the index after it. */
function convertAt(
  lines: readonly Line[],
  index: number,
  subject: Subject,
): { converted: Line[]; end: number } | undefined {
  const at = lines[index], { settings } = subject;
  if (at.indent > 0) return undefined;
  const isNumpy = isNumpyTitle(lines, index, settings);
  if (!isNumpy && !(settings.napoleon_google_docstring && at.text.endsWith(":"))) return undefined;
  const title = isNumpy ? at.text : at.text.slice(0, -1);
  const convert = converterOf(title, settings);
  if (convert === undefined) return undefined;
  const end = isNumpy
    ? endOfNumpySection(lines, index, subject)
    : endOfIndented(lines, index + 1, at.indent);
  const body = trimLines(lines.slice(index + (isNumpy ? 2 : 1), end));
  if (body.length === 0) return isNumpy ? { converted: [], end } : undefined;
  return { converted: convert({ at, title, body, isNumpy, subject }), end };
}

export function convertSections(lines: readonly Line[], subject: Subject): Line[] {
  const pieces: (readonly Line[])[] = [];
  for (let index = 0; index < lines.length;) {
    const found = convertAt(lines, index, subject), blank = [blankAt(lines[index])];
    const end = found?.end ?? skipBlock(lines, index);
    if (found) pieces.push(blank, found.converted, blank);
    else pieces.push(lines.slice(index, end));
    index = end;
  }
  return pieces.flat();
}

/** The docstring of an attribute or a property may also start with its type and a colon. */
export function convertAttribute(lines: readonly Line[], subject: Subject): Line[] {
  const typed = lines.length > 0 && lines[0].text.includes(": ")
    ? readTypedEntry(lines.slice(0, 1))
    : undefined;
  if (typed === undefined || typed.type.length === 0 || typed.names.length > 0) {
    return convertSections(lines, subject);
  }
  const rest = convertSections([...movedTo(typed.description, 0), ...lines.slice(1)], subject);
  return [...rest, ...typeField(lines[0], flatText(typed.type))];
}
