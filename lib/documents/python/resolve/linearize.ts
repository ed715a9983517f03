/**
 * Merges the resolution orders of a class's bases, each starting with the base itself, by Python's
 * C3 rule. Where Python would refuse the class, the earliest base goes first.
 */
export function linearize<T>(orders: readonly (readonly T[])[]): T[] {
  if (orders.length === 1) return [...orders[0]];
  const lists = [...orders, orders.map((order) => order[0])];
  const heads = lists.map(() => 0);
  // How many lists hold each class behind their head. A class must wait until there is none.
  const waits = new Map<T, number>();
  for (const list of lists) {
    for (const item of list.slice(1)) waits.set(item, (waits.get(item) ?? 0) + 1);
  }
  const merged = new Set<T>();
  for (;;) {
    const candidates = lists.flatMap((list, at) => list.slice(heads[at], heads[at] + 1));
    if (candidates.length === 0) return [...merged];
    merged.add(candidates.find((item) => !waits.get(item)) ?? candidates[0]);
    lists.forEach((list, at) => {
      while (heads[at] < list.length && merged.has(list[heads[at]])) {
        const next = list[++heads[at]];
        if (next !== undefined) waits.set(next, waits.get(next)! - 1);
      }
    });
  }
}
