/** Makes the API's objects from the definitions of a name. None is documented yet. */
import { oneLine } from "../read/expressions.ts";
import type {
  Member,
  Parameter,
  PythonAttribute,
  PythonClass,
  PythonFunction,
} from "../read/model.ts";
import type { ApiAttribute, ApiBase, ApiClass, ApiFunction, Signature } from "./api.ts";
import {
  hasDecorator,
  isAccessor,
  isInstanceAttribute,
  isOverload,
  isProperty,
  isVariant,
  makesProperty,
  principal,
} from "./choice.ts";
import { assignedValue, ownName } from "./scopes.ts";
import { addTexts, assignedText, textInValue, textsOf } from "./texts.ts";
import type { DefinitionBinding, Scope, Written } from "./units.ts";
import { callOf, shortName } from "./values.ts";

/** An object that has a definition of its own. */
export type Defined = ApiClass | ApiFunction | ApiAttribute;

const IMPLICIT_CLASS_METHODS = new Set(["__init_subclass__", "__class_getitem__"]);

export function defineObject(binding: DefinitionBinding): Defined {
  const chosen = principal(binding.written);
  const { member } = chosen;
  const base = baseOf(binding.scope, binding.name, chosen);
  let object: Defined;
  if (member.kind === "class") object = defineClass(base, member);
  else if (member.kind === "attribute") object = defineAttribute(base, member, binding);
  else if (isProperty(member) || makesProperty(assignedValue(binding))) {
    object = defineProperty(base, binding);
  } else object = defineFunction(base, member, binding);
  document(object, chosen, binding);
  return object;
}

/** The definitions of one kind. */
export function ofKind<Kind extends Member["kind"]>(
  written: readonly Written[],
  kind: Kind,
): Written<Extract<Member, { kind: Kind }>>[] {
  return written.filter((one): one is Written<Extract<Member, { kind: Kind }>> => {
    return one.member.kind === kind;
  });
}

function baseOf({ object: parent }: Scope, name: string, { file, member }: Written): ApiBase {
  return {
    name,
    qualifiedName: `${parent.qualifiedName}.${name}`,
    aliases: [],
    module: parent.module,
    parent,
    file,
    line: member.line,
    docstrings: [],
    documented: false,
  };
}

function document(object: Defined, chosen: Written, binding: DefinitionBinding): void {
  const { unit } = binding.scope;
  let isRewritten = false;
  for (const { member, file } of ofKind(binding.attributes, "attribute")) {
    if (ownName(member.name) !== "__doc__") continue;
    const texts = assignedText(member, binding.scope);
    // After `f.__doc__ = f.__doc__ + more`, the old text is part of the new.
    if (texts.length > 0 && member.value?.startsWith(member.name)) {
      object.docstrings = [];
      isRewritten = true;
    }
    addTexts(object, unit, file, texts);
  }
  if (isRewritten) return;
  const others = binding.written.filter((other) => other !== chosen);
  const variants = new Set<Written>(variantsOf(binding));
  for (const written of new Set([chosen, ...others, ...variants])) {
    const { member, file, isStub } = written;
    const addsToIt = member.kind === "attribute" || isOverload(member) || isAccessor(member) ||
      variants.has(written);
    const isWanted = written === chosen || object.docstrings.length === 0 || addsToIt && !isStub;
    if (isWanted) addTexts(object, unit, file, textsOf(member));
    if (member.kind === "attribute") documentPropertyCall(object, member, file, binding.scope);
  }
}

/** The variants of a function that dispatches on types. A function with just one has none. */
function variantsOf({ written, registered }: DefinitionBinding): Written<PythonFunction>[] {
  const own = written.filter(({ member, isStub }) => !isStub && isVariant(member));
  const variants = own.length > 0 ? ofKind([...own, ...registered], "function") : [];
  return variants.length > 1 ? variants : [];
}

/** `property(get, set, doc="...")` has that docstring, or else its getter's. */
function documentPropertyCall(
  object: Defined,
  attribute: PythonAttribute,
  file: string,
  scope: Scope,
): void {
  const call = makesProperty(attribute.value) ? callOf(attribute.value) : undefined;
  if (call === undefined) return;
  addTexts(
    object,
    scope.unit,
    file,
    textInValue(attribute, call.keywords.get("doc") ?? call.positional[3]),
  );
  const getter = scope.bindings.get(call.keywords.get("fget") ?? call.positional[0]);
  if (object.docstrings.length > 0 || getter?.kind !== "definition") return;
  addTexts(object, scope.unit, getter.written[0].file, textsOf(getter.written[0].member));
}

function defineClass(base: ApiBase, member: PythonClass): ApiClass {
  return {
    kind: "class",
    ...base,
    role: "class",
    decorators: oneLineEach(member.decorators),
    typeParameters: oneLineEach(member.typeParameters),
    bases: [],
    keywords: oneLineEach(member.keywords),
    ancestors: [],
    subclasses: [],
    signature: undefined,
    members: [],
    inherited: [],
  };
}

