// Directives that make a table, or give one a title.

import { counted } from "../../../text/wording.ts";
import type { NodeOf, TableCellNode, TableRowNode, TreeNode } from "../../tree/nodes.ts";
import type { Directives, Use } from "../model/context.ts";
import { NODE_COST } from "../model/limits.ts";
import {
  blockOf,
  type Line,
  spanOf,
  trimBlankLines,
  typedLines,
  withIndentation,
} from "../model/lines.ts";
import type { RstFault, RstOptionKind } from "../model/options.ts";
import { parseCell } from "../model/structures.ts";
import { type CsvDialect, splitCsv } from "./csv.ts";
import { readFileOption } from "./files.ts";
import { scaled } from "./images.ts";
import { ANY, COMMON, COUNT, either, FLAG, oneOf, SIDE, TEXT, WIDTH } from "./option_kinds.ts";
import { decodeCharacter } from "./substitutions.ts";

type Made = TreeNode | RstFault;

const PROPORTIONS: RstOptionKind = {
  expects: "a number above 0 for each column",
  test: (value) => value.split(/[\s,]+/).every((width) => /^0*[1-9][0-9]{0,8}$/.test(width)),
};
const CHARACTER: RstOptionKind = {
  expects: "one character or its code",
  test: (value) => decodeCharacter(value)?.length === 1,
};
const TABLE_OPTIONS = { ...COMMON, align: SIDE, width: WIDTH };
const DATA_OPTIONS = {
  ...TABLE_OPTIONS,
  widths: either(PROPORTIONS, oneOf("auto")),
  "header-rows": COUNT,
  "stub-columns": COUNT,
};

/** Makes a table of rows, with the title and the options that all three directives take. */
function finish(use: Use, title: TreeNode[], rows: TableRowNode[]): Made {
  const { align, width, widths } = Object.fromEntries(use.options);
  const table: NodeOf<"table"> = {
    type: "table",
    children: [...title as NodeOf<"title">[], ...rows],
  };
  if (align) table.align = align.toLowerCase();
  if (width) table.width = scaled(width);
  if (widths && PROPORTIONS.test(widths)) {
    table.widths = widths.split(/[\s,]+/).map(Number);
    const columns = rows[0].children.reduce((sum, cell) => sum + (cell.colspan ?? 1), 0);
    if (table.widths.length !== columns) {
      const given = counted(table.widths.length, "width");
      return { fault: `the option 'widths' gives ${given} for ${counted(columns, "column")}` };
    }
  }
  return table;
}

/** Applies `:header-rows:` and `:stub-columns:`. The first `known` rows are headings already. */
function markHeadings(use: Use, rows: TableRowNode[], known: number): RstFault | undefined {
  const headerRows = known + (use.number("header-rows") ?? 0);
  const stubs = use.number("stub-columns") ?? 0;
  if (headerRows >= rows.length) return { fault: "no row is left below the headings" };
  if (stubs >= rows[0].children.length) return { fault: "no column is left beside the stubs" };
  for (const [at, row] of rows.entries()) {
    row.header = at < headerRows;
    for (const cell of row.children.slice(0, stubs)) cell.header = true;
  }
  return undefined;
}

function table(use: Use): Made {
  const title = use.textBlock("title");
  const { targets } = use.document.notes;
  const known = targets.length;
  const [held, ...others] = use.blocks();
  if (held?.type !== "table" || others.length > 0) return { fault: "it must hold just one table" };
  // Another directive may have made the table, and given it a title or a name.
  const titles = title.concat(held.children.filter((child) => child.type === "title"));
  if (titles.length > 1) return { fault: "the table has two titles", hint: "keep only one" };
  const made = finish(use, titles, held.children.filter((child) => child.type === "tableRow"));
  if ("fault" in made) return made;
  for (const target of targets.slice(known)) if (target.node === held) target.node = made;
  return made;
}

/** The items of the bullet list that is all of some blocks. */
function onlyList(blocks: readonly TreeNode[]): NodeOf<"listItem">[] | undefined {
  const [list] = blocks;
  return blocks.length === 1 && list.type === "list" && !list.ordered ? list.children : undefined;
}

