import type { Point } from '@hotdrop/core/world';
import type { Frame } from '../base/canvas-layer';
import type { Palette } from '../base/palette';
import type { Layer } from '../things';

/** Each layer has a shape of its own, so that colour is not all that tells them apart. */
export const GLYPH_PATHS: Record<Layer, string> = {
  npc: 'M-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0Z',
  point: 'M0-7.5 7.5 0 0 7.5-7.5 0Z',
  zone: 'M-5-5H5V5H-5Z',
  gang: 'M0-7.5 7.1-2.3 4.4 6.1H-4.4L-7.1-2.3Z',
  pack: 'M-3-7H3V-3H7V3H3V7H-3V3H-7V-3H-3Z',
  player: 'M0-8.5 6.5 7 0 3.5-6.5 7Z',
};

export type Stage = 'live' | 'draft' | 'deleting';

export function colourOf(palette: Palette, layer: Layer, stage: Stage): string {
  return { live: palette[layer], draft: palette.draft, deleting: palette.danger }[stage];
}

const SIDE = 20;
const sprites = new Map<string, HTMLCanvasElement>();

/** A draft is hollow. Copying a picture is several times faster than filling and stroking a path. */
function spriteOf(palette: Palette, layer: Layer, stage: Stage, pixels: number) {
  const name = `${palette.paper} ${layer} ${stage} ${pixels}`;
  const known = sprites.get(name);
  if (known) return known;
  const sprite = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  sprites.set(name, sprite);
  const context = sprite.getContext('2d');
  if (!context) return sprite;
  const path = new Path2D(GLYPH_PATHS[layer]);
  const colour = colourOf(palette, layer, stage);
  context.setTransform(pixels / SIDE, 0, 0, pixels / SIDE, pixels / 2, pixels / 2);
  context.lineJoin = 'round';
  context.fillStyle = stage === 'live' ? colour : palette.paper;
  context.strokeStyle = stage === 'live' ? palette.paper : colour;
  context.lineWidth = stage === 'live' ? 1.5 : 2.5;
  context.fill(path);
  context.stroke(path);
  return sprite;
}

type Glyph = { layer: Layer; stage: Stage; heading?: number; isSmall?: boolean };

/** `at` is in pixels. */
export function drawGlyph({ context, palette, density }: Frame, at: Point, glyph: Glyph): void {
  const { layer, stage, heading, isSmall } = glyph;
  const side = isSmall ? 12 : SIDE;
  const sprite = spriteOf(palette, layer, stage, Math.round(side * density));
  const [x, y] = [Math.round(at.x), Math.round(at.y)];
  const stamp = (left: number, top: number) =>
    context.drawImage(sprite, left - side / 2, top - side / 2, side, side);
  if (heading === undefined || layer === 'gang' || (isSmall && layer === 'npc')) {
    stamp(x, y);
    return;
  }

  context.save();
  context.translate(x, y);
  context.rotate((-heading * Math.PI) / 180);
  stamp(0, 0);
  if (layer === 'npc') {
    context.fillStyle = colourOf(palette, layer, stage);
    context.fill(new Path2D('M0-12 4-7.5H-4Z'));
  }
  context.restore();
}
