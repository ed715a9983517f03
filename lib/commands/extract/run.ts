// What every job works with: the files, the streams and the report, joined up.
import type { Edit } from "../../records/archive/edits.ts";
import { type Outlets, writeStandardOutput } from "../shared/output.ts";
import type { Report } from "../shared/report.ts";
import type { Streams } from "../shared/streams.ts";
import { readChunks } from "../../files/chunks.ts";
import { isPageName } from "../../records/convert/page_kind.ts";
import type { Progress } from "../../records/query/options.ts";
import { Scope } from "../../records/query/scope.ts";
import type { Schema } from "../../records/schema/schema.ts";
import type { Destination } from "./destination.ts";
import type { EditRequest, Request } from "./request.ts";

export class Run implements Outlets {
  readonly request: Request;
  readonly scope: Scope;
  readonly streams: Streams;
  readonly report: Report;
  readonly #standardInput: StandardInput;

  static async start(request: Request, outlets: Outlets): Promise<Run> {
    const { report, streams } = outlets;
    const standardInput = new StandardInput(streams);
    report.strict = request.reading.strict ?? false;
    for (const warning of request.warnings) report.warn(undefined, warning);
    const { paths, reading, output = "" } = request;
    const scope = await Scope.open(paths, {
      ...reading,
      from: reading.from ?? (paths.length === 0 && isPageName(output) ? "md" : undefined),
      standardInput,
      onError: (error) => report.fail(error),
      onWarning: (warning) => report.warn(warning.source, warning),
      onProblem: request.verbose ? (problem) => report.warn(problem.source, problem) : undefined,
      onProgress: streams.errorsGoToTerminal()
        ? (progress) => report.progress(() => inWords(progress))
        : undefined,
    });
    if (paths.length === 0) scope.startNewRecord();
    return new Run(request, scope, outlets, standardInput);
  }

  private constructor(
    request: Request,
    scope: Scope,
    outlets: Outlets,
    standardInput: StandardInput,
  ) {
    this.request = request;
    this.scope = scope;
    this.streams = outlets.streams;
    this.report = outlets.report;
    this.#standardInput = standardInput;
  }

  /** Standard input has ended without a byte, as it does when an earlier command of a pipe fails. */
  get gotNothing(): boolean {
    return this.#standardInput.wasEmpty;
  }

  /** Call this before reading any input, since it takes an earlier output out of the inputs. */
  async destination(): Promise<Destination> {
    const { output } = this.request;
    if (output !== undefined) {
      return (await import("./destination.ts")).fileDestination(output, this);
    }
    return {
      replacesInput: false,
      guard: (matches) => matches,
      write: (parts) => Promise.resolve(writeStandardOutput(parts, this)),
    };
  }

  async loadSchema(path: string | undefined): Promise<Schema | undefined> {
    if (path === undefined) return undefined;
    this.scope.leaveOutOfWalks(path);
    const { readBytes } = await import("../../files/read.ts");
    return (await import("../../records/schema/schema.ts")).parseSchema(readBytes(path), path);
  }

  async loadEdits(requests: readonly EditRequest[]): Promise<Edit[]> {
    if (requests.length === 0) return [];
    return (await import("./edit_values.ts")).withValues(requests, this.scope);
  }
}

class StandardInput implements Iterable<Uint8Array> {
  wasEmpty = false;
  readonly #streams: Streams;

  constructor(streams: Streams) {
    this.#streams = streams;
  }

  *[Symbol.iterator](): Iterator<Uint8Array> {
    let chunks = 0;
    for (const chunk of readChunks(this.#streams.read, "stdin")) {
      chunks++;
      yield chunk;
    }
    this.wasEmpty = chunks === 0;
  }
}

function inWords({ file, files, bytes }: Progress): string {
  return `${files > 1 ? `file ${file} of ${files}, ` : ""}${Math.round(bytes / 1e6)} MB read`;
}
