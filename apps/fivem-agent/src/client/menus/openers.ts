import { gameTextComponents } from '@hotdrop/core/feed';
import type { Opener } from '@hotdrop/core/menus';
import { NET_EVENTS } from '../../shared/net-events';
import type { Client } from '../client';

const KINDS = ['menu', 'radial', 'form'] as const;

/** The game cannot forget a command or a key, so the server decides what each opens by now. */
export function startOpeners({ content }: Client): void {
  const registered = new Set<string>();

  function register(command: string, run: () => void): boolean {
    if (registered.has(command)) return false;
    registered.add(command);
    RegisterCommand(command, run, false);
    return true;
  }

  function offer({ label, command, hotkey }: Opener): void {
    if (command) register(command, () => emitNet(NET_EVENTS.open, 'command', command));
    if (!hotkey) return;
    const mapped = `hotdrop_open_${hotkey.toLowerCase()}`;
    const isNew = register(mapped, () => {
      if (!IsPauseMenuActive() && !IsNuiFocused()) emitNet(NET_EVENTS.open, 'hotkey', hotkey);
    });
    if (isNew) RegisterKeyMapping(mapped, gameTextComponents(label)[0] ?? '', 'keyboard', hotkey);
  }

  for (const kind of KINDS) {
    content.onChange(kind, (key) => {
      const opener = content.all(kind).get(key);
      if (opener) offer(opener);
    });
  }
}
