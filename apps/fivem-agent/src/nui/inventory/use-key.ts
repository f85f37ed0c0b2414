import { useEffect, useEffectEvent } from 'react';

/**
 * Hears a key first, unless a form is open on top. If the handler gives true, nothing else does,
 * not even the page's Escape.
 */
export function useKey(handle: (event: KeyboardEvent) => boolean): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isForForm = event.target instanceof Element && event.target.closest('[aria-modal]');
    if (isForForm || !handle(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    window.addEventListener('keydown', listener, true);
    return () => window.removeEventListener('keydown', listener, true);
  }, []);
}
