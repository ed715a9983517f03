// Finds what a reference by name leads to: a target in the index, or a name in another project.
// One document, one page and a site all use this. Each then makes its own address for a target.
import { textNode } from "../tree/build.ts";
import type { CrossReferenceNode, LinkNode } from "../tree/nodes.ts";
import type { Inventory, InventoryLink } from "./inventory.ts";
import type { Destination } from "./references.ts";
import { bareName, domainOf, namesInScope, namesOf, typesOf } from "./roles.ts";
import { API_DOMAIN } from "./survey.ts";
import { entryIn, type Target, type TargetIndex } from "./target_index.ts";

/** What the Python source says of a name, which it can follow through imports and base classes. */
export interface TracedName {
  status: "documented" | "external" | "hidden" | "missing" | "unknown";
  /** The full name, if it is documented or external. */
  name?: string;
}

/** What references are resolved against, besides the index. */
export interface ResolverOptions<Home> {
  /** Finds the document that a path names. */
  findDocument?(path: string, from: Home): Target<Home> | undefined;
  /** Looks a name up in the Python source, for what the index lacks. */
  trace?(reference: CrossReferenceNode, from: Home): TracedName;
  /** Whether a home is part of a generated API reference, where every name is already a full one. */
  isApi?(home: Home): boolean;
  inventories?: readonly Inventory[];
  /**
   * How a Python name is looked for. `sphinx` follows Sphinx. `lenient` then tries the packages above,
   * and any type in an inventory. `innermost` goes from the current class outwards, and never searches by suffix.
   */
  search?: "sphinx" | "lenient" | "innermost";
  /** The type that each of a project's own roles leads to, as `std:setting` for `std:conf`. */
  ownTypes?: ReadonlyMap<string, string>;
  /** Types such as `std:doc` or `py:*` that are looked for elsewhere only if a project is named. */
  localTypes?: readonly string[];
}

/** Intersphinx lets the other project's name come first, as in `python:tutorial/index`. */
const OTHER_PROJECT = /^([\w.-]+):(.*)$/s;
/** What `:any:` tries first. Every other kind of target follows. */
const FIRST_ROLES = ["ref", "doc", "term", "std:option", "py:obj"];
/** The roles that an inventory's `find` takes. It takes `py` for all of Python's. */
const PLAIN_ROLES = new Set(["ref", "doc", "term"]);

export class Resolver<Home> {
  readonly #index: TargetIndex<Home>;
  readonly #options: ResolverOptions<Home>;
  /** The result of each search by suffix, by role and name. */
  readonly #searched = new Map<string, readonly Target<Home>[]>();
  #anyRoles: string[] | undefined;

  /** The index must be complete. */
  constructor(index: TargetIndex<Home>, options: ResolverOptions<Home> = {}) {
    this.#index = index;
    this.#options = options;
  }

  /** The targets in the index that a reference could mean. There are several only if it is ambiguous. */
  find(reference: CrossReferenceNode, from: Home): readonly Target<Home>[] {
    if (reference.inventory !== undefined) return [];
    for (const role of this.#rolesOf(reference)) {
      const found = this.#findAs(role, reference, from);
      if (found.length > 0) return found;
    }
    return [];
  }

