// Groups the fields of an object's description, such as `:param int x:`, and links their types.

import { bulletList, paragraph, textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { childrenOf, plainText } from "../../tree/walk.ts";
import type { Document } from "../model/document.ts";
import { copyOf } from "../model/lines.ts";
import { oneLine, rowOf, sameFor } from "../model/names.ts";

/** Fields that are shown together under one label. */
interface Group {
  label: string;
  /** Whether each field names something, as `:param x:` does and `:returns:` does not. */
  isNamed?: boolean;
  /** Whether its name, or for a field with no name its text, is a type to link to. */
  isType?: boolean;
}

/** The info fields of one domain. */
export interface FieldSet {
  /** The group for the first word of a field's name. */
  groups: Readonly<Record<string, Group>>;
  /** The same for the fields that only give a type, such as `:type x:`. */
  types: Readonly<Record<string, Group>>;
  /** Makes the nodes for a type that was given as plain text. */
  linkType(text: string): TreeNode[];
}

interface Item {
  name: string;
  type?: TreeNode[];
  blocks: TreeNode[];
  field: TreeNode;
}

const PARAMETERS: Group = { label: "Parameters", isNamed: true };
const KEYWORDS: Group = { label: "Keyword Arguments", isNamed: true };
const VARIABLES: Group = { label: "Variables", isNamed: true };
const RESULTS = {
  ...sameFor<Group>("returns return", { label: "Returns" }),
  rtype: { label: "Return type", isType: true },
};

/** Sphinx lists keywords among the parameters, and its extension napoleon lists them apart. */
export function pythonFields(
  linkType: FieldSet["linkType"],
  listsKeywordsApart: boolean,
): FieldSet {
  const keywords = listsKeywordsApart ? KEYWORDS : PARAMETERS;
  return {
    groups: {
      ...sameFor("param parameter arg argument", PARAMETERS),
      ...sameFor("key keyword kwarg kwparam", keywords),
      ...sameFor("var ivar cvar", VARIABLES),
      ...sameFor("raises raise except exception", { label: "Raises", isNamed: true, isType: true }),
      ...RESULTS,
    },
    types: { type: PARAMETERS, paramtype: PARAMETERS, kwtype: keywords, vartype: VARIABLES },
    linkType,
  };
}

/** The fields of C, C++ and JavaScript. */
export function functionFields(label: string, linkType: FieldSet["linkType"]): FieldSet {
  const parameters: Group = { label, isNamed: true };
  return {
    groups: {
      ...sameFor("param parameter arg argument", parameters),
      ...sameFor("tparam", { label: "Template Parameters", isNamed: true }),
      ...sameFor("retval retvals", { label: "Return values", isNamed: true }),
      ...sameFor("throws throw exception", { label: "Throws", isNamed: true, isType: true }),
      ...RESULTS,
    },
    types: sameFor("type paramtype", parameters),
    linkType,
  };
}

/** Whether a field's name is such as `param *args` or `type class_`, whose signs are not markup. */
export function namesParameter(name: string): boolean {
  return /^(?:param|parameter|arg|argument|key|keyword|kwarg|[ic]?var|(?:param|kw|var)?type) [^`|]*[^`|*]$/
    .test(name);
}

/** Rewrites each field list that is among `blocks` itself. `:meta:` fields are removed. */
export function groupInfoFields(document: Document, blocks: TreeNode[], set: FieldSet): TreeNode[] {
  return blocks.filter((block) => {
    if (block.type !== "fieldList") return true;
    block.children = new Grouper(document, set).group(block.children);
    return block.children.length > 0;
  });
}

class Grouper {
  readonly #document: Document;
  readonly #set: FieldSet;
  readonly #items = new Map<Group, Item[]>();
  /** The items that take a type, by name. */
  readonly #named = new Map<string, Item>();

  constructor(document: Document, set: FieldSet) {
    this.#document = document;
    this.#set = set;
  }

  group(fields: readonly TreeNode[]): TreeNode[] {
    // A type may come before the field that it belongs to, so types are taken in a second round.
    const order = fields.flatMap((field) => this.#take(field))
      .filter((entry) => !("type" in entry && this.#takeType(entry)));
    return order.map((entry) => "type" in entry ? this.#ungrouped(entry) : this.#grouped(entry));
  }

  /** Files a field under its group. Returns what takes its place: itself, a new group or nothing. */
  #take(field: TreeNode): (TreeNode | Group)[] {
    const { word, argument, blocks } = partsOf(field);
    if (word === "meta") return [];
    const group = rowOf(this.#set.groups, word);
    if (!group?.isNamed || argument === "") return [field];
    const space = group.isType ? -1 : argument.lastIndexOf(" ");
    const item: Item = { name: argument.slice(space + 1), blocks, field };
    if (space > 0) item.type = this.#set.linkType(argument.slice(0, space));
    if (!group.isType) this.#named.set(itemKey(group, item.name), item);
    const items = this.#items.get(group);
    if (items) items.push(item);
    else this.#items.set(group, [item]);
    return items ? [] : [group];
  }

  /** Returns whether the field gives the type of an item, and has been added to it. */
  #takeType(field: TreeNode): boolean {
    const { word, argument, blocks } = partsOf(field);
    const group = rowOf(this.#set.types, word);
    const item = group && this.#named.get(itemKey(group, argument));
    if (!item || blocks.length > 1 || (blocks[0] && blocks[0].type !== "paragraph")) return false;
    if (blocks[0]) item.type = this.#linked(blocks[0].children);
    return true;
  }

  /** A type that has no markup gets links. One that has markup stays as it is. */
  #linked(nodes: TreeNode[]): TreeNode[] {
    const [first] = nodes;
    if (nodes.length !== 1 || first.type !== "text") return nodes;
    return this.#set.linkType(first.value).map((node) =>
      this.#document.place(node, copyOf(first.position!))
    );
  }

  #ungrouped(field: TreeNode): TreeNode {
    const { word, argument, blocks } = partsOf(field);
    const group = argument === "" ? rowOf(this.#set.groups, word) : undefined;
    const [first] = childrenOf(childrenOf(field)[0]);
    if (first?.type === "text") {
      const label = group && !group.isNamed ? group.label : first.value;
      first.value = label[0].toUpperCase() + label.slice(1);
    }
    const isType = group ? group.isType && !group.isNamed : Object.hasOwn(this.#set.types, word);
    if (isType && blocks.length === 1 && blocks[0].type === "paragraph") {
      blocks[0].children = this.#linked(blocks[0].children);
    }
    return field;
  }

  #grouped(group: Group): TreeNode {
    const items = this.#items.get(group)!;
    const entries = items.map((item) => this.#entry(group, item));
    const children = entries.length === 1
      ? entries[0]
      : [bulletList(entries.map((children) => ({ type: "listItem", children })))];
    return this.#document.place({
      type: "field",
      children: [{ type: "fieldName", children: [textNode(group.label)] }, {
        type: "description",
        children,
      }],
    }, copyOf(items[0].field.position!));
  }

  /** The blocks for `name (type) – description`. */
  #entry(group: Group, { name, type, blocks, field }: Item): TreeNode[] {
    const shown = group.isType ? this.#set.linkType(name) : [textNode(name)];
    let line: TreeNode[] = [{ type: "strong", children: shown }];
    if (type) {
      line = line.concat(textNode(" ("), { type: "emphasis", children: type }, textNode(")"));
    }
    if (blocks.length > 0) line.push(textNode(" – "));
    const [first] = blocks;
    const isJoined = first?.type === "paragraph";
    const lead = this.#document.place(paragraph(line), copyOf(field.position!));
    if (!isJoined) return [lead, ...blocks];
    first.children = lead.children.concat(first.children);
    return blocks;
  }
}

/** `:type args:` is taken to belong to `:param *args:`, and `:type x:` to `:keyword x:`. */
function itemKey(group: Group, name: string): string {
  return (group === VARIABLES ? "variable " : "") + name.replace(/^\*+/, "");
}

function partsOf(field: TreeNode): { word: string; argument: string; blocks: TreeNode[] } {
  const [name, description] = childrenOf(field);
  const [word, ...rest] = oneLine(plainText(name)).split(" ");
  return { word, argument: rest.join(" "), blocks: [...childrenOf(description)] };
}
