// Writes each record to a file of its own.
import type { Conversion } from "../../records/archive/convert.ts";
import { convertEachOf } from "../../records/archive/convert_each.ts";
import { writeStandardOutput } from "../shared/output.ts";
import { visibleLine } from "../../text/escapes.ts";
import { counted } from "../../text/wording.ts";
import type { EachFile } from "./request.ts";
import type { Run } from "./run.ts";

export async function runEach(
  conversion: Conversion,
  { pattern, dryRun }: EachFile,
  run: Run,
): Promise<void> {
  const writing = { ...conversion.writing, width: undefined };
  const files = await convertEachOf(run.scope, { ...conversion, writing }, pattern, dryRun);
  if (dryRun) {
    writeStandardOutput(files.map(({ path }) => visibleLine(path) + "\n"), run);
  } else if (run.request.verbose || run.streams.errorsGoToTerminal()) {
    const same = files.filter(({ state }) => state === "same").length;
    const rest = same > 0 ? `; ${same} more needed no change` : "";
    run.report.say(`wrote ${counted(files.length - same, "file")}${rest}`);
  }
}