  #rolesOf({ role }: CrossReferenceNode): readonly string[] {
    if (role !== "any") return [role];
    return this.#anyRoles ??= [
      ...FIRST_ROLES,
      ...this.#index.kinds()
        .filter((kind) => !/^(?:py|api|std:(?:label|term|cmdoption|citation))$/.test(kind))
        .map((kind) => kind.includes(":") ? kind : `${kind}:obj`),
    ];
  }

  #typesOf(role: string): readonly string[] | undefined {
    const own = this.#options.ownTypes?.get(role);
    return own === undefined ? typesOf(role) : [own];
  }

  #findAs(role: string, reference: CrossReferenceNode, from: Home): readonly Target<Home>[] {
    if (role === "doc") return listOf(this.#options.findDocument?.(reference.target, from));
    if (role.startsWith("py:")) return this.#findPython(role, reference, from);
    const types = this.#typesOf(role), domain = domainOf(types?.[0] ?? role);
    const kind = domain === "std" && types ? types[0] : domain;
    return listOf(this.#first(kind, namesOf(reference, role), types));
  }

  #findPython(role: string, reference: CrossReferenceNode, from: Home): readonly Target<Home>[] {
    const { search = "lenient", trace, isApi } = this.#options;
    const traced = () => {
      const { status, name } = trace?.(reference, from) ?? {};
      if (status !== "documented") return undefined;
      const domains = isApi?.(from) ? [API_DOMAIN] : ["py", API_DOMAIN];
      return domains.map((domain) => this.#first(domain, [name!])).find(Boolean);
    };
    if (isApi?.(from)) {
      // A description written by hand outranks the API's own entry, but autodoc's copy does not.
      const described = this.#first("py", [reference.target]);
      return listOf(described && !described.generated ? described : traced() ?? described);
    }

    const types = typesOf(role), name = bareName(reference);
    const outwards = () => this.#first("py", namesInScope(name, reference.scope), types);
    const isRelative = reference.target.startsWith(".") || reference.role === "any";
    // A full name needs no particular type, but a search does.
    const exact = search === "innermost"
      ? outwards()
      : this.#first("py", namesOf(reference, role), types, isRelative);
    if (exact !== undefined) return [exact];
    const endings = isRelative && search !== "innermost" ? this.#endingIn(role, name) : [];
    if (endings.length > 0 || search === "sphinx") return endings;
    return listOf((role === "py:mod" ? undefined : outwards()) ?? traced());
  }

  /** The target of the first name that has one. Unless `needsType`, `types` is only a preference. */
  #first(
    kind: string,
    names: readonly string[],
    types?: readonly string[],
    needsType = false,
  ): Target<Home> | undefined {
    for (const name of names) {
      const targets = this.#index.named(kind, name);
      if (targets.length === 0) continue;
      const found = targets.find(({ type }) => types?.includes(type)) ??
        (needsType && types ? undefined : targets.find(({ alias }) => !alias) ?? targets[0]);
      if (found !== undefined) return found;
    }
  }

  #endingIn(role: string, name: string): readonly Target<Home>[] {
    return entryIn(this.#searched, `${role} ${name}`, () => {
      const types = typesOf(role);
      const all = this.#index.endingIn("py", name).filter(({ type }) =>
        types?.includes(type) ?? true
      );
      // An attribute's role finds a method, and the reverse, only if there is nothing better.
      const lastResort = role === "py:attr" ? "py:method" : role === "py:meth" ? "py:property" : "";
      return preferring(preferring(all, (one) => one.type !== lastResort), (one) => !one.alias);
    });
  }

  /** Looks in the inventories of other projects. */
  findElsewhere(reference: CrossReferenceNode, from: Home): Destination | undefined {
    const { inventories = [], trace } = this.#options;
    if (inventories.length === 0) return undefined;
    const roles = reference.role === "any" ? [...FIRST_ROLES, "c:obj"] : [reference.role];
    for (const role of roles) {
      const traced = role.startsWith("py:") ? trace?.(reference, from) : undefined;
      if (traced?.status === "hidden") continue;
      const names = namesOf(reference, role);
      if (traced?.status === "external") names.unshift(traced.name!);
      const link = this.#findInInventories(reference, role, names);
      if (link === undefined) continue;
      return { url: link.url, title: role === "ref" || role === "doc" ? link.title : undefined };
    }
  }

  #findInInventories(
    reference: CrossReferenceNode,
    role: string,
    names: readonly string[],
  ): InventoryLink | undefined {
    const { inventories = [], localTypes = [], search } = this.#options;
    const types = this.#typesOf(role), domain = domainOf(types?.[0] ?? role);
    const isStrict = role === "py:mod" || domain !== "py" ||
      (search === "sphinx" && !reference.implicit);
    const lookIn = (project: string | undefined, names: readonly string[]) => {
      // An inventory that has no name stands for any project.
      const some = inventories.filter(({ name }) => !project || (name ?? project) === project);
      const lookFor = (types: readonly string[] | undefined) => {
        for (const name of names) {
          for (const one of some) {
            const link = findIn(one, name, role, domain, types);
            if (link !== undefined) return link;
          }
        }
      };
      return lookFor(types) ?? (isStrict || !types ? undefined : lookFor(undefined));
    };
    if (reference.inventory !== undefined) return lookIn(reference.inventory, names);
    const isLocal = localTypes.some((one) =>
      one === "*" || one === `${domain}:*` || one === types?.[0]
    );
    const [, project, rest] = OTHER_PROJECT.exec(reference.target) ?? [];
    return (isLocal ? undefined : lookIn(undefined, names)) ??
      (project ? lookIn(project, namesOf({ ...reference, target: rest }, role)) : undefined);
  }
}

/** A program may give an inventory of its own, which has only `find`. */
function findIn(
  inventory: Inventory,
  name: string,
  role: string,
  domain: string,
  types: readonly string[] | undefined,
): InventoryLink | undefined {
  if (inventory.findByType) return inventory.findByType(name, types ?? [domain]);
  if (domain === "py") return inventory.find(name, "py");
  return PLAIN_ROLES.has(role) ? inventory.find(name, role) : undefined;
}

function listOf<Item>(item: Item | undefined): Item[] {
  return item === undefined ? [] : [item];
}

/** The items that pass a test, or all of them if none does. */
function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const passed = items.filter(test);
  return passed.length > 0 ? passed : items;
}

/** The title that a reference shows in place of its own text, if it does. */
export function titleFor<Home>(
  { role }: CrossReferenceNode,
  { type, title }: Target<Home>,
): string | undefined {
  return role !== "std:keyword" && (type === "std:label" || type === "std:doc") ? title : undefined;
}

/** The link that takes a reference's place. `targetId` is given if it leads within its own tree. */
export function linkFor(
  reference: CrossReferenceNode,
  { url, title }: Destination,
  targetId?: string,
): LinkNode {
  const { titled, position, ids, classes } = reference;
  const children = title && !titled ? [textNode(title)] : reference.children;
  const link: LinkNode = { type: "link", url, children };
  if (position) link.position = position;
  if (targetId !== undefined) link.targetId = targetId;
  if (ids) link.ids = ids;
  if (classes) link.classes = classes;
  return link;
}
