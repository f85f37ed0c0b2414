/** In pixels. */
export type Box = { left: number; top: number; width: number; height: number };

/** By how much the distance between two boxes has to grow for them to clear each other. */
function factorFor(a: Box, b: Box): number {
  const along = (start: 'left' | 'top', length: 'width' | 'height') => {
    const [first, second] = a[start] <= b[start] ? [a, b] : [b, a];
    return first[length] / (second[start] - first[start]);
  };
  return Math.min(along('left', 'width'), along('top', 'height'));
}

/**
 * The files give slots' sizes in cells and places in pixels, and do not say how large a cell is.
 * This is the least that the places must be multiplied by for nothing to lie on a slot, or
 * Infinity if two are at one place.
 */
export function spreadOf(slots: Box[], controls: Box[]): number {
  let spread = 1;
  for (const [index, slot] of slots.entries()) {
    for (const other of [...slots.slice(0, index), ...controls]) {
      spread = Math.max(spread, factorFor(slot, other));
    }
  }
  return spread;
}
