// The rules for all blocks that CommonMark lacks, but for tables.

import { MAX_DEPTH } from "../../model/limits.ts";
import { fieldMarkerLength } from "../../model/names.ts";
import { readAttributes } from "../attributes.ts";
import type { Feature } from "../syntax.ts";
import {
  type BlockRule,
  type BlockStart,
  type BlockState,
  closingLine,
  CODE_INDENT,
  container,
  leaf,
  lineWith,
  textAt,
} from "./block_state.ts";

/** A list and its item are a level each. */
export const MAX_LEVEL = 2 * MAX_DEPTH;

/** For each first character, the rules to try and the feature that each needs. */
const RULES: Readonly<Record<string, readonly [Feature, BlockRule][]>> = {
  "[": [["footnote", footnote]],
  "$": [["dollarmath", displayMath]],
  "\\": [["amsmath", mathEnvironment]],
  "(": [["myst", label]],
  "%": [["vaultComment", vaultComment], ["comment", comment]],
  "+": [["comment", blockBreak]],
  ":": [["colon_fence", colonFence], ["deflist", definition], ["fieldlist", field]],
  "~": [["deflist", definition]],
  "{": [["attrs_block", attributes], ["notes", templateCode]],
  "!": [["notes", admonition]],
  "?": [["notes", admonition]],
  "=": [["notes", tab]],
};
const BY_CODE = Array.from({ length: 128 }, (_, code) => RULES[String.fromCharCode(code)]);

/** The one rule that markdown-it is given, before its own. It also notes where each block starts. */
export function readExtension(
  state: BlockState,
  line: number,
  endLine: number,
  silent: boolean,
): boolean {
  const at = state.bMarks[line] + state.tShift[line];
  if (!silent) {
    state.blockStart = state.eMarks[line] - at;
    if (state.level >= MAX_LEVEL) return tooDeep({ state, line, endLine, text: "", silent });
  }
  const code = state.src.charCodeAt(at), rules = code < 128 ? BY_CODE[code] : undefined;
  if (!rules || state.sCount[line] - state.blkIndent >= CODE_INDENT) return false;
  const start = { state, line, endLine, text: textAt(state, line), silent };
  return rules.some(([feature, rule]) => state.env.features.has(feature) && rule(start));
}

/** markdown-it would drop what lies too deep. */
function tooDeep(start: BlockStart): boolean {
  return leaf(start, "too_deep", closingLine(start, () => false).end, {});
}

function footnote(start: BlockStart): boolean {
  const marker = /^\[\^([^\s[\]]{1,200})\]:[ \t]*/.exec(start.text);
  const indent = start.state.blkIndent + CODE_INDENT;
  return !!marker && container(start, "footnote", marker[0].length, indent, { info: marker[1] });
}

function linesOf({ state, line }: BlockStart, end: number): string {
  return state.getLines(line, end, state.sCount[line], false).trim();
}

function displayMath(start: BlockStart): boolean {
  const { state, line, text } = start, { myst } = state.env;
  if (!text.startsWith("$$") || (start.silent && !myst && text.trim() !== "$$")) return false;
  const last = text.includes("$$", 2) ? line : lineWith(start, "$$");
  if (last === undefined) return false;
  const lastText = textAt(state, last);
  const after = lastText.slice(lastText.indexOf("$$", last === line ? 2 : 0) + 2).trim();
  const label = myst?.dmath_allow_labels === false
    ? undefined
    : /^\(([^()\s]+)\)$/.exec(after)?.[1];
  if (after !== "" && label === undefined) return false;
  const typed = linesOf(start, last + 1);
  const content = typed.slice(2, typed.indexOf("$$", 2)).trim();
  return content !== "" && leaf(start, "math", last + 1, { content, info: label ?? "" });
}

const ENVIRONMENT =
  /^\\begin\{((?:equation|multline|gather|align|alignat|flalign|eqnarray|[pbBvV]?matrix)\*?)\}/;

function mathEnvironment(start: BlockStart): boolean {
  const name = ENVIRONMENT.exec(start.text)?.[1];
  if (!name) return false;
  const ending = `\\end{${name}}`;
  const last = start.text.includes(ending) ? start.line : lineWith(start, ending);
  return last !== undefined && leaf(start, "math", last + 1, { content: linesOf(start, last + 1) });
}

function label(start: BlockStart): boolean {
  const name = /^\(([^()]{1,200})\)=\s*$/.exec(start.text)?.[1].trim();
  return !!name && leaf(start, "label", start.line + 1, { content: name });
}

function comment(start: BlockStart): boolean {
  const { state, line, endLine } = start;
  if (start.silent) return state.env.myst !== undefined;
  const rows: string[] = [];
  for (let at = line; at < endLine && textAt(state, at)[0] === "%"; at++) {
    rows.push(textAt(state, at).slice(1).trim());
  }
  return leaf(start, "comment", line + rows.length, { content: rows.join("\n") });
}

