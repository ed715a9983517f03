// The harmless elements of HTML, and the nodes that they become. No other attributes are kept.

import type {
  ListItemNode,
  Position,
  TableCellNode,
  TableRowNode,
  TreeNode,
} from "../../../tree/nodes.ts";
import { childrenOf, verbatimText } from "../../../tree/walk.ts";
import type { Context } from "../../model/context.ts";
import { copyOf } from "../../model/lines.ts";
import { sameFor } from "../../model/names.ts";
import { makeImage, makeLink } from "../links.ts";
import type { Reading } from "../reading.ts";
import {
  asBlocks,
  asInline,
  asParts,
  isBlank,
  isRunningText,
  opened,
  spanOfNodes,
  trimmed,
} from "./shapes.ts";

/** An element whose content is nodes already. */
export interface Element {
  name: string;
  attributes: ReadonlyMap<string, string>;
  children: TreeNode[];
  position: Position;
}

/** Makes an element's nodes. Those with no position get the element's. */
type Maker = (element: Element, reading: Reading, context: Context) => TreeNode | TreeNode[];

const MAX_SPAN = 1000;

/** Markup round running text. If it holds blocks, it goes round the text of each paragraph. */
function round(nodes: TreeNode[], wrap: (children: TreeNode[]) => TreeNode): TreeNode | TreeNode[] {
  if (nodes.every(isRunningText)) return wrap(nodes);
  return asBlocks(nodes).map((block) => {
    if (block.type !== "paragraph" && block.type !== "heading") return block;
    block.children = [{ ...wrap(block.children), position: copyOf(block.position!) }];
    return block;
  });
}

function inline(
  type:
    | "strong"
    | "emphasis"
    | "underline"
    | "delete"
    | "mark"
    | "keyboard"
    | "subscript"
    | "superscript"
    | "cite",
): Maker {
  return ({ children }) => round(children, (children) => ({ type, children }));
}

const anchor: Maker = ({ attributes, children, position }, reading, context) => {
  const url = attributes.get("href")?.trim(), title = attributes.get("title");
  if (url === undefined) return children.length > 0 ? children : { type: "anchor" };
  return round(
    children,
    (children) => makeLink(reading, context, { url, title, children, position }),
  );
};

const image: Maker = ({ attributes, position }, reading) =>
  makeImage(reading, {
    url: attributes.get("src")!.trim(),
    title: attributes.get("title"),
    position,
  }, attributes);

function alignmentOf({ name, attributes }: Element): "left" | "center" | "right" | undefined {
  const typed = name === "center" ? name : attributes.get("align") ??
    /text-align: *(\w+)/i.exec(attributes.get("style") ?? "")?.[1];
  return (["left", "center", "right"] as const).find((side) => side === typed?.toLowerCase());
}

function aligned(element: Element): { classes?: string[] } {
  const side = alignmentOf(element);
  return side ? { classes: [`align-${side}`] } : {};
}

/** Whether an element only groups its content, which can then stand in its place. */
export function isPlainDivision(element: Element): boolean {
  return (MAKERS[element.name] === division) && !alignmentOf(element) && !isAdmonition(element);
}

function isAdmonition({ attributes }: Element): boolean {
  return /(?:^|\s)admonition(?:\s|$)/.test(attributes.get("class") ?? "");
}

function division(element: Element): TreeNode {
  const { attributes, children } = element;
  if (isAdmonition(element)) {
    const classes = attributes.get("class")!.split(/\s+/).filter((name) =>
      /^(?!admonition$)[\w-]+$/.test(name)
    );
    return { type: "admonition", kind: "admonition", classes, children: titled(children, "Note") };
  }
  if (!alignmentOf(element)) return { type: "group", children };
  return {
    type: "container",
    kind: "container",
    ...aligned(element),
    children: asBlocks(children),
  };
}

const paragraph: Maker = (element) => {
  const { attributes, children } = element;
  if (/(?:^|[\s-])title$/.test(attributes.get("class") ?? "")) return title(element);
  if (!children.every(isRunningText)) return division(element);
  return { type: "paragraph", ...aligned(element), children: trimmed(children) };
};

function title({ children }: Element): TreeNode {
  return { type: "title", children: trimmed(asInline(children)) };
}

/** Blocks that start with the first title among some nodes, or else with the given words. */
function titled(nodes: TreeNode[], otherwise: string): TreeNode[] {
  const first = nodes.find(({ type }) => type === "title") ??
    { type: "title", children: [{ type: "text", value: otherwise }] };
  return [first, ...asBlocks(nodes.filter((node) => node !== first))];
}

const list: Maker = ({ name, attributes, children }) => {
  const start = parseInt(attributes.get("start") ?? "");
  const items = asParts<ListItemNode>(
    children,
    "listItem",
    (run, position) => ({ type: "listItem", children: asBlocks(run), position }),
  );
  const numbering =
    ({ a: "loweralpha", A: "upperalpha", i: "lowerroman", I: "upperroman" } as const)[
      /^[ai]$/i.exec(attributes.get("type") ?? "")?.[0] ?? ""
    ];
  return {
    type: "list",
    ordered: name === "ol",
    ...start >= 0 && start !== 1 && { start },
    ...numbering && { numbering },
    children: items,
  };
};

