import { checkOptions, invalidInput, isBytes } from "../../../text/arguments.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { normalizeLineEnds } from "../../../text/lines.ts";
import type { Problem } from "../../../text/problem.ts";
import { BlockReader } from "./blocks.ts";
import { decodeSource } from "./decode.ts";
import { LIMITS, MAX_FILE_LENGTH } from "./limits.ts";
import type { PythonModule, ReadingCode } from "./model.ts";
import { SourceText } from "./source.ts";

/** Options for {@linkcode parsePython}. */
export interface ParsePythonOptions {
  /** The module's dotted name, for the model. */
  name?: string;
  /** The file's path, for the model and its problems. */
  file?: string;
  /** The encoding of bytes that have no byte order mark and no coding line. */
  encoding?: string;
}

const NOQA = /# *((?:ruff|flake8): *)?(?:noqa|NOQA)\b(?:: *([\w-]+(?:[, ]+[\w-]+){0,100}))?/g;

/**
 * Reads the definitions in Python source of any version, or in a `.pyi` stub, without running it.
 * Bad source is no error: the module holds what could be read, and its `problems`.
 *
 * ```ts
 * const module = parsePython('def area(radius: float):\n    """Give the area."""\n');
 * console.log(module.members?.[0].docstring); // Give the area.
 * ```
 */
export function parsePython(
  input: string | Uint8Array,
  options: ParsePythonOptions = {},
): PythonModule {
  if (typeof input !== "string" && !isBytes(input)) throw invalidInput("a string or bytes", input);
  options = checkOptions(options, { name: "string", file: "string", encoding: "string" }, {
    name: "parsePython",
  });
  const module: PythonModule = { kind: "module" };
  if (options.name !== undefined) module.name = options.name;
  if (options.file !== undefined) module.file = options.file;
  const problems: Problem<ReadingCode>[] = [];
  if (input.length > MAX_FILE_LENGTH) {
    problems.push({ code: "limit", message: LIMITS.file, line: 1, column: 1 });
  } else {
    const text = typeof input === "string"
      ? input
      : decodeSource(input, options.encoding, (problem) => problems.push(problem));
    problems.push(...readModule(new SourceText(cleanText(text)), module));
  }
  if (problems.length === 0) return module;
  problems.sort((one, other) => one.line - other.line);
  const { file } = module;
  module.problems = problems.map((problem) =>
    file === undefined ? problem : { ...problem, source: file }
  );
  return module;
}

/** The text with LF line ends, and without a byte order mark or the Ctrl-Z that DOS ended it with. */
function cleanText(text: string): string {
  const bare = text.slice(text[0] === "\ufeff" ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
  return bare.includes("\r") ? normalizeLineEnds(bare) : bare;
}

function readModule(source: SourceText, module: PythonModule): Problem<ReadingCode>[] {
  const reader = new BlockReader(source, module);
  try {
    reader.read();
    readSuppressions(source, module);
    return source.problems;
  } catch (error) {
    if (!(error instanceof StructuredTextError)) throw error;
    const line = source.lineAt(reader.offset);
    const hint = "the rest of the file was not read";
    return [...source.problems, { code: "limit", message: error.reason, line, column: 1, hint }];
  }
}

function readSuppressions(source: SourceText, module: PythonModule): void {
  // Looking for the plain word is much faster than the pattern, and few files have it.
  if (!source.text.includes("noqa") && !source.text.includes("NOQA")) return;
  for (const { 1: linter, 2: codes, index } of source.text.matchAll(NOQA)) {
    source.countRecord(0);
    module.suppressions ??= [];
    module.suppressions.push({
      line: source.lineAt(index!),
      codes: codes?.split(/[, ]+/) ?? [],
      ...linter && { wholeFile: true },
    });
  }
}
