// The jobs that report on records instead of printing them.
import { convertCounts } from "../../records/archive/convert_counts.ts";
import { findLines, type MatchingLine } from "../../records/query/grep.ts";
import { findMatches } from "../../records/query/matches.ts";
import { compilePattern } from "../../text/pattern.ts";
import { outputOf } from "./print_job.ts";
import type { CountByJob, CountJob, GrepJob } from "./request.ts";
import type { Run } from "./run.ts";

export async function runCount({ query }: CountJob, run: Run): Promise<void> {
  const destination = await run.destination();
  const asked = { ...query, sort: [], reverse: false, givesNoFields: true, givesNoValues: true };
  let count = 0;
  for (const _ of await findMatches(run.scope, asked)) count++;
  await destination.write([`${count}\n`]);
}

export async function runCountBy(job: CountByJob, run: Run): Promise<void> {
  const destination = await run.destination();
  const edits = await run.loadEdits(job.edits);
  const conversion = { ...await outputOf(job, run), query: job.query, edits };
  await destination.write(await convertCounts(run.scope, conversion, job.keys));
}

export async function runGrep({ query, pattern }: GrepJob, run: Run): Promise<void> {
  const destination = await run.destination();
  const asked = { ...query, failsIfIncomplete: (query.keys ?? []).length > 0 };
  await destination.write(asText(await findLines(run.scope, compilePattern(pattern), asked)));
}

function* asText(lines: Iterable<MatchingLine>): Iterable<string> {
  for (const { path, line, key, text } of lines) yield `${path}:${line}:${key}: ${text}\n`;
}
