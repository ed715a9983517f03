import { compareText } from "../../../text/order.ts";
import { hasMeta } from "../docstrings/meta.ts";
import type { ApiClass, ApiMember } from "./api.ts";
import type { Catalog } from "./catalog.ts";
import type { Defined } from "./definitions.ts";
import { outsideBaseDefines, searchedFor } from "./outside.ts";
import { costOfCopy, MENTION_COST, type RepeatAllowance } from "./repeats.ts";
import { classRole, classSignature, markAttributes } from "./roles.ts";
import type { Tracer } from "./tracer.ts";
import type { NameCounter } from "./units.ts";
import { isSpecial } from "./visibility.ts";

/**
 * Special methods that are shown even without a docstring, since their signatures matter to
 * callers.
 */
const CALLING_METHODS = new Set(["__init__", "__call__"]);

/** Fills in classes: their roles and members, what they inherit, and their subclasses. */
export class Classes {
  readonly #tracer: Tracer;
  readonly #catalog: Catalog;
  readonly #counter: NameCounter;
  readonly #allowance: RepeatAllowance;
  readonly #withPrivate: boolean;
  readonly #own = new Map<ApiClass, Defined[]>();
  /** The classes whose members have been given the docstrings that they inherit. */
  readonly #withInherited = new Set<ApiClass>();
  /**
   * For each class, the entry that it shows for each member, whether its own or copied from a
   * private base.
   */
  readonly #shown = new Map<ApiClass, Map<Defined, ApiMember>>();

  constructor(
    tracer: Tracer,
    catalog: Catalog,
    counter: NameCounter,
    allowance: RepeatAllowance,
    withPrivate: boolean,
  ) {
    this.#allowance = allowance;
    this.#tracer = tracer;
    this.#catalog = catalog;
    this.#counter = counter;
    this.#withPrivate = withPrivate;
  }

  /** Documents the members of some documented classes, and of the classes in them. */
  publish(outermost: ApiClass[]): void {
    const classes = [...outermost];
    for (const object of classes) {
      for (const member of this.#ownMembers(object)) {
        if (member.kind !== "class" || !this.#isShown(member)) continue;
        this.#catalog.publish(member, object, member.name);
        classes.push(member);
      }
    }
    // A class has more ancestors than any of its bases, so this puts bases first.
    classes.sort((one, other) => one.ancestors.length - other.ancestors.length);
    for (const object of classes) this.#inheritDocstrings(object);
    for (const object of classes) this.#publishMembers(object);
    classes.sort((one, other) => compareText(one.qualifiedName, other.qualifiedName));
    for (const object of classes) {
      for (const base of nearestDocumentedBases(object)) base.subclasses.push(object);
    }
  }

  /** What a class's body defines. The first call also works out its ancestors and its role. */
  #ownMembers(object: ApiClass): Defined[] {
    let members = this.#own.get(object);
    if (members === undefined) {
      this.#tracer.ancestorsOf(object);
      members = [...this.#tracer.scopeOf(object).bindings.values()].flatMap((binding) => {
        return binding.kind === "definition" ? [this.#tracer.objectOf(binding)] : [];
      });
      object.role = classRole(object);
      markAttributes(object, members);
      this.#own.set(object, members);
    }
    return members;
  }

  #isShown(member: Defined): boolean {
    const { name, docstrings } = member;
    if (hasMeta(docstrings, "private")) return this.#withPrivate;
    if (hasMeta(docstrings, "public")) return true;
    if (!isSpecial(name)) return this.#withPrivate || !name.startsWith("_");
    if (docstrings.some(({ owner }) => owner === member)) return true;
    return member.kind === "function" && (this.#withPrivate || CALLING_METHODS.has(name));
  }

  /** The members of this name in a class's ancestors, nearest first. */
  #overridden(object: ApiClass, name: string): Defined[] {
    return searchedFor(name, object.ancestors).flatMap((ancestor) => {
      const binding = this.#tracer.scopeOf(ancestor).bindings.get(name);
      return binding?.kind === "definition" ? [this.#tracer.objectOf(binding)] : [];
    });
  }

