import { jsonEquals } from '@hotdrop/core/content';
import { rotate } from '@hotdrop/core/world';
import type { Frame } from '../base/canvas-layer';
import { labeller } from '../base/labels';
import { anchorOf, extentOf, type Geometry, spanOf } from '../geometry';
import { isPlaced, LAYERS, type Layer, type Thing } from '../things';
import { drawLine, drawRing, drawShape } from './draw-shapes';
import { colourOf, drawGlyph, type Stage } from './glyphs';

/** With more in view, glyphs are small and unnamed, and one stands for those under it. */
const CROWD = 250;
const CROWD_CELL_PX = 9;
/** In pixels to the metre. From further away they are small and unnamed too. */
const CLOSE_SCALE = 0.5;
const OUTLINED_FROM_PX = 12;
const FADED = 0.4;

const ORDER: Record<Layer, number> = { zone: 0, gang: 1, point: 2, npc: 3, pack: 4, player: 5 };

function stageOf(thing: Thing): Stage {
  if (!isPlaced(thing) || thing.status === 'published') return 'live';
  return thing.status === 'deleting' ? 'deleting' : 'draft';
}

/** A zone that is too small to make out is a glyph, like everything else. */
export function isOutlined(geometry: Geometry, pixelsPerMetre: number): boolean {
  return 'shape' in geometry && spanOf(extentOf(geometry)) * pixelsPerMetre >= OUTLINED_FROM_PX;
}

/** Each goes under its thing, or else over it. */
function drawNames(frame: Frame, things: Thing[], selected: Thing | undefined): void {
  const { write, reserve } = labeller(frame);
  const placeOf = ({ geometry }: Thing) => frame.toScreen(anchorOf(geometry));
  const others = things.filter((thing) => thing !== selected);

  function name(thing: Thing, away: number) {
    const { x, y } = placeOf(thing);
    const text = thing.title.length > 32 ? `${thing.title.slice(0, 31)}…` : thing.title;
    const isArea = thing.kind === 'zone';
    const colour = isArea ? colourOf(frame.palette, 'zone', stageOf(thing)) : frame.palette.ink;
    [away, -away].some((down) => write(text, { x, y: y + down }, { colour, size: 11 }));
  }

  if (selected) {
    // Away from the handle that turns it.
    const heading = ('heading' in selected.geometry && selected.geometry.heading) || 0;
    name(selected, rotate({ x: 0, y: 1 }, heading).y < 0 ? -23 : 23);
  }
  for (const thing of things) if (thing.kind !== 'zone') reserve(placeOf(thing), 7);
  for (const thing of others) name(thing, 19);
}

/** `things` are those in view. */
export function drawThings(frame: Frame, things: Thing[], selected: Thing | undefined): void {
  const { context, palette, scale } = frame;
  const isCrowded = things.length > CROWD;
  const isClose = !isCrowded && scale.x >= CLOSE_SCALE;
  const taken = new Set<number>();

  function draw(layer: Layer, geometry: Geometry, stage: Stage, isSelected = false) {
    if ('shape' in geometry && isOutlined(geometry, scale.x)) {
      const look = isSelected ? { width: 2.5, tint: '2a' } : { width: isCrowded ? 1 : 1.5 };
      const colour = colourOf(palette, layer, stage);
      return drawShape(frame, geometry.shape, colour, { ...look, isDashed: stage !== 'live' });
    }
    const anchor = anchorOf(geometry);
    const at = frame.toScreen(anchor);
    if (isSelected) drawRing(frame, anchor, 11, palette.ink);
    else if (isCrowded) {
      const cell = Math.round(at.x / CROWD_CELL_PX) * 4096 + Math.round(at.y / CROWD_CELL_PX);
      const slot = (cell * LAYERS.length + ORDER[layer]) * 2 + Number(stage === 'live');
      if (taken.has(slot)) return;
      taken.add(slot);
    }
    const heading = 'heading' in geometry ? geometry.heading : undefined;
    drawGlyph(frame, at, { layer, stage, heading, isSmall: !isClose && !isSelected });
  }

  const rank = (thing: Thing) =>
    thing === selected && thing.kind !== 'zone' ? 9 : ORDER[thing.kind];
  const ordered = things.toSorted((a, b) => rank(a) - rank(b));

  context.globalAlpha = FADED;
  for (const thing of ordered) {
    if (!isPlaced(thing) || !thing.live || jsonEquals(thing.live, thing.geometry)) continue;
    draw(thing.kind, thing.live, 'live');
    const trail = [anchorOf(thing.live), anchorOf(thing.geometry)];
    if (!isCrowded) drawLine(frame, trail, palette.ink, { width: 1, isDashed: true });
  }
  for (const thing of ordered) {
    context.globalAlpha = isPlaced(thing) && thing.disabled ? FADED : 1;
    draw(thing.kind, thing.geometry, stageOf(thing), thing === selected);
  }
  context.globalAlpha = 1;

  drawNames(frame, isClose ? ordered.reverse() : [], selected);
}
