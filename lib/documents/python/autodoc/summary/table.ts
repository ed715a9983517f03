// Writes the `autosummary` directive as a table, and as a hidden toctree if it has `:toctree:`.

import { type Line, withText } from "../../../markup/model/lines.ts";
import { parsePython } from "../../read/parse.ts";
import { type CurrentNames, type Entry, fullNameOf } from "../entries/names.ts";
import { Options } from "../entries/options.ts";
import { type EntryText, textOfEntry } from "../entries/text.ts";
import type { Tools } from "../entries/tools.ts";
import { aliasLine } from "../entries/details.ts";
import { callsOf } from "../entries/writer.ts";
import type { Inspector, Member } from "../objects/inspector.ts";
import { kindOf } from "../objects/members.ts";
import { firstSentence, shortSignature } from "./rows.ts";

/** One line of the directive's content. */
export interface Item {
  line: Line;
  /** The text of the link. */
  shown: string;
  entry: Entry;
}

const NO_OPTIONS = new Options(new Map(), new Map());

/** The entry for a full name, whose module is the longest start of the name that is one. */
function entryFor(inspector: Inspector, name: string, member: Member): Entry {
  const parts = name.split(".");
  const kind = kindOf(inspector, member) ??
    (member.owner?.kind !== "class" ? "function" : name.endsWith("__") ? "method" : "attribute");
  if (kind === "module") return { kind, module: name, path: [], member };
  let length = Math.max(1, parts.length - 1);
  while (
    length > 1 && inspector.findModule(parts.slice(0, length).join(".")).value.kind !== "module"
  ) {
    length--;
  }
  return { kind, module: parts.slice(0, length).join("."), path: parts.slice(length), member };
}

/** A name is looked for in the current class, then in the current module, and then as it is. */
export function itemsOf(
  inspector: Inspector,
  lines: readonly Line[],
  current: CurrentNames,
): Item[] {
  const { pythonModule, pythonClass } = current;
  const prefixes = [pythonClass && fullNameOf({ module: pythonModule, path: [pythonClass] })]
    .concat(pythonModule).filter(Boolean).map((prefix) => `${prefix}.`).concat("");
  return lines.flatMap((line) => {
    const [, tilde, name] = /^(~?)([\p{ID_Start}_][\p{ID_Continue}.]{0,1000})/u.exec(line.text) ??
      [];
    if (name === undefined) return [];
    const found = prefixes.map((prefix) => ({
      full: prefix + name,
      ...inspector.find(prefix + name),
    }));
    const { full, ...member } = found.find(({ value }) => "object" in value) ??
      found.find(({ value }) => value.kind === "unknown") ??
      found.find(({ full, value }) => value.kind === "external" && !full.endsWith(value.name)) ??
      found[0];
    const shown = tilde ? name.slice(name.lastIndexOf(".") + 1) : name;
    return [{ line, shown, entry: entryFor(inspector, full, member) }];
  });
}

/** `style` is `long`, `short` or `none`, as for the option `:signatures:`. */
function signatureOf(
  tools: Tools,
  { entry, shown }: Item,
  typed: string | undefined,
  style: string,
): string {
  const [written] = typed === undefined ? [] : parsePython(`def f${typed}: ...`).members ?? [];
  const calls = style === "none" ? undefined : callsOf(tools, entry);
  const parameters = written?.kind === "function" && style !== "none"
    ? written.parameters ?? []
    : calls?.main.parameters;
  if (parameters === undefined) {
    return style !== "none" && entry.kind === "class" && entry.member.value.kind === "class"
      ? "()"
      : "";
  }
  if (style === "short") return parameters.length > 0 ? "(…)" : "()";
  return shortSignature(shown, parameters);
}

export function tableLines(
  tools: Tools,
  items: readonly Item[],
  options: ReadonlyMap<string, string>,
  at: Line,
  admits: (text: EntryText) => boolean,
): Line[] {
  const style = options.has("nosignatures") ? "none" : options.get("signatures") || "long";
  const rows = items.flatMap((item) => {
    const { line, shown, entry } = item, text = textOfEntry(tools, entry, NO_OPTIONS, line);
    if (!admits(text)) return [];
    const signature = signatureOf(tools, item, text.signatures[0], style).replace(/[*_]/g, "\\$&");
    const link = `:py:obj:\`${shown} <${fullNameOf(entry)}>\`${signature && `\\ ${signature}`}`;
    const summary = firstSentence(text.lines) ??
      withText(line, aliasLine(tools, entry, text.docs) ?? "", 0, 0);
    return [
      withText(line, `* - ${link}`, 3, 0),
      withText(line, "-", 5, 0),
      // With the backslash, a sentence such as `A. B.` is not taken for a list.
      withText(summary, summary.text.replace(/^(?=\(?\w{1,4}[.)](?: |$))/, "\\ "), 7, 0),
    ];
  });
  if (rows.length === 0) return [];
  const classes = `:class: autosummary ${options.get("class") ?? ""}`.trimEnd();
  return [
    withText(at, ".. list-table::", 0, 0),
    withText(at, classes, 3, 0),
    withText(at, "", 0, 0),
    ...rows,
  ];
}

/** A hidden toctree of some documents, each named with the line that asked for it. */
export function toctreeLines(
  documents: readonly { name: string; line: Line }[],
  caption: string | undefined,
  at: Line,
): Line[] {
  if (documents.length === 0) return [];
  const options = [":hidden:", ...caption ? [`:caption: ${caption.replaceAll("\n", " ")}`] : []];
  return [
    withText(at, "", 0, 0),
    withText(at, ".. toctree::", 0, 0),
    ...[...options, ""].map((text) => withText(at, text, 3, 0)),
    ...documents.map(({ name, line }) => withText(line, name, 3, 0)),
  ];
}
