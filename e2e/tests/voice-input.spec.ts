import type { Page } from '@playwright/test';
import { button, field } from '../support/controls';
import { nui, openPlay, pockets, START } from '../support/play';
import { startSpeechServer } from '../support/speech-server';
import { type Api, create } from '../support/staff';
import { expect, test } from '../support/test';

const caption = (page: Page) => nui(page).locator('.heard');

async function visitShopkeeper(page: Page, api: Api): Promise<void> {
  const position = { x: START.x, y: START.y + 2 };
  const entry = { label: 'Buy', phrases: ['give me {count} {item}'], trade: { shop: 'kiosk' } };
  await create(api, 'item', 'water', { label: 'Water', weight: 100, stack: true });
  await create(api, 'shop', 'kiosk', { label: 'Kiosk', entries: [{ item: 'water', price: 5 }] });
  await create(api, 'npc', 'keeper', { label: 'Keeper', model: 'mp_m_shopkeep_01', position });
  await create(api, 'voice', 'kiosk', { label: 'Kiosk', npcs: ['keeper'], entries: [entry] });
  await api.servers.addSandbox.mutate();
  await openPlay(page);
  await expect(button(page, 'Talk')).toBeVisible();
}

/** Runs in the browser. Its microphone hums, and the page says whether it is open. */
function fitMicrophone(): void {
  if (!navigator.mediaDevices) return;
  navigator.mediaDevices.getUserMedia = async () => {
    const context = new AudioContext();
    const [hum, microphone] = [context.createOscillator(), context.createMediaStreamDestination()];
    hum.connect(microphone);
    hum.start();
    Object.defineProperty(document.body, 'isOpen', { get: () => microphone.stream.active });
    return microphone.stream;
  };
}

test('a shopkeeper sells what the player types', async ({ page, api }) => {
  await visitShopkeeper(page, api);
  async function say(sentence: string) {
    await button(page, 'Talk').click();
    await expect(field(nui(page).getByRole('dialog'), 'What do you say?')).toBeFocused();
    await page.keyboard.type(sentence);
    await page.keyboard.press('Enter');
    await expect(caption(page)).toContainText(sentence);
  }

  await say('nice <b>hat');
  await expect(caption(page)).toContainText('Nobody here understood that.');
  await say('give me two waters');
  await expect(pockets(page)).toHaveText(/Water\D*2(?!\d)/);
});

test('a shopkeeper sells what the player says', async ({ page, api }) => {
  const speech = await startSpeechServer();
  try {
    await speech.serve(api);
    await page.addInitScript(fitMicrophone);
    await visitShopkeeper(page, api);
    const body = nui(page).locator('body');
    await expect(body).toHaveJSProperty('isOpen', undefined);

    await button(page, 'Hold J').click();
    await expect(caption(page)).toHaveText('Listening');
    await expect(body).toHaveJSProperty('isOpen', true);
    await page.waitForTimeout(600);
    await button(page, 'Hold J').click();

    await expect(caption(page)).toHaveText('Give me two waters.');
    await expect(body).toHaveJSProperty('isOpen', false);
    await expect(pockets(page)).toHaveText(/Water\D*2(?!\d)/);
    expect(speech.recordings).toHaveLength(1);
  } finally {
    speech.close();
  }
});
