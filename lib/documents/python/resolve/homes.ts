import { hasMeta } from "../docstrings/meta.ts";
import type { ApiMember, ApiModule } from "./api.ts";
import type { Catalog } from "./catalog.ts";
import type { Defined } from "./definitions.ts";
import { textsOf } from "./texts.ts";
import type { Target, Tracer } from "./tracer.ts";
import type { Binding, Unit } from "./units.ts";
import { isSpecial } from "./visibility.ts";

/** One public name of one module. */
interface Offer {
  unit: Unit;
  name: string;
  binding: Binding | undefined;
  target: Target;
}

/**
 * A package that gathers more names than this with `*` would be one endless page. It leaves them in
 * the modules that list them, and only links there.
 */
const MAX_GATHERED = 300;

/** Decides where each name in a module is documented, and fills in the modules' members. */
export class Homes {
  readonly #tracer: Tracer;
  readonly #catalog: Catalog;
  readonly #withPrivate: boolean;
  readonly #crowded = new Set<Unit>();

  constructor(tracer: Tracer, catalog: Catalog, withPrivate: boolean) {
    this.#tracer = tracer;
    this.#catalog = catalog;
    this.#withPrivate = withPrivate;
  }

  /**
   * Documents some modules, and the private ones that they export under a public name. Returns them
   * all.
   */
  publish(chosen: Set<Unit>): ApiModule[] {
    const units = [...this.#tracer.units.values()].filter((unit) => chosen.has(unit));
    for (const { object } of units) this.#catalog.publish(object, object.parent, object.name);
    const offers: Offer[] = [];
    for (const unit of units) {
      for (const offer of this.#offersOf(unit)) {
        const { target, name } = offer;
        if (target.kind === "module" && this.#needsName(target, offer)) {
          this.#catalog.publish(target, unit.object, name);
          units.push(this.#tracer.scopeOf(target).unit);
        } else offers.push(offer);
      }
    }
    const homes = this.#chooseHomes(offers);
    for (const offer of offers) {
      const member = this.#publishOffer(offer, homes.has(offer));
      if (member !== undefined) offer.unit.object.members.push(member);
    }
    for (const { target } of homes) this.#addDefinedName(target as Defined);
    return units.map(({ object }) => object);
  }

  /** Whether a module is private, but is offered on purpose under a public name. */
  #needsName(module: ApiModule, { unit, name }: Offer): boolean {
    const isMeant = unit.all?.has(name) || name !== module.name;
    return isMeant && !module.documented && !module.isPackage && !name.startsWith("_") &&
      !this.#isTaken(unit, name);
  }

  #isTaken(unit: Unit, name: string): boolean {
    return this.#catalog.objects.has(`${unit.object.qualifiedName}.${name}`);
  }

  #offersOf(unit: Unit): Offer[] {
    const names = new Set(unit.offered);
    for (const [name, binding] of unit.bindings) {
      if (binding.kind !== "definition") continue;
      const isMarkedPublic = binding.written.some(({ member }) =>
        hasMeta(textsOf(member), "public")
      );
      if (isMarkedPublic || (this.#withPrivate && !isSpecial(name))) names.add(name);
    }
    const offers = [...names].map((name): Offer => {
      const target = this.#tracer.member(unit.object, name);
      return { unit, name, binding: unit.bindings.get(name), target };
    });
    if (offers.filter(isGathered).length > MAX_GATHERED) this.#crowded.add(unit);
    return offers.filter((offer) => this.#isWorthListing(offer));
  }

  /** Leaves out what is marked private, and what a package imports only for its own use. */
  #isWorthListing({ unit, name, binding, target }: Offer): boolean {
    if (!this.#withPrivate && "docstrings" in target && hasMeta(target.docstrings, "private")) {
      return false;
    }
    if (unit.all?.has(name) || binding?.kind !== "import" || binding.how !== "named") return true;
    return target.kind === "module"
      ? target.documented || name !== target.name
      : target.kind !== "external";
  }

  #chooseHomes(offers: Offer[]): Set<Offer> {
    const rivals = new Map<Defined, Offer[]>();
    for (const offer of offers) {
      const { target, unit, name, binding } = offer;
      if (!isDefined(target) || target.parent?.kind !== "module") continue;
      if (binding?.kind === "import" && this.#isTaken(unit, name)) continue;
      if (!rivals.has(target)) rivals.set(target, []);
      rivals.get(target)!.push(offer);
    }
    return new Set([...rivals].map(([object, offers]) => this.#chooseHome(object, offers)));
  }

  /**
   * Picks where to document an object: the shortest path. It moves from a public module only to a
   * package above.
   */
  #chooseHome(object: Defined, offers: Offer[]): Offer {
    const defining = this.#tracer.bindingOf(object);
    const own = offers.find(({ binding }) => binding === defining);
    const eligible = own === undefined ? offers : offers.filter((offer) => {
      const isAbove = own.unit.name.startsWith(offer.unit.name + ".");
      return offer === own || isAbove && offer.binding?.kind === "import";
    });
    const ranks = new Map(eligible.map((offer) => [offer, rank(offer, object)]));
    const best = eligible.reduce((one, other) => ranks.get(other)! < ranks.get(one)! ? other : one);
    const onlyGathered = own !== undefined && this.#crowded.has(best.unit) &&
      eligible.every((offer) => offer === own || isGathered(offer));
    return onlyGathered ? own : best;
  }

  #publishOffer({ unit, name, binding, target }: Offer, isHome: boolean): ApiMember | undefined {
    const module = unit.object;
    if (isHome && isDefined(target)) {
      this.#catalog.publish(target, module, name);
      return target;
    }
    // A submodule of this name has the anchor already.
    if (this.#isTaken(unit, name)) return undefined;
    const place = binding?.kind === "definition"
      ? this.#tracer.objectOf(binding)
      : { file: module.file, line: binding?.line ?? unit.files[0]?.exports?.[0].line ?? 1 };
    return this.#catalog.publishAlias(target, module, name, place);
  }

  /** Registers the name in the defining module too, since other projects may refer to that. */
  #addDefinedName(object: Defined): void {
    const { scope, name } = this.#tracer.bindingOf(object)!;
    this.#catalog.addName(object, `${scope.unit.name}.${name}`);
  }
}

function isDefined(target: Target): target is Defined {
  return target.kind === "class" || target.kind === "function" || target.kind === "attribute";
}

function isGathered({ binding }: Offer): boolean {
  return binding?.kind === "import" && binding.how === "star";
}

/** Lower is better: a public name, then few dots, then the object's own name, then `__all__`. */
function rank({ unit, name }: Offer, object: Defined): number {
  const depth = unit.object.qualifiedName.split(".").length;
  const isPrivate = name.startsWith("_") || /(?:^|\.)_/.test(unit.object.qualifiedName);
  return (isPrivate ? 1e6 : 0) + depth * 4 + (name === object.name ? 0 : 2) +
    (unit.all?.has(name) ? 0 : 1);
}
