import { setTimeout as sleep } from 'node:timers/promises';
import { joaat } from '@hotdrop/sim';
import { expect, test } from 'vitest';
import { fed } from '../support/feed';
import { SQUARE } from '../support/game';
import { expectLines } from './script-support';
import { east, FLOOR, hearing, worldSetup, xyz } from './world-support';

const BAG = joaat('prop_paper_bag_small');
const TORCH = joaat('prop_cs_police_torch');
const POSITION_SWEEP_MS = 500;
const GONE = 'That is no longer there.';
const TOO_FAR = 'You are too far away.';

const LISTENER = `
  watch('Inventory:ListPlacedItems')
  RegisterNetEvent('Inventory:UpdatePlacedItemData', function(at, model, id) note('put', type(at), model, id) end)
  RegisterNetEvent('Inventory:RemoveItemAtCoords', function(at, model) note('removed', at.z, model) end)`;

const models = ({ client }) => client.objects.map(({ model }) => model);
const toldOf = ({ client }) => fed(client, 'ground').flatMap(({ put }) => put);

function inSight({ client }) {
  const ids = new Set();
  for (const { put, removed } of fed(client, 'ground')) {
    for (const id of removed) ids.delete(id);
    for (const { id } of put) ids.add(id);
  }
  return ids;
}

test('a dropped item shows to those near it, and exactly one of two gets it', async () => {
  const { server, town, join, settle } = await worldSetup({ client: LISTENER });
  const [ada, bob, far, apart] = await Promise.all([
    join('ada'),
    join('bob'),
    join('far', { position: east(300) }),
    join('apart'),
  ]);
  town.run(`SetPlayerRoutingBucket(${apart.id}, 7)`);
  const heard = hearing(town.on(bob.client));
  const water = town.run("give('ada', 'water', 5)");
  const torch = town.run("give('ada', 'torch')");
  await Promise.all([ada, bob, apart].map((player) => player.look()));
  await expect.poll(() => fed(apart.client, 'own').at(-1).bucket).toBe(7);

  const drop = { type: 'drop', inventoryId: ada.pockets, stackId: water };
  expect(await bob.screen.ask(drop)).toBe(GONE);
  expect(await ada.screen.ask({ ...drop, count: 6 })).toBe(GONE);
  expect(await ada.screen.ask({ ...drop, count: 2 })).toBeNull();
  expect(ada.nearby()).toMatchObject([{ access: 'take' }]);
  await expect.poll(bob.nearby).toEqual(ada.nearby());
  await expect.poll(() => models(bob)).toEqual([BAG]);
  expect(bob.client.objects).toMatchObject([
    { networked: false, frozen: true, collides: false, position: { z: FLOOR } },
  ]);
  const [{ id: pile, itemId }] = toldOf(bob);
  expect(heard('put')).toEqual([['vector4', 'prop_paper_bag_small', itemId]]);
  expect(await ada.move(ada.pockets, torch, pile)).toBe('That cannot go there.');

  // Far away, or in another bucket, there is nothing to see and nothing to take.
  const { frameCallbacks } = far.client.work;
  for (const outsider of [far, apart]) {
    expect(await outsider.told('Inventory:GroundPickup', itemId)).toBe(TOO_FAR);
    expect(await outsider.told('Inventory:GroundAccess', itemId)).toBe(TOO_FAR);
    expect(await outsider.move(pile, itemId, outsider.pockets)).toBe(GONE);
    outsider.client.emitNet('Inventory:RequestPlacedItemsAtCoordinates', 195, -934, 30, 1e9);
    await settle();
    expect(town.on(outsider.client).notes()).toEqual([['Inventory:ListPlacedItems', '[]']]);
    expect(toldOf(outsider)).toEqual([]);
  }
  expect(far.client.work.frameCallbacks).toBe(frameCallbacks);

  // Each names the other's pockets, which changes nothing.
  ada.client.emitNet('Inventory:GroundPickup', itemId, bob.pockets);
  bob.client.emitNet('Inventory:GroundPickup', itemId, ada.pockets);
  await expect.poll(bob.notices).toEqual([GONE]);
  expect([ada.holds('water'), bob.holds('water')]).toEqual([5, 0]);
  await expect.poll(() => models(bob)).toEqual([]);
  expect(heard('removed')).toEqual([[FLOOR, 'prop_paper_bag_small']]);
  expect(town.run(`inv:DoesInventoryExist('${pile}')`)).toBe(false);

  // A script's drop, at a place of its choice, and the prompt
  expect(await ada.told('Inventory:DropItem', torch, east(30), ada.pockets)).toBe(TOO_FAR);
  expect(await ada.told('Inventory:DropItem', torch, 'here', ada.pockets)).toBe(
    'That did not work.',
  );
  town
    .on(ada.client)
    .run(
      `TriggerServerEvent('Inventory:DropItem', '${torch}', vector4(${xyz(1)}, 90.0), '${ada.pockets}', '', 'bob', true)`,
    );
  await expect.poll(() => bob.client.objects).toMatchObject([{ model: TORCH, heading: 90 }]);

  town.on(bob.client).run("TriggerEvent('Inventory:RemovePlacedItemData')");
  await expect.poll(() => models(bob)).toEqual([]);
  town.on(bob.client).run("TriggerEvent('Inventory:PlacedItemUpdate')");
  await expect.poll(() => models(bob)).toEqual([TORCH]);
  expect(JSON.parse(heard('Inventory:ListPlacedItems')[0])).toMatchObject([
    { itemId: torch, name: 'torch', count: 1, x: SQUARE.x + 1 },
  ]);

  bob.screen.send({ type: 'close' });
  await expect.poll(() => bob.client.nuiFocus).toBeUndefined();
  await settle();
  bob.client.pressKey('E');
  await expect.poll(() => bob.holds('torch')).toBe(1);

  // A prop that the game lacks is a bag. Walking away, and stopping the resource, leave none.
  town.run(`inv:CreateWorldItem('relic', ${xyz()})`);
  await expect.poll(() => [models(ada), models(bob)]).toEqual([[BAG], [BAG]]);
  ada.client.moveTo(east(300));
  await expect.poll(() => fed(ada.client, 'ground').at(-1).removed).toHaveLength(1);

  // Of very many, a client gets the nearest, and then the next ones.
  town.run(`for i = 1, 250 do inv:CreateWorldItem('water', ${xyz(20)}) end`);
  await expect.poll(() => models(bob)).toHaveLength(64);
  town.run(`inv:CreateWorldItem('torch', ${xyz(2)})`);
  await expect.poll(() => models(bob)).toContain(TORCH);
  expect(inSight(bob).size).toBe(100);
  town.run(`TriggerEvent('Inventory:ClearRadiusOfItems', ${xyz(20)}, 1.0)`);
  await expect.poll(() => models(bob).sort()).toEqual([BAG, TORCH].sort());
  await server.game.stopResource('hotdrop');
  await settle();
  expect([models(ada), models(bob), bob.client.heldModels]).toEqual([[], [], []]);
});

