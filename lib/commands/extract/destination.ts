// Sends a job's result to the file of `-o`, unless that would cost a person's text.
import {
  inputAt,
  keepingAll,
  overwriteRefusal,
  unlessBlank,
} from "../../records/archive/overwrite.ts";
import { type Parts, writeOutput } from "../shared/output.ts";
import { fileIdentity, statOrNothing } from "../../files/walk.ts";
import type { Job } from "./request.ts";
import type { Destination, Run } from "./run.ts";

export function fileDestination(path: string, run: Run): Destination {
  const { scope, request: { job } } = run, { force } = scope.settings;
  const isInput = inputAt(scope, path) !== undefined;
  const reason = isInput ? reasonNotToReplace(job, scope.many) : reasonToKeep(path, job);
  if (reason !== undefined && !force) throw overwriteRefusal(path, reason);
  const replacesInput = isInput && !scope.many;

  function* guarded(parts: Parts): Parts {
    yield* isInput && !force ? unlessBlank(parts, path) : parts;
    if (!run.gotNothing || isReport(job) || force || !statOrNothing(path)?.size) return;
    throw overwriteRefusal(path, "standard input is empty, and the result would replace its text");
  }
  return {
    replacesInput,
    guard: (matches, conversion) =>
      replacesInput ? keepingAll(matches, scope, conversion) : matches,
    write: (parts) =>
      writeOutput(guarded(parts), { path, isInput, despiteFailure: job.kind === "check" }, run),
  };
}

function isReport({ kind }: Job): boolean {
  return kind === "check" || kind === "count" || kind === "count-by" || kind === "grep";
}

function reasonNotToReplace(job: Job, many: boolean): string | undefined {
  if (isReport(job)) return wouldReplace("the report");
  if (job.kind === "print" && job.layout === "keys") return wouldReplace("the list of keys");
  return many ? wouldReplace("the output of several files") : undefined;
}

/** A schema and a file that holds a value are inputs too. */
function reasonToKeep(path: string, job: Job): string | undefined {
  const read = "edits" in job ? job.edits.flatMap((edit) => "path" in edit ? edit.path : []) : [];
  if ("schemaPath" in job && job.schemaPath !== undefined) read.push(job.schemaPath);
  const identity = fileIdentity(path);
  const isRead = identity !== undefined && read.some((one) => fileIdentity(one) === identity);
  return isRead ? wouldReplace("the result") : undefined;
}

function wouldReplace(result: string): string {
  return `this is an input, and ${result} would replace its text`;
}
