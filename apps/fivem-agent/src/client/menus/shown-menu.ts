import {
  cursorOf,
  entryAt,
  type Menu,
  type MenuCloseReason,
  type MenuEvent,
  type MenuInput,
  type MenuReport,
  type MenuView,
  startMenu,
} from '@hotdrop/core/menus';
import { callScript } from '../scripts/calling-back';
import type { MenuRequest, OpenMenu } from './open-menu';

// More than a script gives between two frames of the page.
const ORDERS_KEPT = 16;

/** One opening of a menu: the view that the page gets, and what comes of its reports. */
export class ShownMenu implements OpenMenu {
  isOpen = true;
  isTyping = false;
  cursor: string[];
  view: MenuView;

  private heard = 0;

  constructor(
    readonly request: MenuRequest,
    opening: number,
    private readonly redraw: () => void,
  ) {
    const { menu, cursor } = request;
    this.view = { menu, opening };
    if (cursor) this.view.orders = [{ number: 1, input: { type: 'point', path: cursor } }];
    this.cursor = cursor ?? cursorOf(startMenu(menu));
  }

  update(menu: Menu): void {
    if (JSON.stringify(menu) === JSON.stringify(this.view.menu)) return;
    this.change({ menu, heard: this.heard });
  }

  notify(notice: MenuView['notice']): void {
    this.change({ notice });
  }

  back(): void {
    this.order({ type: 'back' });
  }

  root(): void {
    this.cursor = cursorOf(startMenu(this.view.menu));
    this.order({ type: 'root' });
  }

  close(reason: MenuCloseReason = 'script'): void {
    this.end({ type: 'closed', reason });
  }

  hear({ opening, step, cursor, isTyping, events }: MenuReport): void {
    if (opening !== this.view.opening) return;
    if (step >= this.heard) {
      this.heard = step;
      this.cursor = cursor;
      this.isTyping = isTyping;
      this.redraw();
    }
    for (const event of events) {
      if (this.isOpen) this.follow(event);
    }
  }

  /** The page may have been a version behind, so each event is held against today's menu. */
  private follow(event: MenuEvent): void {
    const { menu } = this.view;
    if (event.type === 'closed') {
      if (menu.canClose) this.end(event);
      return;
    }
    const entry = entryAt(menu, event.path);
    if (!entry && event.type !== 'leave') return;
    const isUse = event.type === 'choose' || event.type === 'change';
    if (isUse && (entry?.state || menu.isDisabled)) return;
    if (event.type !== 'choose' || entry?.keepsOpen) this.tell(event);
    else this.end(event, { type: 'closed', reason: 'chosen' });
  }

  private end(...lastEvents: MenuEvent[]): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.redraw();
    for (const event of lastEvents) this.tell(event);
  }

  private tell(event: MenuEvent): void {
    callScript(this.request.owner, 'A menu', () => this.request.onEvent(event));
  }

  private order(input: MenuInput): void {
    const { orders = [] } = this.view;
    const number = (orders.at(-1)?.number ?? 0) + 1;
    this.change({ orders: [...orders, { number, input }].slice(-ORDERS_KEPT) });
  }

  private change(changes: Partial<MenuView>): void {
    if (!this.isOpen) return;
    this.view = { ...this.view, ...changes };
    this.redraw();
  }
}
