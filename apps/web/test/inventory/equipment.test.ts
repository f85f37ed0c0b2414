import { joaat } from '@hotdrop/sim';
import { expect, test } from 'vitest';
import { SQUARE } from '../support/game';
import { equipmentSetup, POCKETS, WORN } from './equipment-support';

const EVENTS = {
  ...{ equipServer: 'kit:on', unequipServer: 'kit:off' },
  ...{ equipClient: 'kit:shown', unequipClient: 'kit:hidden' },
};
const CAMERA = {
  label: 'Camera',
  categories: ['bag'],
  events: EVENTS,
  prop: {
    ...{ model: 'prop_camera', holdingAnimation: 'amb@photo@base', fakeWeapon: 'WEAPON_PISTOL' },
    nonHandAttachments: { bag: [24818, 0, 0.1, 0, 0, 0, 0] },
  },
};
const models = (client) => client.objects.map(({ model }) => model);

test('a prop is seen once by everyone near, and its events are raised once for each change', async () => {
  const { dashboard, server, lua, game, ada, player, join, wear, strip, order, hears, settle } =
    await equipmentSetup(
      { camera: CAMERA },
      {
        server: ['kit:on', 'kit:off'],
        client: ['kit:shown', 'kit:hidden'].concat(
          ['HoldItem', 'RemoveHeldItem', 'RemoveAttachedItem', 'SetEquippedItem'].map(
            (name) => `Inventory:${name}`,
          ),
        ),
      },
    );
  const bob = (await join('bob')).client;
  const bothSee = (...names) =>
    expect.poll(() => [player, bob].map(models)).toEqual([names.map(joaat), names.map(joaat)]);
  const held = (model) => [
    ...['Inventory:HoldItem', 'camera', model, 'amb@photo@base'],
    ...[57005, 0, 0, 0, 0, 0, 0, 'WEAPON_PISTOL'],
  ];

  const id = wear('camera', 'hand');
  await hears(held('prop_camera'), ['Inventory:SetEquippedItem', 'camera'], ['kit:shown', id]);
  expect(lua.notes()).toEqual([['kit:on', ada.id, id, WORN, 'hand']]);
  await bothSee('prop_camera');
  await expect.poll(() => player.animation).toEqual({ dictionary: 'amb@photo', name: 'base' });
  expect(game.run('exports.inventory:GetEquippedItem()')).toBe('camera');
  expect([player.weapon.hash, player.combat.isWeaponVisible]).toEqual([
    joaat('weapon_pistol'),
    false,
  ]);
  expect(bob.objects[0].attachedTo).not.toBe(bob.ped.handle);

  await server.game.stopResource('hotdrop');
  await bothSee();
  expect([player.animation, player.weapon, player.heldModels]).toEqual([undefined, undefined, []]);
  await server.game.startResource('hotdrop');
  await bothSee('prop_camera');
  await hears(held('prop_camera'), ['Inventory:SetEquippedItem', 'camera']);
  await dashboard.publish('item', 'camera', { ...CAMERA, prop: { ...CAMERA.prop, model: 'lens' } });
  await bothSee('lens');
  await hears(['Inventory:RemoveHeldItem'], held('lens'));

  await ada.screen.ask({ type: 'equip', inventoryId: WORN, stackId: id });
  await hears(['kit:hidden', id], ['Inventory:RemoveHeldItem'], ['Inventory:SetEquippedItem']);
  await ada.screen.ask({ type: 'equip', inventoryId: POCKETS, stackId: id });
  await hears(['kit:shown', id]);
  await bothSee('lens');
  bob.moveTo({ ...SQUARE, x: 2000 });
  await expect.poll(() => models(bob)).toEqual([]);
  strip('bag');
  await hears(['kit:hidden', id], ['Inventory:RemoveAttachedItem', 24818]);
  expect(lua.notes()).toEqual([
    ['kit:off', ada.id, id, WORN, 'hand'],
    ['kit:on', ada.id, id, WORN, 'bag'],
    ['kit:off', ada.id, id, WORN, 'bag'],
  ]);

  order('Inventory:HoldItem', "'mug'", "'prop_mug'", "''", 18905);
  order('Inventory:SetEquippedItem', "'mug'");
  await expect.poll(() => models(player)).toEqual([joaat('prop_mug')]);
  expect(player.callExport('hotdrop', 'GetEquippedItem')).toBe('mug');
  order('Inventory:RemoveAttachedItem', 18905);
  await expect.poll(() => models(player)).toEqual([]);

  game.run('GiveWeaponToPed(PlayerPedId(), `WEAPON_PISTOL`, 12, false, true)');
  wear('camera', 'hand');
  await expect.poll(() => player.combat.isWeaponVisible).toBe(false);
  strip('hand');
  await expect.poll(() => player.combat.isWeaponVisible).toBe(true);
  expect(player.weapon).toMatchObject({ hash: joaat('weapon_pistol'), ammo: 12 });
  await settle();
  lua.notes();

  const next = wear('camera', 'hand');
  player.disconnect();
  await settle();
  const { id: source } = await join('ada');
  await settle();
  expect(lua.notes()).toEqual([
    ['kit:on', ada.id, next, WORN, 'hand'],
    ['kit:off', ada.id, next, WORN, 'hand'],
    ['kit:on', source, next, WORN, 'hand'],
  ]);
});

