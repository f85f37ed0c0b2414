import type { MemberNode, ValueNode } from '@humanwhocodes/momoa';
import type * as z from 'zod';
import { BUILT_IN_LAYOUTS, CELL_PIXELS } from '../../inventory/built-ins';
import { HAND_SLOT } from '../../inventory/ids';
import {
  MAX_LAYOUT_PIXELS,
  MAX_LAYOUT_SLOTS,
  type SlotLayout,
  slotLayoutKind,
  slotLayoutSchema,
} from '../../inventory/layouts';
import { elementsOf, lineOf, memberOf, membersOf, nameOf, RecordReader } from '../json-data/record';
import { excerpt } from '../report';
import type { Format } from '../syntax';
import { buttonSchema, inputSchema, layoutSchema, slotSchema } from './layout-record';
import { addRecord } from './parts';
import { type Box, spreadOf } from './spacing';

const FIELDS = [
  'label',
  'showsTitle',
  'isWindow',
  'left',
  'top',
  'width',
  'height',
  'slots',
  'buttons',
  'inputs',
];
/** A slot for one bag or one coat is about this large at most. */
const LARGEST_SINGLE_SLOT = 12;

const CONTROL_PIXELS = { width: 96, height: 32 };

const ICONS = new Map(
  [...BUILT_IN_LAYOUTS.values()].flatMap(({ slots }) => slots.map(({ id, icon }) => [id, icon])),
);

function isLayout({ value }: MemberNode): boolean {
  const slots = memberOf(value, 'Slots');
  const isPlaced = membersOf(slots).some((slot) => memberOf(slot.value, 'Left'));
  return isPlaced || (slots?.type === 'Object' && memberOf(value, 'Title') !== undefined);
}

export const layoutsJson: Format<ValueNode> = {
  id: 'slot-layouts',
  label: 'slotinventories.json',
  detect: (root) => membersOf(root).some(isLayout),
  read(root, report) {
    for (const member of membersOf(root)) {
      const key = nameOf(member);
      const reader = new RecordReader(member.value, `Layout "${excerpt(key)}"`, report);
      importLayout(key, lineOf(member), reader);
    }
  },
};

function readSlots(layout: RecordReader) {
  const byId = new Map<string, MemberNode>();
  for (const member of membersOf(memberOf(layout.node, 'Slots'))) {
    const earlier = byId.get(nameOf(member));
    if (earlier) layout.report.duplicate(nameOf(member), lineOf(earlier), lineOf(member));
    byId.set(nameOf(member), member);
  }
  let hasImages = false;
  const slots = [...byId].flatMap(([id, { value }]) => {
    const reader = new RecordReader(
      value,
      `${layout.subject}, slot "${excerpt(id)}"`,
      layout.report,
    );
    const slot = reader.read(slotSchema);
    if (!slot) return [];
    const { Title: title = id, Left: left = 0, Top: top = 0, Width: width, Height: height } = slot;
    const isGrid =
      id !== HAND_SLOT && !slot.Accepts?.length && width * height > LARGEST_SINGLE_SLOT;
    if (isGrid) reader.warn('It is large and takes anything, so it is a grid and not one stack.');
    hasImages ||= Boolean(slot.Icon);
    return {
      id,
      title,
      left,
      top,
      width,
      height,
      isGrid,
      accepts: slot.Accepts,
      icon: ICONS.get(id),
    };
  });
  if (hasImages)
    layout.warn("Its slots' images are left out. Choose icons in the editor.", 'Slots');
  return slots;
}

function readControls<Schema extends z.ZodObject>(
  layout: RecordReader,
  list: string,
  schema: Schema,
): Array<z.output<Schema>> {
  return elementsOf(memberOf(layout.node, list)).flatMap((node, index) => {
    const subject = `${layout.subject}, number ${index + 1} of its ${list}`;
    const control = new RecordReader(node, subject, layout.report).read(schema);
    return control ? [control] : [];
  });
}

function readBackground(image: string | undefined, reader: RecordReader): string | undefined {
  if (!image) return undefined;
  if (slotLayoutSchema.shape.background.safeParse(image).success) return image;
  const advice = 'Give it an https:// or nui:// address in the editor';
  reader.warn(
    `Its background is a file of the other inventory, so it is left out. ${advice}.`,
    'BackgroundImage',
  );
  return undefined;
}

function chooseSpread(slots: Box[], controls: Box[], reader: RecordReader): number {
  const needed = spreadOf(slots, controls);
  if (needed === 1) return 1;
  const fits = [...slots, ...controls].every(
    ({ left, top }) => Math.max(left, top) * needed <= MAX_LAYOUT_PIXELS,
  );
  const outcome = fits ? 'so they are moved apart' : 'and have to be moved in the editor';
  reader.warn(`Its parts overlap at the size of Hotdrop's cells, ${outcome}.`, 'Slots');
  return fits ? needed : 1;
}

/** The file has no say in a slot's icon, limit or being a grid. */
function keepingSlots(fresh: SlotLayout, stored: SlotLayout): SlotLayout {
  const slots = fresh.slots.map((slot) => {
    const { icon, isGrid, maxCount } = stored.slots.find(({ id }) => id === slot.id) ?? slot;
    return { ...slot, icon, isGrid, maxCount };
  });
  return { ...fresh, slots };
}

function importLayout(key: string, line: number, reader: RecordReader): void {
  const layout = reader.read(layoutSchema);
  if (!layout) return;
  const slots = readSlots(reader);
  if (memberOf(reader.node, 'Slots')?.type !== 'Object' || slots.length > MAX_LAYOUT_SLOTS) {
    reader.error(
      `Slots: Write up to ${MAX_LAYOUT_SLOTS}, as { "head": { "Left": 0, "Top": 0 } }.`,
      'Slots',
    );
    return;
  }
  const buttons = readControls(reader, 'Buttons', buttonSchema);
  const inputs = readControls(reader, 'Inputs', inputSchema);

  const boxes = slots.map((slot) => ({
    ...slot,
    width: slot.width * CELL_PIXELS,
    height: slot.height * CELL_PIXELS,
  }));
  const controls = [...buttons, ...inputs].map(({ Left: left = 0, Top: top = 0 }) => ({
    left,
    top,
    ...CONTROL_PIXELS,
  }));
  const spread = chooseSpread(boxes, controls, reader);
  const extent = (given: number | undefined, end: (box: Box) => number) =>
    given && spread === 1 && boxes.every((box) => end(box) <= given) ? given : undefined;
  const at = (left = 0, top = 0) => ({
    left: Math.round(left * spread),
    top: Math.round(top * spread),
  });
  const named = ({ Id, Label, Left, Top }: z.output<typeof inputSchema>) => ({
    id: Id,
    label: Label || Id,
    ...at(Left, Top),
  });

  const background = readBackground(layout.BackgroundImage, reader);
  const data = {
    label: layout.Title || key,
    showsTitle: layout.DisplayTitle,
    isWindow: layout.Windowed,
    left: layout.Left,
    top: layout.Top,
    width: extent(layout.Width, ({ left, width }) => left + width),
    height: extent(layout.Height, ({ top, height }) => top + height),
    background,
    slots: slots.map((slot) => ({ ...slot, ...at(slot.left, slot.top) })),
    buttons: buttons.map((button) => ({
      ...named(button),
      event: button.Event,
      side: button.EventType,
    })),
    inputs: inputs.map((input) => ({ ...named(input), width: input.Width })),
  };
  const fields = background ? [...FIELDS, 'background'] : FIELDS;
  addRecord(reader, slotLayoutKind, { key, line, data, fields, keeping: keepingSlots });
}
