import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { LOADSCREEN_RESOURCE, SOUND_SETTINGS_KEY } from '@hotdrop/core/loading-screen';
import { assets } from '../assets';
import { sendPageFile } from '../sandbox/play/page-files';

const folder = join(assets.agent, 'extras', LOADSCREEN_RESOURCE, 'page');

/** What the game gives a loading screen. It starts silent, as it loads again after each edit. */
const shim = `
window.nuiHandoverData = JSON.parse(frameElement?.closest('[data-handover]')?.dataset.handover ?? '{}');
window.invokeNative = (_name, url) => open(url, '_blank', 'noopener,noreferrer');
localStorage.setItem('${SOUND_SETTINGS_KEY}', '{"paused":true}');
`;

export function sendLoadscreenFile(response: ServerResponse, name: string): Promise<void> {
  return sendPageFile(response, name, { folder, shim });
}
