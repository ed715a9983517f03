// Shows annotations as Sphinx does: each name under the module that defines it, `Optional` and
// `Union` with `|`, and an alias as what it stands for.

import { readExpression } from "../../read/expressions.ts";
import { textValue } from "../../read/literals.ts";
import type { SourceText } from "../../read/source.ts";
import {
  commaItems,
  dottedName,
  inside,
  isGroup,
  splitAt,
  textOf,
  type Token,
  unwrap,
} from "../../read/tokens.ts";
import type { ApiAttribute } from "../../resolve/api.ts";
import type { Scope } from "../../resolve/units.ts";
import { leadingName } from "../../resolve/values.ts";
import { canonicalNameOf, isBuiltinType } from "../objects/classes.ts";
import { constructorCall, type Inspector } from "../objects/inspector.ts";
import type { AutodocSettings } from "../settings.ts";
import { asWritten } from "./values.ts";

/** The tokens' text, the scope that gives their names a meaning, and the form that is wanted. */
interface Reading {
  source: SourceText;
  scope: Scope;
  /** Whether the result is running text with a role for each name, and not part of a signature. */
  asRoles: boolean;
  /** The aliases and quoted annotations that are being expanded. */
  open: readonly unknown[];
}

/** An alias that is longer than this, once expanded, is shown by its name. */
const MAX_ALIAS_LENGTH = 400;
const MAX_NESTING = 10;

/** Formats the annotations of one project. */
export class Annotations {
  readonly #inspector: Inspector;
  readonly #settings: AutodocSettings;
  readonly #expansions = new Map<ApiAttribute, string | undefined>();

  constructor(inspector: Inspector, settings: AutodocSettings) {
    this.#inspector = inspector;
    this.#settings = settings;
  }

  /** For a signature or a type field, such as `list[~pkg.Jar] | None`. */
  inSignature(annotation: string, scope: Scope): string {
    return this.#read(annotation, { scope, asRoles: false, open: [] });
  }

  /** For running text, with a role for each name. */
  inText(annotation: string, scope: Scope): string {
    return this.#read(annotation, { scope, asRoles: true, open: [] });
  }

  /** A role that links to a full name. */
  role(name: string, role = "class"): string {
    return `:py:${role}:\`${this.#shortened(name)}\``;
  }

  /** Whether a variable's value is a type such as `List[int]` or `int | None`. */
  isAlias({ value, role }: ApiAttribute, scope: Scope): boolean {
    if (value === undefined || role === "type-alias") return value !== undefined;
    const name = leadingName(value);
    if (name === "" || !/^(?:\[| ?\|)/.test(value.slice(name.length))) return false;
    if (constructorCall(value) !== undefined) return false;
    const first = this.#inspector.evaluateType(name, scope);
    return first.kind === "class" || first.kind === "external" && isOutsideType(first.name);
  }

  #shortened(name: string): string {
    const isShort = this.#settings.autodoc_typehints_format === "short";
    return isShort && name.includes(".") ? `~${name}` : name;
  }

