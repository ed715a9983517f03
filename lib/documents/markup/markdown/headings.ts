// Makes sections of headings, and gives them their ids.

import type { HeadingNode, Position, TreeNode } from "../../tree/nodes.ts";
import { slug } from "../../tree/slugs.ts";
import { childrenOf, plainText } from "../../tree/walk.ts";
import type { Context } from "../model/context.ts";
import { nameOfTitle, normalizeName } from "../model/names.ts";
import { type Attributes, mergeAttributes, readAttributes } from "./attributes.ts";
import type { BlockTokens } from "./block_tokens.ts";
import { partOf } from "./lines.ts";
import type { Reading } from "./reading.ts";
import { addExactId, applyAttributes } from "./targets.ts";

export function readHeading(tokens: BlockTokens, context: Context, attributes?: Attributes): void {
  const token = tokens.all[tokens.at], text = tokens.takeText(), first = tokens.firstLine(token);
  let lines = token.markup[0] === "#"
    ? [partOf(first, text, first.text.indexOf(text, token.markup.length))]
    : tokens.linesOf(text, token);
  // Hugo, MkDocs and Pandoc put a heading's attributes at its end.
  const brace = text.endsWith("}") && tokens.reading.has("notes") ? text.lastIndexOf(" {") + 1 : 0;
  const own = brace > 0 && lines.length === 1 && readAttributes(text, brace);
  if (own && own[1] === text.length) {
    attributes = mergeAttributes(attributes, own[0]);
    lines = [partOf(lines[0], text.slice(0, brace).trimEnd(), 0)];
  }
  const depth = Number(token.tag[1]), position = tokens.position(token);
  addHeading(tokens.reading, context, {
    type: "heading",
    depth,
    children: context.inline(lines),
    position,
  }, attributes);
}

/**
 * Adds a heading, which starts a section unless it lies within another block. On GitHub it keeps the
 * level that it was typed with and gets an id of its words. Under Sphinx, Docutils decides both.
 */
export function addHeading(
  reading: Reading,
  context: Context,
  heading: HeadingNode,
  attributes?: Attributes,
): void {
  const { document, flow: { outline } } = context;
  const { children } = heading, position = heading.position as Position;
  const typed = heading.depth + (reading.inclusion?.headingOffset ?? 0);
  const ownIds = attributes?.id !== undefined;
  let node: TreeNode = heading;
  if (outline) {
    // A section that another dialect opened holds all of Markdown's.
    const level = outline.open.findLastIndex((open) =>
      (reading.sectionLevels.get(open) ?? 0) < typed
    ) + 2;
    const section = node = context.openSection(level, children, position);
    reading.sectionLevels.set(section, typed);
    const { depth } = section.children[0] as HeadingNode;
    heading.depth = document.isProject ? depth : outline.base + typed;
    section.children[0] = heading;
    // The section has noted itself under Docutils' id.
    if (!document.isProject || ownIds) document.notes.targets.pop();
  } else if (document.isProject) {
    context.add(node = { type: "rubric", children, position });
    if (!ownIds) {
      document.notes.targets.push({ kind: "implicit", name: nameOfTitle(children), node });
    }
  } else context.add(heading);
  if (!document.isProject && !ownIds) addSlug(reading, context, node, heading);
  if (attributes) applyAttributes(context, node, attributes);
}

/** Gives a node the id that GitHub would make of a heading. */
export function addSlug(
  reading: Reading,
  context: Context,
  node: TreeNode,
  heading: TreeNode,
): void {
  function wordsOf(part: TreeNode): string {
    if (part.type === "image") return "";
    if (part.type === "footnoteReference") {
      return String(reading.footnoteNumbers.get(normalizeName(part.label)) ?? "");
    }
    const children = childrenOf(part);
    return children.length > 0 ? children.map(wordsOf).join("") : plainText(part);
  }
  addExactId(context, node, slug(wordsOf(heading).trim().replaceAll("\n", " ")));
}
