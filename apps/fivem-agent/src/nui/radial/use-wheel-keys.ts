import { useEffect, useEffectEvent, useRef } from 'react';
import { useKey } from '../inventory/use-key';
import type { Wheel } from './use-wheel';

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

// By the key's place, so that the digits also work where they need Shift.
const nameOf = ({ code }: KeyboardEvent) => code.replace(/^(Key|Digit)/, '').toUpperCase();

export function useWheelKeys(wheel: Wheel, ownKey: string | undefined): void {
  const hasSeenOwnKey = useRef(false);

  function turn(step: number): void {
    const count = wheel.slots.length;
    const from = wheel.place.slot ?? (step > 0 ? -1 : 0);
    wheel.light((from + step + count) % count);
  }

  function commandFor(event: KeyboardEvent): (() => void) | undefined {
    const { slot } = wheel.place;
    const digit = /^(?:NUMPAD)?([1-9])$/.exec(nameOf(event))?.[1];
    if (digit) return () => wheel.pick(Number(digit) - 1, 'keyboard');
    if (event.key === 'Backspace') return wheel.back;
    if (event.key !== 'Enter' && event.key !== ' ') return undefined;
    return () => slot !== undefined && wheel.pick(slot, 'keyboard');
  }

  useKey((event) => {
    if (nameOf(event) === ownKey) {
      hasSeenOwnKey.current = true;
      return true;
    }
    const step = event.key === 'Tab' ? (event.shiftKey ? -1 : 1) : STEPS[event.key];
    if (step) turn(step);
    const command = commandFor(event);
    if (!event.repeat) command?.();
    return Boolean(step || command);
  });

  // The press that opened the wheel went to the game. So a tap leaves it open until the next one,
  // while a key that is held repeats in the page, and letting it go closes the wheel.
  const onKeyUp = useEffectEvent((event: KeyboardEvent) => {
    if (hasSeenOwnKey.current && nameOf(event) === ownKey) wheel.close();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyUp(event);
    window.addEventListener('keyup', listener);
    return () => window.removeEventListener('keyup', listener);
  }, []);
}
