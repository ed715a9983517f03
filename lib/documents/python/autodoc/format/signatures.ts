// Finds how a function, method or class is called, and spells that out.

import { starredName, withDividers } from "../../read/expressions.ts";
import type { Parameter } from "../../read/model.ts";
import type { ApiClass, ApiFunction, Signature } from "../../resolve/api.ts";
import { searchedFor } from "../../resolve/outside.ts";
import { classSignature, withoutSelf } from "../../resolve/roles.ts";
import type { DefinitionBinding } from "../../resolve/units.ts";
import { type Call, leadingName } from "../../resolve/values.ts";
import { hasOutsideAncestor, roleOfClass } from "../objects/classes.ts";
import { unwrapped } from "../objects/docs.ts";
import type { FunctionValue, Inspector, Value } from "../objects/inspector.ts";
import type { AutodocSettings } from "../settings.ts";
import type { Annotations } from "./annotations.ts";
import { asWritten, shownValue } from "./values.ts";

/** A signature whose annotations and defaults are spelled as they will be shown. */
export interface ShownSignature {
  parameters: Parameter[];
  returns?: string;
  /** The source text of each type parameter. */
  typeParameters: readonly string[];
}

/** How something is called: its own signature, and those of its overloads or variants. */
export interface Calls {
  main: ShownSignature;
  overloads: ShownSignature[];
}

/** Works out the signatures of one project. */
export class Signatures {
  readonly #inspector: Inspector;
  readonly #annotations: Annotations;
  readonly #settings: AutodocSettings;

  constructor(inspector: Inspector, annotations: Annotations, settings: AutodocSettings) {
    this.#inspector = inspector;
    this.#annotations = annotations;
    this.#settings = settings;
  }

  /** Undefined if the value can't be called, or only a run can tell how. A `method` hides `self`. */
  of(value: Value, asMethod: boolean): Calls | undefined {
    if (value.kind === "class") return this.#ofClass(value.object);
    if (value.kind === "variable" && value.instanceOf !== undefined) {
      const call = this.#inspector.member(value, "__call__").value;
      return call.kind === "function" ? this.of(call, true) : undefined;
    }
    if (value.kind !== "function") return undefined;
    const { role } = value;
    const isBound = role === "bound" || role === "classmethod" ||
      asMethod && role !== "staticmethod";
    return this.#ofFunction(value, isBound);
  }

  #ofFunction(value: Pick<FunctionValue, "object" | "partial">, isBound: boolean): Calls {
    const object = unwrapped(this.#inspector, value.object);
    const binding = this.#inspector.tracer.bindingOf(object)!;
    const show = (signature: Signature): ShownSignature => {
      const own = isBound ? withoutSelf(signature.parameters) : signature.parameters;
      const parameters = value.partial ? afterPartial(own, value.partial) : own;
      return this.#show({ ...signature, parameters }, binding, () => binding);
    };
    return { main: show(object.signature), overloads: object.overloads.map(show) };
  }

  /** As in Python, a metaclass's `__call__` decides first, then `__new__`, and then `__init__`. */
  #ofClass(object: ApiClass): Calls | undefined {
    const inspector = this.#inspector, { tracer } = inspector;
    if (hasOutsideAncestor(inspector, object, /^TypedDict$|^(?:Int|Str)?Enum$|^(?:Int)?Flag$/)) {
      return undefined;
    }
    const constructor = this.#metaclassCall(object) ?? this.#method(object, "__new__") ??
      this.#method(object, "__init__");
    const { typeParameters } = object;
    if (constructor !== undefined && !this.#fieldsComeFirst(object, constructor)) {
      const { main, overloads } = this.#ofFunction({ object: constructor }, true);
      const [first, ...rest] = [main, ...overloads]
        .map(({ parameters }) => ({ parameters, typeParameters }));
      return { main: first, overloads: rest };
    }
    const fields = classSignature(object, (holder) => {
      tracer.ancestorsOf(holder);
      return [...tracer.scopeOf(holder).bindings.values()]
        .flatMap((binding) => binding.kind === "definition" ? [tracer.objectOf(binding)] : []);
    });
    if (fields === undefined) return undefined;
    const own = tracer.bindingOf(object)!;
    const writtenIn = (name: string) => inspector.bindingsOf(object, name)[0] ?? own;
    return { main: this.#show({ ...fields, typeParameters }, own, writtenIn), overloads: [] };
  }

