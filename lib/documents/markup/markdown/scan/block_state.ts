// What our block rules share, on top of markdown-it's state.

import type { StateBlock } from "../library.ts";
import type { Environment, Token } from "./tokens.ts";

export type BlockState = Omit<StateBlock, "env" | "push" | "tokens"> & {
  readonly env: Environment;
  readonly tokens: Token[];
  /** Where the block being read starts, as a token's `start` counts it. */
  blockStart: number;
  /** For each closing mark, the last search for it: up to which line none was found. */
  readonly unclosed: Map<string, number>;
  push(type: string, tag: string, nesting: number): Token;
};

/** One attempt to read a block. */
export interface BlockStart {
  readonly state: BlockState;
  readonly line: number;
  /** The line at which the enclosing block ends, at the latest. */
  readonly endLine: number;
  /** The line without its indentation. */
  readonly text: string;
  /** Whether it is only asked if a block starts here, which would end the paragraph above. */
  readonly silent: boolean;
}

/** Returns whether a block starts here. Unless `silent`, it adds tokens and moves `state.line`. */
export type BlockRule = (start: BlockStart) => boolean;

/** Text that is indented by this much is code. */
export const CODE_INDENT = 4;

export function textAt(state: BlockState, line: number): string {
  return state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
}

/** Ends a rule that found a block with no children, which reaches to the line before `end`. */
export function leaf(start: BlockStart, type: string, end: number, fields: Partial<Token>): true {
  if (start.silent) return true;
  Object.assign(start.state.push(type, "", 0), fields).map = [start.line, start.state.line = end];
  return true;
}

/** The first line below the start that closes the block, or else the one after its container ends. */
export function closingLine(
  { state, line, endLine }: BlockStart,
  closes: (text: string, line: number) => boolean,
): { end: number; isClosed: boolean } {
  let end = line + 1;
  for (; end < endLine; end++) {
    if (state.isEmpty(end)) continue;
    if (state.sCount[end] < state.blkIndent && state.sCount[end] >= 0) break;
    if (closes(textAt(state, end), end)) return { end, isClosed: true };
  }
  return { end, isClosed: false };
}

/** The first line below the start that has `mark`. A failed search is not repeated. */
export function lineWith(start: BlockStart, mark: string): number | undefined {
  const { unclosed, level } = start.state, key = `${level} ${mark}`;
  if (start.line < (unclosed.get(key) ?? 0)) return undefined;
  const { end, isClosed } = closingLine(start, (text) => text.includes(mark));
  if (isClosed) return end;
  unclosed.set(key, end);
  return undefined;
}

/**
 * Ends a rule that found a block of other blocks, like a list's item. They start after the first
 * `markerLength` characters, and go on while lines are indented to the column `indent`.
 */
export function container(
  { state, line, endLine, text, silent }: BlockStart,
  type: string,
  markerLength: number,
  indent: number,
  fields: Partial<Token>,
): true {
  if (silent) return true;
  const opening = Object.assign(state.push(type, "", 1), fields);
  const { blkIndent, tight, bMarks, tShift, sCount } = state;
  const [begin, shift, column] = [bMarks[line], tShift[line], sCount[line]];
  // The first line is made to start after the marker, and to count as indented like the others.
  [bMarks[line], tShift[line], sCount[line]] = [begin + shift + markerLength, 0, indent];
  state.blkIndent = indent;
  const first = markerLength < text.length ? line : line + 1;
  state.line = first;
  state.md.block.tokenize(state as unknown as StateBlock, first, endLine);
  state.line = Math.min(Math.max(state.line, line + 1), endLine);
  [bMarks[line], tShift[line], sCount[line]] = [begin, shift, column];
  Object.assign(state, { blkIndent, tight });
  state.push("close", "", -1);
  opening.map = [line, state.line];
  return true;
}
