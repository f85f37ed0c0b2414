import { oxDialect } from '../../bridges/ox-dialect';
import { isJsonObject, type JsonObject } from '../../content/json';
import { itemKind } from '../../items/kind';
import { type Item, itemSchema } from '../../items/schema';
import { luaKey } from '../../lua';
import type { ExportFormat } from '../export/types';
import { EntryWriter, type Written } from './entries';

const REQUIRED_GROUPS = ['Weapons', 'Components', 'Ammo'];

function groupOf({ weapon, source }: Item): string | undefined {
  if (weapon) return 'Weapons';
  const isPart = source?.format === 'ox-weapons' && source.group !== 'Weapons';
  return isPart ? source.group : undefined;
}

/** A bare name is an export if it has a dot, and else an event that only Hotdrop raises. */
function sideOf(given: Item['client']): JsonObject | undefined {
  if (isJsonObject(given)) return given;
  return given?.includes('.') ? { export: given } : undefined;
}

function written(key: string, item: Item, group: string | undefined): Written {
  const { label, description, weight, stack, close, consume, decay, image } = item;
  const client = sideOf(item.client);
  // In weapons.lua, the group decides both.
  const handling = group ? {} : { stack, close };
  return {
    standIns: { label: key, weight: 0, stack: true, close: true, throwable: false },
    fields: {
      label,
      description: description || undefined,
      weight,
      ...handling,
      ...(group === 'Weapons' && (stack || item.extra?.throwable) && { throwable: stack }),
      consume,
      degrade: decay,
      client: image === undefined ? client : { ...client, image },
      server: sideOf(item.server),
      buttons: item.buttons,
    },
  };
}

export const oxExport: ExportFormat = {
  id: 'ox',
  label: 'ox_inventory',
  description: 'items.lua, with weapons.lua and uploaded images if there are any.',
  kind: itemKind.name,
  write(documents) {
    const writer = new EntryWriter(oxDialect);
    const plain: string[] = [];
    const groups = new Map(REQUIRED_GROUPS.map((name): [string, string[]] => [name, []]));
    for (const { key, data } of documents) {
      const item = itemSchema.parse(data);
      const group = groupOf(item);
      if (group && !groups.has(group)) groups.set(group, []);
      const entries = groups.get(group ?? '') ?? plain;
      writer.upload(key, item);
      entries.push(writer.entry(key, item, written(key, item, group), group ? '\t\t' : '\t'));
    }

    const weapons = [...groups].map(
      ([name, all]) => `\t${luaKey(name)} = {\n${all.join('')}\t},\n`,
    );
    const files = [
      ...(plain.length > 0 ? [{ name: 'items.lua', entries: plain }] : []),
      ...(plain.length < documents.length ? [{ name: 'weapons.lua', entries: weapons }] : []),
    ].map(({ name, entries }) => ({ name, content: `return {\n${entries.join('')}}\n` }));
    return { files, images: writer.images, warnings: writer.warnings.list() };
  },
};
