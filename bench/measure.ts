import { availableParallelism, loadavg } from "node:os";

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

export function machine(): string {
  return `${availableParallelism()} cores, load ${loadavg()[0]?.toFixed(1)}`;
}

/** Takes turns, so that a busy moment hits every side. Gives each side's median. The first rounds only warm up. */
export async function alternate(sides: (() => Promise<number>)[], rounds: number, warmUp = 1): Promise<number[]> {
  const results = sides.map((): number[] => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, side] of sides.entries()) {
      const value = await side();
      if (round >= 0) results[index]?.push(value);
    }
  }
  return results.map(median);
}

/** The median milliseconds of each piece of work. */
export function timeEach(works: (() => Promise<unknown>)[], rounds: number): Promise<number[]> {
  const timed = (work: () => Promise<unknown>) => async (): Promise<number> => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  return alternate(works.map(timed), rounds, Math.ceil(rounds / 5));
}

/** Prints one line, and makes the command fail if the ratio misses its target. */
export function judge(
  name: string,
  figures: string,
  ratio: number,
  target: { most: number } | { least: number } | null,
): void {
  const line = `${name.padEnd(28)} ${figures.padEnd(30)} ratio ${ratio.toFixed(2)}`;
  if (!target) return void console.log(line);
  const met = "most" in target ? ratio <= target.most : ratio >= target.least;
  const wanted = "most" in target ? `at most ${target.most}` : `at least ${target.least}`;
  console.log(`${line} (${wanted})${met ? "" : "  MISSED"}`);
  if (!met) process.exitCode = 1;
}

export function judgeGrowth(name: string, [small = 0, large = 0]: number[], most: number): void {
  judge(name, `${small.toFixed(2)} ms, ${large.toFixed(2)} ms`, large / small, { most });
}
