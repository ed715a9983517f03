import { readAssignment, readExportChange, unpackedNames } from "./assignments.ts";
import { commentAbove, commentAfter, readDocstring } from "./docstrings.ts";
import { guardOf } from "./guards.ts";
import { readClassHeader, readFunctionHeader } from "./headers.ts";
import { readImports } from "./imports.ts";
import { LIMITS, MAX_BLOCK_DEPTH } from "./limits.ts";
import { END_OF_TEXT, LogicalLines } from "./lines.ts";
import type { Documented, Guard, Member, PythonModule, Statement } from "./model.ts";
import type { SourceText } from "./source.ts";
import { checkNeighbours } from "./syntax.ts";
import { indexOfOperator, splitAt, textOf, type Token, tokenize } from "./tokens.ts";
import type { Container } from "./walk.ts";

/** A run of statements at one indent. */
interface Block {
  /** What its definitions become members of. */
  owner: Container;
  /** In a class's `__init__`, what the names of its attributes start with, such as `self.`. */
  instance: string | undefined;
  guard: Guard | undefined;
  depth: number;
  /** Whether its statements are the cases of a `match`. */
  holdsCases: boolean;
  /** The definitions that the next statement would document, if it is a string. */
  documentable: Documented[];
  /** The decorators read for the next definition. */
  decorators: string[];
}

const BLOCK_WORDS = new Set("if elif else for while try except finally with".split(" "));

/** Reads the statements of a file into its module. */
export class BlockReader {
  readonly #source: SourceText;
  readonly #lines: LogicalLines;
  readonly #module: PythonModule;

  constructor(source: SourceText, module: PythonModule) {
    this.#source = source;
    this.#lines = new LogicalLines(source);
    this.#module = module;
  }

  /** The offset of the statement being read. */
  get offset(): number {
    return this.#lines.start;
  }

  read(): void {
    this.#lines.advance();
    this.#readLines(bodyOf(this.#module, 0), END_OF_TEXT);
  }

