// The preview server, by its library function. These tests need --allow-net=127.0.0.1.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { buildSite, serveSite } from "../../../site.ts";
import { CAN_SERVE, fromUtf8, inFolder, readFiles, SEEDED, writeFiles } from "../../support.ts";

const CLIENT_TAG = /<script src="\/st-doc\/preview\/[^>]*><\/script>/;
const test = (name, fn) => Deno.test({ name, fn, ignore: !CAN_SERVE });

function serving(files, options, work) {
  return inFolder(files, async (folder) => {
    const given = typeof options === "function" ? options(folder) : options;
    const preview = await serveSite([folder], { onError() {}, ...given });
    const get = async (path) => {
      const response = await fetch(preview.url + path, { redirect: "manual" });
      return {
        status: response.status,
        headers: response.headers,
        text: fromUtf8(await response.bytes()),
      };
    };
    const state = async (query = "") =>
      JSON.parse((await get(`st-doc/preview/state.json${query}`)).text);
    try {
      await work({ folder, get, state, url: preview.url });
    } finally {
      await preview.close();
    }
  });
}

/** Sends a request as typed, which `fetch` would tidy, and gives the status. */
async function statusOf(url, line, host) {
  using connection = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(url).port) });
  const request = `${line} HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\n\r\n`;
  await connection.write(new TextEncoder().encode(request));
  const answer = new Uint8Array(12);
  await connection.read(answer);
  return Number(fromUtf8(answer).slice(9));
}

const MANUAL = {
  "index.rst": "Home\n====\n\n.. image:: wave.png\n",
  "sub/index.rst": "Sub\n===\n",
  "wave.png": "picture",
  "private.csv": "SECRET",
};

test("only the site's own files are served, and only to this machine's names", () =>
  serving(MANUAL, {}, async ({ get, url }) => {
    assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    assert.match((await get("")).text, /<h1>Home/);
    assert.equal((await get("wave.png")).headers.get("content-type"), "image/png");
    assert.match((await get("none.html")).headers.get("content-type"), /^text\/html/);
    assert.equal((await get("sub")).headers.get("location"), "./sub/");
    for (
      const path of [
        "private.csv",
        "index.rst",
        "../index.rst",
        "%2e%2e/x",
        "sub/..%2fprivate.csv",
        "__proto__",
      ]
    ) {
      assert.equal(await statusOf(url, `GET /${path}`, "localhost"), 404, path);
    }
    assert.equal(await statusOf(url, "GET /%ff", "localhost"), 400);
    assert.equal(await statusOf(url, "DELETE /", "localhost"), 405);
    assert.equal(await statusOf(url, "GET /", "localhost:80"), 200);
    for (const host of ["example.org", "localhost.example.org", "127.0.0.1.example.org:80"]) {
      assert.equal(await statusOf(url, "GET /", host), 403, host);
    }
  }));

test("a save ends a page's wait, and each problem is told once, with its line", () => {
  const heard = [];
  return serving(
    MANUAL,
    { onProblem: ({ line }) => heard.push(line) },
    async ({ folder, get, state }) => {
      await get("");
      const next = state(`?after=${(await state()).version}`);
      writeFiles(folder, { "index.rst": "Home\n====\n\nSee :ref:`nowhere`.\n" });
      assert.match((await next).messages[0], /index\.rst:4:5: no such label: 'nowhere'/);
      writeFiles(folder, { "sub/index.rst": "Other\n=====\n" });
      assert.match((await get("sub/")).text, /<h1>Other/);
      assert.deepEqual([heard, (await state()).total], [[4], 1]);
    },
  );
});

test("a build that fails leaves the last site up, and says why", () =>
  serving(MANUAL, {}, async ({ folder, get, state }) => {
    writeFiles(folder, { "index.st": "TITLE: Clash\n" });
    assert.match((await get("")).text, /<h1>Home/);
    assert.match((await state()).messages[0], /index\.(st|rst)/);
    Deno.removeSync(`${folder}/index.st`);
    await get("");
    assert.equal((await state()).total, 0);
  }));

test("a template is watched too", () =>
  serving(
    { ...MANUAL, "t.html": "<p>one</p>{{content}}" },
    (folder) => ({ templatePath: `${folder}/t.html` }),
    async ({ folder, get }) => {
      assert.match((await get("")).text, /^<p>one/);
      writeFiles(folder, { "t.html": "<p>two</p>{{content}}" });
      assert.match((await get("")).text, /^<p>two/);
    },
  ));

test("a port in use, and sources that give no site, are errors", () =>
  serving(MANUAL, {}, async ({ folder, url }) => {
    await assert.rejects(
      serveSite([folder], { port: Number(new URL(url).port) }),
      /the port is in use/,
    );
    await assert.rejects(serveSite([`${folder}/none`]), { code: "file" });
  }));

