// MyST's `{{ name }}`. Of Jinja's expressions, it knows names, text, `+`, `~` and a few filters.

import { quote } from "../../../text/wording.ts";
import type { Position } from "../../tree/nodes.ts";
import type { Context } from "../model/context.ts";
import { MAX_DEPTH, NODE_COST } from "../model/limits.ts";
import { rowOf } from "../model/names.ts";
import type { Reading } from "./reading.ts";

const FILTERS: Readonly<Record<string, (text: string) => string>> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  trim: (text) => text.trim(),
  capitalize,
  title: (text) => text.replace(/[^\s-]+/g, capitalize),
  string: (text) => text,
  safe: (text) => text,
};
/** A text in quotes or a path of names, any filters, and what joins it to the next. */
const TERM =
  /\s*(?:"([^"]*)"|'([^']*)'|([a-z_]\w*(?:\.\w+|\[(?:\d+|"[^"]*"|'[^']*')\])*))((?:\s*\|\s*\w+)*)\s*([+~]|$)/iy;
const MAX_EXPRESSION = 1000;

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}

/**
 * Calls `read` with the text that a tag stands for, and returns its result. If the tag stands for
 * nothing, the result is `undefined`. That is a problem only where MyST's rules apply, since the
 * tag may be meant for another tool.
 */
export function substitute<Result>(
  reading: Reading,
  context: Context,
  { tag, position }: { tag: string; position: Position },
  read: (text: string) => Result,
): Result | undefined {
  const { document } = context, { substituting } = reading;
  const expression = tag.slice(2, -2).trim();
  const text = evaluate(expression, (path) => valueAt(reading, context, path));
  if (text === undefined) {
    if (!reading.env.myst) return undefined;
    document.reportUnknown(
      "bad-substitution",
      position,
      `there is no substitution ${quote(expression)}`,
      {
        name: expression,
        candidates: () => Object.keys(reading.substitutions),
        hint: "define it in myst_substitutions, or in the front matter",
      },
    );
  } else if (substituting.includes(expression)) {
    document.report(
      "bad-substitution",
      position,
      `the substitution ${quote(expression)} holds itself`,
    );
  } else if (substituting.length >= MAX_DEPTH) {
    document.report("limit", position, `substitutions nest deeper than the limit of ${MAX_DEPTH}`);
  } else if (document.mayRepeat(text.length * 2 + NODE_COST, position)) {
    substituting.push(expression);
    const result = read(text);
    substituting.pop();
    return result;
  }
  return undefined;
}

function evaluate(expression: string, lookUp: (path: string[]) => unknown): string | undefined {
  if (expression.length > MAX_EXPRESSION) return undefined;
  let result = "";
  for (let at = 0, isLast = false; !isLast; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const term = TERM.exec(expression);
    if (!term) return undefined;
    const [, doubleQuoted, singleQuoted, path, filters, joiner] = term;
    const value = doubleQuoted ?? singleQuoted ?? lookUp(path.match(/(?<=\[["'])[^"']*|\w+/g)!);
    if (value === undefined || value === null || typeof value === "object") return undefined;
    let text = typeof value === "boolean" ? capitalize(String(value)) : String(value);
    for (const name of filters.match(/\w+/g) ?? []) {
      const filter = rowOf(FILTERS, name);
      if (!filter) return undefined;
      text = filter(text);
    }
    result += text;
    isLast = joiner === "";
  }
  return result;
}

function valueAt({ substitutions }: Reading, { document }: Context, path: string[]): unknown {
  const { settings } = document;
  const isSetting = path[0] === "env" && path[1] === "config";
  const top = isSetting
    ? rowOf(settings.substitutions, path[2]) ?? settings.configValue?.(path[2])
    : rowOf(substitutions, path[0]);
  return path.slice(isSetting ? 3 : 1).reduce(memberOf, top);
}

function memberOf(value: unknown, name: string): unknown {
  if (value instanceof Map) return value.get(name);
  return typeof value === "object" && value
    ? rowOf(value as Record<string, unknown>, name)
    : undefined;
}
