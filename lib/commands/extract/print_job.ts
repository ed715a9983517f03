// The jobs that print records and documents. A format's code is loaded only by the run that needs it.
import { type Conversion, convertScope, type Layout } from "../../records/archive/convert.ts";
import { OUTPUT_FORMATS } from "../../records/convert/output_formats.ts";
import type { Match } from "../../records/query/query.ts";
import { givenKeys } from "../../records/query/selection.ts";
import { EACH_ITEM } from "../../records/query/values.ts";
import type { EachFile, Printing, PrintJob, RenderJob } from "./request.ts";
import type { Run } from "./run.ts";

const listings = () => import("./listings.ts");

const LISTINGS: Record<"values" | "keys", Layout> = {
  values: {
    records: "many",
    isBare: true,
    load: async () => ({ write: (await listings()).valuesWriter() }),
  },
  keys: {
    records: "many",
    showsComments: true,
    showsNoValues: true,
    load: async () => ({ write: (await listings()).writeKeys }),
  },
};

/** Bare values of which some are lists, whose items are printed one a line. */
const ITEMS: Layout = {
  ...LISTINGS.values,
  async load() {
    const { listItems } = await import("../../records/edit/values.ts");
    return { write: (await listings()).valuesWriter(listItems) };
  },
};

export async function runPrint(job: PrintJob, run: Run): Promise<void> {
  let conversion: Conversion = {
    ...await outputOf(job, run),
    query: job.query,
    edits: await run.loadEdits(job.edits),
  };
  if (job.layout === "values" && job.query.keys?.some((key) => key.includes(EACH_ITEM))) {
    conversion.layout = ITEMS;
  }
  if (job.markup !== undefined) {
    conversion = (await import("./render.ts")).withValuesRendered(conversion, job.markup, run);
  }
  await printConversion(conversion, job.each, run);
}

export async function runRender(job: RenderJob, run: Run): Promise<void> {
  const { asDocument, wholeFileRendered } = await import("./render.ts");
  const { query, markup, each } = job, keys = givenKeys(query);
  if (keys === undefined) {
    const destination = await run.destination();
    await destination.write(wholeFileRendered(markup, run));
    return;
  }
  const edits = await run.loadEdits(job.edits);
  await printConversion({ ...asDocument(query, keys, markup, run), edits }, each, run);
}

export async function outputOf(
  { layout, writing, schemaPath, typed }: Printing,
  run: Run,
): Promise<Pick<Conversion, "layout" | "writing" | "schema" | "typed">> {
  const goesToTerminal = run.request.output === undefined;
  return {
    layout: layout === "values" || layout === "keys" ? LISTINGS[layout] : OUTPUT_FORMATS[layout],
    writing: { ...writing, width: goesToTerminal ? run.streams.terminalWidth() : undefined },
    schema: await run.loadSchema(schemaPath),
    typed,
  };
}

async function printConversion(
  conversion: Conversion,
  each: EachFile | undefined,
  run: Run,
): Promise<void> {
  if (each !== undefined) return (await import("./each_job.ts")).runEach(conversion, each, run);
  const destination = await run.destination();
  function through(matches: Iterable<Match>): Iterable<Match> {
    const guarded = destination.guard(matches, conversion);
    return conversion.through?.(guarded) ?? guarded;
  }
  await destination.write(await convertScope(run.scope, { ...conversion, through }));
}
