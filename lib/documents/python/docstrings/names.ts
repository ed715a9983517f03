import type { TreeNode } from "../../tree/nodes.ts";
import { isDottedName } from "../read/expressions.ts";

/** The words of types such as `list of int, optional`. */
const PHRASE_WORDS = new Set(["of", "or", "and", "optional", "default"]);

/** A type or an annotation as spans, in which each name is a reference that may lead nowhere. */
export function typeSpans(text: string): TreeNode[] {
  const spans: TreeNode[] = [];
  let done = 0;
  // The strings in a Literal are values. Any other string in an annotation is a type itself.
  const pattern = /Literal(\[[^[\]]*\])?|~?[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*/gu;
  for (const { 0: found, 1: values = "", index = 0 } of text.matchAll(pattern)) {
    const typed = found.slice(0, found.length - values.length);
    const target = typed.replace("~", "");
    if (PHRASE_WORDS.has(target) || !isDottedName(target)) continue;
    if (index > done) spans.push({ type: "text", value: text.slice(done, index) });
    const value = typed === target ? typed : target.slice(target.lastIndexOf(".") + 1);
    const children: TreeNode[] = [{ type: "text", value }];
    spans.push({ type: "crossReference", role: "py:class", target, implicit: true, children });
    done = index + typed.length;
  }
  if (done < text.length) spans.push({ type: "text", value: text.slice(done) });
  return spans;
}
