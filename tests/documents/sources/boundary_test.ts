import assert from "node:assert/strict";
import { buildSite } from "../../../site.ts";
import { inFolder, run, WINDOWS } from "../../support.ts";
import { build, pagesOf, readSite } from "../site/support.ts";

/** Builds `top` among some files and symbolic links. It gives all the site's text, and its problems. */
function publish(files, links, top, options) {
  return inFolder(files, async (folder) => {
    for (const [path, target] of Object.entries(links)) {
      Deno.symlinkSync(target, `${folder}/${path}`);
    }
    const problems = [];
    await buildSite([`${folder}/${top}`], `${folder}/out`, {
      onProblem: ({ source, code }) => problems.push(`${source.split("/").pop()} ${code}`),
      ...options,
    });
    return { text: Object.values(readSite(`${folder}/out`)).join("\n"), problems: problems.sort() };
  });
}

const OUTSIDE = {
  "private/a.rst": "LEAKED",
  "private/a.st": "K: LEAKED",
  "private/a.py": '"""LEAKED"""',
  "repo/.git/config": "LEAKED",
  "repo/.env": "LEAKED",
  "repo/CHANGES.rst": "The changelog.",
  "repo/docs/index.rst": "Home",
};

Deno.test({
  name: "a symbolic link becomes a page only if it stays in the repository and leads to no secret",
  ignore: WINDOWS,
  async fn() {
    const { text, problems } = await publish(OUTSIDE, {
      "repo/docs/changes.rst": "../CHANGES.rst",
      "repo/docs/a.rst": "../../private/a.rst",
      "repo/docs/b.st": "../../private/a.st",
      "repo/docs/c.py": "../../private/a.py",
      "repo/docs/d.rst": "../.env",
      "repo/docs/e.rst": "../.git/config",
      "repo/hop.rst": "../private/a.rst",
      "repo/docs/f.rst": "../hop.rst",
    }, "repo/docs");
    assert.match(text, /The changelog/);
    assert.doesNotMatch(text, /LEAKED/i);
    const refused = ["a.rst", "b.st", "c.py", "d.rst", "e.rst", "f.rst"];
    assert.deepEqual(problems, refused.map((name) => `${name} outside-link`));
  },
});

Deno.test({
  name: "a project follows a link to a folder of its own, but not out of itself or in a circle",
  ignore: WINDOWS,
  async fn() {
    const files = {
      ...OUTSIDE,
      "repo/docs/conf.py": "",
      "repo/more/m.rst": ":orphan:\n\nMore text.",
    };
    const links = {
      "repo/docs/in": "../more",
      "repo/docs/out": "../../private",
      "repo/more/up": "../docs",
    };
    const { text, problems } = await publish(files, links, "repo", { project: true });
    assert.match(text, /More text/);
    assert.doesNotMatch(text, /LEAKED/i);
    assert.deepEqual(problems, ["out outside-link"]);
  },
});

Deno.test("no directive or role publishes .git or a file of credentials, but .github is included", async () => {
  const secrets = [".env", ".env.local", ".netrc", ".npmrc", ".pypirc", ".git/config", "a/../.ENV"];
  const uses = (path) =>
    `.. include:: ${path}\n\n.. literalinclude:: ${path}\n\n.. csv-table::\n   :file: ${path}\n\n` +
    `.. raw:: html\n   :file: ${path}\n\n.. image:: ${path}\n\n:download:\`${path}\`\n\n`;
  const files = {
    ...Object.fromEntries(secrets.map((path) => [path, "LEAKED"])),
    ".github/HELP.rst": "How to help.",
    ".env.example": "Fill this in.",
    "index.rst": secrets.map(uses).join("") +
      ".. include:: .github/HELP.rst\n\n.. include:: .env.example\n",
  };
  for (const more of [{}, { "conf.py": "" }]) {
    const { site, problems } = await build({ ...files, ...more }, { project: "conf.py" in more });
    assert.doesNotMatch(Object.values(site).join("\n"), /LEAKED/i);
    assert.match(site["index.html"], /How to help[^]*Fill this in/);
    assert.equal(problems.length, secrets.length * 6);
  }
});

Deno.test("the templates inside a package get no pages", async () => {
  const { site } = await build({
    "pkg/__init__.py": "",
    "pkg/ext/templates/summary/class.rst": "{{ name }}",
    "templates/guide.rst": "About templates.",
  });
  const pages = pagesOf(site).join(" ");
  assert.match(pages, /templates\/guide/);
  assert.doesNotMatch(pages, /summary/);
});

Deno.test(
  "only Python's source model follows a link out of the folder",
  { ignore: WINDOWS },
  () =>
    inFolder(
      { "in/a.py": "", "out/b.py": '"""Outside."""\n', "out/c.rst": "Outside.\n" },
      async (cwd) => {
        for (const name of ["b.py", "c.rst"]) {
          Deno.symlinkSync(`../out/${name}`, `${cwd}/in/${name}`);
        }
        const count = async (to) =>
          (await run(["in", "--to", to], { cwd, command: "st.doc" })).stdout.split("Outside.")
            .length - 1;
        assert.deepEqual([await count("jsonl"), await count("html"), await count("markdown")], [
          1,
          0,
          0,
        ]);
      },
    ),
);
