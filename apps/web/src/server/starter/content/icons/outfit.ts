import {
  BLUE,
  BREAD,
  BROWN,
  box,
  GOLD,
  GREEN,
  INK,
  icon,
  line,
  oval,
  PAPER,
  PINK,
  patch,
  RED,
  rod,
  SLATE,
  STEEL,
  shaded,
  solid,
  star,
} from './drawing';

export const backpack = icon(2, 2, [
  rod('M52 24v-4q0-8 8-8h8q8 0 8 8v4', SLATE.base, 4),
  solid(box(14, 68, 18, 40, 6), GREEN.dark),
  solid(box(96, 68, 18, 40, 6), GREEN.dark),
  shaded(
    'M26 52q0-30 30-30h16q30 0 30 30v56q0 10-10 10H36q-10 0-10-10z',
    GREEN.base,
    patch('M26 106h76v2q0 10-10 10H36q-10 0-10-10z', GREEN.dark),
  ),
  line('M36 54q0-22 22-22h12q22 0 22 22', GREEN.light, 3),
  solid(box(38, 70, 52, 36, 6), GREEN.dark),
  line('M45 81h38', STEEL.light, 3),
  solid(box(72, 81, 6, 12, 2), GOLD.base),
  solid(star(64, 52, 10, 7, 4), BROWN.light),
]);

export const cooler = icon(2, 2, [
  rod('M26 46V28q0-8 8-8h60q8 0 8 8v18', STEEL.base, 5),
  shaded(
    'M15 54h98l-4 50q-1 8-9 8H28q-8 0-9-8z',
    BLUE.base,
    patch('M19 100h90v4q-1 8-9 8H28q-8 0-9-8z', BLUE.dark),
  ),
  shaded(box(10, 38, 108, 20, 6), PAPER.base, patch(box(12, 51, 104, 6, 3), PAPER.dark)),
  solid(box(56, 50, 16, 14, 3), STEEL.base),
  line('M64 72v22M54.5 77.5l19 11M54.5 88.5l19-11', PAPER.light, 3),
]);

export const iceCream = icon(1, 1, [
  shaded('M19 32h26L32 59z', BREAD.base, line('M24 34l12 15M40 34L28 49', BREAD.dark, 2)),
  solid('M16 24q0-18 16-18t16 18q5 3 2 8-4 4-9 1-2 8-7 1-6 4-11-1-6 3-9-1-3-5 2-8z', PINK.base),
  line('M22 20q1-7 7-8', PINK.light, 3),
]);

export const jacket = icon(2, 2, [
  solid('M38 22L22 30q-5 3-6 9L8 98l18 3 10-46z', BROWN.base),
  solid('M90 22l16 8q5 3 6 9l8 59-18 3-10-46z', BROWN.base),
  shaded(
    'M50 16h28l14 7 3 89H33l3-89z',
    BROWN.base,
    patch('M33 102h62v10H33z', BROWN.dark),
    patch('M50 16h28L64 52z', SLATE.dark),
  ),
  solid('M50 14l-9 16 9 4-3 7 17 13z', BROWN.light),
  solid('M78 14l9 16-9 4 3 7-17 13z', BROWN.light),
  line('M64 56v53M43 88l8-12M85 88l-8-12', STEEL.light, 3),
]);

export const parachute = icon(2, 2, [
  line('M12 56l42 36M46 56l14 36M82 56L68 92M116 56L74 92', STEEL.dark),
  shaded(
    'M10 56q4-46 54-46t54 46q-18-12-36 0-18-12-36 0-18-12-36 0z',
    RED.base,
    patch('M64 10q18 14 18 46-18-12-36 0 0-32 18-46z', PAPER.base),
  ),
  solid(box(47, 88, 34, 31, 7), SLATE.base),
  line('M54 98h20', SLATE.light, 3),
  solid(oval(64, 108, 4), GOLD.base),
]);

export const parcel = icon(2, 2, [
  solid('M26 20h76l14 24H12z', BREAD.light),
  shaded(box(12, 44, 104, 68, 3), BREAD.base, patch(box(12, 102, 104, 10, 3), BREAD.dark)),
  solid('M57 20h14l3 24v22H54V44z', BROWN.light),
  solid(box(80, 76, 28, 20, 2), PAPER.base),
  line('M86 83h16M86 89h9', SLATE.base),
  line('M26 94V78m-5 5l5-5 5 5M40 94V78m-5 5l5-5 5 5', BROWN.dark),
]);

export const supplyCase = icon(1, 1, [
  solid('M22 20v-8h20v8h-5v-4H27v4z', SLATE.base),
  shaded(box(6, 20, 52, 34, 4), GREEN.base, patch(box(6, 46, 52, 8, 4), GREEN.dark)),
  line('M7 31h50', INK),
  solid(box(15, 27, 7, 10, 2), GOLD.base),
  solid(box(42, 27, 7, 10, 2), GOLD.base),
]);
