import assert from "node:assert/strict";
import { parseEpytext } from "../../../lib/documents/markup/epytext/mod.ts";
import { DOCSTRING_FORMATS, parseDocstring } from "../../../lib/documents/python/docstrings/mod.ts";
import { layOutApi, renderApiDoctest } from "../../../lib/documents/python/layout/mod.ts";
import { plainText } from "../../../lib/documents/tree/walk.ts";
import { writeHtml } from "../../../lib/documents/tree/writers/html.ts";
import { readCases } from "../../documents/python/docstrings/golden.ts";
import { apiOf } from "../../documents/python/docstrings/support.ts";
import { fromUtf8 } from "../../support.ts";

/** A word that is no markup, so that wherever it lands it must come through. */
const WITNESS = "zqzq";

/** The tree holds `-zqzq` as an option and its argument, which are shown together. */
const joinOptions = (_, node) => node?.type === "option" ? plainText(node) : node;

function check(bytes) {
  const text = fromUtf8(bytes);
  const lineCount = text.split(/\r\n?|\n/).length;
  const onProblem = ({ line, column }) => assert.ok(line >= 1 && line <= lineCount && column >= 1);
  // Directives, comments and targets need not show their text, nor roles their names.
  const mustKeep = text.replace(/:[\w:.+-]+:`/g, "").includes(WITNESS) &&
    !/\.\.|__ |```|~~~/.test(text);
  for (const format of [undefined, ...DOCSTRING_FORMATS]) {
    const { sections } = parseDocstring(text, { format, onProblem });
    if (mustKeep) {
      assert.ok(JSON.stringify(sections, joinOptions).includes(WITNESS), `lost in ${format}`);
    }
  }
  writeHtml(parseEpytext(text, { onProblem }));
  const api = apiOf({ "m.py": `def f(x: int = 1):\n  ${JSON.stringify(text)}` });
  assert.doesNotMatch(writeHtml(layOutApi(api)), /<script/);
  renderApiDoctest(api);
}

export default [{
  name: "docstrings",
  seeds: readCases().map(({ input }) => input),
  tokens: [
    WITNESS,
    ` ${WITNESS} `,
    `\n${WITNESS}\n`,
    "\nArgs:\n",
    "\n----\n",
    "\n:param x:",
    "\n@type x:",
  ]
    .concat(["\n    ", "::\n", "\n```\n", "\n- ", " -- ", "C{", "}", "`", "(", ">>> ", "<script>"]),
  runs: 300,
  check,
}];
