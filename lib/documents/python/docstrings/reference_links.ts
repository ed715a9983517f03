// Markdown's links by reference, which authors write in docstrings of every format:
// `[text][pkg.Name]`, `` [`pkg.Name`][] ``, and `[text][1]` with a line `[1]: address`.

import { type Line, trimLines } from "../../markup/epytext/lines.ts";
import { normalizeName } from "../../markup/model/names.ts";
import { crossReference } from "../../markup/roles/references.ts";
import { isScriptAddress } from "../../tree/address.ts";
import { codeNode, link } from "../../tree/build.ts";
import type { Position, TreeNode } from "../../tree/nodes.ts";
import { childrenOf, plainText } from "../../tree/walk.ts";
import { isDottedName } from "../read/expressions.ts";
import { findVerbatim } from "./shapes.ts";

/** The address for each label, in the form in which labels are compared. */
export type Definitions = ReadonlyMap<string, string>;

const DEFINITION =
  /^\[([^[\]^][^[\]]{0,99})\]: +<?((?:[a-z]+:|\.{0,2}\/|#)[^\s<>]+)>?(?: +["'(].*["')])?$/i;
/** It stands for a node other than text, while links are looked for. */
const OTHER_NODE = "\ufffc";
/** Brackets that follow a name or a call are an index, as in `rows[i][j]`. */
const LINK =
  /(?<![\w\])\ufffc])\[((?:[^[\]]|\[[^[\]]{0,50}\]){1,300})\](?:\[([^[\]]{0,200})\])?(?![([])/g;

/** Takes the definitions that some link uses out of a docstring's lines. */
export function takeDefinitions(
  lines: readonly Line[],
  text: string,
): [readonly Line[], Definitions] {
  const definitions = new Map<string, string>();
  if (!text.includes("]: ")) return [lines, definitions];
  const used = new Set<string>();
  for (const { 0: typed, 1: first, 2: second, index } of text.matchAll(LINK)) {
    if (!text.startsWith(": ", index + typed.length) || second !== undefined) {
      used.add(normalizeName(second || first));
    }
  }
  const kept: Line[] = [];
  for (let index = 0, verbatimEnd = 0; index < lines.length; index++) {
    if (index >= verbatimEnd) verbatimEnd = findVerbatim(lines, index)?.end ?? 0;
    const [, label = "", url] = (index >= verbatimEnd && DEFINITION.exec(lines[index].text)) || [];
    const name = normalizeName(label);
    if (!used.has(name) || definitions.has(name) || isScriptAddress(url)) kept.push(lines[index]);
    else definitions.set(name, url);
  }
  return [trimLines(kept), definitions];
}

/** Makes the links in some blocks or spans, and in all that is within them. */
export function withReferenceLinks(nodes: TreeNode[], definitions: Definitions): TreeNode[] {
  for (const node of nodes) {
    if (/^(?:link|crossReference|preformatted)$/.test(node.type) || childrenOf(node).length === 0) {
      continue;
    }
    const parent = node as { children: TreeNode[] };
    parent.children = withReferenceLinks(parent.children, definitions);
  }
  if (!nodes.some((node) => textIn(node)?.includes("["))) return nodes;
  const run = new Run(nodes), linked: TreeNode[] = [];
  for (const { 0: typed, 1: first, 2: second, index } of run.text.matchAll(LINK)) {
    const label = run.slice(index + 1, index + 1 + first.length);
    const made = makeLink(
      label,
      second === undefined
        ? undefined
        : plainText(run.slice(index + first.length + 3, index + typed.length - 1)),
      definitions,
    );
    if (!made) continue;
    made.position = run.positionAt(index);
    for (const node of run.take(index)) linked.push(node);
    linked.push(made);
    run.take(index + typed.length);
  }
  return linked.length === 0 ? nodes : linked.concat(run.take(run.text.length));
}

/** `second` is what the second brackets hold, if there are any. */
function makeLink(
  label: TreeNode[],
  second: string | undefined,
  definitions: Definitions,
): TreeNode | undefined {
  // Single backticks make a guess at a name, or stay as typed in epytext.
  const code = label.length !== 1
    ? undefined
    : label[0].type === "text"
    ? /^`([^`]+)`$/.exec(label[0].value)?.[1]
    : /^(?:inlineCode|crossReference)$/.test(label[0].type)
    ? plainText(label)
    : undefined;
  const children = code
    ? [codeNode(code)]
    : label.flatMap((node) => node.type === "crossReference" ? node.children : node);
  const url = definitions.get(normalizeName(second || (code ? `\`${code}\`` : plainText(label))));
  if (url !== undefined) return link(url, children);
  if (second === undefined) return undefined;
  const name = (second || plainText(children)).replace(/^`(.*)`$/, "$1").replace(/\(\)$/, "");
  // With no such sign, it may be a pattern or a usage line, as in `[a][b]`.
  const isName = isDottedName(name) && (code !== undefined || /\.|^[A-Z]\w*[a-z]{2}/.test(name));
  return isName ? crossReference("py:obj", name, children, true) : undefined;
}

/** The text of a node in which a link may start. Zope's markup makes a reference of any `[name]`. */
function textIn(node: TreeNode): string | undefined {
  if (node.type === "text") return node.value;
  const typed = node.type === "crossReference" && node.implicit ? plainText(node) : "";
  return typed.startsWith("[") ? typed : undefined;
}

/** Some spans as one text, from which parts can be taken in order. */
class Run {
  readonly text: string;
  readonly #nodes: readonly TreeNode[];
  readonly #texts: string[];
  /** How much has been taken, and the node in which the rest starts, with its own start. */
  #taken = 0;
  #rank = 0;
  #start = 0;

  constructor(nodes: readonly TreeNode[]) {
    this.#nodes = nodes;
    this.#texts = nodes.map((node) => textIn(node) ?? OTHER_NODE);
    this.text = this.#texts.join("");
  }

  /** The nodes from the end of the last part taken up to an index. */
  take(end: number): TreeNode[] {
    return this.slice(this.#taken, this.#taken = end);
  }

  positionAt(index: number): Position | undefined {
    this.#moveTo(index);
    const { position } = this.#nodes[this.#rank];
    if (!position) return undefined;
    // The start of each line of a text is known only for its first.
    const before = this.text.slice(this.#start, Math.min(index, this.#start + MAX_LOOK_BACK)).split(
      "\n",
    );
    const start = before.length > 1
      ? { ...position.start, line: position.start.line + before.length - 1 }
      : {
        line: position.start.line,
        column: position.start.column + before[0].length,
        offset: position.start.offset + before[0].length,
      };
    return { start, end: { ...start } };
  }

  slice(from: number, to: number): TreeNode[] {
    const part: TreeNode[] = [];
    for (let at = from; at < to; at = this.#start + this.#texts[this.#rank].length) {
      this.#moveTo(at);
      const node = this.#nodes[this.#rank], whole = this.#texts[this.#rank];
      const value = whole.slice(at - this.#start, to - this.#start);
      part.push(
        value === whole ? node : { type: "text", value, position: node.position, plain: true },
      );
    }
    return part;
  }

  #moveTo(index: number): void {
    while (index < this.#start) this.#start -= this.#texts[--this.#rank].length;
    while (index >= this.#start + this.#texts[this.#rank].length) {
      this.#start += this.#texts[this.#rank++].length;
    }
  }
}

const MAX_LOOK_BACK = 10_000;
