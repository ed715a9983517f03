// The job that prints records. A format's code is loaded only by the run that needs it.
import { type Conversion, convertScope, type Layout } from "../archive/convert.ts";
import { OUTPUT_FORMATS } from "../convert/output_formats.ts";
import type { Match } from "../query/question.ts";
import type { EachFile, Printing, PrintJob } from "./request.ts";
import type { Run } from "./run.ts";

const listings = () => import("./listings.ts");

const LISTINGS: Record<"values" | "keys", Layout> = {
  values: {
    records: "many",
    isBare: true,
    load: async () => ({ write: (await listings()).writeValues }),
  },
  keys: {
    records: "many",
    showsComments: true,
    showsNoValues: true,
    load: async () => ({ write: (await listings()).writeKeys }),
  },
};

export async function runPrint(job: PrintJob, run: Run): Promise<void> {
  let conversion: Conversion = {
    ...await outputOf(job, run),
    question: job.question,
    edits: await run.loadEdits(job.edits),
  };
  if (job.markup !== undefined) {
    conversion = (await import("./render.ts")).withValuesRendered(conversion, job.markup, run);
  }
  await printConversion(conversion, job.each, run);
}

export async function outputOf(
  { layout, writing, schemaPath }: Printing,
  run: Run,
): Promise<Pick<Conversion, "layout" | "writing" | "schema">> {
  const goesToTerminal = run.request.output === undefined;
  return {
    layout: layout === "values" || layout === "keys" ? LISTINGS[layout] : OUTPUT_FORMATS[layout],
    writing: { ...writing, width: goesToTerminal ? run.streams.terminalWidth() : undefined },
    schema: await run.loadSchema(schemaPath),
  };
}

export async function printConversion(
  conversion: Conversion,
  each: EachFile | undefined,
  run: Run,
): Promise<void> {
  if (each !== undefined) return (await import("./each_job.ts")).runEach(conversion, each, run);
  const destination = await run.destination();
  function through(matches: Iterable<Match>): Iterable<Match> {
    const guarded = destination.guard(matches, conversion.question);
    return conversion.through?.(guarded) ?? guarded;
  }
  await destination.write(await convertScope(run.scope, { ...conversion, through }));
}
