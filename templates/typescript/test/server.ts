import { config } from '../config/config';
import { hotdrop } from '../server/hotdrop';

// The sandbox's first player, whose inventory is empty and carries 50 kg.
const PLAYER = '1';
const CHARACTER = 'char1';
const INVENTORY = 'playerinventory-char1';

let onClientDone = () => {};
onNet('test:done', () => {
  if (String(source) === PLAYER) onClientDone();
});

function clientDone(): Promise<void> {
  return new Promise((resolve) => {
    onClientDone = resolve;
  });
}

/** Events arrive in order, so the resource has had the move's own by the time this resolves. */
function play(move: 'usePoint' | 'cheat'): Promise<void> {
  emitNet('test:play', PLAYER, move);
  return clientDone();
}

function moveTo({ x, y, z }: typeof config.location): Promise<void> {
  SetEntityCoords(GetPlayerPed(PLAYER), x, y, z, false, false, false, false);
  return new Promise((resolve) => setTimeout(resolve, 100));
}

function assert(condition: unknown, message: string): void {
  if (!condition) throw new Error(message);
}

function expectHeld(expected: number, rule: string): void {
  const held = hotdrop.ItemCount(INVENTORY, config.item.name);
  assert(held === expected, `${rule}: the player should hold ${expected}, but holds ${held}`);
  console.log(`ok: ${rule}`);
}

async function run(): Promise<void> {
  await clientDone();

  await moveTo({ ...config.location, x: config.location.x + config.reach + 1 });
  await play('cheat');
  expectHeld(0, 'nothing from a distance');

  await moveTo(config.location);
  SetPlayerRoutingBucket(PLAYER, config.routingBucket + 1);
  await play('cheat');
  expectHeld(0, 'nothing from another routing bucket');
  SetPlayerRoutingBucket(PLAYER, config.routingBucket);

  hotdrop.AddCustomItem({ name: 'test_anvil', weight: 50_000 });
  assert(hotdrop.AddItemToPlayer('test_anvil', PLAYER), 'the anvil should fit');
  await play('usePoint');
  expectHeld(0, 'nothing without room');
  hotdrop.RemoveItemFromPlayer('test_anvil', CHARACTER);

  await play('usePoint');
  expectHeld(config.count, 'rations at the point, even after a refusal');

  await play('cheat');
  expectHeld(config.count, 'no more during the cooldown');
  const resource = '__NAME__';
  const wait = globalThis.exports[resource].GetWaitSeconds(CHARACTER);
  assert(wait > 0, 'other resources should see the wait');

  console.log('All tests passed.');
  ExecuteCommand('quit');
}

run();
