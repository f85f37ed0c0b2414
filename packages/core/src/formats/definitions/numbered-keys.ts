/** Keys for definitions that all count, though they share a name: `door`, `door.2`, `door.3`. */
export class NumberedKeys {
  private readonly taken = new Map<string, { line: number; count: number }>();

  /** `firstLine` is there if the name was taken. */
  claim(name: string, line: number): { key: string; firstLine?: number } {
    const first = this.taken.get(name);
    let key = name;
    while (first && this.taken.has(key)) {
      first.count += 1;
      key = `${name}.${first.count}`;
    }
    this.taken.set(key, { line, count: 1 });
    return { key, firstLine: first?.line };
  }
}

/** For something without a name, a key that does not depend on its place in the file. */
export const keyAt = (noun: string, coordinates: number[]) =>
  [noun, ...coordinates.map(Math.round)].join('_');