const page = (title, text) => `${title}\n=====\n\n${text}\n`;
/** The contents that each file may have. Those of one file often have the same length. */
const VERSIONS = {
  "docs/index.rst": [
    page("Home", ".. toctree::\n   :glob:\n\n   *\n   sub/*"),
    page("Home", ".. toctree::\n   :numbered:\n\n   b\n   a\n   c"),
  ],
  "docs/a.rst": [
    ".. _x:\n\n" + page("Alpha", ".. include:: part.inc"),
    ".. _y:\n\n" + page("Omega", ".. include:: part.inc"),
    page("Alpha", ".. automodule:: sea\n   :members:\n\n.. image:: wave.png"),
    page("Alpha", ".. autosummary::\n   :toctree: made\n\n   sea.tide"),
    "Half\n==",
  ],
  "docs/b.rst": [
    page("Beta", ":ref:`x` :doc:`a` :func:`sea.tide`"),
    page("Beta", ".. include:: a.rst"),
    "\0\0\0",
  ],
  "docs/c.md": ["# Gamma\n\n[a](a.rst) ![w](wave.png)\n", "# Delta\n\n```js\nlet a\n```\n"],
  "docs/sub/d.rst": [page("Deep", ".. literalinclude:: ../../sea/__init__.py"), ""],
  "docs/part.inc": ["One part.", "Two part."],
  "docs/wave.png": ["one", "two"],
  "docs/conf.py": ["One", "Two"].map((name) =>
    `project = "${name}"\nextensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.autosummary"]\n`
  ).concat('exclude_patterns = ["b.rst"]\n', "project = ("),
  "sea/__init__.py": [
    'def tide(): "Rise."\n',
    'def tide(): "Fall."\n',
    "from ._moon import tide\n",
    "def (",
  ],
  "sea/_moon.py": ['def tide(): "Pull."\n', 'def tide(): "Push."\n'],
};

const EDITS = fc.array(
  fc.record({
    path: fc.constantFrom(...Object.keys(VERSIONS)),
    version: fc.nat(9),
    how: fc.constantFrom("write", "write", "rename", "remove"),
    thenLook: fc.boolean(),
  }),
  { minLength: 4, maxLength: 12 },
);

function apply({ path, version, how }, folder) {
  const content = VERSIONS[path][version % VERSIONS[path].length];
  if (how === "write") return writeFiles(folder, { [path]: content });
  writeFiles(folder, { [`${path}~`]: content });
  Deno.renameSync(`${folder}/${path}~`, `${folder}/${path}`);
  if (how === "remove") {
    Deno.removeSync(`${folder}/${path.replace(/(?<=sub)\/.*/, "")}`, { recursive: true });
  }
}

/** The files of a clean build, or undefined if there is no site to build. */
function cleanBuild(folder, options) {
  return inFolder({}, async (out) => {
    const report = await buildSite([folder], out, { onError() {}, ...options }).catch((error) => {
      assert.equal(error.name, "StructuredTextError", error.stack);
    });
    const files = Object.entries(readFiles(out)).filter(([path]) => !path.startsWith(".st-doc"));
    return report?.pages ? new Map(files) : undefined;
  });
}

for (const options of [{ project: true }, { extensions: ["rst", "md", "py"] }]) {
  test(`after any edits, a preview with ${JSON.stringify(options)} serves what a clean build gives`, async () => {
    const first = Object.fromEntries(
      Object.entries(VERSIONS).map(([path, [text]]) => [path, text]),
    );
    let compared = 0;
    const property = fc.asyncProperty(
      EDITS,
      (edits) =>
        serving(first, options, async ({ folder, get }) => {
          const everBuilt = new Set();
          for (const edit of edits) {
            apply(edit, folder);
            if (!edit.thenLook && edit !== edits.at(-1)) continue;
            await get("");
            const built = await cleanBuild(folder, options);
            if (built === undefined) continue;
            for (const path of built.keys()) everBuilt.add(path);
            for (const path of everBuilt) {
              const { status, text } = await get(path);
              const served = status === 404 ? undefined : text.replace(CLIENT_TAG, "");
              assert.equal(served, built.has(path) ? fromUtf8(built.get(path)) : undefined, path);
              compared++;
            }
          }
        }),
    );
    await fc.assert(property, {
      ...SEEDED,
      numRuns: Number(Deno.env.get("PREVIEW_RUNS") ?? 12),
      endOnFailure: true,
    });
    assert.ok(compared > 200, `only ${compared} files were compared`);
  });
}
