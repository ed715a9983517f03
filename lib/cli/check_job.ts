import type { Settings } from "../format/settings.ts";
import type { Condition } from "../query/condition.ts";
import { describe, type ErrorCode, StructuredTextError } from "../text/error.ts";
import { limitError, MAX_FIELDS } from "../text/limits.ts";
import { visibleLine } from "../text/escapes.ts";
import { detach } from "../text/text_buffer.ts";
import { FILE_KEY, type Run, sourceOf } from "./inputs.ts";
import { writeOutput } from "./output.ts";
import { loadConditions, satisfies } from "./records.ts";
import { counted } from "./report.ts";

/** A problem, or a fault of the content that ends the reading of a file. */
interface Finding {
  code: ErrorCode;
  message: string;
  line: number;
  column: number;
  hint?: string;
  key?: string;
}

export async function runCheck(run: Run): Promise<boolean> {
  const conditions = await loadConditions(run);
  let files = 0, badFiles = 0, problems = 0;

  function* allLines(): Iterable<string> {
    for (const path of run.inputs.paths) {
      const before = problems;
      try {
        const steps = checkFile(path, conditions, run);
        for (let step = steps.next();; step = steps.next()) {
          if (step.done) {
            if (step.value) files++;
            break;
          }
          problems += step.value.length;
          yield step.value.join("");
        }
      } catch (error) {
        run.report.fail(error);
      }
      if (problems > before) badFiles++;
    }
  }

  if (!await writeOutput(allLines(), run)) return false;
  if (problems > 0) {
    run.report.say(`${counted(problems, "problem")} in ${badFiles} of ${counted(files, "file")}`);
    run.report.raiseStatus(1);
  } else if (run.plan.args.has("verbose")) {
    run.report.say(`no problems in ${counted(files, "file")}`);
  }
  return true;
}

/** Yields a file's lines of output in batches, and returns whether the conditions picked it. */
function* checkFile(
  path: string,
  conditions: readonly Condition[],
  { plan, inputs }: Run,
): Generator<string[], boolean> {
  const { name } = sourceOf(path);
  const lines: string[] = [];
  const add = (finding: Finding): void => {
    lines.push(detach(plan.format === "jsonl" ? jsonLine(name, finding) : textLine(name, finding)));
  };
  const settings: Settings = {
    ...plan.settings,
    keys: new Set(conditions.map(({ key }) => key).filter((key) => key !== FILE_KEY)),
    required: [...new Set(plan.args.list("require"))],
    strict: false,
    readsAll: true,
    onProblem(problem): void {
      if (lines.length >= MAX_FIELDS) throw limitError("list", problem.line);
      add(problem);
    },
  };
  try {
    const steps = inputs.readInSteps(path, settings);
    let step = steps.next();
    // Whether the conditions hold is known only at the end, so until then the lines wait.
    for (; !step.done; step = steps.next()) if (conditions.length === 0) yield lines.splice(0);
    if (!satisfies(conditions, path, step.value.fields)) return false;
  } catch (error) {
    if (!(error instanceof StructuredTextError) || error.code === "file") throw error;
    const { code, reason: message, line = 1, column = 1, hint } = error;
    add({ code, message, line, column, hint });
  }
  while (lines.length > 0) yield lines.splice(0, Math.max(1000, lines.length >> 4));
  return true;
}

function textLine(path: string, { message, line, column, hint }: Finding): string {
  return visibleLine(`${path}:${line}:${column}: ${describe(message, { hint })}`) + "\n";
}

function jsonLine(path: string, { line, column, code, message, hint, key }: Finding): string {
  return JSON.stringify({ [FILE_KEY]: path, line, column, code, message, hint, key }) + "\n";
}
