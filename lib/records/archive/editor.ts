// Applies edits to the files that a scope's conditions pick.
import { FILE_KEY } from "../convert/writing.ts";
import { EditableDocument, type TidyOptions } from "../edit/document.ts";
import { folderOf, joinPath } from "../../files/paths.ts";
import { checkRegularFile, updateFile } from "../../files/update.ts";
import { fileIdentity, statOrNothing } from "../../files/walk.ts";
import { WriteAccess } from "../../files/write_access.ts";
import { missingKeysError, problemError } from "../format/problems.ts";
import { Filter } from "../query/filter.ts";
import type { Input } from "../query/inputs.ts";
import { KeySlips } from "../query/key_slips.ts";
import { DUPLICATES_HINT } from "../query/matches.ts";
import type { Scope } from "../query/scope.ts";
import { outerKey } from "../query/values.ts";
import type { EditCheck } from "../schema/edit_check.ts";
import type { Schema } from "../schema/schema.ts";
import { StructuredTextError, withPlace } from "../../text/error.ts";
import type { Problem } from "../../text/problem.ts";
import {
  checkEditableFormat,
  openDocument,
  type OpenedDocument,
  type OpenedFile,
} from "./documents.ts";
import { applyEdit, type Edit, hiddenValueError, keysExpectedBy, keysTouchedBy } from "./edits.ts";
import { findLookalikes } from "./lookalikes.ts";

/** What an edit changed in one file, or would. */
export interface FileChanges {
  /** The file. */
  path: string;
  /** Each change in words, such as `set STATUS to 'done' (was 'draft')`. */
  changes: string[];
}

/** How edits reach the disk. */
export interface WriteBackOptions {
  /** Only find the changes, and write nothing. Default `false`. */
  dryRun?: boolean;
  /** Told when another edit of a file has kept this one waiting for a second. */
  onWait?: (path: string) => void;
}

/** What applies to every file of a run, beyond its edits. */
export interface EditRules {
  /** Refuse a value that does not fit this schema, before any file is written. */
  schema?: Schema;
  /** After the edits, space the fields as `print` does. Default `false`. */
  tidy?: boolean | TidyOptions;
}

interface WriteBackRules extends WriteBackOptions {
  /** What a dry run asks whether each changed file could be written. */
  access?: WriteAccess;
}

/** The edits to make in a file, or undefined to pass over it unread. */
type EditsOf = (input: Input) => readonly Edit[] | undefined;

interface Outcome {
  document: OpenedDocument;
  /** Empty if the text is as it was. */
  changes: string[];
}

/** How many writes overlap. Each mostly waits for the disk. */
const WRITES_AT_ONCE = 16;

export class Editor {
  readonly #scope: Scope;
  readonly #filter: Filter;
  readonly #slips: KeySlips;
  readonly #check: EditCheck | undefined;
  readonly #tidy: EditRules["tidy"];

  /** Refuses a path that names no file, so that a slip in one stops the run before any write. */
  static async create(
    scope: Scope,
    edits: readonly Edit[] = [],
    { schema, tidy }: EditRules = {},
  ): Promise<Editor> {
    checkEditableFormat(scope);
    if (!scope.settings.force) edits.forEach(checkStaysVisible);
    for (const { path, folder, isStandardInput } of scope.inputs) {
      if (folder !== undefined || isStandardInput) continue;
      // A single pipe is allowed, since its edited text can go to the output.
      if (scope.many || statOrNothing(path) === undefined) checkRegularFile(path);
    }
    // A single file's missing key is reported by the edit itself.
    const slips = new KeySlips(scope.many ? keysExpectedBy(edits) : []);
    const check = schema &&
      new (await import("../schema/edit_check.ts")).EditCheck(schema, scope.settings);
    return new Editor(scope, await Filter.create(scope), slips, check, tidy);
  }

  private constructor(
    scope: Scope,
    filter: Filter,
    slips: KeySlips,
    check: EditCheck | undefined,
    tidy: EditRules["tidy"],
  ) {
    this.#check = check;
    this.#tidy = tidy;
    this.#slips = slips;
    this.#scope = scope;
    this.#filter = filter;
  }