  #inheritDocstrings(object: ApiClass): void {
    const hidden = ownClasses(object.ancestors).filter((ancestor) => !ancestor.documented);
    for (const holder of [object, ...hidden]) {
      if (this.#withInherited.has(holder)) continue;
      this.#withInherited.add(holder);
      for (const member of this.#ownMembers(holder)) {
        this.#counter.addMany(1);
        if (member.docstrings.length > 0 || member.kind === "class") continue;
        const overridden = this.#overridden(holder, member.name);
        member.docstrings = overridden.find((one) => one.docstrings.length > 0)?.docstrings ?? [];
      }
    }
  }

  /** False for `self.x = ...` where a base has an `x`, unless it has an annotation or a docstring. */
  #definesAnything(holder: ApiClass, member: Defined): boolean {
    if (member.kind !== "attribute" || member.role !== "instance") return true;
    return member.annotation !== undefined || member.docstrings[0]?.owner === member ||
      this.#overridden(holder, member.name).length === 0;
  }

  #publishMembers(object: ApiClass): void {
    const shown = new Map<Defined, ApiMember>();
    this.#shown.set(object, shown);
    const ancestors = ownClasses(object.ancestors);
    const inherited = new Map(ancestors.map((from) => [from, [] as ApiMember[]]));
    const seen = new Set<string>(), outsideBases: string[] = [];
    for (const holder of [object, ...object.ancestors]) {
      if (typeof holder === "string") {
        outsideBases.push(holder);
        continue;
      }
      for (const member of this.#ownMembers(holder)) {
        this.#counter.addMany(1);
        const { name } = this.#tracer.bindingOf(member)!;
        if (seen.has(name) || !this.#definesAnything(holder, member)) continue;
        seen.add(name);
        if (!this.#isShown(member)) continue;
        if (outsideBases.some((base) => outsideBaseDefines(base, name))) continue;
        const from = holder === object ? undefined : this.#shownBy(member, holder, ancestors);
        const isRepeat = holder !== object && (from || this.#catalog.copies.has(member));
        if (isRepeat && !this.#allowance.spend(from ? MENTION_COST : costOfCopy(member))) {
          object.abridged = true;
          break;
        }
        if (from !== undefined) inherited.get(from)!.push(this.#shown.get(from)!.get(member)!);
        else shown.set(member, this.#publishMember(member, object, holder));
      }
    }
    object.members = [...shown.values()];
    object.inherited = [...inherited]
      .flatMap(([from, members]) => members.length > 0 ? [{ from, members }] : []);
    object.signature = classSignature(object, (holder) => this.#ownMembers(holder));
  }

  /**
   * The ancestor that shows a member: the class that defines it, or a subclass that has a copy of
   * it.
   */
  #shownBy(member: Defined, holder: ApiClass, ancestors: ApiClass[]): ApiClass | undefined {
    if (this.#shown.get(holder)?.has(member)) return holder;
    return ancestors.find((ancestor) => this.#shown.get(ancestor)?.has(member));
  }

  #publishMember(member: Defined, object: ApiClass, holder: ApiClass): ApiMember {
    const binding = this.#tracer.bindingOf(member)!;
    const { name } = binding;
    const target = this.#tracer.follow(binding);
    if (target.kind === "function" && target !== member && !target.documented) {
      const method = target.role === "function" ? { ...target, role: "method" as const } : target;
      const isNamedLater = target.parent === object && this.#isShown(target);
      if (!isNamedLater) return this.#catalog.publishCopy(method, object, name);
    }
    if (target.kind === "function" && target !== member) {
      return this.#catalog.publishAlias(target, object, name, member);
    }
    if (holder === object) {
      if (!member.documented) this.#catalog.publish(member, object, name);
      return member;
    }
    return member.kind === "class"
      ? this.#catalog.publishAlias(member, object, name, member)
      : this.#catalog.publishCopy(member, object, name);
  }
}

function ownClasses(classes: (ApiClass | string)[]): ApiClass[] {
  return classes.filter((one): one is ApiClass => typeof one !== "string");
}

function nearestDocumentedBases(object: ApiClass): ApiClass[] {
  const ancestors = new Set(object.ancestors);
  const reached = new Set([object]);
  for (const one of reached) {
    if (one !== object && one.documented) continue;
    for (const base of ownClasses(one.bases.map(({ target }) => target))) {
      if (ancestors.has(base)) reached.add(base);
    }
  }
  return [...reached].filter((one) => one !== object && one.documented);
}
