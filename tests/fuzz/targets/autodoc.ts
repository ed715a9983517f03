import assert from "node:assert/strict";
import { convertDocuments, StructuredTextError } from "../../../site.ts";
import { inFolder, readFiles, ROOT } from "../../support.ts";

const PROJECT = readFiles(`${ROOT}testdata/autodoc`);

/** A target in which each input takes the place of one of the project's files that match. */
function replacing(name, pattern, tokens) {
  const paths = Object.keys(PROJECT).filter((path) => pattern.test(path));
  const check = (bytes, random) =>
    inFolder(
      { ...PROJECT, [paths[random(paths.length)]]: bytes },
      (folder) =>
        convertDocuments([folder], {
          project: true,
          define: { autodoc_typehints: ["signature", "description"][random(2)] },
          onProblem: ({ line, column }) => assert.ok(line >= 1 && column >= 1),
          onError: (error) => assert.ok(error instanceof StructuredTextError),
        }),
    );
  return { name, seeds: paths.map((path) => PROJECT[path]), tokens, runs: 15, check };
}

export default [
  replacing("autodoc's Python source", /^kitchen\//, [
    ..."( ) [ ] . * | = lambda Stove Jar auto() :meta".split(" "),
    ...[
      "\n\n    Args:\n",
      "\n    Returns\n    -------\n",
      "\n__slots__ = ",
      "\ndef __getattr__(n):",
    ],
  ]),
  replacing("autodoc's directives and templates", /\.rst$/, [
    ..."( ) [ ] . :: ~ + , {{ }} {% %} | not if".split(" "),
    ...["\n   :members:", "\n   :toctree: ..", "\n.. autoclass:: ", "\n.. autodata:: "],
  ]),
];
