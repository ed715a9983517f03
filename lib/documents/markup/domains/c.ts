// Sphinx's domains for C and C++, which differ in little but their ids.

import { codeNode } from "../../tree/build.ts";
import type { Declaration } from "../../tree/nodes.ts";
import { plainText } from "../../tree/walk.ts";
import { tolerated } from "../directives/option_kinds.ts";
import type { Directive, Directives, Use } from "../model/context.ts";
import type { Document, Role, Roles } from "../model/document.ts";
import { MAX_SCOPE_LENGTH } from "../model/limits.ts";
import { rowOf, type SphinxId } from "../model/names.ts";
import { domainRoles } from "../roles/references.ts";
import {
  type CDeclaration,
  linkCNames,
  readCDeclaration,
  showCDeclaration,
} from "./c_declarations.ts";
import { cppId } from "./cpp_ids.ts";
import { functionFields } from "./info_fields.ts";
import {
  enterScope,
  joinTexts,
  objectDirective,
  SCOPE_TOO_LONG,
  type Signature,
} from "./objects.ts";

interface Language {
  domain: "c" | "cpp";
  /** What the index calls it. */
  title: string;
  /** What stands between the parts of a full name. */
  separator: string;
  idOf(name: string, declaration: CDeclaration): SphinxId;
}

const C: Language = {
  domain: "c",
  title: "C",
  separator: ".",
  idOf: (name) => ({ wanted: `c.${name}`, fallback: "id" }),
};
const CPP: Language = {
  domain: "cpp",
  title: "C++",
  separator: "::",
  idOf: (name, declaration) => ({ wanted: cppId(name, declaration), fallback: "id" }),
};

/** The inventory's type for the directives whose name is not that. */
const TYPES: Readonly<Record<string, string>> = {
  "var": "member",
  "enum-class": "enum",
  "enum-struct": "enum",
};
/** The directives whose name is also the keyword that their signature starts with. */
const KEYWORD_KINDS =
  /^(?:struct|class|union|enum|enumerator|enum-class|enum-struct|concept|type)$/;

function inScope({ separator }: Language, ...names: string[]): string {
  return names.filter(Boolean).join(separator);
}

/** The word that Sphinx puts before a signature, with its space. */
function keywordFor(kind: string, { tokens }: CDeclaration): string {
  if (!KEYWORD_KINDS.test(kind) || tokens[0] === "template") return "";
  if (kind === "type" && tokens.length > 1) return tokens.includes("=") ? "using " : "typedef ";
  return `${kind.replace("-", " ")} `;
}

function readSignature(
  language: Language,
  kind: string,
  text: string,
  { document }: Use,
): Signature {
  const { domain, separator } = language;
  const declaration = readCDeclaration(text);
  const { tokens, parameters = [] } = declaration;
  const keyword = document.isProject ? keywordFor(kind, declaration) : "";
  const nodes = joinTexts([
    keyword,
    ...showCDeclaration(document, domain, declaration, kind !== "macro"),
  ]);
  if (declaration.name < 0 || tokens[declaration.name].length > MAX_SCOPE_LENGTH) {
    return { nodes, names: [] };
  }

  const outer = document.scopes.get(domain) ?? "", own = tokens[declaration.name];
  const name = own.startsWith(outer + separator) ? own : inScope(language, outer, own);
  const objectType = domain === "cpp" && kind === "struct" ? "class" : rowOf(TYPES, kind) ?? kind;
  const type = `${domain}:${objectType}`;
  const declarations: Declaration[] = [{ type, name }];
  for (const parameter of kind === "function" ? parameters : []) {
    if (parameter.name < 0) continue;
    declarations.push({
      type: `${domain}:functionParam`,
      name: inScope(language, name, tokens[parameter.name]),
    });
  }
  // An enumerator can also be named without its enum.
  if (kind === "enumerator" && outer) {
    const beside = inScope(language, ...outer.split(separator).slice(0, -1), own);
    declarations.push({ type, name: beside, alias: true });
  }
  const index = [{ term: `${name} (${language.title} ${kind})` }];
  return {
    nodes,
    names: [{ declarations, id: language.idOf(name, declaration), index }],
    scope: name,
  };
}

/** The directives that set the scope of what follows. Each push remembers the scope to go back to. */
function namespaceDirectives(language: Language): Directives {
  const { domain } = language;
  const pushed = new WeakMap<Document, string[]>();
  const setScope =
    (scopeFor: (use: Use, stack: string[], outer: string) => string): Directive["run"] => (use) => {
      const { document } = use;
      if (!pushed.has(document)) pushed.set(document, []);
      const scope = scopeFor(use, pushed.get(document)!, document.scopes.get(domain) ?? "");
      if (scope.length > MAX_SCOPE_LENGTH) return SCOPE_TOO_LONG;
      document.scopes.set(domain, scope);
      return [];
    };
  return {
    [`${domain}:namespace`]: {
      argument: "required",
      run: setScope(({ argument }, stack) => {
        stack.length = 0;
        return /^(?:NULL|0|nullptr)$/.test(argument) ? "" : argument;
      }),
    },
    [`${domain}:namespace-push`]: {
      argument: "required",
      run: setScope(({ argument }, stack, outer) => {
        stack.push(outer);
        return inScope(language, outer, argument);
      }),
    },
    [`${domain}:namespace-pop`]: { run: setScope((_, stack) => stack.pop() ?? "") },
  };
}

/** `alias` repeats declarations from elsewhere. Here each is a link to the one that it names. */
function aliasDirective({ domain }: Language): Directive {
  return objectDirective({
    options: tolerated("maxdepth noroot"),
    read: (text) => ({ nodes: linkCNames(domain, text), names: [] }),
  });
}

function directivesOf(language: Language, kinds: string): Directives {
  const { domain } = language;
  const fields = functionFields("Parameters", (text) => linkCNames(domain, text));
  const objects = kinds.split(" ").map((kind) => [
    `${domain}:${kind}`,
    objectDirective({
      options: tolerated("tparam-line-spec"),
      fields: () => fields,
      read: (text, use) => readSignature(language, kind, text, use),
      enter: enterScope(domain),
    }),
  ]);
  return {
    ...Object.fromEntries(objects),
    ...namespaceDirectives(language),
    [`${domain}:alias`]: aliasDirective(language),
  };
}

function rolesOf({ domain, separator }: Language, names: string): Roles {
  const expression: Role = (text, _, { document }) => {
    if (!document.followsSphinx) return codeNode(text);
    return linkCNames(domain, text).map((node) =>
      node.type === "crossReference"
        ? { ...node, children: [codeNode(node.target)] }
        : codeNode(plainText(node))
    );
  };
  return {
    ...domainRoles(domain, names, separator),
    [`${domain}:expr`]: expression,
    [`${domain}:texpr`]: (text) => linkCNames(domain, text),
  };
}

const SHARED_KINDS = "function member var type struct union enum enumerator";
const SHARED_ROLES = "func member var type struct union enum enumerator";

export const C_DIRECTIVES: Directives = {
  ...directivesOf(C, `${SHARED_KINDS} macro`),
  ...directivesOf(CPP, `${SHARED_KINDS} class concept enum-class enum-struct`),
};

export const C_ROLES: Roles = {
  ...rolesOf(C, `${SHARED_ROLES} data macro`),
  ...rolesOf(CPP, `${SHARED_ROLES} any class concept`),
};
