import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { dedent } from "../../../../lib/documents/tree/writers/lines.ts";

type Node = DefaultTreeAdapterTypes.ChildNode;
type Element = DefaultTreeAdapterTypes.Element;

const BLOCK = /^(?:p|h\d|[uod]l|li|d[td]|pre|table|t[rdh])$/;

/** HTML as a browser reads it, less the white space that it ignores. */
export function normalizeHtml(html: string): string {
  return writeShape(parseFragment(html).childNodes, false);
}

/** The same, less what Markdown cannot say: table attributes, an example's margin, and an item's `<p>`. */
export function looseShape(html: string): string {
  return writeShape(parseFragment(html).childNodes, true)
    .replace(/(<img[^>]*>) /g, "$1")
    .replace(/<(li|td|th)><p>(.*?)<\/p>/g, "<$1>$2");
}

function writeShape(nodes: Node[], loose: boolean): string {
  return write(nodes, loose).replace(/ +/g, " ").replace(/ ?\n ?/g, "").trim();
}

/** Writes a line feed on each side of a block's tags. */
function write(nodes: Node[], loose: boolean): string {
  return nodes.map((node) => {
    if (!("tagName" in node)) {
      return escape(textOf(node)).replace(loose ? /[\s\x85]/g : /[\t\n\f\r]/g, " ");
    }
    const tag = node.tagName;
    if (tag === "thead" || tag === "tbody") return write(node.childNodes, loose);
    if (tag === "pre") {
      return `\n<pre>${encodeURI(loose ? dedent(textOf(node)) : textOf(node))}</pre>\n`;
    }
    if (loose && isBareAddress(node)) return write(node.childNodes, loose);
    const edge = BLOCK.test(tag) ? "\n" : "";
    const open = `${edge}<${tag}${writeAttributes(node, loose)}>${edge}`;
    return tag === "img" ? open : `${open}${write(node.childNodes, loose)}${edge}</${tag}>${edge}`;
  }).join("");
}

/** GitHub links these anyway, so Markdown may spell them as links. */
function isBareAddress(node: Element): boolean {
  return node.tagName === "a" && /^(?:(?:https?|ftp):\/\/|www\.)/i.test(textOf(node)) &&
    node.childNodes.length === 1 && !("tagName" in node.childNodes[0]);
}

function writeAttributes({ attrs }: Element, loose: boolean): string {
  return attrs.map(({ name, value }) => {
    if (!loose) return ` ${name}=${JSON.stringify(escape(value))}`;
    if (name === "alt") return ` alt="${escape(value).replace(/\s+/g, " ")}"`;
    if (name === "colspan" && value !== "1") return ` colspan=${value}`;
    if (!["href", "src", "name"].includes(name)) return "";
    // Browsers drop the line breaks in an address.
    return ` ${name}=${escape(value.replaceAll("\n", ""))}`;
  }).sort().join("");
}

function textOf(node: Node): string {
  if ("value" in node) return node.value;
  return "childNodes" in node ? node.childNodes.map(textOf).join("") : "";
}

function escape(text: string): string {
  return text.replace(/[&<>]/g, (special) => `&#${special.charCodeAt(0)};`);
}
