// The table of roles: the standard ones, then those that Sphinx adds.

import { quote } from "../../../text/wording.ts";
import type { CrossReferenceNode, TreeNode } from "../../tree/nodes.ts";
import type { Role, Roles } from "../model/document.ts";
import { normalizeName, oneLine, sameFor, unescape } from "../model/names.ts";

type Wrapper =
  | "emphasis"
  | "strong"
  | "subscript"
  | "superscript"
  | "cite"
  | "abbreviation"
  | "acronym"
  | "span";

function textNodes(value: string): TreeNode[] {
  return value === "" ? [] : [{ type: "text", value }];
}

export function wrapIn(type: Wrapper): Role {
  return (text) => ({ type, children: textNodes(text) });
}

const literal: Role = (value) => ({ type: "inlineCode", value });

/** Splits Sphinx's `title <target>`. Text in no such form is a target with no title. */
export function splitTitle(raw: string): { title?: string; target: string } {
  const open = raw.endsWith(">") ? raw.lastIndexOf("<") : -1;
  if (open <= 0 || raw[open - 1] === "\\") return { target: oneLine(unescape(raw)) };
  const title = unescape(raw.slice(0, open)).trimEnd();
  return { title, target: oneLine(unescape(raw.slice(open + 1, -1))) };
}

/** A role that links to a numbered document, and after `#` to a place in it. */
function numbered(series: string, least: number, address: (number: number) => string): Role {
  return (_, raw) => {
    const { title, target } = splitTitle(raw);
    const [, digits, fragment = ""] = /^([0-9]+)(#.*)?$/.exec(target) ?? [];
    const number = Number(digits);
    if (!(number >= least && number <= (series === "PEP" ? 9999 : Number.MAX_SAFE_INTEGER))) {
      return { fault: `${quote(target)} is not the number of any ${series}` };
    }
    const label = title ?? `${series} ${series === "PEP" ? digits : number}`;
    return { type: "link", url: address(number) + fragment, children: textNodes(label) };
  };
}

export function crossReference(role: string, target: string, label: TreeNode[], titled: boolean) {
  const node: CrossReferenceNode = { type: "crossReference", role, target, children: label };
  if (titled) node.titled = true;
  return node;
}

/** A role that points to a label, a document or a term. */
function pointsTo(role: string, spell: (target: string) => string): Role {
  return (text, raw) => {
    if (text.startsWith("!")) return { type: "text", value: text.slice(1) };
    const { title, target } = splitTitle(raw);
    return crossReference(role, spell(target), textNodes(title ?? target), title !== undefined);
  };
}

/** A name after `~` or a dot, and perhaps its arguments. In `~/.profile`, neither is a mark. */
const MARKED_NAME = /^(~\.?|\.)([\p{L}_][\p{L}\p{M}\p{N}_.:]{0,1000})([([].*)?$/u;

/** The text for a name in code: all of it, or after `~` only its last part. */
function shownName(target: string): string {
  const [, mark, name, rest = ""] = MARKED_NAME.exec(target) ?? [];
  if (!mark) return target;
  return (mark === "." ? name : name.slice(name.lastIndexOf(".") + 1)) + rest;
}

/** A role that points to something in a program. `!` before the name turns the link off. */
function pointsToCode(role: string): Role {
  return (_, raw) => {
    const isOff = raw.startsWith("!");
    const { title, target } = splitTitle(isOff ? raw.slice(1) : raw);
    const code: TreeNode = { type: "inlineCode", value: title ?? shownName(target) };
    if (isOff) return code;
    return crossReference(role, target.replace(/^~|\(\)$/g, ""), [code], title !== undefined);
  };
}

/** A role that Sphinx would link to something that is not tracked here. */
const namesCode: Role = (_, raw) => {
  const { title, target } = splitTitle(raw.replace(/^!/, ""));
  return { type: "inlineCode", value: title ?? shownName(target) };
};

function each(names: string, roleFor: (name: string) => Role): Record<string, Role> {
  return Object.fromEntries(names.split(" ").map((name) => [name, roleFor(name)]));
}

const PYTHON_ROLES = "mod func data const class meth attr type exc obj deco";

export const ROLES: Roles = {
  emphasis: wrapIn("emphasis"),
  strong: wrapIn("strong"),
  literal,
  code: (_, value) => ({ type: "inlineCode", value }),
  math: (_, value) => ({ type: "inlineMath", value }),
  ...sameFor("subscript sub", wrapIn("subscript")),
  ...sameFor("superscript sup", wrapIn("superscript")),
  ...sameFor("title-reference title t", wrapIn("cite")),
  ...sameFor("abbreviation ab abbr", wrapIn("abbreviation")),
  ...sameFor("acronym ac", wrapIn("acronym")),
  ...sameFor(
    "pep-reference pep",
    numbered("PEP", 0, (n) => `https://peps.python.org/pep-${String(n).padStart(4, "0")}`),
  ),
  ...sameFor(
    "rfc-reference rfc",
    numbered("RFC", 1, (n) => `https://tools.ietf.org/html/rfc${n}.html`),
  ),
  raw: () => ({
    fault: "the role 'raw' can't be used directly",
    hint: "define one with '.. role:: html(raw)' and ':format: html'",
  }),

  ...sameFor("ref numref std:ref", pointsTo("ref", normalizeName)),
  ...sameFor("doc std:doc", pointsTo("doc", (path) => path)),
  ...sameFor("term std:term", pointsTo("term", normalizeName)),
  any: pointsToCode("any"),
  download: (_, raw) => {
    const { title, target: url } = splitTitle(raw);
    return { type: "link", url, children: [{ type: "inlineCode", value: title ?? url }] };
  },
  ...each(PYTHON_ROLES, (name) => pointsToCode(`py:${name}`)),
  ...each(PYTHON_ROLES.replace(/\w+/g, "py:$&"), pointsToCode),
  ...sameFor("envvar option keyword token confval eq", namesCode),
  ...sameFor("c:func c:macro c:type c:data c:var c:member c:struct c:enum", namesCode),
  ...sameFor("cpp:class cpp:func cpp:type js:func js:class js:data js:meth js:attr", namesCode),
  ...sameFor("file samp kbd regexp makevar mimetype mailheader newsgroup manpage c:expr", literal),
  ...sameFor("command program", wrapIn("strong")),
  dfn: wrapIn("emphasis"),
  ...each("guilabel menuselection", (name) => (text) => {
    const label = text.replaceAll("-->", "‣").replace(/&(&|(?=\S))/g, "$1");
    return { type: "span", classes: [name], children: textNodes(label) };
  }),
  index: (text, raw) => ({ type: "text", value: splitTitle(raw).title ?? text }),
};