const definitions: Maker = ({ children }) => {
  const items: TreeNode[][] = [];
  for (const node of opened(children).filter((node) => !isBlank(node))) {
    const { position } = node;
    if (node.type === "term" || items.length === 0) items.push([]);
    const isPart = node.type === "term" || node.type === "description";
    items.at(-1)!.push(
      isPart
        ? node
        : { type: "description", children: asBlocks([node]), position: copyOf(position!) },
    );
  }
  return {
    type: "definitionList",
    children: items.map((children) => ({
      type: "definitionItem",
      children,
      position: spanOfNodes(children),
    })),
  };
};

const cell: Maker = (element) => {
  const node: TableCellNode = { type: "tableCell", children: asBlocks(element.children) };
  for (const key of ["colspan", "rowspan"] as const) {
    const count = parseInt(element.attributes.get(key) ?? "");
    if (count > 1) node[key] = Math.min(count, MAX_SPAN);
  }
  if (element.name === "th") node.header = true;
  const align = alignmentOf(element);
  return align ? { ...node, align } : node;
};

function row(nodes: TreeNode[], position?: Position): TableRowNode {
  const children = asParts<TableCellNode>(
    nodes,
    "tableCell",
    (run, position) => ({ type: "tableCell", children: asBlocks(run), position }),
  );
  const header = children.length > 0 && children.every((cell) => cell.header);
  if (header) { for (const cell of children) delete cell.header; }
  return { type: "tableRow", header, children, position };
}

const table: Maker = ({ children }) => {
  const caption = children.find((node) => node.type === "title");
  const rows = asParts(children.filter((node) => node !== caption), "tableRow", row);
  return { type: "table", children: caption ? [caption, ...rows] : rows };
};

const figure: Maker = ({ children }) => {
  const caption = children.find(({ type }) => type === "caption");
  const blocks = asBlocks(children.filter((node) => node !== caption));
  const only = blocks.length === 1 && blocks[0].type === "paragraph" ? blocks[0].children : [];
  const shown = only.length === 1 && only[0].type === "image" ? only : blocks;
  return { type: "figure", children: caption ? [...shown, caption] : shown };
};

const preformatted: Maker = ({ children }) => {
  const nodes = asInline(children);
  if (nodes[0]?.type === "text") nodes[0].value = nodes[0].value.replace(/^\n/, "");
  if (nodes.some(({ type }) => !/^(?:text|inlineCode)$/.test(type))) {
    return { type: "preformatted", children: nodes };
  }
  return { type: "code", value: verbatimText(nodes).replace(/\n$/, "") };
};

/** Code that holds a link or the like keeps that, and loses only its font. */
const code: Maker = ({ children }) =>
  children.every((node) => childrenOf(node).length === 0 && "value" in node)
    ? { type: "inlineCode", value: verbatimText(children) }
    : round(children, (children) => ({ type: "span", classes: ["code"], children }));

/** The elements that may stand in a paragraph. */
const INLINE_MAKERS: Readonly<Record<string, Maker>> = {
  ...sameFor("b strong", inline("strong")),
  ...sameFor("i em var dfn", inline("emphasis")),
  ...sameFor("u ins", inline("underline")),
  ...sameFor("s del strike", inline("delete")),
  mark: inline("mark"),
  kbd: inline("keyboard"),
  sub: inline("subscript"),
  sup: inline("superscript"),
  cite: inline("cite"),
  ...sameFor("code tt samp", code),
  ...sameFor<Maker>(
    "abbr acronym",
    ({ attributes, children }) =>
      round(
        children,
        (children) => ({
          type: "abbreviation",
          ...attributes.get("title") && { title: attributes.get("title") },
          children,
        }),
      ),
  ),
  // A picture's `img` stands for all of its sources.
  ...sameFor<Maker>("span small big font time nobr picture source wbr", ({ children }) => children),
  a: anchor,
  img: image,
  br: () => ({ type: "break" }),
};

export const MAKERS: Readonly<Record<string, Maker>> = {
  ...INLINE_MAKERS,
  p: paragraph,
  ...sameFor("div center section article header footer main aside nav", division),
  ...sameFor<Maker>("h1 h2 h3 h4 h5 h6", (element) => ({
    type: "heading",
    depth: Number(element.name[1]),
    ...aligned(element),
    children: trimmed(asInline(element.children)),
  })),
  blockquote: ({ children }) => ({ type: "blockquote", children: asBlocks(children) }),
  details: ({ attributes, children }) => ({
    type: "container",
    kind: "container",
    classes: attributes.has("open") ? ["details", "open"] : ["details"],
    children: titled(children, "Details"),
  }),
  ...sameFor<Maker>("summary caption", title),
  ...sameFor("ul ol", list),
  li: ({ children }) => ({ type: "listItem", children: asBlocks(children) }),
  dl: definitions,
  dt: ({ children }) => ({ type: "term", children: trimmed(asInline(children)) }),
  dd: ({ children }) => ({ type: "description", children: asBlocks(children) }),
  table,
  ...sameFor<Maker>(
    "thead tbody tfoot colgroup col",
    ({ children }) => ({ type: "group", children }),
  ),
  tr: ({ children }) => row(children),
  ...sameFor("td th", cell),
  figure,
  figcaption: ({ children }) => ({ type: "caption", children: trimmed(asInline(children)) }),
  pre: preformatted,
  hr: () => ({ type: "thematicBreak" }),
};

export function isInlineElement(name: string): boolean {
  return Object.hasOwn(INLINE_MAKERS, name);
}
