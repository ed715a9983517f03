// Sphinx's JavaScript domain. A scope is the module's name and then the names of the objects round one.

import type { TreeNode } from "../../tree/nodes.ts";
import { tolerated } from "../directives/option_kinds.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import type { Roles } from "../model/document.ts";
import { MAX_SCOPE_LENGTH } from "../model/limits.ts";
import { sphinxId } from "../model/names.ts";
import type { RstFault } from "../model/options.ts";
import { domainRoles, guessedReference } from "../roles/references.ts";
import { functionFields } from "./info_fields.ts";
import {
  declare,
  dotted,
  enterScope,
  joinTexts,
  objectDirective,
  ownName,
  readContent,
  SCOPE_TOO_LONG,
  type Signature,
  UNLISTED,
} from "./objects.ts";

const FIELDS = functionFields("Arguments", (text) => [guessedReference("js:class", text, text)]);

function indexTerm(kind: string, owner: string, own: string): string {
  if (kind === "class") return `${dotted(owner, own)}() (class)`;
  if (kind === "data") return `${dotted(owner, own)} (global variable or constant)`;
  if (kind === "attribute") return `${dotted(owner, own)} (${owner} attribute)`;
  return `${dotted(owner, own)}() (${owner ? `${owner} method` : "built-in function"})`;
}

function javascriptObject(kind: string): Directive {
  function read(text: string, { document }: Use): Signature {
    const typed = text.split("(", 1)[0].trim();
    const module = document.scopes.get("js:module") ?? "";
    const outer = document.scopes.get("js") ?? "";
    const name = dotted(outer, typed);
    const path = module ? name.slice(module.length + 1) : name, dot = path.lastIndexOf(".");
    const index = [{ term: indexTerm(kind, path.slice(0, Math.max(0, dot)), path.slice(dot + 1)) }];
    const keyword = kind === "class" && document.isProject ? "class " : "";
    return {
      nodes: joinTexts([keyword, ownName(document, typed), text.slice(typed.length)]),
      names: [{ declarations: [{ type: `js:${kind}`, name }], id: sphinxId("", name), index }],
      scope: kind === "class" ? name : undefined,
    };
  }
  return objectDirective({ fields: () => FIELDS, read, enter: enterScope("js") });
}

function module(use: Use): TreeNode[] | RstFault {
  const { argument: name, document } = use;
  if (name.length > MAX_SCOPE_LENGTH) return SCOPE_TOO_LONG;
  document.scopes.set("js", name).set("js:module", name);
  const anchor = document.looseAnchor({ type: "anchor" });
  const index = [{ term: `${name} (module)` }];
  declare(use, anchor, {
    declarations: [{ type: "js:module", name }],
    id: sphinxId("module", name),
    index,
  });
  return readContent(use, [anchor]);
}

export const JAVASCRIPT_DIRECTIVES: Directives = {
  ...Object.fromEntries(
    "function method class data attribute".split(" ").map((
      kind,
    ) => [`js:${kind}`, javascriptObject(kind)]),
  ),
  "js:module": {
    argument: "required",
    options: tolerated(`${UNLISTED} no-index-entry no-contents-entry no-typesetting`),
    content: "optional",
    run: module,
  },
};

export const JAVASCRIPT_ROLES: Roles = domainRoles("js", "mod func meth class data attr");
