import { expect, it } from 'vitest';
import { connect, serverWith } from './harness';

it("keeps each vehicle's handling, and applies its engine values only on request", async () => {
  const server = await serverWith({
    tuner: { 'client.js': `exports('run', (code) => eval(code))` },
  });
  const player = await connect(server);
  const run = (code: string) => player.callExport('tuner', 'run', code);
  const park = () =>
    player.addMapEntity({ model: 'blista', kind: 'vehicle', position: { x: 0, y: 0, z: 0 } });
  const [car, other] = [park(), park()];
  const speed = `'CHandlingData', 'fInitialDriveMaxFlatVel'`;

  run(`SetVehicleHandlingFloat(${car}, ${speed}, 200)`);
  expect(run(`[${car}, ${other}].map((it) => GetVehicleHandlingFloat(it, ${speed}))`)).toEqual([
    200, 140,
  ]);
  expect(player.transmissionOf(car)?.topSpeed).toBe(140);
  run(`ModifyVehicleTopSpeed(${car}, 0)`);
  expect(player.transmissionOf(car)?.topSpeed).toBe(200);
  expect(() => run(`SetVehicleHandlingInt(${car}, ${speed}, 200)`)).toThrow();
});
