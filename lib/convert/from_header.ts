// Mail and PEP style: `Name: value` lines up to the first blank line, then a body.
import { isAddress } from "../format/syntax.ts";
import { quote } from "../text/wording.ts";
import { withoutLastLineEnd } from "../text/lines.ts";
import { replaceEach, TextBuffer } from "../text/text_buffer.ts";
import { endOfLine, errorAt, type ForeignField } from "./foreign.ts";

export function* readHeader(text: string, freeTextKey: string): Iterable<ForeignField> {
  let at = 0;
  const line = (): string => text.slice(at, endOfLine(text, at));
  while (line().trim() !== "") {
    const offset = at, first = line(), colon = first.indexOf(":");
    if (colon <= 0 || isFolded(first) || isAddress(first, 0, colon)) {
      const hint = "a blank line must stand between the header and the text";
      throw errorAt(text, at, `expected Name: value, not ${quote(first)}`, hint);
    }
    const value = new TextBuffer();
    value.add(first.slice(colon + 1).trim());
    for (at += first.length + 1; isFolded(line()); at += line().length + 1) {
      value.add((value.length > 0 ? " " : "") + line().trim());
    }
    yield {
      key: replaceEach(first.slice(0, colon).trim(), /[-\s]/g, "_"),
      value: value.toString(),
      offset,
    };
  }
  const offset = endOfLine(text, at) + 1;
  const body = withoutLastLineEnd(text.slice(offset));
  if (body !== "") yield { key: freeTextKey, value: body, offset };
}

function isFolded(line: string): boolean {
  return /^[^\S\ufeff]\s*\S/.test(line);
}
