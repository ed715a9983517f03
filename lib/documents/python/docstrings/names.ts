import { textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { isDottedName } from "../read/expressions.ts";

/** The words of types such as `list of int, optional`. */
const PHRASE_WORDS = new Set(["of", "or", "and", "optional", "default"]);
/** A dotted name, or one bracket, comma or quote. */
const TOKEN = /~?[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*|[[\](){},"']/gu;

/**
 * What a pair of brackets holds. Among `types`, a string is a type too. Among `values` it is only
 * text, and among `literals` nothing is a type. `annotated` is a type, and after a comma, values.
 */
type Brackets = "types" | "annotated" | "values" | "literals";

function bracketsAfter(name: string, opener: string, outer: Brackets): Brackets {
  if (outer === "literals" || outer === "values") return outer;
  if (opener === "{" || (opener === "(" && name !== "")) return "values";
  if (/(?:^|\.)Literal$/.test(name)) return "literals";
  return /(?:^|\.)Annotated$/.test(name) ? "annotated" : "types";
}

/** The index after the string that starts at `start`, or the text's length if it never ends. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text[at] === text[start]) return at + 1;
  }
  return text.length;
}

/** Finds the names of types in a type or an annotation, with the index of each. */
function* typeNames(text: string): Iterable<[name: string, index: number]> {
  const open: Brackets[] = [], tokens = new RegExp(TOKEN);
  let before = "", beforeEnd = -1;
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const { 0: token, index } = found, inner = open.at(-1) ?? "types";
    if ("[({".includes(token)) {
      open.push(bracketsAfter(beforeEnd === index ? before : "", token, inner));
    } else if ("])}".includes(token)) open.pop();
    else if (token === ",") {
      if (inner === "annotated") open[open.length - 1] = "values";
    } else if (token === '"' || token === "'") {
      if (inner === "values" || inner === "literals") tokens.lastIndex = endOfString(text, index);
    } else {
      before = token;
      beforeEnd = tokens.lastIndex;
      const isKeyword = inner === "values" && text[beforeEnd] === "=";
      if (inner !== "literals" && !isKeyword) yield [token, index];
    }
  }
}

/** A type or an annotation as spans, in which each name is a reference that may lead nowhere. */
export function typeSpans(text: string): TreeNode[] {
  const spans: TreeNode[] = [];
  let done = 0;
  for (const [typed, index] of typeNames(text)) {
    const target = typed.replace("~", "");
    if (PHRASE_WORDS.has(target) || !isDottedName(target)) continue;
    if (index > done) spans.push(textNode(text.slice(done, index)));
    const children = [
      textNode(typed === target ? typed : target.slice(target.lastIndexOf(".") + 1)),
    ];
    spans.push({ type: "crossReference", role: "py:class", target, implicit: true, children });
    done = index + typed.length;
  }
  if (done < text.length) spans.push(textNode(text.slice(done)));
  return spans;
}
