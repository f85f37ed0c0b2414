import {
  LOADING_SCREEN_KEY,
  LOADSCREEN_RESOURCE,
  type LoadingContent,
  loadingScreenKind,
  MAX_LOGO_BYTES,
  shownScreen,
} from '@hotdrop/core/loading-screen';
import { THEME_KEY, themeKind, themeVariables } from '@hotdrop/core/theme';
import { handOver } from '../../shared/hand-over';
import { loadStrings } from '../../shared/locale';
import type { Agent } from '../agent';
import { isStarted } from '../runtime/resources';

const PAGE_STRINGS = /^loading\.|^format\.percent$/;

function contentNow({ content, images }: Agent): LoadingContent {
  const screen = content.get(loadingScreenKind, LOADING_SCREEN_KEY)?.data;
  const theme = content.get(themeKind, THEME_KEY)?.data;
  function dataUri(hash: string) {
    const bytes = images.bytes(hash);
    if (!bytes || bytes.length > MAX_LOGO_BYTES) return undefined;
    return `data:image/webp;base64,${bytes.toString('base64')}`;
  }
  return {
    ...(screen && { screen: shownScreen(screen, dataUri) }),
    ...(theme && { theme: themeVariables(theme) }),
  };
}

/** Hands what is live to each player who connects, and keeps the server's page up to date. */
export function startLoadingScreen(agent: Agent): void {
  const strings = Object.fromEntries(
    Object.entries(loadStrings()).filter(([key]) => PAGE_STRINGS.test(key)),
  );
  handOver(() =>
    isStarted(LOADSCREEN_RESOURCE)
      ? { hotdropContent: { ...contentNow(agent), strings } }
      : undefined,
  );

  // A tick later, when a resource's state has settled.
  const report = () => setImmediate(() => agent.bridges.changes.tell());
  agent.content.onChange(loadingScreenKind, report);
  agent.images.answers.listen((hash) => {
    const screen = agent.content.get(loadingScreenKind, LOADING_SCREEN_KEY);
    if (hash === screen?.data.imageHash) report();
  });
  for (const event of ['onResourceStart', 'onResourceStop']) {
    on(event, (resource: string) => GetNumResourceMetadata(resource, 'loadscreen') > 0 && report());
  }
}
