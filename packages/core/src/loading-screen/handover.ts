import type { LoadingScreen } from './kind';

export const LOADSCREEN_RESOURCE = 'hotdrop_loadscreen';
/** Where the dashboard serves that resource's page, for the editor. */
export const LOADSCREEN_PREVIEW_PATH = '/api/loading-screen/';
/** Of an uploaded logo. Every player is sent it before they may connect. */
export const MAX_LOGO_BYTES = 64 * 1024;
/** Under this key, the page keeps a player's volume and pause. */
export const SOUND_SETTINGS_KEY = 'hotdrop-loadscreen-sound';

/** What `hotdrop_loadscreen` knows by itself. */
export type Arrival = { server: string; player: string; players: number; slots: number };

export type ShownScreen = Omit<LoadingScreen, 'label' | 'imageHash'>;

/** What `hotdrop` adds while it runs. */
export type LoadingContent = {
  screen?: ShownScreen;
  /** CSS variables. */
  theme?: Record<string, string>;
  strings?: Record<string, string>;
};

/** Our part of `window.nuiHandoverData`, which all resources share. */
export type Handover = { hotdropArrival?: Arrival; hotdropContent?: LoadingContent };

/** `uploadUrl` gives an address of an uploaded image that the page can load. */
export function shownScreen(
  { label, imageHash, ...screen }: LoadingScreen,
  uploadUrl: (hash: string) => string | undefined,
): ShownScreen {
  const logoUrl = screen.logoUrl ?? (imageHash && uploadUrl(imageHash));
  return logoUrl ? { ...screen, logoUrl } : screen;
}
