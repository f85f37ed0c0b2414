import { button, field, fill, pick } from '../support/controls';
import {
  click,
  closeScreen,
  feed,
  interact,
  jumpTo,
  nui,
  openPlay,
  pockets,
  pointAt,
  position,
  prompt,
  runCommand,
  START,
  screen,
  setGroup,
  tile,
  trade,
  walkTo,
} from '../support/play';
import { type Api, create } from '../support/staff';
import { expect, test } from '../support/test';

const near = (east: number, north: number) => ({ x: START.x + east, y: START.y + north });
const say = (text: string) => [{ type: 'notify', text }];

async function createAll(api: Api, documents: Array<[kind: string, key: string, data: object]>) {
  for (const [kind, key, data] of documents) await create(api, kind, key, data);
}

test('a player trades, crafts and stores on the real screens', async ({ page, api }) => {
  const entries = [
    { item: 'scrap', price: 20, buyPrice: 5 },
    { item: 'blade', price: 1, conditions: [{ type: 'job', names: ['police'] }] },
  ];
  const interaction = { label: 'Browse', actions: [{ type: 'openShop', shop: 'yard' }] };
  const recipe = {
    label: 'Forge a blade',
    benches: ['anvil'],
    ingredients: [{ item: 'scrap', count: 2 }],
    outputs: [{ item: 'blade', count: 1 }],
    seconds: 1.5,
  };
  await createAll(api, [
    ['item', 'scrap', { label: 'Scrap', weight: 100, stack: true, description: '<b>Rusty</b>' }],
    ['item', 'blade', { label: 'Blade', weight: 300 }],
    ['shop', 'yard', { label: 'Scrapyard', entries }],
    ['recipe', 'blade', recipe],
    [
      'npc',
      'dealer',
      { label: 'Dealer', model: 'a_m_m_hillbilly_01', position: near(0, 5), interaction },
    ],
    [
      'point',
      'anvil',
      { label: 'Anvil', position: near(20, 0), use: { type: 'crafting', bench: 'anvil' } },
    ],
    [
      'point',
      'crate',
      { label: 'Crate', position: { ...near(900, 0), z: 250 }, use: { type: 'stash' } },
    ],
  ]);
  await page.goto('/play');
  await button(page, 'Start sandbox').click();

  await walkTo(page, near(0, 4));
  await interact(page, 'Browse');
  await expect(screen(page)).toContainText('<b>Rusty</b>');
  await trade(page, 'Buy', 'Scrap', 6);
  await trade(page, 'Sell', 'Scrap');
  await expect(screen(page)).toContainText('$885');
  await field(screen(page), 'Search').fill('bla');
  await expect(tile(screen(page), 'Scrap')).toBeHidden();
  await expect(screen(page)).toContainText('You cannot do that.');

  // The keys walk again once Escape has given the focus back.
  await closeScreen(page);
  await page.keyboard.down('s');
  await expect(prompt(page)).toBeHidden();
  await expect.poll(async () => (await position(page)).y).toBeLessThan(START.y + 3);
  await page.keyboard.up('s');

  await jumpTo(page, 'Anvil');
  await interact(page, 'Anvil');
  await tile(screen(page), 'Craft').click();
  await expect(nui(page).getByRole('progressbar', { name: 'Forge a blade' })).toBeVisible();
  await expect(pockets(page)).toContainText('Blade');
  await closeScreen(page);

  await jumpTo(page, 'Crate');
  await interact(page, 'Crate');
  const side = (name: string) => screen(page).getByRole('region', { name, exact: true });
  await button(side('Pockets'), '3x Scrap').click({ modifiers: ['Control'] });
  await expect(pockets(page)).not.toContainText('Scrap');
  await button(side('Crate'), 'Take all').click();
  await expect(pockets(page)).toContainText('Scrap×3');
});

test('a draft can be targeted, a gang managed and an item used @detail', async ({ page, api }) => {
  const ranks = [
    { grade: 0, name: 'Recruit' },
    { grade: 1, name: 'Boss', permissions: { manage_locations: true, manage_ranks: true } },
  ];
  const actions = [{ type: 'status', status: 'stress', amount: 37 }];
  await createAll(api, [
    ['item', 'coffee', { label: 'Coffee', onUse: { actions } }],
    ['gangRanks', 'default', { label: 'Ranks', ranks }],
    ['gangLocationType', 'den', { label: 'Den' }],
  ]);
  await api.servers.addSandbox.mutate();
  await openPlay(page);

  const submenu = [{ label: 'The weather', actions: say('Sunny all week.') }];
  const guide = {
    label: 'Guide',
    model: 'a_m_m_hillbilly_01',
    position: near(1.5, 0),
    options: [{ label: 'Ask about', icon: 'fas fa-comments', submenu }],
  };
  await create(api, 'npc', 'guide', guide, { publish: false });
  const option = (name: string) => nui(page).getByRole('menuitem', { name });
  await expect(async () => {
    await page.keyboard.up('Alt');
    await pointAt(page, guide.position);
    await page.keyboard.down('Alt');
    await expect(option('Ask about')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await click(page);
  await option('Ask about').click();
  await page.keyboard.up('Alt');
  await expect(option('The weather')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(feed(page)).toContainText('Sunny all week.');

  await setGroup(page, 'gang', 'ballas', 1);
  await runCommand(page, '/gangpanel');
  await button(screen(page), 'Place here').click();
  const flag = screen(page).getByRole('group', { name: 'Recruit' }).getByRole('switch').first();
  await flag.click();
  await expect(flag).toBeChecked();
  await button(screen(page), 'Remove').click();
  await button(screen(page), 'Really remove').click();
  await expect(screen(page)).toContainText('no locations yet');

  // A screen that cannot be drawn closes, rather than keep the focus unseen.
  const broken = { type: 'layer', layer: 'screen', view: { id: 0, view: { type: 'shop' } } };
  await screen(page).evaluate((_, message) => window.postMessage(message), broken);
  await expect(page.getByTitle('In-game screens')).toHaveCSS('pointer-events', 'none');

  await button(page, 'Add an item').click();
  await pick(page, field(page, 'Item'), 'Coffee');
  await fill(page, { Count: '1' });
  await button(page, 'Add').click();
  await button(pockets(page), 'Use').click();
  await expect(page.getByRole('region', { name: 'Your player' })).toContainText(/Stress37.*ballas/);
});
