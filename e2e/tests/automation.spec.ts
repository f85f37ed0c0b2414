import { discordWebhooks } from '../../apps/web/test/automation/discord-server';
import { button, dialog, field, fill } from '../support/controls';
import { test as base, expect } from '../support/test';

const test = base.extend<{ discord: Awaited<ReturnType<typeof discordWebhooks>> }>({
  async discord({ dashboard }, provide) {
    const discord = await discordWebhooks();
    await dashboard.stop();
    await Object.assign(dashboard, { discordUrl: discord.url }).start();
    await provide(discord);
    discord.close();
  },
});

test('an owner connects a channel, hears of what a key publishes, and revokes the key', async ({
  page,
  discord,
}) => {
  const channel = discord.createWebhook();
  const row = (text: string) => page.getByRole('listitem').filter({ hasText: text });
  await page.goto('/automation');
  await button(page, 'New webhook').click();
  await fill(page, { Name: 'Staff log', 'Webhook URL': 'discord.com/channels/1/2' });
  await button(page, 'Add webhook').click();
  await expect(dialog(page)).toContainText('Paste the address as Discord copies it');
  await field(page, 'Webhook URL').fill(channel.url);
  await button(page, 'Add webhook').click();

  await button(page, 'New key').click();
  await field(page, 'Name').fill('Price bot');
  await field(page, 'Edit drafts').check();
  await field(page, 'Publish or roll back releases').check();
  await button(page, 'Create key').click();
  const secret = await page.getByRole('figure', { name: 'API key' }).locator('pre').innerText();
  await button(page, 'I have copied it').click();

  const publish = () =>
    page.request.put('/api/v1/documents/item/water', {
      headers: { authorization: `Bearer ${secret}` },
      data: { version: null, data: { label: 'Water' }, publish: true },
    });
  expect((await publish()).status()).toBe(200);
  await expect(row('hdk_')).toContainText('Last used just now');
  await expect(row('Release 1').getByText('Sent', { exact: true })).toBeVisible();
  expect(channel.embeds()).toMatchObject([{ description: expect.stringContaining('Price bot') }]);

  channel.delete();
  await button(page, 'Send a test').click();
  await button(page, 'Revoke Price bot').click();
  await button(page, 'Revoke key').click();
  await expect(row('hdk_')).toContainText('Revoked');
  expect((await publish()).status()).toBe(401);
  await expect(row('Quiet servers')).toContainText('Discord does not know this address');
});
