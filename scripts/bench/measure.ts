/** One sample lasts at least this long, in milliseconds, so that the clock's grain is lost in it. */
const SAMPLE_TIME = 20;
/** A contestant this slow is timed once: its ratio is beyond doubt. */
const SLOW = 1000;

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

function timeOf(work: () => unknown, repeats: number): number {
  const start = performance.now();
  for (let count = 0; count < repeats; count++) work();
  return (performance.now() - start) / repeats;
}

/** Runs the contestants in turn, round after round. Returns each one's milliseconds by round. */
export function interleave(
  contestants: readonly (() => unknown)[],
  rounds: number,
  sampleTime = SAMPLE_TIME,
): number[][] {
  const warmed = contestants.map((work) => {
    let repeats = 1, time = timeOf(work, 1);
    while (time * repeats < sampleTime) time = timeOf(work, repeats *= 2);
    return { work, repeats, time };
  });
  const times = warmed.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    // The order turns, so that no contestant always pays for another's garbage.
    for (let turn = 0; turn < warmed.length; turn++) {
      const index = (round % 2 === 0 ? turn + round : warmed.length - 1 - turn + round) %
        warmed.length;
      const { work, repeats, time } = warmed[index];
      times[index].push(time > SLOW ? time : timeOf(work, repeats));
    }
  }
  return times;
}

/** The median, over the rounds, of one contestant's time divided by another's. */
export function medianRatio(times: readonly number[], baseline: readonly number[]): number {
  return median(times.map((time, round) => time / baseline[round]));
}

export function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2);
}

export function printTable(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const lines = [headings, headings.map(() => "---"), ...rows];
  console.log(lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n") + "\n");
}
