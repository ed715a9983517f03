// Turns the docstrings of an entry into lines of reStructuredText that know their places.

import { type Line as DocLine, readLines, trimLines } from "../../../markup/epytext/lines.ts";
import { type Line, withText } from "../../../markup/model/lines.ts";
import { placeInFile } from "../../read/place.ts";
import { commentOn, type Doc } from "../objects/docs.ts";
import type { Member } from "../objects/inspector.ts";
import { isDescriptorClass, tupleFieldsOf } from "../objects/classes.ts";
import { withOwnFootnotes } from "../napoleon/footnotes.ts";
import { convertAttribute, convertSections } from "../napoleon/sections.ts";
import { sectionSettings, usesNumpydoc } from "../settings.ts";
import { type Entry, fullNameOf, splitSignature } from "./names.ts";
import type { Options } from "./options.ts";
import type { Tools } from "./tools.ts";

/** What the docstrings of an entry give. */
export interface EntryText {
  docs: Doc[];
  /** The files that hold the object and its docstrings. */
  files: string[];
  /** At the left edge. A blank line follows each docstring. */
  lines: Line[];
  /** What follows the name in each signature that the docstring started with. */
  signatures: string[];
}

/** Whether a class is described under another name than its own, and so only as an alias. */
export function isClassAlias({ kind, member: { name, value } }: Entry): boolean {
  if (kind !== "class" && kind !== "exception") return false;
  if (value.kind !== "variable") return value.kind === "class" && value.object.name !== name;
  // A call of something that can't be read, as of `TypeVar` or a factory, may well make a class.
  return value.instanceOf !== undefined || !value.object.value?.endsWith(")");
}

function docsOf(tools: Tools, entry: Entry, options: Options): (Doc | undefined)[] {
  const { docs, inspector, settings } = tools, { kind, member } = entry, { value } = member;
  const comment = docs.commentOf(member);
  if (comment !== undefined || isClassAlias(entry)) return [comment];
  if (value.kind === "variable") return [variableDoc(tools, member, kind === "attribute")];
  if (value.kind === "class" && kind === "attribute") return [];
  const own = docs.docstringOf(member) ?? tupleDoc(tools, member);
  const from = options.get("class-doc-from") || settings.autoclass_content;
  if (value.kind !== "class" || kind === "function" || from === "class") return [own];
  // A dataclass's generated `__init__` has no docstring, whatever its bases say.
  const isGenerated = !inspector.tracer.scopeOf(value.object).bindings.has("__init__") &&
    value.object.decorators.some((text) => /\bdataclass\b/.test(text));
  const init = isGenerated ? undefined : docs.constructorDocOf(value.object);
  return from === "init" ? [init ?? own] : [own, init];
}

/** The docstring that Python writes for a named tuple. It shows only if it is not read as a signature. */
function tupleDoc({ inspector, settings }: Tools, { value }: Member): Doc | undefined {
  if (settings.autodoc_docstring_signature || value.kind !== "class") return undefined;
  const fields = tupleFieldsOf(inspector, value.object);
  return fields && { text: `${value.object.name}(${[...fields.keys()].join(", ")})` };
}

/** An instance takes its class's docstring. Failing that, an imported variable brings its comment. */
function variableDoc(
  { docs, inspector }: Tools,
  member: Member,
  inClass: boolean,
): Doc | undefined {
  const { value } = member;
  if (value.kind !== "variable") return undefined;
  const { object, instanceOf } = value;
  const showsClass = instanceOf && (!inClass || isDescriptorClass(inspector, instanceOf));
  return docs.docstringOf(member) ?? (showsClass ? instanceOf.docstrings[0] : undefined) ??
    commentOn(inspector.tracer.bindingOf(object)) ?? object.docstrings[0];
}

