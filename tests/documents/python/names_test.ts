import assert from "node:assert/strict";
import { nameModules } from "../../../python.ts";
import { utf8 } from "../../support.ts";

/** The names of the files below `path`, on a disk that holds `files`, seen from `/home/work`. */
function names(path, files) {
  const absolute = (given) =>
    given.replaceAll("\\", "/").replace(/^(?!\/)(?:\.\/|\.$)?/, "/home/work/").replace(/\/$/, "");
  const disk = new Map(Object.entries(files).map(([file, text]) => [absolute(file), text]));
  const top = absolute(path);
  const walked = [...disk.keys()]
    .filter((file) => /\.pyi?$/.test(file) && (file + "/").startsWith(top + "/"))
    .map((file) => path.replace(/\/$/, "") + file.slice(top.length));
  return nameModules(path, walked, {
    realPath: absolute,
    exists: (given) => [...disk.keys()].some((file) => (file + "/").startsWith(given + "/")),
    read: (given) => utf8(disk.get(absolute(given))),
  }).map(({ name }) => name).join(" ");
}

const PACKAGE = {
  "p/__init__.py": "",
  "p/a.py": "",
  "p/a.pyi": "",
  "p/s/__init__.py": "",
  "p/n/b.py": "",
};

Deno.test("a package is named the same from above, from itself and from within", () => {
  for (const path of [".", "p", "p/", ".\\p"]) {
    assert.equal(names(path, PACKAGE), "p p.a p.a p.s p.n.b", path);
  }
  assert.equal(names("p/s", PACKAGE), "p.s");
  assert.equal(names("p/n", PACKAGE), "p.n.b");
  assert.equal(names("p/a.py", PACKAGE), "p.a");
  assert.equal(names("p/__init__.py", PACKAGE), "p");
  assert.equal(names(".", { "__init__.py": "", "a.py": "" }), "work work.a");
});

Deno.test("a project's folder and its src are no part of a name", () => {
  const files = { "x/pyproject.toml": "", "x/src/p/__init__.py": "", "x/src/ns/q/__init__.py": "" };
  for (const path of [".", "x", "x/src"]) assert.equal(names(path, files), "p ns.q", path);
  assert.equal(names("x/src/ns/q", files), "ns.q");
  assert.equal(names("p", { "p/p/__init__.py": "", "p/setup.py": "" }), "p setup");
  assert.equal(names(".", { "p-1.0/p/__init__.py": "", "q-stubs/__init__.pyi": "" }), "p q");
});

Deno.test("imports tell a namespace package from a folder of modules", () => {
  assert.equal(names("ns", { "ns/p/__init__.py": "import ns.p.a" }), "ns.p");
  assert.equal(names("ns/p", { "ns/p/__init__.py": "from ns.p import a" }), "ns.p");
  assert.equal(names("ns", { "ns/p/__init__.py": "import os" }), "p");
  assert.equal(names("ns", { "ns/a.py": "", "ns/b.py": "" }), "ns.a ns.b");
  assert.equal(names("ns", { "ns/a.py": "import b", "ns/b.py": "" }), "a b");
  assert.equal(names("ns/a.py", { "ns/a.py": "" }), "a");
  assert.equal(names("a.py", { "a.py": "" }), "a");
});

Deno.test("a folder called lib within a namespace package is part of the name", () => {
  const files = { "src/acme/lib/x/__init__.py": "" };
  for (const path of [".", "src", "src/acme/lib/x"]) {
    assert.equal(names(path, { ...files, "pyproject.toml": "" }), "acme.lib.x", path);
  }
  assert.equal(names(".", files), "acme.lib.x");
  assert.equal(names(".", { "acme/lib/x/__init__.py": "import acme.lib.y" }), "acme.lib.x");
  assert.equal(names(".", { "build/lib/x/__init__.py": "" }), "x");
  assert.equal(names(".", { "src/one/setup.cfg": "", "src/one/lib/x/__init__.py": "" }), "x");
});

Deno.test("namespace packages below src keep their names, whichever path is given", () => {
  for (const middle of ["lib", "core", "a/b"]) {
    const folder = `src/acme/${middle}/x`, files = { [`${folder}/__init__.py`]: "" };
    const name = `acme.${middle.replace("/", ".")}.x`;
    for (const path of ["src/acme", folder, `./${folder}/`, `${folder}/__init__.py`]) {
      assert.equal(names(path, files), name, path);
    }
    assert.equal(names(`/home/work/${folder}`, { ...files, "pyproject.toml": "" }), name);
  }
  // Here `src` is where someone keeps their projects.
  assert.equal(names("/home/work/src/one/x", { "src/one/x/__init__.py": "" }), "x");
  for (const mark of ["setup.py", ".git"]) {
    const files = { [`src/one/${mark}`]: "", "src/one/x/__init__.py": "" };
    assert.equal(names("src/one/x", files), "x");
  }
});
