import type { MenuIcon } from '@hotdrop/core/menus';
import { useState } from 'react';

const ANIMATIONS = /^(spin|spin-pulse|spin-reverse|pulse|beat|beat-fade|fade|bounce|flip|shake)$/;

/** The page can load nothing else: plain HTTP is refused, and a bare path would be Hotdrop's. */
export function isImageAddress(text: string): boolean {
  return /^((https|nui):\/\/|data:image\/)/i.test(text);
}

/** Takes `spinPulse`, `spin-pulse` or `fa-spin-pulse`. */
function animationClasses(animation = ''): string[] {
  const name = animation.replace(/^fa-/, '').replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`);
  if (!ANIMATIONS.test(name)) return [];
  return name === 'spin-reverse' ? ['fa-spin', 'fa-spin-reverse'] : [`fa-${name}`];
}

function glyphClasses(name: string): string[] {
  const words = name.trim().split(/\s+/);
  // Anything else could be one of this page's own classes.
  return words.map((word) => (word.startsWith('fa-') ? word : `fa-${word}`));
}

/**
 * Takes Font Awesome's classes, a bare name or an image's address. Every style is drawn from the
 * solid set.
 */
export function Icon({ name = '', color, animation }: Partial<MenuIcon>) {
  const [broken, setBroken] = useState<string>();
  const isImage = isImageAddress(name);
  const isShown = isImage && name !== broken;
  const look = isShown ? ['icon-image'] : glyphClasses(isImage ? 'image' : name);
  const classes = ['icon', ...look, ...animationClasses(animation)];
  return (
    <i className={classes.join(' ')} style={{ color }} aria-hidden>
      {isShown && <img src={name} alt="" draggable={false} onError={() => setBroken(name)} />}
    </i>
  );
}
