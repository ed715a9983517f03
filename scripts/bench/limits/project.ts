import type { Growing } from "../limit_types.ts";

const PROSE = `The tide turns *twice* a day, and the harbour's table gives the time of each turn. A
boat that draws more than \`\`depth\`\` has to wait for the flood -- or anchor in the bay.`;
const CODE = `.. code-block:: python

    from harbour import Boat

    @boat.on("arrival")
    def moor(berth, depth=2.5):
        return berth.take(boat, note="deep enough")`;
const METHODS = 14, MODULES_PER_PAGE = 0.32;

function repeated(count: number, part: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => part(index)).join(separator);
}

function page(at: number, pages: number, modules: number): string {
  const section = (part: number) =>
    `.. _part-${at}-${part}:\n\nPart ${part}\n--------\n\n${PROSE}\n\n${PROSE} See\n` +
    `:meth:\`~harbour.m${at % modules}.Boat.step${part}\` and :ref:\`part-${
      (at + 1) % pages
    }-0\`.\n\n` +
    `${CODE}\n\n- ${PROSE.replace("\n", "\n  ")}\n- Then :doc:\`api\` has the rest.\n\n${PROSE}\n`;
  return `Page ${at}\n==========\n\n${PROSE}\n\n${repeated(6, section)}`;
}

function module(at: number): string {
  const method = (index: number) =>
    `    def step${index}(self, berth: str, depth: float | None = None) -> Boat:
        """${PROSE.replace("\n", "\n        ")}

        ${PROSE.replace("\n", "\n        ")} See :meth:\`step0\`.

        :param berth: The place along the quay at which the boat is to lie.
        :param depth: The least depth of water that will do.

        .. versionchanged:: 1.${index}
            The depth may be left out.
        """
${repeated(12, (line) => `        value${line} = self.step0(berth, depth=${line})`)}
        return self
`;
  return `"""Module ${at}."""\nfrom __future__ import annotations\n\n\n` +
    `class Boat:\n    """A boat of kind ${at}."""\n\n${repeated(METHODS, method)}`;
}

/** Writes a project with so many pages, and with code and a changelog in Flask's proportions. */
export function writeProject(folder: string, pages: number): void {
  const modules = Math.ceil(pages * MODULES_PER_PAGE), guides = pages - 3;
  const write = (path: string, text: string) => Deno.writeTextFileSync(`${folder}/${path}`, text);
  for (const name of ["docs", "src/harbour"]) {
    Deno.mkdirSync(`${folder}/${name}`, { recursive: true });
  }
  write(
    "docs/conf.py",
    `import os, sys
sys.path.insert(0, os.path.abspath("../src"))
project, release = "Harbour", "1.0"
extensions = ["sphinx.ext.autodoc", "sphinx.ext.extlinks"]
autodoc_member_order, autodoc_typehints = "bysource", "description"
extlinks = {"issue": ("https://example.org/issues/%s", "#%s")}
`,
  );
  write("docs/index.rst", "Harbour\n=======\n\n.. toctree::\n   :maxdepth: 2\n   :glob:\n\n   *\n");
  for (let at = 0; at < guides; at++) write(`docs/page${at}.rst`, page(at, guides, modules));
  write("src/harbour/__init__.py", '"""A package."""\n');
  for (let at = 0; at < modules; at++) write(`src/harbour/m${at}.py`, module(at));
  const entry = (at: number) =>
    `Kind ${at}\n----------\n\n.. autoclass:: harbour.m${at}.Boat\n   :members:\n`;
  write("docs/api.rst", `API\n===\n\n${repeated(modules, entry)}`);
  const change = (at: number) => `- ${PROSE.split("\n")[0]} :issue:\`${at}\``;
  const release = (at: number) => `Version ${at}\n------------\n\n${repeated(10, change)}\n`;
  write("CHANGES.rst", repeated(pages, release));
  write("docs/changes.rst", "Changes\n=======\n\n.. include:: ../CHANGES.rst\n");
}

export const growing: Growing[] = [{
  program: "doc.ts",
  file: "input.rst",
  name: "a Sphinx project's pages",
  count: 76,
  part: () => "",
  prepare: (folder, count) => writeProject(`${folder}/project`, count),
  args: (count) => `project --project --site out${count}`,
}];
