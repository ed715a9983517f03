import { decodeAll } from "../../../text/decoder.ts";
import { encodingName } from "../../../text/encodings.ts";
import { StructuredTextError } from "../../../text/error.ts";
import type { Problem } from "../../../text/problem.ts";
import { quote } from "../../../text/wording.ts";
import type { ReadingCode } from "./model.ts";

type OnProblem = (problem: Problem<ReadingCode>) => void;

/** A coding line is the first line, or the second if the first is blank or a comment. */
const CODING_LINE =
  /^([ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const HEAD_LENGTH = 1024;

/** Python's names for encodings that the web knows by others. Emacs adds endings such as `-dos`. */
const WEB_NAMES: [RegExp, string][] = [
  [/^(?:utf-?8|u8|utf|cp65001|(?:us-)?ascii)(?:-.*)?$/, "utf-8"],
  [/^(?:(?:iso-)?latin-?1|iso-?8859-1|l1|latin)(?:-.*)?$/, "latin-1"],
  [/^(?:iso-)?latin-?9$/, "iso-8859-15"],
  [/^(?:iso-)?latin-?(\d)$/, "latin$1"],
  [/^(?:cp949|euckr|uhc)$/, "euc-kr"],
  [/^(?:eucjp|ujis)$/, "euc-jp"],
  [/^iso-?2022-?jp$/, "iso-2022-jp"],
  [/^cp936$/, "gbk"],
  [/^cp950$/, "big5"],
  [/^cp874$/, "windows-874"],
  [/^mac-?cyrillic$/, "x-mac-cyrillic"],
];

const utf8 = new TextDecoder();

/**
 * Decodes a file by its byte order mark, its coding line or `stated`, in that order, and else as
 * other text is. What can't be decoded is a problem, and is replaced.
 */
export function decodeSource(
  bytes: Uint8Array,
  stated: string | undefined,
  onProblem: OnProblem,
): string {
  const encoding = declaredEncoding(bytes, onProblem) ?? (stated && encodingName(stated));
  if (encoding === "latin-1") return decodeLatin1(bytes);
  const lossy = encoding === undefined || encoding === "utf-8" ? utf8.decode(bytes) : undefined;
  if (lossy !== undefined && !lossy.includes("\ufffd") && !lossy.includes("\0")) return lossy;
  try {
    return decodeAll([bytes], encoding, (guess) => {
      onProblem({ ...guess, code: "guessed-encoding", hint: "name the encoding in a coding line" });
    }).text;
  } catch (error) {
    if (!(error instanceof StructuredTextError)) throw error;
    const code = error.code === "binary-input" ? error.code : "bad-encoding";
    onProblem({ code, message: error.reason, line: error.line ?? 1, column: error.column ?? 1 });
    // An error with no line is about the whole file.
    if (code === "binary-input" || error.line === undefined) return "";
    const marked = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : undefined;
    return new TextDecoder(marked ?? encoding).decode(bytes);
  }
}

function declaredEncoding(bytes: Uint8Array, onProblem: OnProblem): string | undefined {
  const match = CODING_LINE.exec(decodeLatin1(bytes.subarray(0, HEAD_LENGTH)));
  if (match === null) return undefined;
  const [, firstLine, label] = match;
  const plain = label.toLowerCase().replaceAll("_", "-");
  const rename = WEB_NAMES.find(([pattern]) => pattern.test(plain));
  const name = rename ? plain.replace(...rename) : plain;
  try {
    return name === "latin-1" ? name : encodingName(name);
  } catch {
    const message = `the coding line names an encoding that can't be read: ${quote(label)}`;
    onProblem({ code: "bad-encoding", message, line: firstLine ? 2 : 1, column: 1 });
    return undefined;
  }
}

/** True ISO 8859-1, in which each byte is its code point. The web's is Windows-1252. */
function decodeLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += HEAD_LENGTH) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + HEAD_LENGTH));
  }
  return text;
}
