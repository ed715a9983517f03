// The options of an `auto*` directive, after `autodoc_default_options` has been applied.

/** For these, `False` as a default means off. As in Sphinx, it switches any other option on. */
const LISTS = new Set(
  ["members", "private-members", "special-members", "inherited-members", "exclude-members"],
);

/** A directive's own options, merged with the defaults. */
export class Options {
  readonly #values: Map<string, string>;
  readonly #lists = new Map<string, ReadonlySet<string>>();

  constructor(given: ReadonlyMap<string, string>, defaults: ReadonlyMap<string, string | boolean>) {
    this.#values = new Map(given);
    if (given.has("noindex")) this.#values.set("no-index", "");
    for (const [name, value] of defaults) {
      if (given.has(`no-${name}`)) continue;
      const own = given.get(name);
      // As in Sphinx, a directive can replace only a default that is text.
      if (value === false && LISTS.has(name)) this.#values.delete(name);
      else if (typeof value !== "string") this.#values.set(name, "");
      else if (own === undefined) this.#values.set(name, value);
      else if (own.startsWith("+")) this.#values.set(name, `${value},${own.slice(1)}`);
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  get(name: string): string | undefined {
    return this.#values.get(name);
  }

  /** The names that an option lists. */
  names(option: string): ReadonlySet<string> {
    let names = this.#lists.get(option);
    if (names === undefined) {
      names = new Set(this.#values.get(option)?.replace(/^\+/, "").match(/[^\s,]+/g));
      this.#lists.set(option, names);
    }
    return names;
  }

  /** Whether an option is given with no list, and so stands for every member. */
  isForAll(option: string): boolean {
    return this.#values.get(option) === "";
  }

  includes(option: string, name: string): boolean {
    return this.isForAll(option) || this.names(option).has(name);
  }
}
