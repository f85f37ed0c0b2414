import type { ValueNode } from '@humanwhocodes/momoa';
import { asAttachment } from '../../equipment/props';
import { itemKind } from '../../items/kind';
import type { ItemInput } from '../../items/schema';
import { elementsOf, memberOf, membersOf, RecordReader } from '../json-data/record';
import { excerpt } from '../report';
import type { Format } from '../syntax';
import { type ItemRecord, itemRecordSchema } from './item-record';
import { addRecord, GRID_FIELDS, gridOf } from './parts';

const FORMAT_ID = 'json-items';
const TELLING_FIELDS = ['FriendlyName', 'ExteriorDimensions', 'InitialWeight'];

const isItem = (node: ValueNode) =>
  memberOf(node, 'Name') !== undefined && TELLING_FIELDS.some((name) => memberOf(node, name));

/** A file holds one item, a list of them, or an object of them. */
function itemsOf(root: ValueNode): ValueNode[] {
  if (isItem(root)) return [root];
  return root.type === 'Array' ? elementsOf(root) : membersOf(root).map(({ value }) => value);
}

export const itemsJson: Format<ValueNode> = {
  id: FORMAT_ID,
  label: 'JSON item definitions',
  detect: (root) => itemsOf(root).some(isItem),
  read(root, report) {
    for (const [index, node] of itemsOf(root).entries()) {
      const name = memberOf(node, 'Name');
      const subject =
        name?.type === 'String' ? `Item "${excerpt(name.value)}"` : `Item ${index + 1}`;
      const reader = new RecordReader(node, subject, report);
      const record = reader.read(itemRecordSchema);
      if (record) importItem(record, reader);
    }
  },
};

/** Images are matched by their file's name, wherever the other inventory kept them. */
const imageOf = (icon = '') => (icon.includes('://') ? icon : icon.split(/[\\/]/).at(-1));

function propOf({ Prop: prop }: ItemRecord, reader: RecordReader): ItemInput['prop'] {
  if (!prop) return undefined;
  if (!prop.Prop) {
    reader.warn('Its Prop names no model, so it is left out.', 'Prop');
    return undefined;
  }
  for (const [slot, place] of Object.entries(prop.NonHandAttachments ?? {})) {
    if (asAttachment(place)) continue;
    const problem = `Its place in "${excerpt(slot)}" is not [bone, x, y, z, rx, ry, rz]`;
    reader.warn(`${problem}, so it has no effect.`, 'Prop', 'NonHandAttachments');
  }
  const [bone, x, y, z, pitch, roll, yaw] = prop.AttachInformation ?? [];
  return {
    model: prop.Prop,
    holdingAnimation: prop.HoldingAnimation || undefined,
    attach: prop.Attach,
    bone,
    offset: { x, y, z },
    rotation: { x: pitch, y: roll, z: yaw },
    fakeWeapon: prop.FakeWeapon || undefined,
    nonHandAttachments: prop.NonHandAttachments,
  };
}

function durabilityOf(record: ItemRecord): ItemInput['durability'] {
  if (!record.MaxDurability) return undefined;
  return {
    max: record.MaxDurability,
    equipLoss: record.EquipDurabilityLoss,
    useLoss: record.UseDurabilityLoss,
    display: record.DisplayDurability,
  };
}

function temperatureOf(record: ItemRecord): ItemInput['temperature'] {
  const {
    InitialTemperature: initial,
    MeltingPoint: meltingPoint,
    HeatAbsorptionRate: absorptionRate,
  } = record;
  const matters = meltingPoint || absorptionRate || (initial !== undefined && initial !== 70);
  return matters ? { initial, meltingPoint, absorptionRate } : undefined;
}

function eventsOf({ Events: events }: ItemRecord): ItemInput['events'] {
  return (
    events && {
      create: events.create,
      useServer: events['use-server'],
      useClient: events['use-client'],
      equipServer: events['equip-server'],
      equipClient: events['equip-client'],
      unequipServer: events['deequip-server'],
      unequipClient: events['deequip-client'],
    }
  );
}

function importItem(record: ItemRecord, reader: RecordReader): void {
  const { Name: key, ExteriorDimensions: size, InteriorDimensions: inside } = record;
  const label = record.FriendlyName?.trim();
  if (!label) reader.warn('It has no FriendlyName, so its Name is its label.');
  if (!size) reader.warn('It has no ExteriorDimensions, so it takes up one cell.');
  const spokenFor = {
    label: label || key,
    description: record.ItemDescription,
    image: imageOf(record.Icon) || undefined,
    categories: record.ItemTypes,
    tags: record.ContextTags,
    stack: record.Stackable,
    maxStack: record.MaxStack,
    weapon: record.Weapon,
    type: record.Weapon ? 'weapon' : 'item',
    removeOnUse: record.RemoveOnUse,
    repairable: record.Repairable,
    weight: record.InitialWeight,
    size: { width: size?.Width, height: size?.Height },
    durability: durabilityOf(record),
    temperature: temperatureOf(record),
    slotLayout: record.SlotInventoryDefinition || undefined,
    fillType: record.FillType || undefined,
    prop: propOf(record, reader),
    specialDisplay: record.SpecialDisplay || undefined,
    metadata: record.ExtraData,
    events: eventsOf(record),
    descriptionFields: record.DescriptionInformation,
    source: { format: FORMAT_ID },
  } satisfies ItemInput;
  const container = inside && gridOf(inside, reader, 'InteriorDimensions');
  addRecord(reader, itemKind, {
    key,
    data: { ...spokenFor, container, usable: record.RemoveOnUse },
    line: reader.lineAt('Name'),
    fields: [
      ...Object.keys(spokenFor),
      ...(inside ? GRID_FIELDS.map((field) => `container.${field}`) : ['container']),
    ],
  });
}
