// Reads a table of corrections, in the format that its extension tells.
import { checkedDelimiter, INPUT_FORMATS } from "../../convert/input_formats.ts";
import type { InputRecord } from "../../convert/reading.ts";
import { isExportOf, withoutGuard } from "../../convert/spreadsheet/guard.ts";
import { guessKind, membersOf } from "../../edit/values.ts";
import { pathChunks } from "../../../files/chunks.ts";
import { extensionOf } from "../../../files/paths.ts";
import { resolveSettings } from "../../format/settings.ts";
import { COMMENT_PREFIX } from "../../format/syntax.ts";
import { fileInput } from "../../query/inputs.ts";
import type { Warning } from "../../query/options.ts";
import type { Scope } from "../../query/scope.ts";
import { typedJson, VALUE_TYPES } from "../../schema/value_types.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";

export interface Table {
  rows: Iterable<InputRecord>;
  /** Whether a cell is what exporting `value` put there. `isTyped` marks JSON that is no string. */
  isExport(cell: string, value: string, isTyped: boolean): boolean;
  /** The value that a cell stands for. */
  valueOf(cell: string): string;
  warn(warning: Warning): void;
}

const TABLE_FORMATS = ["csv", "tsv", "jsonl"] as const;

export async function openTable(
  path: string,
  scope: Scope,
  onBadRecord: (error: StructuredTextError) => void,
  delimiter?: string,
): Promise<Table> {
  const extension = extensionOf(path).slice(1).toLowerCase();
  const format = TABLE_FORMATS.find((name) => INPUT_FORMATS[name].extensions.includes(extension));
  if (format === undefined) {
    const reason = "a table of corrections must end in .csv, .tsv or .jsonl";
    throw new StructuredTextError("invalid-option", reason, {
      source: path,
      hint: "save it as CSV",
    });
  }
  const { read } = await INPUT_FORMATS[format].load();
  // The run's settings apply to the files that are corrected, and not to the table.
  const settings = resolveSettings({ errors: false });
  const warn = (warning: Warning): void => scope.warn({ ...warning, source: path });
  settings.onLoss = warn;
  const { source } = fileInput(path);
  const rows = read(pathChunks(path), {
    settings,
    source,
    onBadRecord,
    onWarning: warn,
    keepsEmptyCells: true,
    delimiter: checkedDelimiter(delimiter, format),
  });
  if (format === "jsonl") return { rows, warn, isExport: isJsonOf, valueOf: normalizeLineEnds };
  return {
    rows,
    warn,
    isExport: (cell, value) => isExportOf(normalizeLineEnds(cell), value, format),
    valueOf: (cell) => normalizeLineEnds(withoutGuard(cell)),
  };
}

const TYPED = ["boolean", "list", "number"].map((name) => VALUE_TYPES[name](""));

/**
 * With types, `yes` is exported as `true`, `007` as `7`, `a, b` as `["a","b"]`, `~` as `null`, and a
 * block of fields as an object.
 */
function isJsonOf(cell: string, value: string, isTyped: boolean): boolean {
  if (cell === value || !isTyped) return cell === value;
  if (cell === "" && /^(?:~|null)$/i.test(value)) return true;
  if (guessKind(cell) !== "map") return TYPED.some((type) => cell === typedJson(type, value));
  const cells = membersOf({ text: cell });
  const values = [...membersOf({ text: value })].filter(([key]) => !key.startsWith(COMMENT_PREFIX));
  return cells.size === values.length && values.every(([key, { text }]) => {
    const inner = cells.get(key);
    return inner !== undefined && isJsonOf(inner.text, text, inner.kind !== "string");
  });
}