test('scripts put items on the ground, find them and remove them', async () => {
  const { server, town, join } = await worldSetup({ config: 'set hotdrop_ground_player_limit 3' });
  const ada = await join('ada');
  const is = (item, metres, radius = 1) =>
    `inv:IsItemInRadius(${xyz(metres)}, ${radius}, '${item}')`;

  expectLines(town, [
    [`a = inv:CreateWorldItem('water', ${xyz(100)}, 45.0, 25, true)`],
    ['type(inv:GetWorldItemCoords(a))', 'vector4'],
    [`inv:GetWorldItemCoords(a) == vector4(${xyz(100)}, 45.0)`, true],
    [is('water', 104, 5), true],
    [is('water', 106, 5), false],
    [is('torch', 100), false],
    [`inv:IsItemInRadius(${xyz(100)}, 1, 'water', 3)`, false],
    ['inv:RemoveWorldItem(a)', true],
    ['inv:InventoryRemoveWorldItem(a)', false],
    ['inv:GetWorldItemCoords(a)', null],
    [`inv:RemoveWorldItemByType(${xyz(100)}, 'torch')`, false],
    [`inv:InventoryRemoveWorldItemByType(${xyz(100)}, 'water')`, true],
    [is('water', 100), false],
    [`inv:InventoryCreateWorldItem('torch', ${xyz(100)}, 0.0, 1, false)`, expect.any(String)],
    [`inv:RemoveWorldItemByProp(${xyz(103)}, 'prop_cs_police_torch')`, false],
    [`inv:InventoryRemoveWorldItemByProp(${xyz(100)}, 'PROP_cs_police_torch')`, true],
    [`inv:CreateWorldItem('torch', ${xyz(100)}) inv:CreateWorldItem('water', ${xyz(120)})`],
    [`TriggerEvent('Inventory:ClearRadiusOfItems', ${xyz(100)}, 10.0)`],
    [`{ ${is('torch', 100)}, ${is('water', 120)} }`, [false, true]],
    ...[0, -1, 1.5, 201, "'many'"].map((count) => [
      `inv:CreateWorldItem('water', ${xyz(50)}, 0.0, ${count})`,
      null,
    ]),
    [`inv:CreateWorldItem('yacht', ${xyz(50)})`, null],
    ["inv:CreateWorldItem('water', 1e30, 0, 0)", null],
    [`inv:CreateSlotDrop('NoLayout', ${xyz()}, 'bag')`, null],
    [is('water', 50), false],
  ]);
  ada.client.emitNet('Inventory:ClearRadiusOfItems', SQUARE.x, SQUARE.y, SQUARE.z, 1000);

  // A slot drop can be filled and emptied, and then it goes.
  const drop = town.run(`inv:CreateSlotDrop('Player', ${xyz()}, 'torch')`);
  const held = town.run(`inv:SlotInventoryAddItemToSlot('relic', '${drop}', 'hand')`);
  await expect.poll(() => models(ada)).toEqual([TORCH]);
  ada.client.emitNet('Inventory:GroundAccess', drop);
  await ada.sees(drop);
  expect(await ada.move(drop, held, ada.pockets)).toBeNull();
  expect(town.run(`inv:DoesSlotInventoryExist('${drop}')`)).toBe(false);
  expect(town.run(is('water', 120))).toBe(true);

  // What does not fit lands at the player's feet, whole, or not at all.
  town.run("give('ada', 'water', 95)");
  expectLines(town, [
    ["inv:AddItemToPlayer('water', nil, 'ada', 15, nil, true)", null],
    ["give('ada', 'water', 31)", null],
    [is('water', 0), false],
    ["inv:GetWorldItemCoords(give('ada', 'water', 25)).z", FLOOR],
  ]);
  await expect.poll(ada.notices).toEqual(['You cannot carry 25x Water. It is at your feet.']);
  expect(ada.holds('water')).toBe(95);
  await expect.poll(() => ada.nearby().length).toBe(3);
  const stacks = ada.nearby().flatMap(({ inventoryId }) => ada.screen.seen(inventoryId).stacks);
  expect(stacks.map(({ count }) => count).sort()).toEqual([10, 10, 5]);
  const ten = stacks.find(({ count }) => count === 10);
  expect(await ada.told('Inventory:GroundPickup', ten.id)).toBe('That is too heavy.');

  // At a limit, a drop is refused and nothing is lost.
  const dropRelic = () => ada.screen.ask({ type: 'drop', inventoryId: ada.pockets, stackId: held });
  expect(await dropRelic()).toMatch(/You have dropped too much/);
  server.game.executeCommand('set hotdrop_ground_player_limit 9');
  server.game.executeCommand('set hotdrop_ground_limit 4');
  expect(await dropRelic()).toMatch(/too much on the ground/);
  expect(town.run(`inv:CreateWorldItem('water', ${xyz()})`)).toBeNull();
  expect(ada.holds('relic')).toBe(1);

  // A hook has its say in a pickup too.
  town.run("exports.hotdrop:registerHook('moveItem', function() return false end)");
  town.run("inv:RemoveItemFromPlayer('water', 'ada', 95)");
  expect(await ada.told('Inventory:GroundPickup', ten.id)).toBe('You cannot do that.');
});

