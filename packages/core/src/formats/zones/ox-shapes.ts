import type { Point } from '../../world/geometry';
import type { Box, Shape } from '../../world/shape';
import type { Field } from '../lua-data/field';
import { tidy } from '../lua-data/vectors';

const DEFAULT_SIZE = { x: 4, y: 4, z: 4 };
const DEFAULT_RADIUS = 2;
const DEFAULT_THICKNESS = 4;

export const BOX_FIELDS = ['coords', 'size', 'rotation'];

export const turn = (degrees = 0) => (Math.abs(degrees) > 360 ? tidy(degrees % 360) : degrees);

const around = (z: number, height: number) => ({
  floor: tidy(z - height / 2),
  ceiling: tidy(z + height / 2),
});

/** Without a corner that repeats the one before it, as a double click or a closed outline leaves. */
export function outline(list: Field): Point[] {
  const corners = list.list().map((corner) => corner.place());
  // Looking for crossings compares every edge with every other.
  list.report.expanded(corners.length ** 2 / 4, list.line);
  return corners
    .filter(({ x, y }, index) => {
      const next = corners[(index + 1) % corners.length];
      return x !== next?.x || y !== next.y;
    })
    .map(({ x, y }) => ({ x, y }));
}

export function oxBox(zone: Field): Box {
  const { x, y, z } = zone.get('coords').position();
  const size = zone.find('size')?.position() ?? DEFAULT_SIZE;
  return {
    type: 'box',
    centre: { x, y },
    width: size.x,
    length: size.y,
    rotation: turn(zone.find('rotation')?.number()),
    ...around(z, size.z),
  };
}

export function oxSphere(zone: Field): Shape {
  const radius = zone.find('radius')?.number() ?? DEFAULT_RADIUS;
  return { type: 'sphere', centre: zone.get('coords').position(), radius };
}

/** ox_lib flattens a polygon to the commonest height of its corners, or the average of those. */
function levelOf(points: Field): number {
  const counts = new Map<number, number>();
  for (const corner of points.list()) {
    const { z } = corner.position();
    counts.set(z, (counts.get(z) ?? 0) + 1);
  }
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 0);
  const commonest = [...counts].filter(([, count]) => count === most);
  return commonest.reduce((sum, [z]) => sum + z, 0) / (commonest.length || 1);
}

export function oxPolygon(zone: Field): Shape {
  const points = zone.get('points');
  const thickness = zone.find('thickness')?.number() ?? DEFAULT_THICKNESS;
  return { type: 'polygon', points: outline(points), ...around(levelOf(points), thickness) };
}
