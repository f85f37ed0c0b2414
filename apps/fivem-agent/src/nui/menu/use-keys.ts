import { type MenuInput, pointedRow } from '@hotdrop/core/menus';
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Working } from './use-runner';

export const SEARCH_KEY = '/';

const REPEAT_MS = 60;
const PAGE_ROWS = 8;
const SCROLL_SHARE = 0.25;

const INPUTS: Record<string, MenuInput> = {
  ArrowUp: { type: 'move', by: -1 },
  ArrowDown: { type: 'move', by: 1 },
  PageUp: { type: 'move', by: -PAGE_ROWS },
  PageDown: { type: 'move', by: PAGE_ROWS },
  Home: { type: 'move', by: -Infinity },
  End: { type: 'move', by: Infinity },
  ArrowLeft: { type: 'adjust', by: -1 },
  ArrowRight: { type: 'adjust', by: 1 },
  Enter: { type: 'choose' },
  Backspace: { type: 'back' },
};

function isForBox({ key }: KeyboardEvent, box: HTMLInputElement): boolean {
  const moves = box.type === 'search' ? [] : ['ArrowLeft', 'ArrowRight', 'Home', 'End'];
  return box.value !== '' && ['Backspace', ...moves].includes(key);
}

/**
 * A mouse menu types into the text entry under the cursor, or else into the search box. A keyboard
 * menu leaves letters to the game, until Enter or the search key asks for a box.
 */
export function useKeys(root: RefObject<HTMLElement | null>, working: Working, isDeaf: boolean) {
  const { runner, state, input } = working;
  const actedAt = useRef(0);
  const lastPressed = useRef('');
  const isMouse = state.menu.input === 'mouse';

  const find = (selector: string) => root.current?.querySelector<HTMLInputElement>(selector);
  const entryBox = () => find('[aria-current="true"] [type="text"]:enabled');
  const searchBox = () => find('[type="search"]');
  const focusedBox = () => [entryBox(), searchBox()].find((it) => it === document.activeElement);

  /** A search that finds a text entry keeps the keys, until the player goes on to it. */
  function focusBox() {
    const isSearching = runner.state.search !== '' && searchBox() === document.activeElement;
    if (!isSearching) (entryBox() ?? searchBox())?.focus({ preventScroll: true });
  }

  function stopTyping() {
    focusedBox()?.blur();
    runner.setTyping(false);
  }

  /** Whether the key has taken the player into a text box, or out of one. */
  function switchesTyping({ key, repeat }: KeyboardEvent): boolean {
    if (key === 'Escape' && runner.isTyping) {
      stopTyping();
      return true;
    }
    const asksForSearch = key === SEARCH_KEY && !focusedBox();
    const box = (key === 'Enter' && entryBox()) || (asksForSearch && searchBox());
    if (!box || repeat || box === focusedBox()) return false;
    box.focus({ preventScroll: true });
    runner.setTyping(!isMouse);
    return true;
  }

  function follow(wanted: MenuInput, { repeat, timeStamp }: KeyboardEvent) {
    const repeats = wanted.type === 'move' || wanted.type === 'adjust';
    const isDue = timeStamp - actedAt.current >= (state.menu.repeatMs ?? REPEAT_MS);
    if (repeat && !(repeats && isDue)) return;
    actedAt.current = timeStamp;
    if (wanted.type !== 'adjust') stopTyping();
    if (wanted.type === 'move' && !pointedRow(runner.state)) {
      const rows = find('[role="menu"]');
      rows?.scrollBy(0, Math.sign(wanted.by) * rows.clientHeight * SCROLL_SHARE);
    }
    input(wanted);
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (isDeaf || event.isComposing) return;
    if (isMouse) focusBox();
    const box = focusedBox();
    // A key that was down before, such as W, must not fill a text box.
    if (!event.repeat) lastPressed.current = event.code;
    else if (box && event.code !== lastPressed.current) event.preventDefault();
    if (!switchesTyping(event)) {
      const wanted = INPUTS[event.key];
      if (!wanted || (box && isForBox(event, box))) return;
      follow(wanted, event);
    }
    event.preventDefault();
    // Neither a screen underneath nor the page's own Escape gets it.
    event.stopPropagation();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    window.addEventListener('keydown', listener, true);
    return () => window.removeEventListener('keydown', listener, true);
  }, []);

  useLayoutEffect(() => {
    // In the dashboard's preview, taking the focus would take it from the editor.
    if (isMouse && !isDeaf && document.hasFocus()) focusBox();
    if (!isMouse && runner.isTyping && (isDeaf || !focusedBox())) stopTyping();
  });
}
