// A docstring's parameters, results and attributes, merged with what the source says of them.

import type { TreeNode } from "../../tree/nodes.ts";
import { codeNode, joinInline, textNode } from "../../tree/build.ts";
import { plainText } from "../../tree/walk.ts";
import type { DocstringEntry, DocstringList } from "../docstrings/docstring.ts";
import { starredName } from "../read/expressions.ts";
import type { ApiObject } from "../resolve/api.ts";
import { label } from "./nodes.ts";
import { annotationSpans } from "./signatures.ts";

/** What the source says of a name, or of the result. */
interface Declared {
  name?: string;
  annotation?: string;
  default?: string;
}

/** Looks up the names in spans that come from the source. */
type Qualify = (spans: TreeNode[]) => TreeNode[];

/** The key of the result, which has no name. */
const RESULT = "";

function declarationsFor({ kind }: DocstringList, object: ApiObject): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  if (kind === "parameters" || kind === "keywords") {
    const signature = "signature" in object ? object.signature : undefined;
    for (const parameter of signature?.parameters ?? []) {
      declared.set(parameter.name, { ...parameter, name: starredName(parameter) });
    }
  } else if (kind === "attributes" && "members" in object) {
    for (const member of object.members) {
      if (member.kind === "attribute") declared.set(member.name, { annotation: member.annotation });
    }
  } else if (kind === "returns" && object.kind === "function") {
    declared.set(RESULT, { annotation: object.signature.returns });
  }
  return declared;
}

function termOf(
  entry: DocstringEntry,
  declared: Map<string, Declared>,
  qualify: Qualify,
): TreeNode[] {
  const find = (name: string) => declared.get(name.replace(/^\*+/, ""));
  const names = entry.names.map((name) => [codeNode(find(name)?.name ?? name)]);
  // Use the source's annotation and default only if the entry has one name.
  const only = names.length <= 1 ? find(entry.names[0] ?? RESULT) : undefined;
  const { annotation, default: value } = only ?? {};
  const type = entry.type.length > 0 || !annotation
    ? entry.type
    : qualify(annotationSpans(annotation));

  const term = joinInline(names, ", ");
  if (type.length > 0) {
    if (term.length > 0) term.push(textNode(": "));
    term.push({ type: "span", classes: ["api-type"], children: type });
  }
  if (value !== undefined && !/default/i.test(plainText(entry.type))) {
    term.push(textNode(" = "), codeNode(value));
  }
  return term;
}

/** The entries of a docstring, less the parameters of an overridden method that the override lacks. */
export function entriesThatApply(
  { kind, entries }: DocstringList,
  object: ApiObject,
  writtenFor: ApiObject,
): DocstringEntry[] {
  if ((kind !== "parameters" && kind !== "keywords") || writtenFor.kind !== "function") {
    return entries;
  }
  const signature = "signature" in object ? object.signature : undefined;
  // The value of an attribute may be any function.
  const isUnknown = !signature && object.kind === "attribute" && object.role !== "property";
  if (isUnknown || signature === writtenFor.signature) return entries;
  const signatures = object.kind === "function" ? [signature, ...object.overloads] : [signature];
  const parameters = signatures.flatMap((one) => one?.parameters ?? []);
  // `*args` and `**kwargs` may pass any of them on.
  if (parameters.some(({ kind }) => kind.startsWith("var-"))) return entries;
  const taken = new Set(parameters.map(({ name }) => name));
  return entries.flatMap((entry) => {
    const names = entry.names.filter((name) => taken.has(name));
    return names.length > 0 || entry.names.length === 0 ? { ...entry, names } : [];
  });
}

/** A list's title and entries. A remark among the entries stays where it is, as running text. */
export function layOutList(list: DocstringList, object: ApiObject, qualify: Qualify): TreeNode[] {
  const declared = declarationsFor(list, object);
  // Don't repeat the return annotation on each of several entries, since it describes them
  // together.
  if (list.entries.length > 1) declared.delete(RESULT);
  const blocks = [label([textNode(list.title)])];
  for (const entry of list.entries) {
    const term = termOf(entry, declared, qualify);
    if (term.length === 0) {
      for (const block of entry.description) blocks.push(block);
      continue;
    }
    const item: TreeNode = {
      type: "definitionItem",
      children: [{ type: "term", children: term }, {
        type: "description",
        children: entry.description,
      }],
    };
    const last = blocks[blocks.length - 1];
    if (last.type === "definitionList" && last.classes?.[0] === "api-entries") {
      last.children.push(item);
    } else blocks.push({ type: "definitionList", classes: ["api-entries"], children: [item] });
  }
  return blocks;
}
