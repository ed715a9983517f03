// A builder that keeps its results must always give what a new one gives.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { SiteBuilder } from "../../../lib/documents/site/builder.ts";
import { settleOptions } from "../../../lib/documents/site/options.ts";
import { fromUtf8, inFolder, SEEDED, writeFiles } from "../../support.ts";
import { rst, toctree } from "./support.ts";

/** The texts that each file may have. It starts with the first, and `null` removes it. */
const VERSIONS = {
  "docs/conf.py": [
    'extensions = ["sphinx.ext.autodoc", "sphinx.ext.autosummary"]',
    'extensions = ["sphinx.ext.autodoc"]\nrst_epilog = "The end."\nnumfig = True',
  ],
  "docs/index.rst": [
    rst("Top", toctree(["*"], ":glob:", ":numbered:"), ":ref:`spot` :class:`sea.Boat`"),
    rst("Other top", toctree(["b", "a"]), ".. image:: p.png"),
  ],
  "docs/a.rst": [
    rst("A", ".. _spot:\n\nSpot\n----", ".. include:: piece.txt"),
    rst("New A", ".. automodule:: sea.tides\n   :members:"),
    null,
  ],
  "docs/b.rst": [
    rst("B", ":doc:`a` *slip"),
    rst("B", ".. autoclass:: sea.Boat\n   :members:"),
    rst("Other B", ".. autoclass:: sea.Boat\n   :inherited-members:"),
    rst("B", ".. autosummary::\n   :toctree: made\n\n   sea.Boat\n   sea.tides"),
    null,
  ],
  "docs/sub/c.md": [null, "# C\n\n[a](../a.rst) [[p.png]]\n"],
  "docs/piece.txt": ["One.\n", "Two :ref:`gone`.\n", null],
  "docs/p.png": [null, "1"],
  "sea/__init__.py": [
    'class Boat:\n    """Floats."""\n',
    'class Boat:\n    """Sinks *badly."""\n',
    "class Boat(:\n",
    "import far\nclass Boat(far.Hull): pass\n",
  ],
  "sea/tides.py": [null, 'def ebb():\n    """Falls."""\n', 'def flood():\n    """Rises."""\n'],
};

function builderIn(paths, options) {
  const heard = [];
  const hear = (one) => heard.push(`${one.source}:${one.line} ${one.message}`);
  const listeners = { onProblem: hear, onWarning: hear, onError: hear };
  const builder = new SiteBuilder(paths, settleOptions({ ...options, ...listeners }));
  async function snapshot() {
    heard.length = 0;
    const built = await builder.build();
    const textOf = (content) => typeof content === "string" ? content : fromUtf8(content);
    const files = built.files.filter(({ path }) => !path.startsWith("st-doc/"))
      .map((file) => [file.path, file.copyOf ?? textOf(file.content())]);
    return { files: Object.fromEntries(files), heard: [...new Set(heard)].sort() };
  }
  return { builder, snapshot };
}

function change(folder, path, text) {
  if (text !== null) return writeFiles(folder, { [path]: text });
  writeFiles(folder, { [path]: "" });
  Deno.removeSync(`${folder}/${path}`);
}

const START = Object.fromEntries(
  Object.entries(VERSIONS).filter(([, [first]]) => first !== null).map((
    [path, [first]],
  ) => [path, first]),
);
const EDITS = Object.entries(VERSIONS).flatMap(([path, texts]) =>
  texts.map((text) => [path, text])
);

for (const project of [true, false]) {
  Deno.test(`after any edits, a rebuild ${project ? "of a project" : "of folders"} equals a clean build`, () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...EDITS), { minLength: 4, maxLength: 8 }),
        (edits) =>
          inFolder(START, async (folder) => {
            const paths = project ? [folder] : [`${folder}/docs`, `${folder}/sea`];
            const options = project ? { project } : { split: 2, extensions: ["rst", "md", "py"] };
            const { builder, snapshot } = builderIn(paths, options);
            await snapshot();
            for (const [path, text] of edits) {
              change(folder, path, text);
              builder.noteChanges([`${folder}/${path}`]);
              assert.deepEqual(await snapshot(), await builderIn(paths, options).snapshot());
            }
          }),
      ),
      { ...SEEDED, numRuns: Number(Deno.env.get("RUNS") ?? 15) },
    ));
}

Deno.test("a rebuild reads only what changed, and changes no tree that it keeps", () =>
  inFolder(START, async (folder) => {
    const { builder } = builderIn([folder], { project: true });
    const draftsOf = ({ site }) => new Map(site.pages.map(({ name, draft }) => [name, draft]));
    await builder.findSources();
    const asRead = builder.plan("build").reading.documents.map(({ tree }) => tree);
    const copies = structuredClone(asRead), first = await builder.build();
    for (const file of first.files) file.content?.();
    assert.deepEqual(asRead, copies);
    assert.ok([...builder.reads.files].some((path) => path.endsWith("piece.txt")));

    change(folder, "docs/piece.txt", "Changed.\n");
    builder.noteChanges([`${folder}/docs/../docs/piece.txt`]);
    const before = draftsOf(first), after = draftsOf(await builder.build());
    assert.deepEqual(["index", "a", "b"].filter((name) => before.get(name) !== after.get(name)), [
      "a",
    ]);
  }));
