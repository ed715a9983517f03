// Compares two lists of lines, for `literalinclude`'s `:diff:`.

const CONTEXT = 3;
/** The table of common lines has at most so many cells. Beyond that, all that differs is replaced. */
const MAX_CELLS = 4_000_000;

/** Every line of both, after a space, `-` or `+`. As many as possible count as unchanged. */
function markLines(old: readonly string[], now: readonly string[]): string[] {
  let start = 0, oldEnd = old.length, end = now.length;
  while (start < oldEnd && start < end && old[start] === now[start]) start++;
  for (; oldEnd > start && end > start && old[oldEnd - 1] === now[end - 1]; end--) oldEnd--;
  const commonFrom = countCommon(old.slice(start, oldEnd), now.slice(start, end));
  const marked = old.slice(0, start).map((line) => ` ${line}`);
  for (let from = start, to = start; from < oldEnd || to < end;) {
    if (from < oldEnd && to < end && old[from] === now[to]) {
      marked.push(` ${old[from++]}`);
      to++;
      continue;
    }
    const [row, column] = [from - start, to - start];
    const removes = to === end ||
      (from < oldEnd && commonFrom(row + 1, column) >= commonFrom(row, column + 1));
    marked.push(removes ? `-${old[from++]}` : `+${now[to++]}`);
  }
  return marked.concat(now.slice(end).map((line) => ` ${line}`));
}

/** Gives the length of the longest common subsequence of what follows an index in each list. */
function countCommon(
  old: readonly string[],
  now: readonly string[],
): (row: number, column: number) => number {
  const width = now.length + 1, cells = (old.length + 1) * width;
  if (cells > MAX_CELLS) return () => 0;
  const table = new Uint16Array(cells);
  for (let row = old.length - 1; row >= 0; row--) {
    for (let column = now.length - 1, at = row * width + column; column >= 0; column--, at--) {
      table[at] = old[row] === now[column]
        ? table[at + width + 1] + 1
        : Math.max(table[at + width], table[at + 1]);
    }
  }
  return (row, column) => table[row * width + column];
}

/** The hunks of a unified diff, as lines. */
export function unifiedDiff(old: readonly string[], now: readonly string[]): string[] {
  const marked = markLines(old, now);
  const isShown = (at: number) =>
    marked.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => line[0] !== " ");
  const range = (before: number, count: number) =>
    count === 1 ? before + 1 : `${before + Math.sign(count)},${count}`;
  const lines: string[] = [];
  for (let at = 0, from = 0, to = 0; at < marked.length; at++, from++, to++) {
    const hunk: string[] = [];
    while (at < marked.length && isShown(at)) hunk.push(marked[at++]);
    if (hunk.length === 0) continue;
    const [oldCount, count] = ["+", "-"].map((sign) =>
      hunk.filter((line) => line[0] !== sign).length
    );
    lines.push(`@@ -${range(from, oldCount)} +${range(to, count)} @@`);
    for (const line of hunk) lines.push(line);
    from += oldCount;
    to += count;
  }
  return lines;
}
