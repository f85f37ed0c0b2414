import { type WheelPlace, wheelLevel, wheelPlaceBefore, wheelPlaceOf } from '@hotdrop/core/menus';
import { useState } from 'react';
import { post } from '../game';
import type { LayerProps } from '../layers/layer';

export type Wheel = ReturnType<typeof useWheel>;

/** The page finds its own way through levels and pages, so the wheel needs no client to turn. */
export function useWheel({ view, act }: LayerProps<'radial'>) {
  const { entries, cursor = [], turn } = view;
  const order = JSON.stringify([cursor, turn]);
  const [moved, setMoved] = useState<{ order: string; place: WheelPlace }>();
  if (moved && moved.order !== order) setMoved(undefined);

  const level = wheelLevel(entries, moved?.place ?? wheelPlaceOf(entries, cursor));
  const { place, slots } = level;
  const before = wheelPlaceBefore(entries, place);
  const moveTo = (to: WheelPlace) => setMoved({ order, place: to });
  const close = () => void post('escape', {});

  function light(slot: number | undefined): void {
    if (slot !== place.slot) moveTo({ ...place, slot });
  }

  function pick(slot: number, by: 'mouse' | 'keyboard'): void {
    const picked = slots[slot];
    if (!picked) return;
    const first = by === 'keyboard' ? 0 : undefined;
    if (picked.type === 'more') {
      moveTo({ ...place, page: place.page + 1, slot: first });
    } else if (!picked.state) {
      const path = [...place.path, picked.id];
      const isSubmenu = picked.type === 'submenu';
      moveTo(isSubmenu ? { path, page: 0, slot: first } : { ...place, slot });
      act({ type: isSubmenu ? 'enter' : 'choose', path });
    }
  }

  const back = () => (before ? moveTo(before) : close());
  return { ...level, isAtStart: !before, light, pick, back, close };
}
