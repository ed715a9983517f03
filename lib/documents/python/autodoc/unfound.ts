// Says why an object can't be described: it does not exist, or its source can't be read.

import { quote } from "../../../text/wording.ts";
import type { Document } from "../../markup/model/document.ts";
import { type Line, spanOf } from "../../markup/model/lines.ts";
import type { ApiClass } from "../resolve/api.ts";
import type { Tools } from "./entries/tools.ts";
import { OBJECT_METHODS } from "./objects/classes.ts";
import type { Inspector, Member } from "./objects/inspector.ts";
import { inheritedNames, namesInClass, namesInModule } from "./objects/members.ts";

/** Hears of what Sphinx would show and this run can't. It is no fault of the document. */
export type OnUnread = (at: Line, message: string, hint: string) => void;

/** Modules of the standard library whose classes are mostly inherited from for their behaviour. */
const QUIET_BASES = /^(?:abc|builtins|collections|contextlib|enum|typing|typing_extensions)$/;
const PATH_HINT =
  "install it in a .venv in the project, or give its folder as the `pythonPath` option";

/** Reports the names that the directives of one document ask for in vain. */
export class Unfound {
  readonly #inspector: Inspector;
  readonly #mocked: readonly string[];
  readonly #document: Document;
  readonly #onUnread: OnUnread;

  constructor({ inspector, settings }: Tools, document: Document, onUnread: OnUnread) {
    this.#inspector = inspector;
    this.#mocked = settings.autodoc_mock_imports;
    this.#document = document;
    this.#onUnread = onUnread;
  }

  /** Whether a name is not there at all. If only its text can't be had, it still gets an entry. */
  static isMissing(name: string, { value }: Member): boolean {
    return value.kind === "missing" || value.kind === "external" && value.name === name;
  }

  /** Reports a member unless it was found. `name` is its full name. */
  check(name: string, member: Member, at: Line): void {
    const { value } = member;
    if ("object" in value || OBJECT_METHODS.has(member.name)) return;
    if (Unfound.isMissing(name, member)) return this.#reportMissing(name, member, at);
    if (value.kind === "external") {
      const from = quote(value.name.split(".")[0]);
      this.#onUnread(
        at,
        `${quote(name)} has no text, since the source of ${from} was not found`,
        PATH_HINT,
      );
    } else this.reportComputed(name, at);
  }

  reportComputed(name: string, at: Line): void {
    const message = `${quote(name)} has no text, since only running the code could find it`;
    this.#onUnread(at, message, "describe it in the directive's content");
  }

  #reportMissing(name: string, member: Member, at: Line): void {
    const [top] = name.split("."), isOutside = member.value.kind === "external";
    const message = isOutside && name.includes(".")
      ? `there is no module ${quote(top)} for ${quote(name)}`
      : `there is no Python object ${quote(name)}`;
    const start = name.slice(0, name.lastIndexOf(".") + 1);
    this.#document.reportUnknown("missing-object", spanOf(at), message, {
      name: name.slice(start.length),
      candidates: () => this.#namesBeside(member),
      hint: isOutside
        ? PATH_HINT
        : start
        ? undefined
        : "give its module too, or set `currentmodule`",
    });
  }

  #namesBeside({ owner }: Member): string[] {
    const inspector = this.#inspector;
    if (owner === undefined) return [];
    return owner.kind === "module"
      ? [
        ...namesInModule(inspector, owner),
        ...inspector.importer.finder.submodules(owner.qualifiedName),
      ]
      : [...namesInClass(inspector, owner), ...inheritedNames(inspector, owner)];
  }

  /** Tells of each package that a class inherits from and whose source was not found. */
  checkBases(object: ApiClass, at: Line): void {
    for (const base of this.#inspector.tracer.ancestorsOf(object)) {
      const top = typeof base === "string" ? /^(\w+)\./.exec(base)?.[1] : undefined;
      if (top === undefined || QUIET_BASES.test(top) || this.#mocked.includes(top)) continue;
      if (this.#inspector.importer.has(top)) continue;
      const message = `members inherited from ${
        quote(top)
      } are left out, since its source was not found`;
      this.#onUnread(at, message, PATH_HINT);
    }
  }
}
