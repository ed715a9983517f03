// The jobs that change files: edits from the command line, and corrections from a table.
import { distinctFiles, Editor, type FileChanges } from "../../records/archive/editor.ts";
import { usageError } from "../shared/arguments.ts";
import { writeStandardOutput } from "../shared/output.ts";
import { statOrNothing } from "../../files/walk.ts";
import { inSource } from "../../text/error.ts";
import { visibleLine } from "../../text/escapes.ts";
import { counted, quote } from "../../text/wording.ts";
import type { EditJob, UpdateJob } from "./request.ts";
import type { Run } from "./run.ts";

/** A pipe or a file gets a dry run's lines in batches, since a write for each is slow. */
const LINES_PER_WRITE = 64;

export async function runEdit(job: EditJob, run: Run): Promise<void> {
  const { scope, report } = run, { edits: requests, mode, tidy } = job;
  checkStrayWords(run);
  if (mode === "print" && scope.many) {
    throw usageError("an edit of several files needs -w", "or --dry-run, to see the changes first");
  }
  if (mode === "write") checkNoStandardInput(run);
  const edits = await run.loadEdits(requests);
  const schema = await run.loadSchema(job.schemaPath);
  const editor = await Editor.create(scope, edits, { schema, tidy });
  const destination = await run.destination();
  if (mode !== "print" || destination.replacesInput) {
    const dryRun = mode === "dry-run";
    return reportChanges(
      editor.writeBack(() => edits, { dryRun, onWait: report.waitingFor }),
      dryRun,
      run,
    );
  }
  const document = await editor.editOnly(edits);
  const bytes = inSource(scope.inputs[0].source.name, () => document.toBytes());
  const onTerminal = run.request.output === undefined && run.streams.terminalWidth() !== undefined;
  await destination.write([onTerminal ? document.toString() : bytes]);
}

export async function runUpdate(
  { tablePath, schemaPath, match, delimiter, dryRun }: UpdateJob,
  run: Run,
): Promise<void> {
  checkNoStandardInput(run);
  const { updateScope } = await import("../../records/archive/update/apply.ts");
  const schema = await run.loadSchema(schemaPath);
  const rules = { schema, match, delimiter, dryRun, onWait: run.report.waitingFor };
  await reportChanges(updateScope(run.scope, tablePath, rules), dryRun, run);
}

function checkNoStandardInput({ scope }: Run): void {
  if (!scope.inputs.some(({ isStandardInput }) => isStandardInput)) return;
  throw usageError("-w can't write back to standard input");
}

/** Refuses a path that names no file, which is most often the rest of a value that lacks quotes. */
function checkStrayWords({ scope }: Run): void {
  if (!scope.many) return;
  const stray = scope.inputs.find(({ path, folder, isStandardInput }) =>
    folder === undefined && !isStandardInput && statOrNothing(path) === undefined
  )?.path;
  if (stray === undefined) return;
  const hint = /^\w+=/.test(stray)
    ? "give each edit its own option, as in --set A=1 --set B=2"
    : "if it is part of a value, put the value in quotes";
  throw usageError(`${quote(stray)} names no file, so nothing was changed`, hint);
}

/** A dry run lists the changes. A real one says only how many, unless it is to be verbose. */
async function reportChanges(
  files: AsyncIterable<FileChanges>,
  dryRun: boolean,
  run: Run,
): Promise<void> {
  const { scope, report, request, streams } = run;
  const linesAtOnce = streams.terminalWidth() === undefined ? LINES_PER_WRITE : 1;
  const unwritten: string[] = [];
  let changed = 0;
  try {
    for await (const { path, changes } of files) {
      changed++;
      for (const change of changes) {
        if (dryRun) unwritten.push(visibleLine(`${path}: ${change}`) + "\n");
        else if (request.verbose) report.say(`${path}: ${change}`);
      }
      if (unwritten.length >= linesAtOnce && !writeStandardOutput(unwritten.splice(0), run)) return;
    }
  } finally {
    writeStandardOutput(unwritten, run);
  }
  if (!scope.many || !streams.errorsGoToTerminal()) return;
  const total = counted(distinctFiles(scope.inputs).length, "file");
  report.say(`${dryRun ? "would change" : "changed"} ${changed} of ${total}`);
}
