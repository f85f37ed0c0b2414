import type { RadialAction, RadialLayerView } from '../../shared/radial-view';
import type { Page } from '../nui/page';

/** Whatever the wheel is showing: the main wheel, or a radial menu that the server has opened. */
export type WheelUser = {
  onAction(action: RadialAction): void;
  /** For any reason but its own `hide`. */
  onClose(): void;
};

/** The page has one wheel, which its users take from each other. */
export class Wheel {
  private user: WheelUser | undefined;
  private turns = 0;
  private cursor: string[] | undefined;
  private readonly disabledBy = new Set<string>();

  constructor(private readonly page: Page) {
    on('onResourceStop', (resource: string) => this.disabledBy.delete(resource));
    // An item that leaves the wheel open may open a menu or a form, which needs the keys.
    page.onFocusChange(() => {
      if (page.focusedLayer !== undefined && page.focusedLayer !== 'radial') this.close();
    });
  }

  get isDisabled(): boolean {
    return this.disabledBy.size > 0;
  }

  isUsedBy(user: WheelUser): boolean {
    return this.user === user;
  }

  show(user: WheelUser, view: Pick<RadialLayerView, 'entries' | 'key' | 'notice'>): void {
    if (this.isDisabled) {
      user.onClose();
      return;
    }
    if (this.user !== user) {
      this.close();
      this.user = user;
      this.turnTo(undefined);
    }
    this.page.show(
      'radial',
      { ...view, cursor: this.cursor, turn: this.turns },
      { takesFocus: true, onAction: user.onAction, onClose: () => this.close() },
    );
  }

  /** From the next `show` on. */
  turnTo(cursor: string[] | undefined): void {
    this.cursor = cursor;
    this.turns++;
  }

  hide(user: WheelUser): void {
    if (this.user !== user) return;
    this.user = undefined;
    this.page.show('radial', null);
  }

  close(): void {
    const { user } = this;
    if (!user) return;
    this.hide(user);
    user.onClose();
  }

  /** Any resource can enable it again, as in the original. */
  disable(resource: string, isDisabled: boolean): void {
    if (!isDisabled) {
      this.disabledBy.clear();
      return;
    }
    this.disabledBy.add(resource);
    this.close();
  }
}
