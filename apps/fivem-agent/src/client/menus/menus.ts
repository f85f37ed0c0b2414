import type { Page } from '../nui/page';
import type { Frames } from '../world/frames';
import type { MenuOpener, MenuRequest } from './open-menu';
import { ShownMenu } from './shown-menu';

const INPUT_PHONE = 27;
const INPUT_FRONTEND_PAUSE_ALTERNATE = 200;

/** The one open menu, whoever made it. */
export class Menus implements MenuOpener {
  current: ShownMenu | undefined;

  private openings = 0;
  private isCovered = false;

  constructor(
    private readonly page: Page,
    private readonly frames: Frames,
  ) {
    page.onFocusChange(() => this.followFocus());
    on('onResourceStop', (resource: string) => {
      if (resource === this.current?.request.owner) this.current.close('stopped');
    });
  }

  open(request: MenuRequest): ShownMenu {
    const previous = this.current;
    const opened = new ShownMenu(request, ++this.openings, () => this.draw());
    this.current = opened;
    // Layers take the focus in the order of their opening.
    if (this.isCovered) this.page.show('menu', null);
    this.draw();
    previous?.close('replaced');
    return opened;
  }

  private followFocus(): void {
    this.isCovered = (this.page.focusedLayer ?? 'menu') !== 'menu';
    if (this.page.isShowing('menu')) this.draw();
  }

  private draw(): void {
    if (!this.current?.isOpen) this.current = undefined;
    const shown = this.current;
    if (!shown) {
      this.page.show('menu', null);
      return;
    }
    const { input, freezesPlayer, canClose, isDisabled } = shown.view.menu;
    const keepsInput = input === 'keyboard' && !freezesPlayer && !shown.isTyping;
    if (keepsInput) this.frames.set(this.holdGameKeys, true);
    this.page.show(
      'menu',
      { ...shown.view, isCovered: this.isCovered },
      {
        takesFocus: !isDisabled,
        hidesCursor: input === 'keyboard',
        keepsInput,
        ignoresEscape: !canClose,
        onAction: (report) => shown.hear(report),
        onClose: () => shown.close('Escape'),
      },
    );
  }

  /** Up would also take out the phone, and Escape pause the game once it is let go. */
  private readonly holdGameKeys = (): void => {
    DisableControlAction(0, INPUT_PHONE, true);
    DisableControlAction(0, INPUT_FRONTEND_PAUSE_ALTERNATE, true);
    const isSharing = this.page.focusedLayer === 'menu' && IsNuiFocusKeepingInput();
    if (isSharing || IsDisabledControlPressed(0, INPUT_FRONTEND_PAUSE_ALTERNATE)) return;
    this.frames.set(this.holdGameKeys, false);
  };
}
