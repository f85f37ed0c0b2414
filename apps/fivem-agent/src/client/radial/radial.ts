import type { ScreenView } from '@hotdrop/core/screens';
import type { Client } from '../client';
import type { Presenter, Replies } from '../nui/screens';
import { registerRadialExports } from './exports';
import { mapWheelKey } from './key';
import { MainWheel } from './main-wheel';
import { Wheel, type WheelUser } from './wheel';

function presenterOn(
  wheel: Wheel,
  { content }: Client,
): Presenter<Extract<ScreenView, { type: 'radial' }>> {
  let open: { opening: number; replies: Replies } | undefined;
  const user: WheelUser = {
    onAction: ({ type, path }) => type === 'choose' && open?.replies.request({ type, path }),
    onClose: () => open?.replies.closed(),
  };
  return {
    show({ opening, view: { key, entries }, notice }, replies) {
      if (opening !== open?.opening) {
        wheel.turnTo(undefined);
        SetCursorLocation(0.5, 0.5);
      }
      open = { opening, replies };
      wheel.show(user, { entries, notice, key: content.all('radial').get(key)?.hotkey });
    },
    hide: () => wheel.hide(user),
  };
}

export function startRadial(client: Client): void {
  const wheel = new Wheel(client.nui.page);
  const main = new MainWheel(wheel, client);
  mapWheelKey(main);
  registerRadialExports(client, wheel, main);
  client.screens.present('radial', presenterOn(wheel, client));
}
