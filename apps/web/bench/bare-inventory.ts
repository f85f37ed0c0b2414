import type { Inventory } from '@hotdrop/core/inventory';
import { io } from 'socket.io-client';

type Request = { inventoryId?: string; stackId?: string; to?: { x: number; y: number } };

declare const source: number;
declare function onNet(name: string, handler: (request: Request) => void): void;
declare function emitNet(name: string, player: number, text: string): void;
declare function setTick(work: () => void): void;
declare function GetConvar(name: string, fallback: string): string;
declare function GetResourceKvpString(key: string): string;
declare function SetResourceKvpNoSync(key: string, value: string): void;
declare function FlushResourceKvp(): void;

// The least that a resource can do to store a move, show it and report it. It checks nothing.
const socket = io(GetConvar('bare_url', ''), { transports: ['websocket'] });
const inventories = new Map<string, Inventory>();
const unreported: object[] = [];
let isReporting = false;

onNet('hotdrop:inventory', ({ inventoryId, stackId, to }) => {
  if (!inventoryId) return emitNet('hotdrop:feed', source, 'inventoryScreen');
  const key = `state:inventory:${inventoryId}`;
  const inventory: Inventory = inventories.get(key) ?? JSON.parse(GetResourceKvpString(key));
  inventories.set(key, inventory);
  const stack = inventory.stacks.find(({ id }) => id === stackId);
  const patch = { inventoryId, stack: Object.assign(stack ?? {}, { x: to?.x, y: to?.y }) };
  SetResourceKvpNoSync(key, JSON.stringify(inventory));
  emitNet('hotdrop:feed', source, JSON.stringify(['inventory', patch]));
  unreported.push(patch);
});

setTick(() => {
  FlushResourceKvp();
  if (isReporting || unreported.length === 0) return;
  isReporting = true;
  socket.emit('report', unreported.splice(0), () =>
    setImmediate(() => {
      isReporting = false;
    }),
  );
});
