import { oneLine, starredName, withDividers } from "./expressions.ts";
import type { Import, Member, Parameter, PythonModule } from "./model.ts";

const INDENT = "  ";
/** Characters that would break a line of the outline, or act on a terminal. */
const CONTROLS = /[\p{Cc}\u2028\u2029]/gu;

/**
 * Shows a source model as an indented outline: a line for each definition and import with its line
 * number, and each docstring behind a `|`.
 */
export function renderOutline(module: PythonModule): string {
  const lines = [
    ["module", module.name, module.file && `(${module.file})`].filter(Boolean).join(" "),
  ];
  addContents(module, INDENT, lines);
  return lines.map((line) => line.replace(CONTROLS, escapeControl) + "\n").join("");
}

function escapeControl(control: string): string {
  return control === "\n" ? "\\n" : "\\u" + control.charCodeAt(0).toString(16).padStart(4, "0");
}

function addContents(owner: PythonModule | Member, indent: string, lines: string[]): void {
  const comment = owner.kind === "attribute" ? owner.comment?.text : undefined;
  const additional = (owner.additionalDocstrings ?? []).map(({ text }) => text);
  for (const text of [comment, owner.docstring, ...additional]) {
    for (const line of text?.trimEnd().split("\n") ?? []) {
      lines.push(`${indent}| ${line}`.trimEnd());
    }
  }
  if (owner.kind === "attribute") return;
  const imports = owner.kind === "function" ? [] : owner.imports ?? [];
  const entries = [...imports, ...owner.members ?? []].sort((one, other) => one.line - other.line);
  for (const entry of entries) {
    const text = "kind" in entry ? describeMember(entry) : describeImport(entry);
    lines.push(`${indent}${text}  [line ${entry.line}]`);
    if ("kind" in entry) addContents(entry, indent + INDENT, lines);
  }
}

function describeImport({ module, name, as }: Import): string {
  const start = name === undefined ? `import ${module}` : `from ${module} import ${name}`;
  return start + suffix(" as ", as);
}

function describeMember(member: Member): string {
  const name = member.name + list("[", member.typeParameters, "]");
  if (member.kind === "attribute") {
    return `attribute ${member.typeAlias ? "type " : ""}${name}` +
      suffix(": ", member.annotation) + suffix(" = ", member.value);
  }
  const decorators = (member.decorators ?? []).map((text) => suffix(" @", text)).join("");
  if (member.kind === "class") {
    const bases = [...member.bases ?? [], ...member.keywords ?? []];
    return `class ${name}${list("(", bases, ")")}${decorators}`;
  }
  const parameters = withDividers(member.parameters ?? []).map(describeParameter).join(", ");
  return `${member.async ? "async " : ""}function ${name}(${parameters})` +
    suffix(" -> ", member.returns) + decorators;
}

function describeParameter(parameter: Parameter | string): string {
  if (typeof parameter === "string") return parameter;
  const { annotation, default: value } = parameter;
  return starredName(parameter) + suffix(": ", annotation) +
    suffix(annotation ? " = " : "=", value);
}

function list(open: string, items: string[] | undefined, close: string): string {
  return items?.length ? open + items.map(oneLine).join(", ") + close : "";
}

function suffix(sign: string, expression: string | undefined): string {
  return expression === undefined ? "" : sign + oneLine(expression);
}