test('clothes cover what was worn, a parachute opens once, and a missing model blocks nothing', async () => {
  const clothing = (categories, metadata, more = {}) => ({
    label: 'It',
    categories,
    metadata,
    ...more,
  });
  const { server, lua, game, player, wear, strip, order, hears } = await equipmentSetup(
    {
      jacket: clothing(['jacket'], { component: 11, drawable: 24, texture: 2, torso: 1 }),
      shirt: clothing(
        ['shirt'],
        { component: 11, drawable: 9 },
        { events: { equipServer: 'dress' } },
      ),
      cap: clothing(
        ['hat'],
        { prop: 0, drawable: 5 },
        { prop: { model: 'nothing', attach: true } },
      ),
      chute: clothing(['parachute'], { tint: 4 }),
    },
    {
      client: ['LoadComponent', 'LoadProp', 'FixTorso', 'UpdateDisplayPed']
        .map((name) => `Clothing:${name}`)
        .concat('Inventory:GiveParachute', 'Inventory:RemoveParachute'),
      invalidModels: ['nothing'],
    },
  );
  const top = () => player.ped.looks.components[11]?.slice(0, 2);
  const wears = (...look) => expect.poll(top).toEqual(look);
  const { handle } = player.ped;

  game.run('SetPedComponentVariation(PlayerPedId(), 11, 3, 1, 0)');
  wear('jacket', 'torso');
  await hears(
    ['Clothing:LoadComponent', 11, 24, 2, null, handle],
    ['Clothing:FixTorso', 1],
    ['Clothing:UpdateDisplayPed'],
  );
  expect(top()).toEqual([24, 2]);
  // As a skin script does on a respawn.
  game.run('SetPedComponentVariation(PlayerPedId(), 11, 7, 0, 0)');
  await wears(24, 2);
  strip('torso');
  await wears(7, 0);

  // A script that dresses the player itself gets there first.
  lua.run(
    "AddEventHandler('dress', function(id) TriggerClientEvent('Clothing:LoadComponent', id, 11, 9, 0) end)",
  );
  wear('shirt', 'torso');
  wear('cap', 'hat');
  await expect.poll(() => [top(), player.ped.looks.props]).toEqual([[9, 0], { 0: [5, 0] }]);
  await expect.poll(server.consoleText).toContain('"nothing" is not a model in this game');
  strip('torso');
  strip('hat');
  await expect.poll(() => [top(), player.ped.looks.props]).toEqual([[7, 0], {}]);
  order('Clothing:LoadProp', 1, 6, 2);
  order('Clothing:FixTorso', 15);
  await expect.poll(() => player.ped.looks.components[3]?.[0]).toBe(15);
  expect(player.ped.looks.props).toEqual({ 1: [6, 2] });
  order('Clothing:ClearProps');
  await expect.poll(() => player.ped.looks.props).toEqual({});

  game.notes();
  wear('chute', 'parachute');
  await hears(['Inventory:GiveParachute', true, 4]);
  expect([player.combat.parachuteTint, player.combat.openParachute()]).toEqual([4, true]);
  await hears(['Inventory:RemoveParachute']);
  expect(lua.run('inv:IsSlotInventoryEmpty(worn)')).toBe(true);
  expect(player.ped.weapons).toEqual([joaat('gadget_parachute')]);
  player.combat.land();
  order('Inventory:GiveParachute', true, 2);
  await expect.poll(() => player.combat.parachuteTint).toBe(2);
  order('Inventory:RemoveParachute');
  await expect.poll(() => player.ped.weapons).toEqual([]);
});
