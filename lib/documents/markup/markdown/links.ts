// Makes the nodes for links and images. What they lead to is found later, by the resolver.

import { isScriptAddress } from "../../tree/address.ts";
import type { ImageNode, LinkNode, Position, TreeNode } from "../../tree/nodes.ts";
import { plainText } from "../../tree/walk.ts";
import type { Context } from "../model/context.ts";
import { faultyText, placedText } from "../model/leaves.ts";
import { copyOf } from "../model/lines.ts";
import { refusal } from "../model/links.ts";
import { rowOf } from "../model/names.ts";
import type { Reading } from "./reading.ts";

/** What an address can't hold as it is. A `%` that starts an escape is kept. */
const UNENCODED = /[^\w;/?:@&=+$,.!~*'()#%-]+|%(?![\da-f]{2})/gi;
const HAS_ORIGIN = /^(?:[a-z][a-z\d+.-]*:|[/#])/i;
const TEMPLATE_TAG = /\{[{%]/;
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

function encodeAddress(url: string): string {
  const encoded = url.replace(UNENCODED, (run) => encodeURI(run.replace(LONE_SURROGATE, "\ufffd")));
  // The brackets round an IPv6 address must stay.
  return encoded.includes("//%5B")
    ? encoded.replace(/^(\w*:?\/\/)%5B([\da-f:.]+)%5D/i, "$1[$2]")
    : encoded;
}

/** Reports an address that could run a script, and returns whether it is one. */
export function isRefused({ document }: Context, url: string, position: Position): boolean {
  if (!isScriptAddress(url)) return false;
  document.report("refused-address", position, refusal(url));
  return true;
}

/** The parts of a link, however it was typed. */
export interface TypedLink {
  url: string;
  title?: string;
  /** None if its text is only its address. */
  children?: TreeNode[];
  position: Position;
}

/** A link, or a reference for an address such as `inv:#name`. The caller has checked the address. */
export function makeLink(reading: Reading, context: Context, typed: TypedLink): TreeNode {
  const { title, position } = typed;
  const { features, myst } = reading.env;
  let { url } = typed;
  const children = typed.children ?? [placedText(url, copyOf(position))];
  if (!myst && TEMPLATE_TAG.test(url)) {
    // Only the template's own tool can make an address of it.
    return {
      type: "span",
      children: [...children, placedText(` (${url})`, copyOf(position))],
      position,
    };
  }
  if (features.has("myst") && !myst?.all_links_external) {
    if (url.startsWith("inv:")) return inventoryReference(context, url, typed.children, position);
    const scheme = /^(?:project|path):/.exec(url)?.[0];
    if (scheme) url = url.slice(scheme.length);
    if (scheme === "project:" && !typed.children) children.length = 0;
    else if (scheme && !typed.children) children[0] = placedText(url, copyOf(position));
  }
  const moved = reading.inclusion?.movedLinks;
  if (moved !== undefined && url.startsWith(moved)) url = fromInclusion(reading, url);
  const link: LinkNode = { type: "link", url: encodeAddress(url), children, position };
  if (title) link.title = title;
  if (typed.url.startsWith("path:") && url !== typed.url) link.classes = ["download"];
  if (myst?.url_schemes) applyScheme(link, myst.url_schemes, typed);
  return link;
}

function fromInclusion({ inclusion }: Reading, url: string): string {
  return HAS_ORIGIN.test(url) ? url : inclusion!.folder + url;
}

/** `inv:project:domain:type#name`, in which all before the `#` may be left out. */
function inventoryReference(
  { document }: Context,
  url: string,
  label: TreeNode[] | undefined,
  position: Position,
): TreeNode {
  const [path, ...name] = url.slice("inv:".length).split("#");
  const [inventory = "", domain, type] = path.split(":").map((part) => part === "*" ? "" : part);
  const target = name.join("#");
  const role = !domain || !type
    ? "any"
    : type === "label"
    ? "ref"
    : domain === "std" && /^(?:doc|term)$/.test(type)
    ? type
    : `${domain}:${domain === "py" ? "obj" : type}`;
  const children = label?.length ? label : [placedText(target, copyOf(position))];
  const node: TreeNode = { type: "crossReference", role, target, inventory, children, position };
  if (children === label) node.titled = true;
  document.noteMadeNode(node);
  return node;
}

const URL_PARTS =
  /^(?<scheme>[^:/?#]+):(?:\/\/(?<netloc>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/s;

/** Fills in the template that `myst_url_schemes` has for a link's scheme, if any. */
function applyScheme(
  link: LinkNode,
  schemes: Readonly<Record<string, unknown>>,
  typed: TypedLink,
): void {
  const parts = URL_PARTS.exec(typed.url)?.groups;
  const row = parts && rowOf(schemes, parts.scheme);
  if (!row) return;
  const { url, title, classes } = (typeof row === "string" ? { url: row } : row) as Record<
    string,
    unknown
  >;
  const fill = (template: string): string =>
    template.replace(
      /\{\{\s*(\w+)\s*\}\}/g,
      (_, name) => name === "uri" ? typed.url : parts[name] ?? "",
    );
  if (typeof url === "string") link.url = encodeAddress(fill(url));
  if (Array.isArray(classes)) link.classes = classes.map(String);
  if (typed.children?.length) return;
  link.children = [
    placedText(typeof title === "string" ? fill(title) : typed.url, copyOf(typed.position)),
  ];
}

/** An image. `values` may give its text, size and alignment. The caller has checked the address. */
export function makeImage(
  reading: Reading,
  { url, title, children = [], position }: TypedLink,
  values?: ReadonlyMap<string, string>,
): ImageNode {
  if (reading.inclusion?.movesImages) url = fromInclusion(reading, url);
  const image: ImageNode = {
    type: "image",
    url: encodeAddress(url),
    alt: plainText(children),
    position,
  };
  if (title) image.title = title;
  // Obsidian's way to give a size is `![text|200x100](address)`.
  const size = reading.has("notes") && /\|(\d{1,4})(?:x(\d{1,4}))?$/.exec(image.alt!);
  if (size) image.alt = image.alt!.slice(0, size.index);
  const width = values?.get("width") ?? values?.get("w") ?? (size ? size[1] : undefined);
  const height = values?.get("height") ?? values?.get("h") ?? (size ? size[2] : undefined);
  const align = values?.get("align")?.toLowerCase();
  if (width) image.width = width;
  if (height) image.height = height;
  if (align && /^(?:left|center|right|top|middle|bottom)$/.test(align)) image.align = align;
  if (values?.has("alt")) image.alt = values.get("alt");
  return image;
}

/** `[[Page#Heading|text]]`. With `isEmbed`, it was typed after a `!`, as for an image. */
export function makeWikiLink(content: string, isEmbed: boolean, position: Position): TreeNode {
  const bar = content.indexOf("|");
  const target = (bar < 0 ? content : content.slice(0, bar).replace(/\\$/, "")).trim();
  const given = bar < 0 ? "" : content.slice(bar + 1).trim();
  if (target === "") return faultyText(`${isEmbed ? "!" : ""}[[${content}]]`, position);
  const text = given || target.split("#").filter((part) => part !== "").join(" > ") || target;
  const children = [placedText(text, copyOf(position))];
  const node: TreeNode = { type: "crossReference", role: "wiki", target, children, position };
  if (given) node.titled = true;
  if (isEmbed) node.classes = ["embed"];
  return node;
}