  #read(text: string, outer: Omit<Reading, "source">): string {
    const { source, tokens } = readExpression(text);
    return this.#union(tokens, { ...outer, source });
  }

  #union(tokens: Token[], reading: Reading): string {
    return splitAt(tokens, "|").map((part) => this.#term(part, reading)).join(" | ");
  }

  #list(group: Token, reading: Reading): string[] {
    return commaItems(inside(reading.source, group)).map((item) => this.#union(item, reading));
  }

  #term(tokens: Token[], reading: Reading): string {
    const { source, asRoles, open } = reading, last = tokens.at(-1);
    if (last === undefined) return "";
    const quoted = textValue(source, tokens);
    if (quoted !== undefined && open.length < MAX_NESTING) {
      return this.#read(quoted, { ...reading, open: [...open, quoted] });
    }
    if (tokens.length === 1 && isGroup(last, "[")) {
      return `[${this.#list(last, reading).join(", ")}]`;
    }
    if (tokens.length === 1 && isGroup(last, "(") && last.text !== "()") {
      return this.#union(unwrap(source, tokens), reading);
    }
    const subscript = isGroup(last, "[") ? last : undefined;
    const name = dottedName(source, subscript ? tokens.slice(0, -1) : tokens);
    if (name !== undefined) return this.#named(name, subscript, reading);
    const written = asWritten(textOf(source, tokens)!);
    return asRoles && written !== "..." ? `\`\`${written}\`\`` : written;
  }

  #named(name: string, subscript: Token | undefined, reading: Reading): string {
    const { source, scope, asRoles } = reading;
    const given = this.#settings.autodoc_type_aliases.get(name);
    const target = given === undefined ? this.#inspector.evaluateType(name, scope) : undefined;
    let full = given ?? name;
    if (target?.kind === "class") full = canonicalNameOf(this.#inspector, target);
    else if (target?.kind === "external") {
      full = target.name.replace(/^builtins\./, "").replace(/^typing_extensions\./, "typing.");
    } else if (target?.kind === "attribute") {
      const expanded = subscript ? undefined : this.#expand(name, target, reading);
      if (expanded !== undefined) return expanded;
      full = target.qualifiedName;
    }
    const isClass = target?.kind !== "attribute" && full !== "None";
    const shown = asRoles ? this.role(full, isClass ? "class" : "obj") : this.#shortened(full);
    if (subscript === undefined) return shown;

    // The arguments of `Literal`, and all but the first of `Annotated`, are values.
    const types = full === "typing.Literal" ? 0 : full === "typing.Annotated" ? 1 : Infinity;
    const items = commaItems(inside(source, subscript)).map((item, at) => {
      if (at < types) return this.#union(item, reading);
      const value = asWritten(textOf(source, item)!);
      return asRoles ? `\`\`${value}\`\`` : value;
    });
    if (full === "typing.Union") return items.join(" | ");
    if (full === "typing.Optional") {
      return `${items.join(" | ")} | ${this.#read("None", reading)}`;
    }
    return `${shown}${asRoles ? "\\ " : ""}[${items.join(", ")}]`;
  }

  /** What an alias stands for. One that exists only for type checkers keeps its name. */
  #expand(name: string, alias: ApiAttribute, reading: Reading): string | undefined {
    const { open, asRoles } = reading;
    const binding = reading.scope.unit.bindings.get(name.split(".")[0]);
    const [written] = this.#inspector.tracer.bindingOf(alias)?.written ?? [];
    const isLazy = binding?.kind === "import" && binding.guard === "typing" ||
      written?.member.kind !== "attribute" || written.member.guard === "typing" ||
      written.member.typeAlias;
    if (isLazy || open.includes(alias) || open.length >= MAX_NESTING) return undefined;
    if (!asRoles && this.#expansions.has(alias)) return this.#expansions.get(alias);
    const scope = this.#inspector.scopeAround(alias), { value = "" } = alias;
    const named = value === leadingName(value) && this.#inspector.evaluateType(value, scope);
    const isType = named && named.kind === "external" && isOutsideType(named.name) ||
      this.isAlias(alias, scope);
    // In running text only the outermost alias is expanded, so that the work stays linear.
    const text = isType && value.length <= MAX_ALIAS_LENGTH && !(asRoles && open.length > 0)
      ? this.#read(value, { scope, asRoles, open: [...open, alias] })
      : undefined;
    const expansion = text !== undefined && text.length <= MAX_ALIAS_LENGTH ? text : undefined;
    if (!asRoles) this.#expansions.set(alias, expansion);
    return expansion;
  }
}

function isOutsideType(name: string): boolean {
  return isBuiltinType(name) || /^(?:typing(?:_extensions)?|collections(?:\.abc)?)\./.test(name);
}
