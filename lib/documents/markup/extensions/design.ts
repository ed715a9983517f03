// The dropdowns, cards, grids, badges and buttons of sphinx-design. Their text and links are kept,
// and the options that only choose a look are passed over.

import { isScriptAddress } from "../../tree/address.ts";
import { link, paragraph, textNodes } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { COMMON } from "../directives/option_kinds.ts";
import { type Directive, fixedTitle, type Use } from "../model/context.ts";
import type { Role } from "../model/document.ts";
import { trimBlankLines } from "../model/lines.ts";
import { normalizeName, sameFor } from "../model/names.ts";
import { crossReference, splitTitle } from "../roles/references.ts";
import { box, type Extension } from "./extension.ts";
import { TABS } from "./tabs.ts";

const COLORS = "primary secondary success warning danger info light muted dark white black";
/** The line below a card's header, or above its footer. */
const CARD_RULE = /^(?:\^{3,}|\+{3,})$/;

function directive(run: (use: Use) => TreeNode | TreeNode[]): Directive {
  return { argument: "optional", options: COMMON, takesAnyOption: true, content: "optional", run };
}

/** A link to an address, a label or a document, as `type` says. With no label, it shows its target. */
function linkTo(target: string, type: string, label: TreeNode[]): TreeNode {
  const children = label.length > 0 ? label : textNodes(target);
  if (type === "url") {
    return isScriptAddress(target) ? { type: "span", children } : link(target, children);
  }
  const role = type === "doc" || type === "ref" ? type : "any";
  const name = role === "ref" ? normalizeName(target) : target;
  return crossReference(role, name, children, label.length > 0);
}

/** A box that is folded to its title. */
export const dropdown: Directive = directive((use) => {
  const [title = fixedTitle("Details")] = use.textBlock("title");
  const node = box("details", [title, ...use.blocks()]);
  if (use.options.has("open") || use.options.has("show")) node.classes!.push("open");
  return node;
});

const card = directive((use) => {
  const { options, context, parts: { content: { lines, margin } } } = use;
  const pieces: (typeof lines[number])[][] = [[]];
  let hasHeader = false;
  for (const line of lines) {
    if (line.indent > margin || !CARD_RULE.test(line.text)) pieces.at(-1)!.push(line);
    else hasHeader = pieces.push([]) === 2 ? line.text[0] === "^" : hasHeader;
  }
  const parts = pieces.map((piece) => context.blocks({ lines: trimBlankLines(piece), margin }));
  const header = hasHeader ? parts.shift()! : [], target = options.get("link");
  const label = use.argument ? use.inline() : textNodes(target && options.get("link-alt") || "");
  const line = target ? [linkTo(target, options.get("link-type") ?? "url", label)] : label;
  const title: TreeNode[] = line.length > 0 ? [{ type: "rubric", children: line }] : [];
  const image = (option: string): TreeNode[] => {
    const url = options.get(option), alt = options.get("img-alt") ?? "";
    return url && !isScriptAddress(url) ? [{ type: "image", url, alt }] : [];
  };
  return box("card", [
    ...image("img-top"),
    ...header,
    ...title,
    ...parts.flat(),
    ...image("img-bottom"),
  ]);
});

function button(typeOf: (use: Use) => string): Directive {
  return {
    ...directive((use) => {
      const label = use.context.inline(use.parts.content.lines);
      return paragraph([linkTo(use.argument, typeOf(use), label)], "button");
    }),
    argument: "required",
  };
}

/** The roles of one kind of badge, plain and in each colour. */
function badges(prefix: string, type?: string): Record<string, Role> {
  const colored = COLORS.replace(/\w+/g, `${prefix}-$& ${prefix}-$&-line`);
  return sameFor<Role>(`${prefix} ${colored}`, (text, raw) => {
    const { title = "", target } = splitTitle(raw);
    const children = type ? [linkTo(target, type, textNodes(title))] : textNodes(text);
    return { type: "span", classes: ["badge"], children };
  });
}

const ICONS = "octicon fa fas fab far fa-brands fa-solid fa-regular material-regular " +
  "material-outlined material-round material-sharp material-twotone";

export const DESIGN: Extension = {
  directives: {
    ...TABS.directives,
    dropdown,
    ...sameFor("card grid-item-card", card),
    ...sameFor("grid card-carousel", directive((use) => box("cards", use.blocks()))),
    ...sameFor("grid-item div", directive((use) => box("block", use.blocks()))),
    "button-link": button(() => "url"),
    "button-ref": button((use) => use.options.get("ref-type") ?? "any"),
    "article-info": directive((use) => {
      const facts = ["author", "date", "read-time"].map((name) => use.options.get(name));
      return paragraph(textNodes(facts.filter(Boolean).join(" · ")));
    }),
  },
  roles: {
    ...badges("bdg"),
    ...badges("bdg-link", "url"),
    ...badges("bdg-ref", "any"),
    // An icon is decoration, and has no text.
    ...sameFor<Role>(ICONS, () => ({ type: "span", children: [] })),
  },
};
