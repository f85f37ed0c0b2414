import { PLAY_PAGE_PATH } from '@hotdrop/core/protocol';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { cn } from '../../ui/cn';
import type { Game } from './use-game';
import { useSharedKeys } from './use-shared-keys';

/** The resource's own page, given the messages, answers and focus that the game would give it. */
export function GameFrame({ game: { socket, ask, state } }: { game: Game }) {
  const frame = useRef<HTMLIFrameElement>(null);
  const { keyboard, cursor } = state.focus;
  useSharedKeys(frame, state.focus);

  useEffect(() => {
    const page = () => frame.current?.contentWindow;
    const deliver = (message: unknown) => page()?.postMessage(message, location.origin);

    function answer({
      source,
      data,
      ports: [port],
    }: MessageEvent<{ name: string; data: unknown }>) {
      if (source !== page() || !port) return;
      ask({ type: 'callback', name: data.name, data: data.data }).then(
        (result) => port.postMessage({ ok: true, result }),
        () => port.postMessage({ ok: false }),
      );
    }

    socket.on('page', deliver);
    window.addEventListener('message', answer);
    return () => {
      socket.off('page', deliver);
      window.removeEventListener('message', answer);
    };
  }, [socket, ask]);

  useLayoutEffect(() => {
    const element = frame.current;
    if (keyboard) element?.contentWindow?.focus();
    else if (element === document.activeElement) element?.blur();
  }, [keyboard]);

  return (
    <iframe
      ref={frame}
      title="In-game screens"
      src={`${PLAY_PAGE_PATH}index.html`}
      tabIndex={keyboard ? 0 : -1}
      // A frame whose colour scheme differs from its page's is not transparent.
      className={cn('scheme-normal absolute inset-0 size-full', !cursor && 'pointer-events-none')}
    />
  );
}
