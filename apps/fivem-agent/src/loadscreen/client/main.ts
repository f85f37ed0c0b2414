import { FADE_OUT_MS, LOADED_EVENT } from '@hotdrop/core/loading-screen';
import { otherLoadingScreens } from '../../shared/loading-screens';

// Closing waits for nothing from the page, the server or hotdrop, so none of them can prevent it.

const TIMEOUT_CONVAR = 'hotdrop_loadscreen_timeout';
const DEFAULT_TIMEOUT_SECONDS = 90;
const CHECK_MS = 100;

const asked = GetConvarInt(TIMEOUT_CONVAR, 0);
const timeoutSeconds = asked > 0 ? asked : DEFAULT_TIMEOUT_SECONDS;
const deadline = GetGameTimer() + timeoutSeconds * 1000;
let isClosed = false;

function close(): void {
  if (!isClosed) ShutdownLoadingScreenNui();
  isClosed = true;
}

function fadeOut(): void {
  // The page on show may be the other one's, which expects to go at once.
  setTimeout(close, otherLoadingScreens().length > 0 ? 0 : FADE_OUT_MS);
  SendLoadingScreenMessage(JSON.stringify({ eventName: LOADED_EVENT }));
}

function anotherWillClose(): boolean {
  return otherLoadingScreens().some(
    (name) => GetNumResourceMetadata(name, 'loadscreen_manual_shutdown') > 0,
  );
}

function check(): void {
  const isLoading = GetIsLoadingScreenActive();
  if ((isLoading || anotherWillClose()) && GetGameTimer() < deadline) {
    setTimeout(check, CHECK_MS);
    return;
  }
  if (isLoading) {
    console.warn(`No script ended the loading in ${timeoutSeconds} s. See ${TIMEOUT_CONVAR}.`);
    ShutdownLoadingScreen();
  }
  fadeOut();
}

on('onResourceStop', (resource: string) => {
  if (resource === GetCurrentResourceName()) close();
});
setTimeout(check, CHECK_MS);
