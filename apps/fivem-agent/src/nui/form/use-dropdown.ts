import { useLayoutEffect, useRef } from 'react';

/** Hangs a fixed popup from its box, so that a form that scrolls cannot cut it off. */
export function useDropdown(isOpen: boolean) {
  const box = useRef<HTMLDivElement>(null);
  const popup = useRef<HTMLDivElement>(null);

  // After every drawing, since choosing and searching change the height of both.
  useLayoutEffect(() => {
    if (!isOpen) return;
    function place(): void {
      if (!box.current || !popup.current) return;
      const { left, width, top, bottom } = box.current.getBoundingClientRect();
      const below = window.innerHeight - bottom;
      const { style, offsetHeight } = popup.current;
      const isAbove = below < offsetHeight * 1.05 && top > below;
      style.left = `${left}px`;
      style.width = `${width}px`;
      style.top = isAbove ? '' : `${bottom}px`;
      style.bottom = isAbove ? `${window.innerHeight - top}px` : '';
    }
    place();
    window.addEventListener('scroll', place, true);
    return () => window.removeEventListener('scroll', place, true);
  });

  return { box, popup };
}
