import { Document } from "../edit/document.ts";
import { updateFile } from "../files/update.ts";
import { fileIdentity } from "../files/walk.ts";
import { missingKeysError, problemError } from "../format/problems.ts";
import { Reader } from "../format/reader.ts";
import type { Condition } from "../query/condition.ts";
import { inSource, withPlace } from "../text/error.ts";
import type { Problem } from "../text/problem.ts";
import { quote } from "../text/wording.ts";
import { visibleLine } from "../text/escapes.ts";
import { usageError } from "./arguments.ts";
import { applyEdit, type Edit, readEdits } from "./edits.ts";
import { FILE_KEY, type Run, sourceOf } from "./inputs.ts";
import { findLookalikes } from "./lookalikes.ts";
import { isStandardInput } from "./operands.ts";
import { writeOutput, writeStandardOutput } from "./output.ts";
import { DUPLICATES_HINT, loadConditions, satisfies } from "./records.ts";

type Editor = (path: string, chunks: Iterable<Uint8Array>) => Outcome;

interface Outcome {
  document: Document;
  /** Each change in words; empty if the text is as it was. */
  changes: string[];
}

export async function runEdit(run: Run): Promise<boolean> {
  const { args, many, paths, output } = run.plan;
  if (many && !args.has("write")) {
    throw usageError("an edit of several files needs -w", "add --dry-run to see the changes first");
  }
  if (args.has("write") && paths.some(isStandardInput)) {
    throw usageError("-w can't write back to standard input");
  }
  const stray = paths.find((path) => /^\w+=/.test(path) && fileIdentity(path) === undefined);
  if (stray !== undefined) {
    throw usageError(
      `${quote(stray)} names no file`,
      "give each edit its own option, as in --set A=1 --set B=2",
    );
  }
  const conditions = await loadConditions(run);
  const edits = readEdits(run);
  const edit: Editor = (path, chunks) =>
    inSource(sourceOf(path).name, () => editText(path, chunks, edits, conditions, run));

  if (args.has("dry-run")) {
    return writeStandardOutput(listChanges(edit, run), run.streams, run.report);
  }
  if (args.has("write") || run.inputs.isOutput(paths[0])) {
    await writeBack(edit, run);
    return true;
  }
  const { document } = edit(paths[0], run.inputs.chunks(paths[0]));
  const bytes = inSource(sourceOf(paths[0]).name, () => document.toBytes());
  const onTerminal = output === undefined && run.streams.terminalWidth() !== undefined;
  return writeOutput([onTerminal ? document.toString() : bytes], run);
}

/** A file that several paths lead to is edited once. */
function distinctFiles(paths: readonly string[]): string[] {
  const seen = new Set<string>();
  return paths.filter((path) => seen.size < seen.add(fileIdentity(path) ?? path).size);
}

function* listChanges(edit: Editor, { inputs, report }: Run): Iterable<string> {
  for (const path of distinctFiles(inputs.paths)) {
    try {
      const { document, changes } = edit(path, inputs.chunks(path));
      // The real run would refuse what the encoding can't hold, so this one must too.
      if (changes.length > 0) document.toBytes();
      for (const change of changes) yield visibleLine(`${path}: ${change}`) + "\n";
    } catch (error) {
      report.fail(withPlace(error, { source: path }));
    }
  }
}

async function writeBack(edit: Editor, { plan, inputs, report }: Run): Promise<void> {
  for (const path of distinctFiles(inputs.paths)) {
    try {
      let made: string[] = [];
      await updateFile(path, (chunks) => {
        const { document, changes } = edit(path, inputs.tracked(chunks));
        made = changes;
        return changes.length > 0 ? document.toBytes() : undefined;
      });
      if (plan.args.has("verbose")) { for (const change of made) report.say(`${path}: ${change}`); }
    } catch (error) {
      report.fail(withPlace(error, { source: path }));
    }
  }
}

function editText(
  path: string,
  chunks: Iterable<Uint8Array>,
  edits: readonly Edit[],
  conditions: readonly Condition[],
  run: Run,
): Outcome {
  const { plan: { settings, many }, report } = run;
  const { name } = sourceOf(path);
  const { text, encoding } = run.inputs.decode(path, chunks, settings.encoding);
  const document = new Document(text, encoding, [], settings);
  if (!isPicked(path, text, conditions, run)) return { document, changes: [] };

  const absent = new Set(edits.map(({ key }) => key).filter((key) => !document.has(key)));
  const lookalikes = findLookalikes(text, absent, settings.separator);
  for (const warning of lookalikes.values()) report.warn(name, warning);

  const notUnset = new Set<string>();
  const changes = edits.flatMap((edit) => {
    const change = applyEdit(document, edit, many);
    if (edit.kind === "unset" && !change && !lookalikes.has(edit.key)) notUnset.add(edit.key);
    return change ?? [];
  });
  // In an archive some files lack a key as a matter of course; in one file it may be a slip.
  if (notUnset.size > 0 && !many) {
    report.warn(name, { message: missingKeysError([...notUnset], document.keys()).message });
  }
  return { document, changes: document.toString() === text ? [] : changes };
}

/** Also applies strict mode and `-v`, which need the same reading. */
function isPicked(
  path: string,
  text: string,
  conditions: readonly Condition[],
  { plan, report }: Run,
): boolean {
  const verbose = plan.args.has("verbose");
  if (conditions.length === 0 && !plan.settings.strict && !verbose) return true;
  const source = sourceOf(path);
  let unclosed: Problem | undefined;
  const reader = new Reader({
    ...plan.settings,
    keys: new Set(conditions.map(({ key }) => key).filter((key) => key !== FILE_KEY)),
    readsAll: true,
    onProblem: verbose ? (problem) => report.warn(source.name, problem) : undefined,
    onLoss(problem): void {
      if (problem.code !== "duplicate-key") return void (unclosed = problem);
      const message = `skipped: ${problem.message}, so the condition could go either way`;
      throw problemError({ ...problem, message, hint: DUPLICATES_HINT });
    },
  }, source);
  reader.write(text);
  const picked = satisfies(conditions, path, reader.end());
  // The block may have swallowed the very key that the condition asks for.
  if (!picked && unclosed && !verbose) report.warn(source.name, unclosed);
  return picked;
}
