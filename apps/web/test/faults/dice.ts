import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

export function diceFor(seed: number) {
  const generator = mersenne(seed);
  const between = (least: number, most: number) => uniformInt(generator, least, most);
  return {
    between,
    oneIn: (times: number) => between(1, times) === 1,
    pick: <Choice>(choices: readonly Choice[]) => choices[between(0, choices.length - 1)],
  };
}

export type Dice = ReturnType<typeof diceFor>;

/** Makes this process's ids and tokens follow from `seed`, in the dashboard and in the agents. */
export function seedEntropy(seed: string): void {
  let draws = 0;
  const randomBytes = (outputLength: number) =>
    crypto.createHash('shake128', { outputLength }).update(`${seed} ${draws++}`).digest();

  function randomFillSync(view, offset = 0, size = view.byteLength - offset) {
    randomBytes(size).copy(Buffer.from(view.buffer, view.byteOffset + offset, size));
    return view;
  }
  function randomUUID() {
    const digits = randomBytes(15).toString('hex');
    return digits.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, '$1-$2-4$3-8$4-$5');
  }
  Object.assign(crypto, { randomBytes, randomFillSync, randomUUID });
  syncBuiltinESMExports();
}
