import type { PlayState } from '@hotdrop/core/protocol';
import { boundsOf, boxCorners, distance, type Point, type Shape } from '@hotdrop/core/world';
import { type Frame, trace } from '../map/base/canvas-layer';
import { labeller } from '../map/base/labels';
import type { Placement } from './places';

const SAME_SPOT = 0.3;
const BODY_METRES = 0.4;
const OBJECT_METRES = 0.35;
const BOX_SCALE = 1.75;

const isDraft = ({ status }: Placement) => status === 'new' || status === 'edited';

function isInView({ bounds }: Frame, shape: Shape): boolean {
  const { minX, minY, maxX, maxY } = boundsOf(shape);
  return minX < bounds.maxX && maxX > bounds.minX && minY < bounds.maxY && maxY > bounds.minY;
}

function circle({ context, toScreen }: Frame, centre: Point, pixels: number): void {
  const { x, y } = toScreen(centre);
  context.beginPath();
  context.arc(x, y, pixels, 0, 2 * Math.PI);
}

function paint({ context }: Frame, colour: string, opacity: number): void {
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 1.5 });
  context.globalAlpha = opacity;
  context.fill();
  context.globalAlpha = 1;
  context.stroke();
}

function drawZone(frame: Frame, shape: Shape, isUnpublished: boolean): void {
  const { context, palette, scale } = frame;
  context.beginPath();
  if (shape.type === 'sphere') circle(frame, shape.centre, shape.radius * scale.x);
  else trace(frame, shape.type === 'box' ? boxCorners(shape) : shape.points);
  context.setLineDash(isUnpublished ? [6, 4] : []);
  paint(frame, isUnpublished ? palette.draft : palette.zone, 0.05);
  context.setLineDash([]);
}

/** A disc with a beak that points where it faces. */
function drawFigure(frame: Frame, { position, heading }: PlayState['player'], colour: string) {
  const { context, palette, scale, toScreen } = frame;
  const { x, y } = toScreen(position);
  const radius = Math.max(6, BODY_METRES * scale.x);
  const facing = (-(heading + 90) * Math.PI) / 180;
  context.beginPath();
  context.arc(x, y, radius, facing + 0.9, facing - 0.9);
  context.lineTo(x + 1.7 * radius * Math.cos(facing), y + 1.7 * radius * Math.sin(facing));
  context.closePath();
  Object.assign(context, { fillStyle: colour, strokeStyle: palette.paper, lineWidth: 3 });
  context.stroke();
  context.fill();
}

function drawObject(frame: Frame, { position, isSolid, isGhost }: PlayState['objects'][number]) {
  const { context, palette, scale, toScreen } = frame;
  const { x, y } = toScreen(position);
  const side = Math.max(8, OBJECT_METRES * scale.x) * (isSolid || isGhost ? BOX_SCALE : 1);
  context.beginPath();
  context.roundRect(x - side / 2, y - side / 2, side, side, 2);
  context.setLineDash(isGhost ? [3, 3] : []);
  paint(frame, isSolid || isGhost ? palette.point : palette.ink, isGhost ? 0.1 : 0.35);
  context.setLineDash([]);
}

function drawBlip(frame: Frame, position: Point): void {
  const { context, palette, toScreen } = frame;
  const { x, y } = toScreen(position);
  context.beginPath();
  context.roundRect(x + 10, y - 20, 9, 9, 2);
  paint(frame, palette.point, 0.5);
}

/** Zones, and the names of peds and points, come from the content. The rest is what the game has. */
export function drawScene(frame: Frame, state: PlayState, placements: Placement[]): void {
  const { palette, scale, toScreen } = frame;
  const { write } = labeller(frame);
  function caption(text: string, at: Point, line: number, colour = palette.ink) {
    const { x, y } = toScreen(at);
    const below = Math.max(6, BODY_METRES * scale.x) * 1.7 + 8;
    write(text, { x, y: y + below + line * 15 }, { colour, size: line ? 10 : 12, gap: 1 });
  }

  for (const placement of placements) {
    const { geometry, disabled } = placement;
    if ('shape' in geometry && !disabled && isInView(frame, geometry.shape)) {
      drawZone(frame, geometry.shape, isDraft(placement));
    }
  }
  for (const { position, size, colour } of state.markers) {
    circle(frame, position, Math.max(5, (size / 2) * scale.x));
    paint(frame, colour, 0.35);
  }
  for (const object of state.objects) drawObject(frame, object);
  for (const ped of state.peds) {
    const npc = placements.find(
      ({ kind, geometry }) =>
        kind === 'npc' &&
        'position' in geometry &&
        distance(geometry.position, { x: ped.position.x, y: ped.position.y }) < SAME_SPOT,
    );
    drawFigure(frame, ped, npc && isDraft(npc) ? palette.draft : palette.npc);
    if (npc) caption(npc.title, ped.position, 0);
    if (ped.activity) caption(ped.activity, ped.position, 1, palette.district);
  }
  for (const point of placements) {
    if (point.kind !== 'point' || point.disabled || !('position' in point.geometry)) continue;
    caption(point.title, point.geometry.position, 0, isDraft(point) ? palette.draft : palette.ink);
  }
  for (const { position, label } of state.blips) {
    drawBlip(frame, position);
    if (label) caption(label, position, 0);
  }
  if (state.aim) {
    circle(frame, state.aim, 4);
    paint(frame, palette.district, 0);
  }
  drawFigure(frame, state.player, palette.player);
}
