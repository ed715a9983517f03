import { itemTexts } from "./headers.ts";
import type { ExportChange, PythonAttribute } from "./model.ts";
import type { SourceText } from "./source.ts";
import { checkNeighbours } from "./syntax.ts";
import {
  commaItems,
  dottedName,
  indexOfOperator,
  inside,
  isGroup,
  nameOf,
  splitAt,
  textOf,
  type Token,
  unwrap,
} from "./tokens.ts";

/** The attributes that a simple statement binds with `=`, an annotation or `type`. */
export function readAssignment(source: SourceText, tokens: Token[]): PythonAttribute[] {
  const isTypeAlias = tokens[0].text === "type" && tokens[1]?.kind === "name" &&
    (tokens[2]?.text === "=" || isGroup(tokens[2], "[") && tokens[3]?.text === "=");
  if (isTypeAlias) return [readTypeAlias(source, tokens)];
  checkNeighbours(source, tokens);

  const targets = splitAt(tokens, "=");
  const value = targets.length > 1 ? textOf(source, targets.pop()!) : undefined;
  const colon = indexOfOperator(targets[0], ":");
  if (colon < 0 && targets[0] === tokens) return [];
  const annotation = colon < 0 ? undefined : textOf(source, targets[0].slice(colon + 1));
  if (colon >= 0) targets[0] = targets[0].slice(0, colon);

  const attributes: PythonAttribute[] = [];
  const line = source.lineAt(tokens[0].start);
  for (const target of targets) {
    const whole = dottedName(source, target);
    for (const name of whole === undefined ? unpackedNames(source, target) : [whole]) {
      const attribute: PythonAttribute = { kind: "attribute", name, line };
      if (annotation !== undefined) attribute.annotation = annotation;
      if (value !== undefined && whole !== undefined) attribute.value = value;
      source.countRecord((attribute.value?.length ?? 0) + (annotation?.length ?? 0));
      attributes.push(attribute);
    }
  }
  return attributes;
}

function readTypeAlias(source: SourceText, tokens: Token[]): PythonAttribute {
  const line = source.lineAt(tokens[0].start);
  const name = nameOf(tokens[1]);
  const alias: PythonAttribute = { kind: "attribute", name, line, typeAlias: true };
  if (isGroup(tokens[2], "[")) alias.typeParameters = itemTexts(source, tokens[2]);
  checkNeighbours(source, tokens.slice(1));
  const value = textOf(source, tokens.slice(alias.typeParameters ? 4 : 3));
  if (value !== undefined) alias.value = value;
  source.countRecord(0);
  return alias;
}

/** The names and dotted names in a target such as `a, (b.c, *d), e[0]`. */
export function unpackedNames(source: SourceText, target: Token[], names: string[] = []): string[] {
  for (const item of commaItems(target)) {
    const tokens = item[0].text === "*" ? item.slice(1) : item;
    if (tokens.length === 1 && (isGroup(tokens[0], "(") || isGroup(tokens[0], "["))) {
      unpackedNames(source, inside(source, tokens[0]), names);
      continue;
    }
    const name = dottedName(source, tokens);
    if (name !== undefined) names.push(name);
  }
  return names;
}

/** What each method and operator of a list or set does to the names in it. */
const EXPORT_CHANGES = new Map<string, ExportChange["change"]>([
  ...["extend", "append", "insert", "add", "update", "+=", "|="].map((name) =>
    [name, "add"] as const
  ),
  ...["remove", "discard", "-="].map((name) => [name, "remove"] as const),
]);

/** What a statement that starts with `__all__` does to it, if that can be told. */
export function readExportChange(source: SourceText, tokens: Token[]): ExportChange | undefined {
  const line = source.lineAt(tokens[0].start);
  let change = EXPORT_CHANGES.get(tokens[1]?.text), names = tokens.slice(2);
  if (tokens[1]?.text === "." && isGroup(tokens[3], "(")) {
    change = EXPORT_CHANGES.get(tokens[2].text);
    names = tokens[2].text === "insert"
      ? commaItems(inside(source, tokens[3]))[1] ?? []
      : unwrap(source, [tokens[3]]);
  } else if (change === undefined) {
    const parts = splitAt(tokens, "=");
    // Assigning to an item or to a part, as in `__all__[:0] = ...`, keeps the other names.
    const isPartial = isGroup(tokens[1], "[") && tokens[1].text.replaceAll(" ", "") !== "[:]";
    if (parts.length > 1) change = isPartial ? "add" : "set";
    names = parts[parts.length - 1];
  }
  const value = textOf(source, names);
  return change === undefined || value === undefined ? undefined : { change, value, line };
}
