// Which construct a line starts. Its first character rules out all but a few.

import type { Context } from "../model/context.ts";
import { EPILOG, PROLOG } from "../model/document.ts";
import { type Block, blockOf, readLines } from "../model/lines.ts";
import { fieldMarkerLength } from "../model/names.ts";
import { Cursor, type Grammar, type Reader } from "./blocks/cursor.ts";
import {
  isOptionItem,
  readDefinitionList,
  readFieldList,
  readOptionList,
} from "./blocks/descriptions.ts";
import { splitParts } from "./blocks/directive_parts.ts";
import { EXPLICIT_START, readExplicit } from "./blocks/explicit.ts";
import { enumeratorAt, readBulletList, readNumberedList } from "./blocks/lists.ts";
import { readDoctest, readParagraph } from "./blocks/paragraphs.ts";
import { readBlockQuote, readLineBlock } from "./blocks/quotes.ts";
import {
  isRule,
  isUnderlined,
  readFromRule,
  readUnderlinedTitle,
  startsWithRule,
} from "./blocks/sections.ts";
import { parseInline } from "./inline/inline.ts";
import { GRID_BORDER, readGridTable } from "./tables/grid.ts";
import { readSimpleTable, SIMPLE_TOP } from "./tables/simple.ts";

interface Construct {
  /** The characters that it can start with. */
  first: string;
  starts(text: string, cursor: Cursor, at: number): boolean;
  read: Reader;
}

/** The constructs that start with a sign, in the order in which they are tried. */
const CONSTRUCTS: readonly Construct[] = [
  { first: "-+*•‣⁃", starts: (text) => (text[1] ?? " ") === " ", read: readBulletList },
  { first: ":", starts: (text) => fieldMarkerLength(text) > 0, read: readFieldList },
  { first: "-+/", starts: (_, cursor, at) => isOptionItem(cursor, at), read: readOptionList },
  { first: ">", starts: (text) => /^>>>(?: |$)/.test(text), read: readDoctest },
  { first: "|", starts: (text) => (text[1] ?? " ") === " ", read: readLineBlock },
  { first: "+", starts: (text) => GRID_BORDER.test(text), read: readGridTable },
  { first: "=", starts: (text) => SIMPLE_TOP.test(text), read: readSimpleTable },
  { first: "._", starts: (text) => EXPLICIT_START.test(text), read: readExplicit },
];

const NONE: readonly Construct[] = [];
const BY_FIRST = new Map<string, Construct[]>();
for (const construct of CONSTRUCTS) {
  for (const sign of construct.first) BY_FIRST.set(sign, [...BY_FIRST.get(sign) ?? [], construct]);
}

function readerAt(cursor: Cursor, at: number): Reader {
  if (cursor.isIndented(at)) return readBlockQuote;
  const { text } = cursor.lines[at];
  for (const { starts, read } of BY_FIRST.get(text[0]) ?? NONE) {
    if (starts(text, cursor, at)) return read;
  }
  if (enumeratorAt(cursor, at)) return readNumberedList;
  if (isRule(text) && startsWithRule(cursor, at)) return readFromRule;
  if (cursor.isIndented(at + 1)) return readDefinitionList;
  return isUnderlined(cursor, at) ? readUnderlinedTitle : readParagraph;
}

function readDocument(context: Context, block: Block): void {
  const { document, flow } = context;
  function readSetting(text: string | undefined, source: string): void {
    if (!text) return;
    document.addFile(source, text);
    context.blocks(blockOf(readLines(text, source)), flow);
  }
  readSetting(document.settings.prolog, PROLOG);
  context.blocks(block, flow);
  readSetting(document.settings.epilog, EPILOG);
}

/** reStructuredText, for a whole document or for part of one in another dialect. */
export const RST: Grammar = {
  name: "rst",
  splitLines: readLines,
  readBlocks: (parent, block, flow) => new Cursor(parent, RST, block, flow).readAll(),
  readDocument,
  readInline: ({ document }, lines) => parseInline(document, lines),
  splitDirective: splitParts,
  readerAt,
};
