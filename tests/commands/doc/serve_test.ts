// `st.doc --serve` as a process, so that it also runs against the binaries, Node and Bun.
import assert from "node:assert/strict";
import {
  CAN_SERVE,
  commandLine,
  fromUtf8,
  inFolder,
  run,
  runChild,
  start,
  writeFiles,
} from "../../support.ts";

const FILES = { "docs/index.rst": "Home\n====\n\nHigh water.\n" };

Deno.test(
  "--serve prints its address, and rebuilds unasked after a save",
  { ignore: !CAN_SERVE },
  () =>
    inFolder(FILES, async (cwd) => {
      const line = commandLine(["-R", "--allow-net=127.0.0.1"], "st.doc");
      const child = start([...line, "docs", "--serve"], { cwd, stdin: "null", stderr: "inherit" });
      const output = child.stdout.getReader();
      try {
        const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(fromUtf8((await output.read()).value));
        const text = async (path) => (await fetch(url + path)).text();
        const [, version] = /High water[^]*data-version="([^"]+)"/.exec(await text(""));
        const next = text(`st-doc/preview/state.json?after=${version}`);
        writeFiles(cwd, { "docs/new~": "Home\n====\n\nLow water.\n" });
        Deno.renameSync(`${cwd}/docs/new~`, `${cwd}/docs/index.rst`);
        assert.notEqual(JSON.parse(await next).version, version);
        assert.match(await text("index.html"), /Low water/);
      } finally {
        child.kill();
        await Promise.all([output.cancel(), child.status]);
      }
    }),
);

Deno.test(
  "--serve says which permission it lacks",
  { ignore: Deno.env.has("ST_DOC") },
  () =>
    inFolder(FILES, async (cwd) => {
      const { status, stderr } = await runChild(["docs", "--serve"], { command: "st.doc", cwd });
      assert.equal(status, 2);
      assert.match(
        stderr,
        /^st\.doc: can't listen on 127\.0\.0\.1: .*--allow-net=127\.0\.0\.1\)\n$/,
      );
    }),
);

Deno.test("--serve refuses what it can't do", () =>
  inFolder(FILES, async (cwd) => {
    for (
      const [args, message] of [
        [["docs", "--serve", "--site", "out"], /--serve can't be used with --site/],
        [["docs", "--serve", "--to", "markdown"], /--serve can't be used with --to markdown/],
        [["-", "--serve"], /can't watch standard input/],
        [["docs", "--serve", "--port", "70000"], /port must be from 0 to 65535/],
        [["docs", "--port", "8000"], /--port needs --serve/],
      ]
    ) {
      const { status, stderr } = await run(args, { command: "st.doc", cwd });
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  }));
