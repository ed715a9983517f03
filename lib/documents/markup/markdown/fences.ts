// Fenced blocks: code, mathematics, MyST's directives and its containers.

import type { CodeNode, Position, TreeNode } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { faultyBlock, placedText } from "../model/leaves.ts";
import { copyOf, type Line } from "../model/lines.ts";
import { classNames } from "../model/names.ts";
import {
  type Attributes,
  mergeAttributes,
  readAttributes,
  readBareAttributes,
} from "./attributes.ts";
import { makeCallout } from "./callouts.ts";
import { runFence } from "./directives.ts";
import { contentLines, madeLines, partOf, restOf, typedText } from "./lines.ts";
import type { Reading } from "./reading.ts";
import type { Token } from "./scan/tokens.ts";

/** A block's token, with the lines that it was cut from. */
export interface TypedBlock {
  token: Token;
  lines: readonly Line[];
  position: Position;
  attributes: Attributes | undefined;
}

const DIRECTIVE = /^\s*\{([^\s{}.#=][^\s{}=,]*)\}/;

export function readFence(reading: Reading, context: Context, block: TypedBlock): TreeNode[] {
  const { token: { info, markup, content, map }, lines, position } = block;
  const { myst } = reading.env;
  const [, braced] = reading.has("myst") && DIRECTIVE.exec(info) || [];
  const [lead, word] = /^\s*(\S*)/.exec(info)!;
  const name = braced ?? (myst?.fence_as_directive?.includes(word) ? word : undefined);
  if (name === undefined && markup[0] !== ":") return [code(reading, context, block)];

  const head = lines[map![0]];
  const infoStart = head.text.length - info.trimEnd().length;
  const rest = restOf(head, infoStart + (braced ? info.indexOf("}") + 1 : lead.length));
  const body = contentLines(content, lines, map![0] + 1);
  if (name !== undefined) {
    const below = braced ? body : [...asOptions(block.attributes, head), ...body];
    return runFence(reading, context, name.toLowerCase(), [rest, ...below], position) ??
      [faultyBlock(
        typedText({ lines: [restOf(head, infoStart - markup.length)], margin: 0 }) + content +
          markup,
        position,
      )];
  }
  const children = context.blocks({ lines: body, margin: 0 });
  if (myst) {
    const classes = classNames(info).filter((name) => name !== "");
    return [{
      type: "container",
      kind: "container",
      ...classes.length > 0 && { classes },
      children,
      position,
    }];
  }
  const callout = makeCallout(
    /\w+/.exec(word)![0],
    rest.text ? context.inline([rest]) : [],
    undefined,
    position,
  );
  callout.children = callout.children.concat(children);
  return [callout];
}

/** The attributes above a fence that is read as a directive are its options. */
function asOptions(attributes: Attributes | undefined, head: Line): Line[] {
  const rows = [...attributes?.values ?? []].map(([name, value]) => `:${name}: ${value}\n`);
  return madeLines(`${rows.join("")}\n`, head, 0);
}

function code(
  reading: Reading,
  { document }: Context,
  { token, position, attributes }: TypedBlock,
): TreeNode {
  const value = token.content.endsWith("\n") ? token.content.slice(0, -1) : token.content;
  const info = token.info === "" ? "" : reading.scanner.unescape(token.info).trim();
  const { myst } = reading.env;
  let [lang] = /^\S*/.exec(info)!;
  if (!myst && /[{=]/.test(info)) {
    // MkDocs, Hugo and Pandoc put attributes after the language, or in its place.
    [lang] = /^[^\s{]*/.exec(info)!;
    const rest = info.slice(lang.length).trimStart();
    const [own] = readAttributes(rest, 0) ?? readBareAttributes(rest, 0);
    lang ||= own.classes[0] ?? /^\{(\w+)/.exec(rest)?.[1] ?? "";
    attributes = mergeAttributes(attributes, { classes: [], values: own.values });
  }
  if (lang === "math" && !myst) return { type: "math", value, position };
  const node: CodeNode = { type: "code", value, position };
  if (/^[ \t]/.test(value)) node.indented = true;
  if (lang || document.language) node.lang = lang || document.language;
  if (myst?.number_code_blocks?.includes(lang)) node.firstLine = 1;
  return attributes ? withAttributes(node, attributes.values) : node;
}

function withAttributes(node: CodeNode, values: ReadonlyMap<string, string>): TreeNode {
  const first = parseInt(values.get("lineno-start") ?? values.get("linenums") ?? "");
  if (first >= 0) node.firstLine = first;
  const ranges = (values.get("emphasize-lines") ?? values.get("hl_lines"))?.match(/\d+(?:-\d+)?/g);
  if (ranges) {
    const bounds = ranges.map((range) => range.split("-").map(Number));
    node.emphasizedLines = node.value.split("\n").map((_, rank) => rank + 1)
      .filter((line) =>
        bounds.slice(0, MAX_RANGES).some(([from, to = from]) => line >= from && line <= to)
      );
  }
  const title = values.get("title") ?? values.get("file") ?? values.get("filename");
  if (!title) return node;
  const place = (): Position => copyOf(node.position!);
  const caption: TreeNode = {
    type: "caption",
    children: [placedText(title, place())],
    position: place(),
  };
  return { type: "container", kind: "container", children: [caption, node], position: place() };
}

const MAX_RANGES = 100;

/** Mathematics on lines of its own. With a label, it is what the `math` directive makes. */
export function readMath(
  reading: Reading,
  context: Context,
  { token, lines, position }: TypedBlock,
): TreeNode[] {
  const plain: TreeNode[] = [{ type: "math", value: token.content, position }];
  if (token.info === "") return plain;
  const head = lines[token.map![0]];
  const body = madeLines(
    `:label: ${token.info}\n\n${token.content.replace(/\n\s*\n/g, "\n")}`,
    head,
    0,
  );
  return runFence(reading, context, "math", [partOf(head, "", 0), ...body], position) ?? plain;
}
