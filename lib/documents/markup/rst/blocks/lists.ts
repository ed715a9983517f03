// Bullet lists and numbered lists.

import type { ListItemNode, ListNode } from "../../../tree/nodes.ts";
import { afterMarker, blockOf, skipSpaces } from "../../model/lines.ts";
import type { Cursor } from "./cursor.ts";
import { type Enumerator, follows, type Numbering, readEnumerator } from "./enumerators.ts";

export function readBulletList(cursor: Cursor): void {
  const start = cursor.at;
  const bullet = cursor.line.text[0];
  const children: ListItemNode[] = [];
  do children.push(readItem(cursor, bullet)); while (
    cursor.continues(readBulletList, (at) => cursor.lines[at].text[0] === bullet)
  );
  cursor.add({ type: "list", ordered: false, children, position: cursor.spanFrom(start) });
  cursor.expectBlankAfter("a list");
}

/**
 * The enumerator of the item at an index. The next line must fit too, so that a paragraph that
 * starts with "A. Einstein" is no list.
 */
export function enumeratorAt(
  cursor: Cursor,
  at: number,
  expected?: Numbering,
): Enumerator | undefined {
  const own = readEnumerator(cursor.flushText(at), expected);
  const below = own && cursor.flushText(at + 1);
  if (!below) return own;
  // A number with a leading zero does not continue a list.
  const next = /^\(?0/.test(below) ? undefined : readEnumerator(below, own.numbering);
  return next && below.length > next.marker.length && follows(next, own) ? own : undefined;
}

export function readNumberedList(cursor: Cursor): void {
  const start = cursor.at;
  let last = enumeratorAt(cursor, start)!;
  const { numbering, ordinal = 1 } = last;
  const children = [readItem(cursor, last.marker)];
  for (;;) {
    const at = cursor.nextText(cursor.at);
    const next = enumeratorAt(cursor, at, numbering);
    if (!next || !follows(next, last)) break;
    cursor.at = at;
    children.push(readItem(cursor, next.marker));
    last = next;
  }
  const list: ListNode = {
    type: "list",
    ordered: true,
    children,
    position: cursor.spanFrom(start),
  };
  if (numbering !== "arabic") list.numbering = numbering;
  if (ordinal !== 1) list.start = ordinal;
  cursor.add(list);
  cursor.expectBlankAfter("a numbered list");
}

/** An item's text sets its margin. If the marker stands alone, the lines below do. */
function readItem(cursor: Cursor, marker: string): ListItemNode {
  const start = cursor.at;
  const first = cursor.lines[cursor.at++];
  const margin = cursor.margin + skipSpaces(first.text, marker.length);
  const isAlone = first.text.length === marker.length;
  const lines = isAlone ? cursor.takeIndented() : cursor.takeIndented(margin, start);
  if (!isAlone) lines[0] = afterMarker(first, marker.length, margin);
  const children = cursor.blocks(isAlone ? blockOf(lines) : { lines, margin });
  return { type: "listItem", marker, children, position: cursor.spanFrom(start) };
}
