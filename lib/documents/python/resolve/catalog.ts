import { hasMeta } from "../docstrings/meta.ts";
import type { ApiAlias, ApiClass, ApiMember, ApiModule, ApiObject } from "./api.ts";
import type { Target } from "./tracer.ts";
import type { NameCounter } from "./units.ts";

/** Gives objects their public names, and keeps the table of them. */
export class Catalog {
  readonly objects = new Map<string, ApiObject>();
  /** For a member of a class that is not documented, its copy in each class that shows it. */
  readonly copies = new Map<ApiObject, Map<ApiObject, ApiMember>>();
  /** The member that each copy was made from. */
  readonly originals = new Map<ApiObject, ApiMember>();
  readonly #counter: NameCounter;
  readonly #withPrivate: boolean;
  readonly #aliases = new Map<ApiAlias, Target>();

  constructor(counter: NameCounter, withPrivate: boolean) {
    this.#withPrivate = withPrivate;
    this.#counter = counter;
  }

  /** Documents an object under a name in a module or class. */
  publish(object: ApiObject, parent: ApiModule | ApiClass | undefined, name: string): void {
    let qualifiedName = parent === undefined ? name : `${parent.qualifiedName}.${name}`;
    // A package can define something under the name of one of its modules.
    if (this.objects.has(qualifiedName)) {
      qualifiedName = `${parent?.qualifiedName}.__init__.${name}`;
    }
    Object.assign(object, { name, qualifiedName, parent, documented: true });
    if (object.kind !== "module") object.module = parent!.module;
    this.#enter(qualifiedName, object);
    if (object.kind !== "function") return;
    const offered = object.attributes
      .filter(({ docstrings }) => this.#withPrivate || !hasMeta(docstrings, "private"));
    const distinct = new Map(offered.map((attribute) => [attribute.name, attribute]));
    object.attributes = [...distinct.values()].map((attribute) => {
      const full = `${qualifiedName}.${attribute.name}`;
      const { module } = object;
      const shown = { ...attribute, qualifiedName: full, parent, module, documented: true };
      this.originals.set(shown, object);
      this.#enter(full, shown);
      return shown;
    });
  }

  /** Documents a copy of a member, which has no place of its own, in a class or a module. */
  publishCopy(original: ApiMember, parent: ApiModule | ApiClass, name: string): ApiMember {
    const copy = { ...original, aliases: [] };
    this.originals.set(copy, original);
    if (!this.copies.has(original)) this.copies.set(original, new Map());
    if (!this.copies.get(original)!.has(parent)) this.copies.get(original)!.set(parent, copy);
    this.publish(copy, parent, name);
    return copy;
  }

  /** Documents a name for something that is documented elsewhere, or nowhere. */
  publishAlias(
    target: Target,
    parent: ApiModule | ApiClass,
    name: string,
    place: { file: string; line: number },
  ): ApiAlias {
    const alias: ApiAlias = {
      kind: "alias",
      name,
      qualifiedName: name,
      aliases: [],
      module: parent.module,
      parent,
      file: place.file,
      line: place.line,
      docstrings: [],
      documented: true,
      target: undefined,
      targetName: undefined,
    };
    this.publish(alias, parent, name);
    this.#aliases.set(alias, target);
    return alias;
  }

  /**
   * Points each alias at its target and lists each object's other names. Call it once all is
   * published.
   */
  settleAliases(): void {
    for (const [alias, target] of this.#aliases) {
      if (target.kind === "external") alias.targetName = target.name;
      if (!("documented" in target)) continue;
      alias.targetName = target.qualifiedName;
      if (!target.documented) continue;
      alias.target = target;
      target.aliases.push(alias.qualifiedName);
      this.objects.set(alias.qualifiedName, target);
    }
    for (const [name, object] of [...this.objects]) {
      if (name !== object.qualifiedName) this.#addMemberAliases(object, name);
    }
  }

  /** Makes one more dotted name lead to an object, unless that name is taken. */
  addName(object: ApiObject, name: string): boolean {
    if (this.objects.has(name)) return false;
    object.aliases.push(name);
    this.#enter(name, object);
    return true;
  }

  #addMemberAliases(object: ApiObject, alias: string): void {
    const members = object.kind === "class" ? object.members : [];
    for (const member of members) {
      const name = `${alias}.${member.name}`;
      if (member.kind === "alias") this.addName(member.target ?? member, name);
      else if (this.addName(member, name)) this.#addMemberAliases(member, name);
    }
  }

  #enter(name: string, object: ApiObject): void {
    this.#counter.add(name);
    this.objects.set(name, object);
  }
}
