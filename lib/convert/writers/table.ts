import type { Fields } from "../../format/syntax.ts";
import { table } from "../table.ts";
import { rowsOf } from "../rows.ts";
import type { WriteOptions } from "../writing.ts";

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return table(rowsOf(records, options), {
    width: options.width,
    pathColumn: options.labelled ? 0 : -1,
    onHidden: (hidden) =>
      options.onWarning?.({
        message: `no room for ${hidden.length} more column${hidden.length === 1 ? "" : "s"}, from ${
          hidden[0]
        } on`,
        hint: "select fewer keys",
      }),
  });
}
