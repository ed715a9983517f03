import { quote } from "../../../text/wording.ts";
import type { Point, Position, TreeNode } from "../../tree/nodes.ts";
import { textNode } from "../../tree/build.ts";
import { plainText } from "../../tree/walk.ts";
import { type Line, pointIn } from "./lines.ts";
import {
  EPYTEXT_NESTING_LIMIT,
  type EpytextProblemCode,
  type ProblemListener,
} from "./problems.ts";
import { SYMBOLS } from "./symbols.ts";

/** A pair of braces, and what is between them. */
interface Mark {
  /** The capital before the brace; empty for plain braces. */
  letter: string;
  children: TreeNode[];
  position: Position;
}

/** Why a mark stays as typed. */
interface Fault {
  code: EpytextProblemCode;
  message: string;
  hint: string;
}

const ESCAPES = new Map([["lb", "{"], ["rb", "}"]]);
const BRACE_HINT = "write a lone brace as E{lb} or E{rb}";

function append(nodes: TreeNode[], added: readonly TreeNode[]): void {
  for (const node of added) {
    const last = nodes[nodes.length - 1];
    if (node.type !== "text") nodes.push(node);
    else if (last?.type === "text") last.value += node.value;
    else if (node.value) nodes.push(node);
  }
}

/**
 * Makes code or mathematics of some nodes. Those hold only text, so marks inside them are moved
 * outside.
 */
function setIn(type: "inlineCode" | "inlineMath", nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.map((node) => {
    if (node.type === "text") return { type, value: node.value.replaceAll("\n", " ") };
    if (node.type !== "emphasis" && node.type !== "strong") return node;
    return { ...node, children: setIn(type, node.children) };
  });
}

/** Splits `label <target>`. Without angle brackets, all is the target. */
function splitTarget(children: readonly TreeNode[]): { label: TreeNode[]; target: string } {
  const last = children[children.length - 1];
  const open = last?.type === "text" && last.value.endsWith(">") ? last.value.lastIndexOf("<") : -1;
  if (open < 0 || last.type !== "text") return { label: [], target: plainText(children) };
  const label = children.slice(0, -1);
  append(label, [textNode(last.value.slice(0, open).trimEnd())]);
  return { label, target: last.value.slice(open + 1, -1) };
}

function readAddress({ children, position }: Mark): TreeNode[] | Fault {
  const { label, target } = splitTarget(children);
  const address = target.replace(/\s+/g, "").replace(/^UR[IL]:/, "");
  if (!address) {
    return { code: "bad-link", message: "the link has no address", hint: "write U{address}" };
  }
  let url = address;
  if (/^[^/:@]+@[^/:@]+$/.test(address)) url = `mailto:${address}`;
  else if (!/^(?:[a-z][\w+.-]*:|[./#])/i.test(address)) url = `http://${address}`;
  return [{
    type: "link",
    url,
    children: label.length > 0 ? label : [textNode(address)],
    position,
  }];
}

function readName({ children, position }: Mark): TreeNode[] | Fault {
  const { label, target: typed } = splitTarget(children);
  const target = typed.replace(/\s+/g, "").replace(/\(.*/, "");
  if (!/^[\p{L}_.][\p{L}\p{N}_.]*$/u.test(target)) {
    const message = `${quote(typed)} is not a Python name`;
    return {
      code: "bad-link",
      message,
      hint: "write L{name} or L{text <name>}, or C{...} for code",
    };
  }
  const titled = label.length > 0;
  const shown = titled ? label : setIn("inlineCode", [textNode(typed)]);
  return [{ type: "crossReference", role: "py:obj", target, titled, children: shown, position }];
}

function readCharacter({ letter, children }: Mark): TreeNode[] | Fault {
  const name = plainText(children);
  const single = name.length === 1 ? name : undefined;
  const character = letter === "S" ? SYMBOLS.get(name) : ESCAPES.get(name) ?? single;
  if (character) return [textNode(character)];
  const message = `there is no ${letter === "S" ? "symbol" : "escape"} ${quote(name)}`;
  return { code: "unknown-escape", message, hint: "write E{lb}, E{rb}, E{.} or such as S{alpha}" };
}

const MARKS: Record<string, (mark: Mark) => TreeNode[] | Fault> = {
  "": asTyped,
  B: ({ children, position }) => [{ type: "strong", children, position }],
  I: ({ children, position }) => [{ type: "emphasis", children, position }],
  X: ({ children, position }) => [{ type: "emphasis", children, position }],
  C: ({ children }) => setIn("inlineCode", children),
  M: ({ children }) => setIn("inlineMath", children),
  // A graph can't be drawn, so what it asks for is shown.
  G: ({ children }) => setIn("inlineCode", children),
  U: readAddress,
  L: readName,
  E: readCharacter,
  S: readCharacter,
};

function asTyped({ letter, children }: Mark): TreeNode[] {
  return [textNode(`${letter}{`), ...children, textNode("}")];
}

function closeMark(mark: Mark, report: ProblemListener): TreeNode[] {
  const result = MARKS[mark.letter]?.(mark) ?? {
    code: "unknown-mark",
    message: `there is no mark ${quote(`${mark.letter}{`)}`,
    hint: BRACE_HINT,
  };
  if (Array.isArray(result)) return result;
  const { line, column } = mark.position.start;
  report({ ...result, line, column });
  return asTyped(mark);
}

/** Parses the brace marks in the lines of one paragraph. */
export function parseInline(lines: readonly Line[], report: ProblemListener): TreeNode[] {
  const spans: TreeNode[] = [];
  const open: Mark[] = [];
  let tooDeep = 0;
  const add = (nodes: TreeNode[]) => append(open[open.length - 1]?.children ?? spans, nodes);

  function unbalanced(message: string, { line, column }: Point): void {
    report({ code: "unbalanced-brace", message, hint: BRACE_HINT, line, column });
  }

  function takeBrace(brace: string, start: Point, end: Point): void {
    if (brace !== "}" && open.length < EPYTEXT_NESTING_LIMIT) {
      open.push({ letter: brace.slice(0, -1), children: [], position: { start, end } });
    } else if (brace === "}" && tooDeep === 0 && open.length > 0) {
      const mark = open.pop()!;
      mark.position.end = end;
      add(closeMark(mark, report));
    } else {
      if (open.length === 0) unbalanced("'}' closes nothing", start);
      else tooDeep += brace === "}" ? -1 : 1;
      add([textNode(brace)]);
    }
  }

  for (const line of lines) {
    if (line !== lines[0]) add([textNode("\n")]);
    let done = 0;
    for (const { 0: brace, index = 0 } of line.text.matchAll(/[A-Z]?\{|\}/g)) {
      add([textNode(line.text.slice(done, index))]);
      done = index + brace.length;
      takeBrace(brace, pointIn(line, index), pointIn(line, done));
    }
    add([textNode(line.text.slice(done))]);
  }
  for (const { letter, children, position } of open) {
    unbalanced(`${quote(`${letter}{`)} is never closed`, position.start);
    append(spans, [textNode(`${letter}{`), ...children]);
  }
  return spans;
}
