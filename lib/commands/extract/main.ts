import type { Outlets } from "../shared/output.ts";
import { runCommand } from "../shared/run.ts";
import type { Streams } from "../shared/streams.ts";
import { ST_EXTRACT } from "./options.ts";
import { parseRequest } from "./parse_request.ts";
import { runPrint, runRender } from "./print_job.ts";
import type { Request } from "./request.ts";
import { Run } from "./run.ts";

/** Runs the command, and returns its exit status. */
export function main(args: readonly string[], streams: Streams): Promise<number> {
  return runCommand(
    ST_EXTRACT,
    args,
    streams,
    (parsed, outlets) => perform(parseRequest(parsed), outlets),
  );
}

/** Each job but printing is loaded only by the run that needs it. */
async function perform(request: Request, outlets: Outlets): Promise<void> {
  const { job } = request, run = await Run.start(request, outlets);
  switch (job.kind) {
    case "print":
      return runPrint(job, run);
    case "render":
      return runRender(job, run);
    case "count":
      return (await import("./report_jobs.ts")).runCount(job, run);
    case "count-by":
      return (await import("./report_jobs.ts")).runCountBy(job, run);
    case "grep":
      return (await import("./report_jobs.ts")).runGrep(job, run);
    case "check":
      return (await import("./check_job.ts")).runCheck(job, run);
    case "edit":
      return (await import("./edit_job.ts")).runEdit(job, run);
    case "update":
      return (await import("./edit_job.ts")).runUpdate(job, run);
  }
}