  /** Whether a dataclass, whose `__init__` is generated, stands before the class with a written one. */
  #fieldsComeFirst(object: ApiClass, constructor: ApiFunction): boolean {
    if (constructor.name !== "__init__") return false;
    const lineage = this.#inspector.lineageOf(object);
    return lineage.slice(0, Math.max(0, lineage.findIndex((one) => one === constructor.parent)))
      .some((one) => roleOfClass(this.#inspector, one) === "dataclass");
  }

  #method(object: ApiClass, name: string): ApiFunction | undefined {
    const holders = [object, ...searchedFor(name, this.#inspector.tracer.ancestorsOf(object))];
    const holder = holders.find((one) => this.#inspector.tracer.scopeOf(one).bindings.has(name));
    const value = holder && this.#inspector.classMember(holder, name).value;
    return value?.kind === "function" ? value.object : undefined;
  }

  #metaclassCall(object: ApiClass): ApiFunction | undefined {
    for (const holder of this.#inspector.lineageOf(object)) {
      const keyword = holder.keywords.find((text) => /^metaclass *=/.test(text));
      if (keyword === undefined) continue;
      const name = leadingName(keyword.replace(/^metaclass *= */, ""));
      const metaclass = this.#inspector.evaluate(name, this.#inspector.tracer.bindingOf(holder)!);
      return metaclass.kind === "class" ? this.#method(metaclass.object, "__call__") : undefined;
    }
    return undefined;
  }

  /** `writtenIn` gives the definition in which a parameter's annotation and default were written. */
  #show(
    { parameters, returns, typeParameters }: Signature,
    binding: DefinitionBinding,
    writtenIn: (parameter: string) => DefinitionBinding,
  ): ShownSignature {
    const shown = parameters.map(({ name, kind, annotation, default: value }): Parameter => {
      const within = writtenIn(name);
      return {
        name,
        kind,
        annotation: annotation
          ? this.#annotations.inSignature(annotation, within.scope)
          : undefined,
        default: value &&
          (this.#settings.autodoc_preserve_defaults
            ? asWritten(value)
            : shownValue(this.#inspector, value, within)),
      };
    });
    return {
      parameters: shown,
      returns: returns && this.#annotations.inSignature(returns, binding.scope),
      typeParameters,
    };
  }
}

/** The parameters that are left after `partial`. From the first that it names, all are keywords. */
function afterPartial(parameters: Parameter[], { positional, keywords }: Call): Parameter[] {
  let filled = positional.length - 1, byKeyword = false;
  return parameters.flatMap((parameter): Parameter[] => {
    const { name, kind } = parameter;
    if (kind === "var-positional") return byKeyword ? [] : [parameter];
    if (kind === "var-keyword") return [parameter];
    if (kind !== "keyword-only" && filled-- > 0) return [];
    byKeyword ||= keywords.has(name);
    if (!byKeyword) return [parameter];
    return [{
      ...parameter,
      kind: "keyword-only",
      default: keywords.get(name) ?? parameter.default,
    }];
  });
}

/** What follows the name in a signature, such as `(a: int = 1) -> str`. */
export function spellSignature(signature: ShownSignature, withTypes: boolean): string {
  const { parameters, returns, typeParameters } = signature;
  const parts = withDividers(parameters).map((parameter) => {
    if (typeof parameter === "string") return parameter;
    const annotation = withTypes ? parameter.annotation : undefined;
    const head = starredName(parameter) + (annotation ? `: ${annotation}` : "");
    return parameter.default ? head + (annotation ? " = " : "=") + parameter.default : head;
  });
  const generic = withTypes && typeParameters.length > 0 ? `[${typeParameters.join(", ")}]` : "";
  return `${generic}(${parts.join(", ")})${withTypes && returns ? ` -> ${returns}` : ""}`;
}