/** `at` is the directive's line, which stands for the place of a docstring that has no file. */
export function textOfEntry(tools: Tools, entry: Entry, options: Options, at: Line): EntryText {
  const docs = docsOf(tools, entry, options).filter((doc): doc is Doc => doc !== undefined);
  const signatures: string[] = [];
  const readsSignatures = tools.settings.autodoc_docstring_signature && !entry.signatures &&
    entry.kind !== "module" && entry.kind !== "data";
  const lines = docs.flatMap((doc) => {
    let typed = placedLines(tools, doc);
    if (readsSignatures && signatures.length === 0) {
      typed = takeSignatures(typed, entry, signatures);
    }
    const converted = withSections(tools, typed, entry, options, at);
    return [...converted.map((line) => asMarkup(line, doc.file, at)), withText(at, "", 0, 0)];
  });
  const { value } = entry.member;
  const files = [...docs, ..."object" in value ? [value.object] : []].flatMap(({ file }) =>
    file || []
  );
  return { docs, files, lines, signatures };
}

/** Moves the first lines to `signatures` for as long as each is a call of the object itself. */
function takeSignatures(lines: DocLine[], { member }: Entry, signatures: string[]): DocLine[] {
  for (const { text } of lines) {
    const found = text.includes("(") ? splitSignature(text.replace(/ *\\$/, "")) : undefined;
    const name = found?.name.split(".").at(-1);
    const isOwn = name === member.name || name === "__init__" && member.value.kind === "class";
    if (!found || !isOwn) break;
    signatures.push(found.rest);
  }
  if (signatures.length === 0) return lines;
  const rest = trimLines(lines.slice(signatures.length));
  const margin = rest.reduce(
    (least, { text, indent }) => text ? Math.min(least, indent) : least,
    80,
  );
  return rest.map((line) => ({ ...line, indent: line.indent - margin }));
}

function withSections(
  tools: Tools,
  lines: DocLine[],
  entry: Entry,
  options: Options,
  at: Line,
): DocLine[] {
  const settings = sectionSettings(tools.settings);
  if (settings === undefined) return lines;
  const { inspector, annotations } = tools, { kind, member } = entry;
  const isVariable = kind === "attribute" || kind === "data" || kind === "property";
  const hasInlineType = isVariable && settings.napoleon_google_docstring;
  const isNumpydoc = usesNumpydoc(tools.settings);
  const typed = isNumpydoc ? withOwnFootnotes(lines, `${fullNameOf(entry)}-${at.number}`) : lines;
  return (hasInlineType ? convertAttribute : convertSections)(typed, {
    settings,
    isNumpydoc,
    isUnlisted: options.has("no-index"),
    annotationOf(name) {
      const { binding } = inspector.member(member.value, name);
      const written = binding?.kind === "definition" ? binding.written[0].member : undefined;
      const isDeclared = written?.kind === "attribute" && written.name === name;
      if (binding?.kind !== "definition" || !isDeclared || !written.annotation) return undefined;
      return annotations.inSignature(written.annotation, binding.scope);
    },
  });
}

/** The offset of each line of a file, by the file's entry among the importer's texts. */
const lineStarts = new WeakMap<Tools, Map<string, number[]>>();

function lineStartsOf(tools: Tools, file: string): number[] {
  const known = lineStarts.get(tools) ?? new Map<string, number[]>();
  lineStarts.set(tools, known);
  let starts = known.get(file);
  if (starts === undefined) {
    const text = tools.inspector.importer.texts.get(file) ?? "";
    known.set(file, starts = [0]);
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  }
  return starts;
}

function placedLines(tools: Tools, { text, file, place }: Doc): DocLine[] {
  const lines = readLines(text);
  if (file === undefined || place === undefined) return lines;
  const starts = lineStartsOf(tools, file);
  for (const { start } of lines) {
    Object.assign(start, placeInFile(place, start.line, start.column));
    start.offset = (starts[start.line - 1] ?? 0) + start.column - 1;
  }
  return lines;
}

function asMarkup({ text, indent, start }: DocLine, source: string | undefined, at: Line): Line {
  if (source === undefined) return withText(at, text, indent, 0);
  const column = start.column - 1, offset = start.offset - column;
  return { text, indent, number: start.line, offset, start: column, typed: undefined, source };
}
