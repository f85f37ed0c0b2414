import { applyInputs, type MenuInput, type MenuOutcome } from './engine';
import type { Menu, MenuEvent } from './model';
import {
  cursorOf,
  type MenuState,
  pathKey,
  pointedAt,
  pointedRow,
  startMenu,
  updateMenu,
} from './state';
import { entryValue } from './values';

/** What the page is sent. The menu alone is enough. */
export type MenuView = {
  menu: Menu;
  /** Another number starts afresh. */
  opening?: number;
  /** Each view that has it puts the cursor there. */
  cursor?: string[];
  /** The last reported `step` when the menu was written. */
  heard?: number;
  /** A script's latest inputs. Each is followed once, however many views repeat it. */
  orders?: Array<{ number: number; input: MenuInput }>;
  notice?: { text: string; tone: 'success' | 'error' };
  /** Another screen has the focus. */
  isCovered?: boolean;
};

/** The events of one input travel together, since the page's requests can overtake each other. */
export type MenuReport = {
  opening: number | undefined;
  step: number;
  cursor: string[];
  /** Keys are going into a text box, so the game must not get them. */
  isTyping: boolean;
  events: MenuEvent[];
};

/** The page's side of one opening: views and inputs in, reports out. */
export class MenuRunner {
  state: MenuState;
  isTyping = false;

  private lastOrder = 0;
  private hovered: string | undefined;

  constructor(
    private view: MenuView,
    private readonly report: (report: MenuReport) => void,
  ) {
    this.state = startMenu(view.menu);
  }

  /** Takes every view, the first included. */
  receive(view: MenuView): void {
    this.view = view;
    const updated = updateMenu(this.state, view.menu, view.heard);
    const state = view.cursor ? pointedAt(updated, view.cursor) : updated;
    const orders = (view.orders ?? []).filter(({ number }) => number > this.lastOrder);
    this.lastOrder = orders.at(-1)?.number ?? this.lastOrder;
    const inputs = orders.map(({ input }) => input);
    this.commit(applyInputs(state, inputs));
  }

  input(...inputs: MenuInput[]): void {
    if (!this.state.menu.isDisabled) this.commit(applyInputs(this.state, inputs));
  }

  setTyping(isTyping: boolean): void {
    if (isTyping === this.isTyping) return;
    this.isTyping = isTyping;
    this.state = { ...this.state, step: this.state.step + 1 };
    this.send([]);
  }

  private commit({ state, events }: MenuOutcome): void {
    this.state = state;
    const path = cursorOf(state);
    const hasMoved = pathKey(path) !== this.hovered;
    this.hovered = pathKey(path);
    const row = hasMoved ? pointedRow(state) : undefined;
    const hover: MenuEvent[] = row ? [{ type: 'hover', path, value: entryValue(row) }] : [];
    if (hasMoved || events.length > 0) this.send([...events, ...hover]);
  }

  private send(events: MenuEvent[]): void {
    const { view, state, isTyping } = this;
    const cursor = cursorOf(state);
    this.report({ opening: view.opening, step: state.step, cursor, isTyping, events });
  }
}
