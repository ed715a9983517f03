// The roles that Sphinx adds outside its domains.

import { codeNode, link, textNodes } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import { INDEX_ROLE } from "../domains/index_entries.ts";
import type { Role, Roles } from "../model/document.ts";
import { oneLine, sameFor } from "../model/names.ts";
import { codeReference, proseReference, splitTitle } from "./references.ts";
import { wrapIn } from "./wrappers.ts";

const literal: Role = (text) => codeNode(text);

/** Code in which each part between braces is a variable, and is emphasized. */
const sample: Role = (text, _, { document, name }) => {
  const pieces = text.split(/(?<!\\)\{([^{}]+)\}/);
  if (!document.followsSphinx || !text.includes("{")) return codeNode(text);
  const children = pieces.flatMap((piece, index): TreeNode[] => {
    const code = piece === "" ? [] : [codeNode(piece.replace(/\\([{}])/g, "$1"))];
    return index % 2 === 0 ? code : [{ type: "emphasis", children: code }];
  });
  return { type: "span", classes: [name], children };
};

/** A label of a program's interface, in which `&` marks the shortcut key. */
const interfaceLabel: Role = (text, _, { name }) => {
  const label = text.replaceAll("-->", "‣").replace(/&(&|(?=\S))/g, "$1");
  return { type: "span", classes: [name], children: textNodes(label) };
};

/** In `LIFO (last in, first out)`, the brackets hold the explanation. */
const abbreviation: Role = (text, _, { document }) => {
  const open = document.followsSphinx && text.endsWith(")") ? text.indexOf("(") : -1;
  if (open <= 0) return { type: "abbreviation", children: textNodes(text) };
  const children = textNodes(text.slice(0, open).trim());
  return { type: "abbreviation", title: oneLine(text.slice(open + 1, -1)), children };
};

const manualPage: Role = (text, raw, { document }) => {
  if (!document.followsSphinx) return codeNode(text);
  const isOff = raw.startsWith("!");
  const { title, target: path } = splitTitle(isOff ? raw.slice(1) : raw);
  const [, page = path, section = ""] = /^(.+)[(.]([1-9]\w*)\)?$/.exec(path) ?? [];
  const fields: Record<string, string> = { page, section, path };
  const url = document.settings.manpagesUrl?.replace(
    /\{(page|section|path)\}/g,
    (_, field) => fields[field],
  );
  const shown: TreeNode = {
    type: "emphasis",
    classes: ["manpage"],
    children: textNodes(title ?? path),
  };
  return url && !isOff ? link(url, [shown]) : shown;
};

const download: Role = (_, raw, { document }) => {
  const isOff = raw.startsWith("!");
  const { title, target } = splitTitle(isOff ? raw.slice(1) : raw);
  const code = codeNode(title ?? target);
  if (isOff) return code;
  return { ...link(target, [code]), ...document.followsSphinx && { classes: ["download"] } };
};

/** In a project it has a class, which keeps its quotes and dashes as they were typed. */
const commandName: Role = (text, _, { document, name }) => ({
  type: "strong",
  ...document.isProject && { classes: [name] },
  children: textNodes(text),
});

const equationNumber = proseReference("eq");

export const SPHINX_ROLES: Roles = {
  any: codeReference("any"),
  download,
  abbr: abbreviation,
  manpage: manualPage,
  index: INDEX_ROLE,
  ...sameFor<Role>(
    "eq math:numref",
    (text, raw, context) =>
      context.document.followsSphinx ? equationNumber(text, raw, context) : codeNode(text),
  ),
  ...sameFor("file samp", sample),
  kbd: (text, _, { document }) =>
    document.isProject ? { type: "keyboard", children: textNodes(text) } : codeNode(text),
  ...sameFor("regexp makevar mimetype mailheader newsgroup", literal),
  ...sameFor("command program", commandName),
  dfn: wrapIn("emphasis"),
  ...sameFor("guilabel menuselection", interfaceLabel),
};
