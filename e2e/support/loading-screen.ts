import type { SimulatedClient } from '@hotdrop/sim';
import type { Page } from '@playwright/test';

const ORIGIN = 'https://loadscreen.test';

/** Half a second of silence, as a WAV file. */
export function silence(): Buffer {
  const rate = 8000;
  const wave = Buffer.alloc(44 + rate / 2, 128);
  wave.write('RIFF....WAVEfmt ');
  wave.writeUInt32LE(wave.length - 8, 4);
  // The format's length; plain samples in one channel; two rates; a byte, of 8 bits, for each.
  for (const [index, value] of [16, 0x1_0001, rate, rate, 0x8_0001].entries()) {
    wave.writeUInt32LE(value, 16 + index * 4);
  }
  wave.write('data', 36);
  wave.writeUInt32LE(wave.length - 44, 40);
  return wave;
}

/** A tab that stands in for the game's browser, showing the page in the resource at `folder`. */
export async function gameBrowser(tab: Page, folder: string) {
  const opened: string[] = [];
  await tab.exposeFunction('invokeNative', (name: string, url: string) => {
    opened.push(`${name} ${url}`);
  });
  await tab.route(`${ORIGIN}/**`, (route) =>
    route.fulfill({ path: folder + new URL(route.request().url()).pathname }),
  );
  return {
    opened,
    /** Loads the page with this player's handover. The last script to be added wins. */
    async show({ url = '', handover }: Pick<SimulatedClient['loadingScreen'], 'url' | 'handover'>) {
      await tab.addInitScript((data) => Reflect.set(window, 'nuiHandoverData', data), handover);
      await tab.goto(ORIGIN + new URL(url).pathname, { waitUntil: 'domcontentloaded' });
    },
    send: (messages: unknown[]) =>
      tab.evaluate((all) => {
        for (const message of all) postMessage(message);
      }, messages),
  };
}
