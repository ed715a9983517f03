import { runCommand } from "../shared/run.ts";
import type { Streams } from "../shared/streams.ts";
import { runCheck, runConvert, runServe, runSite } from "./jobs.ts";
import { ST_DOC } from "./options.ts";
import { makeRequest } from "./request.ts";

/** Runs the command, and returns its exit status. */
export function main(args: readonly string[], streams: Streams): Promise<number> {
  return runCommand(ST_DOC, args, streams, async (parsed, outlets) => {
    const request = await makeRequest(parsed);
    if (request.job === "check") return runCheck(request, outlets);
    if (request.job === "serve") return runServe(request, outlets);
    return request.job === "site" ? runSite(request, outlets) : runConvert(request, outlets);
  });
}
