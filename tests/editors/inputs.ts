// The texts on which the editors' rules are held to the scanner, and what the scanner makes of them.
import { parseDocument } from "../../mod.ts";
import { readCaseFiles } from "../golden_cases.ts";
import { ROOT } from "../support.ts";

const AWKWARD = [
  'A: """\n  """  \nB : 1\n',
  'A: """ x\nB: 1\n"""\n',
  'A: """\ntext"""\n""" # end\n\\"""\n# no comment\nB: """\n"""\nC: # no comment\n',
  'A:\u00a0"""\u3000\nB: 1\n\u00a0"""\n\u2003# comment\n',
  "https://example.org\nhttps: //a\nssh://host\n9A: 1\n A: 1\nA-B: 1\n_: 1\nGröße: 1\n名前: 1\n“A”: 1\n",
  'A: 1\n\ufeffB: 2\n\ufeff# comment\nC: D: """\nE: 1\n',
];

/** As an editor holds it: decoded, and with LF for every line end. */
function asEdited(bytes) {
  try {
    return [parseDocument(bytes).toString().replace(/^\ufeff/, "").replace(/\r\n?/g, "\n")];
  } catch (error) {
    if (!["bad-encoding", "binary-input"].includes(error.code)) throw error;
    return [];
  }
}

export const TEXTS = [
  ...new Set(
    readCaseFiles(ROOT + "testdata/command").flatMap(({ cases }) => cases)
      .flatMap(({ files }) => Object.entries(files))
      .filter(([name]) => /\.(st|txt)$/.test(name))
      .flatMap(([, bytes]) => asEdited(bytes)),
  ),
  ...AWKWARD,
].filter((text) => text !== "");

export const linesOf = (text) => text.replace(/\n$/, "").split("\n");

/** For each line: `key NAME`, `comment`, `block`, `text`, or `blank` wherever it stands. */
export function scannersMarks(text) {
  const starts = new Map(parseDocument(text).entries().map((entry) => [entry.line, entry]));
  return linesOf(text).map((line, index) => {
    if (line.trim() === "") return "blank";
    // A line that has text but starts no entry can only be part of a block.
    const { type = "block", key } = starts.get(index + 1) ?? {};
    return type === "field" ? `key ${key}` : type;
  });
}

/** The same, from the stretches that an editor marked in a line: `key`, `comment` or `block`. */
export function editorsMark(line, stretches) {
  if (line.trim() === "") return "blank";
  const key = stretches.filter(({ mark }) => mark === "key").map(({ text }) => text).join("");
  if (key !== "") return `key ${key.trim()}`;
  return stretches.find(({ mark }) => mark !== undefined)?.mark ?? "text";
}
