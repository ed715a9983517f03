import type { Fields } from "../../format/syntax.ts";
import { frontMatterPage } from "../front_matter.ts";
import type { WriteOptions } from "../writing.ts";

export function* write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  for (const fields of records) yield* frontMatterPage(fields, options.body ?? "_FREETEXT_");
}
