import { inertText } from '../../bridges/inert-text';
import { qbDialect } from '../../bridges/qb-dialect';
import { itemKind } from '../../items/kind';
import { type Item, itemSchema } from '../../items/schema';
import type { ExportFormat } from '../export/types';
import { EntryWriter } from './entries';

const OPENING = 'QBShared = QBShared or {}\nQBShared.Items = {\n';
const CLOSING = `}

-- Newer versions of qb-core look here.
QBCore = QBCore or {}
QBCore.Shared = QBCore.Shared or {}
QBCore.Shared.Items = QBShared.Items
`;

const STAND_INS = { weight: 0, type: 'item', unique: false, useable: false, shouldClose: false };

function entryOf(writer: EntryWriter, key: string, item: Item): string {
  const { label, description, weight } = item;
  if ((item.client ?? item.server ?? item.buttons ?? item.consume ?? item.decay) !== undefined) {
    writer.warnings.add('QBCore has no callbacks, buttons, decay or use amounts', key);
  }
  if (inertText(label + description) !== label + description) {
    writer.warnings.add('qb-inventory may show part of the label or description as HTML', key);
  }
  const fields = {
    name: key,
    label,
    weight,
    type: item.weapon ? 'weapon' : item.type,
    image: writer.upload(key, item) ?? item.image,
    unique: !item.stack,
    useable: item.usable,
    shouldClose: item.close,
    description,
  };
  const standIns = { ...STAND_INS, name: key, label: key, description: '' };
  return writer.entry(key, item, { fields, standIns }, '\t');
}

export const qbExport: ExportFormat = {
  id: 'qb',
  label: 'QBCore',
  description: 'shared/items.lua of qb-core, with uploaded images if there are any.',
  kind: itemKind.name,
  write(documents) {
    const writer = new EntryWriter(qbDialect);
    const entries = documents.map(({ key, data }) => entryOf(writer, key, itemSchema.parse(data)));
    return {
      files: [{ name: 'items.lua', content: OPENING + entries.join('') + CLOSING }],
      images: writer.images,
      warnings: writer.warnings.list(),
    };
  },
};
