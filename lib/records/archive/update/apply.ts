// Applies a table of corrections, once every one of them is known to be possible.
import { WriteAccess } from "../../../files/write_access.ts";
import type { Input } from "../../query/inputs.ts";
import type { Scope } from "../../query/scope.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { Editor, type FileChanges, type WriteBackOptions } from "../editor.ts";
import { planUpdate } from "./plan.ts";

/** How the rows of a table find their files, and how the corrections reach them. */
export interface UpdateRules extends WriteBackOptions {
  /** The key by whose value a row finds its file. Default `"_FILE_"`. */
  match?: string;
  /** The character between the cells of a CSV or TSV table. Detected by default. */
  delimiter?: string;
}

/** A file that already has its corrections is left alone, so a run that was killed can be run again. */
export async function* updateScope(
  scope: Scope,
  tablePath: string,
  { match, delimiter, dryRun, onWait }: UpdateRules,
): AsyncIterable<FileChanges> {
  const editor = await Editor.create(scope);
  const plan = await planUpdate(scope, tablePath, {
    match,
    delimiter,
    force: scope.settings.force,
  });
  const editsOf = (input: Input) => plan.get(input);

  const trial: FileChanges[] = [];
  const access = new WriteAccess(dryRun);
  for await (const file of editor.writeBack(editsOf, { dryRun: true, access })) trial.push(file);
  if (scope.failures > 0) {
    throw new StructuredTextError("invalid-input", "nothing was written, since a file failed");
  }
  if (dryRun) return yield* trial;
  // The trial has given every warning that the real edits could.
  scope.stopWarning();
  yield* editor.writeBack(editsOf, { onWait });
}
