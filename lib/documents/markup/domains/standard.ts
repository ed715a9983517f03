// Sphinx's standard domain: options, variables, settings, grammars, and references to prose.

import { textNode } from "../../tree/build.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Directives, Use } from "../model/context.ts";
import type { Role, Roles } from "../model/document.ts";
import { MAX_SCOPE_LENGTH } from "../model/limits.ts";
import { normalizeName, sameFor, sphinxId } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { codeReference, guessedReference, proseReference } from "../roles/references.ts";
import { inStandardDomain, namedObject } from "./custom.ts";
import { GLOSSARY } from "./glossary.ts";
import { indexAnchor, pairOf } from "./index_entries.ts";
import {
  declareIn,
  dotted,
  joinTexts,
  objectDirective,
  type ObjectName,
  optionAsText,
  SCOPE_TOO_LONG,
  type Signature,
} from "./objects.ts";

const MAX_RULE_INDENT = 60;

function readOption(text: string, { document }: Use): Signature {
  const program = document.scopes.get("program") ?? "";
  const spellings = text.split(", ").flatMap((one) =>
    /^[^\s=]+/.exec(one.trim())?.[0].replace(/(?<=.)\[$/, "") ?? []
  );
  const idOf = (name: string) =>
    sphinxId(
      ["cmdoption", program, /^[-/]/.test(name) ? "" : "arg"].filter(Boolean).join("-"),
      name,
    );
  const names = spellings.map((name): ObjectName => ({
    declarations: [{ type: "std:cmdoption", name: dotted(program, name) }],
    id: idOf(name),
    index: pairOf(`${program} command line option`.trim(), name),
  }));
  return { nodes: [textNode(text)], names };
}

function setProgram({ document, argument }: Use): TreeNode[] | RstFault {
  if (argument.length > MAX_SCOPE_LENGTH) return SCOPE_TOO_LONG;
  document.scopes.set("program", argument === "None" ? "" : argument.replace(/\s+/g, "-"));
  return [];
}

/** The rules of a grammar. The first line names their group, if it has no colon. */
function productionList(use: Use): TreeNode | RstFault {
  const { document } = use;
  if (!document.followsSphinx) return { type: "code", value: use.text() };
  const lines = use.parts.content.lines.map(({ text }) => text).filter(Boolean);
  const group = lines[0].includes(":") ? "" : lines.shift()!;
  if (group.length > MAX_SCOPE_LENGTH) return SCOPE_TOO_LONG;
  const rules = lines.map((line) => {
    const colon = line.indexOf(":");
    return { name: line.slice(0, Math.max(0, colon)).trim(), body: line.slice(colon + 1).trim() };
  });
  // One long name must not pad every line.
  const width = Math.min(
    MAX_RULE_INDENT,
    rules.reduce((most, { name }) => Math.max(most, name.length), 0),
  );
  const parts = rules.flatMap(({ name, body }, index) => {
    const start = index === 0 ? "" : "\n";
    if (name === "") return [start, " ".repeat(width + " ::= ".length), ...linkTokens(body, group)];
    const node: TreeNode = { type: "strong", children: [textNode(name)] };
    declareIn(document, node, {
      declarations: [{ type: "std:token", name: group ? `${group}:${name}` : name }],
      id: sphinxId(`grammar-token-${group}`, name),
    });
    return [
      start,
      node,
      " ".repeat(Math.max(0, width - name.length)),
      " ::= ",
      ...linkTokens(body, group),
    ];
  });
  return { type: "preformatted", classes: ["productionlist"], children: joinTexts(parts) };
}

/** The body of a rule, in which a name between backquotes is that of another rule. */
function linkTokens(body: string, group: string): (TreeNode | string)[] {
  return body.split(/`(~?[\w-]*:?\w+)`/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const name = piece.replace(/^~/, "");
    const target = name.includes(":") ? name.replace(/^:/, "") : group ? `${group}:${name}` : name;
    return guessedReference(
      "std:token",
      target,
      piece[0] === "~" ? name.slice(name.indexOf(":") + 1) : name.replace(/^:/, ""),
    );
  });
}

function typeAndDefault(use: Use): TreeNode[] {
  return [...optionAsText(use, "type"), ...optionAsText(use, "default")];
}

export const STANDARD_DIRECTIVES: Directives = inStandardDomain({
  ...sameFor("option cmdoption", objectDirective({ read: readOption, lead: typeAndDefault })),
  program: { argument: "required", run: setProgram },
  envvar: namedObject("envvar", "single: environment variable; %s", typeAndDefault),
  confval: namedObject("confval", "pair: %s; configuration value", typeAndDefault),
  ...sameFor(
    "describe object",
    objectDirective({
      read: (text) => ({ nodes: [textNode(text)], names: [] }),
      lead: typeAndDefault,
    }),
  ),
  glossary: GLOSSARY,
  productionlist: { content: "required", run: productionList },
});

const label = proseReference("ref", normalizeName);
const numbered = proseReference("numref", normalizeName);
const variable = codeReference("std:envvar");

export const STANDARD_ROLES: Roles = inStandardDomain<Role>({
  ref: label,
  numref: (text, raw, context) =>
    (context.document.followsSphinx ? numbered : label)(text, raw, context),
  doc: proseReference("doc"),
  term: proseReference("term", normalizeName),
  option: codeReference("std:option"),
  confval: codeReference("std:confval"),
  keyword: codeReference("std:keyword"),
  token: codeReference("std:token", { separator: ":" }),
  envvar(text, raw, context) {
    const made = variable(text, raw, context);
    if (!("type" in made) || made.type !== "crossReference") return made;
    const index = [{ term: made.target }, { term: "environment variable", subterm: made.target }];
    return [...indexAnchor(context.document, index), made];
  },
});
