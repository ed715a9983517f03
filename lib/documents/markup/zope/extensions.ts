// The built-in extensions. They import only types, so they do nothing that a caller's could not.
import type { MarkupBlock, MarkupExtension, MarkupNodeWriters } from "./options.ts";
import type { MarkupNode } from "./tree.ts";

function matchDoctest({ text, indent }: MarkupBlock): MarkupNode | undefined {
  return text.startsWith(">>>", indent) ? { type: "code", lang: "pycon", value: text } : undefined;
}

// The first group runs to the "@"; the second is the field's name and its argument, if any.
const FIELD = /((?:^|\n)[^\S\n]*)@([A-Za-z][\w-]*(?: +[^\s:]+)?) *:(?=\s|$)/g;

function matchFields(block: MarkupBlock): MarkupNode | undefined {
  if (block.text[block.indent] !== "@") return undefined;
  const fields = [...block.text.matchAll(FIELD)];
  if (fields[0]?.index !== 0) return undefined;
  const children = fields.map((field, rank): MarkupNode => {
    const [whole, margin, value] = field;
    const at = field.index! + margin.length;
    const start = field.index! + whole.length;
    const end: number | undefined = fields[rank + 1]?.index;
    const locateName = () => block.position(at + 1, at + 1 + value.length);
    const name: MarkupNode = { type: "text", value, position: locateName() };
    const body = end === undefined ? block.body(start) : [block.paragraph(start, end)];
    return {
      type: "definitionItem",
      children: [
        { type: "term", children: [name], position: locateName() },
        { type: "description", children: body, position: block.position(start, end) },
      ],
      position: block.position(at, end),
    };
  });
  return { type: "x-fieldList", children };
}

function wrapFields(open: string, close: string): MarkupNodeWriters {
  return {
    "x-fieldList": ({ children = [] }, writer) => `${open}\n${writer.blocks(children)}\n${close}`,
  };
}

const fieldsAsDefinitions: MarkupNodeWriters = {
  "x-fieldList": ({ children = [] }, writer) => writer.write({ type: "definitionList", children }),
};

/**
 * Rules that are off unless passed in `extensions`. With `doctest`, a paragraph that starts `>>>`
 * is an example. With `fields`, lines such as `@param name: text` make a field list.
 *
 * ```ts
 * import { markupExtensions, renderHtml } from "@structuredtext/st";
 * import assert from "node:assert/strict";
 *
 * const html = renderHtml(">>> 2 *3* 4\n24", { extensions: [markupExtensions.doctest] });
 * assert.equal(html, "<pre>\n&gt;&gt;&gt; 2 *3* 4\n24\n</pre>\n");
 * ```
 */
export const markupExtensions: Readonly<Record<"doctest" | "fields", MarkupExtension>> = {
  doctest: {
    blockRules: (rules) => [{ name: "doctest", match: matchDoctest }, ...rules],
  },
  fields: {
    blockRules: (rules) => [{ name: "fields", joins: true, match: matchFields }, ...rules],
    writers: {
      html: wrapFields('<dl class="fields">', "</dl>"),
      docbook: wrapFields('<variablelist role="fields">', "</variablelist>"),
      markdown: fieldsAsDefinitions,
      text: fieldsAsDefinitions,
    },
  },
};
