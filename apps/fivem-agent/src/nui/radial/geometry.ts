// In hundredths of the wheel's width, from its centre. Slot 0 is at the top, and they run clockwise.
const INNER = 17;
const OUTER = 48;
const RIM = 49.6;
const LABEL = 33;
const HALF_GAP = 0.35;

const FULL_TURN = 2 * Math.PI;

function pointAt(radius: number, angle: number): [x: number, y: number] {
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

/** A slot's edge at one radius, as its first point and the arcs that follow. */
function edge(radius: number, slot: number, count: number, direction: 1 | -1): string {
  const middle = (slot / count) * FULL_TURN;
  // A gap of constant width takes a larger angle near the centre.
  const gap = count > 1 ? Math.asin(HALF_GAP / radius) : 0;
  const reach = (Math.PI / count - gap) * direction;
  // In two halves, since one arc cannot draw a whole ring.
  const arcTo = (angle: number) =>
    `A${radius},${radius} 0 0 ${direction > 0 ? 1 : 0} ${pointAt(radius, angle)}`;
  return `${pointAt(radius, middle - reach)} ${arcTo(middle)} ${arcTo(middle + reach)}`;
}

export function sectorPath(slot: number, count: number): string {
  const inwards = count > 1 ? 'L' : 'M';
  return `M${edge(OUTER, slot, count, 1)} ${inwards}${edge(INNER, slot, count, -1)} Z`;
}

export function rimPath(slot: number, count: number): string {
  return `M${edge(RIM, slot, count, 1)}`;
}

/** The stylesheet moves a slot's label there, and its sector back to the centre. */
export function labelOffset(slot: number, count: number): Record<string, number> {
  const [x, y] = pointAt(LABEL, (slot / count) * FULL_TURN);
  return { '--x': x / 100, '--y': y / 100 };
}
