// Makes sections of headings, and gives them their ids.

import type { HeadingNode, Position, TreeNode } from "../../tree/nodes.ts";
import { slug } from "../../tree/slugs.ts";
import { childrenOf, plainText } from "../../tree/walk.ts";
import type { Context } from "../model/context.ts";
import { nameOfTitle, normalizeName } from "../model/names.ts";
import type { Attributes } from "./attributes.ts";
import type { Reading } from "./reading.ts";
import { addExactId, applyAttributes } from "./targets.ts";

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
