/** The anchor that GitHub gives a heading with this text. */
export function slug(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc} -]/gu, "").replaceAll(" ", "-");
}

/** Hands out names, adding `-1`, `-2` and so on to one that is taken, as GitHub does. */
export class UniqueNames {
  /** For each name that is taken, the last number added to it. */
  readonly #counts = new Map<string, number>();

  claim(wanted: string): string {
    let name = wanted;
    while (this.#counts.has(name)) {
      const count = this.#counts.get(wanted)! + 1;
      this.#counts.set(wanted, count);
      name = `${wanted}-${count}`;
    }
    this.#counts.set(name, 0);
    return name;
  }
}
