// Directives that show nothing themselves, but change the document or the text that follows.

import { quote } from "../../../text/wording.ts";
import type { TreeNode } from "../../tree/nodes.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import type { Role } from "../model/document.ts";
import { addClasses } from "../model/leaves.ts";
import {
  classNames,
  fieldMarkerLength,
  isSimpleName,
  normalizeName,
  oneLine,
  sameFor,
} from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { ROLES } from "../roles/roles.ts";
import { wrapIn } from "../roles/wrappers.ts";
import { CLASSES, SHORT_TEXT } from "./option_kinds.ts";

const setClass: Directive = {
  argument: "required",
  content: "optional",
  run(use) {
    if (!CLASSES.test(use.argument)) return { fault: `its argument must be ${CLASSES.expects}` };
    const classes = classNames(use.argument);
    if (use.parts.content.lines.length === 0) {
      return use.document.looseAnchor({ type: "anchor", classes });
    }
    const blocks = use.blocks();
    for (const block of blocks) if (block.type !== "anchor") addClasses(block, classes);
    return blocks;
  },
};

/** The role that each role of a document's own was first derived from. */
const BASES = new WeakMap<Role, Role>();

function unknownRole({ document }: Use, name: string): RstFault {
  const meant = document.suggest("unknown-role", name, () => document.rolesLike(name));
  const hint = meant && `did you mean ${quote(meant)}?`;
  return { code: "unknown-role", fault: `there is no role ${quote(name)}`, hint };
}

function baseRole(use: Use, name: string | undefined): Role | RstFault {
  const { format, language } = Object.fromEntries(use.options);
  const role = name === undefined ? wrapIn("span") : use.document.role(name);
  if (!role) return unknownRole(use, name!);
  const base = BASES.get(role) ?? role;
  if (language !== undefined && name !== "code" && base !== ROLES.code) {
    return { fault: "only code has a language" };
  }
  if (name === "raw") {
    if (format === undefined) return { fault: "a raw role needs the option 'format'" };
    return (_, value) => ({ type: "raw", format: normalizeName(format), value });
  }
  return format === undefined ? base : { fault: "only a raw role has a format" };
}

function defineRole(use: Use): TreeNode[] | RstFault {
  const [, name = "", baseName] = /^([^ (]+) ?(?:\( ?([^ ()]+) ?\))?$/.exec(
    normalizeName(use.argument),
  ) ?? [];
  const classList = `${use.options.get("class") ?? name} ${use.options.get("language") ?? ""}`;
  if (!isSimpleName(name) || !CLASSES.test(classList)) {
    return { fault: "the role needs a name with a letter", hint: "write 'name' or 'name(base)'" };
  }
  const base = baseRole(use, baseName);
  if ("fault" in base) return base;
  const classes = [...new Set(classNames(classList))];
  const role: Role = (text, raw, context) => {
    const made = base(text, raw, context);
    if (!("fault" in made)) { for (const node of [made].flat()) addClasses(node, classes); }
    return made;
  };
  BASES.set(role, base);
  use.document.roles.set(name, role);
  return [];
}

function setDefaultRole(use: Use): TreeNode[] | RstFault {
  const name = use.argument.toLowerCase();
  if (name && !use.document.role(name)) return unknownRole(use, name);
  use.document.defaultRole = name;
  return [];
}

/** Keeps content that is not for the reader. */
function asComment(use: Use): TreeNode {
  return { type: "comment", value: use.text(), classes: [use.name] };
}

function meta(use: Use): TreeNode | RstFault {
  const { lines, margin } = use.parts.content;
  for (const [at, { text, indent }] of lines.entries()) {
    if (at > 0 && (text === "" || indent > margin)) continue;
    const length = fieldMarkerLength(text);
    const [, ...attributes] = text.slice(1, length - 1).split(/ +/);
    if (length === 0 || !attributes.every((attribute) => attribute.includes("="))) {
      const hint = "write ':name: text', or ':name lang=en: text'";
      return { fault: `${quote(text)} does not start with a name and its attributes`, hint };
    }
  }
  return asComment(use);
}

export const SETTING_DIRECTIVES: Directives = {
  ...sameFor("class rst-class cssclass", setClass),
  role: {
    argument: "required",
    options: { class: CLASSES, language: SHORT_TEXT, format: SHORT_TEXT },
    run: defineRole,
  },
  "default-role": { argument: "optional", run: setDefaultRole },
  title: {
    argument: "required",
    run({ document, argument }) {
      document.title = oneLine(argument);
      return [];
    },
  },
  meta: { content: "required", run: meta },
  tabularcolumns: { content: "required", run: asComment },
  "default-domain": {
    argument: "required",
    run({ document, argument }) {
      document.domain = argument.toLowerCase();
      return [];
    },
  },
};
