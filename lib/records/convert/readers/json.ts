// One object, or an array of them, which is read an element at a time.
import { textReader } from "../foreign/reader.ts";
import { lastRepeatWins, onlyRecord, recordAmongMany } from "../foreign/records.ts";
import { Passage, skip } from "../foreign/scanning.ts";
import type { TextWindow } from "../foreign/text_window.ts";
import { objectFields } from "../json/members.ts";
import { SPACE, Tokens } from "../json/tokens.ts";
import type { InputRecord, ReadRequest, RecordReader } from "../reading.ts";

export const read: RecordReader = textReader(function* (window, given) {
  const request = lastRepeatWins(given);
  if (takeMark(window, "[")) return yield* elements(window, request);
  const passage = window.takeRest();
  yield onlyRecord(passage, objectFields(passage), request);
});

function* elements(window: TextWindow, request: ReadRequest): Iterable<InputRecord> {
  if (!takeMark(window, "]")) {
    do {
      const element = takeElement(window);
      const record = recordAmongMany(element, objectFields, request);
      if (record !== undefined) yield record;
      // An unterminated element has been reported, so don't also report the missing `]`.
      if (record === undefined && nextCharacter(window) === undefined) return;
    } while (takeMark(window, ","));
    if (!takeMark(window, "]")) throw unexpected(window, "',' or ']'");
  }
  if (nextCharacter(window) !== undefined) throw unexpected(window, "the end, after the array");
}

/** Passes over space, and gives the character after it. */
function nextCharacter(window: TextWindow): string | undefined {
  do {
    window.take(skip(SPACE, window.text, window.at));
  } while (window.at === window.text.length && window.grow());
  return window.text[window.at];
}

function takeMark(window: TextWindow, mark: string): boolean {
  if (nextCharacter(window) !== mark) return false;
  window.take(window.at + 1);
  return true;
}

function unexpected(window: TextWindow, wanted: string): Error {
  return new Tokens(new Passage(window.text.slice(window.at), window.place)).unexpected(wanted);
}

function takeElement(window: TextWindow): Passage {
  const first = nextCharacter(window);
  if (first === undefined || ",]}".includes(first)) throw unexpected(window, "an object");
  let end = elementEnd(window.text, window.at);
  while (end === window.text.length && window.grow()) end = elementEnd(window.text, window.at);
  return window.take(end);
}

/** Where a value ends, going by its brackets alone, so that a bad one spoils no other. */
function elementEnd(text: string, start: number): number {
  let depth = 0, isInString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (isInString) {
      if (character === "\\") at++;
      else isInString = character !== '"' && character !== "\n";
    } else if (character === '"') {
      isInString = true;
    } else if (character === "{" || character === "[") {
      depth++;
    } else if (character === "}" || character === "]") {
      if (depth <= 1) return at + depth;
      depth--;
    } else if (character === "," && depth === 0) {
      return at;
    }
  }
  return text.length;
}