test('what is dropped just as a client gets ready leaves its sight when it goes', async () => {
  const { server, town, settle } = await worldSetup();
  const client = await server.joinKnown('ada', { runScripts: false });
  await sleep(POSITION_SWEEP_MS + 100);

  client.emitNet('hotdrop:ready');
  const torch = town.run(`inv:CreateWorldItem('torch', ${xyz()})`);
  await expect.poll(() => inSight({ client }).size).toBe(1);
  expect(town.run(`inv:RemoveWorldItem('${torch}')`)).toBe(true);
  await settle();
  await expect.poll(() => inSight({ client }).size).toBe(0);
});

test('the ground outlasts a crash, and what expires is in the ledger with its contents', async () => {
  const { dashboard, server, town, join, settle } = await worldSetup();
  let ada = await join('ada');
  const satchel = town.run("give('ada', 'satchel')");
  town.run(`inv:AddItemStack('water', 'item-${satchel}', 3)`);
  const drop = { type: 'drop', inventoryId: ada.pockets, stackId: satchel };
  expect(await ada.screen.ask(drop)).toBeNull();
  await settle();
  await server.game.crash();

  await server.boot();
  ada = await join('ada');
  await expect.poll(() => models(ada)).toEqual([BAG]);
  const [{ id: pile }] = toldOf(ada);
  ada.client.emitNet('Inventory:GroundAccess', satchel);
  await ada.sees(`item-${satchel}`);
  expect(ada.screen.seen(`item-${satchel}`).stacks).toMatchObject([{ item: 'water', count: 3 }]);

  server.game.executeCommand('set hotdrop_ground_minutes 0.001');
  await ada.loses(`item-${satchel}`);
  await expect.poll(() => models(ada)).toEqual([]);
  expect(server.call('DoesInventoryExist', `item-${satchel}`)).toBe(false);
  const page = { offset: 0, limit: 10 };
  const ledger = async () => (await dashboard.app().db.ledger.of(server.id, pile, page)).rows;
  await expect
    .poll(async () => (await ledger()).filter(({ delta }) => delta < 0))
    .toMatchObject([
      { item: 'water', delta: -3, cause: 'expired' },
      { item: 'satchel', delta: -1, cause: 'expired' },
    ]);
});
