import { join } from 'node:path';
import { button, field, fill, save } from '../support/controls';
import { joinGame } from '../support/game';
import { gameBrowser, silence } from '../support/loading-screen';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const MEDIA = 'https://media.test';

test('a loading screen is edited, and reaches the next player', async ({
  page,
  api,
  game,
  folder,
}) => {
  const resource = join(folder, 'resources-0/hotdrop/extras/hotdrop_loadscreen');
  game.addResource(resource);
  await game.startResource('hotdrop_loadscreen');
  const early = await joinGame(game);
  await create(api, 'loadingScreen', 'default', {
    label: 'Main',
    subtitle: 'Welcome, {player}',
    showTitle: false,
    logoUrl: `${MEDIA}/never.png`,
    backgroundUrl: `${MEDIA}/missing.png`,
    videoUrl: `${MEDIA}/never.webm`,
    tips: [{ text: 'Drive on the right' }, { text: 'Lock your car' }],
    tipSeconds: 2,
    rules: [{ title: '<img src=x>' }],
    music: [{ url: `${MEDIA}/missing.ogg` }, { url: `${MEDIA}/quiet.wav`, title: 'Quiet' }],
  });
  // The others are never answered.
  await page.context().route(`${MEDIA}/*`, (route) => {
    const url = route.request().url();
    if (url.includes('missing')) return route.fulfill({ status: 404 });
    if (url.includes('quiet')) return route.fulfill({ body: silence(), contentType: 'audio/wav' });
    if (route.request().frame().parentFrame()) return route.abort();
  });

  await test.step('the editor', async () => {
    await page.goto('/loading-screens?key=default');
    await field(page, 'Heading').fill('Harbour City');
    await page.getByText('Rules and links').click();
    await button(page, 'Add link').click();
    await fill(field(page, 'Link 1'), { Button: 'Forum', Address: 'https://example.com/forum' });
    const preview = page.frameLocator('iframe');
    await expect(preview.getByRole('button', { name: 'Forum' })).toBeVisible();
    await expect(preview.getByRole('heading', { level: 1 })).toHaveText('Harbour City');
    await expect(preview.getByRole('progressbar')).not.toHaveAttribute('aria-valuenow', '0');
    await save(page, 'Save and publish');
    await expect.poll(async () => (await api.servers.list.query()).servers[0]?.state).toBe('live');
    await page.goto('about:blank');
  });

  const { loadingScreen } = await game.connectPlayer({
    name: '<b>Ada',
    identifiers: ['license:a'],
  });
  const { show, send, opened } = await gameBrowser(page, resource);
  const heading = page.getByRole('heading', { level: 1 });
  const bar = page.getByRole('progressbar');
  const volume = field(page, 'Volume');

  await test.step('the page is whole without its media', async () => {
    await show(loadingScreen);
    await expect(heading).toHaveText('Harbour City');
    await expect(heading).toBeVisible();
    await expect(page.getByText('Welcome, <b>Ada')).toBeVisible();
    await expect(field(page, 'Rules')).toContainText('<img src=x>');
    await expect(page.getByText('Quiet')).toBeVisible();
    await expect(page.getByText('Lock your car')).toBeVisible();
  });

  await test.step('by mouse', async () => {
    await button(page, 'Forum').click();
    await expect.poll(() => opened).toEqual(['openUrl https://example.com/forum']);
    // A browser may or may not have let the music start by itself.
    if (await button(page, 'Play the music').isVisible())
      await button(page, 'Play the music').click();
    await button(page, 'Pause the music').click();
    await volume.click();
    await expect(volume).toHaveValue('50');
  });

  await test.step('by keyboard, on the next visit', async () => {
    await show(loadingScreen);
    await page.keyboard.press('Tab');
    await expect(button(page, 'Play the music')).toBeFocused();
    for (const key of ['Space', 'Tab', 'ArrowRight', 'Tab', 'Enter'])
      await page.keyboard.press(key);
    await expect(button(page, 'Pause the music')).toBeVisible();
    await expect(volume).toHaveValue('51');
    await expect.poll(() => opened).toHaveLength(2);
  });

  await test.step("the game's progress, and the fade", async () => {
    const restart = loadingScreen.messages.findLastIndex((each) => Object(each).loadFraction === 0);
    await send(loadingScreen.messages.slice(0, restart + 1));
    await expect(bar).toHaveAttribute('aria-valuenow', '20');
    await game.until(() => !loadingScreen.isOpen, 'the screen to close');
    await send(loadingScreen.messages.slice(restart + 1));
    await expect(page.getByRole('contentinfo')).toContainText(/Loading complete\s+100%/);
    await expect(page.locator('body')).toHaveCSS('opacity', '0');
  });

  await test.step('without content, and with content that it cannot draw', async () => {
    await page.setViewportSize({ width: 1440, height: 1080 });
    await show(early.loadingScreen);
    // Three quarters of the size at 1920 × 1080.
    await expect(page.locator('html')).toHaveCSS('font-size', /^(12|11\.99)/);
    await expect(bar).toHaveAttribute('aria-valuenow', '0');
    await expect(page.getByRole('button')).toHaveCount(0);

    const links = [{ label: 'Plain', url: 'http://example.com' }];
    const handover = { hotdropContent: { screen: { rules: 7, links } } };
    await show({ url: loadingScreen.url, handover });
    await button(page, 'Plain').click();
    await send(loadingScreen.messages);
    await expect(bar).toHaveAttribute('aria-valuenow', '100');
    expect(opened).toHaveLength(2);
  });
});
