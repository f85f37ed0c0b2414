import type { ShownScreen } from '@hotdrop/core/loading-screen';
import { element, part } from './elements';

/** Media stay out of sight until they have loaded, so the page is whole without them. */
function reveal({ target }: Event): void {
  if (target instanceof Element) target.classList.add('loaded');
  part('backdrop').classList.add('pictured');
}

export function showLogo({ logoUrl, animateLogo, showTitle }: ShownScreen): void {
  if (!logoUrl) return;
  const logo = element('img', { id: 'logo', src: logoUrl, alt: '' });
  logo.classList.toggle('floating', animateLogo);
  logo.onload = () => {
    part('brand').prepend(logo);
    part('title').hidden = !showTitle;
  };
}

export function showBackground({ backgroundUrl, videoUrl, dim }: ShownScreen): void {
  const backdrop = part('backdrop');
  backdrop.style.setProperty('--dimming', String(dim / 100));
  if (backgroundUrl)
    backdrop.append(element('img', { src: backgroundUrl, alt: '', onload: reveal }));
  if (!videoUrl) return;
  const video = element('video', { src: videoUrl, autoplay: true, loop: true, muted: true });
  video.onplaying = reveal;
  backdrop.append(video);
}
