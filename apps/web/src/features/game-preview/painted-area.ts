export type Size = { width: number; height: number };
export type Area = Size & { left: number; top: number };

export const SCREEN: Area = { left: 0, top: 0, width: 1920, height: 1080 };

const MARGIN = 28;
/** Below life size, since the dashboard's own text is smaller than the game's. */
const LARGEST_SCALE = 0.9;

/** What an element shows, leaving out whatever only dims the screen or places its children. */
function paintedIn(element: Element): DOMRect[] {
  const box = element.getBoundingClientRect();
  const { backgroundColor, overflow } = getComputedStyle(element);
  const inner = () => [...element.children].flatMap(paintedIn);
  if (box.width === 0 || box.width >= SCREEN.width || box.height >= SCREEN.height) return inner();
  if (overflow !== 'visible' || element.childElementCount === 0) return [box];
  return backgroundColor === 'rgba(0, 0, 0, 0)' ? inner() : [box, ...inner()];
}

/** The part of the screen that the page draws on, if it draws anything. */
export function paintedArea(page: Document): Area | undefined {
  const boxes = paintedIn(page.body);
  if (boxes.length === 0) return undefined;
  const left = Math.min(...boxes.map((box) => box.left)) - MARGIN;
  const top = Math.min(...boxes.map((box) => box.top)) - MARGIN;
  const right = Math.max(...boxes.map((box) => box.right)) + MARGIN;
  const bottom = Math.max(...boxes.map((box) => box.bottom)) + MARGIN;
  return { left, top, width: right - left, height: bottom - top };
}

/** Centres the area, but shows nothing beyond the screen's edge while the screen can fill the box. */
function offset(centre: number, screen: number, box: number): number {
  if (screen <= box) return (box - screen) / 2;
  return Math.min(0, Math.max(box - screen, box / 2 - centre));
}

/** The CSS transform that brings an area of the screen into a box. */
export function transformToFit({ left, top, width, height }: Area, box: Size): string {
  const scale = Math.min(box.width / width, box.height / height, LARGEST_SCALE);
  const x = offset((left + width / 2) * scale, SCREEN.width * scale, box.width);
  const y = offset((top + height / 2) * scale, SCREEN.height * scale, box.height);
  return `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${scale})`;
}
