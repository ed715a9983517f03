// Orders that are the same in every locale, and a search in an ordered list.

/** Orders texts by their UTF-16 code units. */
export function compareText(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

interface InSource {
  source?: string;
  line: number;
  column: number;
}

/** Orders problems by file, line and column. Those that name no file come first. */
export function bySourceOrder(one: InSource, other: InSource): number {
  return compareText(one.source ?? "", other.source ?? "") || one.line - other.line ||
    one.column - other.column;
}

/** How many numbers of an ascending list are at most `value`, by binary search. */
export function countAtMost(ascending: readonly number[], value: number): number {
  let low = 0, high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
