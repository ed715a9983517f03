import { Checker } from "../../records/archive/check.ts";
import type { Finding } from "../../records/archive/findings.ts";
import { problemLine } from "../shared/report.ts";
import { FILE_KEY } from "../../records/convert/writing.ts";
import { counted } from "../../text/wording.ts";
import type { CheckJob } from "./request.ts";
import type { Run } from "./run.ts";

export async function runCheck(job: CheckJob, run: Run): Promise<void> {
  const { report } = run, destination = await run.destination();
  const schema = await run.loadSchema(job.schemaPath);
  const checker = await Checker.create(run.scope, { ...job.rules, schema });
  const badFiles = new Set<string>();
  let problems = 0;

  const untidy: Finding[] = [];
  if (job.tidy) {
    const { untidyFiles } = await import("../../records/archive/untidy.ts");
    for await (const finding of untidyFiles(run.scope, job.tidy)) untidy.push(finding);
  }
  // By itself, --tidy asks only about spacing, since it leaves free text and repeats as they are.
  const isOnlyTidy = job.tidy && schema === undefined && !job.rules.require?.length;

  function* lines(findings: Iterable<Finding>): Iterable<string> {
    for (const finding of findings) {
      problems++;
      badFiles.add(finding.source);
      // Before the line is written, so that the failure survives a reader that closes the pipe.
      report.raiseStatus(1);
      const worded = { ...finding, hint: finding.hint && report.reword(finding.hint) };
      yield job.asJsonLines ? jsonLine(worded) : problemLine(finding.source, worded);
    }
  }

  function* allLines(): Iterable<string> {
    if (!isOnlyTidy) yield* lines(checker.findings());
    yield* lines(untidy);
  }

  if (!await destination.write(allLines())) return;
  const checked = isOnlyTidy ? run.scope.inputs.length : checker.filesChecked;
  const files = counted(checked, "file");
  if (problems > 0) report.say(`${counted(problems, "problem")} in ${badFiles.size} of ${files}`);
  else if (checked === 0 && report.status === 0) {
    report.warn(undefined, { message: "no record matches, so nothing was checked" });
  } else if (run.request.verbose) report.say(`no problems in ${files}`);
}

function jsonLine({ source, line, column, code, message, hint, key }: Finding): string {
  return JSON.stringify({ [FILE_KEY]: source, line, column, code, message, hint, key }) + "\n";
}
