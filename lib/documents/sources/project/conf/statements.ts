// Cuts Python source into statements, each with the block that it heads.
import { MAX_BLOCK_DEPTH, pastLimit } from "../../../python/read/limits.ts";
import { END_OF_TEXT, LogicalLines } from "../../../python/read/lines.ts";
import type { SourceText } from "../../../python/read/source.ts";
import { indexOfOperator, splitAt, type Token, tokenize } from "../../../python/read/tokens.ts";
import type { Budget } from "./context.ts";

export interface Statement {
  /** A simple statement, or a block's header without its colon. */
  tokens: Token[];
  line: number;
  body?: Statement[];
}

const HEADER = /^(?:async|def|class|if|elif|else|for|while|try|except|finally|with)$/;

/** Adds a file's statements to a list, so that those before a limit was met are kept. */
export function readStatements(source: SourceText, into: Statement[], budget: Budget): void {
  const lines = new LogicalLines(source);
  function readBlock(outerIndent: number, block: Statement[], depth: number): void {
    if (depth > MAX_BLOCK_DEPTH) throw pastLimit("blocks");
    while (lines.indent > outerIndent) {
      const { indent, start, end, tooDeep } = lines, line = source.lineAt(start);
      const tokens = tooDeep ? [] : tokenize(source, start, end);
      budget.step(tokens.length);
      lines.advance();
      const colon = HEADER.test(tokens[0]?.text ?? "") ? indexOfOperator(tokens, ":") : -1;
      const simple = splitAt(tokens.slice(colon + 1), ";").filter((one) => one.length > 0)
        .map((one) => ({ tokens: one, line }));
      if (colon >= 0) block.push({ tokens: tokens.slice(0, colon), line, body: simple });
      else for (const statement of simple) block.push(statement);
      if (tokens[0]?.text === "class") lines.skipBlock(indent);
      // The body of an unknown header, such as `match`, is read and dropped.
      else if (tokens.at(-1)?.text === ":") readBlock(indent, colon >= 0 ? simple : [], depth + 1);
    }
  }
  lines.advance();
  readBlock(END_OF_TEXT, into, 0);
}