function defineFunction(
  base: ApiBase,
  member: PythonFunction,
  binding: DefinitionBinding,
): ApiFunction {
  const functions = ofKind(binding.written, "function");
  const inStub = functions.filter(({ isStub }) => isStub);
  const overloads = (inStub.length > 0 ? inStub : functions).filter((one) =>
    isOverload(one.member)
  );
  const declared = overloads.length > 0 || inStub.length === 0
    ? member
    : withTypesOf(inStub[0].member, member);
  const object: ApiFunction = {
    kind: "function",
    ...base,
    role: functionRole(member, binding),
    async: member.async ?? false,
    abstract: hasDecorator(member, "abstractmethod", "abstractclassmethod", "abstractstaticmethod"),
    decorators: oneLineEach(member.decorators?.filter((text) => shortName(text) !== "overload")),
    signature: signatureOf(declared, member),
    overloads: overloads.length > 0
      ? overloads.map((overload) => signatureOf(overload.member, member))
      : variantsOf(binding).map(({ member: variant }) => ({
        ...signatureOf(variant, variant),
        decorators: oneLineEach(variant.decorators),
      })),
    attributes: [],
  };
  for (const written of ofKind(binding.attributes, "attribute")) {
    const name = ownName(written.member.name);
    const fields = baseOf(binding.scope, `${binding.name}.${name}`, written);
    const attribute = plainAttribute({ ...fields, name }, "variable", written.member);
    addTexts(attribute, binding.scope.unit, written.file, textsOf(written.member));
    if (attribute.docstrings.length > 0) object.attributes.push(attribute);
  }
  return object;
}

function functionRole(member: PythonFunction, binding: DefinitionBinding): ApiFunction["role"] {
  if (binding.scope.object.kind === "module") return "function";
  const wrapper = shortName(assignedValue(binding) ?? "");
  for (const role of ["classmethod", "staticmethod"] as const) {
    if (wrapper === role || hasDecorator(member, role, "abstract" + role)) return role;
  }
  return IMPLICIT_CLASS_METHODS.has(member.name) ? "classmethod" : "method";
}

/** Takes names from the source and types from the stub, or all from the stub if the source has `*args` or `**kwargs`. */
function withTypesOf(stub: PythonFunction, source: PythonFunction): PythonFunction {
  const written = source.parameters ?? [], declared = stub.parameters ?? [];
  if (written.some(({ kind }) => kind.startsWith("var-"))) return stub;
  const types = new Map(declared.map(({ name, annotation }) => [name, annotation]));
  const parameters = written.map((parameter, at) => {
    const inPlace = written.length === declared.length ? declared[at].annotation : undefined;
    const annotation = types.get(parameter.name) ?? inPlace;
    return annotation === undefined ? parameter : { ...parameter, annotation };
  });
  return { ...stub, parameters };
}

/** A stub writes `...` for a default, which the implementation may spell out. */
function signatureOf(declared: PythonFunction, implementation: PythonFunction): Signature {
  let defaults: Map<string, string | undefined> | undefined;
  const parameters = (declared.parameters ?? []).map((written) => {
    const parameter: Parameter = { ...written };
    if (parameter.default === "...") {
      defaults ??= new Map(implementation.parameters?.map((one) => [one.name, one.default]));
      parameter.default = defaults.get(parameter.name) ?? "...";
    }
    if (parameter.annotation !== undefined) parameter.annotation = oneLine(parameter.annotation);
    if (parameter.default !== undefined) parameter.default = oneLine(parameter.default);
    return parameter;
  });
  return {
    parameters,
    returns: declared.returns && oneLine(declared.returns),
    typeParameters: oneLineEach(declared.typeParameters),
  };
}

function defineProperty(base: ApiBase, binding: DefinitionBinding): ApiAttribute {
  const accessors = ofKind(binding.written, "function").map(({ member }) => member);
  return {
    ...plainAttribute(base, "property", { annotation: declaredType(binding) }),
    writable: accessors.some((member) => hasDecorator(member, "setter")) ||
      hasSetter(assignedValue(binding)),
  };
}

function hasSetter(propertyCall: string | undefined): boolean {
  const call = callOf(propertyCall);
  return (call?.keywords.get("fset") ?? call?.positional[1] ?? "None") !== "None";
}

function defineAttribute(
  base: ApiBase,
  member: PythonAttribute,
  binding: DefinitionBinding,
): ApiAttribute {
  const inClass = binding.scope.object.kind === "class";
  const annotation = declaredType(binding);
  if (isInstanceAttribute(member)) return plainAttribute(base, "instance", { annotation });
  if (inClass && makesProperty(member.value)) {
    return defineProperty(base, binding);
  }
  const isTypeAlias = member.typeAlias || shortName(annotation ?? "") === "TypeAlias";
  return plainAttribute(base, isTypeAlias ? "type-alias" : inClass ? "class" : "variable", {
    annotation: isTypeAlias ? undefined : annotation,
    value: member.value,
    typeParameters: member.typeParameters,
  });
}

/** The type of an attribute or a property. A stub's annotation is preferred to the source's. */
function declaredType({ written }: DefinitionBinding): string | undefined {
  for (const { member } of [...written.filter(({ isStub }) => isStub), ...written]) {
    if (member.kind === "class" || isAccessor(member)) continue;
    const type = member.kind === "attribute" ? member.annotation : member.returns;
    if (type !== undefined) return type;
  }
  return undefined;
}

function plainAttribute(
  base: ApiBase,
  role: ApiAttribute["role"],
  { annotation, value, typeParameters }: Partial<PythonAttribute>,
): ApiAttribute {
  return {
    kind: "attribute",
    ...base,
    role,
    annotation: annotation && oneLine(annotation),
    value: value && oneLine(value),
    typeParameters: oneLineEach(typeParameters),
    writable: false,
  };
}

function oneLineEach(expressions: string[] = []): string[] {
  return expressions.map(oneLine);
}
