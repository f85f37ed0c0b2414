import { randomBytes, randomFillSync } from 'node:crypto';
import { bufferedRandom } from '@hotdrop/core/loot';

const ID_BYTES = 10;
const IDS_AT_ONCE = 256;

let pool = Buffer.alloc(0);

export function randomId(): string {
  // Asking the system costs about the same for one as for many.
  if (pool.length === 0) pool = randomBytes(ID_BYTES * IDS_AT_ONCE);
  const id = pool.toString('hex', 0, ID_BYTES);
  pool = pool.subarray(ID_BYTES);
  return id;
}

/** A number in [0, 1) that a player cannot predict from earlier drops. */
export const secureRandom = bufferedRandom((words) => randomFillSync(words));
