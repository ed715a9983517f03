/** The rules on what a docstring says: its markup, its references and its parameters. */
import { quote } from "../../../text/wording.ts";
import { codePointsIn } from "../docstrings/columns.ts";
import type { Docstring, DocstringFormat } from "../docstrings/docstring.ts";
import {
  documentedParameters,
  explicitReferences,
  misspelledFields,
  type Reference,
} from "../docstrings/mentions.ts";
import { linesOf } from "../docstrings/parse.ts";
import { parseApiDocstring } from "../docstrings/source.ts";
import type { Api, ApiClass, ApiDocstring, ApiObject, Signature } from "../resolve/api.ts";
import { lastPart } from "../resolve/units.ts";
import type { Finding } from "./codes.ts";

/**
 * Matches a directive such as `.. attribute:: x`, which documents a member that the code does not
 * define.
 */
const DESCRIBING_DIRECTIVE =
  /\.\. (?:py:)?(?:attribute|data|method|function|class|exception|property):: *([\w.]+)/g;

/** Parses each docstring of some objects once, and finds its faults. */
export function checkContent(
  objects: ApiObject[],
  api: Api,
  docformat: DocstringFormat | undefined,
): Finding[] {
  const findings: Finding[] = [];
  const doubts: Finding[] = [];
  const references: [ApiDocstring, Reference][] = [];
  const described = new Set<string>();
  for (const source of new Set(objects.flatMap(({ docstrings }) => docstrings))) {
    const docstring = parseApiDocstring(source, docformat, {
      onProblem: (problem) => findings.push(findingIn(source, problem)),
      onDoubt: (problem) => doubts.push(findingIn(source, problem)),
    });
    for (const finding of unknownFields(source, docstring)) findings.push(finding);
    for (const finding of unknownParameters(source, docstring)) findings.push(finding);
    for (const reference of explicitReferences(docstring)) references.push([source, reference]);
    for (const name of describedNames(source, docstring)) described.add(lastPart(name));
  }
  for (const [source, reference] of references) {
    const { name, line, column } = reference;
    if (described.has(lastPart(name)) || !isDead(reference, source.owner, api)) continue;
    const message = `the reference ${quote(name)} leads nowhere`;
    findings.push(findingAt(source, { code: "dead-reference", message, name, line, column }));
  }
  return [...findings, ...usedOnce(doubts)];
}

/** Keeps the unknown roles and directives that occur once. One used again is likely the project's own. */
function usedOnce(doubts: Finding[]): Finding[] {
  const lone = new Map<string, Finding[]>();
  for (const doubt of doubts) {
    const key = `${doubt.problem.code} ${doubt.problem.name}`;
    lone.set(key, lone.has(key) ? [] : [doubt]);
  }
  return [...lone.values()].flat();
}

function unknownFields(source: ApiDocstring, docstring: Docstring): Finding[] {
  return misspelledFields(docstring).map(({ name, meant, line, column }) => {
    const message = `there is no field ${quote(name)}`;
    const hint = `did you mean ${quote(meant)}?`;
    return findingAt(source, {
      code: "unknown-field",
      message,
      hint,
      name,
      suggestion: meant,
      line,
      column,
    });
  });
}

const converters = new WeakMap<ApiDocstring, ReturnType<typeof codePointsIn>>();

/** A finding at a node or an entry, whose column counts code units. */
function findingAt(source: ApiDocstring, problem: Finding["problem"]): Finding {
  if (!converters.has(source)) {
    converters.set(source, codePointsIn(linesOf(source.text, source.place)));
  }
  return findingIn(source, converters.get(source)!(problem));
}

function findingIn({ file, place }: ApiDocstring, problem: Finding["problem"]): Finding {
  return { problem: { ...problem, source: file }, docstringLine: place.line };
}

/** The names that a docstring itself documents, as attributes or with a directive. */
function describedNames({ text }: ApiDocstring, { sections }: Docstring): string[] {
  const entries = sections.flatMap((part) => part.kind === "attributes" ? part.entries : []);
  const directives = [...text.matchAll(DESCRIBING_DIRECTIVE)];
  return [...entries.flatMap(({ names }) => names), ...directives.map(([, name]) => name)];
}

/** Skips `:mod:` and `:data:` names with no dot, which may be defined elsewhere. */
function isDead({ name, role }: Reference, from: ApiObject, api: Api): boolean {
  if ((role === "mod" || role === "data") && !name.includes(".")) return false;
  return api.lookup(name, from).status === "missing";
}

function unknownParameters(source: ApiDocstring, docstring: Docstring): Finding[] {
  const known = parameterNames(source.owner);
  if (known === undefined) return [];
  return documentedParameters(docstring)
    .filter(({ name }) => !known.has(name))
    .map(({ name, line, column }) => {
      const message = `${quote(source.owner.name)} has no parameter ${quote(name)}`;
      return findingAt(source, { code: "unknown-parameter", message, name, line, column });
    });
}

/** The names that a function or class takes. Undefined if it may take any. */
function parameterNames(object: ApiObject): Set<string> | undefined {
  const parameters = signaturesOf(object)?.flatMap((signature) => signature.parameters);
  if (parameters === undefined) return undefined;
  const named = parameters.filter(({ name }) => name !== "self" && name !== "cls");
  const takesAny = named.some(({ kind }) => kind === "var-keyword") ||
    named[0]?.kind === "var-positional";
  // A tuple parameter of Python 2 holds several names.
  return takesAny ? undefined : new Set(parameters.flatMap(({ name }) => name.split(/[(), ]+/)));
}

function signaturesOf(object: ApiObject): Signature[] | undefined {
  if (object.kind === "function") return [object.signature, ...object.overloads];
  if (object.kind !== "class" || !object.signature) return undefined;
  return mayInheritParameters(object) ? undefined : [object.signature];
}

/** Whether a class may inherit its constructor from a base whose source we don't have. */
function mayInheritParameters({ members, ancestors }: ApiClass): boolean {
  return !members.some(({ name }) => name === "__init__") &&
    ancestors.some((one) => typeof one === "string" && !/^(?:typing|abc)\./.test(one));
}
