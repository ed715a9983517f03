// Matches paths against the patterns of `exclude_patterns` and `include_patterns`.

/** One step of a pattern: a test of a character, and whether it may repeat. */
interface Step {
  fits: (character: string) => boolean;
  repeats: boolean;
}

/**
 * A test of whether a whole path fits any of the patterns. `*` and `?` stay within one name, `**`
 * crosses slashes, and `[a-z]` and `[!a-z]` are sets of characters.
 */
export function matcherFor(patterns: readonly string[]): (path: string) => boolean {
  const isPlain = (pattern: string) => !/[*?[]/.test(pattern);
  const trimmed = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, ""));
  const plain = new Set(trimmed.filter(isPlain));
  const others = trimmed.filter((pattern) => !isPlain(pattern)).map(stepsOf);
  return (path) => plain.has(path) || others.some((steps) => fitsAll(steps, [...path]));
}

function stepsOf(pattern: string): Step[] {
  return Array.from(
    pattern.matchAll(/\*+|\[(!?)([^][^\]]{0,200})\]|[^]/gu),
    ([typed, not, set]) => {
      const repeats = typed[0] === "*";
      if (typed.startsWith("**")) return { repeats, fits: () => true };
      if (repeats || typed === "?") return { repeats, fits: (one) => one !== "/" };
      if (set === undefined) return { repeats, fits: (one) => one === typed };
      const ranges = [...set.matchAll(/([^])(?:-([^]))?/gu)];
      const has = (one: string) => ranges.some(([, low, high = low]) => low <= one && one <= high);
      return { repeats, fits: (one) => one !== "/" && has(one) !== (not === "!") };
    },
  );
}

/** Follows all the ways to match at once, since a regular expression could take exponential time. */
function fitsAll(steps: readonly Step[], characters: readonly string[]): boolean {
  let reached = [true, ...characters.map(() => false)];
  for (const { fits, repeats } of steps) {
    const next = [repeats && reached[0]];
    characters.forEach((character, at) => {
      const grows = (repeats ? next[at] : reached[at]) && fits(character);
      next.push(grows || (repeats && reached[at + 1]));
    });
    if (!next.includes(true)) return false;
    reached = next;
  }
  return reached[characters.length];
}
