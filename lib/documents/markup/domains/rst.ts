// Sphinx's domain for describing directives and roles.

import type { IndexEntry } from "../../tree/nodes.ts";
import type { Directives, Use } from "../model/context.ts";
import type { Roles } from "../model/document.ts";
import { sphinxId } from "../model/names.ts";
import { domainRoles } from "../roles/references.ts";
import {
  enterScope,
  joinTexts,
  objectDirective,
  type ObjectName,
  ownName,
  type Signature,
} from "./objects.ts";

function named(type: string, name: string, index: IndexEntry): ObjectName[] {
  const id = sphinxId(type.replace(":", "-"), name);
  return [{ declarations: [{ type: `rst:${type}`, name }], id, index: [index] }];
}

/** The signature is a bare name, or a use such as `.. name:: argument`. */
function readDirective(text: string, { document }: Use): Signature {
  const [, name = text, rest = ""] = /^\.\. (.+?)::(.*)$/.exec(text) ?? [];
  return {
    nodes: joinTexts([ownName(document, `.. ${name}::`), rest]),
    names: named("directive", name, { term: `${name} (directive)` }),
    scope: name,
  };
}

/** The signature is a name, and perhaps a colon and what its value is. */
function readOption(text: string, { document, options }: Use): Signature {
  const [name, ...value] = text.split(/: +/);
  const directive = document.scopes.get("rst"), type = options.get("type");
  const subterm = `:${name}: (directive option)`;
  const index = directive ? { term: `${directive} (directive)`, subterm } : { term: subterm };
  return {
    nodes: joinTexts([
      ownName(document, `:${name}:`),
      ` ${value.join(": ")}`.trimEnd(),
      type ? ` (${type})` : "",
    ]),
    names: named("directive:option", directive ? `${directive}:${name}` : name, index),
  };
}

function readRole(name: string, { document }: Use): Signature {
  return {
    nodes: [ownName(document, `:${name}:`)],
    names: named("role", name, { term: `${name} (role)` }),
  };
}

export const RST_DIRECTIVES: Directives = {
  "rst:directive": objectDirective({ read: readDirective, enter: enterScope("rst") }),
  "rst:directive:option": objectDirective({ read: readOption }),
  "rst:role": objectDirective({ read: readRole }),
};

export const RST_ROLES: Roles = domainRoles("rst", "dir role");
