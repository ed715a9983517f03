// pre-commit installs the hook with npm, which needs the network, so only CI runs this:
// deno task test:only tests/editors/pre_commit.ts
import assert from "node:assert/strict";
import { inFolder, ROOT, runProgram, writeFiles } from "../support.ts";

Deno.test("pre-commit passes sound files and stops at an unclosed block", () => {
  const files = {
    "notes/good.st": "TITLE: Tides\n",
    "notes/-d.st": "TITLE: Tides\n",
    "notes/notes.schema.st": "TITLE: one of Tides\n",
    "notes/other.txt": "not ours\n",
  };
  return inFolder(files, async (folder) => {
    const env = { PRE_COMMIT_HOME: `${folder}/cache` };
    const shell = (script) => runProgram(["sh", "-ec", script], { cwd: folder, env });
    const { stdout: commit } = await shell(
      `git clone -q '${ROOT}' hooks; git -C hooks rev-parse HEAD`,
    );
    const hooks = [{ id: "st-check", args: ["--schema", "notes.schema.st"] }];
    const config = { repos: [{ repo: `${folder}/hooks`, rev: commit.trim(), hooks }] };
    writeFiles(folder, { "notes/.pre-commit-config.yaml": JSON.stringify(config) });
    const check = () => shell("cd notes; git init -q; git add .; pre-commit run");

    const sound = await check();
    assert.match(sound.stdout, /Passed/, sound.stdout + sound.stderr);
    writeFiles(folder, { "notes/bad one.st": 'TITLE: Tides\nBODY: """\ntext\n' });
    writeFiles(folder, { "notes/-d.st": "TITLE: Moons\n" });
    const { status, stdout } = await check();
    assert.equal(status, 1);
    assert.match(stdout, /^bad one\.st:2:\d+: .*never closed/m);
    assert.match(stdout, /^\.\/-d\.st:1:\d+: TITLE: expected one of Tides/m);
  });
});
