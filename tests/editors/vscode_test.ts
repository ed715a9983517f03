import assert from "node:assert/strict";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { VERSION } from "../../lib/version.ts";
import { inFolder, ROOT, run } from "../support.ts";
import { editorsMark, linesOf, scannersMarks, TEXTS } from "./inputs.ts";

const readJson = (name) => JSON.parse(Deno.readTextFileSync(`${ROOT}editors/vscode/${name}`));
const { version, contributes } = readJson("package.json");
const MARKS = { key: "entity.name.tag.", comment: "comment.", block: "string.quoted.triple." };

async function loadGrammar() {
  const main = import.meta.resolve("vscode-oniguruma");
  const wasm = createRequire(main).resolve("./onig.wasm");
  await oniguruma.loadWASM(Deno.readFileSync(wasm).buffer);
  const [{ scopeName, path }] = contributes.grammars;
  return new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: () => Promise.resolve(readJson(path)),
  }).loadGrammar(scopeName);
}

Deno.test("the TextMate grammar marks keys, blocks and comments as the scanner does", async () => {
  const grammar = await loadGrammar();
  assert.ok(TEXTS.length > 100);
  for (const text of TEXTS) {
    let state = textmate.INITIAL;
    const marks = linesOf(text).map((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      const stretches = tokens.map(({ startIndex, endIndex, scopes }) => ({
        text: line.slice(startIndex, endIndex),
        mark: Object.keys(MARKS).find((mark) => scopes.some((one) => one.startsWith(MARKS[mark]))),
      }));
      return editorsMark(line, stretches);
    });
    assert.deepEqual({ text, marks }, { text, marks: scannersMarks(text) });
  }
});

Deno.test("the problem matcher reads a line of --check", () =>
  inFolder({ "my notes.st": "A: 1\nat 10:30:00: tea\n" }, async (cwd) => {
    const { stdout } = await run(["my notes.st", "--check"], { cwd });
    const [{ pattern }] = contributes.problemMatchers;
    for (const drive of ["", "C:\\a\\"]) {
      const found = new RegExp(pattern.regexp).exec(drive + stdout.trimEnd());
      assert.deepEqual([found[pattern.file], found[pattern.line]], [drive + "my notes.st", "2"]);
      assert.match(found[pattern.column], /^\d+$/);
      assert.match(found[pattern.message], /^no key in 'at 10:30:00: tea'/);
    }
  }));

Deno.test("the extension has the package's version, and the files that it names", () => {
  assert.equal(version, VERSION);
  assert.equal(readJson(contributes.languages[0].configuration).comments.lineComment, "#");
});
