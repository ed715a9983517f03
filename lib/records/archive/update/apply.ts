// Applies a table of corrections, once every one of them is known to be possible.
import type { Scope } from "../../query/scope.ts";
import { Editor, type EditRules, type FileChanges, type WriteBackOptions } from "../editor.ts";
import { planUpdate } from "./plan.ts";

/** How the rows of a table find their files, and how the corrections reach them. */
export interface UpdateRules extends WriteBackOptions, Pick<EditRules, "schema"> {
  /** The key by whose value a row finds its file. Default `"_FILE_"`. */
  match?: string;
  /** The character between the cells of a CSV or TSV table. Detected by default. */
  delimiter?: string;
}

/** A file that already has its corrections is left alone, so a run that was killed can be run again. */
export async function* updateScope(
  scope: Scope,
  tablePath: string,
  { match, delimiter, schema, dryRun, onWait }: UpdateRules,
): AsyncIterable<FileChanges> {
  const editor = await Editor.create(scope, [], { schema });
  const plan = await planUpdate(scope, tablePath, {
    match,
    delimiter,
    force: scope.settings.force,
  });
  yield* editor.writeAllOrNothing((input) => plan.get(input), { dryRun, onWait });
}
