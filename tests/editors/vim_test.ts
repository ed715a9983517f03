import assert from "node:assert/strict";
import { commandLine, hasProgram, inFolder, ROOT, runProgram, shellWords } from "../support.ts";
import { editorsMark, linesOf, scannersMarks, TEXTS } from "./inputs.ts";

const ignore = !hasProgram("vim");
const MARKS = {
  structuredtextKey: "key",
  structuredtextComment: "comment",
  structuredtextBlock: "block",
};

/** Runs a script in a vim that has only our files, and returns what it left in `g:result`. */
function inVim(files, script) {
  const whole = `set encoding=utf-8 nomore shellpipe=>%s\\ 2>&1
let &runtimepath = $EDITORS . ',' . &runtimepath
filetype plugin on
syntax on
${script}
call writefile([json_encode(g:result)], 'result.json')
qall!`;
  return inFolder({ ...files, "script.vim": whole }, async (cwd) => {
    const env = { EDITORS: ROOT + "editors/vim", PATH: `${cwd}:${Deno.env.get("PATH")}` };
    const line = ["vim", "-N", "-u", "NONE", "-i", "NONE", "-n", "-es", "-V1", "-S", "script.vim"];
    const { status, stderr } = await runProgram(line, { cwd, env });
    assert.equal(status, 0, stderr);
    return JSON.parse(Deno.readTextFileSync(`${cwd}/result.json`));
  });
}

Deno.test("vim marks keys, blocks and comments as the scanner does", { ignore }, async () => {
  const result = await inVim(
    Object.fromEntries(TEXTS.map((text, rank) => [`${rank}.st`, text])),
    `function! Marks(line)
      let characters = split(getline(a:line), '\\zs')
      let Group = {at -> synIDattr(synID(a:line, byteidx(getline(a:line), at) + 1, 1), 'name')}
      return map(characters, {at, character -> [character, Group(at)]})
    endfunction
    let g:result = []
    for rank in range(${TEXTS.length})
      execute 'edit' rank . '.st'
      call add(g:result, map(range(1, line('$')), 'Marks(v:val)'))
    endfor`,
  );
  TEXTS.forEach((text, rank) => {
    const marks = linesOf(text).map((line, index) =>
      editorsMark(line, result[rank][index].map(([text, group]) => ({ text, mark: MARKS[group] })))
    );
    assert.deepEqual({ text, marks }, { text, marks: scannersMarks(text) });
  });
});

Deno.test("vim takes .st for StructuredText, but leaves Smalltalk be", { ignore }, async () => {
  const files = { "ours.st": "A: 1\n", "theirs.st": "Object subclass: #Account\n" };
  const script = `let g:result = []
    for name in ['ours.st', 'new.st', 'theirs.st']
      execute 'edit' name
      call add(g:result, &filetype)
    endfor`;
  assert.deepEqual(await inVim(files, script), ["structuredtext", "structuredtext", "st"]);
});

Deno.test("vim's :make lists the problems with their places", { ignore }, async () => {
  const files = {
    "it's mine.st": 'A: 1\nB: """\n',
    "st.extract": `#!/bin/sh\nexec ${shellWords(commandLine())} "$@"\n`,
  };
  const script = `call setfperm('st.extract', 'rwx------')
    edit it's\\ mine.st
    silent make
    let g:result = map(getqflist(), {_, one -> [bufname(one.bufnr), one.lnum, one.text]})`;
  const [[name, line, message], ...others] = await inVim(files, script);
  assert.deepEqual([name, line, others], ["it's mine.st", 2, []]);
  assert.match(message, /never closed/);
});
