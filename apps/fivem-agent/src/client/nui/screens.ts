import type { OpenScreen, ScreenRequest, ScreenView, WindowView } from '@hotdrop/core/screens';
import { NET_EVENTS } from '../../shared/net-events';
import type { ServerMessages } from '../messages';
import type { Page } from './page';

type ViewOf<Type extends ScreenView['type']> = Extract<ScreenView, { type: Type }>;

/** How one kind of the server's screens reaches the page. */
export type Presenter<View extends ScreenView> = {
  /** Called again with each new view. Another `opening` is another screen. */
  show(screen: OpenScreen<View>, replies: Replies): void;
  /** The server has closed it, or opened another kind. */
  hide(): void;
};

export type Replies = {
  request(request: ScreenRequest): void;
  /** The player has closed it, or a script's own has taken its place. */
  closed(): void;
};

function windowPresenter(page: Page): Presenter<WindowView> {
  return {
    show: (screen, { closed }) =>
      page.show('screen', screen, {
        takesFocus: true,
        onAction: ({ id, request }) => emitNet(NET_EVENTS.screen, id, request),
        onClose: closed,
      }),
    hide: () => page.show('screen', null),
  };
}

/** Shows the one screen that the server has open, and passes the player's requests on. */
export class ServerScreens {
  private readonly presenters = new Map<ScreenView['type'], Presenter<never>>();
  private readonly windows: Presenter<WindowView>;
  private current: Presenter<never> | undefined;
  private closedOpening: number | undefined;

  constructor(page: Page, messages: ServerMessages) {
    this.windows = windowPresenter(page);
    messages.on('screen', (screen) => this.follow(screen));
  }

  present<Type extends ScreenView['type']>(type: Type, presenter: Presenter<ViewOf<Type>>): void {
    this.presenters.set(type, presenter);
  }

  private follow(screen: OpenScreen | null): void {
    // An answer that was on its way when the player closed the screen must not bring it back.
    if (screen && screen.opening === this.closedOpening) return;
    const previous = this.current;
    this.current = screen ? (this.presenters.get(screen.view.type) ?? this.windows) : undefined;
    if (previous !== this.current) previous?.hide();
    if (!screen) return;
    // The presenter was looked up by the view's own type.
    this.current?.show(screen as OpenScreen<never>, {
      request: (request) => emitNet(NET_EVENTS.screen, screen.id, request),
      closed: () => {
        this.closedOpening = screen.opening;
        emitNet(NET_EVENTS.screen, screen.id, { type: 'close' });
      },
    });
  }
}
