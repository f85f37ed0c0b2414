import type { Random } from './random';

/**
 * Draws an index by weight in constant time, with Vose's alias method: every index gets a column
 * of equal height, and what a heavy one has too much fills up the light ones.
 */
export class Sampler {
  /** The part of each column that is its own. */
  private readonly own: Float64Array;
  /** For each column, its own index and then that of the rest. */
  private readonly owners: Uint32Array;

  constructor(weights: number[]) {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    // A weight of 0 gets no column, so that no rounding can make it drop.
    const columns = [...weights.keys()].filter((index) => (weights[index] ?? 0) > 0);
    if (columns.length === 0) throw new Error('Nothing can be drawn without a weight');
    const heights = columns.map((index) => ((weights[index] ?? 0) / total) * columns.length);
    const heightOf = (column: number) => heights[column] ?? 0;
    this.own = new Float64Array(columns.length).fill(1);
    this.owners = Uint32Array.from(columns.flatMap((index) => [index, index]));

    const light = [...columns.keys()].filter((column) => heightOf(column) < 1);
    const heavy = [...columns.keys()].filter((column) => heightOf(column) >= 1);
    for (;;) {
      const [low, high] = [light.pop(), heavy.pop()];
      if (low === undefined || high === undefined) break;
      this.own[low] = heightOf(low);
      this.owners[low * 2 + 1] = columns[high] ?? 0;
      heights[high] = heightOf(high) + heightOf(low) - 1;
      (heightOf(high) < 1 ? light : heavy).push(high);
    }
  }

  draw(random: Random): number {
    const spot = random() * this.own.length;
    const column = spot | 0;
    // Arithmetic, since a branch here is a coin toss that the processor cannot predict.
    const half = Number(spot - column >= (this.own[column] ?? 1));
    return this.owners[column * 2 + half] ?? 0;
  }
}
