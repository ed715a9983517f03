// Kinds of object whose signature is just a name: some of Sphinx's, and those that a project adds.

import type { TreeNode } from "../../tree/nodes.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import type { Roles } from "../model/document.ts";
import { oneLine, sphinxId } from "../model/names.ts";
import { codeReference } from "../roles/references.ts";
import { parseIndexLine } from "./index_entries.ts";
import { declare, objectDirective, type ObjectKind, type ObjectName, ownName } from "./objects.ts";

/** The rows that a kind of object adds to the settings. */
export interface ObjectRows {
  directives: Directives;
  roles: Roles;
}

function nameOf(type: string, idPrefix: string, name: string, indexTemplate: string): ObjectName {
  const line = indexTemplate.replace("%s", () => name);
  return {
    declarations: [{ type: `std:${type}`, name }],
    id: sphinxId(idPrefix, name),
    index: parseIndexLine(indexTemplate.includes(":") || line === "" ? line : `single: ${line}`),
  };
}

/** A directive that shows a name and describes it. `indexTemplate` is such as `pair: %s; event`. */
export function namedObject(
  type: string,
  indexTemplate = "",
  lead?: ObjectKind["lead"],
): Directive {
  return objectDirective({
    read: (text, { document }) => ({
      nodes: [ownName(document, text)],
      names: [nameOf(type, type, oneLine(text), indexTemplate)],
    }),
    lead,
  });
}

function rows(directiveName: string, directive: Directive, roleName: string): ObjectRows {
  return {
    directives: inStandardDomain({ [directiveName.toLowerCase()]: directive }),
    roles: inStandardDomain({ [roleName.toLowerCase()]: codeReference(`std:${directiveName}`) }),
  };
}

/** What Sphinx's `add_object_type` adds. The role's references have the role `std:DIRECTIVE`. */
export function objectType(directive: string, role: string, indexTemplate = ""): ObjectRows {
  return rows(directive, namedObject(directive, indexTemplate), role);
}

/** What Sphinx's `add_crossref_type` adds: the same, but the directive only marks a place. */
export function crossrefType(directive: string, role: string, indexTemplate = ""): ObjectRows {
  function run(use: Use): TreeNode {
    const anchor = use.document.looseAnchor({ type: "anchor" });
    declare(
      use,
      anchor,
      nameOf(directive, `std-${directive}`, oneLine(use.argument), indexTemplate),
    );
    return anchor;
  }
  return rows(directive, { argument: "required", run }, role);
}

/** The same rows, each also under its name with `std:` before it. */
export function inStandardDomain<Row>(table: Readonly<Record<string, Row>>): Record<string, Row> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([name, row]) => [[name, row], [`std:${name}`, row]]),
  );
}
