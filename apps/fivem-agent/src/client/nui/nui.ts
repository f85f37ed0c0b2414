import { THEME_KEY, themeVariables } from '@hotdrop/core/theme';
import type { InventoryView } from '../../shared/inventory-view';
import type { LootboxView } from '../../shared/lootbox-view';
import { NET_EVENTS } from '../../shared/net-events';
import type { EyeView, ProgressView } from '../../shared/nui';
import type { SettingsView } from '../../shared/settings-view';
import type { ClientContent } from '../content';
import type { ClientImages } from '../images';
import { answer, Page, type Showing } from './page';

export type EyeHandlers = { onSelect(id: string): void; onClose(): void };

/** The page, as the client's features use it. No call waits for it to load. */
export class Nui {
  readonly page = new Page();
  private progressRuns = 0;

  constructor(content: ClientContent, images: ClientImages) {
    content.onChange('theme', () => {
      const theme = content.all('theme').get(THEME_KEY);
      this.page.setTheme(theme ? themeVariables(theme) : {});
    });
    answer('image', async ({ hash }) => ({ uri: await images.get(hash) }));
  }

  get hasFocus(): boolean {
    return this.page.hasFocus;
  }

  get isLoaded(): boolean {
    return this.page.isReady;
  }

  showPrompt(label: string | null): void {
    this.page.show('prompt', label === null ? null : { label });
  }

  /** Each call starts a new bar. */
  showProgress(progress: ProgressView | null): void {
    const view = progress && {
      label: progress.label,
      seconds: progress.seconds,
      canCancel: progress.canCancel,
      run: ++this.progressRuns,
    };
    // While a screen has the keyboard, the cancel key reaches the page instead of the game.
    this.page.show('progress', view, { onAction: () => emitNet(NET_EVENTS.cancel) });
  }

  showInventory(view: InventoryView | null, handlers?: Showing<'inventory'>): void {
    this.page.show('inventory', view, { ...handlers, takesFocus: true });
  }

  showLootbox(view: LootboxView | null, handlers?: Showing<'lootbox'>): void {
    this.page.show('lootbox', view, { takesFocus: true, ...handlers });
  }

  showSettings(view: SettingsView | null, handlers?: Showing<'settings'>): void {
    this.page.show('settings', view, { ...handlers, takesFocus: true });
  }

  showEye(view: EyeView | null, handlers?: EyeHandlers): void {
    this.page.show('eye', view, {
      takesFocus: view?.choosing,
      onAction: ({ select }) => handlers?.onSelect(select),
      onClose: () => handlers?.onClose(),
    });
  }
}
