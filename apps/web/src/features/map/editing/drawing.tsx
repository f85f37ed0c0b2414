import { distance, type Point, wouldCrossItself } from '@hotdrop/core/world';
import { useEffect, useState } from 'react';
import { Button } from '../../../ui/button';
import { describeShape } from '../../world/shapes';
import { CanvasLayer, type Frame } from '../base/canvas-layer';
import { pixelsPerMetre, useLeaflet, useMapPointer } from '../base/leaflet';
import { rounded } from '../geometry';
import { drawCorners, drawHighlight, drawLine } from '../layers/draw-shapes';
import { useMapKeys } from '../use-map-keys';
import { refuse, useWorkspace } from '../workspace';
import { Hint } from './hint';
import { HINTS, shapeFrom, type Tool } from './sketch';

const SAME_CORNER_PX = 10;
const CROSSING = 'The outline would cross itself';

/** Collects the clicks of a tool until they make something. */
export function Drawing({ tool }: { tool: Tool }) {
  const { map } = useLeaflet();
  const { add, setTool, setPackSpot } = useWorkspace();
  const [clicks, setClicks] = useState<Point[]>([]);
  const [cursor, setCursor] = useState<Point>();

  useEffect(() => {
    map.doubleClickZoom.disable();
    map.getContainer().style.cursor = 'crosshair';
    return () => {
      map.doubleClickZoom.enable();
      map.getContainer().style.cursor = '';
    };
  }, [map]);

  const isOn = (corner: Point | undefined, point: Point) =>
    corner !== undefined && distance(corner, point) * pixelsPerMetre(map) < SAME_CORNER_PX;
  // The last corner counts too, which makes a double click finish.
  const finishes = (point: Point) => isOn(clicks[0], point) || isOn(clicks.at(-1), point);
  const crosses = (point: Point) =>
    tool === 'polygon' && !finishes(point) && wouldCrossItself(clicks, point);
  const finishPolygon = () => add('zone', { shape: { type: 'polygon', points: clicks } });

  useMapPointer('mousemove', setCursor);
  useMapPointer('click', (exact) => {
    const point = rounded(exact);
    if (tool === 'npc' || tool === 'point') return add(tool, { position: point });
    if (tool === 'pack') {
      setTool(undefined);
      return setPackSpot(point);
    }
    if (tool === 'polygon' && finishes(point)) return finishPolygon();
    if (crosses(point)) return refuse(CROSSING);
    const shape = shapeFrom(tool, [...clicks, point]);
    if (shape) add('zone', { shape });
    else if (!isOn(clicks.at(-1), point)) setClicks([...clicks, point]);
  });

  const stepBack = () => setClicks(clicks.slice(0, -1));
  useMapKeys({
    Backspace: stepBack,
    'Ctrl+z': stepBack,
    ...(tool === 'polygon' && clicks.length > 0 && { Enter: finishPolygon }),
  });

  const line = cursor ? [...clicks, cursor] : clicks;
  const shape = shapeFrom(tool, line);
  const problem = cursor && crosses(cursor) ? CROSSING : undefined;

  function draw(frame: Frame) {
    const { zone, danger } = frame.palette;
    if (shape) return drawHighlight(frame, 'zone', { shape });
    drawLine(frame, clicks, zone);
    const last = clicks.at(-1);
    if (last && cursor)
      drawLine(frame, [last, cursor], problem ? danger : zone, { isDashed: true });
    drawCorners(frame, clicks);
  }

  const hint = HINTS[tool][clicks.length] ?? HINTS[tool].at(-1);
  return (
    <>
      <CanvasLayer draw={draw} />
      <Hint text={shape ? `${hint} ${describeShape(shape)}` : hint} problem={problem}>
        {tool === 'polygon' && clicks.length > 0 && (
          <>
            <Button size="small" variant="ghost" onClick={stepBack}>
              Back
            </Button>
            <Button size="small" variant="primary" onClick={finishPolygon}>
              Finish
            </Button>
          </>
        )}
        <Button size="small" variant="ghost" onClick={() => setTool(undefined)}>
          Cancel
        </Button>
      </Hint>
    </>
  );
}
