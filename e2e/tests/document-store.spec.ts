import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { button, dialog, field, fill } from '../support/controls';
import { expect, test } from '../support/test';

const HARBOUR = `
local Game = exports.hotdrop:GetDatabase().Game
local boats = {}
for hull = 1, 30 do
  boats[hull] = { _id = 'boat' .. hull, hull = hull, name = '<b>Gull</b>', moored = hull > 10 }
end
Game:insert({ collection = 'boats', documents = boats })
Game:createIndex({ collection = 'boats', keys = { hull = 1 }, options = { unique = true } })
`;

test("staff page through, query and open a script's documents @detail", async ({
  page,
  game,
  folder,
}) => {
  await page.goto('/document-store');
  await expect(page.getByText('No collections yet')).toBeVisible();

  const resource = join(folder, 'harbour');
  const manifest = "fx_version 'cerulean'\ngame 'gta5'\nserver_script 'server.lua'";
  await mkdir(resource);
  await writeFile(join(resource, 'fxmanifest.lua'), manifest);
  await writeFile(join(resource, 'server.lua'), HARBOUR);
  game.addResource(resource);
  await game.startResource('harbour');
  await button(page, 'Refresh').click();
  await page.getByRole('link', { name: /^boats 30 documents .* 2 indexes/ }).click();

  const results = page.getByRole('list', { name: 'Results' }).getByRole('button');
  await expect(page.getByRole('listitem').filter({ hasText: /^hullUnique/ })).toBeVisible();
  await expect(results).toHaveCount(25);
  await button(page, 'Next page').click();
  await expect(results).toHaveCount(5);

  await field(page, 'Query').fill('{ hull: 1 }');
  await button(page, 'Run').click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('The query is not JSON');

  await fill(page, {
    Query: '{ "hull": { "$lt": 3 } }',
    Sort: '{ "hull": -1 }',
    Projection: '{ "name": 1 }',
  });
  await page.keyboard.press('Control+Enter');
  await expect(results).toHaveText(['boat2name: "<b>Gull</b>"', 'boat1name: "<b>Gull</b>"']);
  await expect(page.getByText('Found through the index hull_1.')).toBeVisible();
  await results.first().click();
  await expect(page).toHaveURL(/document=boat2/);
  await page.reload();
  await expect(dialog(page)).toContainText('"name": "<b>Gull</b>"');
  await button(dialog(page), 'Close').click();

  await page.getByRole('tab', { name: 'Pipeline' }).click();
  await field(page, 'Stages').fill('[{ "$match": { "moored": true } }, { "$count": "boats" }]');
  await button(page, 'Run').click();
  await expect(results).toHaveText(['Result 1boats: 20']);
  await page.goBack();
  await expect(field(page, 'Sort')).toHaveValue('{ "hull": -1 }');

  await game.stopResource('hotdrop');
  await expect(page.getByText('Main is offline')).toBeVisible();
});
