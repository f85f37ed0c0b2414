import type { MainWheelView, WheelEntryView } from '@hotdrop/core/menus';
import { type Choice, NET_EVENTS } from '../../shared/net-events';
import type { ClientContent } from '../content';
import type { Own } from '../own-state';
import type { WheelItem } from './item';

/** Staff's entries in the main wheel. Choosing one only asks the server. */
export class PublishedItems {
  private readonly items = new Map<string, WheelItem[]>();
  /** By radial menu, the resource that has cleared it away. */
  private readonly hiddenBy = new Map<string, string>();

  constructor(
    content: ClientContent,
    private readonly own: Own,
    private readonly onChange: () => void,
  ) {
    content.onChange('radial', (key) => {
      const view = content.all('radial').get(key)?.mainWheel;
      if (view) this.items.set(key, this.itemsOf(key, view));
      else this.items.delete(key);
      this.hiddenBy.delete(key);
      onChange();
    });
    on('onResourceStop', (stopped: string) => {
      for (const [key, resource] of this.hiddenBy) {
        if (resource === stopped) this.hiddenBy.delete(key);
      }
      onChange();
    });
  }

  get all(): WheelItem[] {
    if (!this.own.state.characterId) return [];
    const keys = [...this.items.keys()].filter((key) => !this.hiddenBy.has(key));
    return keys.sort().flatMap((key) => this.items.get(key) ?? []);
  }

  hide(resource: string): void {
    for (const key of this.items.keys()) this.hiddenBy.set(key, resource);
    this.onChange();
  }

  private itemsOf(key: string, { revision, conditions, entries }: MainWheelView): WheelItem[] {
    const itemOf = (entry: WheelEntryView, option: number[]): WheelItem => {
      const choice: Choice = { kind: 'radial', key, revision, option };
      return {
        id: `radial/${key}/${entry.id}`,
        label: entry.label,
        icon: entry.icon,
        afterwards: entry.keepOpen ? 'stay' : 'close',
        children: entry.entries?.map((child, index) => itemOf(child, [...option, index])),
        isAllowed: () => this.own.meets(conditions) && this.own.meets(entry.conditions),
        run: entry.entries ? undefined : () => emitNet(NET_EVENTS.choose, choice),
      };
    };
    return entries.map((entry, index) => itemOf(entry, [index]));
  }
}
