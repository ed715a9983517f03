// Reads a record into a page, with the one value that holds markup parsed as such.
import { stemOf } from "../../../files/paths.ts";
import { parseDocument } from "../../../records/edit/document.ts";
import { nearest } from "../../../text/nearest.ts";
import { quote } from "../../../text/wording.ts";
import type { RootNode } from "../../tree/nodes.ts";
import type { DocumentProblem } from "../problems.ts";
import type { Source } from "../sources.ts";
import { type Body, layOutRecord, type Piece, piecesOf, type RecordPage } from "./layout.ts";

export interface RecordReading {
  source: Source;
  /** The key whose value is markup. */
  body?: string;
  parseBody(text: string): RootNode;
  onProblem(problem: DocumentProblem): void;
}

export function readRecord(text: string, reading: RecordReading): RecordPage {
  const document = parseDocument(text);
  // Free text is part of the page, so here it is no fault.
  for (const problem of document.problems) {
    if (problem.code !== "free-text") reading.onProblem(problem);
  }
  const pieces = piecesOf(document.entries(), text.split(/\r\n?|\n/));
  return layOutRecord(pieces, stemOf(reading.source.path), readBody(pieces, reading));
}

function readBody(pieces: readonly Piece[], reading: RecordReading): Body | undefined {
  const { body: key, source, onProblem } = reading;
  if (key === undefined) return undefined;
  const piece = pieces.findLast((one) => one.key === key);
  if (piece !== undefined) {
    // With blank lines for those above it, the value's positions and problems have the file's lines.
    return { key, tree: reading.parseBody("\n".repeat(piece.line - 1) + piece.value) };
  }
  // In an archive some records lack a key as a matter of course.
  const near = nearest(key, pieces.map((one) => one.key));
  if (source.isNamed || near !== undefined) {
    const message = `missing key ${quote(key)}`, hint = near && `did you mean ${quote(near)}?`;
    onProblem({ code: "missing-key", message, hint, key, line: 1, column: 1 });
  }
  return undefined;
}
