// The entry of each class, function, attribute and alias.

import type { TreeNode } from "../../tree/nodes.ts";
import { codeNode, joinInline, paragraph, textNode } from "../../tree/build.ts";
import type { Api, ApiAlias, ApiClass, ApiMember, ApiObject } from "../resolve/api.ts";
import { kindOf } from "./kinds.ts";
import { qualifyNames } from "./links.ts";
import { reference } from "./nodes.ts";
import type { Prose } from "./prose.ts";
import {
  attributeSignature,
  classSignature,
  functionSignatures,
  nameSignature,
} from "./signatures.ts";
import { sourceAddress } from "./source_links.ts";

/** What laying out an entry takes. */
export interface Context {
  api: Api;
  prose: Prose;
  sourceUrl: string | undefined;
}

/** The objects whose entries go within an object's own. */
function membersOf(object: ApiObject): readonly ApiMember[] {
  if (object.kind === "function") return object.attributes;
  return "members" in object ? object.members : [];
}

/** An object, and all that is documented within it. */
export function withMembers(object: ApiObject): ApiObject[] {
  return [object, ...membersOf(object).flatMap(withMembers)];
}

/** A reference to an object, shown by its short name unless another is given. */
export function referenceTo(object: ApiObject, shown: string = object.name): TreeNode {
  return reference(object.qualifiedName, codeNode(shown));
}

export function sourceLink(object: ApiObject, { sourceUrl }: Context): TreeNode[] {
  const url = sourceUrl && sourceAddress(sourceUrl, object);
  return url
    ? [paragraph([{ type: "link", url, children: [textNode("Source")] }], "api-source")]
    : [];
}

function signaturesOf(object: ApiMember): TreeNode[][] {
  if (object.kind === "function") return functionSignatures(object);
  if (object.kind === "class") return [classSignature(object)];
  return [object.kind === "attribute" ? attributeSignature(object) : nameSignature(object.name)];
}

/** A line such as `Bases: A, B`; none if there is nothing to list. */
export function fact(name: string, items: readonly TreeNode[][], className: string): TreeNode[] {
  if (items.length === 0) return [];
  return [paragraph([textNode(`${name}: `), ...joinInline(items, ", ")], className)];
}

function basesOf(object: ApiClass): TreeNode[] {
  const bases = object.bases.map(({ text: typed, target }) => {
    const shown = codeNode(typed);
    if (typeof target === "string") return [reference(target, shown)];
    return [target.documented ? reference(target.qualifiedName, shown) : shown];
  });
  const keywords = object.keywords.map((keyword) => [codeNode(keyword)]);
  return fact("Bases", [...bases, ...keywords], "api-bases");
}

function inheritedBy({ inherited }: ApiClass): TreeNode[] {
  return inherited.flatMap(({ from, members }) =>
    members.length === 0 ? [] : paragraph([
      textNode("Inherited from "),
      referenceTo(from),
      textNode(": "),
      ...joinInline(members.map((member) => [referenceTo(member)]), ", "),
    ], "api-inherited")
  );
}

/** What an alias stands for, as a sentence; nothing if that can't be traced. */
export function aliasSpans({ target, targetName }: ApiAlias): TreeNode[] {
  const name = target?.qualifiedName ?? targetName;
  return name === undefined
    ? []
    : [textNode("Alias of "), reference(name, codeNode(name)), textNode(".")];
}

/** What the source says of an object, besides its signature. */
function factsOf(object: ApiMember): TreeNode[] {
  if (object.kind === "class") {
    const subclasses = object.subclasses.map((subclass) => [referenceTo(subclass)]);
    return [...basesOf(object), ...fact("Subclasses", subclasses, "api-subclasses")];
  }
  if (object.kind === "attribute" && object.role === "property" && object.writable) {
    return [paragraph([textNode("Can be set.")], "api-remark")];
  }
  const spans = object.kind === "alias" ? aliasSpans(object) : [];
  return spans.length > 0 ? [paragraph(spans, "api-remark")] : [];
}

/** Whether a member is an `__init__` with only the signature that its class shows already. */
function repeatsItsClass(member: ApiMember): boolean {
  return member.kind === "function" && member.name === "__init__" &&
    member.docstrings.length === 0 && member.overloads.length === 0;
}

export function layOutMember(object: ApiMember, context: Context): TreeNode {
  const { api, prose } = context;
  const signatures = signaturesOf(object).map((spans): TreeNode => ({
    type: "signature",
    children: qualifyNames(spans, api, object),
  }));
  const members = membersOf(object);
  const silent = members.filter(repeatsItsClass);
  const children = [
    ...signatures,
    ...sourceLink(object, context),
    ...factsOf(object),
    ...prose.blocks(object),
    ...members.filter((member) => !silent.includes(member)).map((member) =>
      layOutMember(member, context)
    ),
    ...object.kind === "class" ? inheritedBy(object) : [],
  ];
  const name = object.qualifiedName;
  const ids = [name, ...silent.map(({ qualifiedName }) => qualifiedName)];
  return { type: "apiEntry", kind: kindOf(object), name, ids, children };
}
