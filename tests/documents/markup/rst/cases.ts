// Reads and writes the golden cases in testdata/rst and testdata/markdown. The first has a README
// that gives the format.
import { parseRst } from "../../../../rst.ts";
import { ROOT } from "../../../support.ts";

const DATE = new Date(1802, 2, 7, 9, 5);

const unspell = (text) =>
  text.replace(/<U\+([0-9A-F]{4})>/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

function parseCase(source) {
  const [given] = source.split(/^(?=%% tree$)/m);
  const sections = given.split(/^%% /m).slice(1).map((section) => {
    const lineEnd = section.indexOf("\n");
    return [section.slice(0, lineEnd), unspell(section.slice(lineEnd + 1))];
  });
  const [[heading, note], [, input], ...files] = sections;
  return {
    name: heading.slice("case ".length),
    note,
    input,
    files: new Map(files.map(([heading, text]) => [heading.slice("file ".length), text])),
    given,
    expected: source.slice(given.length),
  };
}

export function readCaseFiles(dialect = "rst") {
  const folder = `${ROOT}testdata/${dialect}/`;
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  return names.filter((name) => name.endsWith(".txt")).map((name) => ({
    name,
    path: folder + name,
    cases: Deno.readTextFileSync(folder + name).split(/(?<=\n)\n(?=%% case )/).map(parseCase),
  }));
}

export const readCases = (dialect) => readCaseFiles(dialect).flatMap(({ cases }) => cases);

/** Parses a text that may include some files, and gives the tree and the problems. */
export function parseWith(input, files = new Map(), options = {}, parse = parseRst) {
  const problems = [];
  const tree = parse(input, {
    date: DATE,
    onProblem: (problem) => problems.push(problem),
    include(source) {
      if (!files.has(source)) throw new Error("there is no such file");
      return { source, text: files.get(source) };
    },
    ...options,
  });
  return { tree, problems };
}
