/** The candidate that `wanted` is most likely a slip for: another case, or a typing error or two. */
export function nearest(
  wanted: string,
  candidates: Iterable<string>,
  mostErrors = 2,
): string | undefined {
  const lower = wanted.toLowerCase();
  let best: string | undefined;
  let bound = lower.length < 3 || lower.length > 64 ? 0 : lower.length < 6 ? 1 : mostErrors;
  for (const candidate of candidates) {
    if (candidate === wanted || Math.abs(candidate.length - lower.length) > bound) continue;
    const other = candidate.toLowerCase();
    if (other === lower) return candidate;
    const distance = bound > 0 ? editDistance(lower, other) : Infinity;
    if (distance > bound) continue;
    best = candidate;
    bound = distance - 1;
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const change = previous[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        change,
        previous[j] + 1,
        row[j - 1] + 1,
        swapped ? twoBack[j - 2] + 1 : change,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[to.length];
}
