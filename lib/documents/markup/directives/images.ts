// Images and figures.

import { isScriptAddress } from "../../tree/address.ts";
import type { ImageNode, NodeOf, TreeNode } from "../../tree/nodes.ts";
import { readDestination } from "../model/addresses.ts";
import type { Directives, Use } from "../model/context.ts";
import { addClasses } from "../model/leaves.ts";
import { pendingLink, refusal } from "../model/links.ts";
import { classNames, joinAddress, normalizeName } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import {
  ANY,
  CLASSES,
  COMMON,
  either,
  LENGTH,
  oneOf,
  PERCENTAGE,
  SIDE,
  TEXT,
  WIDTH,
} from "./option_kinds.ts";

const HEIGHT_IN_LINE = oneOf("top", "middle", "bottom");
const IMAGE_OPTIONS = {
  ...COMMON,
  alt: ANY,
  height: LENGTH,
  width: WIDTH,
  scale: PERCENTAGE,
  align: either(SIDE, HEIGHT_IN_LINE),
  target: TEXT,
  loading: oneOf("embed", "link", "lazy"),
};

/** A length with no space before its unit, times a percentage. */
export function scaled(length: string, percentage = 100): string {
  const size = Number((parseFloat(length) * percentage / 100).toFixed(4));
  return size + length.replace(/^[0-9. ]+/, "");
}

/** The image, in a link if it has a target. */
function picture(use: Use, align: string | undefined): TreeNode | RstFault {
  const { options } = use;
  const image: ImageNode = { type: "image", url: joinAddress(use.argument) };
  const alt = options.get("alt") ?? use.substitution;
  if (alt !== undefined) image.alt = alt;
  for (const side of ["width", "height"] as const) {
    const length = options.get(side);
    if (length) image[side] = scaled(length, use.number("scale"));
  }
  if (align) image.align = align;

  const target = options.get("target") ?? "";
  const { url, alias } = readDestination(target);
  const unsafe = [image.url, url ?? ""].find(isScriptAddress);
  if (unsafe) return { code: "refused-address", fault: refusal(unsafe) };
  if (alias) return pendingLink(use.document, [image], alias, target);
  return url ? { type: "link", url, children: [image] } : image;
}

function image(use: Use): TreeNode | RstFault {
  const align = use.options.get("align")?.toLowerCase();
  const kind = use.substitution === undefined ? SIDE : HEIGHT_IN_LINE;
  if (align && !kind.test(align)) {
    return { fault: `the option 'align' must be ${kind.expects} here` };
  }
  return picture(use, align);
}

function figure(use: Use): TreeNode | RstFault {
  const { options, document } = use;
  const shown = picture(use, undefined);
  if ("fault" in shown) return shown;
  const blocks = use.blocks();
  // Targets and classes may come first, and an empty comment stands for no caption.
  const at = blocks.findIndex((block) => block.type !== "anchor");
  const first: TreeNode | undefined = blocks[at];
  const children = [shown, ...blocks.splice(0, first ? at : blocks.length)];
  if (first?.type === "paragraph") children.push({ ...first, type: "caption" });
  else if (first && !(first.type === "comment" && first.value === "")) {
    return { fault: "the caption must be a paragraph", hint: "for no caption, put '..' first" };
  }
  if (first) blocks.shift();
  if (blocks.length > 0) children.push({ type: "container", kind: "legend", children: blocks });

  const node: NodeOf<"figure"> = { type: "figure", children };
  const { align, figwidth, figclass, figname } = Object.fromEntries(options);
  if (align) node.align = align.toLowerCase();
  if (figwidth && WIDTH.test(figwidth)) node.width = scaled(figwidth);
  if (figclass) addClasses(node, classNames(figclass));
  if (figname) {
    document.notes.targets.push({ kind: "explicit", name: normalizeName(figname), node });
  }
  return node;
}

export const IMAGE_DIRECTIVES: Directives = {
  image: { argument: "required", options: IMAGE_OPTIONS, run: image },
  figure: {
    argument: "required",
    options: {
      ...IMAGE_OPTIONS,
      align: SIDE,
      figwidth: either(WIDTH, oneOf("image")),
      figclass: CLASSES,
      figname: ANY,
    },
    content: "optional",
    run: figure,
  },
};
