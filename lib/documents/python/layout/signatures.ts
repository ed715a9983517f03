// Definitions as Python would spell them, with a reference for each name in an annotation.

import { firstCodePoints } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { joinInline, textNode } from "../../tree/build.ts";
import { plainText } from "../../tree/walk.ts";
import { hasMeta } from "../docstrings/meta.ts";
import { typeSpans } from "../docstrings/names.ts";
import { starredName, withDividers } from "../read/expressions.ts";
import type { Parameter } from "../read/model.ts";
import type { ApiAttribute, ApiClass, ApiFunction, Signature } from "../resolve/api.ts";

/** A longer signature has a parameter to a line. */
const LINE_WIDTH = 80;
/** A value longer than this is cut short, since it is mostly a table of data. */
const VALUE_LENGTH = 200;

/** An annotation as spans, without the quotes of a forward reference. */
export function annotationSpans(source: string): TreeNode[] {
  return typeSpans(/^(["'])([^"'\\]+)\1$/.exec(source)?.[2] ?? source);
}

function after(sign: string, annotation: string | undefined): TreeNode[] {
  return annotation === undefined ? [] : [textNode(sign), ...annotationSpans(annotation)];
}

function parameterSpans(parameter: Parameter | string): TreeNode[] {
  if (typeof parameter === "string") return [textNode(parameter)];
  const spans = [textNode(starredName(parameter)), ...after(": ", parameter.annotation)];
  if (parameter.default === undefined) return spans;
  return [...spans, textNode((parameter.annotation ? " = " : "=") + parameter.default)];
}

function nameSpans(keyword: string, name: string, typeParameters: readonly string[]): TreeNode[] {
  const spans: TreeNode[] = [{ type: "strong", classes: ["api-name"], children: [textNode(name)] }];
  if (keyword) spans.unshift(textNode(`${keyword} `));
  if (typeParameters.length > 0) spans.push(textNode(`[${typeParameters.join(", ")}]`));
  return spans;
}

function callSpans(head: TreeNode[], { parameters, returns }: Signature): TreeNode[] {
  const items = withDividers(parameters).map(parameterSpans);
  const result = after(" -> ", returns);
  const inLine = [...head, textNode("("), ...joinInline(items, ", "), textNode(")"), ...result];
  if (items.length === 0 || plainText(inLine).length <= LINE_WIDTH) return inLine;
  return [
    ...head,
    textNode("(\n    "),
    ...joinInline(items, ",\n    "),
    textNode(",\n)"),
    ...result,
  ];
}

/** A line for each decorator, but for `@overload` and private ones. */
function decoratorLines(decorators: readonly string[]): TreeNode[] {
  return decorators
    .filter((decorator) => !/^(?:\w+\.)*(?:_|overload$)/.test(decorator))
    .map((decorator) => textNode(`@${shorten(decorator)}\n`));
}

function shorten(value: string): string {
  const start = firstCodePoints(value, VALUE_LENGTH);
  return start.length < value.length ? `${start}…` : value;
}

/** A function's signature, or that of each overload. */
export function functionSignatures(object: ApiFunction): TreeNode[][] {
  const keyword = object.async ? "async def" : "def";
  const signatures = object.overloads.length > 0 ? object.overloads : [object.signature];
  return signatures.map((signature, rank) => [
    ...decoratorLines(signature.decorators ?? (rank === 0 ? object.decorators : [])),
    ...callSpans(nameSpans(keyword, object.name, signature.typeParameters), signature),
  ]);
}

/** A class, with the parameters that it is called with. */
export function classSignature(object: ApiClass): TreeNode[] {
  const head = nameSpans("class", object.name, object.typeParameters);
  const { signature } = object;
  const spans = signature?.parameters.length ? callSpans(head, signature) : head;
  return [...decoratorLines(object.decorators), ...spans];
}

export function attributeSignature(object: ApiAttribute): TreeNode[] {
  const { role, signature } = object;
  if (signature) return callSpans(nameSpans("", object.name, []), signature);
  const value = hasMeta(object.docstrings, "hide-value") ? undefined : object.value;
  const isTypeStatement = role === "type-alias" && object.annotation === undefined;
  const keyword = role === "property" ? "property" : isTypeStatement ? "type" : "";
  const spans = [
    ...nameSpans(keyword, object.name, object.typeParameters),
    ...after(": ", object.annotation),
  ];
  if (value === undefined) return spans;
  if (role === "type-alias") return [...spans, ...after(" = ", value)];
  return [...spans, textNode(` = ${shorten(value)}`)];
}

/** A bare name, for what has no definition to show. */
export function nameSignature(name: string): TreeNode[] {
  return nameSpans("", name, []);
}
