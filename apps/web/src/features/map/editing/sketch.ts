import { distance, type Point, rotate, type Shape } from '@hotdrop/core/world';
import { headingTo, middleOf, minus, plus, rounded, toCentimetres } from '../geometry';

export type Tool = 'npc' | 'point' | 'pack' | Shape['type'];

/** What to do next, by the number of clicks so far. The last hint serves for all later ones. */
export const HINTS: Record<Tool, string[]> = {
  npc: ['Click where the NPC stands.'],
  point: ['Click where the point is.'],
  pack: ['Click where the pack goes.'],
  sphere: ['Click its centre.', 'Click its edge.'],
  box: ['Click a corner.', 'Click the next corner, along any side.', 'Click the opposite side.'],
  polygon: [
    'Click the first corner, or paste a list of corners.',
    'Click the next corner.',
    'Click the next corner.',
    'Click the next corner, or the first to finish.',
  ],
};

function boxFrom(a: Point, b: Point, opposite: Point): Shape {
  const rotation = (headingTo(a, b) + 90) % 360;
  const depth = rotate(minus(opposite, a), -rotation).y;
  return {
    type: 'box',
    centre: rounded(plus(middleOf([a, b]), rotate({ x: 0, y: depth / 2 }, rotation))),
    width: toCentimetres(distance(a, b)),
    length: toCentimetres(Math.abs(depth)),
    rotation: rotation % 180,
  };
}

/** The sphere or box that these clicks make, once there are enough of them. */
export function shapeFrom(tool: Tool, [a, b, c]: Point[]): Shape | undefined {
  if (tool === 'sphere' && a && b) {
    return { type: 'sphere', centre: a, radius: toCentimetres(distance(a, b)) };
  }
  return tool === 'box' && a && b && c ? boxFrom(a, b, c) : undefined;
}
