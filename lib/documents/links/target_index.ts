// The index of everything that a reference can name: labels, terms, citations and objects.
import { domainOf } from "./roles.ts";
import type { Definition } from "./survey.ts";

/** A definition, with the document or page that holds it. */
export interface Target<Home> extends Definition {
  home: Home;
}

/** Labels, terms and citations are found in any letter case. */
const CASELESS = new Set(["std:label", "std:term", "std:citation"]);
const NONE: readonly never[] = [];

export class TargetIndex<Home> {
  /** Each name that two definitions claim, as the one that is used and the one that is not. */
  readonly repeats: { kept: Target<Home>; dropped: Target<Home> }[] = [];
  /** By domain or by `std` type, and then by name. A name has one target of each type. */
  readonly #tables = new Map<string, Map<string, Target<Home>[]>>();
  /** For each domain that has been searched, its targets by the last one and two parts of their names. */
  readonly #byEnding = new Map<string, Map<string, Target<Home>[]>>();
  readonly #winner: "first" | "last";

  /** `winner` says which of two equal definitions is used. In Sphinx it is the last, but for options. */
  constructor(winner: "first" | "last" = "first") {
    this.#winner = winner;
  }

  add(home: Home, definitions: Iterable<Definition>): void {
    for (const { type, name, id, title, alias, generated, node } of definitions) {
      const target = { type, name, id, title, alias, generated, node, home };
      const table = entryIn(this.#tables, tableOf(type), () => new Map<string, Target<Home>[]>());
      const rivals = entryIn(table, keyOf(type, name), (): Target<Home>[] => []);
      const at = rivals.findIndex((rival) => areRivals(rival.type, type));
      if (at < 0) rivals.push(target);
      else rivals[at] = this.#choose(rivals[at], target);
    }
  }

  #choose(earlier: Target<Home>, later: Target<Home>): Target<Home> {
    if (earlier.alias || later.alias) return later.alias ? earlier : later;
    if (earlier.node === later.node) return earlier;
    const keepsFirst = this.#winner === "first" || later.type === "std:cmdoption";
    const [kept, dropped] = keepsFirst ? [earlier, later] : [later, earlier];
    this.repeats.push({ kept, dropped });
    return kept;
  }

  /** The targets of one name. `kind` is a domain such as `py`, or a type such as `std:label`. */
  named(kind: string, name: string): readonly Target<Home>[] {
    return this.#tables.get(kind)?.get(keyOf(kind, name)) ?? NONE;
  }

  /** The targets in a domain whose names end in a dot and `name`. */
  endingIn(domain: string, name: string): Target<Home>[] {
    const byEnding = entryIn(this.#byEnding, domain, () => {
      const groups = new Map<string, Target<Home>[]>();
      for (const one of this.all(domain)) {
        for (const count of [1, 2]) entryIn(groups, lastParts(one.name, count), () => []).push(one);
      }
      return groups;
    });
    return byEnding.get(lastParts(name, 2))?.filter((one) => one.name.endsWith(`.${name}`)) ?? [];
  }

  /** The domains and `std` types that have any target. */
  kinds(): string[] {
    return [...this.#tables.keys()];
  }

  /** The targets of a domain or `std` type, in the order in which their names were first added. */
  all(kind: string): Target<Home>[] {
    return [...this.#tables.get(kind)?.values() ?? []].flat();
  }
}

/** A Python name stands for one object whatever its type, and perhaps for a module as well. */
function areRivals(type: string, other: string): boolean {
  return type === other ||
    (type.startsWith("py:") && type !== "py:module" && other !== "py:module");
}

/** The types of most domains share their names, but those of `std` do not. */
function tableOf(type: string): string {
  return type.startsWith("std:") ? type : domainOf(type);
}

/** The form in which a name of a type is compared. */
export function keyOf(type: string, name: string): string {
  return CASELESS.has(type) ? name.toLowerCase() : name;
}

function lastParts(name: string, count: number): string {
  return name.split(".").slice(-count).join(".");
}

/** A map's value for a key, which is made and stored if there is none. */
export function entryIn<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, value = make());
  return value;
}
