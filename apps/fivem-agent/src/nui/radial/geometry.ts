// In hundredths of the wheel's width, from its centre. Slot 0 is at the top, and they run clockwise.
const INNER = 17;
const OUTER = 48;
const RIM = 49.6;
const LABEL = 33.5;
const HALF_GAP = 0.35;

const FULL_TURN = 2 * Math.PI;

function pointAt(radius: number, angle: number): [x: number, y: number] {
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

/** One or two slots would fill the ring, so vacant sectors stand beside them. */
export function sectorCount(slotCount: number): number {
  return Math.max(3, slotCount);
}

/** A slot's edge at one radius, as its first point and the arc from there. */
function edge(radius: number, slot: number, count: number, direction: 1 | -1): string {
  const middle = (slot / count) * FULL_TURN;
  // A gap of constant width takes a larger angle near the centre.
  const reach = (Math.PI / count - Math.asin(HALF_GAP / radius)) * direction;
  const [from, to] = [pointAt(radius, middle - reach), pointAt(radius, middle + reach)];
  return `${from} A${radius},${radius} 0 0 ${direction > 0 ? 1 : 0} ${to}`;
}

export function sectorPath(slot: number, count: number): string {
  return `M${edge(OUTER, slot, count, 1)} L${edge(INNER, slot, count, -1)} Z`;
}

export function rimPath(slot: number, count: number): string {
  return `M${edge(RIM, slot, count, 1)}`;
}

/** The stylesheet moves a slot's label there, and its sector back to the centre. */
export function labelOffset(slot: number, count: number): Record<string, number> {
  const [x, y] = pointAt(LABEL, (slot / count) * FULL_TURN);
  return { '--x': x / 100, '--y': y / 100 };
}