function vaultComment(start: BlockStart): boolean {
  if (!start.text.startsWith("%%") || start.text.includes("%%", 2)) return false;
  const last = lineWith(start, "%%");
  if (last === undefined || !textAt(start.state, last).trimEnd().endsWith("%%")) return false;
  return leaf(start, "comment", last + 1, {
    content: linesOf(start, last + 1).slice(2, -2).trim(),
  });
}

/** `+++` parts the cells of a notebook, and shows nothing. */
function blockBreak(start: BlockStart): boolean {
  if (!start.text.startsWith("+++")) return false;
  return leaf(start, "comment", start.line + 1, { content: start.text.replace(/^\++/, "").trim() });
}

function colonFence(start: BlockStart): boolean {
  const { state, line, text } = start;
  const markup = /^:{3,}/.exec(text)?.[0];
  if (!markup) return false;
  const info = text.slice(markup.length);
  // Elsewhere, `::: pkg.module` is an instruction to another tool, and has no end.
  if (
    !state.env.myst &&
    !/^ ?\{[a-z]|^ ?(?:note|tip|info|warning|danger|caution|important)\b/.test(info)
  ) return false;
  if (start.silent) return true;
  const { end, isClosed } = closingLine(
    start,
    (text, at) =>
      text.startsWith(markup) && /^:+\s*$/.test(text) &&
      state.sCount[at] - state.blkIndent < CODE_INDENT,
  );
  const content = state.getLines(line + 1, end, state.sCount[line], true);
  return leaf(start, "fence", isClosed ? end + 1 : end, { markup, info, content });
}

/** `: text` below a paragraph of one line, which is its term, or below another definition. */
function definition(start: BlockStart): boolean {
  const { state, line, text } = start;
  const marker = /^[:~][ \t]+(?=\S)/.exec(text);
  if (!marker || (text[0] === "~" && !state.env.myst)) return false;
  if (start.silent) return state.line === line - 1 || state.sCount[line] < state.blkIndent;
  const last = state.tokens.at(-1), term = state.tokens.at(-2)?.map;
  const followsTerm = last?.type === "paragraph_close" && term![1] - term![0] === 1 &&
    line - term![1] <= 1;
  if (!followsTerm && last?.info !== "definition") return false;
  const width = marker[0].includes("\t") ? CODE_INDENT : Math.min(marker[0].length, CODE_INDENT);
  const indent = Math.min(state.sCount[line] + width, indentBelow(start) ?? Infinity);
  container(start, "definition", marker[0].length, indent, {});
  state.tokens.at(-1)!.info = "definition";
  return true;
}

/** The indentation of the next line that has text, if it is deeper than this one's. */
function indentBelow({ state, line, endLine }: BlockStart): number | undefined {
  const next = state.skipEmptyLines(line + 1);
  return next < endLine && state.sCount[next] > state.sCount[line] ? state.sCount[next] : undefined;
}

function field(start: BlockStart): boolean {
  const { state, line, text } = start;
  const length = fieldMarkerLength(text);
  if (length === 0) return false;
  if (start.silent) return state.sCount[line] < state.blkIndent;
  const body = text.length - text.slice(length).trimStart().length;
  const indent = indentBelow(start) ?? state.sCount[line] + 1;
  return container(start, "field", body, indent, { content: text.slice(1, length - 1) });
}

function attributes(start: BlockStart): boolean {
  const found = !start.silent && readAttributes(start.text, 0);
  if (!found || start.text.slice(found[1]).trim() !== "") return false;
  return leaf(start, "attributes", start.line + 1, { attributes: found[0] });
}

const CODE_TAG = /^\{(\{<|%-?) ?((?:highlight|code|mermaid)[\w-]{0,20})(?: .*)?[>%]\}\}?\s*$/;

/** What lies between a template's tags for code is no Markdown, so it stays as typed with them. */
function templateCode(start: BlockStart): boolean {
  const [, opening, name] = CODE_TAG.exec(start.text) ?? [];
  if (!name || /\/ ?>\}\}\s*$/.test(start.text)) return false;
  const last = lineWith(start, (opening === "{<" ? "/" : "end") + name);
  if (last === undefined) return false;
  return leaf(start, "code_block", last + 1, { content: `${linesOf(start, last + 1)}\n` });
}

/** MkDocs' `!!! note "Title"`, or `???` for one that folds, above indented blocks. */
function admonition(start: BlockStart): boolean {
  const { state, line, text } = start;
  const found = /^(!!!|\?\?\?\+?) ?([a-z][\w-]*)(?: inline)?(?: end)?(?: +(".*"))?$/i.exec(
    text.trimEnd(),
  );
  if (!found) return false;
  const [, markup, info, content = ""] = found;
  const indent = indentBelow(start) ?? state.sCount[line] + CODE_INDENT;
  const deepest = state.sCount[line] + CODE_INDENT;
  return container(start, "admonition", text.length, Math.min(indent, deepest), {
    markup,
    info,
    content,
  });
}

/** MkDocs' `=== "Title"`, above indented blocks. */
function tab(start: BlockStart): boolean {
  const content = /^===[+!]? +(".+")$/.exec(start.text.trimEnd())?.[1];
  const indent = start.state.sCount[start.line] + CODE_INDENT;
  return !!content && container(start, "tab", start.text.length, indent, { content });
}
