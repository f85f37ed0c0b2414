import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { liveSetup } from './support/game';
import { at, playerSetup } from './world/client-scripts';

const STOCK = { force: expect.closeTo(0.2), topSpeed: 140, gears: 5 };

const KESTREL = {
  label: 'Kestrel',
  dlc: 'birds',
  properties: {
    fInitialDriveMaxFlatVel: 180,
    nInitialDriveGears: 6,
    fSteeringLock: 40,
    fBrakeForce: { '@value': '1*2' },
    strHandlingFlags: '80000002',
    vecInertiaMultiplier: { x: 1, y: 1.5, z: 2 },
  },
  subHandling: { CCarHandlingData: { fCamberFront: -0.25, strAdvancedFlags: '400' } },
};

test('handling reaches a vehicle on the road, and goes again without a trace', async () => {
  const { dashboard, server, game, player, startScript } = await playerSetup({
    handlingNames: { kestrel2: 'KESTREL', kestrel: 'other' },
  });
  const { run } = await startScript('garage');
  const float = (car, name, section = 'CHandlingData') =>
    run(`return GetVehicleHandlingFloat(${car}, '${section}', '${name}')`);
  const flags = (car) =>
    run(`return GetVehicleHandlingInt(${car}, 'CHandlingData', 'strHandlingFlags')`);
  const reaches = (car, topSpeed) =>
    game.until(() => player.transmissionOf(car).topSpeed === topSpeed, `${topSpeed} km/h`);

  function drive(model) {
    const car = player.addMapEntity({ model, kind: 'vehicle', position: at(0, 0) });
    run(`SetPedIntoVehicle(PlayerPedId(), ${car}, -1)`);
    return car;
  }

  const first = drive('kestrel2');
  run(`ModifyVehicleTopSpeed(${first}, 15.0)`);
  const { release } = await dashboard.publish('handling', 'Kestrel', KESTREL);
  await reaches(first, 180);
  expect(player.transmissionOf(first).gears).toBe(6);
  expect(flags(first) >>> 0).toBe(0x80000002);
  expect(float(first, 'fCamberFront', 'CCarHandlingData')).toBe(-0.25);
  expect(float(first, 'fBrakeForce')).toBe(0.5);
  expect(run(`return GetVehicleTopSpeedModifier(${first})`)).toBe(15);

  // Entered later. Another script then tunes it, and the next release leaves that alone.
  const second = drive('kestrel2');
  await reaches(second, 180);
  run(`SetVehicleHandlingFloat(${second}, 'CHandlingData', 'fSteeringLock', 55.0)`);
  const properties = { ...KESTREL.properties, fInitialDriveMaxFlatVel: 220, fOilVolume: 9 };
  await dashboard.publish('handling', 'Kestrel', { ...KESTREL, properties });
  await reaches(second, 220);
  expect(player.transmissionOf(first).topSpeed).toBe(220);
  expect([float(second, 'fSteeringLock'), float(second, 'fOilVolume')]).toEqual([55, 9]);

  await dashboard.api.releases.rollBack.mutate({ from: release + 1, to: release });
  await reaches(second, 180);
  expect(float(second, 'fOilVolume')).toBe(5);

  await game.stopResource('hotdrop');
  await reaches(second, 140);
  expect(player.transmissionOf(first)).toEqual(STOCK);
  await game.startResource('hotdrop');
  await reaches(second, 180);

  // The model's own name does not count.
  const namesake = drive('kestrel');
  await sleep(300);
  expect(player.transmissionOf(namesake)).toEqual(STOCK);

  await server.live();
  await dashboard.remove('handling', 'Kestrel');
  await reaches(second, 140);
  expect([flags(second), float(second, 'fSteeringLock')]).toEqual([0, 35]);
  expect(float(second, 'fCamberFront', 'CCarHandlingData')).toBe(0);

  // Without documents, nothing looks at the vehicle any more.
  const reads = vi.spyOn(player.game, 'handlingOf');
  await sleep(300);
  expect(reads).not.toHaveBeenCalled();
});

test('Lua scripts look handling up', async () => {
  const { dashboard, server } = await liveSetup();
  await dashboard.publish('handling', 'Kestrel', KESTREL);
  await expect.poll(() => server.call('doesVehicleExist', 'KESTREL')).toBe(true);
  await server.runLua(
    'bot',
    `local h = exports.hotdrop
    exports('ask', function()
      return {
        dlc = h:getDlcNameForVehicle('kestrel'),
        inertia = h:getHandlingForVehicle('kestrel').vecInertiaMultiplier.y,
        simple = h:getSimpleHandlingForVehicle('kestrel'),
        camber = h:getPropertyForVehicle('kestrel', 'fCamberFront'),
        cornering = h:findPropertiesForVehicle('kestrel', 'Cornering'),
        byName = h:findPropertiesForVehicle('kestrel', 'drivegears'),
        category = h:getCategoryOfProperty('fMass'),
        fuel = h:getKeywords().fuel,
        isFlags = h:isPropertyConvertableToFlagNames('strAdvancedFlags'),
        names = h:convertFlagsPropertyToFlagNames('400', 'strAdvancedFlags'),
        exists = h:doesVehicleExist('ghost'),
        ghost = h:getHandlingForVehicle('ghost'),
        inexact = h:getPropertyForVehicle('kestrel', 'fcamberfront'),
        notHex = h:convertFlagsPropertyToFlagNames('xyz', 'strModelFlags'),
      }
    end)`,
  );
  expect(server.game.callExport('bot', 'ask')).toEqual({
    dlc: 'birds',
    inertia: 1.5,
    simple: {
      fInitialDriveMaxFlatVel: 180,
      nInitialDriveGears: 6,
      fSteeringLock: 40,
      fBrakeForce: { '@value': '1*2' },
      strHandlingFlags: '80000002',
      strAdvancedFlags: '400',
    },
    camber: { fCamberFront: -0.25 },
    cornering: { fSteeringLock: 40 },
    byName: { nInitialDriveGears: 6 },
    category: 'Body',
    fuel: ['fPetrolTankVolume'],
    isFlags: true,
    names: ['CF_GEARBOX_MANUAL'],
    exists: false,
  });
  expect(server.consoleText()).toContain('No handling is published for "ghost"');
});
