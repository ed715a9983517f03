// Writes the entries of a section such as `Args` or `Returns` as fields or directives.

import type { Line } from "../../../markup/epytext/lines.ts";
import type { DraftEntry } from "../../docstrings/draft.ts";
import { BULLET, EXPLICIT } from "../../docstrings/shapes.ts";
import type { NapoleonSettings } from "../settings.ts";
import { blankAt, directive, field, flatText, lineAt, movedTo } from "./lines.ts";
import { markedType } from "./types.ts";

/** What is known of the object whose docstring is converted. */
export interface Subject {
  settings: NapoleonSettings;
  /** Whether numpydoc reads it, which lists methods without declaring them. */
  isNumpydoc: boolean;
  /** Whether the objects that its sections describe must get no ids. */
  isUnlisted: boolean;
  /** The annotation of one of its attributes. */
  annotationOf(name: string): string | undefined;
}

/** A section's entries, with the line of its title. */
export interface List {
  at: Line;
  entries: DraftEntry[];
  subject: Subject;
}

function escaped(name: string): string {
  return name.replaceAll("*", "\\*").replace(/_$/, "\\_");
}

/** The line on which an entry starts, moved to the title's margin. */
function startOf({ at }: List, { first }: DraftEntry): Line {
  return { ...first, indent: at.indent };
}

function typeOf({ subject }: List, { type }: DraftEntry): string {
  return markedType(flatText(type), subject.settings);
}

/** Writes each entry. Text that is no entry stays a paragraph. */
function eachEntry(list: List, write: (entry: DraftEntry, at: Line) => Line[]): Line[] {
  return list.entries.flatMap((entry) => {
    if (entry.names.length > 0 || entry.type.length > 0) return write(entry, startOf(list, entry));
    return [blankAt(list.at), ...movedTo(entry.description, list.at.indent), blankAt(list.at)];
  });
}

/** A field for each name, such as `:param x:`, and one for its type. */
export function namedFields(list: List, tag: string, typeTag: string): Line[] {
  return eachEntry(list, (entry, at) =>
    entry.names.flatMap((name) => {
      const type = typeOf(list, entry) || (tag === "ivar" ? annotationOf(list, name) : "");
      return [
        ...field(at, `${tag} ${escaped(name)}`, entry.description),
        ...type ? field(at, `${typeTag} ${escaped(name)}`, [lineAt(at, type)]) : [],
      ];
    }));
}

function annotationOf({ subject }: List, name: string): string {
  return subject.settings.napoleon_attr_annotations && subject.annotationOf(name) || "";
}

/** `**name** (*type*) – description`, at the left edge. */
function described(entry: DraftEntry, type: string): Line[] {
  const { names, first, description } = entry;
  const shownType = type && (type.includes("`") ? type : `*${type}*`);
  const head = names.length === 0
    ? shownType
    : `**${escaped(names.join(", "))}**${shownType && ` (${shownType})`}`;
  const body = movedTo(description, 0);
  if (head === "") return body;
  if (body.length === 0) return [lineAt(first, head, 0)];
  const startsBlock = BULLET.test(body[0].text) || EXPLICIT.test(body[0].text);
  return [lineAt(first, `${head} –`, 0), ...startsBlock ? [blankAt(first)] : [], ...body];
}

/** One field for the whole section. Several entries make a list in it. */
export function oneField(list: List, title: string): Line[] {
  const items = list.entries.map((entry) => described(entry, typeOf(list, entry)));
  const body = items.length === 1
    ? items[0]
    : items.flatMap((item) => [lineAt(item[0], "*", 0), ...movedTo(item, 2)]);
  return field(list.at, title, body);
}

export function returnFields(list: List): Line[] {
  const [entry] = list.entries;
  if (list.entries.length > 1 || !list.subject.settings.napoleon_use_rtype) {
    return oneField(list, "returns");
  }
  const at = startOf(list, entry), type = typeOf(list, entry), body = described(entry, "");
  return [
    ...body.length > 0 ? field(at, "returns", body) : [],
    ...type ? field(at, "rtype", [lineAt(at, type)]) : [],
  ];
}

export function raisesFields(list: List): Line[] {
  return list.entries.flatMap((entry) => {
    const { names, type, description } = entry, typed = names[0] ?? flatText(type);
    const name = typed.replace(/(?::[\w:]{1,20}:)?`+([^`]*)`+/g, "$1");
    return field(startOf(list, entry), `raises ${name}`.trimEnd(), description);
  });
}

function objectHead({ subject }: List, head: string): string[] {
  return subject.isUnlisted ? [head, ":no-index:"] : [head];
}

export function attributeDirectives(list: List): Line[] {
  return eachEntry(list, (entry, at) =>
    entry.names.flatMap((name) => {
      const type = typeOf(list, entry) || annotationOf(list, name);
      const body = [...movedTo(entry.description, 0), ...type ? typeField(at, type) : []];
      return directive(at, objectHead(list, `py:attribute:: ${name}`), body);
    }));
}

/** The type of an attribute, after its description. */
export function typeField(at: Line, type: string): Line[] {
  return [blankAt(at), lineAt(at, `:type: ${type}`, 0)];
}

/** The reader of entries takes a method's parameters for a type in brackets. */
export function methodDirectives(list: List): Line[] {
  if (list.subject.isNumpydoc) return oneField(list, "Methods");
  return eachEntry(list, ({ names, type, description }, at) => {
    const head = `py:method:: ${names[0]}(${flatText(type)})`;
    return directive(at, objectHead(list, head), description);
  });
}

/** NumPy's `See Also`, in which a bare name is a reference. */
export function relatedNames(list: List): Line[] {
  const body = eachEntry(list, ({ type, description }, at) => [
    lineAt(at, flatText(type).replace(/(^|, )`/g, "$1:py:obj:`")),
    ...movedTo(description, at.indent + 3),
    blankAt(at),
  ]);
  return directive(list.at, ["seealso::"], body);
}
