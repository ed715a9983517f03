import type { Parameter, ParameterKind, PythonClass, PythonFunction } from "./model.ts";
import type { SourceText } from "./source.ts";
import { checkNeighbours, reportUnexpected } from "./syntax.ts";
import {
  commaItems,
  indexOfOperator,
  inside,
  isGroup,
  nameOf,
  splitAt,
  textOf,
  type Token,
} from "./tokens.ts";

/** Reads the header of a `def` or `async def`, up to its colon. Undefined if it has no name. */
export function readFunctionHeader(
  source: SourceText,
  header: Token[],
): PythonFunction | undefined {
  const isAsync = header[0].text === "async";
  let at = isAsync ? 2 : 1;
  const name = header[at++];
  if (name?.kind !== "name") return reportNoName(source, header[at - 2]);
  const found: PythonFunction = {
    kind: "function",
    name: nameOf(name),
    line: source.lineAt(header[0].start),
    column: source.columnAt(name.start),
  };
  if (isAsync) found.async = true;
  if (isGroup(header[at], "[")) found.typeParameters = itemTexts(source, header[at++]);
  if (isGroup(header[at], "(")) {
    const parameters = readParameters(source, header[at++]);
    if (parameters.length > 0) found.parameters = parameters;
  } else source.report(name.end, "expected '(' after the function's name");
  if (header[at]?.text === "->" && at + 1 < header.length) {
    found.returns = expressionText(source, header.slice(at + 1));
  } else if (at < header.length) reportUnexpected(source, header[at]);
  return found;
}

/** Reads the header of a `class`, up to its colon. Undefined if it has no name. */
export function readClassHeader(source: SourceText, header: Token[]): PythonClass | undefined {
  const name = header[1];
  if (name?.kind !== "name") return reportNoName(source, header[0]);
  const found: PythonClass = {
    kind: "class",
    name: nameOf(name),
    line: source.lineAt(header[0].start),
    column: source.columnAt(name.start),
  };
  let at = 2;
  if (isGroup(header[at], "[")) found.typeParameters = itemTexts(source, header[at++]);
  if (isGroup(header[at], "(")) {
    for (const item of commaItems(inside(source, header[at++]))) {
      const isKeyword = item[0].text === "**" || item[1]?.text === "=";
      source.countRecord(0);
      (found[isKeyword ? "keywords" : "bases"] ??= []).push(expressionText(source, item)!);
    }
  }
  if (at < header.length) reportUnexpected(source, header[at]);
  return found;
}

/** The source text of each item in a group. */
export function itemTexts(source: SourceText, group: Token): string[] {
  return commaItems(inside(source, group)).map((item) => textOf(source, item)!);
}

function reportNoName(source: SourceText, keyword: Token): undefined {
  source.report(keyword.end, `expected a name after '${keyword.text}'`);
}

function expressionText(source: SourceText, tokens: Token[]): string | undefined {
  checkNeighbours(source, tokens);
  return textOf(source, tokens);
}

function readParameters(source: SourceText, group: Token): Parameter[] {
  const parameters: Parameter[] = [];
  let kind: ParameterKind = "ordinary";
  let positionalOnly = 0;
  const items = splitAt(inside(source, group), ",");
  for (const item of items) {
    const sign = item[0]?.text;
    let parameter: Parameter | undefined;
    if (sign === undefined) {
      if (item !== items.at(-1)) source.report(group.start, "expected a parameter before ','");
    } else if (sign === "/" && item.length === 1) positionalOnly = parameters.length;
    else if (sign === "**") parameter = readParameter(source, item, 1, "var-keyword");
    else if (sign === "*") {
      kind = "keyword-only";
      if (item.length > 1) parameter = readParameter(source, item, 1, "var-positional");
    } else parameter = readParameter(source, item, 0, kind);
    if (parameter !== undefined) parameters.push(parameter);
  }
  for (let at = 0; at < positionalOnly; at++) parameters[at].kind = "positional-only";
  return parameters;
}

function readParameter(
  source: SourceText,
  item: Token[],
  nameAt: number,
  kind: ParameterKind,
): Parameter | undefined {
  const name = item[nameAt] ?? item[0];
  if (name.kind !== "name" && !isGroup(name, "(")) {
    reportUnexpected(source, name);
    return undefined;
  }
  source.countRecord(0);
  const parameter: Parameter = { name: nameOf(name), kind };
  const next = item[nameAt + 1];
  if (next === undefined) return parameter;
  if (next.text !== ":" && next.text !== "=") {
    reportUnexpected(source, next);
    return parameter;
  }
  checkNeighbours(source, item);
  const equals = indexOfOperator(item, "=");
  const annotation = textOf(source, item.slice(nameAt + 2, equals < 0 ? undefined : equals));
  if (annotation !== undefined) parameter.annotation = annotation;
  if (equals >= 0 && equals + 1 < item.length) {
    parameter.default = textOf(source, item.slice(equals + 1));
  }
  return parameter;
}
