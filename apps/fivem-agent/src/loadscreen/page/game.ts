import type { Handover } from '@hotdrop/core/loading-screen';
import english from '../../locales/en.json';
import { fillIn, type LocaleKey, type Values } from '../../shared/strings';

declare global {
  interface Window {
    nuiHandoverData?: Handover;
    invokeNative?(name: 'openUrl', url: string): void;
  }
}

export const { hotdropArrival: arrival, hotdropContent: content } = window.nuiHandoverData ?? {};

export function t(key: LocaleKey, values: Values = {}): string {
  return fillIn(content?.strings?.[key] ?? english[key], values);
}

export function withNames(text: string): string {
  return fillIn(text, { player: arrival?.player ?? '', server: arrival?.server ?? '' });
}

/** Through the game, which asks the player. Following a link would replace this page. */
export function openLink(url: string): void {
  if (url.startsWith('https://')) window.invokeNative?.('openUrl', url);
}
