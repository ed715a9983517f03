// What a lossless edit needs to know of front matter.
import { editTree, spliced, type ValueEdit } from "../../edit/tree_edits.ts";
import { findMember, type NodeEntry, type TypedValue } from "../../edit/values.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { lineStartOf } from "../../../text/lines.ts";
import { quote } from "../../../text/wording.ts";
import {
  type FieldSource,
  ForeignDocument,
  type Metadata,
  type MetadataSyntax,
  sideEffect,
} from "../foreign/document.ts";
import type { Passage } from "../foreign/scanning.ts";
import type { DocumentOpener, ReadWarning } from "../reading.ts";
import { findFences, frontMatterFields } from "./front_matter.ts";
import { spellName } from "./spelling.ts";
import { type Layout, USUAL_LAYOUT, YamlTree } from "./tree.ts";
import type { YamlEntry, YamlNode } from "./values.ts";

/** A line that opens a block of text, and one that opens a block which keeps its empty lines. */
const OPENS_BLOCK = /[|>][1-9+-]{0,2}(?:$|[ \t]+(?:#|$))/m;
const OPENS_KEEPING_BLOCK = /[|>][1-9]?\+[1-9]?(?:$|[ \t]+(?:#|$))/m;

export const open: DocumentOpener = (text, encoding, settings) =>
  new ForeignDocument(text, encoding, settings, new FrontMatterSyntax());

/** Writes new lists and maps like those of the page that it last scanned. */
export class FrontMatterSyntax implements MetadataSyntax {
  #layout: Layout = USUAL_LAYOUT;

  scan(passage: Passage, onWarning?: (warning: ReadWarning) => void): Metadata {
    const fences = findFences(passage);
    if (fences === undefined) {
      return { fields: [], start: 0, frame: { before: "---\n", after: "---\n" } };
    }
    const fields = frontMatterFields(passage, fences, onWarning);
    for (const { start, node } of fields) this.#noteLayout(passage.text, start, node);
    return { fields, start: fences.end };
  }

  spellName(key: string): string {
    return spellName(key);
  }

  edit(
    old: FieldSource | undefined,
    indent: string,
    keys: readonly string[],
    edit: ValueEdit,
  ): FieldSource {
    const isReplaced = keys.length === 1 && edit.kind === "set";
    if (old?.isOdd && !isReplaced) {
      const reason = `can't edit inside ${quote(keys[0])}, which is not valid YAML`;
      throw new StructuredTextError("syntax", reason, { hint: "set it to a new value first" });
    }
    if (edit.kind === "add" && old?.emptied?.path === keys.join(".")) {
      // An empty list can only be `[]`. To keep the style that it had, add first and then remove.
      const { item, valueText } = old.emptied;
      const added = this.edit({ value: old.value, valueText }, indent, keys, edit);
      if (added.valueText === valueText) {
        const { text, kind } = new YamlTree(`${indent}k${valueText}`).root.value;
        return { valueText, value: { text, kind } };
      }
      return this.edit(added, indent, keys, { kind: "remove", value: item });
    }
    // A stand-in for the name lets the field be read by itself.
    const name = indent + "k", isKept = old !== undefined && !old.isOdd;
    const before = new YamlTree(name + (isKept ? old.valueText : ":"), this.#layout);
    const text = !isKept && isReplaced
      ? spliced(
        before.text,
        before.replace(before.root.value, before.root, { ...edit, keys: [], isItem: false }),
      )
      : editTree(before, before.root, keys, edit);
    if (isKept && text === before.text) return old;
    const { root } = new YamlTree(text), { value } = root;
    checkNeighbours(before.root.value, value, keys, edit);
    const emptied = edit.kind === "remove" && isKept && entryAt(root, keys)?.value.text === "[]"
      ? { path: keys.join("."), item: edit.value, valueText: old.valueText }
      : undefined;
    return {
      valueText: text.slice(name.length),
      value: { text: value.text, kind: value.kind },
      emptied,
    };
  }

  sourceAt(field: FieldSource, indent: string, keys: readonly string[]): TypedValue | undefined {
    if (field.isOdd) return undefined;
    const tree = new YamlTree(`${indent}k${field.valueText}`), entry = entryAt(tree.root, keys);
    return entry && { text: entry.value.text, kind: entry.value.kind, yaml: tree.sourceOf(entry) };
  }

  /**
   * A block of text would take in an indented comment, a line of spaces and, under `+`, empty
   * lines.
   */
  keepApart(valueText: string, lines: string): string {
    if (!OPENS_BLOCK.test(valueText)) return lines;
    const [space] = /^[ \t\r\n]*/.exec(lines)!;
    const kept = OPENS_KEEPING_BLOCK.test(valueText) ? "" : space.replace(/[ \t]/g, "");
    return kept + lines.slice(space.length);
  }

  #noteLayout(text: string, nameStart: number, { kind, start, entries }: YamlNode): void {
    if (entries === undefined) return;
    const columnOf = (at: number) => at - lineStartOf(text, at);
    const indent = "[{".includes(text[start]) ? undefined : columnOf(start) - columnOf(nameStart);
    this.#layout = kind === "list"
      ? { ...this.#layout, listIndent: indent }
      : { ...this.#layout, mapIndent: indent ?? this.#layout.mapIndent };
  }
}

/** The entry of the path `keys`, whose first key is that of `root`. */
function entryAt(root: YamlEntry, keys: readonly string[]): YamlEntry | undefined {
  return keys.slice(1).reduce<YamlEntry | undefined>(
    (entry, key) => entry?.value.kind === "map" ? findMember(entry.value.entries!, key) : undefined,
    root,
  );
}

/** Refuses an edit after which a block of text has taken in the lines that came to follow it. */
function checkNeighbours(
  before: YamlNode,
  after: YamlNode,
  keys: readonly string[],
  edit: ValueEdit,
): void {
  const [, key] = keys;
  if (before.entries === undefined || (key === undefined && edit.kind === "set")) return;
  const own = (entries: readonly YamlEntry[] = []) => key && findMember(entries, key) || undefined;
  const textsOf = (entries: readonly NodeEntry[]) =>
    new Set(entries.map(({ value }) => value.text));
  const old = textsOf(before.entries), edited = own(after.entries);
  const others = (after.entries ?? []).filter((entry) => entry !== edited);
  if (key === undefined && edit.kind === "add") others.pop();
  if (others.some(({ value }) => !old.has(value.text))) throw sideEffect(quote(keys[0]));
  const original = own(before.entries);
  if (original && edited) checkNeighbours(original.value, edited.value, keys.slice(1), edit);
}
