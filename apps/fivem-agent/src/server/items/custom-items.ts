import { describeProblems, type JsonObject, jsonEquals } from '@hotdrop/core/content';
import { customItemFrom, customItemKey, itemKind } from '@hotdrop/core/items';
import { MAX_SCRIPT_ITEMS, type ScriptItem } from '@hotdrop/core/protocol';
import { type Refusal, refuse } from '../api/exports';
import type { ContentStore } from '../content/content-store';
import type { Inventories } from '../inventory/inventories';
import { log } from '../runtime/log';
import type { Journal, Write } from '../storage/journal';

const makerKey = (key: string) => `custom-item-maker:${key}`;
const refOf = (key: string) => ({ kind: itemKind.name, key });
const warnOf = (caller: string, key: string) => (message: string) =>
  log.warn(`Item "${key}" from ${caller}: ${message}`);

/** Items that scripts create. They belong to this server and outlive the script. */
export class CustomItems {
  constructor(
    private readonly journal: Journal,
    private readonly content: ContentStore,
    private readonly inventory: Inventories,
  ) {}

  add(caller: string, fields: JsonObject): true | Refusal {
    const key = customItemKey(fields);
    if (key === null) return refuse('The item needs a valid name, or a label to make one from');
    if (this.own(key) || this.isStaffs(key) || this.inventory.hasOwnItem(key)) {
      return refuse(`The item "${key}" exists already`);
    }
    if (this.content.layers.layerSize('custom') >= MAX_SCRIPT_ITEMS) {
      return refuse(`A server holds at most ${MAX_SCRIPT_ITEMS} items from scripts`);
    }
    const item = customItemFrom(fields, undefined, warnOf(caller, key));
    if (!item.ok) return refuse(describeProblems(item.problems));
    this.store({ key, resource: caller, data: item.data }, [[makerKey(key), { resource: caller }]]);
    return true;
  }

  edit(caller: string, fields: JsonObject): true | Refusal {
    const key = fields.name;
    if (typeof key !== 'string' || key === '') {
      return refuse('The table needs the name of the item', 'invalid_item_data');
    }
    const existing = this.own(key);
    if (!existing) return refuse(`No script has created an item "${key}"`, 'item_not_found');
    const item = customItemFrom(fields, existing, warnOf(caller, key));
    if (!item.ok) return refuse(describeProblems(item.problems), 'invalid_item_data');
    if (jsonEquals(item.data, existing)) return true;
    this.store({ key, resource: caller, data: item.data }, []);
    if (this.isStaffs(key)) log.warn(`${caller} edited "${key}", but the version from staff wins.`);
    return true;
  }

  remove(caller: string, key: string): true | Refusal {
    if (this.isStaffs(key)) return refuse(`"${key}" comes from the dashboard; remove it there`);
    if (!this.own(key)) return refuse(`No script has created an item "${key}"`);
    // Holdings go first: a crash in between leaves a defined item, never an undefined holding.
    this.inventory.purge(key, { cause: 'purge', by: caller });
    this.store({ key, resource: caller, data: null }, [[makerKey(key), null]]);
    this.content.forget(refOf(key));
    return true;
  }

  all(): ScriptItem[] {
    return this.content.layers.layerContents('custom').map(({ key, data }) => {
      const maker = this.journal.read<{ resource: string }>(makerKey(key));
      return { key, data, resource: maker?.resource ?? 'unknown' };
    });
  }

  private own(key: string): JsonObject | null | undefined {
    return this.content.layers.inLayer('custom', refOf(key));
  }

  private isStaffs(key: string): boolean {
    const { layers } = this.content;
    return Boolean(layers.inLayer('release', refOf(key)) || layers.inLayer('preview', refOf(key)));
  }

  private store(scriptItem: ScriptItem, writes: Write[]): void {
    const edit = { ...refOf(scriptItem.key), data: scriptItem.data ?? undefined };
    this.content.edit('custom', [edit], { writes, report: { scriptItem } });
  }
}
