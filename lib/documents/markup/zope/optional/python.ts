import { isSpaceAt, isWordAt } from "../../../../text/characters.ts";
import type { MarkupExtension, MarkupNodeWriters, MarkupSpan } from "../options.ts";
import { insertBefore, outsideCode } from "./shared.ts";

/** The end of the `#expression#` that starts at `index`, if one does. */
function expressionEnd(text: string, index: number): number | undefined {
  // These are the `#` of `C#`, `&#169;`, `page/#part` and `## Heading`.
  if (isWordAt(text, index - 1) || /[&/#]/.test(text[index - 1] ?? "")) return undefined;
  const close = text.indexOf("#", index + 1);
  const fits = close > index + 1 && !isSpaceAt(text, index + 1) && !isSpaceAt(text, close - 1) &&
    !isWordAt(text, close + 1) && !/^\d+\s/.test(text.slice(index + 1, close));
  return fits ? close + 1 : undefined;
}

function findExpression(text: string): MarkupSpan | undefined {
  for (const start of outsideCode(text, /['#]/g)) {
    const end = expressionEnd(text, start);
    if (end === undefined) continue;
    return { start, end, node: { type: "x-expression", value: text.slice(start + 1, end - 1) } };
  }
  return undefined;
}

const asCode: MarkupNodeWriters = {
  "x-expression": ({ value = "" }, writer) => writer.inline([{ type: "inlineCode", value }]),
};

/** `#expression#` is Python code. In the neutral tree, one that names something refers to it. */
export const python: MarkupExtension = {
  inlineRules: (rules) =>
    insertBefore(rules, "code", {
      name: "python",
      mark: "#",
      inLabels: true,
      find: findExpression,
    }),
  writers: { html: asCode, markdown: asCode, docbook: asCode, text: asCode },
};
