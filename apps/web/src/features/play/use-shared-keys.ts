import type { PlayState } from '@hotdrop/core/protocol';
import { type RefObject, useEffect } from 'react';
import { gameKeyOf } from './keys';
import { isForPage } from './use-keys';

const copyOf = (event: KeyboardEvent) => new KeyboardEvent(event.type, event);

/** The game can give a key to both its page and itself. A browser gives it to one window. */
export function useSharedKeys(
  frame: RefObject<HTMLIFrameElement | null>,
  { keyboard, cursor, keepsInput }: PlayState['focus'],
): void {
  useEffect(() => {
    const page = frame.current?.contentWindow;
    if (!page || !keyboard) return;
    const listening = new AbortController();
    const { signal } = listening;

    // Without a cursor, a click lands on the map and takes the browser's focus from the page.
    function handToPage(event: KeyboardEvent) {
      if (!event.isTrusted || !gameKeyOf(event.code) || isForPage(event)) return;
      event.preventDefault();
      event.stopPropagation();
      page?.focus();
      page?.document.body.dispatchEvent(copyOf(event));
    }

    function handToGame(event: KeyboardEvent) {
      // The game takes a moment to hear that the player is typing.
      if (event.type === 'keydown' && page?.document.activeElement?.tagName === 'INPUT') return;
      if (!window.dispatchEvent(copyOf(event))) event.preventDefault();
    }

    if (!cursor) window.addEventListener('keydown', handToPage, { signal, capture: true });
    if (keepsInput) {
      page.addEventListener('keydown', handToGame, { signal });
      page.addEventListener('keyup', handToGame, { signal });
      page.addEventListener('blur', () => window.dispatchEvent(new Event('blur')), { signal });
    }
    return () => listening.abort();
  }, [frame, keyboard, cursor, keepsInput]);
}
