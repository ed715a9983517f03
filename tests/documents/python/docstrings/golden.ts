// The golden cases in testdata/docstrings. Each is `%% case NAME`, perhaps `%% format NAME`, then
// `%% input` and `%% expected`. A case that names no format has it detected.
import { parseDocstring } from "../../../../lib/documents/python/docstrings/mod.ts";
import { parseMarkdown } from "../../../../lib/markdown.ts";
import { ROOT } from "../../../support.ts";

export const FOLDER = `${ROOT}testdata/docstrings/`;

export function readCases() {
  const files = [...Deno.readDirSync(FOLDER)].map(({ name }) => name).sort();
  return files.flatMap((file) =>
    Deno.readTextFileSync(FOLDER + file).split(/^(?=%% case )/m).map((text) => {
      const [head, expected = ""] = text.split(/^%% expected\n/m);
      const [, name, format, input] = /^%% case (.*)\n(?:%% format (.*)\n)?%% input\n([^]*)/.exec(
        head,
      );
      return { file, name, format, input: input.trimEnd(), expected: expected.trimEnd() };
    })
  );
}

function showSpan(node) {
  if (node.type === "text") return node.value.replaceAll("\n", " ");
  const detail = node.url ?? node.target ?? node.label;
  const name = node.type === "crossReference" ? (node.implicit ? "guess" : node.role) : node.type;
  const content = node.value ?? showSpans(node.children ?? []);
  return `«${name}${detail === undefined ? "" : ` ${detail}`}|${content}»`;
}

const showSpans = (spans) => spans.map(showSpan).join("");
const indented = (lines) => lines.map((line) => `  ${line}`);
const HOLDS_SPANS = /^(?:paragraph|heading|title|term|classifier|fieldName|line|rubric)$/;

function showBlock(node) {
  const name = [node.type, node.kind, node.lang, node.label, node.start].filter(Boolean).join(" ");
  if (HOLDS_SPANS.test(node.type)) return [`${name}: ${showSpans(node.children)}`];
  const content = node.value?.split("\n").map((line) => `| ${line}`.trimEnd());
  return [name, ...indented(content ?? (node.children ?? []).flatMap(showBlock))];
}

function showSection(section) {
  if (section.kind === "text") {
    const blocks = section.children.flatMap(showBlock);
    return section.title ? [`TEXT ${showSpans(section.title)}`, ...indented(blocks)] : blocks;
  }
  const entries = section.entries.flatMap(({ names, type, description, line }) => [
    `line ${line}: [${names.join(", ")}] ${showSpans(type)}`.trimEnd(),
    ...indented(description.flatMap(showBlock)),
  ]);
  return [`${section.kind.toUpperCase()} ${section.title}`, ...indented(entries)];
}

/** What a docstring is parsed into, and its problems, as lines to read. */
export function describe(input, format) {
  const problems = [];
  const onProblem = ({ code, line, column }) => problems.push(`PROBLEM ${line}:${column} ${code}`);
  const docstring = parseDocstring(input, { parseMarkdown, format, onProblem });
  return [
    `${docstring.format}: ${showSpans(docstring.summary)}`.trimEnd(),
    ...docstring.sections.flatMap(showSection),
    ...problems,
  ].join("\n");
}