function listTable(use: Use): Made {
  const title = use.textBlock("title");
  const hint = "start each row with '* -', and each further cell with '  -'";
  const items = onlyList(use.blocks());
  if (!items) return { fault: "the content must be one bullet list", hint };
  const rows: TableRowNode[] = [];
  for (const item of items) {
    const children = onlyList(item.children)?.map(
      ({ children, position }): TableCellNode => ({ type: "tableCell", children, position }),
    );
    const name = `row ${rows.length + 1}`;
    if (!children) return { fault: `${name} must be one bullet list`, hint };
    const wanted = (rows[0]?.children ?? children).length;
    if (children.length !== wanted) {
      return {
        fault: `${name} has ${counted(children.length, "cell")}, but the first has ${wanted}`,
      };
    }
    rows.push({ type: "tableRow", header: false, children, position: item.position });
  }
  return markHeadings(use, rows, 0) ?? finish(use, title, rows);
}

function dialectOf({ options }: Use): CsvDialect {
  const { delim = ",", quote = '"', escape } = Object.fromEntries(options);
  return {
    delimiter: delim === "tab" ? "\t" : delim === "space" ? " " : decodeCharacter(delim)!,
    quote: decodeCharacter(quote)!,
    escape: escape && decodeCharacter(escape),
    keepsSpace: options.has("keepspace"),
  };
}

/** The lines of the option `header`, whose cells may hold indented blocks. */
function headerLines({ parts }: Use): readonly Line[] {
  const [first, ...below] = parts.options.get("header") ?? [];
  return first ? trimBlankLines([first, ...withIndentation(blockOf(below))]) : [];
}

function csvTable(use: Use): Made {
  const title = use.textBlock("title");
  const file = readFileOption(use);
  if (file && "fault" in file) return file;
  const dialect = dialectOf(use);
  const head = splitCsv(headerLines(use), dialect);
  if ("fault" in head) return head;
  const lines = file
    ? trimBlankLines(typedLines(file.text, file.source))
    : withIndentation(use.parts.content);
  const body = splitCsv(lines, dialect);
  if ("fault" in body) return body;

  const stubs = use.number("stub-columns") ?? 0;
  const short = stubs > 0 ? body.findIndex((cells) => cells.length <= stubs) : -1;
  if (short >= 0) return { fault: `row ${short + 1} has no cell beside the stubs` };

  const data = head.concat(body);
  const columns = data.reduce((most, cells) => Math.max(most, cells.length), 0);
  const missing = data.reduce((sum, cells) => sum + columns - cells.length, 0);
  if (missing > 0 && !use.document.mayRepeat(missing * NODE_COST, use.position())) {
    return { code: "limit", fault: "the rows lack too many cells" };
  }
  const rows = data.map((cells): TableRowNode => {
    const children = cells.map((cell) => parseCell(use.context, cell, 0));
    while (children.length < columns) {
      children.push({ type: "tableCell", children: [], position: use.position() });
    }
    const position = cells[0] && spanOf(cells[0][0], cells.at(-1)!.at(-1));
    return { type: "tableRow", header: false, children, position };
  });
  return markHeadings(use, rows, head.length) ?? finish(use, title, rows);
}

export const TABLE_DIRECTIVES: Directives = {
  table: {
    argument: "optional",
    options: { ...TABLE_OPTIONS, widths: either(PROPORTIONS, oneOf("auto", "grid")) },
    content: "required",
    run: table,
  },
  "list-table": {
    argument: "optional",
    options: DATA_OPTIONS,
    content: "required",
    run: listTable,
  },
  "csv-table": {
    argument: "optional",
    options: {
      ...DATA_OPTIONS,
      header: ANY,
      file: TEXT,
      url: TEXT,
      encoding: TEXT,
      delim: either(CHARACTER, { expects: "tab or space", test: (v) => /^(tab|space)$/.test(v) }),
      quote: CHARACTER,
      escape: CHARACTER,
      keepspace: FLAG,
    },
    content: "optional",
    run: csvTable,
  },
};
