// What a lossless edit needs to know of a header.
import type { Settings } from "../../format/settings.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { quote } from "../../../text/wording.ts";
import {
  ForeignDocument,
  type Metadata,
  type MetadataSyntax,
  textEditor,
} from "../foreign/document.ts";
import { Passage, restOfLine } from "../foreign/scanning.ts";
import type { DocumentOpener } from "../reading.ts";
import { HeaderScanner } from "./scanner.ts";

/** Ways to write the second and later lines of a value. */
const DEBIAN = (line: string): string => line === "" ? " ." : " " + line;
const INDENTED = (line: string): string => "        " + line;
const BARRED = (line: string): string => "       |" + line;
const RECUTILS = (line: string): string => "+ " + line;

export const open: DocumentOpener = (text, encoding, settings) =>
  new ForeignDocument(text, encoding, settings, new HeaderSyntax(settings));

/** Writes new names and values in the manner of the header that it last scanned. */
class HeaderSyntax implements MetadataSyntax {
  #usesHyphens = false;
  #continuations = [DEBIAN, BARRED];
  readonly edit: MetadataSyntax["edit"];

  constructor(settings: Settings) {
    this.edit = textEditor(settings, (key, value, old) => this.#spellValue(key, value, old));
  }

  scan(passage: Passage): Metadata {
    const scanner = new HeaderScanner(passage);
    const fields = [...scanner.fields()];
    const someName = (mark: string): boolean => fields.some(({ name }) => name.includes(mark));
    this.#usesHyphens = someName("-") && !someName("_");
    if (scanner.isPackage) this.#continuations = [INDENTED, BARRED];
    if (passage.text.slice(0, scanner.bodyStart).includes("\n+")) this.#continuations = [RECUTILS];
    const touchesText = fields.length === 0 &&
      restOfLine(passage.text, scanner.start).trim() !== "";
    return {
      fields,
      start: scanner.start,
      frame: touchesText ? { before: "", after: "\n" } : undefined,
    };
  }

  spellName(key: string): string {
    return this.#usesHyphens ? key.replace(/(?<=[^_])_(?=[^_])/g, "-") : key;
  }

  #spellValue(key: string, value: string, old = ": "): string {
    const [colon] = /^[^:]*:[ \t]*/.exec(old)!;
    const wasEmpty = restOfLine(old, colon.length) === "";
    const start = wasEmpty && colon.endsWith(":") && value !== "" ? colon + " " : colon;
    const [first, ...later] = value.split("\n");
    const spelled = this.#continuations
      .map((mark) => [start + first, ...later.map(mark)].join("\n"))
      .find((text) => readsBack(text, value));
    if (spelled !== undefined) return spelled;
    throw new StructuredTextError(
      "invalid-value",
      `a header can't hold this value of ${quote(key)}`,
      {
        hint:
          "reading drops the space around a value, and decodes what looks like =?utf-8?q?this?=",
      },
    );
  }
}

function readsBack(valueText: string, value: string): boolean {
  const [field] = new HeaderScanner(new Passage("Name" + valueText)).fields();
  return field.value === value;
}
