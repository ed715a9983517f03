// Feeds every reader with seeded mutations of testdata.
//
// Each file in targets/ exports a list of `{ name, seeds, check, tokens?, runs? }` as its default.
// `seeds` are inputs to mutate and `tokens` more things to insert, as strings or bytes.
// `check(bytes, random)` throws on a fault. `runs` is how many inputs the short test tries.
import assert from "node:assert/strict";
import { bytesOf, utf8 } from "../support.ts";

const TOKENS = [
  ...'""" \\ " \' ` : = # { } [ ] , \\u \\ud800 * ** _ | |--| -- :: .. 1. <b> &amp; é 🙏 \ufeff \ufffd'
    .split(" "),
  ...["\n", "\n\n", "\r", "\r\n", "\n  ", " ", "\t", "\0", "_COMMENT_1: ", '\n"""\n'],
].map(utf8).concat(["\xff\xfe", "\xfe\xff", "\xe9", "\xc3", "\x00\xd8"].map(bytesOf));

/** Returns a function that gives a whole number below its argument. */
function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39 | 0;
    return Math.floor(((state ^ (state >>> 13)) >>> 0) / 2 ** 32 * below);
  };
}

/** Slips of a person who leaves a text unfinished, or drops, moves or indents one of its lines. */
const LINE_SLIPS = [
  (lines, at) => lines.splice(at + 1),
  (lines, at) => lines.splice(0, at),
  (lines, at) => lines.splice(at, 1),
  (lines, at, random) => lines.splice(random(lines.length), 0, lines[at]),
  (lines, at, random) => lines[at] = " ".repeat(random(9)) + lines[at].trimStart(),
  (lines, at, random) => lines[at] = lines[at].slice(0, random(lines[at].length)),
];

function withLineSlips(bytes, random) {
  const lines = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("").split("\n");
  for (let slips = 1 + random(4); slips > 0 && lines.length > 0; slips--) {
    LINE_SLIPS[random(LINE_SLIPS.length)](lines, random(lines.length), random);
  }
  return bytesOf(lines.join("\n"));
}

function mutate({ seeds, tokens }, random) {
  const pick = (items) => items[random(items.length)];
  const slipsLines = random(3) === 0;
  const bytes = [...slipsLines ? withLineSlips(pick(seeds), random) : pick(seeds)];
  for (let changes = slipsLines ? random(2) : 1 + random(5); changes > 0; changes--) {
    const other = pick(seeds), start = random(other.length);
    const inserted = pick([
      [],
      [random(256)],
      pick(TOKENS),
      pick(tokens),
      other.slice(start, start + random(30)),
    ]);
    bytes.splice(random(bytes.length + 1), pick([0, 0, 1, random(12)]), ...inserted);
  }
  return Uint8Array.from(bytes);
}

function prepared({ name, seeds, check, tokens = TOKENS, runs = 1000 }) {
  assert.ok(seeds.length > 0, `${name} has no seeds`);
  const asBytes = (item) => typeof item === "string" ? utf8(item) : item;
  return { name, check, runs, seeds: seeds.map(asBytes), tokens: tokens.map(asBytes) };
}

/** The targets of the files with these names, less `.ts`; of every file if none is named. */
export async function loadTargets(areas = []) {
  const folder = new URL("targets/", import.meta.url);
  const files = areas.length > 0
    ? areas.map((area) => `${area}.ts`)
    : [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  const modules = await Promise.all(files.map((file) => import(new URL(file, folder).href)));
  return modules.flatMap((module) => module.default.map(prepared));
}

/** Tries one input on a target. A failure names the seed and the bytes. */
export async function fuzzOnce(target, seed) {
  const random = randomFrom(seed);
  const bytes = mutate(target, random);
  try {
    await target.check(bytes, random);
  } catch (cause) {
    const spelled = JSON.stringify(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    throw new Error(`${target.name}, seed ${seed}, bytes ${spelled}`, { cause });
  }
}
