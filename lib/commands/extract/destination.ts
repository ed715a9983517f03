// Sends a job's result to the file of `-o`, unless that would cost a person's text.
import {
  inputAt,
  Overwrite,
  overwriteRefusal,
  unlessBlank,
} from "../../records/archive/overwrite.ts";
import { type Outlets, type Parts, writeOutput } from "../shared/output.ts";
import { statOrNothing } from "../../files/walk.ts";
import type { Conversion } from "../../records/archive/convert.ts";
import type { Match } from "../../records/query/query.ts";
import type { Scope } from "../../records/query/scope.ts";
import type { Job, Request } from "./request.ts";

/** Where a job's result goes. */
export interface Destination {
  /** The result replaces the run's only input. */
  replacesInput: boolean;
  /** Passes on the records of the result, refusing to drop any from a file that it replaces. */
  guard(matches: Iterable<Match>, conversion: Conversion): Iterable<Match>;
  /** Returns false if the reader left before the end. */
  write(parts: Parts): Promise<boolean>;
}

/** What a destination needs to know of the run. */
interface RunState extends Outlets {
  readonly request: Request;
  readonly scope: Scope;
  readonly gotNothing: boolean;
}

export function fileDestination(path: string, run: RunState): Destination {
  const { scope, request: { job } } = run;
  const refuse = (reason: string) => scope.refuse(overwriteRefusal(path, reason));
  const isInput = inputAt(scope, path) !== undefined;
  const reason = isInput ? reasonNotToReplace(job, scope.many) : undefined;
  if (reason !== undefined) refuse(reason);
  if (run.request.paths.length === 0 && statOrNothing(path)?.size) {
    refuse("it exists, and a new record would replace its text; to edit it, name it and give -w");
  }
  // For the other files that a run reads, such as a schema or the value of --set-file.
  const onInput = () => refuse(wouldReplace("the result"));
  const replacesInput = isInput && !scope.many;

  function* guarded(parts: Parts): Parts {
    yield* isInput ? unlessBlank(parts, path, scope) : parts;
    if (!run.gotNothing || isReport(job) || !statOrNothing(path)?.size) return;
    refuse("standard input is empty, and the result would replace its text");
  }
  return {
    replacesInput,
    guard: (matches, conversion) =>
      replacesInput
        ? new Overwrite(scope, scope.inputs[0], conversion, true).keepingAll(matches)
        : matches,
    write: (parts) =>
      writeOutput(
        guarded(parts),
        { path, isInput, onInput, despiteFailure: job.kind === "check" },
        run,
      ),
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

function wouldReplace(result: string): string {
  return `this is an input, and ${result} would replace its text`;
}
