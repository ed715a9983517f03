import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as yaml from "yaml";
import { INPUT_FORMATS } from "../../../lib/records/convert/input_formats.ts";
import { parseRecords } from "../../../lib/records/convert/mod.ts";
import { resolveSettings } from "../../../lib/records/format/settings.ts";
import { SEEDED, utf8 } from "../../support.ts";

export function property(name, ...rest) {
  Deno.test(name, () => fc.assert(fc.asyncProperty(...rest), SEEDED));
}

/** The records, and each bad record and warning as `line code`. */
export async function reading(source, format, options = {}) {
  const notes = [];
  const note = ({ line, code }) => notes.push(`${line} ${code}`);
  const records = await parseRecords(source, format, {
    onBadRecord: note,
    onWarning: note,
    ...options,
  });
  return { records, notes };
}

export async function onlyRecord(source, format, options) {
  const records = await parseRecords(source, format, options);
  assert.equal(records.length, 1);
  return records[0];
}

/** The reader's own records, from chunks of `size` bytes. */
export async function inputRecords(source, format, size = Infinity, request = {}) {
  const bytes = typeof source === "string" ? utf8(source) : source;
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  const { read } = await INPUT_FORMATS[format].load();
  const name = { name: "in", origin: "text" };
  return [...read(chunks, { settings: resolveSettings({}), source: name, ...request })];
}

/** A test for each `[input, line, pattern]`: reading it is refused, naming that line and cause. */
export function refusals(format, cases) {
  for (const [source, line, reason] of cases) {
    Deno.test(`${format} refuses ${JSON.stringify(source).slice(0, 70)}`, () =>
      assert.rejects(parseRecords(source, format), { line, reason }));
  }
}

/** A test for each `[title, input, records, notes]`. */
export function readings(format, cases) {
  for (const [title, source, records, notes = []] of cases) {
    Deno.test(`${format}: ${title}`, async () =>
      assert.deepEqual(await reading(source, format), { records, notes }));
  }
}

/** Holds our fields to what npm's `yaml` reads, whose failsafe schema keeps each scalar's spelling. */
export function assertSameAsYaml(fields, source) {
  const theirs = [...yaml.parse(source, { schema: "failsafe", mapAsMap: true }) ?? []];
  assert.equal(Object.keys(fields).length, theirs.length);
  Object.values(fields).forEach((ours, index) => {
    const value = theirs[index][1] ?? "";
    if (typeof value === "string") assert.equal(ours, value);
    else assertSameNode(JSON.parse(ours), value);
  });
}

function assertSameNode(ours, theirs) {
  if (theirs instanceof Map) {
    assert.equal(Object.keys(ours).length, theirs.size);
    for (const [name, value] of theirs) assertSameNode(ours[name], value);
  } else if (Array.isArray(theirs)) {
    assert.equal(ours.length, theirs.length);
    theirs.forEach((item, index) => assertSameNode(ours[index], item));
  } else {
    assert.equal(ours, typeof ours === "string" ? theirs : yaml.parse(theirs ?? ""));
  }
}
