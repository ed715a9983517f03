// The sites that the checks share.
import { ROOT, runProgram } from "../../../support.ts";
import { rst, toctree } from "../support.ts";
import { lazySite } from "./support.ts";

const JSON_PACKAGE = await runProgram(["python3", "-c", "import json; print(json.__path__[0])"]);

const filler = (count) => Array.from({ length: count }, (_, at) => `The tide turns, time ${at}.`);
const COLUMNS = Array.from({ length: 12 }, (_, at) => `measurement_${at}`).join(",");

export const library = lazySite({ args: [JSON_PACKAGE.stdout.trim()] });
export const manual = lazySite({ args: [`${ROOT}testdata/site/manual`] });
export const archive = lazySite({
  args: [`${ROOT}testdata/samples/archive`, "--body", "BODY", "--markup", "stx"],
});

/** Debian's python3.11-doc has these sources. */
export const cpython = lazySite({
  args: ["/usr/share/doc/python3.11/html/_sources", "--ext", ".txt", "--from", "rst"],
});

/** A project with each kind of content that the theme treats specially. */
export const project = lazySite({
  args: ["--project"],
  files: {
    "conf.py": "project = 'Tides'\nextensions = ['sphinx_design']\n",
    "index.rst": rst("Tides", toctree(["long", "content"]), "`The end <long.html#the-end>`_"),
    "long.rst": rst(
      "A long page",
      ...filler(40),
      "Sections\n--------",
      ...Array.from({ length: 25 }, (_, at) => `Moon ${at}\n~~~~~~~~\n\nText.`),
      "The end\n-------",
      "A slack rope.",
      ...filler(60),
      "At last comes *slack* wa\\ **ter** in Łódź.",
      ...filler(40),
    ),
    "content.rst": rst(
      "Content",
      ".. code-block:: console\n\n   $ tide --port \\\n     brest\n   high at 6\n   $ ls",
      ".. code-block:: js\n   :linenos:\n   :emphasize-lines: 2\n\n   // Note\n   let a = 'b' + 1;",
      ".. tab-set::\n\n   .. tab-item:: Linux\n\n      Use apt.\n\n" +
        "   .. tab-item:: Windows\n\n      .. _winget:\n\n      Use winget.",
      ".. dropdown:: More\n\n   A barnacle.",
      "So :math:`h = a \\cos t`.\n\n.. math::\n   :label: sum\n\n   a &= \\frac{1}{2} \\\\\n   b &= 3",
      `.. csv-table::\n   :header-rows: 1\n\n   ${COLUMNS}\n   ${COLUMNS}`,
    ),
  },
});
