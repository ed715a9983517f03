import type { Growing } from "../limit_types.ts";

const PROSE = "The tide turns *twice* a day, and a table gives the time of each turn.\n".repeat(8);

/** Writes sources for about `pages` pages: a third each of documents, records and modules. */
export function writeSiteSources(folder: string, pages: number): void {
  const count = Math.ceil(pages / 3);
  const write = (path: string, text: string) => Deno.writeTextFileSync(`${folder}/${path}`, text);
  for (const name of ["manual", "archive", "pkg"]) {
    Deno.mkdirSync(`${folder}/${name}`, { recursive: true });
  }
  write("manual/index.rst", "Manual\n======\n\n.. toctree::\n   :glob:\n\n   *\n");
  write("pkg/__init__.py", '"""A package."""\n');
  for (let at = 0; at < count; at++) {
    const next = (at + 1) % count;
    write(
      `manual/${at}.rst`,
      `.. _page${at}:\n\nPage ${at}\n============\n\n${PROSE}\nNext\n----\n\n` +
        `:ref:\`page${next}\`, :class:\`pkg.m${at}.C\` and \`a talk <../archive/${at}>\`_.\n`,
    );
    write(
      `archive/${at}.st`,
      `TITLE: Talk ${at}\nDATE: ${1900 + at % 99}\nTEXT: """\n${PROSE}"""\n`,
    );
    write(
      `pkg/m${at}.py`,
      `class C:\n    """See :class:\`pkg.m${next}.C\`."""\n\ndef f(c: C):\n    """${PROSE}"""\n`,
    );
  }
}

const SITE = { program: "doc.ts", file: "input.rst" };

export const growing: Growing[] = [{
  ...SITE,
  name: "a site's pages",
  count: 500,
  part: () => "",
  prepare: (folder, count) => writeSiteSources(`${folder}/sources`, count),
  args: (count) => `sources --site out${count}`,
}, {
  ...SITE,
  name: "sections of one name, split into pages",
  count: 500,
  part: (index) => `Same\n====\n\nSee [#n${index}]_.\n\n.. [#n${index}] A note.\n\n`,
  args: (count) => `input.rst --split 1 --site out${count}`,
}, {
  ...SITE,
  name: "dead links",
  count: 2_000,
  part: (index) => `\`Link <gone${index}.rst>\`__ and :ref:\`gone${index}\`.\n\n`,
  args: (count) => `input.rst --site out${count}`,
}, {
  ...SITE,
  name: "different words to search, in one section",
  count: 50_000,
  part: (index) => `w${index} \u6f6e${index % 10 === 0 ? "\n" : ""}`,
  args: (count) => `input.rst --site out${count}`,
}, {
  ...SITE,
  name: "highlighted blocks and formulas",
  count: 500,
  part: (index) => `.. code:: js\n\n   f(${index})\n\n.. math:: x^{${index}}\n\n`,
  args: (count) => `input.rst --site out${count}`,
}];
