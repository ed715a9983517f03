import assert from "node:assert/strict";
import { parse as parseCsv } from "csv-parse/sync";
import * as yaml from "yaml";
import { parseMetadata, parseRecords } from "../../../lib/records/convert/mod.ts";
import { StructuredTextError } from "../../../lib/text/error.ts";
import { assertSameAsYaml, inputRecords } from "../../records/convert/support.ts";
import { YAML_PIECES } from "../../records/convert/yaml_arbitraries.ts";
import { fromUtf8 } from "../../support.ts";
import { goldenInputs } from "../seeds.ts";

/** The records and what is said of them, or the error, which must be ours and name its line. */
async function outcome(bytes, format, size) {
  const notes = [];
  const note = ({ line, column, code }) => notes.push({ line, column, code });
  try {
    const read = await inputRecords(bytes, format, size, { onBadRecord: note, onWarning: note });
    for (const { fields } of read) {
      assert.ok(Object.values(fields).every((value) => typeof value === "string"));
    }
    return {
      records: read.map(({ fields }) => fields),
      lines: read.map(({ line }) => line),
      notes,
    };
  } catch (error) {
    if (!(error instanceof StructuredTextError)) throw error;
    assert.ok(error.line > 0 || /^this is /.test(error.reason), error.message);
    return { error: error.message };
  }
}

/** No reader may crash, or give another answer for other chunks. `check` gets clean UTF-8 text. */
function target(name, seeds, tokens, check = () => {}) {
  return {
    name,
    seeds: [...seeds, ...goldenInputs(`from-${name}`)],
    tokens,
    runs: 300,
    async check(bytes) {
      const result = await outcome(bytes, name, Infinity);
      assert.deepEqual(await outcome(bytes, name, 3), result);
      const text = fromUtf8(bytes);
      if (!/[^\t\n -~\xa1-\u2000]/.test(text)) await check(text, result);
    },
  };
}

function agreesWithJsonParse(text, { error, notes }) {
  if (/surrogate|key/.test(error) || notes?.some(({ code }) => code !== "syntax")) return;
  let holdsObjects = false;
  try {
    holdsObjects = [JSON.parse(text)].flat().every((item) => JSON.stringify(item)[0] === "{");
  } catch { /* then we must refuse it too */ }
  if (!/\\ud/i.test(text)) assert.equal(error === undefined && notes.length === 0, holdsObjects);
}

function agreesWithCsvParse(text, { records, notes }) {
  if (!text.startsWith("A,B\n") || /[;\t|]/.test(text) || notes?.length !== 0) return;
  let rows;
  try {
    rows = parseCsv(text, { skip_empty_lines: true }).slice(1);
  } catch {
    return; // We read more than it does, such as a quote inside a cell.
  }
  const filled = rows.filter((row) => row.join("").trim() !== "");
  assert.deepEqual(records.map(({ A = "", B = "" }) => [A, B]), filled);
}

/** `yaml` drops the lines of blanks that end a block, where YAML keeps those indented further. */
const BLANKS_IN_BLOCK = /[|>][^]*\n[ \t]+\n/;

async function agreesWithYaml(text, result) {
  await editsOneField("md")(text, result);
  const source = /^---\n((?:(?!---|\.\.\.).*\n)*)---\n/.exec(text)?.[1];
  if (source === undefined || result.error || BLANKS_IN_BLOCK.test(source)) return;
  if (yaml.parseDocument(source, { schema: "failsafe" }).errors.length > 0) return;
  const { _FREETEXT_, ...fields } = result.records[0];
  // An anchor with a name such as `&\a` is kept as text, with a warning.
  if (/ &[^\w\s]/.test(source) && result.notes.some(({ code }) => code === "odd-field")) return;
  // Prose between two rules is no front matter, though YAML reads it as one long string.
  if (typeof yaml.parse(source, { schema: "failsafe" }) === "string") {
    return assert.deepEqual(fields, {});
  }
  assertSameAsYaml(fields, source);
}

function editsOneField(format) {
  return async (text, { records }) => {
    if (records === undefined || "_ERRORS_" in records[0]) return;
    // A first field above a line of blanks would take in an indented body, so it is refused.
    if (format === "header" && /^[^\S\n]+\n/.test(text)) return;
    const document = await parseMetadata(text, format);
    assert.equal(document.toString(), text);
    const [key = "First"] = document.keys();
    const edited = document.set(key, "x").set("Added", "1").toString();
    const expected = { ...records[0], [key]: "x", Added: "1" };
    assert.deepEqual(await parseRecords(edited, format), [expected]);
  };
}

const JSON_TOKENS = ["{", "}", "[", "]", '"', "\\", ",", ":", "\n", "null", "1.5"];
const CELL_TOKENS = [",", ";", "\t", '"', '""', "\n", "\r\n", "\\", "\\n", " ", "sep=;\n"];
const PAGE =
  '---\na: x # c\nb:\n  - [1, {c: "d"}]\n  - e: |\n      f\ng: >-\n  h\n  i\n---\nText\n';
const HEADER = "A: x\n y\n .\nB: =?utf-8?q?z?=\n+ w\n\nText\n";

export default [
  target("json", ['[{"a": [1, "x"]}, {"b": null}]'], JSON_TOKENS, agreesWithJsonParse),
  target("jsonl", ['{"a": [1, "x"]}\n{"b": null}\n'], JSON_TOKENS),
  target(
    "csv",
    ['A,B\n1,"x\n""y"""\n,2\n', "Title\n\nA;B\n1;2\n"],
    CELL_TOKENS,
    agreesWithCsvParse,
  ),
  target("tsv", ['_FILE_\tA\na\tx\\ny\nb\t"z"\n'], CELL_TOKENS),
  target("md", [PAGE], YAML_PIECES, agreesWithYaml),
  target("labels", ["# H\n\n**A:** x\n- B c: y\n\nText\n"], ["**", ":", ": ", "- ", "\n", "# "]),
  target("env", ['export A="x\\ny" # c\nB=z#w\n'], ["=", '"', "'", "#", "\n"]),
  target(
    "header",
    [HEADER],
    [":", "\n", "\n ", "#", "+", "|", "=?", "?="],
    editsOneField("header"),
  ),
];
