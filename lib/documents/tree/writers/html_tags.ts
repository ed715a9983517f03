// How a node's fields are spelled as HTML tags and attributes.
import type {
  BaseNode,
  FigureNode,
  ImageNode,
  ListNode,
  TableCellNode,
  TableNode,
} from "../nodes.ts";
import { attribute, escapeAttribute } from "./escape.ts";

type AnyNode = BaseNode<string>;

/** An empty element for each of a node's ids, from the given index on. */
export function anchors({ ids }: AnyNode, from: number = 0): string {
  if (ids === undefined || ids.length <= from) return "";
  return ids.slice(from).map((id) => `<span id="${escapeAttribute(id)}"></span>`).join("");
}

/** A node's main id and its classes, after any that the writer gives it. */
export function identity({ ids, classes }: AnyNode, ownClass: string = ""): string {
  const names = classes?.length ? `${ownClass} ${classes.join(" ")}`.trim() : ownClass;
  const id = ids === undefined ? "" : attribute("id", ids[0]);
  return names === "" ? id : id + attribute("class", names);
}

/** The element for a node. Any further ids come at the start of its content. */
export function element(
  tag: string,
  node: AnyNode,
  content: string,
  ownClass: string = "",
  attributes: string = "",
): string {
  return `<${tag}${identity(node, ownClass)}${attributes}>${anchors(node, 1)}${content}</${tag}>`;
}

/** As `element`, for a list or table. It may hold only items or rows, so further ids go before it. */
export function strictElement(
  tag: string,
  node: AnyNode,
  content: string,
  ownClass: string = "",
  attributes: string = "",
): string {
  const opening = `<${tag}${identity(node, ownClass)}${attributes}>`;
  return `${anchors(node, 1)}${opening}\n${content}\n</${tag}>`;
}

/** Puts blocks on lines of their own between two tags. */
export function onOwnLines(blocks: string): string {
  return blocks && `\n${blocks}\n`;
}

const NUMBERING_TYPES = new Map([
  ["loweralpha", "a"],
  ["upperalpha", "A"],
  ["lowerroman", "i"],
  ["upperroman", "I"],
]);

/** Where a list's numbers start, and how they are spelled. */
export function numbering({ ordered, start, numbering = "arabic" }: ListNode): string {
  if (!ordered) return "";
  return attribute("type", NUMBERING_TYPES.get(numbering)) + attribute("start", start);
}

/** The box of a task. It shows a state, and can't be changed. */
export function checkBox(checked: boolean): string {
  const state = checked ? 'checked aria-label="Done"' : 'aria-label="To do"';
  return `<input type="checkbox" disabled ${state} />`;
}

/** How many columns and rows a cell covers, where that is more than one. */
export function spans({ colspan = 1, rowspan = 1 }: TableCellNode): string {
  return (colspan > 1 ? attribute("colspan", colspan) : "") +
    (rowspan > 1 ? attribute("rowspan", rowspan) : "");
}

/** Where a cell's text sits, if not at the top left. */
export function alignment({ align, valign }: TableCellNode): string {
  const rules: string[] = [];
  if (align === "center" || align === "right") rules.push(`text-align: ${align}`);
  if (valign === "middle" || valign === "bottom") rules.push(`vertical-align: ${valign}`);
  return style(rules);
}

function style(rules: readonly string[]): string {
  return rules.length === 0 ? "" : attribute("style", rules.join("; "));
}

const PIXELS = /^(\d+)(?:px)?$/;
// A length goes into a style attribute, so only a number and a unit are accepted.
const LENGTH = /^(\d+(?:\.\d*)?|\.\d+) ?(%|[a-zA-Z]{1,4})?$/;

function lengthRules(property: string, value: string = ""): string[] {
  const length = LENGTH.exec(value);
  return length ? [`${property}: ${Number(length[1])}${length[2] ?? "px"}`] : [];
}

/** The class and the style that place a table or a figure. */
export function placement({ align, width }: TableNode | FigureNode): [string, string] {
  return [align ? `align-${align}` : "", style(lengthRules("width", width))];
}

/** The columns of a table whose author gave their widths. */
export function columnGroup(widths: readonly number[]): string {
  const total = widths.reduce((sum, width) => sum + Number(width), 0) || 1;
  const columns = widths.map((width) =>
    `<col style="width: ${Math.round(width / total * 100)}%" />`
  );
  return `<colgroup>${columns.join("")}</colgroup>`;
}

/** An image's tag. If it has no `alt` text, its address is used as that. */
export function imageTag(node: ImageNode): string {
  let attributes = attribute("src", node.url) + attribute("alt", node.alt ?? node.url) +
    attribute("title", node.title);
  const rules: string[] = [];
  for (const side of ["width", "height"] as const) {
    const pixels = PIXELS.exec(node[side] ?? "");
    if (pixels) attributes += attribute(side, pixels[1]);
    else rules.push(...lengthRules(side, node[side]));
  }
  attributes += identity(node, node.align ? `align-${node.align}` : "") + style(rules);
  return `${anchors(node, 1)}<img${attributes} />`;
}

/** Marks each line of escaped code with its number, which a style sheet can show. */
export function numberLines(code: string, firstLine: number): string {
  return code.split("\n")
    .map((line, rank) => `<span${attribute("data-line", firstLine + rank)}></span>${line}`)
    .join("\n");
}
