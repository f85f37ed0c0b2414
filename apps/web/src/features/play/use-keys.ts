import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { DIRECTIONS, gameKeyOf, SPRINT } from './keys';
import type { Game } from './use-game';

export type Keys = {
  held: string[];
  set(key: string, down: boolean): void;
  press(key: string): void;
};

export function isForPage({ target, code, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const isOn = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  const activates = ['Enter', 'Space'].includes(code) && isOn('button, a');
  return ctrlKey || metaKey || activates || isOn('input, select, [role=dialog], [role=menu]');
}

/** Passes every key on to the simulated game, and steers by those that walk. */
export function useKeys({ send, state }: Game): Keys {
  const down = useRef(new Set<string>());
  const [held, setHeld] = useState<string[]>([]);

  function set(key: string, isDown: boolean) {
    const keys = down.current;
    if (isDown === keys.has(key)) return;
    if (isDown) keys.add(key);
    else keys.delete(key);
    setHeld([...keys]);
    send({ type: 'key', key, down: isDown });
    if (!DIRECTIONS[key] && key !== SPRINT) return;
    const along = (axis: 0 | 1) =>
      Math.sign([...keys].reduce((sum, each) => sum + (DIRECTIONS[each]?.[axis] ?? 0), 0));
    send({ type: 'steer', x: along(0), y: along(1), sprints: keys.has(SPRINT) });
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const key = gameKeyOf(event.code);
    const isDown = event.type === 'keydown';
    if (!key || (isDown ? isForPage(event) : !down.current.has(key))) return;
    event.preventDefault();
    set(key, isDown);
  });
  const releaseAll = useEffectEvent(() => {
    for (const key of down.current) set(key, false);
  });

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('keydown', (event) => onKey(event), { signal });
    window.addEventListener('keyup', (event) => onKey(event), { signal });
    window.addEventListener('blur', () => releaseAll(), { signal });
    return () => listening.abort();
  }, []);

  const isDeaf = state.focus.keyboard && !state.focus.keepsInput;
  useEffect(() => {
    if (isDeaf) releaseAll();
  }, [isDeaf]);

  function press(key: string) {
    set(key, true);
    set(key, false);
  }

  return { held, set, press };
}