  /** Edits each file in place, and yields those that change. A bad one is reported and skipped. */
  writeBack(editsOf: EditsOf, options: WriteBackOptions): AsyncIterable<FileChanges> {
    return this.#check
      ? this.writeAllOrNothing(editsOf, options)
      : this.#writeEach(editsOf, options);
  }

  /** Like `writeBack`, but first tries every edit, and writes nothing if a file fails. */
  async *writeAllOrNothing(
    editsOf: EditsOf,
    { dryRun, onWait }: WriteBackOptions,
  ): AsyncIterable<FileChanges> {
    const scope = this.#scope, trial: FileChanges[] = [], access = new WriteAccess(dryRun);
    // A file that is not edited may already have a value that must be unique.
    const others = this.#check?.uniqueKeys.length ? [] : undefined;
    const tried = this.#writeEach((input) => editsOf(input) ?? others, { dryRun: true, access });
    for await (const file of tried) trial.push(file);
    if (scope.failures > 0) {
      throw new StructuredTextError("invalid-input", "nothing was written, since a file failed");
    }
    if (dryRun) return yield* trial;
    // The trial has given every warning that the real edits could.
    scope.stopWarning();
    yield* this.#writeEach(editsOf, { onWait });
  }

  async *#writeEach(
    editsOf: EditsOf,
    { dryRun, onWait, access = new WriteAccess(true) }: WriteBackRules,
  ): AsyncIterable<FileChanges> {
    const options = { dryRun, onWait, access };
    const writes: Promise<FileChanges[]>[] = [];
    try {
      for (const input of distinctFiles(this.#scope.inputs)) {
        const edits = editsOf(input);
        if (edits === undefined) continue;
        // Files are edited one by one, so that warnings keep their order. Only the writes overlap.
        await new Promise<void>((onEdited, onFailed) => {
          const write = this.#writeOne(input, edits, options, onEdited);
          writes.push(write);
          write.then(() => onEdited(), onFailed);
        });
        if (writes.length === WRITES_AT_ONCE) yield* await writes.shift()!;
      }
      for (const write of writes) yield* await write;
    } finally {
      // No write may be left running when a failure ends the program.
      await Promise.allSettled(writes);
    }
    this.#filter.warnOfSlips();
    for (const warning of this.#slips.warnings()) this.#scope.warn(warning);
  }

  /** The edited document of a scope's only input, which is left as it is. */
  async editOnly(edits: readonly Edit[]): Promise<OpenedDocument> {
    const [input] = this.#scope.inputs;
    const { document } = await this.#edit(input, this.#scope.chunks(input), edits);
    this.#filter.warnOfSlips();
    return document;
  }

  /** Gives the file's changes if there are any. `onEdited` is called once only the write remains. */
  async #writeOne(
    input: Input,
    edits: readonly Edit[],
    { dryRun, onWait, access }: WriteBackRules,
    onEdited: () => void,
  ): Promise<FileChanges[]> {
    const scope = this.#scope, { path } = input;
    let made: string[] = [];
    const change = async (chunks: Iterable<Uint8Array>): Promise<Uint8Array | undefined> => {
      const { document, changes } = await this.#edit(input, chunks, edits);
      made = changes;
      // A dry run encodes too, since the real one would refuse what the encoding can't hold.
      const bytes = changes.length > 0 ? document.toBytes() : undefined;
      onEdited();
      return bytes;
    };
    const waiting = { onWait: () => onWait?.(path) };
    try {
      if (!dryRun) await updateFile(path, (old) => change(scope.tracked(old)), waiting);
      else if (await change(scope.chunks(input)) && !input.isStandardInput) access?.check(path);
      return made.length > 0 ? [{ path, changes: made }] : [];
    } catch (error) {
      scope.fail(error, input);
      return [];
    }
  }

  async #edit(
    input: Input,
    chunks: Iterable<Uint8Array>,
    edits: readonly Edit[],
  ): Promise<Outcome> {
    try {
      const file = await openDocument(this.#scope, input, chunks);
      const { document } = file;
      this.#slips.note({
        get: (key) => document.get(key),
        keysLike: (key) => document.keysLike(key),
      });
      const isPicked = await this.picks(input, file);
      const changes = isPicked ? this.#apply(input, file, edits) : [];
      const touched = changes.length > 0 && this.#check ? keysTouchedBy(edits) : [];
      this.#check?.checkValues(document, touched, file.format.hasTypes === "yaml");
      this.#check?.checkUnique(document, touched, input.source.name);
      return { document, changes };
    } catch (error) {
      throw withPlace(error, { source: input.source.name });
    }
  }

  /** Whether the conditions pick a file. The same reading applies strict mode and reports problems. */
  async picks(input: Input, { text, format }: OpenedFile): Promise<boolean> {
    const scope = this.#scope, filter = this.#filter;
    const onProblem = scope.problemListener(input);
    if (scope.conditions.length === 0 && !scope.settings.strict && !onProblem) return true;
    const losses: Problem[] = [];
    function onLoss(problem: Problem): void {
      if (problem.code === "duplicate-key") {
        const message = `skipped: ${problem.message}, so the condition could go either way`;
        throw problemError({ ...problem, message, hint: DUPLICATES_HINT });
      }
      losses.push(problem);
    }
    const keys = filter.keys && new Set(filter.keys);
    const settings = {
      ...scope.settings,
      keys,
      encoding: "utf-8",
      readsAll: true,
      onProblem,
      onLoss,
    };
    const { read } = await format.load();
    const [record] = read([new TextEncoder().encode(text)], { settings, source: input.source });
    if (filter.picks(filter.valuesOf(record, input))) return true;
    // A block that is not closed may have swallowed the very key that a condition asks for.
    if (!onProblem) losses.forEach((loss) => scope.warn({ ...loss, source: input.source.name }));
    return false;
  }

  #apply(input: Input, { document, text }: OpenedFile, edits: readonly Edit[]): string[] {
    const scope = this.#scope, source = input.source.name;
    const isOwnFormat = document instanceof EditableDocument;
    if (isOwnFormat) document.checkEditable();
    const absent = edits.map(({ key }) => outerKey(key)).filter((key) =>
      isOwnFormat && !document.has(key)
    );
    const lookalikes = findLookalikes(text, new Set(absent), scope.settings.separator);
    for (const lookalike of lookalikes.values()) scope.warn({ ...lookalike, source });

    const notUnset = new Set<string>();
    const changes = edits.flatMap((edit) => {
      const change = applyEdit(document, edit, !scope.many, this.#check?.kindFor);
      if (edit.kind === "unset" && !change && !lookalikes.has(edit.key)) notUnset.add(edit.key);
      return change ?? [];
    });
    // In an archive some files lack a key as a matter of course; in one file it may be a slip.
    if (notUnset.size > 0 && !scope.many) {
      const known = [...new Set([...notUnset].flatMap((key) => document.keysLike(key)))];
      scope.warn({ source, message: missingKeysError([...notUnset], known).message });
    }
    const tidy = this.#tidy;
    if (tidy && document.tidy(tidy === true ? {} : tidy)) changes.push("tidy the spacing");
    if (!isOwnFormat) { for (const odd of document.oddFields()) scope.warn({ ...odd, source }); }
    return document.toString() === text ? [] : changes;
  }
}

/** Refuses a rename to `_FILE_`, since a listing shows the path under that key and hides the field. */
function checkStaysVisible(edit: Edit): void {
  if (edit.kind === "rename" && edit.to === FILE_KEY) throw hiddenValueError(FILE_KEY);
}

/** A file that several paths lead to is edited once. */
export function distinctFiles(inputs: readonly Input[]): Input[] {
  const byIdentity = new Map<string, Input>(), realFolders = new Map<string, string | undefined>();
  /** The disk is asked once for each folder, and for a file only if that may be a link. */
  function identityOf({ path, isRegular }: Input): string | undefined {
    const folder = folderOf(path);
    if (isRegular && !realFolders.has(folder)) realFolders.set(folder, fileIdentity(folder || "."));
    const real = isRegular ? realFolders.get(folder) : undefined;
    return real === undefined ? fileIdentity(path) : joinPath(real, path.slice(folder.length));
  }
  for (const input of inputs) {
    const identity = identityOf(input) ?? input.path;
    if (!byIdentity.has(identity)) byIdentity.set(identity, input);
  }
  return [...byIdentity.values()];
}