  /** Reads the lines that are indented further than `outerIndent`, as far as they matter. */
  #readLines(block: Block, outerIndent: number): void {
    const lines = this.#lines;
    while (lines.indent > outerIndent) {
      if (isSkimmed(block) && !this.#mayBeDocstring(block)) return lines.skipBlock(outerIndent);
      const tokens = lines.tooDeep ? [] : tokenize(this.#source, lines.start, lines.end);
      if (tokens.length > 0 && isHeader(tokens, block)) this.#readCompound(tokens, block);
      else {
        this.#readSimpleStatements(tokens, block, true);
        lines.advance();
      }
    }
    this.#dropDecorators(block);
  }

  #mayBeDocstring(block: Block): boolean {
    const { start } = this.#lines;
    return block.documentable.length > 0 &&
      /^(?:[uUrR]*['"]|\()/.test(this.#source.text.slice(start, start + 3));
  }

  #readCompound(tokens: Token[], block: Block): void {
    const lines = this.#lines;
    const { indent } = lines;
    const colon = indexOfOperator(tokens, ":");
    const header = colon < 0 ? tokens : tokens.slice(0, colon);
    const inner = this.#openBlock(header, block);
    if (colon < 0) this.#source.report(lines.end, "expected ':' at the end of this line");
    const isOneLine = colon >= 0 && colon + 1 < tokens.length;
    block.documentable = [];

    if (inner !== undefined && isOneLine) {
      this.#readSimpleStatements(tokens.slice(colon + 1), inner, false);
    }
    lines.advance();
    if (inner === undefined) lines.skipBlock(indent);
    else if (inner.depth <= MAX_BLOCK_DEPTH) this.#readLines(inner, indent);
    else if (lines.indent > indent) {
      this.#source.report(lines.start, LIMITS.blocks, "limit");
      lines.skipBlock(indent);
    }
  }

  /** Records what a header defines. Gives the block that it opens, unless that is to be skipped. */
  #openBlock(header: Token[], outer: Block): Block | undefined {
    const word = header[header[0].text === "async" ? 1 : 0].text;
    if (word === "def" || word === "class") return this.#openDefinition(word, header, outer);
    this.#dropDecorators(outer);
    const test = header.slice(1);
    if (word === "if" || word === "elif" || word === "while") {
      checkNeighbours(this.#source, test);
      if (test.length === 0) this.#source.report(header[0].end, `expected a test after '${word}'`);
    }
    return {
      ...bodyOf(outer.owner, outer.depth + 1),
      instance: outer.instance,
      guard: guardOf(word, textOf(this.#source, test) ?? "", outer.guard),
      holdsCases: word === "match",
      documentable: [],
    };
  }

  #openDefinition(word: string, header: Token[], outer: Block): Block | undefined {
    const decorators = outer.decorators.splice(0);
    if (outer.owner.kind === "function") return undefined;
    const found = (word === "def" ? readFunctionHeader : readClassHeader)(this.#source, header);
    if (found === undefined) return undefined;
    if (decorators.length > 0) found.decorators = decorators;
    this.#source.countRecord(0);
    addMember(outer, found);

    const body = bodyOf(found, outer.depth + 1);
    if (found.kind === "function" && found.name === "__init__" && outer.owner.kind === "class") {
      const first = found.parameters?.[0];
      if (first?.kind === "ordinary" || first?.kind === "positional-only") {
        body.instance = first.name + ".";
      }
    }
    return body;
  }

  #dropDecorators(block: Block): void {
    if (block.decorators.length === 0) return;
    block.decorators.length = 0;
    this.#source.report(this.#lines.start, "expected 'def' or 'class' after a decorator");
  }

  #readSimpleStatements(tokens: Token[], block: Block, startLine: boolean): void {
    const source = this.#source, lines = this.#lines;
    if (tokens.length > 1 && tokens[0].text === "@") {
      checkNeighbours(source, tokens.slice(1));
      source.countRecord(0);
      block.decorators.push(textOf(source, tokens.slice(1))!);
      return;
    }
    this.#dropDecorators(block);
    const statements = splitAt(tokens, ";").filter((statement) => statement.length > 0);
    for (const statement of statements) {
      if (readDocstring(source, statement, block.documentable)) continue;
      block.documentable = [];
      if (isSkimmed(block) || this.#readBookkeeping(statement, block)) continue;
      const attributes = readAssignment(source, statement)
        .filter(({ name }) => block.instance === undefined || isDirectlyIn(block.instance, name));
      if (attributes.length === 0) continue;

      const isFirst = startLine && statement === statements[0];
      const isLast = statement === statements[statements.length - 1];
      const comment = (isLast ? commentAfter(source, lines.end, lines.stop) : undefined) ??
        (isFirst ? commentAbove(source, lines.start, lines.previousStop) : undefined);
      for (const attribute of attributes) {
        if (comment !== undefined) {
          source.countRecord(comment.text.length);
          attribute.comment = comment;
        }
        addMember(block, attribute);
      }
      block.documentable = attributes;
    }
  }

  /** Records imports, and a module's `del` and `__all__`. True if the statement defines nothing else. */
  #readBookkeeping(tokens: Token[], block: Block): boolean {
    const source = this.#source, module = this.#module;
    const word = tokens[0].text;
    const { owner } = block;
    if (word === "import" || word === "from") {
      if (owner.kind === "function") return true;
      for (const found of readImports(source, tokens)) {
        (owner.imports ??= []).push(guarded(found, block));
      }
      return true;
    }
    if (owner !== module) return false;
    if (word === "del") {
      const line = source.lineAt(tokens[0].start);
      for (const name of unpackedNames(source, tokens.slice(1))) {
        source.countRecord(0);
        (module.deletions ??= []).push(guarded({ name, line }, block));
      }
    } else if (word === "__all__") {
      const change = readExportChange(source, tokens);
      source.countRecord(0);
      if (change !== undefined) (module.exports ??= []).push(guarded(change, block));
    }
    return false;
  }
}

function bodyOf(owner: Container, depth: number): Block {
  return {
    owner,
    instance: undefined,
    guard: undefined,
    depth,
    holdsCases: false,
    documentable: [owner],
    decorators: [],
  };
}

/** Whether only a block's docstrings are wanted. */
function isSkimmed(block: Block): boolean {
  return block.owner.kind === "function" && block.instance === undefined;
}

/** Whether a line opens a block. `match`, `case` and, in Python 2, `async` can also be names. */
function isHeader(tokens: Token[], block: Block): boolean {
  const word = tokens[0].text;
  if (word === "async") return ["def", "for", "with"].includes(tokens[1]?.text);
  if (word === "match") return tokens[tokens.length - 1].text === ":";
  if (word === "case") return block.holdsCases;
  return word === "def" || word === "class" || BLOCK_WORDS.has(word);
}

function isDirectlyIn(instance: string, name: string): boolean {
  return name.startsWith(instance) && !name.includes(".", instance.length);
}

function guarded<T extends Statement>(statement: T, block: Block): T {
  if (block.guard !== undefined) statement.guard = block.guard;
  return statement;
}

function addMember(block: Block, member: Member): void {
  const members: Member[] = block.owner.members ??= [];
  members.push(guarded(member, block));
}
