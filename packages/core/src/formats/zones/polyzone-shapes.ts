import { rotate } from '../../world/geometry';
import type { Box, Shape } from '../../world/shape';
import type { Field } from '../lua-data/field';
import { tidy } from '../lua-data/vectors';
import { outline, turn } from './ox-shapes';

/** Forward, back, left, right, up and down. Three numbers each count for a pair. */
function sidesOf(field: Field | undefined, usual: number): (side: number) => number {
  const numbers = field?.list().map((each) => each.number()) ?? [];
  if (field && numbers.length !== 3 && numbers.length !== 6) field.refuse('3 or 6 numbers');
  return (side) => numbers[numbers.length === 3 ? side >> 1 : side] ?? usual;
}

const [FORWARD, BACK, LEFT, RIGHT, UP, DOWN] = [0, 1, 2, 3, 4, 5];

const heightsOf = (options: Field) => ({
  floor: options.find('minZ')?.number(),
  ceiling: options.find('maxZ')?.number(),
});

/** `scale` and `offset` move each side by itself, and the box still turns about `centre`. */
export function polyZoneBox(centre: Field, length: Field, width: Field, options: Field): Box {
  const scale = sidesOf(options.find('scale'), 1);
  const offset = sidesOf(options.find('offset'), 0);
  const reach = (side: number, whole: number) => (whole / 2) * scale(side) + offset(side);
  const [forward, back] = [reach(FORWARD, length.number()), reach(BACK, length.number())];
  const [left, right] = [reach(LEFT, width.number()), reach(RIGHT, width.number())];

  const rotation = turn(options.find('heading')?.number());
  const { x, y } = centre.place();
  const shift = rotate({ x: (right - left) / 2, y: (forward - back) / 2 }, rotation);
  const { floor, ceiling } = heightsOf(options);
  const height = floor === undefined || ceiling === undefined ? 0 : ceiling - floor;
  const growth = (side: number) => reach(side, height) - height / 2;
  return {
    type: 'box',
    centre: { x: tidy(x + shift.x), y: tidy(y + shift.y) },
    width: tidy(left + right),
    length: tidy(forward + back),
    rotation,
    floor: floor === undefined ? undefined : tidy(floor - growth(DOWN)),
    ceiling: ceiling === undefined ? undefined : tidy(ceiling + growth(UP)),
  };
}

/** Without `useZ` it is a circle at every height. */
export function polyZoneCircle(centre: Field, radius: Field, options: Field): Shape {
  const { x, y } = centre.place();
  const z = options.find('useZ')?.flag() ? centre.position().z : undefined;
  return { type: 'sphere', centre: { x, y, z }, radius: radius.number() };
}

export function polyZonePolygon(points: Field, options: Field): Shape {
  return { type: 'polygon', points: outline(points), ...heightsOf(options) };
}
