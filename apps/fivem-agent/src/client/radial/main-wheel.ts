import type { MenuEntry } from '@hotdrop/core/menus';
import { QB_RADIAL } from '../../shared/api/radial';
import type { RadialAction } from '../../shared/radial-view';
import type { Client } from '../client';
import type { WheelItem } from './item';
import { PublishedItems } from './published-items';
import { ScriptItems } from './script-items';
import type { Wheel, WheelUser } from './wheel';

/** Staff's entries and scripts' items, under one key. */
export class MainWheel implements WheelUser {
  readonly scripts = new ScriptItems(() => this.refreshSoon());
  readonly published: PublishedItems;

  /** Each item is asked once in an opening, so that slots do not move under the pointer. */
  private allowed = new WeakMap<WheelItem, boolean>();
  private key: string | undefined;
  private isRefreshDue = false;

  constructor(
    private readonly wheel: Wheel,
    private readonly client: Client,
  ) {
    this.published = new PublishedItems(client.content, client.own, () => this.refreshSoon());
  }

  open(key?: string): void {
    if (this.wheel.isDisabled || this.wheel.isUsedBy(this)) return;
    if (IsNuiFocused() || IsPauseMenuActive()) return;
    // First, since scripts add and remove their items in this event.
    this.announce('hotdrop:radialOpening', 'onRadialmenuOpen');
    this.allowed = new WeakMap();
    this.key = key;
    this.show();
    if (this.wheel.isUsedBy(this)) SetCursorLocation(0.5, 0.5);
  }

  readonly onClose = (): void => this.announce('hotdrop:radialClosed', 'onRadialmenuClose');

  readonly onAction = ({ type, path }: RadialAction): void => {
    const item = this.reach(path);
    if (!item) {
      this.refreshSoon();
      return;
    }
    // Before it runs, since it may open a page of its own.
    if (type === 'choose' && item.afterwards === 'close') this.wheel.close();
    if (type === 'choose' && item.afterwards === 'back' && path.length > 1) {
      this.wheel.turnTo(path.slice(0, -1));
      this.show();
    }
    item.run?.();
  };

  private get items(): WheelItem[] {
    return [...this.published.all, ...this.scripts.all];
  }

  /** Asks each item on the way again: the player may have left the car since the wheel opened. */
  private reach(path: string[]): WheelItem | undefined {
    let item: WheelItem | undefined;
    let level = this.items;
    for (const id of path) {
      item = level.find((each) => each.id === id);
      if (item) this.allowed.delete(item);
      if (!item || !this.allows(item)) return undefined;
      level = item.children ?? [];
    }
    return item;
  }

  private allows(item: WheelItem): boolean {
    const isAllowed = this.allowed.get(item) ?? item.isAllowed();
    this.allowed.set(item, isAllowed);
    return isAllowed;
  }

  private entriesOf(items: WheelItem[]): MenuEntry[] {
    return items.flatMap((item): MenuEntry[] => {
      if (!this.allows(item)) return [];
      const { id, label, icon, children, run } = item;
      const looks = { id, label, icon: icon ? { name: icon } : undefined };
      const entries = this.entriesOf(children ?? []);
      if (entries.length > 0) return [{ ...looks, type: 'submenu', entries }];
      return children && !run ? [] : [{ ...looks, type: 'button' }];
    });
  }

  private show(): void {
    const entries = this.entriesOf(this.items);
    if (entries.length > 0) {
      this.wheel.show(this, { entries, key: this.key });
      return;
    }
    this.wheel.hide(this);
    this.onClose();
  }

  /** On the next frame, so that an item which is removed and added again never looks gone. */
  private refreshSoon(): void {
    if (this.isRefreshDue || !this.wheel.isUsedBy(this)) return;
    this.isRefreshDue = true;
    setTimeout(() => {
      this.isRefreshDue = false;
      if (this.wheel.isUsedBy(this)) this.show();
    }, 0);
  }

  private announce(event: string, qbEvent: string): void {
    emit(event);
    if (this.client.provider.check().includes(QB_RADIAL)) emit(`${QB_RADIAL}:client:${qbEvent}`);
  }
}
